package words

import (
	"math"
	"strconv"
	"strings"

	"github.com/dustin/go-humanize"
	"github.com/dustin/go-humanize/english"

	"clc/engine/exact"
)

// Rank writes a rank-like rate with the paper's four decimals.
func Rank(rate float64) string { return strconv.FormatFloat(rate, 'f', 4, 64) }

// Percent writes a share with two decimals. Only an exact zero reads "0.00%".
func Percent(share float64) string {
	if share > 0 && share < 0.00005 {
		return "<0.01%"
	}
	return strconv.FormatFloat(100*share, 'f', 2, 64) + "%"
}

// Votes writes a number of votes briefly: at most two decimals, and three
// significant digits for the very small and the very large.
func Votes(votes float64) string {
	switch size := math.Abs(votes); {
	case size == 0:
		return "0"
	case size < 0.1 || size >= 1e12:
		return strconv.FormatFloat(votes, 'g', 3, 64)
	}
	return strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(votes, 'f', 2, 64), "0"), ".")
}

// Weight writes a weight exactly where that is short, and rounded otherwise.
// Whole numbers get thousands separators.
func Weight(weight exact.Number) string {
	if n, whole := weight.Int64(); whole && max(n, -n) < 1e12 {
		return Grouped(int(n))
	}
	text := weight.String()
	if len(text) > 9 {
		text = Votes(weight.Float64())
	}
	return group(text)
}

// Grouped writes a count with thousands separators.
func Grouped(n int) string { return group(strconv.Itoa(n)) }

// group adds thousands separators to a plain decimal number, and leaves any other as it is.
// GroupedDigits is [Grouped] for a number that is written already.
func GroupedDigits(number string) string { return group(number) }

func group(number string) string {
	whole, _, _ := strings.Cut(number, ".")
	n, err := strconv.ParseInt(whole, 10, 64)
	if err != nil || n == 0 {
		return number
	}
	return humanize.Comma(n) + number[len(whole):]
}

// Count writes "1 option" or "6 options".
func Count(n int, noun string) string { return Amount(exact.Int(int64(n)), noun) }

// Amount is [Count] for a weight: "1 voter", "2.5 voters".
func Amount(weight exact.Number, noun string) string {
	if !weight.Equal(exact.Int(1)) {
		noun = english.PluralWord(2, noun, "")
	}
	return Weight(weight) + " " + noun
}

// Decimal writes a weight without a fraction bar, so that several can be compared at a glance.
func Decimal(weight exact.Number) string {
	text := Weight(weight)
	if strings.Contains(text, "/") {
		return Figure(weight.Float64())
	}
	return text
}

// Figure writes a number of votes or points with at most two decimals.
func Figure(value float64) string { return group(Votes(value)) }

// FormatShare writes a share of some trials, keeping 0% and 100% for never and always.
func FormatShare(share float64) string {
	switch {
	case share == 0:
		return "0%"
	case share == 1:
		return "100%"
	case share > 0.999:
		return ">99.9%"
	}
	return BriefPercent(share)
}

// BriefPercent writes a share with one decimal.
func BriefPercent(share float64) string {
	if share > 0 && share < 0.001 {
		return "<0.1%"
	}
	return strconv.FormatFloat(100*share, 'f', 1, 64) + "%"
}

// Ordinal writes "1st" or "22nd".
func Ordinal(n int) string { return humanize.Ordinal(n) }
