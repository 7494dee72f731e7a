package lab_test

import (
	"context"
	"fmt"
	"log"

	"clc/engine/exact"
	"clc/engine/lab"
	"clc/engine/methods"
	"clc/profiles"
)

const left, centre, right = 0, 1, 2

func threeWayRace() *methods.Election {
	p := &profiles.Profile{
		Options: []profiles.Option{{ID: "left"}, {ID: "centre"}, {ID: "right"}},
		Ballots: []*profiles.Ballot{
			profiles.Ranked(exact.Int(20), right, centre, left), profiles.Ranked(exact.Int(40), left, centre, right),
			profiles.Ranked(exact.Int(18), centre, left, right), profiles.Ranked(exact.Int(12), centre, right, left),
		},
	}
	scores, err := p.Scores()
	if err != nil {
		log.Fatal(err)
	}
	return methods.NewElection(p, scores)
}

// Two votes take the centre from first to last under instant runoff, and hardly move its rate.
func ExampleLab_Sweep() {
	runoff, err := methods.Find("irv")
	if err != nil {
		log.Fatal(err)
	}
	change := lab.AddBallot{Ballot: profiles.Ranked(exact.Int(1), right, centre, left)}
	plan := lab.SweepPlan{Change: change, From: exact.Int(9), To: exact.Int(11), Points: 2, Against: &runoff}
	sweep, err := lab.Lab{}.Sweep(context.Background(), threeWayRace(), plan)
	if err != nil {
		log.Fatal(err)
	}
	for _, p := range sweep.Points {
		fmt.Printf("+%s: rate %.2f, runoff place %d\n", p.Weight, p.Ranks[centre], p.Other.Places[centre])
	}
	// Output:
	// +9: rate 1.81, runoff place 1
	// +11: rate 1.79, runoff place 3
}

func ExampleLab_Tipping() {
	closeness, err := lab.Lab{}.Tipping(context.Background(), threeWayRace(), nil)
	if err != nil {
		log.Fatal(err)
	}
	for _, tip := range closeness.Tips {
		fmt.Println(closeness.Profile.Options[tip.Option].ID, "needs", tip.Weight)
	}
	// Output:
	// left needs 10
	// right needs 50
}

func ExampleLab_Compare() {
	comparison, err := lab.Lab{}.Compare(context.Background(), threeWayRace())
	if err != nil {
		log.Fatal(err)
	}
	for _, count := range comparison.Counts {
		if comparison.Disagrees(count) {
			fmt.Println(count.Method.Name, count.Outcome.Places)
		}
	}
	// Output:
	// Plurality [1 2 3]
	// Approval [1 1 1]
}

func ExampleLab_Bootstrap() {
	const samples, seed = 1000, 1
	bootstrap, err := lab.Lab{}.Bootstrap(context.Background(), threeWayRace(), samples, seed)
	if err != nil {
		log.Fatal(err)
	}
	winner := bootstrap.Options[0]
	fmt.Printf("%.2f (%.2f to %.2f), first in %.0f%%\n", winner.Rank.Rate, winner.Rank.Low, winner.Rank.High, 100*winner.First)
	// Output: 1.80 (1.67 to 1.88), first in 86%
}

func ExampleLab_Check() {
	borda, err := methods.Find("borda")
	if err != nil {
		log.Fatal(err)
	}
	checkup, err := lab.Lab{}.Check(context.Background(), threeWayRace(), borda)
	if err != nil {
		log.Fatal(err)
	}
	for _, finding := range checkup.Findings {
		if finding.Verdict == lab.Fails {
			fmt.Println(finding.Name+":", finding.Evidence)
		}
	}
	// Output:
	// Clone consistency: With a clone just below left, the winner changes from centre to left.
	// Strategy-proofness: Voters who prefer left to centre can make it win alone by burying. That takes 23 votes for left > centre > right.
}
