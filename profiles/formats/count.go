package formats

import (
	"context"
	"io"
	"slices"

	"clc/engine"
	"clc/engine/exact"
	"clc/profiles"
	"clc/profiles/formats/internal/scan"
)

// Overrides replaces what files say about how to count them. A nil field leaves it to them.
type Overrides struct {
	Unlisted   *profiles.Unlisted
	Approval   *bool
	Electorate *exact.Number
}

// Apply returns p with the overrides in place. Before a [Merge], apply all but
// Electorate to each part.
func (o Overrides) Apply(p *profiles.Profile) *profiles.Profile {
	return p.Edited(func(e *profiles.Profile) {
		if o.Unlisted != nil {
			e.Unlisted = *o.Unlisted
		}
		if o.Approval != nil {
			e.Approval = *o.Approval
		}
		if o.Electorate != nil {
			e.Electorate = *o.Electorate
		}
	})
}

// Count tallies files as it reads them and adds them up as [Merge] does. Its
// memory does not depend on the number of ballots.
type Count struct {
	overrides Overrides
	parts     []*fileCount
}

// fileCount is the count of one file, in its own order of options.
type fileCount struct {
	addend
	tally *scan.Tally
}

// NewCount returns an empty count.
func NewCount(overrides Overrides) *Count { return &Count{overrides: overrides} }

// Add counts one more file, as [Read] reads it. After an error the count is as it was.
func (c *Count) Add(ctx context.Context, name string, r io.Reader, options Options) (Info, error) {
	tally := &scan.Tally{Approval: c.overrides.Approval, HasElectorate: c.overrides.Electorate != nil}
	f := &scan.File{Ctx: ctx, Options: scan.Options(options), Tally: tally}
	if err := readFile(f, name, r); err != nil {
		return Info{}, err
	}
	part := addend{file: name, header: c.overrides.Apply(&f.Profile), cast: f.Voters, hasBallots: tally.HasBallots}
	c.parts = append(c.parts, &fileCount{part, tally})
	return infoOf(f), nil
}

// Result returns the election without its ballots and matrices, its scores, and
// what adding the files together gave cause to say. It does not repeat the
// warnings that Add returned. Too small an electorate gives a
// [*profiles.ElectorateError].
func (c *Count) Result() (header *profiles.Profile, scores engine.Scores, warnings []string, err error) {
	u, err := c.unite()
	if err != nil {
		return nil, scores, nil, err
	}
	if u.header.Withdrawn, err = c.withdrawn(u); err != nil {
		return nil, scores, nil, err
	}
	header = c.overrides.Apply(u.header)
	for k, t := range c.parts {
		more, err := t.tally.Scores(len(header.Options), t.header.Unlisted, exact.Number{})
		if err != nil {
			return nil, engine.Scores{}, nil, &Error{File: t.file, Cause: err.Error()}
		}
		scores = addScores(scores, more, u.inPart(k))
	}
	if !header.Electorate.IsZero() {
		if header.Electorate.Cmp(scores.Voters) < 0 {
			return nil, engine.Scores{}, nil, &profiles.ElectorateError{Electorate: header.Electorate, Cast: scores.Voters}
		}
		scores.Voters = header.Electorate
	}
	return header, scores, u.warnings, nil
}

// withdrawn lists what the files withdraw. It cannot take an option out of another file's tally.
func (c *Count) withdrawn(u *union) (all []profiles.Option, err error) {
	for _, part := range c.parts {
		for _, gone := range part.header.Withdrawn {
			isSame := func(o profiles.Option) bool {
				return scan.NameKey(o.Name()) == scan.NameKey(gone.Name()) || scan.NameKey(o.ID) == scan.NameKey(gone.ID)
			}
			if slices.ContainsFunc(u.header.Options, isSame) {
				return nil, &Error{File: part.file, Cause: scan.Quote(gone.ID) + " is withdrawn here, but not in every file; withdraw it in all, or with --withdraw"}
			}
			if !slices.ContainsFunc(all, isSame) {
				all = append(all, gone)
			}
		}
	}
	return all, nil
}

// Cast returns the weight of the ballots and matrices so far, without abstainers.
func (c *Count) Cast() (cast exact.Number) {
	for _, part := range c.parts {
		cast = cast.Add(part.cast)
	}
	return cast
}

// FirstBallot returns the first ballot that is neither muted nor blank, or nil. It
// is as [Merge] would give it, and its options are those of [Count.Result].
func (c *Count) FirstBallot() *profiles.Ballot {
	u, err := c.unite()
	k := slices.IndexFunc(c.parts, func(part *fileCount) bool { return part.tally.First != nil })
	if err != nil || k < 0 {
		return nil
	}
	return u.adapt(k, c.parts[k].header, c.parts[k].tally.First)
}

func (c *Count) unite() (*union, error) {
	addends := make([]addend, len(c.parts))
	for k, part := range c.parts {
		addends[k] = part.addend
	}
	return unite(addends)
}

// addScores adds scores in which the sum's option x is at[x]. The first file's
// order is the sum's.
func addScores(sum, more engine.Scores, at []int) engine.Scores {
	if sum.Votes == nil {
		return more
	}
	return engine.Scores{
		Votes:         exact.Tabulate(len(at), func(x, y int) exact.Number { return sum.Votes.At(x, y).Add(more.Votes.At(at[x], at[y])) }),
		Voters:        sum.Voters.Add(more.Voters),
		Participating: sum.Participating.Add(more.Participating),
	}
}
