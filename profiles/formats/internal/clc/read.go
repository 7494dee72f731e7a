package clc

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"clc/engine"
	"clc/profiles"
	"clc/profiles/formats/internal/scan"
)

// headerKeys lists the headers in the order in which a new file has them.
var headerKeys = []string{"title", "options", "name", "grades", "voters", "unlisted", "approval", "variant", "rank-from", "withdrawn", "shortlist", "threshold", "divide", "matrix"}

// colonKeys lists the keys that a colon follows. An option follows "name" and "position".
var colonKeys = slices.DeleteFunc(slices.Concat(headerKeys, planeKeys), func(key string) bool { return key == "position" })

// readKey consumes a line's key and colon, or only the key if an option follows it.
// On any other line it consumes nothing and returns "".
func (r *parser) readKey() string {
	start := r.Offset()
	if start == len(r.Bytes) || scan.IsDigit(r.Bytes[start]) {
		return ""
	}
	key := strings.ToLower(string(r.Until(wordEnds)))
	switch afterKey := r.At; {
	case key == "name", key == "position":
		if _, err := r.readName(); err == nil && r.Take(":") {
			r.At = afterKey
			return key
		}
	case slices.Contains(colonKeys, key) && r.Take(":"):
		return key
	}
	r.At = start
	return ""
}

// reader reads the .clc format.
type reader struct {
	parser
	// headerLines holds the line of each header that may come only once.
	headerLines map[string]int
	votersAt    error
	// headingSerial is that of a first ballot which is only one name, as a title without its key would be.
	headingSerial int
	// hasVotes says that a ballot or a matrix has been read.
	hasVotes, hasGrades bool
	// isSigned says of each option whether a line with a ranking or a weight has named it. unsigned counts the others.
	isSigned []bool
	unsigned int
	plane    *planeDraft
	scan.Splitter
}

func read(f *scan.File) error {
	r, empty := &reader{parser: parser{f, &f.Text}, headerLines: map[string]int{}}, true
	for r.nextSourceLine() {
		if err := r.readLine(); err != nil {
			return err
		}
		empty = false
	}
	if empty {
		return &scan.Error{Line: 1, Column: 1, Cause: "the file has no ballots, only comments"}
	}
	if !r.Names.Closed {
		r.WarnOfTypos()
		r.warnOfHeading()
		for x, isSigned := range r.isSigned {
			if !isSigned {
				r.Unsigned = append(r.Unsigned, r.Names.Options[x].ID)
			}
		}
	}
	if r.plane != nil {
		if err := r.finishPlane(); err != nil {
			return err
		}
	}
	return cmp.Or(r.settleDecision(), r.checkElectorate())
}

func (r *reader) warnOfHeading() {
	if len(r.Names.Options) > 2 && r.headingSerial > 0 && r.Ballot.Mentioned[0] == r.headingSerial && strings.Contains(r.Names.Options[0].ID, " ") {
		r.Warn(`%s was read as a vote for an option that no other ballot names; if it is a title, put "title:" before it`, scan.Quote(r.Names.Options[0].ID))
	}
}

// nextSourceLine moves to the next line that is neither blank nor a comment.
func (r *reader) nextSourceLine() bool {
	for r.NextLine() {
		if r.Tally == nil && !r.OnlyChecks {
			r.Profile.Source = append(r.Profile.Source, string(r.Bytes))
		}
		if !r.Done() {
			return true
		}
	}
	return false
}

func (r *reader) readLine() error {
	if r.readPlainBallot() {
		return r.castLine()
	}
	start := r.At
	key := r.readKey()
	switch key {
	case "":
		first := len(r.Names.Options) == 0
		if err := r.readBallot(); err != nil {
			return err
		}
		if first && len(r.Names.Options) == 1 && !slices.Contains(r.Bytes, ':') {
			// Forgetting the name sends its next use the slow way, which records it.
			r.headingSerial, r.Names.Cache = r.Ballot.Serial, scan.NameCache{}
		}
		return r.castLine()
	case "matrix":
		if r.plane != nil {
			return r.Place(start, errVotesOnPlane)
		}
		r.hasVotes = true
		return r.readMatrix()
	case "position", "bloc":
		return r.readPlaneLine(key, start)
	case "grades":
		if r.hasGrades {
			return r.FailAt(start, `"grades:" must come before the graded ballots`)
		}
	case "withdrawn":
		if r.HasMatrix {
			return r.FailAt(start, `"withdrawn:" must come before any matrix`)
		}
		if r.Tally != nil {
			r.Tally.Waits = true
		}
		fallthrough
	case "options", "approval":
		if r.Tally.Started() {
			return r.FailAt(start, "in a file this long, %q must come before the ballots", key+":")
		}
	}
	if first := r.headerLines[key]; first > 0 && key != "name" {
		return r.FailAt(start, "%q was already given on line %d", key+":", first)
	}
	r.headerLines[key] = r.Line
	if key == "voters" {
		r.votersAt = r.Fail("")
	}
	if slices.Contains(planeKeys, key) {
		return r.readPlaneLine(key, start)
	}
	return r.readHeader(key)
}

