package pane

import (
	"strconv"

	"clc/engine/lab"
	"clc/ui/internal/keys"
	"clc/ui/internal/words"
)

// Rate is one of CLC's two rates.
type Rate int

// The rates.
const (
	RankLike Rate = iota
	FractionLike
)

// String names the rate.
func (r Rate) String() string {
	if r == FractionLike {
		return "fraction-like rate"
	}
	return "rank-like rate"
}

// Title names the rate and says which way is up.
func (r Rate) Title() string {
	if r == FractionLike {
		return "fraction-like rate (share)"
	}
	return "rank-like rate (1 is best)"
}

// ShortTitle is [Rate.Title] for a narrow pane.
func (r Rate) ShortTitle() string {
	if r == FractionLike {
		return "share"
	}
	return "rank (1 is best)"
}

// Format writes a rate as the result does.
func (r Rate) Format(rate float64) string {
	if r == FractionLike {
		return words.Percent(rate)
	}
	return words.Rank(rate)
}

// Brief is Format for a narrow column.
func (r Rate) Brief(rate float64) string {
	if r == FractionLike {
		return words.BriefPercent(rate)
	}
	return strconv.FormatFloat(rate, 'f', 2, 64)
}

// Of returns that rate of every option, or nil where there are no voters.
func (r Rate) Of(rates lab.Rates) []float64 {
	if r == FractionLike {
		return rates.Fractions
	}
	return rates.Ranks
}

// RateKey returns the key that turns between the two rates.
func RateKey(rate *Rate) keys.Action {
	other, name := FractionLike, "shares"
	if *rate == FractionLike {
		other, name = RankLike, "ranks"
	}
	return keys.On("t", name, "turn between ranks and shares", func() { *rate = other }).Called(name)
}

// Scale turns a rate into the number on an axis.
func (r Rate) Scale() float64 {
	if r == FractionLike {
		return 100
	}
	return 1
}
