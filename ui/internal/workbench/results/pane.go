// Package results is the pane with the places and both rates.
package results

import (
	"cmp"
	"slices"
	"strconv"

	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane/session"
)

// Pane is the result.
type Pane struct {
	session *session.Session
	explain func()
	top     int
}

// New returns the pane. explain shows why the option under the cursor has its rank.
func New(s *session.Session, explain func()) *Pane { return &Pane{session: s, explain: explain} }

// Actions returns the keys that apply while the pane has the focus.
func (p *Pane) Actions() []keys.Action {
	return append(keys.Rows("option", p.Scroll), keys.On("enter", "why", "follow the option from its duels to its rank", p.explain).Called("explain"))
}

// Scroll moves the cursor through the options, best first.
func (p *Pane) Scroll(rows int) {
	if count, _ := p.session.Count(); count != nil {
		x, _ := p.session.Cursor(count)
		p.point(count.Result.Position(x) + rows)
	}
}

// Click puts the cursor on the option at a place in the pane.
func (p *Pane) Click(_, y int) { p.point(p.top + y) }

func (p *Pane) point(position int) {
	s := p.session
	if count, _ := s.Count(); count != nil {
		s.PointAt(count.Result.Order()[keys.Within(position, count.Result.Size())])
	}
}

// View draws the pane.
func (p *Pane) View(width, height int, focused bool) []string {
	s, t := p.session, p.session.Theme
	box := draw.Box{Title: "Result", Focused: focused}
	innerWidth, shown := draw.Inside(width, height)
	count, err := s.Count()
	switch {
	case s.Stale():
		box.Title, box.Foot = "Result, out of date", s.Spinner("counting")
	case s.Preview != nil:
		box.Title = "Preview"
	case s.Trial != nil:
		box.Title = "Trial"
	}
	if count == nil {
		return box.Render(t, s.Placeholder(err, innerWidth), width, height)
	}
	if s.Pinned != nil && box.Foot == "" {
		box.Foot = t.Warn.Render("▲▼ against the pinned baseline")
	}
	n := count.Result.Size()
	// Away from the pane, the winners stay in view.
	if x, _ := s.Cursor(count); focused {
		p.top = draw.Scroll(p.top, count.Result.Position(x), shown, n)
	} else {
		p.top = 0
	}
	box.FootAside = t.Faint.Render(draw.Position(p.top, shown, n))
	table := newTable(s, count, count.Result.Order()[p.top:min(p.top+shown, n)], innerWidth)
	if !s.Stale() {
		box.Title = headline(box.Title, count, table.rankEnd()-6)
		box.Foot = cmp.Or(box.Foot, p.decisionLine(count, width-draw.Width(box.FootAside)-6), p.passedOver(count), p.whyTied(count, focused, width-draw.Width(box.FootAside)-6))
	}
	box.Columns = table.heading(focused)
	return box.Render(t, table.lines(focused), width, height)
}

// headline says who won, in the fullest words that fit.
func headline(title string, count *explain.Counted, width int) string {
	headlines := count.Headlines()
	for _, outcome := range headlines {
		if draw.Width(title+": "+outcome) <= width {
			return title + ": " + outcome
		}
	}
	return draw.Cut(headlines[len(headlines)-1], width)
}

// passedOver names an option that wins every duel, but not the election alone.
func (p *Pane) passedOver(count *explain.Counted) string {
	t := p.session.Theme
	if x, found := count.PassedOver(); found {
		return t.Name(x, count.Names.Tags[x]) + " wins every duel, but is " + count.Place(x) + ". " + keys.Hint(t, "9", "says why")
	}
	return ""
}

// whyTied explains the tie under the cursor or else the first one, if there is any.
func (p *Pane) whyTied(count *explain.Counted, focused bool, width int) string {
	t, result := p.session.Theme, count.Result
	option, _ := p.session.Cursor(count)
	explainer := explain.Explainer{Counted: count, Notation: p.session.Notation}
	reason := explainer.WhyTiedBriefly(option)
	if reason == "" || !focused {
		order := result.Order()
		first := slices.IndexFunc(order, func(x int) bool { return result.Place(x) <= result.Position(x) })
		if first < 0 {
			return ""
		}
		option = order[first]
		reason = explainer.WhyTiedBriefly(option)
	}
	text := "Tie for place " + strconv.Itoa(result.Place(option)) + ": "
	if result.Place(option) == 1 {
		text = t.Warn.Render("Tie:") + " "
	}
	if line := text + count.Names.Write(reason, explain.ByTag, t.Name); draw.Width(line) <= width {
		return line
	}
	return text + "press " + keys.Hint(t, "enter", "in this pane to see why")
}
