// Package pabulib reads the .pb files in which Pabulib keeps the votes of participatory budgets.
// Costs and the budget are not read, as CLC rates the projects and does not pick a set of them.
package pabulib

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"clc/profiles"
	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/sheet"
)

// Format is the format's record.
var Format = scan.Format{
	Name:       "pabulib",
	Title:      "Pabulib",
	Extensions: []string{"pb"},
	Signs:      []scan.Sign{scan.ByText(scan.Certain, `(?i)\A"?META"?[;,]*\n"?key"? ?[;,\t]`), scan.ByExtension("pabulib")},
	Read:       read,
}

// The sections of a file, in their order. Each is a table with a header.
var sections = []string{"meta", "projects", "votes"}

// voteTypes says of each type whether its votes are in order, have points, or else are equal.
var voteTypes = map[string]struct{ isOrdered, hasPoints bool }{
	"approval": {}, "choose-1": {}, "ordinal": {isOrdered: true}, "cumulative": {hasPoints: true}, "scoring": {hasPoints: true},
}

type reader struct {
	*scan.File
	// section is an index in sections, and headings is its header once that has been read.
	section  int
	headings []string
	cells    [][]byte
	line     int

	meta     map[string]string
	optionOf map[string]int
	// defaultScore is what a vote with points gives to the projects that it does not list.
	defaultScore float64
	// leavesOut says that some ballot with points leaves a project out, which then gets the lowest grade.
	leavesOut bool
	votes     int
	scored    []scan.Scored
}

func read(f *scan.File) error {
	r := &reader{File: f, section: -1, meta: map[string]string{}, optionOf: map[string]int{}}
	rows := sheet.NewDelimited(f.Text.Lines, delimiterOf(f.Text.Lines.Sample()))
	for r.cells, r.line = rows.Next(); r.cells != nil; r.cells, r.line = rows.Next() {
		if err := r.readRow(); err != nil {
			return err
		}
	}
	if rows.Err() != nil {
		return rows.Err()
	}
	if r.section < len(sections)-1 {
		return &scan.Error{Line: f.Text.Lines.Number, Cause: "the file ends before its section " + strings.ToUpper(sections[r.section+1])}
	}
	if stated, ok := scan.SmallNumber([]byte(r.meta["num_votes"])); ok && stated != r.votes {
		f.Warn("num_votes says %s, but the file has %s", scan.Plural(stated, "vote"), scan.Plural(r.votes, "vote"))
	}
	f.Profile.Title = r.meta["description"]
	r.settleScale()
	return nil
}

// settleScale makes the default score the lowest grade, where a ballot relies on that. If some scores are lower, it cannot be.
func (r *reader) settleScale() {
	p := &r.Profile
	scale := p.GradeScale()
	lowest, err := scan.ExactScore(r.defaultScore)
	if !r.leavesOut || !p.HasGrades() || err == nil && lowest.Equal(scale.Lowest) {
		return
	}
	isBelow := func(b *profiles.Ballot) bool {
		return slices.ContainsFunc(b.Grades(), func(g profiles.Grade) bool { return g.Value.Cmp(lowest) < 0 })
	}
	if err != nil || slices.ContainsFunc(p.Ballots, isBelow) {
		r.Warn("some points are below the default_score, so only their order was kept")
		*p = *p.WithoutGrades()
		return
	}
	p.Scale = &profiles.Scale{Lowest: lowest, Highest: scale.Highest}
}

// delimiterOf returns a semicolon, unless a spreadsheet has saved the file with another.
func delimiterOf(start []byte) byte {
	if m := firstHeader().FindSubmatch(start); m != nil {
		return m[1][0]
	}
	return ';'
}

var firstHeader = scan.Pattern(`(?im)^\s*"?key"? ?([;,\t])`)

func (r *reader) readRow() error {
	filled := 0
	for k, cell := range r.cells {
		r.cells[k] = scan.TrimBytes(cell)
		filled += min(len(r.cells[k]), 1)
	}
	switch isNext := r.section+1 < len(sections) && strings.EqualFold(string(r.cells[0]), sections[r.section+1]); {
	case filled == 0:
	case filled == 1 && isNext:
		r.section, r.headings = r.section+1, nil
	case r.section < 0:
		return r.fail(0, "a Pabulib file starts with the line META")
	case r.headings == nil:
		return r.readHeader()
	case sections[r.section] == "meta":
		r.meta[strings.ToLower(string(r.cells[0]))] = scan.OneLine(string(r.under("value")))
	case sections[r.section] == "projects":
		return r.readProject()
	default:
		return r.readVote()
	}
	return nil
}

