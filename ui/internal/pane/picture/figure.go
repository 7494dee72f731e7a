package picture

import (
	"context"
	"errors"
	"maps"
	"math"
	"slices"
	"strings"
	"unicode"

	"clc/engine"
	"clc/engine/methods"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane"
	"clc/ui/internal/words"
)

// Subject says what the first panel shows. The zero value shows the winner under CLC.
type Subject struct {
	// OneRate shows that Rate of that Option instead.
	OneRate bool
	Option  int
	Rate    pane.Rate
}

// Place is (u, v) in a panel.
type Place struct{ U, V float64 }

// Mark is something that stands in every panel.
type Mark struct {
	Place
	// Symbol is one character. If it is empty, the mark is that Option.
	Symbol   string
	Option   int
	Selected bool
}

// Curve is a line through places, in every panel.
type Curve struct {
	Places   []Place
	Selected bool
}

// Figure is a field with what is drawn over it.
type Figure struct {
	// Field is nil for a single panel that shows Density.
	Field *Field
	// Density runs from 0 to 1.
	Density func(u, v float64) float64
	Names   explain.Names
	Subject Subject
	Present Present
	Marks   []Mark
	Curves  []Curve
}

// Present is the election that is being looked at, under CLC and the compared method. Either may be nil.
type Present struct{ CLC, Other *methods.Outcome }

// CountPresent counts e by its own variant of CLC, and by against if that is not nil.
func CountPresent(ctx context.Context, e *methods.Election, against *methods.Method) (present Present, err error) {
	present.CLC, err = methods.CLC(e.Profile().Method.Variant).Count(ctx, e)
	if err == nil && against != nil {
		present.Other, err = against.Count(ctx, e)
	}
	if _, unavailable := errors.AsType[*methods.UnavailableError](err); unavailable || errors.Is(err, engine.ErrNoVoters) {
		err = nil
	}
	return present, err
}

// panel is one of a figure's pictures.
type panel struct {
	layer
	// title names the method, and short does so in less room. verdicts say what it makes of the present election, at falling lengths.
	title, short string
	verdicts     []string
}

// panels colours the options' names by the theme, and gives a rate about that many contours.
func (f Figure) panels(t draw.Theme, contours int) []panel {
	own := panel{title: "CLC", short: "CLC", verdicts: f.verdicts(t, f.Present.CLC, methods.RankLike)}
	switch s := f.Subject; {
	case f.Field == nil:
		own.at = func(u, v float64) pixel { return pixel{shade: shade{Tie, f.Density(u, v)}, inside: true} }
		return []panel{own}
	case s.OneRate:
		own.layer = rateLayer(f.Field, s.Option, s.Rate, contours)
		own.verdicts = f.rateVerdicts(t)
	default:
		own.layer = winnerLayer(f.Field, f.Field.Leads(false))
	}
	if !f.Field.Compared() {
		return []panel{own}
	}
	against := f.Field.Against
	if against.Measure == methods.PlacesOnly {
		labelled := *against
		labelled.Name, against = labelled.Name+" (no figure)", &labelled
	}
	return []panel{own, {winnerLayer(f.Field, f.Field.Leads(true)), against.Name, against.Short, f.verdicts(t, f.Present.Other, against.Measure)}}
}

func (f Figure) verdicts(t draw.Theme, o *methods.Outcome, measure methods.Measure) []string {
	if o == nil {
		return nil
	}
	order, winners := o.Order(), o.Winners()
	if len(winners) > 1 {
		return []string{f.Names.List(winners) + " tie", "a tie"}
	}
	winner := t.Name(order[0], f.Names.Tags[order[0]])
	if measure == methods.PlacesOnly || len(order) == 1 {
		return []string{winner + " wins", winner}
	}
	lead := leadText(leadOf(o.Places, o.Values), measure)
	return []string{winner + " leads by " + lead + unitOf(measure), winner + " by " + lead + unitOf(measure), winner + " by " + lead, winner}
}

func leadText(lead float64, measure methods.Measure) string {
	switch {
	case measure == methods.FractionLike:
		return words.BriefPercent(lead)
	case measure != methods.RankLike && lead >= 10:
		return words.Figure(math.Round(lead))
	case measure != methods.RankLike:
		return words.Figure(lead)
	case lead > 0 && lead < 0.005:
		return "<0.01"
	}
	return pane.RankLike.Brief(lead)
}

