package lessons

import (
	"maps"
	"math/big"
	"slices"
	"strings"

	"clc/engine"
	"clc/engine/exact"
	"clc/engine/methods"
	"clc/ui/internal/explain"
)

// Situation is what a claim is about: an election, its result, and what the student is looking at.
type Situation struct {
	*explain.Counted
	// Stage counts from 0, and X and Y are the options under the cursor.
	Stage, X, Y int
	// Showing is an experiment's ID, or empty for the stage.
	Showing string
	Methods Methods
}

// Methods counts an election by the method with some ID, and returns each option's place.
type Methods interface {
	Places(id string, election *explain.Counted) ([]int, error)
}

// quantity is a number about that many options, or else a list of names.
type quantity struct {
	options int
	number  func(s Situation, options []int) exact.Number
	names   func(s Situation, argument string) ([]string, error)
	// literal reads what the names are compared with, where that is not a list with commas.
	literal func(s Situation, text string) (string, error)
}

var quantities = map[string]quantity{
	"voters":  {number: func(s Situation, _ []int) exact.Number { return s.Result.Scores().Voters }},
	"options": {number: func(s Situation, _ []int) exact.Number { return whole(s.Result.Size()) }},
	"stage":   {number: func(s Situation, _ []int) exact.Number { return whole(s.Stage + 1) }},

	"place":       ofOption(func(r *engine.Result, x int) exact.Number { return whole(r.Place(x)) }),
	"rank":        ofOption((*engine.Result).ExactRankRate),
	"direct-rank": {options: 1, number: func(s Situation, o []int) exact.Number { return s.DirectRank(o[0]) }},
	"kappa":       ofOption(func(r *engine.Result, x int) exact.Number { return exact.Frac(int64(2*r.Record(x).Copeland()), 2) }),
	"share": ofOption(func(r *engine.Result, x int) exact.Number {
		// Shares are found to 1e-10, so the digits past that must not decide a comparison.
		percent, _ := new(big.Rat).SetString(big.NewFloat(100*r.FractionRate(x)).Text('f', 7))
		return exact.FromRat(percent)
	}),

	"mean-grade":     ofGrades((*methods.Grading).Mean),
	"majority-grade": ofGrades((*methods.Grading).Median),

	"score":                 ofCell(engine.DirectScores),
	"turnover":              ofCell(engine.Turnovers),
	"indirect":              ofCell(engine.IndirectScores),
	"indirect-margin":       ofCell(engine.IndirectMargins),
	"margin":                ofCell(engine.IntermediateMargins),
	"intermediate-turnover": ofCell(engine.IntermediateTurnovers),
	"projected":             ofCell(engine.ProjectedScores),

	"winner":  {names: winners},
	"order":   {names: order, literal: func(s Situation, text string) (string, error) { return readOrder(text, s.Profile.Options) }},
	"cursor":  {names: func(s Situation, _ string) ([]string, error) { return s.ids(s.X, s.Y), nil }},
	"row":     {names: func(s Situation, _ string) ([]string, error) { return s.ids(s.X), nil }},
	"showing": ofWord(func(s Situation) string { return s.Showing }),
	"variant": ofWord(func(s Situation) string { return s.Profile.Method.Variant.String() }),
	"reading": ofWord(func(s Situation) string {
		if s.Profile.Approval {
			return "approval"
		}
		return "ranking"
	}),
}

func quantityNames() string { return strings.Join(slices.Sorted(maps.Keys(quantities)), ", ") }

func whole(n int) exact.Number { return exact.Int(int64(n)) }

func ofOption(of func(*engine.Result, int) exact.Number) quantity {
	return quantity{options: 1, number: func(s Situation, o []int) exact.Number { return of(s.Result, o[0]) }}
}

// ofGrades gives 0 for an election without grades.
func ofGrades(of func(*methods.Grading, int) exact.Number) quantity {
	return quantity{options: 1, number: func(s Situation, o []int) exact.Number {
		grading, err := methods.NewElection(s.Profile, s.Result.Scores()).Grading()
		if err != nil {
			return exact.Number{}
		}
		return of(grading, o[0])
	}}
}

func ofCell(kind engine.TableKind) quantity {
	return quantity{options: 2, number: func(s Situation, o []int) exact.Number { return s.Result.Table(kind).At(o[0], o[1]) }}
}

func ofWord(of func(Situation) string) quantity {
	return quantity{names: func(s Situation, _ string) ([]string, error) { return []string{of(s)}, nil }}
}

func (s Situation) ids(options ...int) []string {
	ids := make([]string, len(options))
	for k, option := range options {
		ids[k] = s.Profile.Options[option].ID
	}
	return ids
}

// places returns each option's place under CLC or, given its ID, another method.
func places(s Situation, id string) ([]int, error) {
	if id == "" {
		all := make([]int, s.Result.Size())
		for option := range all {
			all[option] = s.Result.Place(option)
		}
		return all, nil
	}
	return s.Methods.Places(id, s.Counted)
}

// winners lists the options in first place, in input order.
func winners(s Situation, method string) ([]string, error) {
	all, err := places(s, method)
	var first []int
	for option, place := range all {
		if place == 1 {
			first = append(first, option)
		}
	}
	return s.ids(first...), err
}

func order(s Situation, method string) ([]string, error) {
	all, err := places(s, method)
	return []string{writeOrder(all, s.Profile.Options)}, err
}
