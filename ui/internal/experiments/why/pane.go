package why

import (
	"context"
	"strings"

	"clc/engine"
	"clc/engine/lab"
	"clc/engine/methods"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane"
)

// whyPane's setting is the option, which follows the cursor.
type whyPane struct {
	pane.TablePane[int, answer]
	// cells has the cell of each row in the last frame.
	cells []pane.Cell
	// left is where the user was when they went to a stage, so that they can come back.
	left *place
}

type place struct {
	option int
	rowID  string
}

func newPane(env pane.Env) pane.Pane {
	p := new(whyPane)
	p.Env = env
	p.Title = func() string { return "Why this rank?" }
	p.Run = func(ctx context.Context, l lab.Lab, e *methods.Election, option int) (*answer, error) {
		result, err := engine.Rate(ctx, e.Scores(), e.Profile().Method)
		if err != nil {
			return nil, err
		}
		l.Budget = paneBudget
		return newAnswer(ctx, l, e.Profile(), result, option)
	}
	p.Draw = func(a *answer, width int) (table pane.Table) {
		table, p.cells = newTable(env.Theme, explain.Explainer{Counted: a.counted, Notation: env.Notation}, a, width)
		return table
	}
	return p
}

func newTable(t draw.Theme, e explain.Explainer, a *answer, width int) (table pane.Table, cells []pane.Cell) {
	write := func(text explain.Text) string { return strings.TrimSpace(e.Names.Write(text, explain.ByTag, t.Name)) }
	lines := a.lines(e)
	table = pane.Table{Summary: write(a.summary(e)), Rows: rows(t, e.Names, lines, width), Note: write(e.Legend() + " " + explain.AboutArrows)}
	for _, l := range lines {
		table.Details, table.IDs, cells = append(table.Details, write(l.detail+" "+l.background)), append(table.IDs, l.id), append(cells, l.cell)
	}
	return table, cells
}

// Open starts at the winner, unless the user is coming back from a stage or has pointed at an option.
func (p *whyPane) Open(method string) error {
	err := p.TablePane.Open(method)
	if count, _ := p.Env.Count(); p.left != nil {
		p.Env.PointAt(p.left.option)
		p.ID, p.left = p.left.rowID, nil
	} else if count != nil {
		p.Env.PointAt(count.Result.Order()[0])
	}
	return err
}

// Sync implements [pane.Pane].
func (p *whyPane) Sync() {
	p.Settings = keys.Within(p.Env.X, len(p.Env.Profile().Options))
	p.TablePane.Sync()
}

// Keys implements [pane.Pane].
func (p *whyPane) Keys() pane.Keys {
	return pane.Keys{Focused: append(p.RowKeys(),
		keys.OnEach("left right h l", "←→", "option", "explain the option before or after", func(pressed string) {
			p.turn(keys.Direction(pressed == "right" || pressed == "l"))
		}),
		keys.On("enter", "its stage", "go to the line's cell in its stage", p.goToStage),
		keys.On("space", "more", "read all about the line", p.ShowWords),
	)}
}

func (p *whyPane) turn(by int) {
	if count, _ := p.Env.Count(); count != nil {
		x, _ := p.Env.Cursor(count)
		p.Env.PointAt(count.Result.Order()[keys.Within(count.Result.Position(x)+by, count.Result.Size())])
	}
}

func (p *whyPane) goToStage() {
	if p.Result() == nil || p.Row >= min(len(p.cells), len(p.Table.IDs)) {
		return
	}
	p.left = &place{p.Settings, p.Table.IDs[p.Row]}
	p.Env.ShowCell(p.cells[p.Row])
	p.Env.Say("Press " + key + " to go back to the explanation.")
}
