package scan

import (
	"slices"

	"clc/engine"
	"clc/engine/exact"
	"clc/profiles"
)

// Builder is the ballot being read. Its memory is used again for the next one.
type Builder struct {
	profiles.Ballot
	// RankGrades has the grade of each rank, if the ballot is graded. [Builder.Copy] puts them on the ballot.
	RankGrades []profiles.Grade
	// Listed backs the groups of the ranking.
	Listed []int
	// groupStart is where in Listed the rank being filled begins.
	groupStart int
	// Mentioned holds, for each option, the serial of the last ballot that named it.
	Mentioned [engine.MaxOptions]int
	Serial    int
	repairs   Repairs
	// skipped says that an empty rank has been passed.
	skipped bool
	// groups backs the ranking, unless that is a part of strict.
	groups [][]int
	// strict has a group for each rank of optionAt. It is made once, as most rankings have no ties.
	strict   [][]int
	optionAt *[strictRanks]int
	// alone holds each option at its own index.
	alone []int
	// rankEnds is scratch space for RankAll.
	rankEnds []int
}

// Begin starts a new ballot.
func (b *Builder) Begin(weight exact.Number) {
	b.Weight, b.HasCutoff, b.Approved, b.Muted, b.Line = weight, false, 0, false, 0
	b.Ranking, b.NoOpinion, b.Relation = b.groups[:0], b.NoOpinion[:0], b.Relation[:0]
	b.Listed, b.groupStart, b.repairs, b.skipped = b.Listed[:0], 0, 0, false
	b.RankGrades = b.RankGrades[:0]
	b.Serial++
}

// Note records that the ballot needed those repairs.
func (b *Builder) Note(repairs Repairs) { b.repairs |= repairs }

// IsStrict reports whether the ranking has no tie, and skips no rank.
func (b *Builder) IsStrict() bool {
	return len(b.Ranking) == len(b.Listed) && b.repairs&SkippedRank == 0
}

// mention reports whether this is the ballot's first mention of the option.
func (b *Builder) mention(option int) bool {
	if b.Mentioned[option] == b.Serial {
		b.Note(RepeatedOption)
		return false
	}
	b.Mentioned[option] = b.Serial
	return true
}

// List puts an option in the rank being filled, unless it has a better place.
func (b *Builder) List(option int) bool {
	first := b.mention(option)
	if first {
		b.Listed = append(b.Listed, option)
		if b.skipped {
			b.Note(SkippedRank)
		}
	}
	return first
}

// EndRank starts the next rank. An empty one leaves no gap.
func (b *Builder) EndRank() {
	if end := len(b.Listed); end > b.groupStart {
		b.groups = append(b.Ranking, b.Listed[b.groupStart:end:end])
		b.Ranking = b.groups
		b.groupStart = end
	}
}

// SkipRank passes an empty rank, which is a repair only if a choice follows.
func (b *Builder) SkipRank() {
	b.EndRank()
	b.skipped = true
}

// Reverse turns round a ranking that was read from its worst rank up.
func (b *Builder) Reverse() {
	// The groups of a strict ranking are used again, so they must keep their order.
	b.groups = append(b.groups[:0], b.Ranking...)
	slices.Reverse(b.groups)
	b.Ranking = b.groups
}

// CutOff approves the ranks so far, and no later one.
func (b *Builder) CutOff() {
	b.EndRank()
	b.HasCutoff, b.Approved = true, len(b.Ranking)
}

// Withhold gives the ballot no opinion on an option, unless it has named it before.
func (b *Builder) Withhold(option int) bool {
	first := b.mention(option)
	if first {
		b.NoOpinion = append(b.NoOpinion, option)
	}
	return first
}

// Copy returns a ballot that stays as it is when the next one is begun. To spare
// memory, the copies share the group of each option that is alone in its rank.
func (b *Builder) Copy() *profiles.Ballot {
	kept := b.Ballot
	kept.NoOpinion, kept.Relation = append([]int(nil), b.NoOpinion...), append([]profiles.Pair(nil), b.Relation...)
	kept.Ranking = append([][]int(nil), b.Ranking...)
	for k, group := range kept.Ranking {
		if len(group) > 1 {
			kept.Ranking[k] = slices.Clip(slices.Clone(group))
			continue
		}
		option := group[0]
		for len(b.alone) <= option {
			b.alone = append(b.alone, len(b.alone))
		}
		kept.Ranking[k] = b.alone[option : option+1 : option+1]
	}
	if len(b.RankGrades) > 0 {
		return kept.WithGrades(slices.Clone(b.RankGrades))
	}
	return &kept
}
