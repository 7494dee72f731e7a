package clc

import (
	"bytes"
	"errors"
	"slices"
	"strings"

	"clc/engine/exact"
	"clc/profiles"
	"clc/profiles/formats/internal/export"
	"clc/profiles/formats/internal/scan"
)

const (
	aboveSigns = ">≻"
	tieSigns   = "=~∼"
)

// readBallot builds the ballot on the line.
func (r *parser) readBallot() error {
	r.Ballot.Begin(scan.One)
	start := r.Offset()
	r.Ballot.Muted = bytes.EqualFold(r.Until(":#"), []byte("muted")) && r.Take(":")
	if !r.Ballot.Muted {
		r.At = start
	}
	if err := r.readBallotWeight(); err != nil {
		return err
	}
	read := r.readRanking
	if r.Take("{") {
		if read = r.readRelation; r.opensGrades() {
			read = r.readGrades
		}
	}
	if err := read(); err != nil || r.Done() {
		return err
	}
	switch r.Peek() {
	case ',':
		return r.Fail("put > or = between options; a name with a comma needs quotes")
	case ':':
		return r.Fail("a name with a colon needs quotes")
	}
	return r.Expected(">, = or the end of the ballot")
}

func (r *parser) readBallotWeight() error {
	start := r.Offset()
	text := r.Until(":#>={?≻" + scan.OpeningQuotes)
	if !r.Take(":") {
		r.At = start
		return nil
	}
	weight, err := scan.ParseWeight(text)
	r.Ballot.Weight = weight
	if errors.Is(err, exact.ErrSyntax) {
		if k := scan.Nearest(string(text), colonKeys); k >= 0 && r.Line > 0 && !scan.IsDigit(r.Bytes[start]) {
			return r.FailAt(start, "unknown header %s; did you mean %q?", scan.Quote(text), colonKeys[k])
		}
		return r.FailAt(start, "%s before the colon is not a weight; a name with a colon needs quotes", scan.Quote(text))
	}
	return r.Place(start, err)
}

func (r *parser) readRanking() error {
	if err := r.readRanks(); err != nil {
		return err
	}
	if r.Take("/") {
		r.Ballot.CutOff()
		if err := r.readRanks(); err != nil {
			return err
		}
		if r.Peek() == '/' {
			return r.Fail("a ballot has at most one approval cutoff; a name with a slash needs quotes")
		}
	}
	return r.readNoOpinions()
}

func (r *parser) readNoOpinions() error {
	for more := r.Take("?"); more; more = r.Take(",") {
		if err := r.readMention(r.Ballot.Withhold); err != nil {
			return err
		}
	}
	return nil
}

// readRanks reads options and the signs between them, if there are any.
func (r *parser) readRanks() error {
	if r.Done() || r.Peek() == '/' || r.Peek() == '?' {
		return nil
	}
	for {
		if err := r.readMention(r.Ballot.List); err != nil {
			return err
		}
		if !r.Take(tieSigns) {
			r.Ballot.EndRank()
			if !r.Take(aboveSigns) {
				return nil
			}
		}
	}
}

func (r *parser) readMention(add func(option int) bool) error {
	start := r.Offset()
	option, err := r.readOption()
	if err == nil && !add(option) {
		return r.FailAt(start, "%s is on this ballot twice", scan.Quote(r.Names.Options[option].ID))
	}
	return err
}

func (r *parser) readOption() (int, error) {
	start, bare, before := r.Offset(), !r.AtQuote(), len(r.Names.Options)
	name, err := r.readName()
	r.WarnOfCutName(name)
	if err != nil {
		return 0, err
	}
	option, err := r.OptionNamed(name)
	if bare && len(r.Names.Options) > before {
		err = r.checkSeparator(name)
	}
	if typed := scan.TrimBytes(r.Bytes[start:r.At]); err == nil && r.Lines != nil && r.Names.Has(string(name)) {
		r.Names.Cache.Add(typed, option)
	}
	return option, r.Place(start, err)
}

// checkSeparator refuses a new name that looks like a ranking in another notation.
func (r *parser) checkSeparator(name []byte) error {
	alone := len(r.Ballot.Listed) == 0 && r.Done()
	if alone && scan.HasWrongSeparator(name) || bytes.HasSuffix(name, []byte(" -")) && r.Peek() == '>' {
		return errors.New("put > between options, or quotes around " + scan.Quote(name) + " if that is one name")
	}
	return nil
}

func (r *parser) readRelation() error {
	compared := map[[2]int]bool{}
	for more := r.Peek() != '}'; more; more = r.Take(",") {
		start := r.Offset()
		pair, err := r.readPair()
		if err != nil {
			return err
		}
		key := [2]int{min(pair.Over, pair.Under), max(pair.Over, pair.Under)}
		switch over, under := r.Names.Options[pair.Over].ID, r.Names.Options[pair.Under].ID; {
		case pair.Over == pair.Under:
			return r.FailAt(start, "%s is compared with itself", scan.Quote(over))
		case compared[key]:
			return r.FailAt(start, "%s and %s are compared twice", scan.Quote(over), scan.Quote(under))
		}
		compared[key], r.Ballot.Relation = true, append(r.Ballot.Relation, pair)
	}
	if !r.Take("}") {
		return r.Expected("a comma or } after a pair")
	}
	return nil
}

func (r *parser) readPair() (pair profiles.Pair, err error) {
	pair.Over, err = r.readOption()
	if err != nil {
		return pair, err
	}
	pair.Tied = r.Take(tieSigns)
	if !pair.Tied && !r.Take(aboveSigns) {
		return pair, r.Expected("> or =")
	}
	pair.Under, err = r.readOption()
	return pair, err
}

// FormatBallot writes a ballot as a .clc file does, without its weight.
func FormatBallot(b *profiles.Ballot, options []profiles.Option) string {
	return formatBallot(b, func(option int) string { return QuoteName(options[option].ID) })
}

func formatBallot(b *profiles.Ballot, name func(option int) string) string {
	if len(b.Relation) > 0 {
		pairs := make([]string, len(b.Relation))
		for k, pair := range b.Relation {
			pairs[k] = name(pair.Over) + " > " + name(pair.Under)
			if pair.Tied {
				pairs[k] = name(pair.Over) + " = " + name(pair.Under)
			}
		}
		return "{" + strings.Join(pairs, ", ") + "}"
	}
	parts := []string{export.RankingText(b.Ranking, name, " > ", " = ")}
	if b.Grades() != nil {
		parts = []string{formatGrades(b, name)}
	} else if b.HasCutoff {
		parts = []string{export.RankingText(b.Ranking[:b.Approved], name, " > ", " = "), "/", export.RankingText(b.Ranking[b.Approved:], name, " > ", " = ")}
	}
	if len(b.NoOpinion) > 0 {
		parts = append(parts, "?", export.JoinNames(b.NoOpinion, name, ", "))
	}
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), " ")
}
