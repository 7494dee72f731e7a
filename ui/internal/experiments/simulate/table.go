package simulate

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"clc/engine/lab"
	"clc/ui/internal/draw"
	"clc/ui/internal/pane"
	"clc/ui/internal/words"
)

// heading says what was simulated.
func (s settings) heading() string {
	return fmt.Sprintf("Simulation: %s (%s, seed %d)", s.size(), s.spec.Describe(), s.seed)
}

func (s settings) size() string {
	return fmt.Sprintf("%s, %s%s, %s", words.Count(s.spec.Options, "option"), either(s.across == acrossVoters, "up to ", ""),
		words.Count(s.spec.Voters, "voter"), words.Count(s.trials, "trial"))
}

// percent writes a share, keeping 0% and 100% for never and always.
func percent(share float64) string {
	if math.IsNaN(share) {
		return "–"
	}
	return words.FormatShare(share)
}

func withInterval(e lab.Estimate) string {
	if e.Of == 0 {
		return "–"
	}
	return percent(e.Share()) + intervalText(e.Interval())
}

// intervalText rounds outwards, which keeps the interval true.
func intervalText(low, high float64) string {
	return fmt.Sprintf(" (%.1f–%.1f)", math.Floor(1000*low)/10, math.Ceil(1000*high)/10)
}

func moveText(p lab.Performance, move float64) string {
	switch {
	case p.Influence.ChangesWinners.Of == 0:
		return "–"
	case scaleOf(p.Method) == inShares:
		return strconv.FormatFloat(100*move, 'g', 3, 64) + "% share"
	case move == 1:
		return "1 " + string(scaleOf(p.Method))
	}
	return strconv.FormatFloat(move, 'g', 3, 64) + " " + string(scaleOf(p.Method)) + "s"
}

// column is a column of a table, with a shorter form for a narrow one.
type column struct {
	title, shortTitle string
	cell, shortCell   func(lab.Performance) string
}

func estimateColumn(title, shortTitle string, of func(lab.Performance) lab.Estimate) column {
	return column{
		title, shortTitle,
		func(p lab.Performance) string { return withInterval(of(p)) }, func(p lab.Performance) string { return percent(of(p).Share()) },
	}
}

func moveColumn(title, shortTitle string, of func(lab.Influence) float64) column {
	cell := func(p lab.Performance) string { return moveText(p, of(p.Influence)) }
	return column{title, shortTitle, cell, cell}
}

// layout is one of the tables of a simulation.
type layout struct {
	summary func(*lab.Simulation) string
	columns []column
	detail  func(lab.Performance) string
	note    string
}

var outcomes = layout{
	summary: func(s *lab.Simulation) string {
		return "No Condorcet winner: " + withInterval(s.NoCondorcetWinner) + "."
	},
	columns: []column{
		estimateColumn("elects Condorcet winner", "Condorcet", func(p lab.Performance) lab.Estimate { return p.Efficiency }),
		estimateColumn("agrees with CLC", "as CLC", func(p lab.Performance) lab.Estimate { return p.Agrees }),
		estimateColumn("ties", "ties", func(p lab.Performance) lab.Estimate { return p.Ties }),
	},
	detail: func(p lab.Performance) string {
		return fmt.Sprintf("With 95%% intervals, %s elects the Condorcet winner %s of the time, agrees with CLC %s, and ties %s.",
			p.Method.Name, withInterval(p.Efficiency), withInterval(p.Agrees), withInterval(p.Ties))
	},
	note: "The figures in brackets are 95% intervals. Electing the Condorcet winner means electing it alone, and is counted where there is one.",
}

var influences = layout{
	summary: func(*lab.Simulation) string { return "How far one more voter can move the result:" },
	columns: []column{
		moveColumn("largest move", "largest", func(i lab.Influence) float64 { return i.Largest }),
		moveColumn("mean move", "mean", lab.Influence.Mean),
		estimateColumn("can change the winners", "pivotal", func(p lab.Performance) lab.Estimate { return p.Influence.ChangesWinners }),
	},
	detail: func(p lab.Performance) string {
		return fmt.Sprintf("Under %s one voter moves an option by up to %s, and can change the winners in %s of the elections.",
			p.Method.Name, moveText(p, p.Influence.Largest), withInterval(p.Influence.ChangesWinners))
	},
	note: "One more voter tries several ballots in each election. The move is the largest change that this makes " +
		"in any option's rank or share, or in its place under a method that has neither.",
}

var strategies = layout{
	summary: func(*lab.Simulation) string { return "How often the supporters of some loser can make it win alone:" },
	columns: []column{estimateColumn("a strategy was found", "found", func(p lab.Performance) lab.Estimate { return p.Manipulable })},
	detail: func(p lab.Performance) string {
		return fmt.Sprintf("Under %s, insincere votes that elect a loser were found in %s of the elections.", p.Method.Name, withInterval(p.Manipulable))
	},
	note: "The search tries the usual tactics for the eight leading options, by groups of any size. It can miss a strategy, so the true share may be higher. " +
		"A tie or a tie-break does not count. That lowers every figure where voters are few, and most for a method that often ties.",
}

// newTable has a row for each method. A narrow one shortens the names, and then leaves the intervals to the details.
func newTable(t draw.Theme, s *lab.Simulation, l layout, width int) pane.Table {
	table := pane.Table{Summary: l.summary(s), Note: l.note}
	var lines []string
	for _, form := range []struct{ shortNames, shortCells bool }{{false, false}, {true, false}, {false, true}, {true, true}} {
		grid := [][]string{{"method"}}
		for _, p := range s.Methods {
			grid[0] = append(grid[0], either(form.shortNames, p.Method.Short, p.Method.Name))
		}
		for _, c := range l.columns {
			cells := []string{either(form.shortCells, c.shortTitle, c.title)}
			for _, p := range s.Methods {
				cells = append(cells, either(form.shortCells, c.shortCell, c.cell)(p))
			}
			grid = append(grid, cells)
		}
		lines = sideBySide(grid)
		if draw.Widest(lines) <= width {
			break
		}
	}
	table.Head, table.Rows = []string{t.Faint.Render(lines[0])}, lines[1:]
	for _, p := range s.Methods {
		table.Details = append(table.Details, strings.TrimSpace(either(p.Agrees.Of > 0, l.detail(p), "")+" "+leftOut(s, p)))
	}
	return table.Within(width)
}

func either[T any](first bool, a, b T) T {
	if first {
		return a
	}
	return b
}

func sideBySide(columns [][]string) []string {
	lines := make([]string, len(columns[0]))
	for k, cells := range columns {
		width := draw.Widest(cells)
		for row, cell := range cells {
			lines[row] += either(k > 0, "  ", "") + draw.Left(cell, width)
		}
	}
	return lines
}

// leftOut says how many elections the method could not count, if any.
func leftOut(s *lab.Simulation, p lab.Performance) string {
	switch missing := s.Plan.Trials - p.Agrees.Of; missing {
	case 0:
		return ""
	case s.Plan.Trials:
		return p.Method.Name + " does not apply to these elections."
	default:
		return fmt.Sprintf("%s does not apply to %s of the elections, which its figures leave out.", p.Method.Name, words.Grouped(missing))
	}
}
