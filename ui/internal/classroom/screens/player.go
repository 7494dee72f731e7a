package screens

import (
	"slices"
	"strings"

	"clc/ui/internal/classroom/game"
	"clc/ui/internal/classroom/room"
	"clc/ui/internal/draw"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane/dialog"
)

func isRound(poll *room.Poll) bool { return poll != nil && poll.Round > 0 }

// roundScreen gives the whole window to the ballot of a round, with the player's briefing above it.
func (s *Student) roundScreen(width, height int) []string {
	const leastBriefing = 8
	ws, ballot := s.bench.Session, s.ballotDialog
	below := append(indented(notice(ws, width-2, 2), 1), keys.Footer(ws.Theme, ballot.Actions(), 1, width))
	asked := ballot.View(width-4, height-len(below)-leastBriefing-2)
	below = append(draw.Box{Title: ballot.Title(), Focused: true}.Render(ws.Theme, asked, width, len(asked)+2), below...)
	return append(s.briefingBox(width, height-len(below)), below...)
}

func (s *Student) briefingBox(width, height int) []string {
	t, g := s.bench.Session.Theme, s.news.Game
	inner, _ := draw.Inside(width, height)
	lines := s.briefing(inner)
	if len(g.Rounds) > 0 {
		last := g.Rounds[len(g.Rounds)-1]
		lines = append(lines, draw.Wrap("Last round: "+g.Verdict(last.Outcome.Winners())+". "+g.Report(last, s.member.ID), inner)...)
	}
	shares := append([]string{"", t.Faint.Render("What the voters truly prefer:")}, g.Shares()...)
	if len(lines)+len(shares) > height-2 {
		shares = draw.Wrap("The voters: "+strings.Join(g.Shares(), "; "), inner)
	}
	return draw.Box{Title: "Strategy game"}.Render(t, draw.Abridge(append(lines, shares...), inner, max(height-2, 1)), width, height)
}

// briefing begins with what must not be cut off.
func (s *Student) briefing(width int) []string {
	lines := s.preference(width)
	for _, text := range s.news.Game.Briefing(s.news.Poll.Method, s.news.Bloc) {
		lines = append(lines, draw.Wrap(text, width)...)
	}
	return lines
}

func (s *Student) preference(width int) []string {
	if s.news.Bloc == room.NoBloc {
		return nil
	}
	return s.bench.Session.Theme.Bold.Paragraph("You truly prefer "+s.news.Game.Preference(s.news.Bloc), width)
}

// roundLines has the closed rounds, the latest first.
func (s *Student) roundLines(width int) (lines []string) {
	t, g := s.bench.Session.Theme, s.news.Game
	for _, round := range slices.Backward(g.Rounds) {
		lines = append(lines, t.Bold.Paragraph(game.Title(round.Number, round.Method)+": "+g.Verdict(round.Outcome.Winners())+".", width)...)
		lines = append(lines, draw.Wrap(g.Report(round, s.member.ID), width)...)
		if round.Number == len(g.Rounds) {
			for _, standing := range g.Standings(round) {
				lines = append(lines, indented(draw.Wrap(standing, width-2), 2)...)
			}
		}
		lines = append(lines, "")
	}
	return append(lines, s.preference(width)...)
}

func (s *Student) showRounds() {
	ws := s.bench.Session
	dialog.Show(ws, "Strategy game", s.roundLines, s.earlierKeys()...)
	s.resultDialog, s.roundsDialog = ws.Dialog(), ws.Dialog()
}
