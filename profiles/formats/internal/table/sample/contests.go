package sample

import (
	"slices"

	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/header"
	"clc/profiles/formats/internal/table/plan"
)

// Division says how far a column seems to part the rows into several votes.
type Division int

// The degrees of division.
const (
	Undivided Division = iota
	MayDivide
	Divides
)

// DivisionBy says how far a column that a plan does not read parts the plan's rows.
func (t *Table) DivisionBy(c *Column, p *plan.Plan) Division {
	const mostContests = 60
	rows, votes := len(t.Body), t.At(p.Columns())
	isHeaded := header.NamesQuestion(c.Text) && c.Purpose != header.Reserved && !header.AsksForChoice(c.Text)
	switch {
	case p.Transpose, p.Layout == plan.Matrix, c.Purpose == header.Weight, c.IdentifiesVoters(), !c.Has(func(v *Value) bool { return v.Key != c.Cells[0].Key }):
		return Undivided
	case header.SaysValidity(c.Name) && len(c.Names) < 4 && (t.Header.Exporter == "" || c.Names["survey preview"]+c.Names["spam"] > 0):
		return MayDivide
	case len(c.Names) < 2, 10*c.Named < 9*rows:
		return Undivided
	case t.Header.Exporter != "":
		// In a form, a longer heading is a question about the voter.
		return Division(Count(len(cell.WordsIn(c.Text)) == 1 && c.Purpose != header.Reserved && (isHeaded || header.NamesAspect(c.Text))))
	case p.Layout == plan.Pairs:
		return Division(Count((isHeaded || header.NamesAspect(c.Text)) && len(c.Names) <= mostContests))
	case p.Layout == plan.Long:
		return t.divisionOfLong(c, votes[0], votes[1], isHeaded)
	case len(c.Names) > min(mostContests, max(rows/2, 2)):
		return Undivided
	}
	votesInEach := func(voter *Column) bool {
		return voter.IdentifiesVoters() && voter.Named == rows && 3*len(voter.Names) <= 2*rows && RepeatedPairs(voter, c) == 0
	}
	switch hasOwnOptions := t.hasOwnOptions(c, p); {
	case t.Columns.Without(votes...).Any(votesInEach), hasOwnOptions && header.MayNameQuestion(c.Text):
		return Divides
	case isHeaded, header.NamesRound(c.Text) && len(cell.WordsIn(c.Text)) == 1, hasOwnOptions && len(votes) > 1 && rows >= 3*len(c.Names):
		return MayDivide
	}
	return Undivided
}

func (t *Table) divisionOfLong(c, voter, option *Column, isHeaded bool) Division {
	rows := len(t.Body)
	if len(c.Names) > max(rows/4, 2) {
		return Undivided
	}
	// A column that only describes the voters does not part their rows.
	partsVoters := len(ByVoter(c, voter, c)) > len(voter.Names)
	switch {
	case isHeaded, partsVoters && RepeatedPairs(voter, option) > rows/20 && RepeatedPairs(voter, option, c) == 0 && !c.Has((*Value).IsFraction):
		return Divides
	case c.IsNumeric() && c.Purpose == header.NoPurpose && !header.NamesRound(c.Text):
		return Undivided
	case header.NamesRound(c.Text) && partsVoters && (!c.IsNumeric() || c.Purpose != header.NoPurpose):
		return Divides
	case header.NamesRound(c.Text):
		return MayDivide
	case !partsVoters:
		return Undivided
	case RepeatedPairs(voter, option) > 0, header.MayNameQuestion(c.Text):
		return MayDivide
	}
	return Undivided
}

// hasOwnOptions reports whether no option is voted on under two values of a column, write-ins aside.
func (t *Table) hasOwnOptions(c *Column, p *plan.Plan) bool {
	columns := t.At(p.Columns())
	contestOf := map[string]string{}
	for row, cells := range columns.Rows() {
		for k, v := range cells {
			options := []string{columns[k].Text}
			if p.NamesInCells() {
				options = cell.NamesIn(v.Key)
			}
			for _, option := range slices.DeleteFunc(options, func(option string) bool { return !v.IsName() || option == "write-in" }) {
				if earlier, seen := contestOf[option]; seen && earlier != c.Cells[row].Key {
					return false
				}
				contestOf[option] = c.Cells[row].Key
			}
		}
	}
	return true
}

// IdentifiesVoters reports whether the heading or the cells say that the column tells who voted.
func (c *Column) IdentifiesVoters() bool {
	return header.IdentifiesVoter(c.Name) || c.Mostly(cell.IsEmail)
}
