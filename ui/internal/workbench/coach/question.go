package coach

import (
	"slices"
	"strconv"
	"unicode"

	tea "github.com/charmbracelet/bubbletea"

	"clc/profiles"
	"clc/profiles/formats"
	"clc/ui/internal/draw"
	"clc/ui/internal/keys"
	"clc/ui/internal/lessons"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/editor"
	"clc/ui/internal/pane/session"
	"clc/ui/internal/words"
)

// question takes an answer. It wraps an ordinary dialog, which it keeps from
// being cancelled: until there is an answer, no key may reach the workbench.
type question struct {
	session.Dialog
	coach *Coach
}

// Asking reports whether the step on screen awaits an answer.
func (c *Coach) Asking() bool { return c.Active() && c.step().Question != nil && c.answer == "" }

// QuestionOpen reports whether the open dialog is the question. Another may
// take its place, since the question comes back by itself.
func (c *Coach) QuestionOpen() bool { return c.Asking() && c.bench.Session.Dialog() == c.question }

func (c *Coach) ask() {
	s, p := c.bench.Session, c.step().Question
	switch p.Form {
	case lessons.Chosen:
		menu := dialog.Menu{Heading: p.Heading}
		for k, choice := range p.Choices {
			menu.Items = append(menu.Items, dialog.Item{Key: strconv.Itoa(k + 1), Label: choice, Choose: func() { c.takeOrRefuse(choice) }})
		}
		dialog.Offer(s, menu)
	case lessons.Typed:
		dialog.Ask(s, dialog.Prompt{Heading: p.Heading, Hint: p.Advice, Accept: c.take})
	case lessons.Arranged:
		editor.ArrangeFor(s, c.step().Election, p.Heading, nil, func(p *profiles.Profile, b *profiles.Ballot, done bool) *profiles.Profile {
			if done {
				c.takeOrRefuse(formats.FormatBallot(b, p.Options))
			}
			return nil
		})
	}
	c.question = &question{s.Dialog(), c}
	s.Open(c.question)
}

// take grades an answer, unless it is not one of the kind that was asked for.
func (c *Coach) take(given string) error {
	answer, right, err := c.step().Question.Grade(given)
	if err != nil {
		return err
	}
	c.answer, c.right, c.hints = answer, right, 0
	c.note()
	return nil
}

func (c *Coach) takeOrRefuse(given string) {
	if err := c.take(given); err != nil {
		c.bench.Session.Refuse(words.Sentence(err))
		c.Sync()
	}
}

// View leaves some lines for the ballots.
func (q *question) View(width, height int) []string {
	const forBallots, least = 5, 4
	return q.Dialog.View(width, min(height, max(height-forBallots, least)))
}

func (q *question) Actions() []keys.Action {
	c := q.coach
	// An order has no approval cutoff, and no place for "no opinion".
	own := slices.DeleteFunc(q.Dialog.Actions(), func(action keys.Action) bool {
		return slices.ContainsFunc(action.Keys, func(key string) bool { return slices.Contains([]string{"esc", "/", "?", "pgup"}, key) })
	})
	stepKeys := slices.DeleteFunc(c.stepKeys(), func(action keys.Action) bool { return action.Keys[0] == "H" && !c.hasHint() })
	scroll := keys.OnEach("pgup pgdown", "pgup/pgdn", "ballots", "", func(key string) { c.scrollBallots(keys.Direction(key == "pgdown")) })
	others := slices.Concat(stepKeys, c.OtherKeys, []keys.Action{keys.On("q", "quit", "", c.bench.Quit)})
	if q.Field() != nil {
		// Someone who types a word in place of a number must not quit by it.
		others = slices.DeleteFunc(others, func(action keys.Action) bool { return unicode.IsLower(rune(action.Keys[0][0])) })
	}
	return slices.Concat(own, []keys.Action{scroll, keys.On("esc", "", "", c.Offer)}, others)
}

// hasHint reports whether H has anything to say now. A step with a task keeps its hint for the task.
func (c *Coach) hasHint() bool {
	step := c.step()
	if c.Asking() {
		return len(step.Checks) == 0 && step.Hint.Words != ""
	}
	return !c.finished()
}

func (c *Coach) scrollBallots(direction int) {
	const rows = 3
	view := c.bench.Viewpoint()
	view.Row.Index = keys.Within(view.Row.Index+rows*direction, len(c.doc.Profile().Ballots))
	c.bench.Look(view)
}

// Type implements [dialog.Typist].
func (q *question) Type(key tea.KeyMsg) {
	if typist, ok := q.Dialog.(dialog.Typist); ok {
		typist.Type(key)
	}
}

// Field implements [dialog.Typist].
func (q *question) Field() *dialog.Field {
	if typist, ok := q.Dialog.(dialog.Typist); ok {
		return typist.Field()
	}
	return nil
}

// Click implements [dialog.Clicker].
func (q *question) Click(x, y int) {
	if clicker, ok := q.Dialog.(dialog.Clicker); ok {
		clicker.Click(x, y)
	}
}

// Covers implements [workbench.Covering].
func (c *Coach) Covers() bool { return c.Asking() }

// Cover implements [workbench.Covering]: until a question is answered, only
// the ballots are drawn, and the one pane that the lesson allows.
func (c *Coach) Cover(width, height int) []string {
	const leastHeight = 3
	if height < leastHeight {
		return nil
	}
	besideBallots := func(left int, other func(width int) []string) []string {
		return draw.Beside(c.bench.PaneView(pane.OnBallots, left, height), left, other(width-left))
	}
	step, t := c.step(), c.bench.Session.Theme
	see := pane.Focus(slices.Index(lessons.Panes, step.Question.See))
	resultHeight := len(step.Election.Options) + 2
	switch {
	case see == pane.OnResult && height >= resultHeight+len(step.Election.Ballots)+2:
		return append(c.bench.PaneView(pane.OnBallots, width, height-resultHeight), c.bench.PaneView(see, width, resultHeight)...)
	case see == pane.OnResult, see == pane.OnStage:
		return besideBallots(min(max(width/3, 20), 44), func(width int) []string { return c.bench.PaneView(see, width, height) })
	}
	return besideBallots(width*3/5, func(width int) []string {
		inner, _ := draw.Inside(width, height)
		return draw.Box{Title: "Result"}.Render(t, t.Faint.Paragraph("Hidden until you answer.", inner), width, height)
	})
}
