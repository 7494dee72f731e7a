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

const note = "A to J are the paper's conditions. “Holds” speaks only of this election and these tries, and is no proof."

// findingsFirst returns what fails, then what holds, then what does not apply.
func findingsFirst(c *lab.Checkup) []lab.Finding {
	order := []lab.Verdict{lab.Fails, lab.Holds, lab.NotApplicable}
	return slices.SortedStableFunc(slices.Values(c.Findings), func(a, b lab.Finding) int {
		return slices.Index(order, a.Verdict) - slices.Index(order, b.Verdict)
	})
}

// newTable has a row for each of the findings, with as much of the evidence as fits.
func newTable(t draw.Theme, names explain.Names, c *lab.Checkup, width int) pane.Table {
	const shortestEvidence = 30
	table, findings := pane.Table{Summary: summary(c), Note: note}, findingsFirst(c)
	titles, verdicts := []string{"  property"}, []string{"verdict"}
	for _, f := range findings {
		titles, verdicts = append(titles, propertyTitle(f.Property)), append(verdicts, verdictText(t, f.Verdict))
	}
	if draw.Widest(titles)+1+draw.Widest(verdicts) > width {
		for k := range verdicts {
			verdicts[k] = strings.Replace(verdicts[k], " here", "", 1)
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
		table.Details = append(table.Details, evidence+" The claim: "+f.Claim+" "+f.Promise)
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

// verdictText writes a verdict so that a failure stands out without colour.
func verdictText(t draw.Theme, v lab.Verdict) string {
	holds := "✓"
	if t.ASCII {
		holds = "+"
	}
	switch v {
	case lab.Holds:
		return holds + " holds"
	case lab.Fails:
		return t.Bad.Render("✗ FAILS")
	}
	return t.Faint.Render("– " + v.String())
}

func summary(c *lab.Checkup) string {
	tally := map[lab.Verdict]int{}
	for _, f := range c.Findings {
		tally[f.Verdict]++
	}
	counted := func(v lab.Verdict, one, many string) string {
		switch tally[v] {
		case 0:
			return "none " + one
		case 1:
			return "1 " + one
		}
		return fmt.Sprint(tally[v], " ", many)
	}
	text := c.Method.Name + ": " + counted(lab.Fails, "fails", "fail") + ", " + counted(lab.Holds, "holds", "hold")
	if tally[lab.NotApplicable] > 0 {
		text += ", " + counted(lab.NotApplicable, "does", "do") + " not apply here"
	}
	return text + "."
}
