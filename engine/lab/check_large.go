package lab

import (
	"context"
	"slices"

	"clc/engine/exact"
	"clc/engine/methods"
	"clc/profiles"
)

// maxCopiedLines is the most ballot lines of which a check makes an edited copy.
// A million rankings of 12 options take about 400 MB.
const maxCopiedLines = 100_000

// edit transforms a profile, and treats each ballot alike whatever the others are.
type edit func(*profiles.Profile) (*profiles.Profile, error)

func selecting(options []int) edit {
	return func(p *profiles.Profile) (*profiles.Profile, error) { return p.Select(options), nil }
}

func (t *checker) isLarge() bool { return len(t.profile.Ballots) > maxCopiedLines }

// recountEdited counts the edited election.
func (t *checker) recountEdited(ctx context.Context, change edit) (reading, error) {
	if t.isLarge() {
		const linesPerPart = 1000
		return t.recountInParts(ctx, change, linesPerPart)
	}
	p, err := change(t.profile)
	if err != nil {
		return reading{}, err
	}
	return t.recount(ctx, p)
}

// recountInParts edits and tallies a few lines at a time. If the method reads
// ballots, it keeps them packed, in an eighth of their usual memory.
func (t *checker) recountInParts(ctx context.Context, change edit, linesPerPart int) (reading, error) {
	if t.method.NeedsBallots {
		t.packing.Lock()
		defer t.packing.Unlock()
	}
	rest, err := change(t.profile.Edited(func(p *profiles.Profile) { p.Ballots = nil }))
	if err != nil {
		return reading{}, err
	}
	var tally profiles.Tally
	for _, m := range rest.Matrices {
		tally.AddMatrix(m)
	}
	var packed packedBallots
	for lines := range slices.Chunk(t.profile.Ballots, linesPerPart) {
		part, err := change(t.profile.Edited(func(p *profiles.Profile) { p.Ballots, p.Matrices = lines, nil }))
		if err != nil {
			return reading{}, err
		}
		if err := ctx.Err(); err != nil {
			return reading{}, err
		}
		for b := range part.CountedBallots() {
			tally.Add(b)
		}
		if t.method.NeedsBallots {
			packed.add(part)
		}
	}
	scores, err := tally.Scores(len(rest.Options), rest.Unlisted, rest.Electorate)
	if err != nil {
		return reading{}, err
	}
	r, err := t.read(ctx, methods.NewElection(rest, scores).WithBallots(packed.all))
	packed.parts = nil // the reading outlives the count
	return r, err
}

// packedBallots holds ballots with two bytes for each option that they rank.
type packedBallots struct{ parts []packedPart }

type packedPart struct {
	weights []exact.Number
	// marks has each ranking's options with the flags below, and then endOfBallot.
	marks []uint16
	// others has the rare ballots that are more than a ranking.
	others []*profiles.Ballot
}

// Options are below engine.MaxOptions, which leaves the top bits free.
const (
	endOfGroup  = 1 << 15
	cutoffMark  = 1 << 14
	endOfBallot = 1 << 13
)

func (p *packedBallots) add(from *profiles.Profile) {
	part := packedPart{weights: make([]exact.Number, 0, len(from.Ballots))}
	for b := range from.CountedBallots() {
		if len(b.Relation)+len(b.NoOpinion)+len(b.Grades()) > 0 {
			part.others = append(part.others, b)
			continue
		}
		for k := 0; k <= len(b.Ranking); k++ {
			if b.HasCutoff && k == b.Approved {
				part.marks = append(part.marks, cutoffMark)
			}
			if k < len(b.Ranking) {
				for _, x := range b.Ranking[k] {
					part.marks = append(part.marks, uint16(x))
				}
				part.marks[len(part.marks)-1] |= endOfGroup
			}
		}
		part.weights, part.marks = append(part.weights, b.Weight), append(part.marks, endOfBallot)
	}
	p.parts = append(p.parts, part)
}

// all yields each ballot in the memory of the one before.
func (p *packedBallots) all(yield func(*profiles.Ballot) bool) {
	var b profiles.Ballot
	var options []int
	for _, part := range p.parts {
		weights, start := part.weights, 0
		for _, mark := range part.marks {
			switch mark {
			case cutoffMark:
				b.HasCutoff, b.Approved = true, len(b.Ranking)
			case endOfBallot:
				b.Weight, weights = weights[0], weights[1:]
				if !yield(&b) {
					return
				}
				b, options, start = profiles.Ballot{Ranking: b.Ranking[:0]}, options[:0], 0
			default:
				options = append(options, int(mark&^endOfGroup))
				if mark&endOfGroup != 0 {
					b.Ranking, start = append(b.Ranking, options[start:len(options):len(options)]), len(options)
				}
			}
		}
		for _, other := range part.others {
			if !yield(other) {
				return
			}
		}
	}
}
