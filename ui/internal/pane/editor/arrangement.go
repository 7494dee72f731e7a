package editor

import (
	"slices"

	"clc/engine/exact"
	"clc/profiles"
)

type entry struct {
	option int
	// tied joins a listed entry to the one above it.
	tied      bool
	noOpinion bool
}

// arrangement is a ranking as a list: the first listed entries are on the
// ballot, and the rest are not.
type arrangement struct {
	weight  exact.Number
	entries []entry
	listed  int
	// cutoff is the number of entries approved, or -1 for no cutoff.
	cutoff int
}

func newArrangement(b *profiles.Ballot, options int) arrangement {
	a, seen := arrangement{weight: b.Weight, cutoff: -1}, make([]bool, options)
	if b.HasCutoff {
		a.cutoff = len(slices.Concat(b.Ranking[:b.Approved]...))
	}
	for _, group := range b.Ranking {
		for k, option := range group {
			a.entries, seen[option] = append(a.entries, entry{option: option, tied: k > 0}), true
		}
	}
	a.listed = len(a.entries)
	for option := range options {
		if !seen[option] {
			a.entries = append(a.entries, entry{option: option, noOpinion: slices.Contains(b.NoOpinion, option)})
		}
	}
	return a
}

func (a *arrangement) ballot() *profiles.Ballot {
	b := &profiles.Ballot{Weight: a.weight, HasCutoff: a.cutoff >= 0}
	for k, e := range a.entries {
		switch {
		case k >= a.listed && e.noOpinion:
			b.NoOpinion = append(b.NoOpinion, e.option)
		case k >= a.listed:
		case e.tied:
			b.Ranking[len(b.Ranking)-1] = append(b.Ranking[len(b.Ranking)-1], e.option)
		default:
			if b.Ranking = append(b.Ranking, []int{e.option}); k < a.cutoff {
				b.Approved++
			}
		}
	}
	return b
}

// untie takes entry k out of its group, leaving the others tied.
func (a *arrangement) untie(k int) {
	if k+1 < a.listed {
		a.entries[k+1].tied = a.entries[k+1].tied && a.entries[k].tied
	}
	a.entries[k].tied = false
}

// toggle puts entry k at the end of the ballot, or drops it, and returns where it went.
func (a *arrangement) toggle(k int) int {
	if k < a.listed {
		a.untie(k)
		if a.listed--; k < a.cutoff {
			a.cutoff--
		}
		a.relocate(k, a.listed)
		return a.listed
	}
	a.entries[k].noOpinion = false
	a.relocate(k, a.listed)
	a.listed++
	return a.listed - 1
}

func (a *arrangement) relocate(from, to int) {
	moved := a.entries[from]
	a.entries = slices.Insert(slices.Delete(a.entries, from, from+1), to, moved)
}

// move shifts entry k up (-1) or down (1), past a whole tied group, and returns where it went.
func (a *arrangement) move(k, direction int) int {
	switch {
	case k >= a.listed && direction < 0, k == a.listed-1 && direction > 0 && !a.entries[k].tied:
		return a.toggle(k)
	case k >= a.listed:
		return k
	}
	to := k
	if inGroup := a.entries[k].tied || k+1 < a.listed && a.entries[k+1].tied; !inGroup {
		to = max(k+direction, 0)
	}
	for direction < 0 && a.entries[to].tied {
		to--
	}
	for direction > 0 && to+1 < a.listed && a.entries[to+1].tied {
		to++
	}
	a.untie(k)
	a.relocate(k, to)
	a.settleCutoff()
	return to
}

// tie joins entry k to the one above, or parts them.
func (a *arrangement) tie(k int) int {
	if k >= a.listed {
		k = a.toggle(k)
	}
	a.entries[k].tied = !a.entries[k].tied && k > 0
	a.settleCutoff()
	return k
}

// cut puts the approval cutoff below entry k, or takes it away from there.
func (a *arrangement) cut(k int) {
	before := a.cutoff
	a.cutoff = min(k+1, a.listed)
	if a.settleCutoff(); a.cutoff == before {
		a.cutoff = -1
	}
}

// settleCutoff keeps the cutoff from splitting a tie.
func (a *arrangement) settleCutoff() {
	for a.cutoff > 0 && a.cutoff < a.listed && a.entries[a.cutoff].tied {
		a.cutoff++
	}
}

func (a *arrangement) withhold(k int) int {
	if k < a.listed {
		k = a.toggle(k)
	}
	a.entries[k].noOpinion = !a.entries[k].noOpinion
	return k
}
