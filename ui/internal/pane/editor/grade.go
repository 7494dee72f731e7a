package editor

import (
	"math"
	"math/big"
	"slices"

	"clc/engine/exact"
	"clc/profiles"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/session"
)

// grader edits a graded ballot one grade at a time. The options stay in their input order.
type grader struct {
	session       *session.Session
	profile       *profiles.Profile
	names         explain.Names
	ballot        *profiles.Ballot
	scale         *profiles.Scale
	place         Placer
	selected, top int
}

// takesGrades reports whether a ballot, which may be nil, is to be graded and not ranked.
func takesGrades(p *profiles.Profile, b *profiles.Ballot) bool {
	if b != nil && !b.Blank() {
		return b.Grades() != nil
	}
	return p.Scale != nil || p.HasGrades()
}

func (g *grader) Title() string { return "Grade the options" }

func (g *grader) options() int { return len(g.profile.Options) }

func (g *grader) View(width, height int) []string {
	t, shown := g.session.Theme, min(g.options(), max(height-2, 1))
	g.top = draw.Scroll(g.top, g.selected, shown, g.options())
	var lines []string
	for x := g.top; x < g.top+shown; x++ {
		lines = append(lines, g.row(x, width))
	}
	position := draw.Position(g.top, shown, g.options())
	scale := "The grades run from " + explain.Grade(g.scale.At(g.scale.Lowest)) + " up to " + explain.Grade(g.scale.At(g.scale.Highest)) + "."
	return append(lines, "", t.Faint.Render(draw.Left(scale, width-draw.Width(position))+position))
}

func (g *grader) row(x, width int) string {
	const mostCells = 20
	t, style := g.session.Theme, draw.Style{}
	if x == g.selected {
		style = t.Cursor
	}
	span := g.scale.Highest.Sub(g.scale.Lowest).Float64()
	cells, filled, note := int(min(math.Ceil(span), mostCells, float64(width/4))), 0, t.Faint.Render("no grade")
	if grade, isGiven := g.ballot.GradeOf(x); isGiven {
		note = t.Bold.Render(explain.Grade(grade))
		if span > 0 {
			filled = int(math.Round(grade.Value.Sub(g.scale.Lowest).Float64() / span * float64(cells)))
		}
	} else if slices.Contains(g.ballot.NoOpinion, x) {
		note = t.Faint.Render("no opinion")
	}
	bar := t.Option(x).Render(draw.Repeat("█", filled)) + t.Faint.Render(draw.Repeat("·", cells-filled))
	return draw.Cut(t.Pointer(x == g.selected)+style.Render(draw.Left(g.names.Label(x), min(width/3, 30)))+"  "+bar+"  "+note, width)
}

func (g *grader) Actions() []keys.Action {
	actions := []keys.Action{
		keys.OnEach("right left + = - _ l h", "←→", "grade", "give the option the next lower or higher grade (also + and -)", func(key string) {
			g.nudge(key == "right" || key == "+" || key == "=" || key == "l")
		}),
		keys.On("space x", "no grade", "leave the option without a grade", func() { g.change(g.ballot.Without(g.selected)) }),
		keys.On("?", "no opinion", "have no opinion on the option", func() {
			b := g.ballot.Without(g.selected)
			b.NoOpinion = append(b.NoOpinion, g.selected)
			g.change(b)
		}),
		keys.On("enter", "accept", "accept the ballot", func() {
			g.session.Close()
			g.place(g.profile, g.copied(), true)
		}),
	}
	actions = append(actions, keys.Rows("", func(rows int) { g.selected = keys.Within(g.selected+rows, g.options()) })...)
	return append(actions, dialog.Cancel(g.session, nil))
}

// nudge moves to the next whole grade. An option without one starts from the lowest.
func (g *grader) nudge(isUp bool) {
	value := g.scale.Lowest
	if grade, isGiven := g.ballot.GradeOf(g.selected); isGiven && isUp {
		value = floor(grade.Value).Add(exact.Int(1))
	} else if isGiven {
		value = floor(grade.Value.Neg()).Neg().Sub(exact.Int(1))
	}
	if g.profile.Scale == nil && value.Cmp(g.scale.Highest) > 0 {
		// An election that declares no scale has no highest grade.
		g.scale = &profiles.Scale{Lowest: g.scale.Lowest, Highest: value}
	}
	g.change(g.ballot.WithGrade(g.selected, g.scale.At(value)))
}

func floor(n exact.Number) exact.Number {
	fraction := n.Rat()
	return exact.FromRat(new(big.Rat).SetInt(new(big.Int).Div(fraction.Num(), fraction.Denom())))
}

func (g *grader) change(b *profiles.Ballot) {
	g.ballot = b
	preview(g.session, g.place(g.profile, g.copied(), false))
}

// copied is for a [Placer], which may write into the ballot.
func (g *grader) copied() *profiles.Ballot { return new(*g.ballot) }

func (g *grader) Click(_, y int) { g.selected = keys.Within(g.top+y, g.options()) }
