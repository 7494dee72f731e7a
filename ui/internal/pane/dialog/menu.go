package dialog

import (
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane/session"
)

// PanelHeight is the content height at which a dialog takes just the place of
// the ballots and the stage in a window of 80×24, and leaves the result in view.
const PanelHeight = 11

// Item is one choice in a menu. Its texts must be safe to show.
type Item struct {
	// Key, if set, chooses the item at once, except during a search. So does Also, which is not shown.
	Key, Also   string
	Label, Note string
	// Section names the group that starts with this item. It stands in a column of its own.
	Section string
	// About is shown under the list while the item is selected.
	About  string
	Choose func()
}

// Menu offers a list of choices. Where they have no keys, / searches them.
//
// It is not Bubbles' list, because that filters in a background command: an
// enter that arrives together with the typed text would choose from the
// unfiltered items. That list also takes no clicks.
type Menu struct {
	Heading, Intro string
	Items          []Item
	Selected       int
	// Searching menus open with the search begun, and keep their height as it narrows.
	Searching bool

	session   *session.Session
	all       []Item
	search    *Field
	top, lead int
	// digit has been pressed, and may be the first of a longer number.
	digit string
}

// Offer opens a menu.
func Offer(s *session.Session, m Menu) { s.Open(NewMenu(s, m)) }

// NewMenu returns a menu that is ready to be opened.
func NewMenu(s *session.Session, m Menu) *Menu {
	m.session, m.all = s, m.Items
	if m.Searching {
		m.beginSearch()
	}
	return &m
}

func (m *Menu) beginSearch() {
	field := NewField(m.session, "")
	m.search = &field
}

// Title implements [session.Dialog].
func (m *Menu) Title() string { return m.Heading }

// View implements [session.Dialog].
func (m *Menu) View(width, height int) []string {
	if m.Searching && !slices.ContainsFunc(m.all, func(item Item) bool { return item.About != "" }) {
		height = min(height, max(PanelHeight, height/3))
	}
	lines := draw.Abridge(draw.Style{}.Paragraph(m.Intro, width), width, max(height-min(len(m.Items), 3), 0))
	if m.search != nil {
		line, _ := m.search.Render(width, -1)
		lines = append(lines, line)
	}
	lines = append(lines, m.list(len(lines), width, height-len(lines))...)
	if m.Searching {
		return draw.Fit(lines, height)
	}
	return lines
}

// list draws the items and what is said about the selected one, from that line of the menu on.
func (m *Menu) list(firstLine, width, height int) (lines []string) {
	t := m.session.Theme
	if len(m.Items) == 0 {
		return []string{t.Faint.Render("Nothing to choose from.")}
	}
	aboutHeight := 0
	for _, item := range m.Items {
		if item.About != "" {
			aboutHeight = max(aboutHeight, min(len(draw.Wrap(item.About, width))+1, height/2))
		}
	}
	shown := min(len(m.Items), max(height-aboutHeight, 1))
	m.top, m.lead = draw.Scroll(m.top, m.Selected, shown, len(m.Items)), firstLine
	labelWidth, keyWidth, sectionWidth := 0, 0, 0
	for _, item := range m.Items {
		sectionWidth = max(sectionWidth, min(draw.Width(item.Section), width/3))
	}
	for _, item := range m.Items[m.top : m.top+shown] {
		if item.Note != "" {
			labelWidth = max(labelWidth, draw.Width(item.Label))
		}
		keyWidth = max(keyWidth, draw.Width(item.Key))
	}
	for k := m.top; k < m.top+shown; k++ {
		section := draw.Left(t.Faint.Render(m.Items[k].Section), sectionWidth)
		lines = append(lines, section+m.row(k, keyWidth, min(labelWidth, width-sectionWidth-keyWidth-4)))
	}
	if position := draw.Position(m.top, shown, len(m.Items)); position != "" {
		last := len(lines) - 1
		lines[last] = draw.Left(lines[last], width-draw.Width(position)-1) + " " + t.Faint.Render(position)
	}
	about := append([]string{""}, draw.Wrap(m.Items[m.Selected].About, width)...)
	return append(lines, draw.Fit(draw.Abridge(about, width, aboutHeight), aboutHeight)...)
}

