package report

import (
	"fmt"
	"slices"

	"clc/engine"
	"clc/ui/internal/explain"
	"clc/ui/internal/words"
)

// widestFraction is the longest exact rank that the result table has room for.
const widestFraction = 20

func shortFractions(result *engine.Result) bool {
	return !slices.ContainsFunc(result.Classes(), func(class []int) bool {
		return len(result.ExactRankRate(class[0]).FractionString()) > widestFraction
	})
}

// exactSection holds the fractions that would crowd the names out of the result table.
func exactSection(result *engine.Result, names explain.Names) section {
	t := table{Columns: []column{optionColumn, {Title: "Exact rank", Words: true}}}
	for _, x := range result.Order() {
		t.Rows = append(t.Rows, []string{names.Name(x), result.ExactRankRate(x).FractionString()})
	}
	return section{Title: "Exact ranks", About: explain.AboutExactRanks, Tables: []table{t}}
}

func resultTable(r Rating, names explain.Names) table {
	t := table{Columns: []column{{Title: "Place"}, optionColumn, {Title: "Rank"}}, Options: r.Result.Order()}
	fractions := r.Exact && shortFractions(r.Result)
	if fractions {
		t.Columns = append(t.Columns, column{Title: "Exact rank"})
	}
	t.Columns = append(t.Columns, column{Title: "Share"})
	decision := r.decisionColumns(explain.Money)
	for _, c := range decision {
		t.Columns = append(t.Columns, column{Title: c.title})
	}
	largest := r.Result.FractionRate(r.Result.Order()[0])
	for _, x := range r.Result.Order() {
		row := []string{fmt.Sprint(r.Result.Place(x)), names.Name(x), words.Rank(r.Result.RankRate(x))}
		if fractions {
			row = append(row, r.Result.ExactRankRate(x).FractionString())
		}
		row = append(row, words.Percent(r.Result.FractionRate(x)))
		for _, c := range decision {
			row = append(row, c.cell(x))
		}
		t.Rows = append(t.Rows, row)
		bar := 0.0
		if largest > 0 {
			bar = r.Result.FractionRate(x) / largest
		}
		t.Bars = append(t.Bars, bar)
	}
	if len(r.Result.Classes()) > 1 {
		t.Winners = len(r.Result.Winners())
	}
	if r.Profile.Decision.Shortlist > 0 {
		t.Winners = len(r.decided().In)
	}
	return t
}

// addIDs gives the result table the IDs that one types in a ballot, where those label the options and the names do not show them.
func addIDs(t *table, count *explain.Counted) {
	if !slices.ContainsFunc(t.Options, func(x int) bool { return !count.Names.ShowsTag(x) }) ||
		slices.ContainsFunc(t.Options, func(x int) bool { return count.Names.Tags[x] != count.Profile.Options[x].ID }) {
		return
	}
	t.Columns = slices.Insert(t.Columns, 1, column{Title: "ID", Words: true})
	for k, x := range t.Options {
		t.Rows[k] = slices.Insert(t.Rows[k], 1, count.Names.Tags[x])
	}
}

func bootstrapSection(r Rating, names explain.Names) section {
	t := table{Columns: []column{optionColumn, {Title: "Rank, 95%"}, {Title: "Share, 95%"}, {Title: "Comes first"}}, Options: r.Result.Order()}
	for _, x := range r.Result.Order() {
		spread := r.Bootstrap.Options[x]
		t.Rows = append(t.Rows, []string{
			names.Name(x),
			words.Rank(spread.Rank[0]) + " to " + words.Rank(spread.Rank[1]),
			words.Percent(spread.Fraction[0]) + " to " + words.Percent(spread.Fraction[1]),
			words.Percent(spread.First),
		})
	}
	return section{
		Title:  "Resampling the voters",
		About:  fmt.Sprintf("The voters were redrawn at random %s (seed %d). %s", words.Count(r.Bootstrap.Samples, "time"), r.Bootstrap.Seed, explain.AboutResampling),
		Tables: []table{t},
	}
}
