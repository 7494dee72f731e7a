package abif

import (
	"bytes"
	"encoding/json"

	"clc/profiles"
	"clc/profiles/formats/internal/scan"
)

var titleField = scan.Pattern(`(?i)[{,]\s*"?title"?\s*:\s*("(?:[^"\\]|\\.)*")`)

// reader reads the Aggregated Ballot Information Format.
type reader struct {
	*scan.File
	*scan.Scanner
	declared map[int]bool
	// scored holds the options of the ballot being read.
	scored []scan.Scored
	// tied says of each of those whether "=" came before it.
	tied             []bool
	hasDroppedScores bool
}

func read(f *scan.File) error {
	r := &reader{File: f, Scanner: &f.Text, declared: map[int]bool{}}
	for r.NextContentLine() {
		var err error
		switch {
		case r.Peek() == '{':
			err = r.readMetadata()
		case r.Take("="):
			err = r.readDeclaration()
		default:
			err = r.readPreferences()
		}
		if err != nil {
			return err
		}
	}
	var undeclared []string
	for x, option := range r.Names.Options {
		if !r.declared[x] {
			undeclared = append(undeclared, option.ID)
		}
	}
	if len(r.declared) > 0 && len(undeclared) > 0 {
		r.Warn("ballots name %s, which the file does not declare; each was counted as an option", scan.QuoteList(undeclared))
	}
	if len(r.declared) == 0 {
		r.WarnOfTypos()
	}
	return nil
}

func (r *reader) readMetadata() error {
	if !bytes.Contains(r.Bytes, []byte(":")) || !bytes.Contains(r.Bytes, []byte("}")) {
		return r.Fail(`expected metadata on one line, as in {title: "Lunch"}`)
	}
	if title := titleField().FindSubmatch(r.Bytes); title != nil {
		r.Profile.Title = unescaped(title[1])
	}
	return nil
}

// unescaped reads a JSON string, or takes it as typed if it is not one.
func unescaped(quoted []byte) string {
	var text string
	if json.Unmarshal(quoted, &text) != nil {
		return string(quoted[1 : len(quoted)-1])
	}
	return text
}

// readDeclaration reads the rest of "=token:[Full name]".
func (r *reader) readDeclaration() error {
	start := r.Offset()
	token, err := r.readToken(":#")
	if err != nil {
		return err
	}
	if !r.Take(":") {
		return r.Expected("a colon and the option's full name")
	}
	name, err := r.readToken("#")
	switch {
	case err != nil:
		return err
	case !r.Done():
		return r.Expected("the end of the line")
	}
	option := r.Names.Spellings[string(token)].Option
	if !r.Names.Has(string(token)) || r.declared[option] {
		option, err = r.Names.Declare(profiles.Option{ID: string(token)})
		if err != nil {
			return r.Place(start, err)
		}
	}
	r.declared[option] = true
	if !bytes.Equal(name, token) {
		r.Names.Options[option].LongName = string(name)
		r.Names.AddAlias(string(name), option)
	}
	return nil
}

var jsonString = scan.Pattern(`^"(?:[^"\\]|\\.)*"`)

// readToken reads a name in brackets, in quotes, or bare up to one of those characters.
func (r *reader) readToken(ends string) (token []byte, err error) {
	start := r.Offset()
	switch {
	case r.Take("["):
		token = r.Until("]")
		if !r.Take("]") {
			return nil, r.FailAt(start, "this bracket is never closed")
		}
	case r.Peek() == '"' && jsonString().Match(r.Rest()):
		quoted := jsonString().Find(r.Rest())
		token, r.At = []byte(unescaped(quoted)), r.At+len(quoted)
	case r.AtQuote():
		token, err = r.ReadQuoted()
	default:
		token = r.readBare(ends)
		r.WarnOfCutName(token)
	}
	if err == nil && len(token) == 0 {
		r.At = start
		return nil, r.Expected("an option")
	}
	return token, err
}

// readBare reads up to one of those characters, or up to a ballot's notes.
func (r *reader) readBare(ends string) []byte {
	start := r.Offset()
	token := r.Until(ends)
	if brace := bytes.IndexByte(token, '{'); brace >= 0 {
		before := bytes.TrimRight(token[:brace], ": \t")
		if ballotNotes().Match(r.Bytes[start+len(before):]) {
			token, r.At = before, start+len(before)
		}
	}
	return token
}

// ballotNotes is what may follow the preferences, as in `7: A > B: {"precinct": 51}`.
var ballotNotes = scan.Pattern(`^\s*(:\s*\{.*\}|\{.*:.*\})\s*(#.*)?$`)

// atEnd reports whether nothing but notes or a comment is left.
func (r *reader) atEnd() bool {
	return r.Done() || (r.Peek() == ':' || r.Peek() == '{') && ballotNotes().Match(r.Rest())
}

func (r *reader) readPreferences() error {
	start := r.Offset()
	r.Until(":#")
	if !r.Take(":") {
		return r.FailAt(start, `a ballot starts with a number and a colon, as in "27: A > B"`)
	}
	r.At = start
	weight, err := r.ReadWeight(":")
	if err != nil {
		return err
	}
	r.Take(":")
	r.Ballot.Begin(weight)
	r.scored, r.tied = r.scored[:0], r.tied[:0]
	unscored, comma, hasScores := -1, false, false
	for more, tied := !r.atEnd(), false; more; {
		at := r.Offset()
		hasScore, err := r.readPreference()
		if err != nil {
			return err
		}
		r.tied, hasScores = append(r.tied, tied), hasScores || hasScore
		if !hasScore && unscored < 0 {
			unscored = at
		}
		comma, tied = comma || r.Peek() == ',', r.Peek() == '='
		more = r.Take(">=,")
	}
	switch {
	case !r.atEnd():
		return r.Expected(">, = or a comma")
	case comma && unscored >= 0:
		return r.FailAt(unscored, "with commas every option needs a score, as in A/5; otherwise put > between options")
	case comma:
		r.Ballot.RankByScore(r.scored)
	default:
		for k, preference := range r.scored {
			if !r.tied[k] {
				r.Ballot.EndRank()
			}
			r.Ballot.List(preference.Option)
		}
		r.Ballot.EndRank()
	}
	if unscored < 0 {
		r.KeepGrades(r.scored)
	}
	if hasScores && r.KeepsGrades() && len(r.Ballot.RankGrades) == 0 && !r.hasDroppedScores {
		r.hasDroppedScores = true
		r.Warn("line %d: only the order of this ballot and any like it was kept, as not every option has a score that agrees with the signs", r.Line)
	}
	return r.Cast(r.Line)
}

// readPreference reads "A" or "A/5".
func (r *reader) readPreference() (hasScore bool, err error) {
	start, bare := r.Offset(), r.Peek() != '[' && !r.AtQuote()
	token, err := r.readToken(">=,/#")
	if err != nil {
		return false, err
	}
	var preference scan.Scored
	if _, known := r.Names.Spellings[string(token)]; bare && !known && scan.HasWrongSeparator(token) {
		return false, r.FailAt(start, "put > between options, or brackets around %s if that is one name", scan.Quote(token))
	}
	preference.Option, err = r.OptionNamed(token)
	if err != nil {
		return false, r.Place(start, err)
	}
	hasScore = r.Take("/")
	if hasScore {
		at := r.Offset()
		score, err := scan.ParseNumber(r.readBare(">=,#"))
		if err != nil {
			return false, r.FailAt(at, "expected a score after the slash: %v", err)
		}
		preference.Score = score.Float64()
	}
	r.scored = append(r.scored, preference)
	return hasScore, nil
}
