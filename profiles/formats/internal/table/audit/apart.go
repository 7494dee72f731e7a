package audit

import (
	"slices"
	"strings"

	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/header"
	"clc/profiles/formats/internal/table/plan"
	"clc/profiles/formats/internal/table/sample"
)

// rowsApart returns the counted rows that follow an empty one, have a label such as "Total", or have nothing in common with the rest.
func (a *audit) rowsApart() (apart []cell.Row) {
	const fewestRows = 6
	gaps := len(sample.Filter(a.Body[1:], func(row cell.Row) bool { return row.AfterGap }))
	// Empty lines between all rows are only spacing, and a time or a serial number shows that the rows go on.
	areGapsUsual := 2*gaps >= len(a.Body) && gaps > 1 || a.Header.Exporter != "" || a.Columns.Without(a.votes...).Any((*sample.Column).NumbersRows)
	strange, second := a.strangeRows(), a.startOfOtherNames()
	for k, row := range a.Body {
		if contest := a.plan.Contest; contest != nil && cell.Key(row.At(contest.Column)) != cell.Key(contest.Name) {
			continue
		}
		isEdge := k == 0 || k == len(a.Body)-1
		isStrange := strange[k] > 1-sample.Count(isEdge) && len(a.Body) >= fewestRows && 5*len(strange) <= len(a.Body)
		isLabelled := a.HasTotalLabel(row) && (!a.plan.NamesInCells() || a.plan.Transpose || !a.hasVote(row))
		isResult := (k == 0 || k >= len(a.Body)-3) && a.labelsNoVote(k)
		mayBeSums := k == len(a.Body)-1 && a.plan.Layout != plan.Pairs && a.plan.Layout != plan.Long && a.HasOddNumbers()
		startsBlock := row.AfterGap && k > 0 && !areGapsUsual || k == second
		isUnlike := isStrange || mayBeSums || isEdge && a.isRemark(k)
		if startsBlock || isLabelled || isResult || isUnlike {
			apart = append(apart, row)
		}
	}
	return apart
}

// labelsNoVote reports whether the first cell of a row says that it is a result or an example, as no other row's does.
func (a *audit) labelsNoVote(row int) bool {
	labels := a.Columns[0]
	v := labels.Cells[row]
	isOwnLabel := !slices.Contains(a.votes, labels) && labels.Names[v.Key] == 1 && !a.Words.IsOption(v.Text)
	return isOwnLabel && header.LabelsNoVote(v.Text) && !labels.Mostly(header.LabelsNoVote)
}

// startOfOtherNames returns the row from which on the lists have none of the names before it, as in a second vote, or -1.
func (a *audit) startOfOtherNames() int {
	if !a.plan.HasLists() || a.plan.Transpose || a.hasContests() || plan.HasDoubt(a.doubts, plan.AboutContest) {
		return -1
	}
	lists, lastRowOf := a.NamesOn(a.plan).Keys(), map[string]int{}
	for row, keys := range lists {
		for _, key := range keys {
			lastRowOf[key] = row
		}
	}
	// Voters who name one option each, or very few voters, may be sorted by their choice.
	const fewestRows = 3
	isLong := func(keys []string) bool { return len(keys) > 1 }
	reach := 0
	for row, keys := range lists {
		if row > reach && len(lists) == len(a.Body) && min(len(sample.Filter(lists[:row], isLong)), len(sample.Filter(lists[row:], isLong))) >= fewestRows {
			return row
		}
		for _, key := range keys {
			reach = max(reach, lastRowOf[key])
		}
		reach = max(reach, row+sample.Count(!isLong(keys)))
	}
	return -1
}

// strangeRows returns, for each row of names that no other row has, how many it has.
func (a *audit) strangeRows() map[int]int {
	strange := map[int]int{}
	if a.plan.Layout != plan.Ranks || a.plan.Transpose {
		return strange
	}
	ballots, mentions := a.votes.Rows().Keys(), map[string]int{}
	for _, keys := range ballots {
		for _, key := range slices.Compact(slices.Sorted(slices.Values(keys))) {
			mentions[key]++
		}
	}
	for k, keys := range ballots {
		// Of a long file, a row may be held just because it has a new name.
		isHeldInOrder := a.Complete || k == 0 || k == len(ballots)-1
		if len(keys) > 0 && isHeldInOrder && sample.All(keys, func(key string) bool { return mentions[key] == 1 }) {
			strange[k] = len(keys)
		}
	}
	return strange
}

// isRemark reports whether a row without a vote lacks a cell that all others have, or has words where they have numbers or times.
func (a *audit) isRemark(row int) bool {
	if a.votes.Any(func(c *sample.Column) bool { return c.Cells[row].Text != "" }) && a.plan.Layout != plan.Rankings {
		return false
	}
	if v := a.votes[0].Cells[row]; a.plan.Layout == plan.Rankings && v.Text != "" {
		lists := a.ListsIn(a.votes[0], a.plan.Separator)
		return lists.Mentions[v.Key] == 1 && lists.Recur()
	}
	const longestName = 4
	return a.plan.Transpose || a.Columns.Without(a.votes...).Any(func(c *sample.Column) bool {
		v := c.Cells[row]
		isUnlike := v.Kind == cell.Other && !cell.IsMoment(v.Text) && (c.IsNumeric() || c.Mostly(cell.IsMoment))
		isSentence := c.Index == 0 && len(strings.Fields(v.Text)) >= longestName && v.Kind == cell.Other && !cell.IsMoment(v.Text)
		return v.Text == "" && c.Filled == len(c.Cells)-1 || isUnlike || isSentence
	})
}