func (r *reader) castLine() error {
	if r.plane != nil {
		return r.Place(0, errVotesOnPlane)
	}
	r.Ballot.Line, r.hasVotes, r.hasGrades = r.Line, true, r.hasGrades || len(r.Ballot.RankGrades) > 0
	if !r.Names.Closed && (r.unsigned > 0 || len(r.isSigned) < len(r.Names.Options)) {
		r.noteSigns()
	}
	return r.Cast(r.Line)
}

func (r *reader) noteSigns() {
	b := &r.Ballot
	isSigned := len(b.Listed) != 1 || b.HasCutoff || len(b.NoOpinion) > 0 || slices.Contains(r.Bytes, ':')
	for len(r.isSigned) < len(r.Names.Options) {
		r.isSigned = append(r.isSigned, isSigned)
		if !isSigned {
			r.unsigned++
		}
	}
	for _, option := range b.Listed {
		if isSigned && !r.isSigned[option] {
			r.isSigned[option], r.unsigned = true, r.unsigned-1
		}
	}
}

func (r *parser) readHeader(key string) (err error) {
	p, start := &r.Profile, r.Offset()
	switch key {
	case "options":
		return r.readOptions()
	case "name":
		return r.readLongName()
	case "withdrawn", "shortlist", "threshold", "divide":
		return r.readDecision(key)
	case "grades":
		return r.readScale()
	case "title":
		p.Title = r.readText()
	case "voters":
		p.Electorate, err = r.ReadWeight("#")
		if err != nil {
			return err
		}
	case "unlisted":
		p.Unlisted, err = profiles.ParseUnlisted(r.readText())
	case "approval":
		p.Approval, err = scan.ParseYesNo(r.readText())
	case "variant":
		p.Method.Variant, err = engine.ParseVariant(r.readText())
	case "rank-from":
		p.Method.RankFrom, err = engine.ParseRankFormula(r.readText())
	}
	return r.Place(start, err)
}

func (r *parser) readLongName() error {
	option, err := r.readOption()
	if err == nil {
		r.Take(":")
		r.Names.Options[option].LongName = r.readText()
	}
	return err
}

func (r *parser) readOptions() error {
	declared, start := scan.Names{Closed: true}, r.Offset()
	for more := !r.Done(); more; more = r.Take(",") && !r.Done() {
		at := r.Offset()
		name, err := r.readName()
		r.WarnOfCutName(name)
		if err != nil {
			return err
		}
		if _, err := declared.Declare(profiles.Option{ID: string(name)}); err != nil {
			return r.Place(at, err)
		}
	}
	if !r.Done() {
		return r.Fail("put commas between options; a name with %q needs quotes", string(r.Peek()))
	}
	if len(declared.Options) == 0 {
		return nil
	}
	return r.Place(start, r.adopt(declared))
}

// adopt moves what has been read so far to the declared options.
func (r *parser) adopt(declared scan.Names) error {
	moved := make([][]int, len(r.Names.Options))
	for old, option := range r.Names.Options {
		found, err := declared.Find([]byte(option.ID))
		if err != nil {
			return fmt.Errorf("an earlier line has an %w", err)
		}
		moved[old] = []int{found.Option}
		declared.Options[found.Option].LongName = option.LongName
	}
	for name, found := range r.Names.Spellings {
		if found.Other && declared.Has(name) && moved[found.Option][0] != declared.Spellings[name].Option {
			return errors.New("options that differ only in letter case must be declared before the ballots")
		}
	}
	for k, b := range r.Profile.Ballots {
		r.Profile.Ballots[k] = b.Renumbered(func(option int) []int { return moved[option] })
	}
	r.Names = declared
	return nil
}

func (r *reader) checkElectorate() error {
	var fault *scan.Error
	overridden := r.Tally != nil && r.Tally.HasElectorate
	if voters := r.Profile.Electorate; !overridden && !voters.IsZero() && voters.Cmp(r.Voters) < 0 && errors.As(r.votersAt, &fault) {
		fault.Cause = (&profiles.ElectorateError{Electorate: voters, Cast: r.Voters}).Error()
		return fault
	}
	return nil
}
