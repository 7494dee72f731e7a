package classroom

import (
	"bytes"
	"fmt"
	"io"
	"runtime"
	"slices"
	"sync"
	"testing"
	"time"

	"clc/ui/internal/uitest"
)

// screenWatcher notes when a text arrives. Emulating 200 terminals would measure the emulator.
type screenWatcher struct {
	uitest.Shell
	mu      sync.Mutex
	recent  []byte
	awaited []byte
	arrived chan struct{}
}

func (w *screenWatcher) Write(data []byte) (int, error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.recent = append(w.recent[max(len(w.recent)-64, 0):], data...)
	if w.awaited != nil && bytes.Contains(w.recent, w.awaited) {
		w.awaited = nil
		close(w.arrived)
	}
	return len(data), nil
}

// expect returns a function that waits for the text.
func (w *screenWatcher) expect(b *testing.B, text string) func() {
	w.mu.Lock()
	defer w.mu.Unlock()
	arrived := make(chan struct{})
	w.recent, w.awaited, w.arrived = nil, []byte(text), arrived
	return func() {
		select {
		case <-arrived:
		case <-time.After(20 * time.Second):
			b.Errorf("%q never came", text)
		}
	}
}

// timings collects the times from a key to its screen.
type timings struct {
	mu    sync.Mutex
	times []time.Duration
}

func (ts *timings) time(wait func(), since time.Time) {
	wait()
	took := time.Since(since)
	ts.mu.Lock()
	defer ts.mu.Unlock()
	ts.times = append(ts.times, took)
}

func (ts *timings) report(b *testing.B, name string) {
	slices.Sort(ts.times)
	for _, percent := range []int{50, 99} {
		b.ReportMetric(ts.times[(len(ts.times)-1)*percent/100].Seconds()*1000, fmt.Sprintf("%s-p%d-ms", name, percent))
	}
}

func memoryInUse() float64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return float64(stats.HeapInuse + stats.StackInuse)
}

// follower is a student who follows the teacher at 80×24.
func (c class) follower(b *testing.B, name string) *screenWatcher {
	w := &screenWatcher{Shell: c.login(name).Open(b, 80, 24)}
	go func() { _, _ = io.Copy(w, w.Screen) }()
	w.press(b, "f", "Following", new(timings))
	return w
}

func (w *screenWatcher) press(b *testing.B, key, text string, into *timings) {
	wait, started := w.expect(b, text), time.Now()
	_, _ = io.WriteString(w.Keyboard, key)
	into.time(wait, started)
}

func together(n int, do func(k int)) {
	var all sync.WaitGroup
	for k := range n {
		all.Go(func() { do(k) })
	}
	all.Wait()
}

// broadcast has the teacher type, and waits until every student sees the text.
func broadcast(b *testing.B, teacher uitest.Remote, students []*screenWatcher, keys, text string, into *timings) {
	waits := make([]func(), len(students))
	for k, w := range students {
		waits[k] = w.expect(b, text)
	}
	started := time.Now()
	teacher.Send(keys)
	together(len(students), func(k int) { into.time(waits[k], started) })
	time.Sleep(keyGap)
}

// keyGap is the time between one student's keys or taps.
const keyGap = 500 * time.Millisecond

// BenchmarkClassOf200 runs a class that is kept on disk. 200 students follow a
// teacher. Then they all vote while they follow the live result: half of them
// over SSH, and half from a phone. Next, each edits their own copy, so that every
// key is saved. Last, they play a round of the game in the same two ways. The clients share the process and the cores.
func BenchmarkClassOf200(b *testing.B) {
	const size = 200
	var keys, votes, taps, webVotes, edits, followed, roundKeys, roundVotes, roundTaps timings
	for b.Loop() {
		goroutines, memory := runtime.NumGoroutine(), memoryInUse()
		c := startClass(b, withWeb(b), keptIn(b, b.TempDir()))
		teacher, students := c.teacher(), make([]*screenWatcher, size)
		for k := range students {
			students[k] = c.follower(b, fmt.Sprint("s", k))
		}
		for k := range 10 {
			broadcast(b, teacher, students, "+", fmt.Sprint(7+k, " voters"), &followed)
		}
		broadcast(b, teacher, students, "KpLunch?\rsoup, pie, fish\rsd", "Poll: Lunch?", new(timings))
		// All start within five seconds.
		stagger := func(k int) { time.Sleep(time.Duration(k) * 5 * time.Second / size) }
		allVote := func(steps [][2]string, keys, votes, taps, webVotes *timings) {
			together(size, func(k int) {
				stagger(k)
				if k%2 == 0 {
					students[k].vote(b, steps, keys, votes)
				} else {
					// Esc puts the terminal's own ballot away.
					_, _ = io.WriteString(students[k].Keyboard, "\x1b")
					c.phone().vote(taps, webVotes)
				}
			})
		}
		allVote([][2]string{{" ", "\x1b[1msoup"}, {" ", "soup > pie"}, {"=", "pie = fish"}}, &keys, &votes, &taps, &webVotes)
		teacher.Sees("poll: 200 votes")
		broadcast(b, teacher, students, "KcKh", "handed out", new(timings))
		together(size, func(k int) {
			stagger(k)
			for n := range 4 {
				students[k].press(b, "+", fmt.Sprint(size+1+n, " voters"), &edits)
				time.Sleep(keyGap)
			}
		})
		broadcast(b, teacher, students, "Kg1\rf", "You truly prefer", new(timings))
		allVote([][2]string{{" ", "\x1b[1mAda"}, {" ", "\x1b[1mAda > Ben"}, {"=", "Ben = Cy"}}, &roundKeys, &roundVotes, &roundTaps, &roundVotes)
		teacher.Sees("200 votes so far")
		broadcast(b, teacher, students, "c", "by Plurality: ", new(timings))
		b.ReportMetric((memoryInUse()-memory)/size/1e6, "MB/student")
		c.stop()
		if !uitest.Eventually(func() bool { return runtime.NumGoroutine() <= goroutines }) {
			b.Errorf("%d goroutines are left", runtime.NumGoroutine()-goroutines)
		}
	}
	for name, times := range map[string]*timings{
		"key": &keys, "vote": &votes, "tap": &taps, "webvote": &webVotes, "edit": &edits, "follow": &followed,
		"roundkey": &roundKeys, "roundtap": &roundTaps, "roundvote": &roundVotes,
	} {
		times.report(b, name)
	}
}

func (w *screenWatcher) vote(b *testing.B, steps [][2]string, keys, votes *timings) {
	for _, step := range steps {
		w.press(b, step[0], step[1], keys)
		time.Sleep(keyGap)
	}
	w.press(b, "\r", "Your vote is saved", votes)
}

func (w *webClient) vote(taps, votes *timings) {
	w.open("")
	for _, option := range []string{"1", "0", "2"} {
		taps.time(func() { w.press("rank", option) }, time.Now())
		time.Sleep(keyGap)
	}
	votes.time(func() { w.press("send", "yes") }, time.Now())
	w.sees("Your vote is saved")
}
