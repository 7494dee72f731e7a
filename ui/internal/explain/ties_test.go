package explain

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"testing"

	"clc/engine"
	"clc/engine/exact"
	"clc/profiles"
)

// reasons has each way to say that two options are level, and what must then hold of the tables.
var reasons = map[*regexp.Regexp]func(e Explainer, x, y int, numbers []string) bool{
	regexp.MustCompile(`(\w) and (\w) draw their duel, (\S+) to (\S+),`): func(e Explainer, x, y int, numbers []string) bool {
		return numbers[0] == numbers[1] && slices.Equal(numbers, []string{e.cell(engine.DirectScores, x, y), e.cell(engine.DirectScores, y, x)})
	},
	regexp.MustCompile(`(\w) beats (\w) (\S+) to (\S+), but [a-z, ]+ (\S+) each way`): func(e Explainer, x, y int, numbers []string) bool {
		return e.at(engine.DirectScores, x, y).Cmp(e.at(engine.DirectScores, y, x)) > 0 && numbers[2] == e.cell(engine.IndirectScores, y, x) &&
			slices.Equal(numbers, []string{e.cell(engine.DirectScores, x, y), e.cell(engine.DirectScores, y, x), e.cell(engine.IndirectScores, x, y)})
	},
	regexp.MustCompile(`Nobody compares (\w) with (\w),`): func(e Explainer, x, y int, _ []string) bool {
		return e.Result.Scores().Votes.At(x, y).IsZero() && e.Result.Scores().Votes.At(y, x).IsZero()
	},
	regexp.MustCompile(`do not agree on a lead between (\w) and (\w),`): func(e Explainer, _, _ int, _ []string) bool {
		return e.variant() == engine.Balanced
	},
}

func TestEveryTieGetsATrueReason(t *testing.T) {
	random, said := rand.New(rand.NewPCG(5, 6)), map[*regexp.Regexp]bool{}
	for trial := range 1200 {
		p := &profiles.Profile{Options: optionsNamed("a|b|c|d|e"), Unlisted: profiles.Unlisted(random.IntN(2))}
		p.Method.Variant = engine.Variants()[trial%4]
		for range 1 + random.IntN(5) {
			p.Ballots = append(p.Ballots, profiles.Ranked(exact.Int(1+random.Int64N(2)), random.Perm(5)[random.IntN(4):]...))
		}
		result, err := p.Rate(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		e := Explainer{NewCounted(p, result), Notation(trial % 3)}
		for _, class := range result.Classes() {
			text, given := e.Names.Plain(e.WhyTied(class[0])), UncomparedWarning(p, result) != ""
			for pattern, holds := range reasons {
				for _, match := range pattern.FindAllStringSubmatch(text, -1) {
					x, y := int(match[1][0]-'a'), int(match[2][0]-'a')
					said[pattern], given = true, true
					if !slices.Contains(class, x) || !slices.Contains(class, y) || !e.at(engine.IndirectMargins, x, y).IsZero() || !holds(e, x, y, match[3:]) {
						t.Fatalf("trial %d: %q is untrue", trial, match[0])
					}
				}
			}
			if tied := len(class) > 1; given != tied || (e.WhyTiedBriefly(class[0]) != "") != tied {
				t.Fatalf("trial %d: the reason for %v is %q", trial, class, text)
			}
		}
	}
	if len(said) < len(reasons) {
		t.Errorf("only %d of the reasons came up", len(said))
	}
}
