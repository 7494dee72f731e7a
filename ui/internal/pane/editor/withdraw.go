package editor

import (
	"slices"

	"clc/profiles"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/session"
	"clc/ui/internal/words"
)

func withdrawOption(s *session.Session, x int) {
	p := s.Profile()
	if p.Options[x].ID == p.Decision.Threshold {
		s.Refuse(s.Names().Name(x) + " is the threshold, and cannot be withdrawn. Press Q to remove the threshold first.")
		return
	}
	withdraw := p.Withdraw
	if p.Plane() != nil {
		// A plane's ballots follow from its points, so none were cast for the option.
		withdraw = p.WithdrawOption
	}
	s.Say(s.Names().Name(x) + " is withdrawn. Press u to undo.")
	s.Change("withdraw an option", withdraw(x))
}

// offerWithdrawn lets a withdrawn option stand again.
func offerWithdrawn(s *session.Session) {
	p, menu := s.Profile(), dialog.Menu{Heading: "Which option stands again?"}
	for k, back := range p.Withdrawn {
		menu.Items = append(menu.Items, dialog.Item{Label: words.Clean(back.Name()), Choose: func() {
			s.Change("let an option stand again", withdrawAll(p.AsCast(), slices.Delete(slices.Clone(p.Withdrawn), k, k+1)))
		}})
	}
	dialog.Offer(s, menu)
}

// Standing returns an edit of the election as it was cast, with its withdrawals made again.
func Standing(s *session.Session, edited *profiles.Profile) *profiles.Profile {
	if edited == nil {
		return nil
	}
	return withdrawAll(edited, s.Profile().Withdrawn)
}

// withdrawAll withdraws those of the options that stand in p.
func withdrawAll(p *profiles.Profile, options []profiles.Option) *profiles.Profile {
	for _, option := range options {
		if x := slices.Index(p.Options, option); x >= 0 {
			p = p.Withdraw(x)
		}
	}
	return p
}
