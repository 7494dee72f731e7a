package stages

import (
	"slices"
	"strconv"
	"strings"

	"clc/profiles/formats"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/words"
)

const purposeKey = "!"

// Purpose returns the key that says what the stage is for.
func (p *Pane) Purpose() keys.Action {
	return keys.On(purposeKey, "", "say what the stage is for, and show what goes wrong without it", p.tellPurpose).Called("why this stage")
}

func (p *Pane) tellPurpose() {
	s, t, purpose := p.session, p.session.Theme, explain.Purposes[p.Index]
	count, _ := s.Count()
	heading, ballots, without := "Without it, in this election", "", explain.Text("")
	if count != nil && count.Result.Size() > 1 {
		without = purpose.Without(explain.Explainer{Counted: count, Notation: s.Notation})
	}
	paint := t.Name
	if without == "" {
		var err error
		if count, err = p.countExample(purpose.Example); err != nil {
			s.Refuse(words.Sentence(err))
			return
		}
		heading, ballots, without = "This election does not show what goes wrong without it, but this one does", purpose.Example, purpose.Without(explain.Explainer{Counted: count})
		// The colours belong to the user's own options.
		paint = nil
	}
	dialog.Show(s, "What stage "+strconv.Itoa(p.Index+1)+", "+p.stage().Name+", is for", func(width int) []string {
		lines := slices.Concat(draw.Wrap(purpose.Text, width), []string{""}, t.Bold.Paragraph(heading+":", width))
		for ballot := range strings.Lines(ballots) {
			lines = append(lines, "    "+strings.TrimSpace(ballot))
		}
		return append(lines, draw.Wrap(count.Names.Write(without, explain.ByName, paint), width)...)
	})
}

func (p *Pane) countExample(text string) (*explain.Counted, error) {
	ctx := p.session.Jobs.Context()
	example, _, err := formats.Read(ctx, "example.clc", strings.NewReader(text), formats.Options{})
	if err != nil {
		return nil, err
	}
	result, err := example.Rate(ctx)
	if err != nil {
		return nil, err
	}
	return explain.NewCounted(example, result), nil
}
