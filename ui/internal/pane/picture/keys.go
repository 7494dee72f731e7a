package picture

import (
	"strings"

	"clc/ui/internal/keys"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/dialog"
)

// Settings is what the user has chosen to see.
type Settings struct {
	Subject
	// Against is the ID of the compared method.
	Against string
}

// For returns the settings as they apply to an election with that many options.
func (s Settings) For(options int) Settings {
	s.OneRate = s.OneRate && s.Option < options
	return s
}

// Keys returns the keys that change the settings. The menu of subjects ends with more, and chosen runs after any other choice in it.
func (s *Settings) Keys(env pane.Env, chosen func(), more ...dialog.Item) []keys.Action {
	offerSubjects := func() {
		choose := func(oneRate bool, x int) func() {
			return func() {
				s.OneRate, s.Option = oneRate, x
				chosen()
			}
		}
		items := []dialog.Item{{Label: "The winner", Note: "as strong as its lead", Choose: choose(false, 0)}}
		for x, tag := range env.Names().Tags {
			items = append(items, dialog.Item{Label: "The rate of " + tag, Note: "with contours", Choose: choose(true, x)})
		}
		dialog.Offer(env.Session, dialog.Menu{Heading: "What the colour shows", Items: append(items, more...), Searching: true})
	}
	return []keys.Action{
		keys.On("M", "method", "choose the other method", func() {
			pane.OfferMethods(env, "Show beside CLC", s.Against, func(id string) { s.Against = id })
		}).Called("other method"),
		keys.On("v", "view", "show the winner, or one option's rate with contours", offerSubjects).Called("view"),
		pane.RateKey(&s.Rate).Unless(func() string {
			if s.OneRate {
				return ""
			}
			return "Press v first, and choose an option's rate."
		}),
	}
}

// MoveKeys returns the keys that move something while the pane has the focus,
// and those that do so from any pane. move is given -1, 0 or 1 for each direction.
func MoveKeys(env pane.Env, what string, move func(right, up int)) (focused, anywhere keys.Action) {
	run := func(key string) {
		among := func(names string) int {
			if strings.Contains(" "+names+" ", " "+key+" ") {
				return 1
			}
			return 0
		}
		move(among("right l .")-among("left h ,"), among("up k ;")-among("down j '"))
	}
	focused = keys.OnEach("left right up down h l k j", "←→↑↓", "move", "move "+what+" (also h, l, k, j)", run)
	anywhere = keys.OnEach(", . ; '", ", . ; '", "", "move it left, right, up or down from any pane; 1-8 show a stage as it moves", run)
	if env.Hidden() {
		anywhere.Short = "move"
	}
	return focused, anywhere
}
