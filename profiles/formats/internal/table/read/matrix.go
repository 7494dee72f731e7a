package read

import (
	"slices"

	"clc/engine/exact"
	"clc/profiles"
	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
)

// cornerVoters is a top left cell such as "40" or "40 voters".
var cornerVoters = scan.Pattern(`(?i)^(?:voters:? ?)?(\d[\d.,/ ]*?)(?: (?:voters?|votes?|ballots?))?$`)

// matrix reads a square table of pairwise scores.
type matrix struct {
	*Reader
	scores *profiles.Matrix
	// stated says that the table gives the number of voters. If not, it grows to fit each pair.
	stated bool
}

func newMatrix(r *Reader) (layout, error) {
	m := &matrix{Reader: r, scores: &profiles.Matrix{Rows: make([][]exact.Number, len(r.columns))}}
	if _, err := r.declare(); err != nil {
		return m, err
	}
	labels := r.plan.Labels[0]
	corner := cornerVoters().FindStringSubmatch(r.plan.Headings[labels])
	m.stated = corner != nil
	if !m.stated {
		return m, nil
	}
	var err error
	if m.scores.Weight, err = r.parseWeight([]byte(corner[1])); err != nil {
		return m, r.fail(labels, "%v", err)
	}
	return m, nil
}

func (m *matrix) row() error {
	labels, rows, options := m.plan.Labels[0], m.scores.Rows, m.file.Names.Options
	found, err := m.file.Names.Find([]byte(cell.Text(m.cells[labels])))
	x := found.Option
	switch {
	case err != nil:
		return m.fail(labels, "%v", err)
	case rows[x] != nil:
		return m.fail(labels, "the table already has a row for %s", scan.Quote(options[x].ID))
	}
	rows[x] = make([]exact.Number, len(rows))
	for y, column := range m.columns {
		text := scan.TrimBytes(m.cells[column])
		if x != y {
			if len(text) == 0 {
				return m.fail(column, "the score of %s over %s is missing; write 0 if nobody prefers it", scan.Quote(options[x].ID), scan.Quote(options[y].ID))
			}
			score, err := m.parseWeight(text)
			if err != nil {
				return m.fail(column, "%v", err)
			}
			if rows[y] != nil && !m.stated && score.Add(rows[y][x]).Cmp(m.scores.Weight) > 0 {
				m.scores.Weight = score.Add(rows[y][x])
			}
		}
		if err := scan.SetScore(m.scores, x, y, text, options); err != nil {
			return m.fail(column, "%v", err)
		}
	}
	return nil
}

func (m *matrix) end() error {
	if missing := slices.IndexFunc(m.scores.Rows, func(row []exact.Number) bool { return row == nil }); missing >= 0 {
		m.line = m.plan.HeaderLine
		return m.fail(m.columns[missing], "the table has no row for %s", scan.Quote(m.plan.Votes[missing].Option))
	}
	for x, rows := 0, m.scores.Rows; x < len(rows) && m.plan.Transpose; x++ {
		for y := range x {
			rows[x][y], rows[y][x] = rows[y][x], rows[x][y]
		}
	}
	if !m.stated {
		m.file.Warn(`the table does not say how many voted, so its largest pair was taken: %s; to say it, put "%s voters" or more in the top left cell`,
			scan.PluralOf(m.scores.Weight, "voter"), m.scores.Weight)
	}
	return m.file.CastMatrix(m.scores, m.line)
}
