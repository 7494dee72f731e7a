package report

import (
	"cmp"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"clc/profiles"
	"clc/profiles/formats"
	"clc/ui/internal/words"
)

// This file has what lets a reader check the count.

var plainArgument = regexp.MustCompile(`^[\pL\pN_./:=+-]+$`)

// Command writes the command that repeats a count, to be run in the folder of its files. planFlags are quoted already.
func Command(files []string, planFlags string, arguments ...string) string {
	parts := []string{"clc", "rate"}
	add := func(argument string) {
		if !plainArgument.MatchString(argument) {
			argument = "'" + strings.ReplaceAll(argument, "'", `'\''`) + "'"
		}
		parts = append(parts, argument)
	}
	names := map[string]bool{}
	for _, file := range files {
		names[filepath.Base(file)] = true
	}
	for _, file := range files {
		// The folder may be private, so it is given only where it tells two files apart.
		if len(names) == len(files) {
			file = filepath.Base(file)
		}
		if strings.HasPrefix(file, "-") && file != "-" {
			file = "./" + file
		}
		add(file)
	}
	if planFlags != "" {
		parts = append(parts, planFlags)
	}
	for _, argument := range arguments {
		add(argument)
	}
	return words.Clean(strings.Join(parts, " "))
}

// ballotLines returns a .clc file of the ballots as they were cast. They are merged and sorted,
// and have no comments, so that nothing but its weight ties one to a voter.
func ballotLines(p *profiles.Profile) []string {
	cast := p.AsCast()
	bare := cast.Edited(func(e *profiles.Profile) {
		e.Source, e.Title = nil, ""
		e.Ballots = slices.DeleteFunc(slices.Clone(cast.Ballots), func(b *profiles.Ballot) bool { return b.Muted || b.Weight.IsZero() })
	}).Grouped()
	texts := map[*profiles.Ballot]string{}
	for k, b := range bare.Ballots {
		// The order within a tie would show how the ballot was typed.
		b = b.Without(-1)
		for _, group := range append(slices.Clip(b.Ranking), b.NoOpinion) {
			slices.Sort(group)
		}
		bare.Ballots[k], texts[b] = b, formats.FormatBallot(b, bare.Options)
	}
	slices.SortFunc(bare.Ballots, func(a, b *profiles.Ballot) int { return cmp.Compare(texts[a], texts[b]) })
	for _, gone := range p.Withdrawn {
		if x := slices.Index(bare.Options, gone); x >= 0 {
			bare = bare.Withdraw(x)
		}
	}
	var text strings.Builder
	if err := formats.Write(&text, bare, "clc"); err != nil {
		return []string{"# " + words.Sentence(err)}
	}
	return strings.Split(strings.TrimSpace(text.String()), "\n")
}

func ballotSection(p *profiles.Profile) section {
	s := section{Title: "The ballots", About: "The ballots are sorted, and equal ones are merged. To count them again, save these lines as ballots.clc and run: clc rate ballots.clc"}
	for _, line := range ballotLines(p) {
		s.Listing = append(s.Listing, words.Clean(line))
	}
	return s
}

// advice finds the part of a warning that tells whoever holds the file what to do.
var advice = regexp.MustCompile(`(; (if |check |to |add |use |give |keep |withdraw |[^;]*--)|, so empty ).*$`)

// forMembers returns a warning as a fact about the ballots, or "" if it is only about the command.
func forMembers(warning string) string {
	if warning = advice.ReplaceAllString(warning, ""); strings.Contains(" "+warning, " --") {
		return ""
	}
	return words.Sentence(sentence(warning))
}

// sentence lets a warning be written as an error is.
type sentence string

func (s sentence) Error() string { return string(s) }
