package sample

import (
	"math"
	"slices"

	"clc/engine"
	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/plan"
)

// Ballots holds the cells of each voter.
type Ballots [][]*Value

// MissingCodes are what survey programs write for no answer.
var MissingCodes = []float64{-9999, -999, -99, -98, -88, -77, -66, -9, 99, 999, 9999}

// Fit says how much some ballots of numbers look like rankings.
type Fit struct {
	Options int
	// Voting counts the ballots that have a number, and Blank the rest.
	Voting, Blank int
	// Valid counts those whose numbers are ranks without gaps, ties allowed, and Strict those without ties.
	Valid, Strict int
	// OnlyRanks counts the valid ones that could not be points from the number of options down.
	// OnlyPoints counts those that could be, and are not valid.
	OnlyRanks, OnlyPoints int
	// Orderly counts the ballots that are strict but for the options that share the worst rank, and OrderlyMarks their other numbers.
	Orderly, OrderlyMarks int
	// Tied counts the ballots with a tie, and WithFirst those that have a first place.
	Tied, WithFirst int
	// Marks counts the numbers, and Places the different ones within each ballot.
	Marks, Places int
	// Fewest and Most are the numbers of marks on the shortest and the longest ballot.
	Fewest, Most int
	Highest      float64
	// Misfit is the first number that cannot be a rank.
	Misfit *Value
	// HasPlain says that some number could be a score, as "2nd" cannot.
	HasPlain bool
	// SameSum says that every ballot's numbers add up alike.
	SameSum bool
}

// Fit takes the number of options, and the numbers that mean "not ranked".
func (ballots Ballots) Fit(options int, fillers ...float64) Fit {
	f := Fit{Options: options, SameSum: true}
	var numbers, turned []float64
	firstSum := 0.0
	for _, ballot := range ballots {
		numbers, turned = numbers[:0], turned[:0]
		withheld, sum := 0, 0.0
		for _, v := range ballot {
			withheld += Count(v.Kind == cell.NoOpinion)
			if !v.HasValue() || (v.Value < 1 || v.Value > float64(options) || options == engine.MaxOptions) && slices.Contains(fillers, v.Value) {
				continue
			}
			numbers, sum = append(numbers, v.Value), sum+v.Value
			f.HasPlain = f.HasPlain || v.Kind == cell.Number || v.Kind == cell.Score
			if f.Misfit == nil && !v.IsRank(options) {
				f.Misfit = v
			}
		}
		marks := len(numbers)
		if marks == 0 {
			f.Blank++
			continue
		}
		if f.Voting == 0 {
			firstSum, f.Fewest = sum, marks
		}
		slices.Sort(numbers)
		valid := isRanking(numbers, options, withheld)
		for k := marks - 1; k >= 0; k-- {
			turned = append(turned, float64(options+1)-numbers[k])
		}
		// Many options at the highest number are those that a form leaves at the worst rank.
		const manyTied = 3
		above, _ := slices.BinarySearch(numbers, float64(options))
		arePoints := isRanking(turned, options, withheld) && marks-above < manyTied
		f.OnlyRanks, f.OnlyPoints = f.OnlyRanks+Count(valid && !arePoints), f.OnlyPoints+Count(!valid && arePoints)
		if valid && above > 0 && numbers[above-1] <= float64(above+withheld) && !hasTie(numbers[:above]) {
			f.Orderly, f.OrderlyMarks = f.Orderly+1, f.OrderlyMarks+min(above+1, marks)
		}
		places := len(slices.Compact(numbers))
		f.Voting, f.Valid, f.Tied = f.Voting+1, f.Valid+Count(valid), f.Tied+Count(places < marks)
		f.Strict += Count(valid && places == marks && numbers[places-1] <= float64(marks+withheld))
		f.WithFirst += Count(numbers[0] == 1 || valid)
		f.Marks, f.Places, f.Highest = f.Marks+marks, f.Places+places, max(f.Highest, numbers[places-1])
		f.Fewest, f.Most, f.SameSum = min(f.Fewest, marks), max(f.Most, marks), f.SameSum && sum == firstSum
	}
	return f
}

func hasTie(sorted []float64) bool {
	for k := 1; k < len(sorted); k++ {
		if sorted[k] == sorted[k-1] {
			return true
		}
	}
	return false
}

// isRanking reports whether sorted numbers are ranks. After a tie they may go on
// as 1, 1, 2, as 1, 1, 3, or as 1.5, 1.5, 3. Some forms give the worst rank to
// whatever a voter leaves out, and number past options that have no opinion.
func isRanking(sorted []float64, options, withheld int) bool {
	for start, end := 0, 0; start < len(sorted); start = end {
		rank := sorted[start]
		for end < len(sorted) && sorted[end] == rank {
			end++
		}
		isMiddle, isWhole := rank == float64(start+1+end)/2, rank >= 1 && rank == float64(int(rank))
		isShared := isMiddle && (end == start+2 || start > 0 && isWhole)
		isWorst := start > 0 && rank == float64(options)
		if !isShared && !isWorst && (!isWhole || rank > float64(start+1+withheld)) {
			return false
		}
	}
	return true
}

// ValidShare returns the share of the ballots that are rankings, with or without ties.
func (f Fit) ValidShare() float64 { return Share(f.Valid, f.Voting) }

// StrictShare returns the share of the ballots that are rankings without ties.
func (f Fit) StrictShare() float64 { return Share(f.Strict, f.Voting) }

