package grades

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"clc/engine/exact"
	"clc/engine/methods"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/label"
	"clc/ui/internal/words"
)

// shades run from the lowest grade to the highest.
var shades = []string{"·", "░", "▒", "▓", "█"}

func (t *tally) gradeText(value exact.Number) string { return explain.Grade(t.Scale.At(value)) }

func (t *tally) table(theme draw.Theme, names explain.Names, width int) pane.Table {
	const widestBar, widestGrade = 61, 14
	order := t.outcome.Order()
	medians, means := []string{"middle"}, []string{"mean"}
	for _, x := range order {
		median, mean := words.Cut(t.gradeText(t.Median(x)), widestGrade), strconv.FormatFloat(t.Mean(x).Float64(), 'f', 2, 64)
		if len(t.Options[x]) == 0 {
			median, mean = "none", "none"
		}
		medians, means = append(medians, median), append(means, mean)
	}
	if slices.ContainsFunc(t.Options, func(d methods.Distribution) bool { return !d.Voters().Equal(t.Options[0].Voters()) }) {
		voters := []string{"voters"}
		for _, x := range order {
			voters = append(voters, words.Weight(t.Options[x].Voters()))
		}
		for k := range means {
			means[k] += draw.Right(voters[k], draw.Widest(voters)+1)
		}
	}
	labels, labelWidth := label.OptionLabels(theme, names, order, width/4)
	medianWidth, meanWidth := draw.Widest(medians)+2, draw.Widest(means)+2
	// An odd width has a cell in the very middle.
	barWidth := max(min(width-labelWidth-1-medianWidth-meanWidth, widestBar)-1, 0) | 1
	line := func(name, bar string, k int) string {
		return draw.Left(name, labelWidth) + " " + draw.Left(bar, barWidth) + draw.Right(medians[k], medianWidth) + draw.Right(means[k], meanWidth)
	}
	table := pane.Table{
		Summary: t.summary(theme, names), Key: t.key(),
		Head: []string{theme.Faint.Render(line("", draw.Left("best", barWidth/2)+"▼"+draw.Right("worst", barWidth/2), 0))},
		Note: words.Clean(strings.Join(append([]string{
			"Each bar lines up the voters from the best grade to the worst, and the majority grade is the one in the middle. CLC reads only the order on each ballot.",
		}, t.outcome.Notes...), " ")),
	}
	for k, x := range order {
		table.Rows, table.IDs = append(table.Rows, line(labels[k], t.bar(theme, x, barWidth), k+1)), append(table.IDs, t.profile.Options[x].ID)
		table.Details = append(table.Details, t.detail(theme, names, x))
	}
	return table.Within(width)
}

func (t *tally) summary(theme draw.Theme, names explain.Names) string {
	means := make([]exact.Number, len(t.Options))
	for x := range means {
		means[x] = t.Mean(x)
	}
	best := slices.MaxFunc(means, exact.Number.Cmp)
	byMean := slices.DeleteFunc(t.outcome.Order(), func(x int) bool { return !means[x].Equal(best) })
	slices.Sort(byMean)
	return "Best middle grade: " + label.Mention(theme, names, t.outcome.Winners()...) + ". Best mean: " + label.Mention(theme, names, byMean...) + "."
}

// key names the shades, if each stands for one word.
func (t *tally) key() string {
	if len(t.Scale.Words) > len(shades) {
		return ""
	}
	var entries []string
	for k := range t.Scale.Words {
		grade := t.Scale.Highest.Sub(exact.Int(int64(k)))
		entries = append(entries, t.shade(grade)+" "+t.gradeText(grade))
	}
	return strings.Join(entries, " ")
}

// bar gives each cell the grade of the voter at its centre, and writes a grade into its stretch where there is room.
func (t *tally) bar(theme draw.Theme, x, width int) string {
	d := t.Options[x]
	if len(d) == 0 {
		return theme.Faint.Render("no voter has an opinion")
	}
	var bar strings.Builder
	var voters exact.Number
	total, start, middle := d.Voters(), 0, width/2
	for _, c := range slices.Backward(d) {
		voters = voters.Add(c.Voters)
		end := int(math.Round(voters.Quo(total).Float64() * float64(width)))
		if end == start {
			continue
		}
		fill := func(cells int) string { return theme.Option(x).Render(draw.Repeat(t.shade(c.Grade), cells)) }
		if name := t.gradeText(c.Grade); draw.Width(name)+1 < end-start {
			bar.WriteString(name + fill(end-start-draw.Width(name)))
		} else {
			bar.WriteString(fill(end - start))
		}
		start = end
	}
	return markMiddle(theme, bar.String(), middle)
}

// markMiddle draws a line through a bar, unless a grade is written there.
func markMiddle(theme draw.Theme, bar string, middle int) string {
	if !slices.Contains(shades, ansi.Strip(ansi.Cut(bar, middle, middle+1))) {
		return bar
	}
	return draw.Overlay(bar, middle, theme.Bold.Render("┃"))
}

func (t *tally) shade(grade exact.Number) string {
	span := t.Scale.Highest.Sub(t.Scale.Lowest)
	if span.IsZero() {
		return shades[len(shades)-1]
	}
	return shades[int(math.Round(grade.Sub(t.Scale.Lowest).Quo(span).Float64()*float64(len(shades)-1)))]
}

func (t *tally) detail(theme draw.Theme, names explain.Names, x int) string {
	const mostListed = 12
	name, d := label.Mention(theme, names, x), t.Options[x]
	switch {
	case len(d) == 0:
		return "No voter has an opinion on " + name + ", so it counts as having the lowest grade."
	case len(d) > mostListed:
		return name + " gets " + words.Count(len(d), "different grade") + ", from " + t.gradeText(d[len(d)-1].Grade) + " down to " + t.gradeText(d[0].Grade) + "."
	}
	var counts []string
	for _, c := range slices.Backward(d) {
		counts = append(counts, t.gradeText(c.Grade)+" from "+words.Amount(c.Voters, "voter"))
	}
	return name + " gets " + words.List(counts, mostListed) + "."
}
