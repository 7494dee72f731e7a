package bootstrap

import (
	"fmt"
	"math"
	"strconv"

	"clc/engine/lab"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/label"
	"clc/ui/internal/words"
)

func intervalOf(r pane.Rate, s lab.Spread) lab.Interval {
	if r == pane.FractionLike {
		return s.Fraction
	}
	return s.Rank
}

// newTable has a row for each of the options: that rate with its interval,
// in figures and as a whisker, and how often the option comes first.
func newTable(t draw.Theme, names explain.Names, b *lab.Bootstrap, rate pane.Rate, width int) pane.Table {
	table := pane.Table{
		Summary: fmt.Sprintf("%s comes first in %s of %s (seed %d).", label.Mention(t, names, b.Options[0].Option),
			words.FormatShare(b.Options[0].First), words.Count(b.Samples, "resample"), b.Seed),
		Note: explain.AboutResampling,
	}
	format := rate.Format
	if width < 70 {
		format = rate.Brief
	}
	options, ruler := make([]int, len(b.Options)), draw.Ruler{From: math.Inf(1)}
	rates, lows, highs := []string{[]string{"rank", "share"}[rate]}, []string{""}, []string{""}
	for k, s := range b.Options {
		i := intervalOf(rate, s)
		options[k], ruler.From, ruler.To = s.Option, min(ruler.From, i.Low, i.Rate), max(ruler.To, i.High, i.Rate)
		rates, lows, highs = append(rates, format(i.Rate)), append(lows, format(i.Low)), append(highs, format(i.High))
	}
	const intervalTitle, firstWidth, shortestWhisker = "95% interval", 7, 11
	rateWidth, lowWidth, highWidth := draw.Widest(rates)+2, draw.Widest(lows), draw.Widest(highs)
	intervalWidth, placeWidth := max(lowWidth+3+highWidth, len(intervalTitle))+2, len(strconv.Itoa(len(options)))
	room := width - placeWidth - 1 - rateWidth - intervalWidth - firstWidth
	labels, labelWidth := label.OptionLabels(t, names, options, min(room-2-max(shortestWhisker, room/3), label.MaxNameWidth))
	labelWidth = max(labelWidth, len("option"))
	line := func(place, label, rate, interval, first string) string {
		return draw.Right(place, placeWidth) + " " + draw.Left(label, labelWidth) + draw.Right(rate, rateWidth) +
			draw.Right(interval, intervalWidth) + draw.Right(first, firstWidth)
	}
	head := line("", "option", rates[0], intervalTitle, "first")
	ruler.Width = min(room-labelWidth-2, 60)
	if ruler.Width >= shortestWhisker {
		head += "  " + ruler.Scale(nil, rate.Brief)
	}
	table.Head = []string{t.Faint.Render(head)}
	for k, s := range b.Options {
		interval := draw.Right(lows[k+1], lowWidth) + " – " + draw.Right(highs[k+1], highWidth)
		row := line(strconv.Itoa(s.Place), labels[k], rates[k+1], interval, words.FormatShare(s.First))
		if ruler.Width >= shortestWhisker {
			row += "  " + whisker(t, t.Option(s.Option), ruler, intervalOf(rate, s))
		}
		table.Rows, table.Details = append(table.Rows, row), append(table.Details, spreadDetail(t, names, s))
	}
	return table.Within(width)
}

func whisker(t draw.Theme, style draw.Style, ruler draw.Ruler, i lab.Interval) string {
	line, low, high := draw.NewPlot(ruler.Width, 1), ruler.Column(i.Low), ruler.Column(i.High)
	line.Mark(style, '●', ruler.Column(i.Rate), 0)
	line.Mark(style, '├', low, 0)
	line.Mark(style, '┤', high, 0)
	for column := range ruler.Width {
		if column > low && column < high {
			line.Mark(style, '─', column, 0)
		}
		line.Mark(t.Faint, '·', column, 0)
	}
	return line.Lines(t)[0]
}

func spreadDetail(t draw.Theme, names explain.Names, s lab.Spread) string {
	return fmt.Sprintf("With the voters drawn again, %s comes first %s of the time. The middle 95%% of its rank-like rates runs from %s to %s, and of its shares from %s to %s. That is sampling noise, not doubt about the count.",
		label.Mention(t, names, s.Option), words.FormatShare(s.First), pane.RankLike.Brief(s.Rank.Low), pane.RankLike.Brief(s.Rank.High),
		pane.FractionLike.Brief(s.Fraction.Low), pane.FractionLike.Brief(s.Fraction.High))
}