func (f Figure) rateVerdicts(t draw.Theme) []string {
	if f.Present.CLC == nil {
		return nil
	}
	x, result := f.Subject.Option, f.Present.CLC.Result
	what, value := "rank", result.RankRate(x)
	if f.Subject.Rate == pane.FractionLike {
		what, value = "share", result.FractionRate(x)
	}
	name, rate := t.Name(x, f.Names.Tags[x]), f.Subject.Rate.Brief(value)
	return []string{name + " has the " + what + " " + rate, name + " " + rate}
}

// shown returns the options that the figure marks or that win somewhere, and whether some point is a tie.
func (f Figure) shown() (options []int, ties bool) {
	seen := map[int]int{}
	if f.Field != nil {
		own, other := f.Field.Wins()
		seen = other
		if f.Subject.OneRate {
			own = map[int]int{f.Subject.Option: 1}
		}
		delete(own, Tie)
		maps.Copy(seen, own)
	}
	for _, m := range f.Marks {
		if m.Symbol == "" {
			seen[m.Option]++
		}
	}
	// Under a method with a figure, a tie is only a lead of 0.
	_, ties = seen[Tie]
	ties = ties && f.Field.Against.Measure == methods.PlacesOnly
	delete(seen, Tie)
	return slices.Sorted(maps.Keys(seen)), ties
}

// letters gives each of the options a capital: the first free one of its tag, or else of the alphabet.
func letters(names explain.Names, options []int) map[int]string {
	letters, taken := map[int]string{Tie: "="}, map[rune]bool{}
	give := func(x int, from []rune) {
		free := func(r rune) bool {
			return !taken[r] && (unicode.IsLetter(r) || unicode.IsDigit(r)) && draw.Width(string(r)) == 1
		}
		if k := slices.IndexFunc(from, free); k >= 0 && letters[x] == "" {
			letters[x], taken[from[k]] = string(from[k]), true
		}
	}
	// Initials go first, so that an option loses its own only to another with the same.
	for _, x := range options {
		tag := []rune(strings.ToUpper(names.Tags[x]))
		give(x, tag[:min(len(tag), 1)])
	}
	for _, x := range options {
		give(x, []rune(strings.ToUpper(names.Tags[x])+"ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"))
		if letters[x] == "" {
			letters[x] = "?"
		}
	}
	return letters
}

// scaleOption returns the option in whose colour the scale is drawn, or [Tie] for grey.
func (f Figure) scaleOption() int {
	if f.Field != nil && f.Subject.OneRate {
		return f.Subject.Option
	}
	return Tie
}

// scale says what the strength of the first panel's colour means: its name, and its values at no and at full strength.
func (f Figure) scale() (name, none, full string) {
	switch s := f.Subject; {
	case f.Field == nil:
		return "voters", "few", "many"
	case s.OneRate:
		worst, best := rateRange(f.Field, s.Option, s.Rate)
		name = "rank"
		if s.Rate == pane.FractionLike {
			name = "share"
		}
		return name, s.Rate.Brief(worst), s.Rate.Brief(best)
	}
	if f.sharesScale() {
		return "lead", "0", "most"
	}
	return "lead", "0", leadText(f.Field.Leads(false).Largest, methods.RankLike)
}

// sharesScale reports whether both panels show a lead, each as a part of its own largest.
func (f Figure) sharesScale() bool {
	return f.Field.Compared() && f.Field.Against.Measure != methods.PlacesOnly && !f.Subject.OneRate
}

// otherScale says what full strength means where there is a second panel, or is empty.
func (f Figure) otherScale() string {
	if f.Field == nil || !f.Field.Compared() {
		return ""
	}
	against := f.Field.Against
	if against.Measure == methods.PlacesOnly {
		return against.Short + " is drawn flat"
	}
	most := leadText(f.Field.Leads(true).Largest, against.Measure) + unitOf(against.Measure)
	if f.sharesScale() {
		return "most: CLC " + leadText(f.Field.Leads(false).Largest, methods.RankLike) + ", " + against.Short + " " + most
	}
	return against.Short + ": lead 0 to " + most
}

func unitOf(measure methods.Measure) string {
	if measure == methods.Votes {
		return " votes"
	}
	return ""
}
