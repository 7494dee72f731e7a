// Package stages is the pane that shows one of the method's eight stages and
// explains the number under its cursor.
package stages

import (
	"slices"

	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/keys"
	"clc/ui/internal/majority"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/session"
)

// Pane shows a stage.
type Pane struct {
	// Index is the stage, from 0.
	Index int
	// Flipped shows the stage's input where only one figure fits.
	Flipped bool

	session *session.Session
	views   [2]draw.Viewport
	memo    memo
	// targets are the figures of the last frame, for the mouse.
	targets []target
	// graph is the majority graph of the last frame, if it had one.
	graph *majority.Graph
}

type target struct {
	draw.Picture
	left, top int
}

// New returns the pane, on the first stage.
func New(s *session.Session) *Pane { return &Pane{session: s} }

// Show goes to a stage.
func (p *Pane) Show(index int) {
	index = keys.Within(index, Count)
	if index != p.Index {
		p.Index, p.Flipped = index, false
	}
}

// Actions returns the keys that apply while the pane has the focus.
func (p *Pane) Actions() []keys.Action {
	columns := keys.Columns("", func(by int) { p.move(0, by) })
	rows := keys.Rows("cell", p.Scroll)
	rows[0].Shown = "←↑↓→"
	return append(rows, columns, keys.On("enter", "more", "read all about the cell and the stage", p.tellMore).Called("explain"))
}

// Flip returns the key that turns between a stage's input and its output.
func (p *Pane) Flip() keys.Action {
	return keys.On("t", "", "turn between the stage's input and output, where only one fits", func() {
		// It turns all the same, for a class that follows in smaller windows.
		p.Flipped = !p.Flipped
		if len(p.targets) == 2 {
			p.session.Say("The input and the output are both on screen already.")
		}
	}).Unless(func() string {
		if p.Index == 0 {
			return "The input of this stage is the ballots."
		}
		return ""
	}).Called("turn")
}

// Slide returns the keys that move the threshold of the majority graph beside stages 1 and 2.
func (p *Pane) Slide() keys.Action {
	return keys.OnEach("( )", "( )", "", "hide or show the weakest wins in the majority graph", func(key string) {
		p.session.Threshold = p.graph.Slide(p.session.Threshold, keys.Direction(key == ")"))
	}).Unless(func() string {
		if p.graph == nil {
			return "The majority graph is beside stages 1 and 2 in a large window. To see it here, type :graph."
		}
		return ""
	})
}

// scene returns what the stage is built from, unless there is no pair to show.
func (p *Pane) scene() (scene, bool) {
	sess := p.session
	count, _ := sess.Count()
	if count == nil || count.Result.Size() < 2 {
		return scene{}, false
	}
	x, y := sess.Cursor(count)
	s := newScene(explain.Explainer{Counted: count, Notation: sess.Notation}, all[p.Index].reach, x, y)
	s.theme, s.baseline, s.memo = sess.Theme, sess.Compare(count), &p.memo
	if p.memo.result != count.Result || p.memo.x != s.x || p.memo.y != s.y {
		p.memo = memo{result: count.Result, x: s.x, y: s.y}
	}
	return s, true
}

// Scroll moves the cursor by that many rows.
func (p *Pane) Scroll(rows int) { p.move(rows, 0) }

func (p *Pane) move(rows, columns int) {
	s, ok := p.scene()
	if !ok {
		return
	}
	n, oldRow, oldColumn := len(s.axis), s.place(s.x), s.place(s.y)
	row, column := keys.Within(oldRow+rows, n), keys.Within(oldColumn+columns, n)
	switch reach := all[p.Index].reach; {
	case reach == upperPair && rows != 0:
		// The cursor slides along the diagonal.
		row = min(row, n-2)
		column = max(column, row+1)
	case reach == upperPair:
		column = max(column, 1)
		row = min(row, column-1)
	case reach == oneOption:
		column = -1
	case row == column && rows != 0:
		row = keys.Within(row+keys.Direction(rows > 0), n)
		if row == column {
			column = oldRow
		}
	case row == column:
		column = keys.Within(column+columns, n)
		if row == column {
			row = oldColumn
		}
	}
	p.point(s, row, column)
}

// point puts the cursor on a cell, or on a row if column is -1.
func (p *Pane) point(s scene, row, column int) {
	sess := p.session
	if column < 0 || all[p.Index].reach == oneOption {
		sess.PointAt(s.axis[row])
	} else if row != column {
		sess.X, sess.Y = s.axis[row], s.axis[column]
	}
}

// Click puts the cursor on the cell at a place in the pane.
func (p *Pane) Click(x, y int) {
	s, ok := p.scene()
	for k := len(p.targets) - 1; ok && k >= 0; k-- {
		if target := p.targets[k]; x >= target.left && y >= target.top {
			if row, column, hit := target.Hit(x-target.left, y-target.top); hit && max(row, column) < len(s.axis) {
				p.point(s, row, column)
			}
			return
		}
	}
}

func (p *Pane) tellMore() {
	s, ok := p.scene()
	if !ok {
		return
	}
	stage, c := p.stage(), all[p.Index].build(s)
	title := stage.Title()
	if p.session.Stale() {
		title += " (out of date)"
	}
	dialog.Show(p.session, title, func(width int) []string {
		return slices.Concat(draw.Wrap(stage.About, width), []string{"", s.theme.Faint.Render("  " + stage.Formula), ""},
			s.summary(c, explain.FirstInFull, width), []string{""}, s.details(c, draw.Style{}, width))
	})
}