func (r *reader) readHeader() error {
	for _, cell := range r.cells {
		r.headings = append(r.headings, strings.ToLower(string(cell)))
	}
	needed := [][]string{{"value"}, {"project_id"}, {"vote"}}[r.section]
	if sections[r.section] == "votes" {
		kind, isKnown := voteTypes[strings.ToLower(r.meta["vote_type"])]
		if !isKnown {
			return r.fail(0, "META has the vote_type %s; it must be approval, choose-1, ordinal, cumulative or scoring", scan.Quote(r.meta["vote_type"]))
		}
		if kind.hasPoints {
			needed = append(needed, "points")
			score, err := scan.ParseNumber([]byte(cmp.Or(r.meta["default_score"], "0")))
			if r.defaultScore = score.Float64(); err != nil {
				return r.fail(0, "in META's default_score, %v", err)
			}
		}
	}
	for _, heading := range needed {
		if !slices.Contains(r.headings, heading) {
			return r.fail(0, "the section %s needs a column %q", strings.ToUpper(sections[r.section]), heading)
		}
	}
	return nil
}

func (r *reader) readProject() (err error) {
	id := string(r.under("project_id"))
	if _, isTaken := r.optionOf[id]; isTaken || id == "" {
		return r.failUnder("project_id", "each project needs an id of its own, not %s", scan.Quote(id))
	}
	if r.optionOf[id], err = r.Names.DeclareNumbered(cmp.Or(string(r.under("name")), id)); err != nil {
		return r.failUnder("project_id", "%v", err)
	}
	return nil
}

func (r *reader) readVote() error {
	if slices.ContainsFunc(r.cells[min(len(r.headings), len(r.cells)):], func(cell []byte) bool { return len(cell) > 0 }) {
		return r.fail(len(r.headings), "this row has more cells than the header")
	}
	kind, ids, points := voteTypes[strings.ToLower(r.meta["vote_type"])], list(r.under("vote")), list(r.under("points"))
	if kind.hasPoints && len(points) != len(ids) {
		return r.failUnder("points", "the vote has %s, but %s", scan.Plural(len(ids), "project"), scan.Plural(len(points), "number"))
	}
	r.Ballot.Begin(scan.One)
	r.votes, r.scored = r.votes+1, r.scored[:0]
	for k, id := range ids {
		option, isKnown := r.optionOf[string(scan.TrimBytes(id))]
		if !isKnown {
			return r.failUnder("vote", "PROJECTS has no project %s", scan.Quote(id))
		}
		scored := scan.Scored{Option: option}
		if kind.isOrdered {
			scored.Score = float64(-k)
		} else if kind.hasPoints {
			number, err := scan.ParseNumber(scan.TrimBytes(points[k]))
			if scored.Score = number.Float64(); err != nil {
				return r.failUnder("points", "%v", err)
			}
		}
		r.scored = append(r.scored, scored)
	}
	if kind.hasPoints {
		r.addUnlisted()
	}
	r.Ballot.RankByScore(r.scored)
	if kind.hasPoints {
		r.KeepGrades(r.scored)
		r.leavesOut = r.leavesOut || len(r.scored) > 0 && len(r.scored) < len(r.Names.Options)
	}
	return r.Cast(r.line)
}

// addUnlisted gives the other projects the default score, if that does not put them last.
func (r *reader) addUnlisted() {
	if !slices.ContainsFunc(r.scored, func(s scan.Scored) bool { return s.Score <= r.defaultScore }) {
		return
	}
	isListed := make([]bool, len(r.Names.Options))
	for _, s := range r.scored {
		isListed[s.Option] = true
	}
	for option := range isListed {
		if !isListed[option] {
			r.scored = append(r.scored, scan.Scored{Option: option, Score: r.defaultScore})
		}
	}
}

func list(cell []byte) [][]byte {
	return bytes.FieldsFunc(cell, func(c rune) bool { return c == ',' })
}

// under returns the row's cell under a heading, or nothing.
func (r *reader) under(heading string) []byte {
	if column := slices.Index(r.headings, heading); column >= 0 && column < len(r.cells) {
		return r.cells[column]
	}
	return nil
}

func (r *reader) failUnder(heading, format string, args ...any) error {
	return r.fail(slices.Index(r.headings, heading), format, args...)
}

func (r *reader) fail(column int, format string, args ...any) error {
	return &scan.Error{Line: r.line, Column: column + 1, Cause: fmt.Sprintf(format, args...)}
}
