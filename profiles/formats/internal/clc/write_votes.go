package clc

import (
	"slices"

	"clc/engine/exact"
	"clc/profiles"
)

// arrange decides where items go, given the line from 1 that each claims. The
// first item to claim an old line of that kind owns it. Owners share out those
// lines in their present order, and any other item follows the one before it.
// It returns for each item the index of the line that it owns, or -1, and of the
// line where it goes; or -1 for all, if there are no owners.
func (w *writer) arrange(kind string, claims []int) (owned, places []int) {
	var free []int
	taken := make([]bool, len(w.old))
	for _, line := range claims {
		k := line - 1
		if k < 0 || k >= len(w.old) || w.old[k].kind != kind || taken[k] {
			k = -1
		} else {
			taken[k], free = true, append(free, k)
		}
		owned = append(owned, k)
	}
	slices.Sort(free)
	owners := 0
	for _, k := range owned {
		if k >= 0 {
			owners++
		}
		if len(free) == 0 {
			places = append(places, -1)
		} else {
			places = append(places, free[max(owners-1, 0)])
		}
	}
	return owned, places
}

// put sets down each item's lines, in the places that arrange gave.
func (w *writer) put(places []int, lines [][]string) {
	for _, k := range places {
		if k >= 0 {
			w.replacing[k] = nil
		}
	}
	for item, k := range places {
		if k >= 0 {
			w.replacing[k] = append(w.replacing[k], lines[item]...)
		} else {
			w.before[len(w.old)] = append(w.before[len(w.old)], lines[item]...)
		}
	}
}

func (w *writer) placeBallots() {
	claims, lines := make([]int, len(w.p.Ballots)), make([][]string, len(w.p.Ballots))
	for k, b := range w.p.Ballots {
		claims[k] = b.Line
	}
	owned, places := w.arrange(ballotLine, claims)
	for item, b := range w.p.Ballots {
		line := formatBallotLine(b, w.name)
		if k := owned[item]; k >= 0 {
			if r := w.load(k); r.readBallot() == nil && formatBallotLine(r.Ballot.WithGrades(r.Ballot.RankGrades), w.name) == line {
				line = w.old[k].text
			} else {
				line = w.old[k].with(line)
			}
		}
		lines[item] = []string{line}
	}
	w.put(places, lines)
}

func formatBallotLine(b *profiles.Ballot, name func(option int) string) string {
	line := b.Weight.String() + ":"
	if text := formatBallot(b, name); text != "" {
		line += " " + text
	}
	if b.Muted {
		return "muted: " + line
	}
	return line
}

func (w *writer) placeMatrices() {
	claims, lines := make([]int, len(w.p.Matrices)), make([][]string, len(w.p.Matrices))
	for k, m := range w.p.Matrices {
		claims[k] = m.Line
	}
	owned, places := w.arrange("matrix", claims)
	for item, m := range w.p.Matrices {
		lines[item] = w.matrixLines(m, owned[item])
	}
	w.put(places, lines)
}

// matrixLines writes a matrix, taking over the old lines from first, unless that is -1.
func (w *writer) matrixLines(m *profiles.Matrix, first int) []string {
	lines, written := []string{matrixVoters(m)}, make([]bool, len(m.Rows))
	if first >= 0 {
		var typed profiles.Matrix
		r := w.load(first)
		r.readKey()
		if r.readMatrixVoters(&typed) == nil && matrixVoters(&typed) == lines[0] {
			lines[0] = w.old[first].text
		} else {
			lines[0] = w.old[first].with(lines[0])
		}
		lines = append(lines, w.oldRows(m, first, written)...)
	}
	for x, done := range written {
		if !done {
			lines = append(lines, "  "+matrixRow(m, x, w.p.Options))
		}
	}
	return lines
}

// oldRows keeps each row in its line. A renamed option takes a line that fell free.
func (w *writer) oldRows(m *profiles.Matrix, first int, written []bool) (lines []string) {
	end, rowOf := w.old[first].end, map[int]int{}
	for k := first + 1; k < end; k++ {
		if w.old[k].kind == rowLine {
			if x, err := w.load(k).readOption(); err == nil && !written[x] {
				rowOf[k], written[x] = x, true
			}
		}
	}
	for k := first + 1; k < end; k++ {
		x, found := rowOf[k]
		if !found && w.old[k].kind == rowLine {
			x = slices.Index(written, false)
			found = x >= 0
		}
		if found {
			written[x], lines = true, append(lines, w.rowLine(m, x, k))
		} else {
			lines = append(lines, w.replacing[k]...)
		}
		w.replacing[k] = nil
	}
	return lines
}

func (w *writer) rowLine(m *profiles.Matrix, x, k int) string {
	line := matrixRow(m, x, w.p.Options)
	typed := &profiles.Matrix{Weight: m.Weight, Rows: make([][]exact.Number, len(m.Rows))}
	if w.load(k).readMatrixRow(typed) == nil && typed.Rows[x] != nil && matrixRow(typed, x, w.p.Options) == line {
		return w.old[k].text
	}
	return w.old[k].with(line)
}
