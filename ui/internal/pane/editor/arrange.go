package editor

import (
	"cmp"
	"strconv"

	"clc/engine/exact"
	"clc/profiles"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/session"
)

// arranger edits a ballot as a list.
type arranger struct {
	arrangement
	session       *session.Session
	heading       string
	profile       *profiles.Profile
	names         explain.Names
	place         Placer
	selected, top int
}

// Arrange opens a dialog for arranging or grading a ballot of p, starting from b, which may be nil.
func Arrange(s *session.Session, p *profiles.Profile, heading string, b *profiles.Ballot, place Placer) {
	if takesGrades(p, b) {
		b = new(*cmp.Or(b, &profiles.Ballot{Weight: exact.Int(1)}))
		b.HasCutoff = false
		s.Open(&grader{session: s, profile: p, names: explain.NewNames(p.Options), ballot: b, scale: p.GradeScale(), place: place})
		return
	}
	ArrangeFor(s, p, heading, b, place)
}

// ArrangeFor is [Arrange] for a ranking, even where ballots are graded.
func ArrangeFor(s *session.Session, p *profiles.Profile, heading string, b *profiles.Ballot, place Placer) {
	if b == nil {
		b = &profiles.Ballot{Weight: exact.Int(1)}
	}
	s.Open(&arranger{
		arrangement: newArrangement(b, len(p.Options)),
		session:     s, heading: heading, profile: p, names: explain.NewNames(p.Options), place: place,
	})
}

func (a *arranger) Title() string { return a.heading }

func (a *arranger) View(width, height int) []string {
	t := a.session.Theme
	shown := min(len(a.entries), max(height-2, 1))
	a.top = draw.Scroll(a.top, a.selected, shown, len(a.entries))
	var lines []string
	for k := a.top; k < a.top+shown; k++ {
		lines = append(lines, a.row(k, width))
	}
	summary := t.Bold.Render(a.names.Ballot(a.ballot(), max(width-20, width/2)))
	if a.listed == 0 {
		summary = t.Faint.Render("Press space on your first choice, then on the next.")
	}
	position := draw.Position(a.top, shown, len(a.entries))
	return append(lines, "", draw.Left(summary, width-draw.Width(position))+t.Faint.Render(position))
}

func (a *arranger) row(k, width int) string {
	t, e := a.session.Theme, a.entries[k]
	rank, note, style := strconv.Itoa(k+1), "", draw.Style{}
	switch {
	case k >= a.listed && e.noOpinion:
		rank, note, style = "?", "no opinion", t.Faint
	case k >= a.listed:
		rank, note, style = "·", "not on the ballot", t.Faint
	case k < a.cutoff:
		note = t.Good.Render("✓ approved")
	case a.cutoff >= 0:
		note = "not approved"
	}
	if e.tied {
		rank = "="
	}
	if k == a.selected {
		style = t.Cursor
	}
	labelWidth := min(width-28, 40)
	if labelWidth < 16 {
		labelWidth, note = width-9, ""
	}
	label := draw.Left(a.names.Label(e.option), labelWidth)
	return t.Pointer(k == a.selected) + t.Bold.Render(draw.Right(rank, 3)) + "  " + style.Render(label) + "  " + t.Faint.Render(note)
}

func (a *arranger) Actions() []keys.Action {
	changing := func(change func(k int) int) func() {
		return func() {
			a.selected = change(a.selected)
			preview(a.session, a.place(a.profile, a.ballot(), false))
		}
	}
	actions := []keys.Action{
		keys.On("space x", "rank/drop", "put the option on the ballot, or drop it", changing(func(k int) int {
			if k < a.listed {
				return a.toggle(k)
			}
			a.toggle(k)
			// Staying among the unlisted lets one press after another rank them.
			return keys.Within(max(k, a.listed), len(a.entries))
		})),
		keys.OnEach("K J shift+up shift+down", "K/J", "move", "move the option up or down (also shift+↑↓)", func(key string) {
			changing(func(k int) int { return a.move(k, keys.Direction(key == "J" || key == "shift+down")) })()
		}),
		keys.On("=", "tie", "tie the option with the one above, or untie it", changing(a.tie)),
		keys.On("/", "cutoff", "approve down to this option, or remove the cutoff", changing(func(k int) int { a.cut(k); return k })),
		keys.On("enter", "accept", "accept the ballot", func() {
			a.session.Close()
			a.place(a.profile, a.ballot(), true)
		}),
		keys.On("?", "no opinion", "have no opinion on the option", changing(a.withhold)),
	}
	actions = append(actions, keys.Rows("", func(rows int) { a.selected = keys.Within(a.selected+rows, len(a.entries)) })...)
	return append(actions, dialog.Cancel(a.session, nil))
}

func (a *arranger) Click(_, y int) { a.selected = keys.Within(a.top+y, len(a.entries)) }

// DialogKeys returns the keys of the ballot dialogs, for the help.
func DialogKeys(s *session.Session) []keys.Group {
	return []keys.Group{
		{Title: "Typing a ballot", Actions: (&writer{session: s}).Actions()},
		{Title: "Arranging a ballot", Actions: (&arranger{session: s}).Actions()[:6]},
		{Title: "Grading a ballot", Actions: (&grader{session: s}).Actions()[:4]},
	}
}
