package read

import (
	"bytes"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/sheet"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/plan"
)

// lists reads a table whose rows list options: a column per rank, a ranking per
// cell, or the names that a voter ticked.
type lists struct {
	names
	splitter scan.Splitter
	// signs marks the bytes that part a plain ranking. It is nil if no ranking is plain.
	signs *[256]uint8
	parts [][]byte
	// filler is the last mark for a skipped rank. Election offices write one in most cells.
	filler []byte
}

func newLists(r *Reader) layout {
	l := &lists{names: newNames(r)}
	switch separator := r.plan.Separator; {
	case r.plan.NameNumbers == plan.RankBefore, r.plan.Names != nil:
	case separator == "":
		l.signs = &[256]uint8{'>': 1, ';': 1}
	case len(separator) == 1:
		l.signs = &[256]uint8{}
		l.signs[separator[0]] = 1
	}
	return l
}

func (l *lists) row() error {
	err := l.begin()
	switch {
	case err != nil:
	case l.plan.Layout == plan.Ranks:
		err = l.readRanks()
	case l.plan.Layout == plan.Rankings:
		err = l.readRanking(l.columns[0])
	default:
		err = l.readTicked()
	}
	if err != nil {
		return err
	}
	if l.plan.WorstFirst {
		l.file.Ballot.Reverse()
	}
	return l.file.Cast(l.line)
}

func (l *lists) readRanks() error {
	width := len(l.plan.Headings)
	if len(l.cells) == width && l.file.Ballot.RankCachedCells(&l.file.Names.Cache, l.cells, l.columns) {
		return nil
	}
	for _, column := range l.columns {
		if err := l.readRank(l.cells[column], column, true); err != nil {
			return err
		}
	}
	for column := width; l.plan.OpenEnded && column < len(l.cells); column++ {
		if err := l.readRank(l.cells[column], column, true); err != nil {
			return err
		}
	}
	return nil
}

var semicolons = [256]uint8{';': 1}

func (l *lists) readRanking(column int) error {
	// The quick way fails on a tie, so it is not tried there.
	if l.signs != nil && bytes.IndexByte(l.cells[column], '=') < 0 {
		// Microsoft Forms ends each name with a semicolon.
		text, signs := l.cells[column], l.signs
		if signs[';'] == 1 && bytes.HasSuffix(text, []byte(";")) {
			text, signs = text[:len(text)-1], &semicolons
		}
		if l.file.Ballot.RankCachedText(&l.file.Names.Cache, text, l.splitter.Split(text, signs)) {
			return nil
		}
	}
	if cause, broken := sheet.Fault(l.cells[column]); broken {
		return l.fail(column, "%s", cause)
	}
	var hasTies bool
	l.parts, hasTies = cell.SplitAround(l.parts[:0], l.cells[column], l.plan.Separator, l.plan.Names)
	if l.plan.NameNumbers == plan.RankBefore {
		return l.readNumbered(column, hasTies)
	}
	for _, part := range l.parts {
		if err := l.readRank(part, column, hasTies); err != nil {
			return err
		}
	}
	return nil
}

// readNumbered reads parts such as "1. Oak". Those with the same number are tied.
func (l *lists) readNumbered(column int, hasTies bool) error {
	last := 0
	for _, part := range l.parts {
		number, name, found := cell.CutNumber(part)
		if found && number < last {
			return l.misfit(column, "does not have its numbers in order")
		}
		if !found || number > last {
			l.file.Ballot.EndRank()
		}
		last = max(last, number)
		if _, err := l.list(name, column, hasTies); err != nil {
			return err
		}
	}
	l.file.Ballot.EndRank()
	return nil
}

// readTicked puts every name in one rank.
func (l *lists) readTicked() error {
	for _, column := range l.columns {
		if _, err := l.list(l.cells[column], column, true); err != nil {
			return err
		}
	}
	l.file.Ballot.EndRank()
	return nil
}

func (l *lists) readRank(text []byte, column int, hasTies bool) error {
	skipped, err := l.list(text, column, hasTies)
	if skipped {
		l.file.Ballot.SkipRank()
	} else {
		l.file.Ballot.EndRank()
	}
	return err
}

// list adds the options in some text to the rank being filled, and reports whether it has no mark at all.
func (l *lists) list(text []byte, column int, hasTies bool) (skipped bool, err error) {
	ballot := &l.file.Ballot
	if len(text) == 0 || bytes.Equal(text, l.filler) {
		return true, nil
	}
	if option, ok := l.file.Names.Cache.Find(text); ok {
		ballot.List(option)
		return false, nil
	}
	found, err := l.placeOf(text, column, hasTies)
	if err != nil {
		return false, err
	}
	if len(found.options) == 0 && found.repairs == 0 && l.plan.Layout == plan.Ranks {
		l.filler = append(l.filler[:0], text...)
	}
	ballot.Note(found.repairs)
	for _, option := range found.options {
		ballot.List(option)
	}
	return len(found.options) == 0 && found.repairs&scan.OvervoteMark == 0, nil
}
