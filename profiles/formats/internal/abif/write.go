package abif

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"clc/profiles"
	"clc/profiles/formats/internal/export"
	"clc/profiles/formats/internal/scan"
)

var bareToken = scan.Pattern(`^[A-Za-z_][A-Za-z0-9_]*$`)

func write(e *export.Election) (string, error) {
	if err := cmp.Or(e.RequireOpinions(), e.RequireWholeWeights()); err != nil {
		return "", err
	}
	names, err := export.NamesWithout(e.Profile.Options, "")
	if err != nil {
		return "", err
	}
	var out strings.Builder
	if e.Title != "" {
		fmt.Fprintf(&out, "{title: %s}\n", jsonQuoted(e.Title))
	}
	tokens := tokensOf(e)
	for k, name := range names {
		name = "[" + name + "]"
		if strings.Count(name, "]") > 1 {
			name = jsonQuoted(names[k])
		}
		fmt.Fprintf(&out, "=%s:%s\n", tokens[k], name)
	}
	for _, b := range e.Ballots {
		token := func(x int) string {
			if grade, isGiven := b.GradeOf(x); isGiven {
				return tokens[x] + "/" + grade.Value.String()
			}
			return tokens[x]
		}
		fmt.Fprintf(&out, "%s:%s\n", b.Weight, export.RankingText(b.Ranking, token, ">", "="))
	}
	return out.String(), nil
}

// holdsGrades is true of whole numbers from 0, which are all that ABIF's scores may be.
func holdsGrades(p *profiles.Profile) bool {
	isOdd := func(g profiles.Grade) bool { return !g.Value.IsInt() || g.Value.Sign() < 0 }
	return !p.Approval && !slices.ContainsFunc(p.Ballots, func(b *profiles.Ballot) bool { return slices.ContainsFunc(b.Grades(), isOdd) })
}

func omissions(p *profiles.Profile, format string) []string {
	notes := export.Omissions(p, format)
	switch scale := p.Scale; {
	case scale == nil || !p.HasGrades():
	case scale.Words != nil:
		notes = append(notes, fmt.Sprintf("%s has no words for grades; they were written as 0 to %s", format, scale.Highest))
	case !scale.Lowest.IsZero():
		notes = append(notes, fmt.Sprintf("%s cannot say that the lowest grade is %s; an option that a ballot leaves out will get 0", format, scale.Lowest))
	}
	return notes
}

// tokensOf returns the IDs if all can stand bare, and otherwise c1, c2 and so on.
func tokensOf(e *export.Election) []string {
	tokens, numbered := make([]string, len(e.Profile.Options)), make([]string, len(e.Profile.Options))
	bare := true
	for k, option := range e.Profile.Options {
		tokens[k], numbered[k] = option.ID, "c"+strconv.Itoa(k+1)
		bare = bare && bareToken().MatchString(option.ID)
	}
	if bare {
		return tokens
	}
	return numbered
}

// jsonQuoted quotes text that has no control characters.
func jsonQuoted(text string) string {
	return `"` + strings.NewReplacer(`\`, `\\`, `"`, `\"`).Replace(text) + `"`
}
