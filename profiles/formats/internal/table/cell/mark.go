package cell

import (
	"math"
	"strconv"
	"strings"

	"clc/profiles/formats/internal/scan"
)

// Kind is what a cell holds where a rank or a score is expected.
type Kind int

// The kinds of mark. Those from Number to Grade have a value.
const (
	Blank Kind = iota
	// Filler is a word for an empty cell, such as "n/a".
	Filler
	NoOpinion
	Number
	// Ordinal is a number that can only be a rank, such as "2nd".
	Ordinal
	// Score is a number that is likely a score, such as "5 (best)", "★★★" or "80%".
	Score
	// Grade is a word of the scale. Its value is its place there, from 1.
	Grade
	// Broken is a cell with a [Fault].
	Broken
	Other
)

// Mark is a cell read as a rank or a score.
type Mark struct {
	Kind  Kind
	Value float64
}

// HasValue reports whether the mark places its option.
func (m Mark) HasValue() bool { return Number <= m.Kind && m.Kind <= Grade }

// IsEmpty reports whether the mark says nothing.
func (m Mark) IsEmpty() bool { return m.Kind <= Filler }

// IsWhole reports whether the mark is a plain whole number.
func (m Mark) IsWhole() bool { return m.Kind == Number && m.Value == math.Trunc(m.Value) }

// IsRank reports whether the mark could be a rank among that many options. A
// half, such as 2.5, is the rank that two tied options share.
func (m Mark) IsRank(options int) bool {
	return m.Kind == Ordinal || m.Kind == Grade ||
		m.Kind == Number && 1 <= m.Value && m.Value <= float64(options) && 2*m.Value == math.Trunc(2*m.Value)
}

var (
	// labelledNumber is a number with a little around it: "#2", "2=", "2 (good)", "2 stars".
	labelledNumber = scan.Pattern(`^(?:[#=] ?|t-?)?(\d+)[.=]?(?: ?\((.*)\)| ?[-=:] ?([^\d ].*)| (stars?|points?|pts?))?$`)
	// laterNumber shows that the label of a number is the rest of a numbered list.
	laterNumber = scan.Pattern(`[ ,;]\d+ ?[-=:]`)
	// measurement is a result as papers print it: "85.3%", "**85.3**", "85.3 ± 0.2".
	measurement = scan.Pattern(`^\**([-+−]?\d*[.,]?\d+) ?%?[*†‡]*(?: ?(?:±|\+/?-) ?[\d.,]+%?| ?\((?:± ?)?[\d.,]+\))?\**$`)
	remark      = scan.Pattern(` ?\(.*\)$| [-=:] .*$`)
	bestWords   = scan.Pattern(`best|most|highest|top|favou?rite|excellent|strongly agree`)
	worstWords  = scan.Pattern(`worst|least|lowest|poor|bad|star|point|disagree|not at all`)
)

// Mark reads the [Text] of a cell as a rank or a score.
func (w Words) Mark(text string) Mark {
	const longest = 80
	if text == "" {
		return Mark{}
	}
	if _, broken := Fault(text); broken {
		return Mark{Kind: Broken}
	}
	key := Key(text)
	switch {
	case w.unranked[key]:
		return Mark{}
	case w.noOpinion[key]:
		return Mark{Kind: NoOpinion}
	case w.grades[key] > 0:
		return Mark{Grade, float64(w.grades[key])}
	case noOpinionWords[key] || recusalWords[key]:
		return Mark{Kind: NoOpinion}
	case len(key) > longest:
		return Mark{Kind: Other}
	}
	if value, ok := number(key); ok {
		return Mark{Number, value}
	}
	if fillerWords[key] || doubtfulFillers[key] || skipWords[key] || noScoreWords[key] {
		return Mark{Kind: Filler}
	}
	if strings.Trim(key, "★⭐☆\ufe0f ") == "" {
		return Mark{Score, float64(strings.Count(key, "★") + strings.Count(key, "⭐"))}
	}
	if seconds, ok := duration(key); ok && (w.readsTimes || strings.ContainsAny(key, ".,")) {
		return Mark{Score, seconds}
	}
	return wordedMark(key)
}

var clock = scan.Pattern(`^(?:(\d+):)?(\d+):([0-5]\d(?:[.,]\d+)?)$`)

// duration reads a time such as "1:01.2" or "2:03:59" in seconds. "12:30" is as long as "00:12:30".
func duration(key string) (seconds float64, ok bool) {
	if !strings.Contains(key, ":") {
		return 0, false
	}
	parts := clock().FindStringSubmatch(key)
	if parts == nil {
		return 0, false
	}
	for _, part := range parts[1:] {
		n, _ := strconv.ParseFloat(strings.Replace(part, ",", ".", 1), 64)
		seconds = 60*seconds + n
	}
	return seconds, true
}

// BestRank reads a cell such as "1st choice; 3rd choice", from a grid that lets a voter tick several ranks for one option.
func (w Words) BestRank(text string) (best Mark, found bool) {
	for part := range strings.FieldsFuncSeq(text, func(c rune) bool { return c == ',' || c == ';' }) {
		m := w.Mark(strings.TrimSpace(part))
		if m.Kind != Ordinal {
			return Mark{}, false
		}
		if !found || m.Value < best.Value {
			best, found = m, true
		}
	}
	return best, found
}

func number(text string) (float64, bool) {
	if strings.Trim(text, "0123456789.,/+-−e '") != "" || !hasDigit(text) {
		return 0, false
	}
	n, err := scan.ParseNumber([]byte(text))
	return n.Float64(), err == nil
}

// wordedMark reads a number that has words or signs with it.
func wordedMark(key string) Mark {
	if !mayNameRank(key) {
		return Mark{Kind: Other}
	}
	if phrase, ok := ParseRank(remark().ReplaceAllString(key, "")); ok && phrase.Alone && (phrase.Sure || phrase.Noun != "") {
		return Mark{Ordinal, float64(phrase.Rank)}
	}
	if m := labelledNumber().FindStringSubmatch(key); m != nil && !laterNumber().MatchString(m[3]) {
		value, _ := strconv.ParseFloat(m[1], 64)
		label := m[2] + m[3] + m[4]
		worst := worstWords().MatchString(label)
		if m[4] != "" || value == 1 && worst || value != 1 && !worst && bestWords().MatchString(label) {
			return Mark{Score, value}
		}
		return Mark{Number, value}
	}
	if m := measurement().FindStringSubmatch(key); m != nil {
		if value, ok := number(m[1]); ok {
			return Mark{Score, value}
		}
	}
	return Mark{Kind: Other}
}
