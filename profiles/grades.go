package profiles

import (
	"errors"
	"fmt"
	"slices"

	"clc/engine/exact"
)

// Grade is a voter's mark for an option. A higher value is better.
type Grade struct {
	Value exact.Number
	// Word is set on a scale of words, whose values run up from 0.
	Word string
}

// String returns the word, or else the number.
func (g Grade) String() string {
	if g.Word != "" {
		return g.Word
	}
	return g.Value.String()
}

// Grades returns the grade of each group of the ranking, or nil if the ballot only ranks.
func (b *Ballot) Grades() []Grade {
	if b.extras == nil {
		return nil
	}
	return b.extras.grades
}

// GradeOf returns the grade of option x, if the ballot gives it one.
func (b *Ballot) GradeOf(x int) (Grade, bool) {
	if k := b.groupOf(x); k < len(b.Grades()) {
		return b.Grades()[k], true
	}
	return Grade{}, false
}

// WithGrades returns the same ranking with a grade for each group, each lower than the last, or with nil for none.
func (b *Ballot) WithGrades(grades []Grade) *Ballot {
	changed := *b
	changed.setExtras(grades, b.castForm())
	return &changed
}

// WithGrade returns the ballot with that grade for option x. The ballot must be graded or blank.
func (b *Ballot) WithGrade(x int, grade Grade) *Ballot {
	changed := b.Without(x)
	grades := changed.Grades()
	k, isTaken := slices.BinarySearchFunc(grades, grade, func(g, sought Grade) int { return sought.Value.Cmp(g.Value) })
	if isTaken {
		changed.Ranking[k] = append(changed.Ranking[k], x)
		slices.Sort(changed.Ranking[k])
		return changed
	}
	changed.Ranking = slices.Insert(changed.Ranking, k, []int{x})
	changed.setExtras(slices.Insert(grades, k, grade), nil)
	return changed
}

// Without returns the ballot with no mention of option x.
func (b *Ballot) Without(x int) *Ballot {
	kept := []int{0}
	return b.Renumbered(func(y int) []int {
		if kept[0] = y; y == x {
			return nil
		}
		return kept
	})
}

func (b *Ballot) checkGrades() error {
	grades := b.Grades()
	if grades != nil && (len(grades) != len(b.Ranking) || b.HasCutoff) {
		return errors.New("a graded ballot needs a grade for each rank, and has no approval cutoff")
	}
	for k := 1; k < len(grades); k++ {
		if grades[k].Value.Cmp(grades[k-1].Value) >= 0 {
			return errors.New("a ballot's grades must fall from each rank to the next")
		}
	}
	return nil
}

// HasGrades reports whether any ballot is graded.
func (p *Profile) HasGrades() bool {
	return slices.ContainsFunc(p.Ballots, func(b *Ballot) bool { return b.Grades() != nil })
}

// WithoutGrades returns p as CLC and the ranked methods see it. Ballots that then agree are merged.
func (p *Profile) WithoutGrades() *Profile {
	if !p.HasGrades() {
		return p
	}
	return p.Edited(func(e *Profile) {
		e.Scale, e.Ballots = nil, make([]*Ballot, len(p.Ballots))
		for k, b := range p.Ballots {
			e.Ballots[k] = b.WithGrades(nil)
		}
	}).Grouped()
}

// Scale is the grades that voters may give: any number in a range, or some words.
type Scale struct {
	Lowest, Highest exact.Number
	// Words, if set, are the grades, best first. Lowest is then 0.
	Words []string
}

// WordScale returns the scale of those words, best first.
func WordScale(words ...string) *Scale {
	return &Scale{Highest: exact.Int(int64(len(words) - 1)), Words: words}
}

// GradeScale returns [Profile.Scale], or without one the least range that holds 0 and every grade.
func (p *Profile) GradeScale() *Scale {
	if p.Scale != nil {
		return p.Scale
	}
	s := new(Scale)
	for _, b := range p.Ballots {
		if grades := b.Grades(); grades != nil {
			s.Lowest = slices.MinFunc([]exact.Number{s.Lowest, grades[len(grades)-1].Value}, exact.Number.Cmp)
			s.Highest = slices.MaxFunc([]exact.Number{s.Highest, grades[0].Value}, exact.Number.Cmp)
		}
	}
	return s
}

// At returns the grade with that value, or the nearer end of the scale. For words, the value must be whole.
func (s *Scale) At(value exact.Number) Grade {
	if value.Cmp(s.Lowest) < 0 {
		value = s.Lowest
	} else if value.Cmp(s.Highest) > 0 {
		value = s.Highest
	}
	if above, isWhole := s.Highest.Sub(value).Int64(); isWhole && above < int64(len(s.Words)) {
		return Grade{value, s.Words[above]}
	}
	return Grade{Value: value}
}

// Has reports whether a grade is on the scale. A nil scale has every number.
func (s *Scale) Has(g Grade) bool {
	if s == nil {
		return g.Word == ""
	}
	own := s.At(g.Value)
	return own.Value.Equal(g.Value) && own.Word == g.Word && (g.Word != "") == (s.Words != nil)
}

func (s *Scale) check(b *Ballot) error {
	for _, g := range b.Grades() {
		if !s.Has(g) {
			return fmt.Errorf("a ballot has the grade %q, which is not on the election's scale", g)
		}
	}
	return nil
}