func (m *Menu) row(k, keyWidth, labelWidth int) string {
	t, item := m.session.Theme, m.Items[k]
	line, label := t.Pointer(k == m.Selected), item.Label
	if item.Note != "" {
		label = draw.Left(label, labelWidth)
	}
	if keyWidth > 0 {
		line += draw.Left(t.Title.Render(item.Key), keyWidth+2)
	}
	if k == m.Selected {
		label = t.Cursor.Render(ansi.Strip(label))
	}
	return line + label + "  " + t.Faint.Render(item.Note)
}

// Actions implements [session.Dialog].
func (m *Menu) Actions() []keys.Action {
	var actions []keys.Action
	if m.search == nil {
		actions = m.itemKeys()
	}
	moves := keys.Rows("move", func(rows int) { m.Selected, m.digit = keys.Within(m.Selected+rows, len(m.Items)), "" })
	if m.search != nil {
		// Letters go to the search.
		moves[0].Keys, moves[2].Keys = moves[0].Keys[:2], moves[2].Keys[:2]
		if m.search.Value() != "" {
			moves = moves[:2]
		}
	} else if len(actions) == 0 && len(m.all) > 5 {
		moves = append(moves, keys.On("/", "search", "", m.beginSearch))
	}
	return append(append(actions, moves...),
		keys.On("enter", "choose", "", func() { m.choose(m.Selected) }), Cancel(m.session, nil))
}

// itemKeys choose at once, but a digit that begins a longer number only selects.
func (m *Menu) itemKeys() (actions []keys.Action) {
	for k, item := range m.Items {
		isLonger := func(other Item) bool { return isTwoDigits(other.Key) && other.Key[:1] == item.Key }
		switch {
		case isTwoDigits(item.Key) && item.Key[:1] == m.digit:
			actions = slices.Insert(actions, 0, keys.On(item.Key[1:], "", "", func() { m.choose(k) }))
		case slices.ContainsFunc(m.Items, isLonger):
			actions = append(actions, keys.On(item.Key, "", "", func() { m.Selected, m.digit = k, item.Key }))
		case strings.TrimSpace(item.Key) != "":
			actions = append(actions, keys.On(item.Key+" "+item.Also, "", "", func() { m.choose(k) }))
		}
	}
	return actions
}

func isTwoDigits(key string) bool { return len(key) == 2 && strings.Trim(key, "0123456789") == "" }

func (m *Menu) choose(k int) {
	if k < len(m.Items) {
		m.session.Close()
		m.Items[k].Choose()
	}
}

// Field implements [Typist].
func (m *Menu) Field() *Field { return m.search }

// Type implements [Typist].
func (m *Menu) Type(key tea.KeyMsg) {
	if m.search == nil || !m.search.Type(key) {
		return
	}
	m.Items, m.Selected = search(m.all, m.search.Value()), 0
}

// Click implements [Clicker]: the first click selects, the second chooses.
func (m *Menu) Click(_, y int) {
	if k := m.top + y - m.lead; y >= m.lead && k == m.Selected {
		m.choose(k)
	} else if y >= m.lead && k < len(m.Items) {
		m.Selected = k
	}
}

// PickOption opens a menu of the election's options, which narrows as a name or a number is typed.
func PickOption(s *session.Session, heading string, choose func(option int)) {
	names := s.Names()
	items := make([]Item, len(names.Tags))
	finder := explain.NewFinder(s.Profile(), names)
	for k := range items {
		items[k] = Item{Label: s.Theme.Name(k, names.Tags[k]), Note: names.Full[k], Choose: func() { choose(k) }}
		if finder.Numbered {
			items[k].Key = finder.Number(k)
		}
	}
	Offer(s, Menu{Heading: heading, Items: items, Selected: keys.Within(s.X, len(items)), Searching: true})
}
