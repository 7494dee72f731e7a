package read

import (
	"encoding/binary"
	"strconv"

	"clc/profiles"
	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/plan"
)

// options reads a table with a column per option.
type options struct {
	marks
	ranks []int
	// ranked says of each option whether any ballot has ranked it. unranked counts the others.
	ranked   []bool
	unranked int
	// plain is nil unless low numbers are better.
	plain  *plainRanks
	scored []scan.Scored
	// irregular counts the ballots that are no strict ranking.
	irregular int
}

// mostIrregular bounds the irregular ballots that count as novelties.
const mostIrregular = 50

func newOptions(r *Reader) (layout, error) {
	n := len(r.columns)
	o := &options{marks: newMarks(r), ranks: make([]int, n), ranked: make([]bool, n), unranked: n}
	if r.plan.Order != plan.Highest && r.plan.Scale == nil {
		o.plain = newPlainRanks(n, r.words)
	}
	_, err := r.declare()
	return o, err
}

func (o *options) row() error {
	if err := o.begin(); err != nil {
		return err
	}
	ballot := &o.file.Ballot
	if o.plain != nil && o.plain.read(o.cells, o.columns, o.ranks) {
		ballot.RankAll(o.ranks)
	} else if err := o.readMarks(); err != nil {
		return err
	}
	if !ballot.IsStrict() && o.irregular < mostIrregular {
		o.irregular++
		o.Novelties++
	}
	for k := 0; o.unranked > 0 && k < len(ballot.Listed); k++ {
		if option := ballot.Listed[k]; !o.ranked[option] {
			o.ranked[option] = true
			o.unranked--
		}
	}
	return o.file.Cast(o.line)
}

// readMarks reads a row of any marks.
func (o *options) readMarks() error {
	ballot, allRanks := &o.file.Ballot, o.plain != nil
	o.scored = o.scored[:0]
	clear(o.ranks)
	for option, column := range o.columns {
		m, err := o.markIn(column, len(o.columns))
		if err != nil && o.plain != nil {
			if best, found := o.words.BestRank(cell.Text(o.cells[column])); found {
				m, err = best, nil
				ballot.Note(scan.RepeatedOption)
			}
		}
		switch {
		case err != nil:
			return err
		case m.Kind == cell.NoOpinion:
			ballot.Withhold(option)
		case m.Kind == cell.Filler:
			ballot.Note(scan.EmptyMark)
		case m.HasValue():
			if m.Value == 0 && o.plain != nil {
				ballot.Note(scan.RankZero)
			}
			o.scored = append(o.scored, scan.Scored{Option: option, Score: o.scoreOf(m)})
			allRanks = allRanks && 1 <= m.Value && m.Value <= float64(len(o.columns)) && m.Value == float64(int(m.Value))
			if allRanks {
				o.ranks[option] = int(m.Value)
			}
		}
	}
	if allRanks {
		ballot.RankAll(o.ranks)
	} else {
		o.rank(o.scored)
	}
	return nil
}

func (o *options) end() error {
	var names []string
	for option, ranked := range o.ranked {
		if !ranked {
			names = append(names, o.plan.Votes[option].Option)
		}
	}
	if names != nil {
		o.file.Warn("nobody ranks %s; an option without marks stays in", scan.QuoteList(names))
	}
	return nil
}

// plainRanks holds, at the two bytes of a rank, one more than the rank. A cell
// that is empty or means "not ranked" has 1, and any other cell has 0.
type plainRanks [1 << 16]uint8

func newPlainRanks(options int, words cell.Words) *plainRanks {
	table := &plainRanks{0: 1}
	for rank := range 100 {
		text := strconv.Itoa(rank)
		at := binary.LittleEndian.Uint16([]byte(text + "\x00"))
		if kind := words.Mark(text).Kind; kind == cell.Blank {
			table[at] = 1
		} else if kind == cell.Number && 1 <= rank && rank <= options {
			table[at] = uint8(rank + 1)
		}
	}
	return table
}

