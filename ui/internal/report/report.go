// Package report writes a rated election as text, JSON, CSV, Markdown, LaTeX
// or HTML. Names are escaped for each format, and every format states how the
// election was counted.
package report

import (
	"bufio"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"clc/engine"
	"clc/engine/exact"
	"clc/profiles"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/words"
)

// Rating is what a report tells.
type Rating struct {
	// Profile gives the title, the options and the counting settings. It need hold no ballots.
	Profile  *profiles.Profile
	Result   *engine.Result
	Warnings []string
	// Assumptions are those on which the reading of the files rests.
	Assumptions []explain.Assumption
	// Cast is the weight of the ballots, for a profile that does not hold them.
	Cast      exact.Number
	Weighting explain.Weighting
	// Question names the part of a form that was counted, and File the file, in a report of several.
	Question, File string
	Sources        []Source
	// Command repeats the count, or is empty. ListsBallots adds the profile's ballots.
	Command      string
	ListsBallots bool
	// Date is the day of the count. The zero value stands for today.
	Date time.Time
	// Steps adds every stage, and Exact writes fractions.
	Steps, Exact bool
	// Certified says that [engine.Result.Certify] has passed.
	Certified bool
	// Upset says how close the election was, or is empty.
	Upset explain.Text
	// Bootstrap is nil unless the voters were resampled.
	Bootstrap *Bootstrap
}

// Source is a file that was read, with the SHA-256 of its bytes in hex.
type Source struct{ Name, SHA256 string }

// Ballots returns the weight of all that was cast.
func (r Rating) Ballots() exact.Number {
	if r.Cast.IsZero() {
		return r.Profile.Cast()
	}
	return r.Cast
}

// Bootstrap is what resampling the voters showed.
type Bootstrap struct {
	Samples int    `json:"samples"`
	Seed    uint64 `json:"seed"`
	// Options is in input order.
	Options []Spread `json:"-"`
}

// Spread is how one option fared over the resampled elections.
type Spread struct {
	// Rank and Fraction are 95% intervals of the two rates, low end first.
	Rank     [2]float64 `json:"rank_rate_interval"`
	Fraction [2]float64 `json:"fraction_rate_interval"`
	// First is the share of the samples in which it came first.
	First float64 `json:"first_share"`
}

// Look is how the text report is drawn. The zero value is plain, at [DefaultWidth].
type Look struct {
	Theme draw.Theme
	Width int
}

// DefaultWidth is the width of text that goes to a file or a pipe.
const DefaultWidth = 100

// Formats lists the formats that [Write] takes.
func Formats() []string { return []string{"text", "json", "csv", "markdown", "latex", "html"} }

// FormatOf returns the format that a file's extension stands for: "latex" for
// .tex, and the extension itself where it has no other name.
func FormatOf(path string) string {
	switch extension := strings.ToLower(strings.TrimPrefix(filepath.Ext(path), ".")); extension {
	case "txt":
		return "text"
	case "md":
		return "markdown"
	case "tex":
		return "latex"
	case "htm":
		return "html"
	default:
		return extension
	}
}

// Write writes the report in one of [Formats]. Only text uses look. Without a
// result it returns [engine.ErrNoVoters].
func Write(w io.Writer, format string, r Rating, look Look) error {
	return write(w, format, []Rating{r}, "", look)
}

// WriteQuestions is [Write] for the questions of a form, in one report.
func WriteQuestions(w io.Writer, format string, ratings []Rating, look Look) error {
	return write(w, format, ratings, "question", look)
}

// WriteFiles is [Write] for files that were counted one by one, in one report.
func WriteFiles(w io.Writer, format string, ratings []Rating, look Look) error {
	return write(w, format, ratings, "file", look)
}

// write is told what sets several ratings apart, or "" for just one.
func write(w io.Writer, format string, ratings []Rating, by string, look Look) error {
	if len(ratings) == 0 || slices.ContainsFunc(ratings, func(r Rating) bool { return r.Result == nil }) {
		return engine.ErrNoVoters
	}
	// The buffer keeps the first write error until Flush, so the formats need not check each line.
	out := bufio.NewWriterSize(w, 1<<16)
	inTurn := func(writeOne func(document)) {
		for k, r := range ratings {
			if k > 0 {
				fmt.Fprint(out, "\n\n")
			}
			writeOne(compose(r))
		}
	}
	var err error
	switch {
	case format == "text":
		inTurn(func(d document) { writeText(out, d, look) })
	case format == "json" && by != "":
		err = writeListJSON(out, by+"s", ratings)
	case format == "json":
		err = writeJSON(out, ratings[0])
	case format == "csv":
		err = writeCSV(out, ratings, by)
	case format == "markdown":
		inTurn(func(d document) { writeMarkdown(out, d) })
	case format == "latex":
		writeLaTeX(out, ratings)
	case format == "html":
		err = writeHTML(out, ratings)
	default:
		err = fmt.Errorf("unknown report format %q; the formats are %s", format, words.List(Formats(), len(Formats())))
	}
	if err != nil {
		return err
	}
	return out.Flush()
}
