package stages

import (
	"clc/engine"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
)

// matrix says how to show one of the result's tables.
type matrix struct {
	explain.Caption
	kind engine.TableKind
	// cursor brackets the cell under the cursor.
	cursor bool
	// upper has only the cells above the diagonal.
	upper bool
	// lit, if set, says which cells the one under the cursor came from.
	lit func(x, y int) bool
	// adorn, if set, adds marks and styles.
	adorn func(x, y int, cell *draw.Cell)
}

func (s scene) matrix(m matrix) figure {
	// Above the diagonal, the first column and the last row would be empty.
	skipped := 0
	if m.upper {
		skipped = 1
	}
	grid := s.grid(len(s.axis)-skipped, func(row, column int) draw.Cell {
		x, y := s.axis[row], s.axis[column+skipped]
		switch {
		case m.upper && row > column:
			return draw.Cell{}
		case x == y:
			return draw.Cell{Text: "·", Style: s.theme.Faint}
		}
		cell := s.cell(m.kind, x, y)
		cell.Lit = m.lit != nil && m.lit(x, y)
		if m.adorn != nil {
			m.adorn(x, y, &cell)
		}
		return cell
	})
	grid.ColumnHeading = func(column int) draw.Heading { return s.heading(column + skipped) }
	grid.Rows, grid.Column, grid.Cursor = grid.Rows-skipped, s.place(s.y)-skipped, m.cursor
	return figure{Caption: m.Caption, table: &grid, draw: func(view *draw.Viewport, width, height int) draw.Picture {
		picture := grid.Render(s.theme, view, width, height)
		hit := picture.Hit
		picture.Hit = func(x, y int) (int, int, bool) {
			row, column, ok := hit(x, y)
			return row, column + skipped, ok
		}
		return picture
	}}
}

// grid returns a grid with a row for each option.
func (s scene) grid(columns int, cell func(row, column int) draw.Cell) draw.Grid {
	return draw.Grid{Rows: len(s.axis), Columns: columns, Row: s.place(s.x), Cell: cell, RowHeading: s.heading}
}

func (s scene) heading(place int) draw.Heading {
	x := s.axis[place]
	heading := draw.Heading{Label: s.Names.Tags[x], Style: s.theme.Option(x)}
	if !s.Names.ShowsTag(x) {
		heading.Name = s.Names.Full[x]
	}
	return heading
}

// cell returns a table's number, with its change from the baseline.
func (s scene) cell(kind engine.TableKind, x, y int) draw.Cell {
	value := s.Result.Table(kind).At(x, y)
	cell := draw.Cell{Text: s.Number(value)}
	wasX, knownX := s.baseline.Was(x)
	wasY, knownY := s.baseline.Was(y)
	if knownX && knownY {
		by := value.Sub(s.InVotesOf(s.baseline.Counted, s.baseline.Result.Table(kind).At(wasX, wasY)))
		if !by.IsZero() {
			cell.Change, cell.By = by.Sign(), s.Number(by.Abs())
		}
	}
	return cell
}

// withChange adds the size of the change under the cursor, for where the table has no room for it.
func (s scene) withChange(kind engine.TableKind, explanation explain.Explanation) explain.Explanation {
	if cell := s.cell(kind, s.x, s.y); cell.Change != 0 {
		explanation.Text += explain.Text(" Change: " + draw.Theme{}.Change(cell.Change, cell.By) + ".")
	}
	return explanation
}
