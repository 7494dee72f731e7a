package keys

import (
	"io"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	tea "github.com/charmbracelet/bubbletea"
)

// recorder notes what Bubble Tea makes of its input, until q.
type recorder struct {
	keys    []string
	reports int
}

func (r *recorder) Init() tea.Cmd { return nil }
func (r *recorder) View() string  { return "" }

func (r *recorder) Update(message tea.Msg) (tea.Model, tea.Cmd) {
	switch message := message.(type) {
	case tea.MouseMsg:
		r.reports++
	case tea.KeyMsg:
		for _, key := range Split(message) {
			if Name(key) == "q" {
				return r, tea.Quit
			}
			r.keys = append(r.keys, Name(key))
		}
	}
	return r, nil
}

// receive sends the packets to a program, with a pause after each.
func receive(t *testing.T, pause time.Duration, packets ...string) (got recorder) {
	synctest.Test(t, func(t *testing.T) {
		input, network := io.Pipe()
		go func() {
			for _, packet := range append(packets, "q") {
				_, _ = io.WriteString(network, packet)
				time.Sleep(pause)
			}
			_ = network.Close()
		}()
		program := tea.NewProgram(&got, tea.WithInput(FromStream(t.Context(), input)), tea.WithoutRenderer(), tea.WithOutput(io.Discard), tea.WithoutSignalHandler())
		if _, err := program.Run(); err != nil {
			t.Fatal(err)
		}
		time.Sleep(time.Minute)
	})
	return got
}

func TestABurstOfMouseReportsIsNoKeysHoweverItIsCut(t *testing.T) {
	burst := strings.Repeat("\x1b[<32;10;4M", 23) + "\x1b[<0;10;4m" + strings.Repeat("\x1b[M`!\xe0", 50) + "é\x1b[A"
	for size := 1; size <= len(burst); size += 1 + size/16 {
		var packets []string
		for packet := range slices.Chunk([]byte(burst), size) {
			packets = append(packets, string(packet))
		}
		if got := receive(t, 10*time.Millisecond, packets...); got.reports != 74 || !slices.Equal(got.keys, []string{"é", "up"}) {
			t.Fatalf("packets of %d give %d reports and the keys %q", size, got.reports, got.keys)
		}
	}
}

func TestASlowLinkDoesNotTurnAReportIntoKeys(t *testing.T) {
	const report = "\x1b[<0;10;4m"
	for cut := 1; cut < len(report); cut++ {
		if got := receive(t, 300*time.Millisecond, report+report[:cut], report[cut:]); got.reports != 2 || got.keys != nil {
			t.Errorf("a cut at %d gives %d reports and the keys %q", cut, got.reports, got.keys)
		}
	}
}

func TestEscIsStillAKey(t *testing.T) {
	if got := receive(t, 50*time.Millisecond, "\x1b", "[", "\x1b[", "A"); !slices.Equal(got.keys, []string{"esc", "[", "esc", "[", "A"}) {
		t.Errorf("got %q", got.keys)
	}
}
