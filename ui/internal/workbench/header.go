package workbench

import (
	"cmp"
	"path/filepath"
	"strconv"
	"strings"

	"clc/engine"
	"clc/profiles"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane"
	"clc/ui/internal/words"
	"clc/ui/internal/workbench/stages"
)

func (m *Model) title() string {
	if m.covering() != nil {
		// The title may give away what is covered.
		return "Predict"
	}
	name := m.Session.Doc.Origin.Name
	if name != "" {
		name = filepath.Base(name)
	}
	return words.Clean(cmp.Or(m.Session.Profile().Title, name, "New election"))
}

// header names the election, and says how it is counted.
func (m *Model) header() string {
	s, t, p := m.Session, m.Session.Theme, m.Session.Shown()
	var facts []string
	if count, _ := s.Count(); count != nil && !s.Stale() {
		facts = append(facts, words.Amount(count.Result.Scores().Voters, "voter"))
	}
	facts = append(facts, words.Count(len(p.Options), "option"), p.Method.Variant.String())
	for _, setting := range []struct {
		unusual bool
		word    string
	}{
		{p.Approval, "approval"},
		{p.Unlisted == profiles.UnlistedUnknown, "unlisted unknown"},
		{p.Method.RankFrom == engine.FromLosses, "from losses"},
		{s.Notation == explain.Shares, "in %"},
		{s.Notation == explain.Fractions, "exact"},
	} {
		if setting.unusual {
			facts = append(facts, t.Warn.Render(setting.word))
		}
	}
	// The settings matter more than the sizes, so those go first.
	for len(facts) > 1 && draw.Width(strings.Join(facts, " · ")) > m.width-16 {
		facts = facts[1:]
	}
	right, unsaved := strings.Join(facts, t.Faint.Render(" · "))+" ", ""
	if s.Doc.Modified() && s.Doc == s.Own() {
		unsaved = " " + t.Bold.Render("•")
	}
	room := m.width - draw.Width(right)
	return draw.Left(" "+t.Bold.Render(draw.Cut(m.title(), room-5))+unsaved, room) + right
}

type tab struct {
	key, name string
	active    bool
	// id is an experiment's.
	id string
}

// tabs lists the stages and, if there is room or one is showing, the experiments.
func (m *Model) tabs() []tab {
	var ofStages, ofExperiments []tab
	for k := range stages.Count {
		ofStages = append(ofStages, tab{strconv.Itoa(k + 1), stages.Name(k), k == m.stages.Index && !m.experiments.Showing(), ""})
	}
	for _, view := range m.experiments.Tabs() {
		ofExperiments = append(ofExperiments, tab{view.Key, view.Name, view.Showing, view.ID})
	}
	if all := append(ofStages[:stages.Count:stages.Count], ofExperiments...); tabsWidth(all) <= m.width {
		return all
	}
	all := ofStages
	if m.experiments.Showing() {
		all = append(all, ofExperiments...)
	} else if tabsWidth(all) <= m.width {
		return all
	}
	for k := 0; k < len(all) && (k < stages.Count || tabsWidth(all) > m.width); k++ {
		if !all[k].active && all[k].key != "" {
			all[k].name = ""
		}
	}
	return all
}

func (tb tab) label() string { return strings.TrimSpace(tb.key + " " + tb.name) }

func tabsWidth(tabs []tab) int {
	width := 1
	for _, tb := range tabs {
		width += len(tb.label()) + 1
	}
	return width + 1
}

// tabLine draws the tabs on that row of the screen, and makes them clickable.
func (m *Model) tabLine(row int) string {
	t, line, column := m.Session.Theme, " ", 1
	for _, tb := range m.tabs() {
		text := t.Accent.Render(tb.key) + strings.TrimPrefix(tb.label(), tb.key) + " "
		if tb.active {
			text = t.Cursor.Render("["+tb.label()+"]") + " "
		}
		size := draw.Width(text)
		m.regions = append(m.regions, region{left: column, top: row, width: size, height: 1, click: func(int, int) { m.clickTab(tb) }})
		line, column = line+text, column+size
	}
	return strings.TrimSuffix(line, " ")
}

func (m *Model) clickTab(tb tab) {
	if tb.key != "" {
		m.pressRune(tb.key)
		return
	}
	m.experiments.Show(tb.id, "")
	m.focus = pane.OnStage
}
