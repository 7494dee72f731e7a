package candidate

import (
	"strings"

	"clc/profiles/formats/internal/table/header"
	"clc/profiles/formats/internal/table/sample"
)

// manyRows is enough that rankings do not come about by chance.
const manyRows = 8

// withParts returns the votes that stand side by side in some columns, and then the columns as one vote.
func withParts(t *sample.Table, columns sample.Columns) []sample.Columns {
	parts := partsOf(t, columns)
	areClean := sample.All(parts, func(part sample.Columns) bool { return part.Across().IsClean() })
	if len(parts) > 1 && areClean && (len(t.Body) >= manyRows || len(t.Body) > 2 && sharedPrefix(parts[0]) != "") {
		return parts
	}
	return append(parts, columns)
}

// partsOf returns the sets of columns that are votes of their own, by their titles or by their ranks.
func partsOf(t *sample.Table, columns sample.Columns) []sample.Columns {
	whole := columns.Across()
	if len(columns) < 3 || whole.StrictShare() > 0.5 || t.Given.Columns != "" || columns[0].Holds == header.Ranks {
		return nil
	}
	if titled := columns.Groups(prefixOf); len(titled) > 1 && !columns.AreOneGroup() && !columns.Any(hasNoPrefix) && sample.All(titled, isQuestion) {
		return titled
	}
	if t.HasDirection() && t.Given.Question == "" || len(t.Body) < 2 || t.FitDown(columns).IsClean() {
		return nil
	}
	runs, covered := cleanRuns(columns), 0
	for _, run := range runs {
		covered += len(run)
	}
	// In a few rows with ties, some columns are bound to have none.
	mayBeChance := len(t.Body) < manyRows && (whole.AllValid() || len(t.Body) < manyRows/2)
	if len(runs) == 0 || len(runs[0]) == len(columns) || covered < len(columns) && (mayBeChance || columns.AreOneGroup()) {
		return nil
	}
	return runs
}

// isPartOfBlock reports whether rankings have numbers right beside them that are on their scale.
func isPartOfBlock(t *sample.Table, columns sample.Columns) bool {
	parts := partsOf(t, blockOf(t, loose(freeColumns(t))))
	return len(parts) == 1 && parts[0][0] == columns[0] && len(parts[0]) == len(columns)
}

func hasNoPrefix(c *sample.Column) bool { return prefixOf(c) == "" }

// isQuestion reports whether columns whose headings start alike hold ranks, or are marked as one question.
func isQuestion(part sample.Columns) bool {
	isMarked := part[0].Above != "" || strings.Contains(part[0].Text, " - ") || part.AreNumbered()
	return len(part) > 1 && (isMarked || numbersIn(part).Unlike() == "")
}

// prefixOf returns the part of a heading such as "Q1_3" or "Lunch - Soup" that could name its question.
func prefixOf(c *sample.Column) string {
	if c.Above != "" {
		return c.Above
	}
	for _, sign := range []string{" - ", ": ", "!!", "_", "/", "."} {
		if at := strings.LastIndex(c.Text, sign); at > 0 {
			return c.Text[:at]
		}
	}
	return ""
}

// sharedPrefix returns the prefix that all the columns have, or "".
func sharedPrefix(columns sample.Columns) string {
	if columns.Any(func(c *sample.Column) bool { return prefixOf(c) != prefixOf(columns[0]) }) {
		return ""
	}
	return prefixOf(columns[0])
}

// cleanRuns returns the longest runs of columns, from the left, in which nearly every row ranks without ties.
func cleanRuns(columns sample.Columns) (runs []sample.Columns) {
	const widest = 300
	rows := columns.Rows()
	for start := 0; start < len(columns) && len(columns) <= widest; start++ {
		end := start
		for next := start + 2; next <= len(columns); next++ {
			f := rows.Between(start, next).Fit(next-start, append([]float64{0}, sample.MissingCodes...)...)
			if sample.Share(f.Tied, f.Voting) > 0.2 {
				break
			}
			if f.IsClean() && f.Highest > 1 && 2*f.Voting > f.Blank {
				end = next
			}
		}
		if end > start {
			runs, start = append(runs, columns[start:end]), end-1
		}
	}
	return runs
}
