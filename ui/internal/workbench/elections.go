package workbench

import (
	"clc/profiles"
	"clc/profiles/examples"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/document"
)

// Example returns a built-in election as a document.
func Example(e examples.Example) *document.Document {
	return document.New(e.Profile(), document.Origin{Name: e.Name, About: e.About})
}

// Empty returns an election with no options and no ballots.
func Empty() *document.Document {
	return document.New(new(profiles.Profile), document.Origin{Fresh: true})
}

func (m *Model) electionKeys() []keys.Action {
	return []keys.Action{
		keys.On("i", "", "read about this election: its source, warnings, counting and full names", m.showAbout).Called("about"),
		keys.On("x", "examples", "open an example", m.offerExamples).Called("examples"),
		keys.On("ctrl+n", "", "start an empty election", func() { m.replace("start a new election", Empty(), nil) }).Called("new"),
		keys.On("Y", "", "copy the election to the clipboard, as .clc text", m.copyElection).Called("copy"),
	}
}

// replace loads another election once the user's work is safe. Then it runs then, which may be nil.
func (m *Model) replace(doing string, doc *document.Document, then func()) {
	m.Guard(doing, func() {
		m.Session.Load(doc)
		m.focus, m.zoom = pane.OnBallots, noZoom
		m.followDocument()
		if then != nil {
			then()
		}
	})
}

func (m *Model) openExample(e examples.Example) {
	m.replace("open the example", Example(e), func() { m.Session.Say("Press i to read what this example shows.") })
}

// askToDiscard is the guard where there are no files to save to.
func (m *Model) askToDiscard(doing string, proceed func()) {
	if !m.Session.Own().Modified() {
		proceed()
		return
	}
	dialog.Offer(m.Session, dialog.Menu{Heading: "You have changed this election", Items: []dialog.Item{
		{Key: "c", Label: "Copy", Note: "to your clipboard, then " + doing, Choose: func() {
			if m.copyToClipboard(m.Session.Own().Profile()) {
				proceed()
			}
		}},
		{Key: "d", Label: "Discard", Note: "the changes, and " + doing, Choose: proceed},
	}})
}

func (m *Model) offerExamples() {
	var items []dialog.Item
	for _, e := range examples.All() {
		items = append(items, dialog.Item{Label: e.Name, Note: e.Title, About: e.About, Choose: func() { m.openExample(e) }})
	}
	dialog.Offer(m.Session, dialog.Menu{Heading: "Examples", Items: items, Searching: true})
}
