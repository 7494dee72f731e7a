package report

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"unicode"

	"clc/engine"
	"clc/profiles"
	"clc/ui/internal/explain"
)

// Schema changes only when a JSON field is removed or changes its meaning.
const Schema = 1

// Header opens every JSON document. Embed it in a command's own struct.
type Header struct {
	Schema        int                  `json:"schema"`
	Title         string               `json:"title"`
	Voters        float64              `json:"voters"`
	Participation float64              `json:"participation"`
	Variant       string               `json:"variant"`
	Unlisted      string               `json:"unlisted"`
	Approval      bool                 `json:"approval"`
	RankFrom      string               `json:"rank_from"`
	Withdrawn     []string             `json:"withdrawn,omitempty"`
	Warnings      []string             `json:"warnings"`
	Assumptions   []explain.Assumption `json:"assumptions"`
}

// Entry is one option in a JSON list of results.
type Entry struct {
	Option        string   `json:"option"`
	Name          string   `json:"name"`
	Place         int      `json:"place"`
	RankRate      float64  `json:"rank_rate"`
	RankRateExact string   `json:"rank_rate_exact,omitempty"`
	FractionRate  float64  `json:"fraction_rate"`
	Amount        *float64 `json:"amount,omitempty"`
	*Spread
}

// Header returns what JSON says of the election and how it was counted. With
// no result, it has no voters.
func (r Rating) Header() Header {
	h := Header{
		Schema: Schema, Title: r.Profile.Title, Unlisted: r.Profile.Unlisted.String(), Approval: r.Profile.Approval,
		Warnings: append([]string{}, r.Warnings...), Assumptions: append([]explain.Assumption{}, r.Assumptions...),
	}
	for _, option := range r.Profile.Withdrawn {
		h.Withdrawn = append(h.Withdrawn, option.ID)
	}
	settings := r.Profile.Method
	if r.Result != nil {
		settings, h.Voters, h.Participation = r.Result.Settings(), r.Result.Scores().Voters.Float64(), r.Result.Participation()
	}
	h.Variant, h.RankFrom = settings.Variant.String(), settings.RankFrom.String()
	return h
}

// Results returns the JSON list of results, best first. With no result, it is empty.
func (r Rating) Results() []Entry {
	entries := []Entry{}
	if r.Result == nil {
		return entries
	}
	for _, x := range r.Result.Order() {
		option := r.Profile.Options[x]
		entry := Entry{
			Option: option.ID, Name: option.Name(), Place: r.Result.Place(x),
			RankRate: r.Result.RankRate(x), FractionRate: r.Result.FractionRate(x),
		}
		if r.Exact {
			entry.RankRateExact = r.Result.ExactRankRate(x).FractionString()
		}
		if r.Bootstrap != nil {
			entry.Spread = &r.Bootstrap.Options[x]
		}
		entries = append(entries, entry)
	}
	return entries
}

// WriteJSON writes a document, indented. Names survive exactly, with whatever
// could steer a terminal written as an escape.
func WriteJSON[Document any](w io.Writer, document Document) error {
	text, err := json.MarshalIndent(document, "", "  ")
	if err != nil {
		return err
	}
	_, err = w.Write(append(escapeControls(text), '\n'))
	return err
}

// escapeControls escapes the controls that encoding/json lets through.
func escapeControls(text []byte) []byte {
	escaped := make([]byte, 0, len(text)+1)
	for _, r := range string(text) {
		switch {
		case r < unicode.MaxASCII:
			escaped = append(escaped, byte(r))
		case unicode.IsControl(r), unicode.Is(unicode.Bidi_Control, r):
			escaped = fmt.Appendf(escaped, `\u%04x`, r)
		default:
			escaped = append(escaped, string(r)...)
		}
	}
	return escaped
}

