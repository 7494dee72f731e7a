// Package formattest holds what the tests of all formats share.
package formattest

import (
	"context"
	"fmt"
	"strings"

	"clc/engine"
	"clc/profiles"
	"clc/profiles/formats"
	"clc/profiles/formats/internal/export"
)

// Failer is what both testing and rapid offer.
type Failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

func Must(t Failer, err error) {
	t.Helper()
	if err != nil {
		t.Fatalf("%v", err)
	}
}

func TryRead(name, text string, options formats.Options) (*profiles.Profile, formats.Info, error) {
	return formats.Read(context.Background(), name, strings.NewReader(text), options)
}

func MustRead(t Failer, name, text string, options formats.Options) (*profiles.Profile, formats.Info) {
	t.Helper()
	p, info, err := TryRead(name, text, options)
	Must(t, err)
	return p, info
}

func ScoresOf(t Failer, p *profiles.Profile) engine.Scores {
	t.Helper()
	scores, err := p.Scores()
	Must(t, err)
	return scores
}

// CountOf streams files, given as name and text in turn.
func CountOf(t Failer, options formats.Options, files ...string) (*profiles.Profile, engine.Scores) {
	t.Helper()
	count := formats.NewCount(formats.Overrides{})
	for k := 0; k < len(files); k += 2 {
		_, err := count.Add(context.Background(), files[k], strings.NewReader(files[k+1]), options)
		Must(t, err)
	}
	header, scores, _, err := count.Result()
	Must(t, err)
	return header, scores
}

func RequireSameScores(t Failer, got, want engine.Scores) {
	t.Helper()
	if !export.SameScores(got, want) {
		t.Fatalf("the scores differ:\n got %s\nwant %s", ScoresText(got), ScoresText(want))
	}
}

func ScoresText(s engine.Scores) string {
	text := fmt.Sprintf("%s voters, %s participating:", s.Voters, s.Participating)
	for k := range min(s.Size()*s.Size(), 100) {
		text += " " + s.Votes.At(k/s.Size(), k%s.Size()).String()
	}
	return text
}

// Digest writes an election on one line, as CLC reads it: "a, b | 2: a > b | 1: b".
func Digest(p *profiles.Profile) string { return GradedDigest(p.WithoutGrades()) }

// GradedDigest is [Digest] with the grades.
func GradedDigest(p *profiles.Profile) string {
	var names []string
	for _, option := range p.Options {
		names = append(names, option.Name())
	}
	parts := []string{strings.Join(names, ", ")}
	for _, b := range p.Ballots {
		parts = append(parts, strings.TrimSpace(b.Weight.String()+": "+formats.FormatBallot(b, p.Options)))
	}
	for _, m := range p.Matrices {
		line := "matrix: " + m.Weight.String()
		if !m.Blank.IsZero() {
			line += " (" + m.Blank.String() + " blank)"
		}
		parts = append(parts, line)
		for x, row := range m.Rows {
			cells := make([]string, len(row))
			for y, score := range row {
				cells[y] = score.String()
			}
			cells[x] = "*"
			parts = append(parts, formats.QuoteName(p.Options[x].ID)+": "+strings.Join(cells, " "))
		}
	}
	return strings.Join(parts, " | ")
}

func Written(t Failer, p *profiles.Profile, format string) string {
	t.Helper()
	var text strings.Builder
	Must(t, formats.Write(&text, p, format))
	return text.String()
}
