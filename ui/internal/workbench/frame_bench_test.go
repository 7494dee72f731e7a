package workbench_test

import (
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"clc/ui/internal/colour"
	"clc/ui/internal/draw"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane/document"
	"clc/ui/internal/uitest"
	"clc/ui/internal/workbench/store"
)

// corpus is a folder of real elections that is not part of the repository.
const corpus = "../../../../shared/corpus"

// timeFrames presses the keys, and returns the time from each to its finished frame.
func timeFrames(b *testing.B, doc *document.Document, opening, timed string) (times []time.Duration) {
	u := uitest.Sit(b, doc)
	u.Session.Theme = draw.MakeTheme(draw.Colours256, colour.Auto)
	u.Resize(140, 45).Press(opening)
	var presses []tea.KeyMsg
	for name := range strings.FieldsSeq(timed) {
		key, _ := keys.Parse(name)
		presses = append(presses, key)
	}
	for _, key := range presses {
		started := time.Now()
		u.Send(key)
		times = append(times, time.Since(started))
	}
	return times
}

func percentile(times []time.Duration, percent int) float64 {
	slices.Sort(times)
	return times[(len(times)-1)*percent/100].Seconds() * 1000
}

// BenchmarkKeyToFrame edits every election of up to 100 options in the corpus, in each stage.
func BenchmarkKeyToFrame(b *testing.B) {
	docs := map[string]*document.Document{"velazquez": uitest.Document(b, "velazquez"), "generated": uitest.Document(b, manyOptions(40))}
	_ = filepath.WalkDir(corpus, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			if doc, err := store.Read(b.Context(), store.Request{Path: path}); err == nil && len(doc.Profile().Options) <= 100 {
				docs[entry.Name()] = doc
			}
		}
		return err
	})
	var script string
	for stage := range strings.FieldsSeq("1 2 3 4 5 6 7 8") {
		script += stage + " + + + down + + - u tab down right + down right + shift+tab down + + + - - u ctrl+r "
	}
	var all []time.Duration
	worstName, worst := "", 0.0
	for b.Loop() {
		for name, doc := range docs {
			times := timeFrames(b, doc.Copy(), "", script)
			if all = append(all, times...); percentile(times, 99) > worst {
				worstName, worst = name, percentile(times, 99)
			}
		}
	}
	b.ReportMetric(percentile(all, 50), "p50-ms")
	b.ReportMetric(percentile(all, 99), "p99-ms")
	b.ReportMetric(worst, "slowest-p99-ms")
	b.Logf("%d elections, %d keys; the slowest is %s", len(docs), len(all), worstName)
}

// BenchmarkSweepToFrame holds + under a sweep of 201 points and 15 options.
func BenchmarkSweepToFrame(b *testing.B) {
	var all []time.Duration
	for b.Loop() {
		all = append(all, timeFrames(b, uitest.Document(b, manyOptions(15)), "s", strings.Repeat("+ ", 100))...)
	}
	b.ReportMetric(percentile(all, 50), "p50-ms")
	b.ReportMetric(percentile(all, 99), "p99-ms")
}
