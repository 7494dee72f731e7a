package findings

import (
	"strings"

	"clc/engine/exact"
	"clc/engine/lab"
	"clc/engine/methods"
	"clc/profiles"
	"clc/profiles/formats"
	"clc/ui/internal/report"
)

// OptionJSON names an option as the results of a rating do.
type OptionJSON struct {
	Option string `json:"option"`
	Name   string `json:"name"`
}

// NewOptionJSON names option x.
func NewOptionJSON(p *profiles.Profile, x int) OptionJSON {
	return OptionJSON{p.Options[x].ID, p.Options[x].Name()}
}

// IDs returns the IDs of some options, as a list that is never null in JSON.
func IDs(p *profiles.Profile, options []int) []string {
	ids := make([]string, len(options))
	for k, x := range options {
		ids[k] = p.Options[x].ID
	}
	return ids
}

// Entries returns the rates of the options in that order, as `clc rate` lists them.
func Entries(p *profiles.Profile, order []int, rates lab.Rates) []report.Entry {
	entries := make([]report.Entry, len(order))
	for k, x := range order {
		option := p.Options[x]
		entries[k] = report.Entry{Option: option.ID, Name: option.Name(), Place: rates.Places[x], RankRate: rates.Ranks[x], FractionRate: rates.Fractions[x]}
	}
	return entries
}

// BallotText writes a ballot as it is typed, without a weight.
func BallotText(p *profiles.Profile, b *profiles.Ballot) string {
	return strings.TrimSpace(strings.TrimPrefix(formats.FormatBallot(b.WithWeight(exact.Int(1)), p.Options), "1:"))
}

// MethodJSON describes a method.
type MethodJSON struct {
	Method    string `json:"method"`
	Name      string `json:"name"`
	Rules     string `json:"rules"`
	Unit      string `json:"unit,omitempty"`
	Available bool   `json:"available"`
	Reason    string `json:"reason,omitempty"`
}

// NewMethodJSON describes m. unavailable is nil if it can count the election.
func NewMethodJSON(m methods.Method, unavailable *methods.UnavailableError) MethodJSON {
	method := MethodJSON{Method: m.ID, Name: m.Name, Rules: m.Rules, Unit: m.Unit, Available: unavailable == nil}
	if unavailable != nil {
		method.Reason = unavailable.Error()
	}
	return method
}

// OutcomeJSON is what a method makes of an election.
type OutcomeJSON struct {
	Winners   []string    `json:"winners"`
	Results   []PlaceJSON `json:"results"`
	TieBreaks []string    `json:"tie_breaks"`
	Notes     []string    `json:"notes"`
}

// PlaceJSON is one option in an outcome.
type PlaceJSON struct {
	OptionJSON
	Place int      `json:"place"`
	Value *float64 `json:"value,omitempty"`
	// FractionRate is for the variants of CLC, whose value is the rank-like rate.
	FractionRate *float64 `json:"fraction_rate,omitempty"`
}

// NewOutcomeJSON gives empty lists for no outcome.
func NewOutcomeJSON(p *profiles.Profile, o *methods.Outcome) OutcomeJSON {
	if o == nil {
		o = new(methods.Outcome)
	}
	outcome := OutcomeJSON{IDs(p, o.Winners()), []PlaceJSON{}, append([]string{}, o.TieBreaks...), append([]string{}, o.Notes...)}
	for _, x := range o.Order() {
		place := PlaceJSON{OptionJSON: NewOptionJSON(p, x), Place: o.Places[x]}
		if o.Values != nil {
			place.Value = &o.Values[x]
		}
		if o.Result != nil {
			place.FractionRate = new(o.Result.FractionRate(x))
		}
		outcome.Results = append(outcome.Results, place)
	}
	return outcome
}
