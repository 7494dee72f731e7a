package audit

import (
	"cmp"
	"slices"
	"strings"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/plan"
	"clc/profiles/formats/internal/table/sample"
)

// checkNames asks whether each name is whole: no option was dropped as a filler or split into
// several, no filler was counted, and no name is really a list.
func (a *audit) checkNames() {
	p := a.plan
	if !p.NamesInCells() {
		return
	}
	uses := sample.Filter(a.NamesOn(p).Uses(), func(u *sample.Use) bool { return !a.Words.Explains(u.Text) })
	var counted, dropped []string
	for _, u := range uses {
		// No ballot can have an option twice, so a word that repeats after the last name is a filler.
		isFiller := u.Twice > 0 && (u.Followed == 0 || u.Key == "under" || 10*u.Twice >= 3*u.Ballots)
		isCounted, mayBeEither := u.IsName() || slices.Contains(p.Names, u.Text), cell.MayBeName(u.Text)
		isRankedOnce := u.Twice == 0 && u.Followed > 0
		isOvervote := u.Text == "over" && a.hasFiller(uses, "under")
		switch {
		case slices.Contains(p.Unranked, u.Key):
		case isCounted && mayBeEither && !isRankedOnce, isCounted && u.FillsTheEnd() && p.Layout == plan.Ranks:
			counted = append(counted, u.Text)
		case !isCounted && mayBeEither && !isFiller && !isOvervote:
			dropped = append(dropped, u.Text)
		}
	}
	for _, words := range [][]string{counted, dropped} {
		if words == nil {
			continue
		}
		answers := []plan.Answer{
			a.Answer("an option", func(o *scan.Options) { o.OptionNames = append(o.OptionNames, words...) }),
			a.Answer("an empty rank", func(o *scan.Options) { o.Unranked = append(o.Unranked, words...) }),
		}
		// A word that fills the ends of ballots is likelier an empty rank, although only a flag can make it one.
		if !slices.Contains(counted, words[0]) {
			slices.Reverse(answers)
		}
		a.doubt(plan.AboutNames, "Is "+scan.QuoteList(words)+" an option, or an empty rank?", answers...)
	}
	if a.Given.Separator == "" {
		a.checkLists(sample.Filter(uses, (*sample.Use).IsName))
	}
}

func (a *audit) hasFiller(uses []*sample.Use, key string) bool {
	return slices.ContainsFunc(uses, func(u *sample.Use) bool { return u.Key == key && u.Twice > 0 })
}

// checkLists looks at the cells of a rank that were split, and at the names that could have been.
func (a *audit) checkLists(uses []*sample.Use) {
	alone := cell.Set{}
	for _, u := range uses {
		alone[u.Key] = true
	}
	isAlone := func(part string) bool { return alone[cell.Key(part)] }
	for _, separator := range []string{"|", ",", ";", ">", "<", "=", "/"} {
		isSplit := a.plan.Layout == plan.Ranks && separator == "|" ||
			(a.plan.Layout == plan.Ranks || a.plan.Layout == plan.Ticks) && separator == a.plan.Separator
		var doubtful []string
		// Parts of names, such as a family name, keep their place. Options move.
		placeOf := map[string]int{}
		for _, u := range uses {
			parts := scan.SplitNames(u.Text, separator)
			if len(parts) < 2 || slices.Contains(a.plan.Names, u.Text) {
				continue
			}
			moves := false
			for k, part := range parts {
				placeOf[part] = cmp.Or(placeOf[part], k+1)
				// The parts of a date move too.
				mayBeOption := !strings.ContainsAny(part, "0123456789") || len(part) < 3
				moves = moves || placeOf[part] != k+1 && mayBeOption
			}
			if isSplit && !sample.All(parts, isAlone) || !isSplit && (moves || slices.ContainsFunc(parts, isAlone)) {
				doubtful = append(doubtful, u.Text)
			}
		}
		if doubtful == nil {
			continue
		}
		answers := []plan.Answer{
			a.Answer("one name", func(o *scan.Options) { o.OptionNames = append(o.OptionNames, doubtful...) }),
			a.Answer("several names", func(o *scan.Options) { o.Separator = separator }),
		}
		if isSplit {
			slices.Reverse(answers)
		}
		a.doubt(plan.AboutNames, "Is "+scan.Quote(doubtful[0])+" one name, or several?", answers...)
		return
	}
}