// AllValid reports whether every ballot is a ranking.
func (f Fit) AllValid() bool { return f.Valid == f.Voting && f.Misfit == nil }

// IsClean reports whether nearly every ballot is a ranking without ties.
func (f Fit) IsClean() bool { return f.StrictShare() >= 0.9 }

// Unlike returns what speaks against the numbers being ranks, or "".
func (f Fit) Unlike() string {
	const several, longestScale = 4, 10
	haveGaps := f.ValidShare() < 0.75 || f.Voting >= 2*several && f.ValidShare() < 0.9 && f.StrictShare() < 0.35
	isShortScale := 1 < f.Highest && f.Highest <= longestScale && f.Highest < float64(f.Options)
	switch {
	case !f.HasPlain:
		return ""
	case f.Misfit != nil:
		return scan.Quote(f.Misfit.Text) + " is not a plain rank"
	case 2*f.WithFirst < f.Voting:
		return "Most voters give no 1"
	case 2*f.Tied > f.Voting && haveGaps:
		return "Most voters give the same number twice, and several leave gaps"
	case f.Voting >= several && f.SameSum && f.Fewest < f.Most:
		return "Every voter shares out the same number of points"
	case f.Voting >= several && isShortScale && Share(f.Tied, f.Voting) >= 0.8 && 3*f.Places <= 2*f.Marks:
		return "The voters give a few numbers to many options, as on a scale"
	}
	return ""
}

// Across returns the fit of the columns if each row is a ballot, apart from codes for no answer.
func (cs Columns) Across() Fit { return cs.FitRows(MissingCodes...) }

// FitRows returns the fit of the columns if each row is a ballot, apart from those numbers.
func (cs Columns) FitRows(fillers ...float64) Fit {
	if len(cs) == 0 {
		return Fit{}
	}
	fillers = cs.present(fillers)
	return cs[0].fits.get(cs, fillers, func() Fit { return cs.Rows().Fit(len(cs), fillers...) })
}

// present returns those of some codes for "not ranked" that the columns have.
func (cs Columns) present(codes []float64) []float64 {
	return Filter(codes, func(code float64) bool { return cs.Any(func(c *Column) bool { return slices.Contains(c.codes, code) }) })
}

// FitDown returns the fit of the columns if each is a ballot. Of a table that is not all
// here, the ranks that are missing may be in the other rows.
func (t *Table) FitDown(voters Columns, fillers ...float64) Fit {
	options := engine.MaxOptions
	if t.Complete {
		options = len(t.Body)
	}
	fillers = voters.present(fillers)
	// The infinity keeps this fit apart from that of the rows.
	f := voters[0].fits.get(voters, append(fillers, math.Inf(1)), func() Fit { return voters.Down().Fit(options, fillers...) })
	if !t.Complete && f.Misfit == nil {
		f.Valid, f.Strict, f.WithFirst = f.Voting-f.Tied, f.Voting-f.Tied, f.Voting
	}
	return f
}

// Marks returns the marks of each voter under a plan that has marks, and how many options they are for.
func (t *Table) Marks(p *plan.Plan) (ballots Ballots, options int) {
	columns := t.At(p.Columns())
	switch {
	case p.Transpose:
		return columns.Down(), len(t.Body)
	case p.Packed > 0:
		return t.Unpack(columns[0], p.Separator)
	case p.Layout != plan.Long:
		return columns.Rows(), len(columns)
	}
	var contest *Column
	if p.Contest != nil {
		contest = t.Columns[p.Contest.Column]
	}
	if !t.Complete {
		return ByVoter(columns[2], columns[0], contest), engine.MaxOptions
	}
	return ByVoter(columns[2], columns[0], contest), len(columns[1].Names)
}

// FitOf returns the fit of the ballots under a plan that has marks.
func (t *Table) FitOf(p *plan.Plan, fillers ...float64) Fit {
	if p.Transpose {
		return t.FitDown(t.At(p.Columns()), fillers...)
	}
	if p.Layout != plan.Long && p.Packed == 0 {
		return t.At(p.Columns()).FitRows(fillers...)
	}
	ballots, options := t.Marks(p)
	return ballots.Fit(options, fillers...)
}

// Unpack returns the marks in each cell of a column that lists one for every option, such as "2,,1".
func (t *Table) Unpack(c *Column, separator string) (ballots Ballots, options int) {
	for row, v := range c.Cells {
		if v.Text == "" {
			continue
		}
		parts, _ := cell.Split(nil, t.Body[row].Raw[c.Index], separator)
		var marks []*Value
		for _, part := range parts {
			marks = append(marks, t.ValueOf(cell.Text(part)))
		}
		ballots, options = append(ballots, marks), max(options, len(marks))
	}
	return ballots, options
}

// ByVoter gathers the marks of each voter in a long table, in each contest if there is a column of those.
func ByVoter(mark, voter, contest *Column) (ballots Ballots) {
	place := map[[2]string]int{}
	for row, v := range mark.Cells {
		key := [2]string{voter.Cells[row].Key}
		if contest != nil {
			key[1] = contest.Cells[row].Key
		}
		k, seen := place[key]
		if !seen {
			k, place[key], ballots = len(ballots), len(ballots), append(ballots, nil)
		}
		ballots[k] = append(ballots[k], v)
	}
	return ballots
}

// Between returns the cells of each ballot from start to before end.
func (ballots Ballots) Between(start, end int) Ballots {
	parts := make(Ballots, len(ballots))
	for k, ballot := range ballots {
		parts[k] = ballot[start:end]
	}
	return parts
}
