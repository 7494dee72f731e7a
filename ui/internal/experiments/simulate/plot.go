package simulate

import (
	"fmt"
	"io"
	"math"

	"clc/ui/internal/chart"
	"clc/ui/internal/draw"
	"clc/ui/internal/words"
)

// curves returns a figure across the range: a curve for each method, or one for the elections themselves.
func (r *results) curves(f figure) chart.Curves {
	c := chart.Curves{XTitle: either(r.across == acrossVoters, "voters", "ballots truncated")}
	series := []chart.Series{{Label: "no winner"}}
	if f.id != cycles {
		series = nil
		for k, p := range r.last().Methods {
			series = append(series, chart.Series{Label: p.Method.Short, Name: p.Method.Name, Colour: k})
		}
	}
	widest := 0.0
	for _, s := range r.points {
		spec := s.Plan.Spec
		if r.across == acrossVoters {
			c.X, c.XLabels = append(c.X, math.Log(float64(spec.Voters))), append(c.XLabels, words.Grouped(spec.Voters))
		} else {
			c.X, c.XLabels = append(c.X, spec.Truncation), append(c.XLabels, fmt.Sprintf("%.0f%%", 100*spec.Truncation))
		}
		for k := range series {
			if f.estimate == nil {
				series[k].Values = append(series[k].Values, largestMove(s.Methods[k], spec.Options))
				continue
			}
			estimate := f.estimate(s, s.Methods[k])
			low, high := estimate.Interval()
			series[k].Values, series[k].Intervals = append(series[k].Values, estimate.Share()), append(series[k].Intervals, [2]float64{low, high})
			if estimate.Of > 0 {
				widest = max(widest, high-estimate.Share(), estimate.Share()-low)
			}
		}
	}
	title := f.title
	if f.estimate != nil {
		// An interval may be too short to see.
		title += fmt.Sprintf(" (bars: 95%%, up to ±%.1f)", math.Ceil(1000*widest)/10)
	}
	low, high := chart.Extent(series)
	c.Panels = []chart.Panel{{Title: title, Series: series, Low: low, High: high, Most: 1, Percent: true, Format: percent}}
	return c
}

func (r *results) plot(t draw.Theme, f figure, width, height int) []string {
	c := r.curves(f)
	if len(c.X) < 2 {
		return t.Faint.Paragraph("A plot across the voters needs at least 5 of them.", width)
	}
	plot := draw.Curves{Curves: c, Cursor: draw.NoCursor, At: "at " + c.XLabels[len(c.X)-1], Width: width, Height: height}
	if !plot.Fits() {
		return t.Faint.Paragraph("There is no room for the plot.", width)
	}
	return plot.Render(t)
}

// values returns the plotted figures as tables, with as many points in each as fit.
func (r *results) values(t draw.Theme, f figure, width int) []string {
	c := r.curves(f)
	names := []string{c.XTitle}
	for _, s := range c.Panels[0].Series {
		names = append(names, s.Label)
	}
	var lines []string
	columns := [][]string{names}
	for k, label := range c.XLabels {
		cells := []string{label}
		for _, s := range c.Panels[0].Series {
			cells = append(cells, percent(s.Values[k]))
			if s.Intervals != nil && !math.IsNaN(s.Values[k]) {
				cells[len(cells)-1] += intervalText(s.Intervals[k][0], s.Intervals[k][1])
			}
		}
		columns = append(columns, cells)
		const widestColumn = 22
		if table := sideBySide(columns); k == len(c.X)-1 || draw.Widest(table)+widestColumn > width {
			table[0] = t.Faint.Render(table[0])
			lines, columns = append(append(lines, table...), ""), columns[:1]
		}
	}
	return lines
}

func (r *results) writeSVG(w io.Writer, f figure) error {
	c := r.curves(f)
	return c.WriteSVG(w, "Random elections: "+r.spec.Describe(), fmt.Sprintf("%s, seed %d", r.size(), r.seed), "A line chart of “"+f.title+"” against the "+c.XTitle+".")
}
