package formats

import (
	"errors"
	"slices"

	"clc/profiles"
)

// Merge adds elections together, matching options by name. names has each
// part's file name, for the warnings. An option that a part lacks is unlisted on
// its ballots, and has no score in its matrices. Each part's ballots keep their
// meaning where the parts are counted by different rules. Grades are kept if
// the parts that have any share a scale. An option that is withdrawn from one part is withdrawn from all.
func Merge(names []string, parts []*profiles.Profile) (merged *profiles.Profile, warnings []string, err error) {
	switch {
	case len(names) != len(parts):
		return nil, nil, errors.New("each election to merge needs a name")
	case len(parts) == 1:
		return parts[0], nil, nil
	}
	cast := make([]*profiles.Profile, len(parts))
	for k, p := range parts {
		cast[k] = p.AsCast()
	}
	withRecords := parts
	parts, scale, warnings := onOneScale(names, cast)
	addends := make([]addend, len(parts))
	for k, p := range parts {
		addends[k] = addend{file: names[k], header: p, cast: p.Cast(), hasBallots: len(p.Ballots) > 0}
	}
	u, err := unite(addends)
	if err != nil {
		return nil, nil, err
	}
	for k, p := range parts {
		u.absorb(k, p)
	}
	u.header.Scale, merged = scale, u.header
	for k, p := range withRecords {
		for _, gone := range p.Withdrawn {
			if x := slices.Index(parts[k].Options, gone); x >= 0 {
				merged = withdrawn(merged, u.header.Options[u.places[k][x]])
			}
		}
	}
	return merged, append(u.warnings, warnings...), nil
}

// withdrawn returns p without an option, which may be gone already.
func withdrawn(p *profiles.Profile, option profiles.Option) *profiles.Profile {
	if x := slices.Index(p.Options, option); x >= 0 {
		return p.Withdraw(x)
	}
	return p
}

// adapt returns a ballot of p, which is part k, as a ballot of the union with the same meaning.
func (u *union) adapt(k int, p *profiles.Profile, b *profiles.Ballot) *profiles.Ballot {
	b = b.Renumbered(func(option int) []int { return u.places[k][option : option+1] })
	b.Line = 0
	if p.Approval && !u.header.Approval {
		b = b.AsApproval()
	}
	if p.Unlisted != u.header.Unlisted && len(b.Ranking) > 0 {
		b.NoOpinion = unranked(b, len(u.header.Options))
	}
	return b
}

func (u *union) absorb(k int, p *profiles.Profile) {
	merged := u.header
	for _, b := range p.Ballots {
		merged.Ballots = append(merged.Ballots, u.adapt(k, p, b))
	}
	from := u.inPart(k)
	for x := range from {
		if from[x] >= len(p.Options) {
			from[x] = -1
		}
	}
	for _, m := range p.Matrices {
		m = m.Rearranged(from)
		m.Line = 0
		merged.Matrices = append(merged.Matrices, m)
	}
}

// unranked lists the options that a ballot's ranking leaves out.
func unranked(b *profiles.Ballot, options int) []int {
	ranked := make([]bool, options)
	for _, option := range slices.Concat(b.Ranking...) {
		ranked[option] = true
	}
	var left []int
	for option, isRanked := range ranked {
		if !isRanked {
			left = append(left, option)
		}
	}
	return left
}
