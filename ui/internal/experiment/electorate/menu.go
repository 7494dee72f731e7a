package electorate

import (
	"fmt"
	"strings"

	"clc/profiles/generate"
	"clc/ui/internal/flags"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/words"
)

// Form builds a menu of settings, to which the user comes back after each change.
type Form struct {
	Env   pane.Env
	Items []dialog.Item
	// Reopen opens the menu again with that item selected.
	Reopen func(selected int)
}

// Add adds an item that shows a value. change runs when it is chosen, and calls done when it has finished.
func (f *Form) Add(label, value, about string, change func(done func())) {
	row := len(f.Items)
	f.Items = append(f.Items, dialog.Item{Label: label, Note: value, About: about, Choose: func() { change(func() { f.Reopen(row) }) }})
}

func (f *Form) addTyped(label, value, about string, accept func(text string) error) {
	f.Add(label, value, about, func(done func()) {
		dialog.Ask(f.Env.Session, dialog.Prompt{Heading: label, Text: value, Hint: about, Cancelled: done, Accept: func(text string) error {
			err := accept(text)
			if err == nil {
				done()
			}
			return err
		}})
	})
}

// AddCount adds a whole number from least to most.
func (f *Form) AddCount(label string, value *int, least, most int) {
	f.addTyped(label, fmt.Sprint(*value), fmt.Sprintf("From %d to %s.", least, words.Grouped(most)), func(text string) error {
		n, err := pane.ParseCount(text, least, most, strings.ToLower(label))
		if err == nil {
			*value = n
		}
		return err
	})
}

// AddSeed adds the seed.
func (f *Form) AddSeed(seed *uint64) {
	f.addTyped("Seed", fmt.Sprint(*seed), "The same seed always gives the same elections.", func(text string) error {
		parsed, err := flags.ParseSeed(text)
		if err == nil {
			*seed = parsed
		}
		return err
	})
}

// AddSwitch adds a setting that is on or off.
func (f *Form) AddSwitch(label, about string, on *bool) {
	f.Add(label, map[bool]string{true: "yes", false: "no"}[*on], about, func(done func()) {
		*on = !*on
		done()
	})
}

// AddSpec adds the model and its settings, within the user's limits.
func (f *Form) AddSpec(s *generate.Spec, leastOptions, mostOptions int) {
	f.Add("Model", s.Model.Title(), aboutModels[s.Model], func(done func()) {
		menu := dialog.Menu{Heading: "Model", Selected: int(s.Model)}
		for _, m := range generate.Models() {
			menu.Items = append(menu.Items, dialog.Item{Label: m.Title(), About: aboutModels[m], Choose: func() {
				s.Model = m
				done()
			}})
		}
		dialog.Offer(f.Env.Session, menu)
	})
	f.AddCount("Options", &s.Options, leastOptions, min(mostOptions, f.Env.Limits.Options))
	most := s.MostVoters()
	if lines := f.Env.Limits.Ballots; lines > 0 {
		// Each voter may need a line.
		most = min(most, lines+1)
	}
	s.Voters = min(s.Voters, most)
	f.AddCount("Voters", &s.Voters, 1, most)
	for _, p := range parametersOf(s) {
		if p.applies {
			f.addTyped(capitalised(p.name), fmt.Sprint(*p.value), capitalised(p.about)+".", p.set)
		}
	}
}

func capitalised(text string) string { return strings.ToUpper(text[:1]) + text[1:] }

// Offer opens the menu, with a last item that closes it.
func (f *Form) Offer(heading string, selected int) {
	done := dialog.Item{Label: "Done", Choose: func() {}}
	dialog.Offer(f.Env.Session, dialog.Menu{Heading: heading, Items: append(f.Items, done), Selected: selected})
}
