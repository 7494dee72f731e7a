package screens

import (
	"strconv"

	"clc/engine/methods"
	"clc/profiles"
	"clc/profiles/examples"
	"clc/ui/internal/classroom/game"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/words"
)

// gameExamples are made for the game, each with a method under which its tactic pays.
var gameExamples = []struct{ name, method string }{{"game-compromise", "plurality"}, {"game-burial", "borda"}}

// openGame shows the game's rounds, or starts one.
func (t *Teacher) openGame() {
	if t.news.Game == nil {
		t.askGameElection()
		return
	}
	t.showRounds()
}

func (t *Teacher) askGameElection() {
	s := t.bench.Session
	if isOpen(t.news.Poll) {
		s.Refuse("A poll is open. Close it before you start a game.")
		return
	}
	use := func(election *profiles.Profile, method string) func() {
		return func() {
			if _, err := game.Blocs(election); t.report(err) {
				t.askMethod(1, method, func(method methods.Method) { t.askFill(election, method) })
			}
		}
	}
	var items []dialog.Item
	for k, made := range gameExamples {
		example, _ := examples.Find(made.name)
		// The menu may be on the wall, so it does not say which tactic pays.
		election := example.Profile()
		items = append(items, dialog.Item{Key: strconv.Itoa(k + 1), Label: example.Title, Note: example.Name, Choose: use(election, made.method)})
	}
	own := s.Profile()
	items = append(items, dialog.Item{Key: "e", Label: "The election in your workbench", Note: words.Clean(own.Title), Choose: use(own, "plurality")})
	dialog.Offer(s, dialog.Menu{Heading: "Deal the students' true preferences from", Items: items})
}

func (t *Teacher) askMethod(round int, selectedID string, choose func(methods.Method)) {
	menu := dialog.Menu{Heading: "Count round " + strconv.Itoa(round) + " by"}
	for k, method := range append(methods.Catalog(), methods.ByGrades()...) {
		if method.ID == selectedID {
			menu.Selected = k
		}
		menu.Items = append(menu.Items, dialog.Item{Label: method.Name, Note: method.ID, About: method.Rules, Choose: func() { choose(method) }})
	}
	dialog.Offer(t.bench.Session, menu)
}

func (t *Teacher) askFill(election *profiles.Profile, method methods.Method) {
	start := func(fill bool) func() {
		return func() {
			if t.report(t.member.Room().StartGame(election, fill, method)) {
				t.project()
			}
		}
	}
	dialog.Offer(t.bench.Session, dialog.Menu{Heading: "Who votes?", Items: []dialog.Item{
		{Key: "f", Label: "Full blocs", Note: "students share their bloc's votes; absent blocs are sincere", Choose: start(true)},
		{Key: "s", Label: "Students", Note: "one vote each, and nobody else", Choose: start(false)},
	}})
}

func (t *Teacher) openRound(method methods.Method) {
	if t.report(t.member.Room().OpenRound(method)) {
		t.project()
	}
}
