package clc

import (
	"bytes"
	"slices"
	"strings"

	"clc/engine/exact"
	"clc/profiles"
	"clc/profiles/formats/internal/export"
	"clc/profiles/formats/internal/scan"
)

var numberRange = scan.Pattern(`(?i)^([-+−]?[\d.][^\s]*)\s+to\s+([-+−]?[\d.][^\s,]*)$`)

// readScale reads the rest of a "grades:" header.
func (r *parser) readScale() error {
	start := r.Offset()
	if ends := numberRange().FindSubmatch(r.Until("#")); ends != nil {
		lowest, err := scan.ParseNumber(ends[1])
		if err != nil {
			return r.Place(start, err)
		}
		highest, err := scan.ParseNumber(ends[2])
		if err == nil && highest.Cmp(lowest) < 0 {
			return r.FailAt(start, "a higher number is a better grade, so write the lowest first, as in 0 to 5")
		}
		r.Profile.Scale = &profiles.Scale{Lowest: lowest, Highest: highest}
		return r.Place(start, err)
	}
	r.At = start
	var words []string
	seen := map[string]bool{}
	for more := true; more; more = r.Take(",") {
		if r.Done() {
			return r.Expected("grades, as in 0 to 5, or in Good, Fair, Poor")
		}
		at, isBare := r.Offset(), !r.AtQuote()
		word, err := r.readName()
		switch key := scan.NameKey(string(word)); {
		case err != nil:
			return err
		case isBare && looksLikeNumber(string(word)):
			// A list of numbers would leave open which end is best.
			return r.FailAt(at, "give numbers as a range, as in 0 to 5, or put quotes around %s if it is a word", scan.Quote(word))
		case seen[key]:
			return r.FailAt(at, "the grade %s is listed twice", scan.Quote(word))
		default:
			seen[key], words = true, append(words, string(word))
		}
	}
	if !r.Done() {
		return r.Expected("a comma between grades")
	}
	r.Profile.Scale = profiles.WordScale(words...)
	return nil
}

func looksLikeNumber(word string) bool { return numberLike().MatchString(word) }

var numberLike = scan.Pattern(`(?i)^[-+−]?\.?\d([\d\s.–-]|to)*$`)

func formatScale(s *profiles.Scale) string {
	switch {
	case s == nil:
		return ""
	case s.Words == nil:
		return s.Lowest.String() + " to " + s.Highest.String()
	}
	return export.JoinNames(indexes(len(s.Words)), func(k int) string {
		if word := s.Words[k]; looksLikeNumber(word) && QuoteName(word) == word {
			return `"` + word + `"`
		}
		return QuoteName(s.Words[k])
	}, ", ")
}

// opensGrades reports whether the braces that were just opened hold grades, and not pairs.
func (r *parser) opensGrades() bool {
	defer func(at int) { r.At = at }(r.At)
	_, err := r.readName()
	return err == nil && r.Peek() == ':'
}

// readGrades reads the rest of "{a: 5, b: 3} ? c".
func (r *parser) readGrades() error {
	type given struct {
		option, at int
		grade      profiles.Grade
	}
	var all []given
	for more := true; more; more = r.Take(",") {
		at := r.Offset()
		option, err := r.readOption()
		if err != nil {
			return err
		}
		if !r.Take(":") {
			return r.Expected("a colon and a grade")
		}
		grade, err := r.readGrade()
		if err != nil {
			return err
		}
		all = append(all, given{option, at, grade})
	}
	if !r.Take("}") {
		return r.Expected("a comma or } after a grade")
	}
	slices.SortStableFunc(all, func(a, b given) int { return b.grade.Value.Cmp(a.grade.Value) })
	for k, g := range all {
		if k == 0 || !g.grade.Value.Equal(all[k-1].grade.Value) {
			r.Ballot.EndRank()
			r.Ballot.RankGrades = append(r.Ballot.RankGrades, g.grade)
		}
		if !r.Ballot.List(g.option) {
			return r.FailAt(g.at, "%s is on this ballot twice", scan.Quote(r.Names.Options[g.option].ID))
		}
	}
	r.Ballot.EndRank()
	if err := r.readNoOpinions(); err != nil || r.Done() {
		return err
	}
	return r.Expected("? or the end of the ballot")
}

func (r *parser) readGrade() (profiles.Grade, error) {
	start, scale := r.Offset(), r.Profile.Scale
	switch r.Peek() {
	case '?':
		return profiles.Grade{}, r.Fail("put an option with no opinion after the braces, as in {a: 5} ? b")
	case ',', '}', '#', 0:
		return profiles.Grade{}, r.Expected("a grade")
	}
	if scale != nil && scale.Words != nil {
		word, err := r.readName()
		k := slices.Index(scale.Words, string(word))
		if k < 0 {
			key := scan.NameKey(string(word))
			k = slices.IndexFunc(scale.Words, func(own string) bool { return scan.NameKey(own) == key })
		}
		if err == nil && k < 0 {
			err = r.FailAt(start, "%s is not a grade; they are %s", scan.Quote(word), scan.QuoteList(scale.Words))
		}
		return scale.At(scale.Highest.Sub(exact.Int(int64(k)))), err
	}
	text := r.Until(",}#")
	value, err := scan.ParseNumber(text)
	switch grade := (profiles.Grade{Value: value}); {
	case bytes.ContainsRune(text, ':'):
		return grade, r.FailAt(start, "put a comma after each grade")
	case err != nil && scale == nil:
		return grade, r.FailAt(start, `%v; to grade in words, list them first, as in "grades: Good, Fair, Poor"`, err)
	case err == nil && !scale.Has(grade):
		return grade, r.FailAt(start, "%s is not a grade; they run from %s", value, formatScale(scale))
	default:
		return grade, r.Place(start, err)
	}
}

func formatGrades(b *profiles.Ballot, name func(option int) string) string {
	var parts []string
	for k, group := range b.Ranking {
		grade := b.Grades()[k].Value.String()
		if word := b.Grades()[k].Word; word != "" {
			grade = QuoteName(word)
		}
		for _, x := range group {
			parts = append(parts, name(x)+": "+grade)
		}
	}
	return "{" + strings.Join(parts, ", ") + "}"
}
