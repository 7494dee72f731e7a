package read

import (
	"cmp"
	"slices"

	"clc/engine"
	"clc/engine/exact"
	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/plan"
)

// long reads a row per voter and option. A voter's rows may be anywhere, so it
// holds all the ballots until the end.
type long struct {
	*Reader
	names  names
	marks  marks
	voters []*longBallot
	byName map[string]*longBallot
	rows   int
}

type longBallot struct {
	weight  exact.Number
	line    int
	repairs scan.Repairs
	entries []longEntry
}

type longEntry struct {
	option, line int
	mark         cell.Mark
}

func newLong(r *Reader) layout {
	return &long{Reader: r, names: newNames(r), marks: newMarks(r), byName: map[string]*longBallot{}}
}

func (l *long) row() error {
	b, err := l.ballotOfRow()
	if err != nil {
		return err
	}
	option, repairs, err := l.names.optionIn(l.columns[1])
	if err != nil {
		return err
	}
	m, err := l.marks.markIn(l.columns[2], engine.MaxOptions)
	b.repairs |= repairs
	if option != plan.None {
		b.entries = append(b.entries, longEntry{option, l.line, m})
		l.rows++
	}
	return err
}

func (l *long) ballotOfRow() (*longBallot, error) {
	column := l.columns[0]
	weight, err := l.weight()
	if err != nil {
		return nil, err
	}
	b := l.byName[string(l.cells[column])]
	if b == nil {
		text := cell.Text(l.cells[column])
		if _, broken := cell.Fault(text); broken || text == "" {
			return nil, l.misfit(column, "does not say who voted")
		}
		key := cell.Key(text)
		b = l.byName[key]
		if b == nil {
			b = &longBallot{weight: weight, line: l.line}
			l.voters = append(l.voters, b)
		}
		l.byName[key], l.byName[string(l.cells[column])] = b, b
	}
	if !weight.Equal(b.weight) {
		return nil, l.fail(l.plan.Weight, "this voter has another weight on line %d", b.line)
	}
	return b, nil
}

func (l *long) end() error {
	if err := l.settleRepeats(); err != nil {
		return err
	}
	ballot := &l.file.Ballot
	var scored []scan.Scored
	for _, b := range l.voters {
		ballot.Begin(b.weight)
		ballot.Note(b.repairs)
		scored = scored[:0]
		for _, entry := range b.entries {
			switch {
			case entry.mark.HasValue():
				scored = append(scored, scan.Scored{Option: entry.option, Score: l.marks.scoreOf(entry.mark)})
			case entry.mark.Kind == cell.NoOpinion:
				ballot.Withhold(entry.option)
			case entry.mark.Kind == cell.Filler:
				ballot.Note(scan.EmptyMark)
			}
		}
		l.marks.rank(scored)
		if err := l.file.Cast(b.line); err != nil {
			return err
		}
	}
	return l.names.end()
}

// settleRepeats deals with a voter who has several rows for one option. A few
// such rows are mistakes, but many show that the table holds more than one vote.
func (l *long) settleRepeats() error {
	repeated, first, again := 0, 0, 0
	for _, b := range l.voters {
		if l.plan.Repeats == "last" {
			slices.Reverse(b.entries)
		}
		slices.SortStableFunc(b.entries, func(x, y longEntry) int { return cmp.Compare(x.option, y.option) })
		for k := 1; k < len(b.entries); k++ {
			if b.entries[k].option != b.entries[k-1].option {
				continue
			}
			if repeated == 0 {
				first, again = b.entries[k-1].line, b.entries[k].line
			}
			repeated++
		}
		if l.plan.Repeats == "first" || l.plan.Repeats == "last" {
			b.entries = slices.CompactFunc(b.entries, func(x, y longEntry) bool { return x.option == y.option })
		}
	}
	if l.plan.Repeats == "" && 5*repeated > l.rows {
		l.line = again
		return l.fail(l.columns[1], "this voter already has a row for this option on line %d, and %s are like that; "+
			"keep the rows of one vote only, or say which row counts with --repeats first or --repeats last", first, scan.Plural(repeated, "row"))
	}
	return nil
}
