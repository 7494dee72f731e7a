package editor

import (
	"errors"
	"strconv"
	"strings"

	"clc/profiles"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/session"
	"clc/ui/internal/words"
)

func decisionMenu(s *session.Session) {
	threshold := dialog.Item{Key: "t", Label: "Threshold", Note: "an option, such as None, that others must get ahead of", Choose: func() {
		dialog.PickOption(s, "Which option is the threshold?", func(x int) { setThreshold(s, s.Profile().Options[x].ID) })
	}}
	if id := s.Profile().Decision.Threshold; id != "" {
		threshold.Label, threshold.Note, threshold.Choose = "No threshold", "it is now "+words.Clean(id), func() { setThreshold(s, "") }
	}
	dialog.Offer(s, dialog.Menu{Heading: "What is to be decided?", Items: []dialog.Item{
		{Key: "s", Label: "Short list", Note: "pick the best few options", Choose: func() { askShortlist(s) }},
		threshold,
		{Key: "d", Label: "Divide", Note: "a prize, a budget or seats, by the shares", Choose: func() { askAmount(s) }},
	}})
}

func setThreshold(s *session.Session, id string) {
	s.Change("set the threshold", s.Profile().Edited(func(p *profiles.Profile) { p.Decision.Threshold = id }))
}

func askShortlist(s *session.Session) {
	prompt := dialog.Prompt{Heading: "Short list", Hint: "How many options? It takes the best, and is not proportional. Empty for none."}
	if size := s.Profile().Decision.Shortlist; size > 0 {
		prompt.Text = strconv.Itoa(size)
	}
	AskEdit(s, "set the short list", prompt, func(text string) (*profiles.Profile, error) {
		size, err := strconv.Atoi(strings.TrimSpace(text))
		if text != "" && (err != nil || size < 0 || size > len(s.Profile().Options)) {
			return nil, errors.New("type a whole number up to " + words.Grouped(len(s.Profile().Options)))
		}
		return s.Profile().Edited(func(p *profiles.Profile) { p.Decision.Shortlist = size }), nil
	})
}

func askAmount(s *session.Session) {
	prompt := dialog.Prompt{Heading: "Amount to divide", Hint: "12 is divided into ones, and 500.00 into cents. Empty for none."}
	if amount := s.Profile().Decision.Divide; amount.Units > 0 {
		prompt.Text = amount.String()
	}
	AskEdit(s, "set the amount", prompt, func(text string) (*profiles.Profile, error) {
		amount, err := profiles.ParseAmount(text)
		if text != "" && err != nil {
			return nil, err
		}
		return s.Profile().Edited(func(p *profiles.Profile) { p.Decision.Divide = amount }), nil
	})
}
