package results

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane/session"
	"clc/ui/internal/words"
)

// table is the rows in view, with columns as wide as they need.
type table struct {
	session                                         *session.Session
	count                                           *explain.Counted
	options                                         []int
	names, ranks, rankChanges, shares, shareChanges []string
	decisions                                       []string
	placeWidth, nameWidth, barWidth                 int
}

func newTable(s *session.Session, count *explain.Counted, options []int, width int) table {
	tb := table{session: s, count: count, options: options, decisions: decisionCells(s.Theme, count, options)}
	explainer, baseline := explain.Explainer{Counted: count, Notation: s.Notation}, s.Compare(count)
	for _, x := range options {
		rankChange, shareChange := changes(s.Theme, count, baseline, x)
		tb.ranks, tb.rankChanges = append(tb.ranks, draw.Cut(explainer.Rank(x), width/4)), append(tb.rankChanges, rankChange)
		tb.shares, tb.shareChanges = append(tb.shares, words.Percent(count.Result.FractionRate(x))), append(tb.shareChanges, shareChange)
		tb.placeWidth = max(tb.placeWidth, len(strconv.Itoa(count.Result.Place(x))))
	}
	// The title sits above the names, so they get room for it too.
	tb.nameWidth = max(draw.Widest(tb.labels(count.Names.Name)), draw.Width("Result: "+count.Outcome())-7, 30)
	spare := width - tb.rankEnd() - tb.tailWidth()
	bar := max(width/7, 8)
	if draw.Widest(tb.decisions) > 0 {
		// What was decided, and of whom, matters more than a picture of the shares.
		bar = 0
	}
	if spare < bar {
		tb.nameWidth, spare = max(tb.nameWidth-(bar-spare), 0), bar
	}
	tb.barWidth = spare
	tooLong := draw.Widest(tb.labels(count.Names.Name)) > tb.nameWidth
	tb.names = tb.labels(func(x int) string {
		// A name must not be cut before the word that the tables use for it.
		name := count.Names.Name(x)
		if tooLong {
			name = count.Names.Brief(x)
		}
		if tag := count.Names.Tags[x]; count.Names.ShowsTag(x) && !strings.Contains(draw.Cut(name, tb.nameWidth), tag) {
			if len(strings.Fields(name)) > 3 {
				return tag + ": " + name
			}
			return tag
		}
		return name
	})
	return tb
}

// labels returns the rows' names in their colours, after their tags if any name does not show its own.
func (tb table) labels(name func(x int) string) []string {
	names, tagWidth := tb.count.Names, 0
	if slices.ContainsFunc(tb.options, func(x int) bool { return !names.ShowsTag(x) }) {
		for _, x := range tb.options {
			tagWidth = max(tagWidth, draw.Width(names.Tags[x])+2)
		}
	}
	labels := make([]string, len(tb.options))
	for k, x := range tb.options {
		labels[k] = tb.session.Theme.Option(x).Render(name(x))
		if tagWidth > 0 {
			labels[k] = draw.Left(tb.session.Theme.Option(x).Render(names.Tags[x]), tagWidth) + names.Full[x]
		}
	}
	return labels
}

// The columns for changes are always there, so that the rates stay put during an edit.
const rankChangeWidth, shareWidth, shareChangeWidth = 8, 7, 7

func (tb table) rankEnd() int {
	return tb.placeWidth + tb.nameWidth + draw.Widest(tb.ranks) + 6
}

func (tb table) tailWidth() int {
	return rankChangeWidth + shareWidth + shareChangeWidth + 2 + draw.Widest(tb.decisions)
}

// heading returns the end of the top border, which names the columns.
func (tb table) heading(focused bool) string {
	t := tb.session.Theme
	rule := func(n int) string { return t.Faint.Render(draw.Repeat("─", n)) }
	if focused {
		rule = func(n int) string { return t.Accent.Render(draw.Repeat("━", n)) }
	}
	return "rank " + rule(rankChangeWidth+shareWidth-6) + " share " + rule(shareChangeWidth+draw.Widest(tb.decisions)+tb.barWidth+1)
}

func (tb table) lines(focused bool) []string {
	t, result := tb.session.Theme, tb.count.Result
	largest := result.FractionRate(result.Order()[0])
	lines := make([]string, len(tb.options))
	for k, x := range tb.options {
		style, bar := draw.Style{}, t.Option(x)
		if tb.session.Stale() {
			style, bar = t.Faint, t.Faint
		} else if result.Place(x) == 1 {
			style = t.Bold
		}
		lines[k] = t.Pointer(focused && x == tb.session.X) + style.Render(draw.Right(strconv.Itoa(result.Place(x)), tb.placeWidth)) + "  " +
			style.Render(draw.Left(tb.names[k], tb.nameWidth)+draw.Right(tb.ranks[k], draw.Widest(tb.ranks)+2)) +
			" " + draw.Left(tb.rankChanges[k], rankChangeWidth) + style.Render(draw.Right(tb.shares[k], shareWidth)) +
			" " + draw.Left(tb.shareChanges[k], shareChangeWidth) + tb.decisions[k] + bar.Render(draw.Bar(result.FractionRate(x)/largest, tb.barWidth))
	}
	return lines
}

// changes marks how an option's rank and share differ from the baseline's.
func changes(t draw.Theme, count *explain.Counted, baseline *session.Comparison, x int) (rank, share string) {
	was, ok := baseline.Was(x)
	if !ok {
		return "", ""
	}
	if by := count.Result.ExactRankRate(x).Sub(baseline.Result.ExactRankRate(was)); !by.IsZero() {
		rank = t.Change(-by.Sign(), size(by.Float64(), 4))
	}
	// Shares are found to 1e-10, so a smaller difference is no change.
	if by := count.Result.FractionRate(x) - baseline.Result.FractionRate(was); math.Abs(by) > 1e-9 {
		share = t.Change(keys.Direction(by > 0), size(100*by, 2))
	}
	return rank, share
}

// size writes the size of a change in about as many characters as a rate has.
func size(change float64, decimals int) string {
	change = math.Abs(change)
	if least := math.Pow10(-decimals); change < least/2 {
		return "<" + strconv.FormatFloat(least, 'f', decimals, 64)
	}
	text := strconv.FormatFloat(change, 'f', decimals, 64)
	return text[:min(len(text), max(decimals+2, 5))]
}
