package check

import (
	"fmt"
	"slices"
	"strings"

	"clc/engine/lab"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/label"
)

func note(c *lab.Checkup) string {
	text := "A to J are the paper's conditions. Each verdict is about this election alone, and finding no failure is no proof."
	var hidden []string
	for _, f := range c.Findings {
		if f.Verdict == lab.NotApplicable {
			hidden = append(hidden, strings.TrimSpace(propertyTitle(f.Property)))
		}
	}
	if len(hidden) > 0 {
		text += " Left out, as nothing here puts them to the test: " + strings.Join(hidden, ", ") + "."
	}
	return text
}

// standing is how a property fared, the worst first.
type standing int

const (
	fails standing = iota
	failsBelowFirstPlace
	noFailureFound
	holds
	doesNotApply
)

func standingOf(f lab.Finding) standing {
	switch {
	case f.Verdict == lab.NotApplicable:
		return doesNotApply
	case f.Verdict == lab.Fails && f.OfWinner == lab.Holds:
		return failsBelowFirstPlace
	case f.Verdict == lab.Fails:
		return fails
	case f.Proved:
		return holds
	}
	return noFailureFound
}

// findingsFirst returns the properties that apply, the failures first.
func findingsFirst(c *lab.Checkup) []lab.Finding {
	shown := slices.DeleteFunc(slices.Clone(c.Findings), func(f lab.Finding) bool { return f.Verdict == lab.NotApplicable })
	slices.SortStableFunc(shown, func(a, b lab.Finding) int { return int(standingOf(a) - standingOf(b)) })
	return shown
}

// promiseOf is empty for a method other than CLC.
func promiseOf(c *lab.Checkup, f lab.Finding) string {
	if _, isCLC := c.Method.Variant(); isCLC {
		return f.Promise
	}
	return ""
}

// withdrawals returns the table that goes with the finding on independence.
func withdrawals(t draw.Theme, names explain.Names, c *lab.Checkup, f lab.Finding, width int) []string {
	if f.ID != "independence" {
		return nil
	}
	options, effects := []string{"without"}, []string{"changes"}
	// Those that change the winner come first, in case the table is cut.
	sorted := slices.Concat(
		slices.DeleteFunc(slices.Clone(c.Withdrawals), func(w lab.Withdrawal) bool { return !w.ChangesWinners }),
		slices.DeleteFunc(slices.Clone(c.Withdrawals), func(w lab.Withdrawal) bool { return w.ChangesWinners }))
	for _, w := range sorted {
		effect := "nothing"
		if w.ChangesWinners {
			effect = t.Bad.Render("the winner")
		} else if w.ChangesOrder {
			effect = "the order"
		}
		options, effects = append(options, t.Name(w.Option, names.Tags[w.Option])), append(effects, effect)
	}
	lead := func(k int) string {
		return draw.Left(options[k], draw.Widest(options)+2) + draw.Left(effects[k], draw.Widest(effects)+2)
	}
	lines := []string{t.Faint.Render(lead(0) + "order of the rest")}
	for k, w := range sorted {
		rest := explain.Names{Tags: slices.Delete(slices.Clone(names.Tags), w.Option, w.Option+1), Full: slices.Delete(slices.Clone(names.Full), w.Option, w.Option+1)}
		order := label.Order(draw.Theme{}, rest, slices.Delete(slices.Clone(w.Places), w.Option, w.Option+1), width-draw.Width(lead(0)))
		lines = append(lines, draw.Cut(lead(k+1)+order, width))
	}
	return lines
}

// newTable has a row for each of the findings, with as much of the evidence as fits.
func newTable(t draw.Theme, names explain.Names, c *lab.Checkup, width int) pane.Table {
	const shortestEvidence = 30
	table, findings := pane.Table{Summary: summary(c), Note: note(c)}, findingsFirst(c)
	titles, verdicts := []string{"  property"}, []string{"verdict"}
	for _, f := range findings {
		titles, verdicts = append(titles, propertyTitle(f.Property)), append(verdicts, verdictText(t, f))
	}
	if draw.Widest(titles)+1+draw.Widest(verdicts) > width {
		for k := range verdicts {
			verdicts[k] = strings.Replace(verdicts[k], "no failure", "none", 1)
		}
	}
	titleWidth, verdictWidth := draw.Widest(titles)+2, draw.Widest(verdicts)+2
	line := func(k int, evidence string) string {
		if width < titleWidth+verdictWidth+shortestEvidence {
			return draw.Left(titles[k], max(min(titleWidth-1, width-verdictWidth+1), 12)) + " " + verdicts[k]
		}
		return draw.Left(titles[k], titleWidth) + draw.Left(verdicts[k], verdictWidth) + evidence
	}
	table.Head = []string{t.Faint.Render(line(0, "evidence"))}
	for k, f := range findings {
		evidence := evidenceOf(t, names, f)
		table.IDs = append(table.IDs, f.ID)
		claim := strings.TrimSpace("The claim: " + f.Claim + " " + promiseOf(c, f))
		table.Details = append(table.Details, strings.Join(slices.Concat([]string{evidence}, withdrawals(t, names, c, f, width), []string{claim}), "\n"))
		if f.Verdict != lab.Fails {
			evidence = t.Faint.Render(evidence)
		}
		table.Rows = append(table.Rows, line(k+1, evidence))
	}
	return table.Within(width)
}

// evidenceOf writes a finding's evidence with the options as the rest of the screen has them.
func evidenceOf(t draw.Theme, names explain.Names, f lab.Finding) string {
	return f.EvidenceWith(func(x int, inBallot bool) string {
		if inBallot {
			return t.Name(x, names.Tags[x])
		}
		return label.Mention(t, names, x)
	})
}

// propertyTitle is a property's name after the paper's letter, or after a blank.
func propertyTitle(p lab.Property) string {
	if len(p.ID) > 1 {
		return "  " + p.Name
	}
	return p.ID + " " + p.Name
}

// markOf returns a sign that stands out without colour, and its words. A search that found nothing gets no tick.
func markOf(t draw.Theme, f lab.Finding) (style draw.Style, mark, meaning string) {
	switch standingOf(f) {
	case fails:
		return t.Bad, "✗", "FAILS"
	case failsBelowFirstPlace:
		return t.Warn, "~", "fails, same winner"
	case noFailureFound:
		return style, "?", "no failure found"
	case holds:
		if t.ASCII {
			return style, "+", "holds here"
		}
		return style, "✓", "holds here"
	}
	return style, " ", ""
}

func verdictText(t draw.Theme, f lab.Finding) string {
	style, mark, meaning := markOf(t, f)
	return style.Render(mark + " " + meaning)
}

func summary(c *lab.Checkup) string {
	tally := map[standing]int{}
	for _, f := range c.Findings {
		tally[standingOf(f)]++
	}
	counted := func(count int, one, many string) string {
		switch count {
		case 0:
			return "none " + one
		case 1:
			return "1 " + one
		}
		return fmt.Sprint(count, " ", many)
	}
	text := c.Method.Name + ": " + counted(tally[fails]+tally[failsBelowFirstPlace], "fails", "fail") + ", " + counted(tally[holds], "holds", "hold") + " here"
	if tally[noFailureFound] > 0 {
		text += fmt.Sprint(", and no failure was found in ", tally[noFailureFound])
	}
	return text + "."
}
