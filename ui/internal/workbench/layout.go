package workbench

import (
	"clc/ui/internal/draw"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/session"
)

const (
	// leastTop is the least height at which the ballots and the stage are worth drawing.
	leastTop = 6
	// roomyTop is the height that they get before the result grows past three rows.
	roomyTop = 13
)

// resultHeight gives the result a row for each option, within a third of the window.
func (m *Model) resultHeight(room int) int {
	wanted, top := min(max(len(m.Session.Shown().Options), 1), (m.height-6)/3)+2, roomyTop
	if m.experiments.Showing() {
		wanted, top = min(wanted, 8), top+3
	}
	return max(min(wanted, room-top), min(wanted, 5, room-leastTop))
}

// fillsWindow reports whether a dialog may push the result out of view.
func fillsWindow(open session.Dialog) bool {
	switch open.(type) {
	case *dialog.Page, *dialog.Menu, welcome:
		return true
	}
	return false
}

// body draws the panes, with the open dialog between the stage and the result.
func (m *Model) body(top, height int) []string {
	s := m.Session
	covering := m.covering()
	var asked []string
	if open := s.Dialog(); open != nil {
		most := height - 2
		if !fillsWindow(open) && covering == nil && height >= 14 {
			// An edit is previewed in the result, so that stays in view.
			most -= 5
		}
		asked = open.View(m.width-4, most)
		asked = draw.Fit(asked, min(len(asked), most)+2)
	}
	room := height - len(asked)
	if covering != nil {
		lines := draw.Fit(covering.Cover(m.width, room), room)
		return append(lines, m.drawDialog(asked, region{top: top + room, width: m.width, height: len(asked)})...)
	}
	result := m.resultHeight(room)
	switch {
	case room < 3, room >= leastTop && (m.zoom != noZoom || result < 3 && asked == nil):
		result = 0
	case result < 3:
		result = min(room, max(len(s.Shown().Options), 1)+2)
	}
	upper := room - result
	if upper < leastTop {
		upper = 0
	}
	lines := m.upperPanes(top, upper)
	lines = append(lines, m.drawDialog(asked, region{top: top + upper, width: m.width, height: height - upper - result})...)
	if result > 0 {
		lines = append(lines, m.drawPane(pane.OnResult, region{top: top + len(lines), width: m.width, height: result})...)
	}
	return draw.Fit(lines, height)
}

// covering returns the add-on that hides the panes now, if any.
func (m *Model) covering() Covering {
	for _, addon := range addonsOf[Covering](m) {
		if addon.Covers() {
			return addon
		}
	}
	return nil
}

// drawDialog frames the content of the open dialog, if there is one. It takes the mouse from what was drawn before.
func (m *Model) drawDialog(content []string, r region) []string {
	open := m.Session.Dialog()
	if open == nil {
		return nil
	}
	m.regions = append(m.regions[:0], m.dialogRegion(r))
	return draw.Box{Title: open.Title(), Focused: true}.Render(m.Session.Theme, content, r.width, r.height)
}

// ballotsWidth gives the ballots what they need of the room that the stage's tables
// leave, within limits. It takes more only if that shows the selected ballot whole.
func (m *Model) ballotsWidth(height int) int {
	const least, usual, most, leastStage, roomyExperiment, step = 16, 26, 48, 24, 104, 6
	width := min(max(usual, m.width/5), most)
	spare := m.width * 2 / 5
	if m.experiments.Showing() {
		spare = min(spare, m.width-roomyExperiment)
	}
	if spare > width && m.Session.Profile().Plane() == nil {
		width = max(width, min(m.ballots.Width(), spare))
	}
	width = min(max(m.width-m.stages.Width(), least), width)
	widest := m.width - leastStage
	if m.experiments.Showing() && m.focus != pane.OnBallots || m.ballots.ShowsSelected(width, height) || !m.ballots.ShowsSelected(widest, height) {
		return width
	}
	for width < widest && !m.ballots.ShowsSelected(width, height) {
		width = min(width+step, widest)
	}
	return width
}

func (m *Model) upperPanes(top, height int) []string {
	if height == 0 {
		return nil
	}
	var lines []string
	right := region{top: top, width: m.width, height: height}
	if m.ballots.Enlarged = m.zoom == ballotsZoom; m.ballots.Enlarged {
		return m.drawPane(pane.OnBallots, right)
	}
	if m.zoom == noZoom {
		right.left = m.ballotsWidth(height)
		right.width -= right.left
		lines = m.drawPane(pane.OnBallots, region{top: top, width: right.left, height: height})
	}
	lines = draw.Fit(lines, height)
	for k, line := range m.drawStage(right) {
		lines[k] += line
	}
	return lines
}

// drawStage draws the stage or the experiment. Where the two share the place it draws
// both, the one that was not asked for as small as the window requires.
func (m *Model) drawStage(r region) []string {
	const bothFit, roomyExperiment = 26, 26
	stageHeight := min(len(m.Session.Shown().Options)+8, r.height/2)
	if !m.experiments.BesideStage() || r.height < leastTop+3 || m.experiments.Showing() && r.height-stageHeight < roomyExperiment {
		return m.drawPane(pane.OnStage, r)
	}
	plot, stage := r, r
	plot.height = 3
	if r.height >= bothFit {
		plot.height = r.height - stageHeight
	}
	stage.top, stage.height = r.top+plot.height, r.height-plot.height
	if m.experiments.Showing() {
		return append(m.drawPane(pane.OnStage, plot), m.stages.View(stage.width, stage.height, false)...)
	}
	plot.click, plot.scroll = func(x, y int) { inBox(plot, x, y, m.experiments.Click) }, m.experiments.Scroll
	plot.dragger = m.experiments
	m.regions = append(m.regions, plot)
	return append(m.experiments.View(plot.width, plot.height, false), m.drawPane(pane.OnStage, stage)...)
}