type ratingJSON struct {
	Header
	Question string `json:"question,omitempty"`
	File     string `json:"file,omitempty"`
	decisionJSON
	Ballots   []string   `json:"ballots,omitempty"`
	Certified bool       `json:"certified,omitempty"`
	Bootstrap *Bootstrap `json:"bootstrap,omitempty"`
	Results   []Entry    `json:"results"`
	Steps     *stepsJSON `json:"steps,omitempty"`
}

// stepsJSON is the steps without their matrices.
type stepsJSON struct {
	Options  []string  `json:"options"`
	Order    []string  `json:"order"`
	Copeland []float64 `json:"copeland"`
}

func newStepsJSON(options []profiles.Option, result *engine.Result) *stepsJSON {
	steps := new(stepsJSON)
	for x, ranked := range result.Order() {
		steps.Options = append(steps.Options, options[x].ID)
		steps.Order = append(steps.Order, options[ranked].ID)
		steps.Copeland = append(steps.Copeland, result.Record(x).Copeland())
	}
	return steps
}

func writeJSON(out io.Writer, r Rating) error {
	document := ratingJSON{Header: r.Header(), Question: r.Question, Certified: r.Certified, Bootstrap: r.Bootstrap, Results: r.Results()}
	document.File, document.decisionJSON = r.File, r.decisionJSON()
	if amounts := r.decided().Amounts; amounts != nil {
		for k, x := range r.Result.Order() {
			document.Results[k].Amount = amountValue(amounts[x])
		}
	}
	if r.ListsBallots {
		document.Ballots = ballotLines(r.Profile)
	}
	if !r.Steps {
		return WriteJSON(out, document)
	}
	document.Steps = newStepsJSON(r.Profile.Options, r.Result)
	var head bytes.Buffer
	if err := WriteJSON(&head, document); err != nil {
		return err
	}
	// The matrices can run to gigabytes, so they are streamed in before the closing braces.
	const closing = "\n  }\n}\n"
	fmt.Fprintf(out, "%s", bytes.TrimSuffix(head.Bytes(), []byte(closing)))
	if err := streamMatrices(out, r); err != nil {
		return err
	}
	fmt.Fprint(out, closing)
	return nil
}

// writeListJSON lists the documents that each rating would get on its own.
func writeListJSON(out io.Writer, field string, ratings []Rating) error {
	fmt.Fprintf(out, "{\"schema\": %d, %q: [\n", Schema, field)
	for k, r := range ratings {
		if k > 0 {
			fmt.Fprintln(out, ",")
		}
		if err := writeJSON(out, r); err != nil {
			return err
		}
	}
	fmt.Fprintln(out, "]}")
	return nil
}

func streamMatrices(out io.Writer, r Rating) error {
	for _, m := range matrices(r.Result.Settings().Variant) {
		cells := r.Result.Table(m.kind)
		err := streamMatrix(out, m.field, r.Result.Size(), func(line []byte, x, y int) []byte {
			return appendFloat(line, cells.Float(x, y))
		})
		if err == nil && r.Exact {
			err = streamMatrix(out, m.field+"_exact", r.Result.Size(), func(line []byte, x, y int) []byte {
				return append(append(append(line, '"'), cells.At(x, y).FractionString()...), '"')
			})
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func streamMatrix(out io.Writer, field string, size int, appendCell func(line []byte, x, y int) []byte) error {
	line := fmt.Appendf(nil, ",\n    %q: [\n      [", field)
	for x := range size {
		for y := range size {
			if y > 0 {
				line = append(line, ',')
			}
			line = appendCell(line, x, y)
		}
		if _, err := out.Write(line); err != nil {
			return err
		}
		line = append(line[:0], "],\n      ["...)
	}
	fmt.Fprint(out, "]\n    ]")
	return nil
}

// appendFloat appends a number at full precision, and a whole one without an exponent.
func appendFloat(line []byte, number float64) []byte {
	if number > -1e15 && number < 1e15 && number == float64(int64(number)) {
		return strconv.AppendInt(line, int64(number), 10)
	}
	return strconv.AppendFloat(line, number, 'g', -1, 64)
}
