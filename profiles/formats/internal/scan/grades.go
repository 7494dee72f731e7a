package scan

import (
	"math"
	"strconv"

	"clc/engine/exact"
	"clc/profiles"
)

// KeepsGrades is false of a file that is only tallied or checked.
func (f *File) KeepsGrades() bool { return f.Tally == nil && !f.OnlyChecks }

// KeepGrades makes grades of the scores that the ballot was ranked from, in the order in which they
// were listed. The ballot stays a plain ranking if they disagree with it.
func (f *File) KeepGrades(scored []Scored) {
	if !f.KeepsGrades() {
		return
	}
	b, last := &f.Ballot, math.Inf(1)
	for _, group := range b.Ranking {
		for k, option := range group {
			for scored[0].Option != option {
				scored = scored[1:]
			}
			score := scored[0].Score
			value, err := ExactScore(score)
			if err != nil || k == 0 && score >= last || k > 0 && score != last {
				b.RankGrades = b.RankGrades[:0]
				return
			}
			if last = score; k > 0 {
				continue
			}
			grade := profiles.Grade{Value: value}
			if scale := f.Profile.Scale; scale != nil && scale.Words != nil {
				grade = scale.At(value)
			}
			b.RankGrades = append(b.RankGrades, grade)
		}
	}
}

// ExactScore returns the shortest decimal that gives a score.
func ExactScore(score float64) (exact.Number, error) {
	if score == math.Trunc(score) && math.Abs(score) < 1<<53 {
		return exact.Int(int64(score)), nil
	}
	return exact.Parse(strconv.FormatFloat(score, 'f', -1, 64))
}
