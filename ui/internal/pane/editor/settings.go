package editor

import (
	"clc/engine"
	"clc/engine/exact"
	"clc/profiles"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/session"
	"clc/ui/internal/words"
)

var variantNotices = map[engine.Variant]string{
	engine.Main:     "Variant main: a path is as strong as its weakest link.",
	engine.Dual:     "Variant dual: a score falls to the least strongest link of any path.",
	engine.Balanced: "Variant balanced: only the margin that main and dual agree on is kept.",
	engine.Margin:   "Variant margin: silence on a pair counts as a tie.",
}

// Settings returns the keys that change the election as a whole.
func Settings(s *session.Session) []keys.Action {
	// A switch changes one setting and says what it now means.
	switching := func(key, short, help, label string, flip func(*profiles.Profile) string) keys.Action {
		return keys.On(key, short, help, func() {
			s.Change(label, s.Profile().Edited(func(p *profiles.Profile) { s.Say(flip(p)) }))
		})
	}
	return []keys.Action{
		switching("v", "variant", "change the variant: main, dual, balanced, margin", "change the variant", nextVariant).Called("variant"),
		switching("U", "", "count unlisted options as below the rest, or as unknown", "change the unlisted rule", flipUnlisted).Called("unlisted"),
		switching("r", "", "read the ballots as rankings or as approvals", "change the approval reading", flipApproval).Called("approval"),
		switching("R", "", "make ranks from wins or from losses", "change the rank formula", flipRankFormula).Called("rank formula"),
		keys.On("o", "options", "add, rename, withdraw or clone an option", func() { optionsMenu(s) }).Called("options"),
		keys.On("Q", "", "set the question: a short list, a threshold or an amount to divide", func() { decisionMenu(s) }).Called("decide"),
		keys.On("T", "", "set the title", func() { askTitle(s) }).Called("title"),
		keys.On("V", "", "set the electorate, to count abstainers", func() { askElectorate(s) }).Called("electorate"),
	}
}

func nextVariant(p *profiles.Profile) string {
	variants := engine.Variants()
	p.Method.Variant = variants[(int(p.Method.Variant)+1)%len(variants)]
	return variantNotices[p.Method.Variant]
}

func flipUnlisted(p *profiles.Profile) string {
	if p.Unlisted == profiles.UnlistedBelow {
		p.Unlisted = profiles.UnlistedUnknown
		return "A ballot now says nothing of the options that it leaves out."
	}
	p.Unlisted = profiles.UnlistedBelow
	return "A ballot now puts the options that it leaves out below the rest."
}

func flipApproval(p *profiles.Profile) string {
	p.Approval = !p.Approval
	if p.Approval {
		return "Ballots are read as approvals: the options before the /, tied."
	}
	return "Ballots are read as rankings."
}

func flipRankFormula(p *profiles.Profile) string {
	if p.Method.RankFrom == engine.FromWins {
		p.Method.RankFrom = engine.FromLosses
		return "Ranks are made from losses: 1 plus the projected scores against."
	}
	p.Method.RankFrom = engine.FromWins
	return "Ranks are made from wins: N less the projected scores for."
}

func askTitle(s *session.Session) {
	AskEdit(s, "set the title", dialog.Prompt{Heading: "Title", Text: s.Profile().Title},
		func(title string) (*profiles.Profile, error) {
			return s.Profile().Edited(func(p *profiles.Profile) { p.Title = title }), nil
		})
}

func askElectorate(s *session.Session) {
	cast := s.Profile().Cast()
	prompt := dialog.Prompt{
		Heading: "Electorate",
		Hint:    "All who could vote. Leave it empty for those who did: " + words.Weight(cast) + ".",
	}
	if electorate := s.Profile().Electorate; !electorate.IsZero() {
		prompt.Text = electorate.String()
	}
	AskEdit(s, "set the electorate", prompt, func(text string) (*profiles.Profile, error) {
		var electorate exact.Number
		if text != "" {
			var err error
			electorate, err = exact.Parse(text)
			if err != nil {
				return nil, err
			}
			if electorate.Cmp(cast) < 0 {
				return nil, &profiles.ElectorateError{Electorate: electorate, Cast: cast}
			}
		}
		return s.Profile().Edited(func(p *profiles.Profile) { p.Electorate = electorate }), nil
	})
}
