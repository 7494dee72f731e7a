package pane

import (
	"clc/engine/exact"
	"clc/profiles"
	"clc/ui/internal/explain"
	"clc/ui/internal/words"
)

// RowKind is what a row of the ballots pane stands for.
type RowKind int

// A matrix is listed as a heading with its voters, and then a row for each cell.
const (
	NoRow RowKind = iota
	BallotRow
	MatrixRow
	CellRow
)

// Row is a thing with a weight that the user can change.
type Row struct {
	Kind RowKind
	// Index is the ballot's or the matrix's place in the profile.
	Index int
	// X and Y are a cell's options.
	X, Y int
}

// Weight returns the row's number: a ballot's weight, a matrix's voters or a cell's score.
func (r Row) Weight(p *profiles.Profile) exact.Number {
	switch r.Kind {
	case BallotRow:
		return p.Ballots[r.Index].Weight
	case MatrixRow:
		return p.Matrices[r.Index].Weight
	case CellRow:
		return p.Matrices[r.Index].Rows[r.X][r.Y]
	}
	return exact.Number{}
}

// Text describes the row in at most that width.
func (r Row) Text(p *profiles.Profile, names explain.Names, width int) string {
	return words.Cut(names.Write(r.Opinion(p, width), explain.ByTag, nil), width)
}

// Opinion says what the row stands for, in about that width.
func (r Row) Opinion(p *profiles.Profile, width int) explain.Text {
	switch r.Kind {
	case BallotRow:
		return explain.Opinion(p.Ballots[r.Index], width)
	case CellRow:
		return explain.Over(r.X, r.Y)
	}
	return "matrix voters"
}
