package picture_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"clc/ui/internal/colour"
	"clc/ui/internal/draw"
	"clc/ui/internal/heap"
	"clc/ui/internal/keys"
	"clc/ui/internal/uitest"
)

const fiveOptions = `options: a, b, c, d, e
space: plane
position a: 25 30
position b: 70 25
position c: 50 52
position d: 30 75
position e: 78 68
bloc: 50 at 40 60 spread 20
bloc: 30 at 65 40 spread 15
bloc: 20 at 15 45 spread 10
`

// stopwatch runs the workbench's work in the background, as Bubble Tea does, and times each input.
type stopwatch struct {
	*uitest.User
	messages chan tea.Msg
	// The time until the first frame, until one with a picture of the new election, and until both panels are complete.
	frame, coarse, complete []time.Duration
}

func (s *stopwatch) run(command tea.Cmd) {
	if command != nil {
		go func() { s.messages <- command() }()
	}
}

func (s *stopwatch) update(message tea.Msg) string {
	if batch, ok := message.(tea.BatchMsg); ok {
		for _, command := range batch {
			s.run(command)
		}
		return ""
	}
	_, command := s.Update(message)
	s.run(command)
	return s.View()
}

// heldPace is the time between the moves of a drag.
const heldPace = 20 * time.Millisecond

func (s *stopwatch) time(message tea.Msg, held bool) {
	started := time.Now()
	screen := s.update(message)
	s.frame = append(s.frame, time.Since(started))
	for screen == "" || strings.Contains(screen, "out of date") {
		screen = s.update(<-s.messages)
	}
	s.coarse = append(s.coarse, time.Since(started))
	if held {
		// The next input comes while the fine picture is being counted.
		time.Sleep(heldPace - time.Since(started))
		return
	}
	for s.Session.Jobs.Busy() {
		s.update(<-s.messages)
	}
	s.complete = append(s.complete, time.Since(started))
}

func (s *stopwatch) press(names string) {
	for name := range strings.FieldsSeq(names) {
		key, _ := keys.Parse(name)
		s.time(key, false)
	}
}

// drag takes what is at that place back and forth.
func (s *stopwatch) drag(x, y int) {
	s.time(tea.MouseMsg{X: x, Y: y, Button: tea.MouseButtonLeft}, true)
	for _, by := range []int{1, 2, 3, 4, 5, 4, 3, 2, 1, 0} {
		s.time(tea.MouseMsg{X: x + by, Y: y, Button: tea.MouseButtonLeft, Action: tea.MouseActionMotion}, by != 0)
	}
}

// BenchmarkLive edits an election of five options at 140×45, beside instant runoff.
func BenchmarkLive(b *testing.B) {
	heap.LimitGarbage()
	for _, c := range []struct {
		name, opening, keys string
		// dragged is what to drag. On the plane it is an option, so each move needs a new background.
		dragged string
	}{
		{"plane", "space space space", "right up left down", ">A<"},
		{"map-cursor", ": m a p enter", "right up left down", ">+<"},
		{"map-edit", ": m a p enter shift+tab", "+ -", ""},
	} {
		b.Run(c.name, func(b *testing.B) {
			u := uitest.Sit(b, uitest.Document(b, fiveOptions)).Resize(140, 45).Press(c.opening)
			above, _, found := strings.Cut(u.View(), c.dragged)
			if !found {
				b.Fatalf("there is no %s to drag:\n%s", c.dragged, u.View())
			}
			x, y := draw.Width(above[strings.LastIndex(above, "\n")+1:])+1, strings.Count(above, "\n")
			u.Session.Theme, u.Session.Jobs.Blocking = draw.MakeTheme(draw.TrueColour, colour.Auto), false
			s := &stopwatch{User: u, messages: make(chan tea.Msg, 100)}
			for b.Loop() {
				s.press(c.keys)
				if c.dragged != "" {
					s.drag(x, y)
				}
			}
			for name, times := range map[string][]time.Duration{"frame": s.frame, "coarse": s.coarse, "complete": s.complete} {
				slices.Sort(times)
				b.ReportMetric(times[len(times)/2].Seconds()*1000, name+"-p50-ms")
				b.ReportMetric(times[(len(times)-1)*99/100].Seconds()*1000, name+"-p99-ms")
			}
		})
	}
}
