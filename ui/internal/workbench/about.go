package workbench

import (
	"slices"
	"strings"

	"clc/profiles"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/words"
)

func (m *Model) showAbout() {
	s := m.Session
	p, origin := s.Profile(), s.Doc.Origin
	facts := words.Count(len(p.Options), "option") + ", " + words.Amount(p.Cast(), "vote") + " cast"
	if len(p.Ballots) > 0 {
		facts += ", " + words.Count(len(p.Ballots), "ballot line")
	}
	if !p.Electorate.IsZero() {
		facts += ", in an electorate of " + words.Weight(p.Electorate)
	}
	reading := "rankings"
	if p.Approval {
		reading = "approvals"
	}
	paragraphs := []string{origin.About, facts + ".",
		"Variant: " + p.Method.Variant.String() + " (v). Unlisted options: " + p.Unlisted.String() + " (U). Ballots are read as " + reading +
			" (r). Ranks come from " + p.Method.RankFrom.String() + " (R)."}
	paragraphs = slices.Insert(paragraphs, 0, explain.Withdrawals(p))
	if count := s.Settled(); count != nil && p.Decision != (profiles.Decision{}) {
		verdict, details := count.Decision(count.Decide())
		for _, detail := range details {
			verdict += " " + detail
		}
		paragraphs = slices.Insert(paragraphs, 0, count.Names.Write(verdict, explain.ByName, nil))
	}
	if origin.Path != "" {
		paragraphs = append(paragraphs, "File: "+origin.Path)
	}
	for _, a := range origin.Told {
		paragraphs = slices.Concat(paragraphs, []string{a.Heading()}, a.Sentences())
	}
	for _, warning := range origin.Warnings {
		paragraphs = append(paragraphs, "Warning: "+warning)
	}
	paragraphs = slices.DeleteFunc(paragraphs, func(text string) bool { return text == "" })
	for k, text := range paragraphs {
		paragraphs[k] = words.Clean(text)
	}
	names := s.Names()
	dialog.Show(s, m.title(), func(width int) []string {
		lines := append(draw.Wrap(strings.Join(paragraphs, "\n\n"), width), "")
		tagWidth := draw.Widest(names.Tags) + 2
		for k, name := range names.Full {
			if name != "" {
				lines = append(lines, draw.Left(s.Theme.Name(k, names.Tags[k]), tagWidth)+name)
			}
		}
		return lines
	})
}
