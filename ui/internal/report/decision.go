package report

import (
	"slices"
	"strconv"

	"clc/profiles"
	"clc/ui/internal/explain"
)

type decisionJSON struct {
	Shortlist *shortlistJSON `json:"shortlist,omitempty"`
	Threshold *thresholdJSON `json:"threshold,omitempty"`
	LeftOver  *float64       `json:"left_over,omitempty"`
}

type shortlistJSON struct {
	Size int      `json:"size"`
	In   []string `json:"in"`
	Tied []string `json:"tied"`
}

type thresholdJSON struct {
	Option string   `json:"option"`
	Above  []string `json:"above"`
	Level  []string `json:"level"`
	Below  []string `json:"below"`
}

func (r Rating) decided() explain.Decided {
	if r.Profile.Decision == (profiles.Decision{}) {
		return explain.Decided{Threshold: -1}
	}
	return explain.NewCounted(r.Profile, r.Result).Decide()
}

func amountValue(a profiles.Amount) *float64 {
	value, _ := strconv.ParseFloat(a.String(), 64)
	return &value
}

func (r Rating) decisionJSON() (document decisionJSON) {
	d := r.decided()
	ids := func(options []int) []string {
		list := []string{}
		for _, x := range options {
			list = append(list, r.Profile.Options[x].ID)
		}
		return list
	}
	if size := r.Profile.Decision.Shortlist; size > 0 {
		document.Shortlist = &shortlistJSON{size, ids(d.In), ids(d.Tied)}
	}
	if d.Threshold >= 0 {
		document.Threshold = &thresholdJSON{r.Profile.Options[d.Threshold].ID, ids(d.Above), ids(d.Level), ids(d.Below)}
	}
	if d.Amounts != nil {
		document.LeftOver = amountValue(d.LeftOver)
	}
	return document
}

// decisionColumn is a column of the result, with its title in a table and in CSV.
type decisionColumn struct {
	title, field string
	cell         func(x int) string
}

func (r Rating) decisionColumns(amount func(profiles.Amount) string) (columns []decisionColumn) {
	d := r.decided()
	labelled := func(otherwise string, labels []string, lists ...[]int) func(int) string {
		return func(x int) string {
			if k := slices.IndexFunc(lists, func(list []int) bool { return slices.Contains(list, x) }); k >= 0 {
				return labels[k]
			}
			return otherwise
		}
	}
	if r.Profile.Decision.Shortlist > 0 {
		columns = append(columns, decisionColumn{"List", "shortlist", labelled("", []string{"in", "tied"}, d.In, d.Tied)})
	}
	if d.Threshold >= 0 {
		columns = append(columns, decisionColumn{"Threshold", "threshold", labelled("", []string{"above", "level", "below", "threshold"}, d.Above, d.Level, d.Below, []int{d.Threshold})})
	}
	if d.Amounts != nil {
		columns = append(columns, decisionColumn{"Amount", "amount", func(x int) string { return amount(d.Amounts[x]) }})
	}
	return columns
}
