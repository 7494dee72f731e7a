// Package tree shows the order as a tree of clusters, in place of a stage.
package tree

import (
	"context"

	"clc/engine"
	"clc/engine/lab"
	"clc/engine/methods"
	"clc/ui/internal/cluster"
	"clc/ui/internal/draw"
	"clc/ui/internal/experiment"
	"clc/ui/internal/explain"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/label"
)

// Experiment is the tree.
var Experiment = experiment.Definition{
	ID: "tree", Name: "Tree", Key: "D", Help: "draw the order as a tree of clusters, cut at its gaps", Pane: newPane,
}

type treePane struct {
	pane.TablePane[struct{}, explain.Counted]
}

func newPane(env pane.Env) pane.Pane {
	p := new(treePane)
	p.Env = env
	p.Title = func() string { return "Tree: which options are close" }
	p.Run = func(ctx context.Context, _ lab.Lab, e *methods.Election, _ struct{}) (*explain.Counted, error) {
		result, err := engine.Rate(ctx, e.Scores(), e.Profile().Method)
		if err != nil {
			return nil, err
		}
		return explain.NewCounted(e.Profile(), result), nil
	}
	p.Draw = func(counted *explain.Counted, width int) pane.Table {
		return newTable(env.Theme, explain.Explainer{Counted: counted, Notation: env.Notation}, width)
	}
	return p
}

func newTable(t draw.Theme, e explain.Explainer, width int) pane.Table {
	const widestTree = 70
	write := func(text explain.Text) string { return e.Names.Write(text, explain.ByTag, t.Name) }
	tree, gaps := cluster.New(e.Result), []string{"gap"}
	table := pane.Table{Details: []string{write(e.AboutTree())}, Note: "A gap is in " + e.Notation.String() + ", and stands beside the option below it."}
	for k, b := range tree[1:] {
		gap := e.Number(b.Gap)
		if b.Gap.IsZero() {
			gap = "tie"
		}
		gaps, table.Details = append(gaps, gap), append(table.Details, write(e.Join(b.First, k+1, b.Last)))
	}
	if table.Summary = write(e.Verdict()); tree.Widest() > 0 {
		table.Summary = table.Details[tree.Widest()]
	}
	names, nameWidth := label.OptionLabels(t, e.Names, e.Result.Order(), width/3)
	gapWidth := draw.Widest(gaps) + 2
	for k, line := range tree.Lines(min(width-nameWidth-gapWidth-1, widestTree)) {
		style := draw.Style{}
		if k == 0 {
			style = t.Faint
		}
		table.Rows = append(table.Rows, draw.Left(names[k], nameWidth)+" "+line+style.Render(draw.Right(gaps[k], gapWidth)))
	}
	return table.Within(width)
}

// Keys implements [pane.Pane].
func (p *treePane) Keys() pane.Keys {
	return pane.Keys{Focused: append(p.RowKeys(),
		keys.On("enter", "its stage", "go to the gap's cell in stage 4", p.goToGap),
		keys.On("space", "more", "", p.ShowWords),
	)}
}

func (p *treePane) goToGap() {
	const marginsStage = 3
	if counted := p.Result(); counted != nil && counted.Result.Size() > 1 {
		order := counted.Result.Order()
		lower := max(keys.Within(p.Row, len(order)), 1)
		p.Env.ShowCell(pane.Cell{Stage: marginsStage, X: order[lower-1], Y: order[lower]})
	}
}