// read reads a row of small numbers and empty cells, if that is what it is. It
// has no branch on a cell's length, which could not be predicted.
func (table *plainRanks) read(cells [][]byte, columns, ranks []int) bool {
	ranks = ranks[:len(columns)]
	for option, column := range columns {
		text := cells[column]
		if len(text) > 2 || cap(text) < 2 {
			return false
		}
		entry := table[binary.LittleEndian.Uint16(text[:2])&uint16(1<<(8*len(text)&31)-1)]
		if entry == 0 {
			return false
		}
		ranks[option] = int(entry) - 1
	}
	return true
}

// MarkError says that the plan gives a cell no meaning: a word among marks, or a number that
// cannot be a rank where the plan does not say which numbers are better.
type MarkError struct {
	Fault *scan.Error
	Text  string
	// IsNumber tells the two kinds apart.
	IsNumber bool
}

func (e *MarkError) Error() string { return e.Fault.Cause }
func (e *MarkError) Unwrap() error { return e.Fault }

// marks reads cells that are ranks, scores or grades.
type marks struct {
	*Reader
	parsed remembered[cell.Mark]
	// digitsArePlain says that the plan gives no whole number a meaning of its own.
	digitsArePlain bool
	written        notations
}

func newMarks(r *Reader) marks {
	if r.plan.Scale != nil {
		r.file.Profile.Scale = profiles.WordScale(r.plan.Scale...)
	}
	return marks{r, remembered[cell.Mark]{}, len(r.plan.Unranked)+len(r.plan.NoOpinion)+len(r.plan.Scale) == 0, notations{}}
}

func (k *marks) parse(text []byte) cell.Mark {
	if len(text) == 0 {
		return cell.Mark{}
	}
	if n, ok := scan.SmallNumber(text); ok && k.digitsArePlain {
		return cell.Mark{Kind: cell.Number, Value: float64(n)}
	}
	m, known := k.parsed[string(text)]
	if !known {
		m = k.words.Mark(cell.Text(text))
		k.parsed.keep(text, m)
	}
	return m
}

// markIn returns the mark in a column, if it fits the plan and that many options.
func (k *marks) markIn(column, options int) (cell.Mark, error) {
	m := k.parse(k.cells[column])
	const advice = "if it means no opinion add --no-opinion, and if it means last place add --unranked"
	switch {
	case m.Kind < cell.Number || m.Kind == cell.Grade:
	case k.plan.Scale != nil:
		return m, k.unexplained(column, "is not in the scale; add it to --scale, or "+advice, false)
	case !m.HasValue() && k.plan.Order == plan.Highest:
		return m, k.unexplained(column, "is not a score; "+advice, false)
	case !m.HasValue():
		return m, k.unexplained(column, "is not a rank; "+advice, false)
	case k.plan.Order == plan.Highest && m.Kind == cell.Ordinal:
		return m, k.misfit(column, "is a rank, so --higher-is-better cannot apply")
	case k.plan.Order == plan.Unstated && !m.IsRank(options):
		return m, k.unexplained(column, "is not a plain rank; say what the numbers are with --unranked, --higher-is-better or --lower-is-better", true)
	}
	if k.plan.Order == plan.Highest {
		if complaint := k.written.clash(k.cells[column], m); complaint != "" {
			return m, k.misfit(column, complaint)
		}
	}
	return m, nil
}

func (k *marks) unexplained(column int, complaint string, isNumber bool) error {
	return &MarkError{k.misfit(column, complaint), cell.Text(k.cells[column]), isNumber}
}

// scoreOf returns a number that is higher for a better mark.
func (k *marks) scoreOf(m cell.Mark) float64 {
	switch {
	case m.Kind == cell.Grade:
		return float64(len(k.plan.Scale)) - m.Value
	case k.plan.Order == plan.Highest:
		return m.Value
	}
	return -m.Value
}

// rank sets the ballot's ranking, and keeps the marks as grades unless they are ranks or times.
func (k *marks) rank(scored []scan.Scored) {
	k.file.Ballot.RankByScore(scored)
	if k.plan.Order == plan.Highest || k.plan.Scale != nil {
		k.file.KeepGrades(scored)
	}
}
