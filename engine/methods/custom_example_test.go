package methods_test

import (
	"context"
	"fmt"
	"log"

	"clc/engine/exact"
	"clc/engine/lab"
	"clc/engine/methods"
	"clc/profiles"
)

// A method of one's own is compared and checked like any other. Here each voter
// vetoes one option, and the option with the fewest vetoes wins.
func ExampleNew() {
	veto := methods.New(methods.Method{ID: "veto", Name: "Veto", NeedsBallots: true},
		func(_ context.Context, e *methods.Election) (*methods.Outcome, error) {
			vetoes := make([]exact.Number, e.Size())
			for b := range e.Profile().CountedBallots() {
				if len(b.Ranking) == e.Size() {
					last := b.Ranking[e.Size()-1][0]
					vetoes[last] = vetoes[last].Add(b.Weight)
				}
			}
			o := &methods.Outcome{}
			for _, own := range vetoes {
				place := 1
				for _, other := range vetoes {
					if other.Cmp(own) < 0 {
						place++
					}
				}
				o.Places = append(o.Places, place)
			}
			return o, nil
		})

	const left, centre, right = 0, 1, 2
	p := &profiles.Profile{
		Options: []profiles.Option{{ID: "Left"}, {ID: "Centre"}, {ID: "Right"}},
		Ballots: []*profiles.Ballot{
			profiles.Ranked(exact.Int(40), left, centre, right),
			profiles.Ranked(exact.Int(35), right, centre, left),
			profiles.Ranked(exact.Int(25), centre, left, right),
		},
	}
	scores, err := p.Scores()
	if err != nil {
		log.Fatal(err)
	}
	ctx, election := context.Background(), methods.NewElection(p, scores)
	comparison, err := lab.Lab{}.CompareMethods(ctx, election, []methods.Method{veto})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("places:", comparison.Counts[0].Outcome.Places)
	checkup, err := lab.Lab{}.Check(ctx, election, veto)
	if err != nil {
		log.Fatal(err)
	}
	for _, finding := range checkup.Findings {
		if finding.Verdict == lab.Fails {
			fmt.Println("fails:", finding.Name)
		}
	}
	// Output:
	// places: [2 1 3]
	// fails: Clone consistency
}
