package pane

import (
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane/dialog"
)

// TablePane is a [Pane] for an experiment whose result R is shown as a table,
// and follows the ballots. S is the settings that the result depends on.
type TablePane[S comparable, R any] struct {
	Task[S, R]
	// Rate is the rate to show, in a table that has the choice.
	Rate Rate

	Title func() string
	Draw  func(result *R, width int) Table

	List
	// drawn is what the list's table was drawn from. A long table is too slow to draw for every frame.
	drawn tableSource[R]
}

type tableSource[R any] struct {
	result   *R
	rate     Rate
	width    int
	ascii    bool
	notation explain.Notation
}

type tableState[S comparable, R any] struct {
	task  TaskState[S, R]
	rate  Rate
	row   int
	rowID string
}

// Open implements [Pane].
func (p *TablePane[S, R]) Open(string) error {
	p.Row, p.ID = 0, ""
	return nil
}

// Close implements [Pane].
func (p *TablePane[S, R]) Close() {
	p.Task.Close()
	p.List, p.drawn = List{}, tableSource[R]{}
}

// View implements [Pane].
func (p *TablePane[S, R]) View(box *draw.Box, width, height int) []string {
	box.Title = p.Title()
	if p.job.Value == nil {
		p.Table, p.drawn = Table{}, tableSource[R]{}
		return p.Placeholder(width)
	}
	source := tableSource[R]{p.job.Value, p.Rate, width, p.Env.Theme.ASCII, p.Env.Notation}
	if source != p.drawn {
		p.Table, p.drawn = p.Draw(source.result, width-2), source
	}
	lines := p.List.View(p.Env.Theme, box, width, height)
	// The count of hidden rows matters more than the end of the title.
	box.Title = draw.Cut(box.Title, width-draw.Width(box.Aside)-2)
	if status := p.job.Status(p.Env, p.key()); status != "" {
		box.Foot = status
	}
	return lines
}

// Keys implements [Pane].
func (p *TablePane[S, R]) Keys() Keys {
	return Keys{Focused: append(p.RowKeys(), keys.On("enter", "more", "", p.ShowWords))}
}

// ShowWords opens a page with all that the table says of the selected row.
func (p *TablePane[S, R]) ShowWords() {
	title, list := p.Title(), p.List
	if !p.job.Has(p.key()) {
		title += " (out of date)"
	}
	dialog.Show(p.Env.Session, title, func(width int) []string { return list.Words(p.Env.Theme, width) })
}

// State implements [Pane].
func (p *TablePane[S, R]) State() State {
	return tableState[S, R]{p.Share(), p.Rate, p.Row, p.ID}
}

// Adopt implements [Pane].
func (p *TablePane[S, R]) Adopt(state State) {
	s := state.(tableState[S, R])
	p.Rate, p.Row, p.ID = s.rate, s.row, s.rowID
	p.Take(s.task)
}
