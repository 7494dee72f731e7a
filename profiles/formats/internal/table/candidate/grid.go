package candidate

import (
	"cmp"

	"golang.org/x/text/width"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/header"
	"clc/profiles/formats/internal/table/plan"
	"clc/profiles/formats/internal/table/sample"
)

var (
	// setApart is a heading with a last part of its own: "Oak (2)" or "Oak - Rank 2".
	setApart = scan.Pattern(`^(.*\S)(?: ?[(\[（]([^()\[\]]+)[)\]）]|(?: - |: )(.+))$`)
	// numberedBox is "Oak_2" or "Oak 2".
	numberedBox = scan.Pattern(`^(.*?[^ _:.-])[ _:.-]+(\d{1,3})$`)
)

// boxOf returns the option and the rank that a column's heading names. The rank is 0 if it names none.
func boxOf(c *sample.Column) plan.Vote {
	box := plan.Vote{Column: c.Index, Option: c.Name, Rank: c.Rank}
	rank, isRank := cell.ParseRank(c.Name)
	var apart cell.Rank
	parts := setApart().FindStringSubmatch(c.Name)
	if parts != nil {
		apart, _ = cell.ParseRank(width.Fold.String(parts[2] + parts[3]))
	}
	switch numbered := numberedBox().FindStringSubmatch(c.Name); {
	case c.Rank > 0:
	case isRank && rank.Alone:
		// A form with a question for each option: "Oak [1st]".
		box.Option, box.Rank = cmp.Or(c.Title, c.Above), rank.Rank
	case apart.Alone:
		box.Option, box.Rank = parts[1], apart.Rank
	case numbered != nil && !rank.Sure:
		box.Option = numbered[1]
		box.Rank, _ = scan.SmallNumber([]byte(numbered[2]))
	case isRank:
		box.Option, box.Rank = rank.Title, rank.Rank
	}
	if box.Option == "" {
		box.Rank = 0
	}
	return box
}

// findGrids finds a column of ticks for each option and rank.
func findGrids(t *sample.Table, free sample.Columns) []sample.Columns {
	return free.Groups(func(c *sample.Column) string {
		if c.Rank == 0 && (len(c.Names) > 3 || c.Holds != header.Unknown) {
			return ""
		}
		switch box := boxOf(c); {
		case c.Rank > 0:
		case box.Rank == 0 || c.Has(func(v *sample.Value) bool { return t.Words.Box(v.Text, c.Name, box.Rank) == cell.NotATick }):
			return ""
		case box.Option == c.Title:
			return "-"
		}
		return "-" + c.Group
	})
}

func describeGrid(t *sample.Table, c *Candidate) error {
	for k, column := range c.columns {
		if c.Votes[k] = boxOf(column); c.Votes[k].Rank == 0 {
			return t.Fault(column.Index, `--layout grid needs an option and a rank in each heading, such as "Oak (1)"`)
		}
	}
	c.Likelihood = likelihoodIf(c.columns[0].Rank > 0 || isGrid(t, c), Usual)
	return nil
}

// isGrid reports whether each option has a box for each rank, and few rows tick two boxes of one option or one rank.
func isGrid(t *sample.Table, c *Candidate) bool {
	options, ranks := map[string]int{}, map[int]int{}
	for _, box := range c.Votes {
		options[box.Option]++
		ranks[box.Rank]++
	}
	if len(options) < 2 || len(ranks) < 2 || ranks[1] == 0 || len(options)*len(ranks) != len(c.Votes) {
		return false
	}
	// Headings such as "Q1_2" are also those of questions with one answer each, which would be ties here.
	saysRanks := !numberedBox().MatchString(c.columns[0].Name) || header.SaysRanks(c.columns[0].Text)
	voting, mistakes := 0, 0
	for _, row := range c.columns.Rows() {
		ticks := 0
		clear(options)
		clear(ranks)
		for k, box := range c.Votes {
			if t.Words.Box(row[k].Text, c.columns[k].Name, box.Rank) == cell.Yes {
				ticks++
				options[box.Option]++
				ranks[box.Rank]++
			}
		}
		voting += sample.Count(ticks > 0)
		mistakes += sample.Count(ticks > len(options) || ticks > 0 && ranks[1] == 0 || !saysRanks && 2*len(ranks) < ticks)
	}
	return voting > 0 && sample.Share(mistakes, voting) <= 0.25
}
