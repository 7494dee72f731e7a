package compare

import (
	"context"
	"slices"
	"strings"

	"clc/engine/lab"
	"clc/engine/methods"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/words"
)

// comparePane's setting says whether to count by every method, or only by the usual ones.
type comparePane struct {
	pane.TablePane[bool, lab.Comparison]
}

func newPane(env pane.Env) pane.Pane {
	p := new(comparePane)
	p.Env = env
	p.Title = func() string { return "Compare with other methods" }
	p.Run = func(ctx context.Context, l lab.Lab, e *methods.Election, all bool) (*lab.Comparison, error) {
		if all {
			return l.CompareMethods(ctx, e, methods.For(e.Profile(), methods.Catalog()))
		}
		return l.Compare(ctx, e)
	}
	p.Draw = func(c *lab.Comparison, width int) pane.Table {
		return newTable(env.Theme, explain.NewNames(c.Profile.Options), c, width)
	}
	return p
}

// Open selects the method that is asked for, and makes sure that it is in the list.
func (p *comparePane) Open(method string) error {
	p.Row, p.ID = 0, ""
	if wanted, err := methods.Find(method); err == nil {
		p.ID = wanted.ID
		p.Settings = p.Settings || !slices.ContainsFunc(methods.For(p.Env.Profile(), methods.All()), func(m methods.Method) bool { return m.ID == wanted.ID })
	}
	return nil
}

func (p *comparePane) Keys() pane.Keys {
	other := "all methods"
	if p.Settings {
		other = "fewer methods"
	}
	return pane.Keys{
		Focused: append(p.RowKeys(), keys.On("enter", "working", "show how the selected method counted", p.showWorking).Called("working")),
		Settings: []keys.Action{
			keys.On("M", other, "count by every method, or by the usual ones again", func() { p.Settings = !p.Settings }).Called(other),
		},
	}
}

func (p *comparePane) showWorking() {
	env, c := p.Env, p.Result()
	if c == nil {
		p.ShowWords()
		return
	}
	counts := findingsFirst(c)
	count := counts[keys.Within(p.Row, len(counts))]
	if standingOf(c, count) == hasNoSay {
		p.ShowWords()
		return
	}
	work := func(ctx context.Context) (*methods.Working, error) {
		election, err := env.Election(ctx, c.Profile)
		if err != nil {
			return nil, err
		}
		return count.Method.Working(ctx, election)
	}
	dialog.Await(env.Session, count.Method.Name, work, func(working *methods.Working, err error) {
		if err != nil {
			env.Refuse(words.Sentence(err))
			return
		}
		w := workingWriter{env.Theme, explain.NewNames(c.Profile.Options), 0}
		var lines []string
		dialog.Show(env.Session, count.Method.Name+": its working", func(width int) []string {
			if width != w.width {
				w.width = width
				lines = w.page(count, working)
			}
			return lines
		})
	})
}

// page has the outcome, the steps that led to it and the rules.
func (w workingWriter) page(count lab.Count, working *methods.Working) []string {
	t, m, o := w.theme, count.Method, count.Outcome
	steps := w.steps(working)
	if _, isCLC := m.Variant(); isCLC {
		steps = draw.Wrap("The eight stages are its working. Press esc, and then 1 to 8; v changes the variant.", w.width)
	}
	remarks := draw.Style{}.Paragraph(words.Clean(strings.Join(slices.Concat(o.TieBreaks, o.Notes), " ")), w.width)
	lines := t.Bold.Paragraph(outcomeSentence(t, w.names, count), w.width)
	for _, part := range [][]string{steps, remarks, t.Faint.Paragraph(m.Rules, w.width)} {
		if len(part) > 0 {
			lines = slices.Concat(lines, []string{""}, part)
		}
	}
	return lines
}
