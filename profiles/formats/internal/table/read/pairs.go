package read

import (
	"clc/profiles"
	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/plan"
)

// pairs reads a row per duel. Each is a voter with no opinion on the other options.
type pairs struct {
	*Reader
	names names
	marks marks
	codes remembered[cell.Result]
	// keys holds the [cell.Key] of each option so far.
	keys    []string
	skipped int
}

func newPairs(r *Reader) layout {
	r.file.Profile.Unlisted = profiles.UnlistedUnknown
	return &pairs{Reader: r, names: newNames(r), marks: newMarks(r), codes: remembered[cell.Result]{}}
}

func (p *pairs) row() error {
	if err := p.begin(); err != nil {
		return err
	}
	var sides [2]int
	for k := range sides {
		option, repairs, err := p.names.optionIn(p.columns[k])
		if err != nil {
			return err
		}
		sides[k] = option
		p.file.Ballot.Note(repairs)
	}
	if sides[0] == plan.None || sides[1] == plan.None || sides[0] == sides[1] {
		p.skipped++
		return nil
	}
	if p.plan.Outcome == plan.Wins {
		return p.castWins(sides)
	}
	result, err := p.result(sides)
	switch {
	case err != nil:
		return err
	case result == cell.NotPlayed:
		p.skipped++
		return nil
	case result == cell.SecondWins:
		sides[0], sides[1] = sides[1], sides[0]
	}
	ballot := &p.file.Ballot
	ballot.List(sides[0])
	if result != cell.Draw {
		ballot.EndRank()
	}
	ballot.List(sides[1])
	ballot.EndRank()
	return p.file.Cast(p.line)
}

// castWins casts a ballot for each side, weighted by the duels that it won.
func (p *pairs) castWins(sides [2]int) error {
	ballot := &p.file.Ballot
	rowWeight := ballot.Weight
	for k, column := range p.columns[2:] {
		wins, err := p.parseWeight(scan.TrimBytes(p.cells[column]))
		if err != nil {
			return p.misfit(column, "is not a number of wins")
		}
		ballot.Begin(wins.Mul(rowWeight))
		for _, option := range []int{sides[k], sides[1-k]} {
			ballot.List(option)
			ballot.EndRank()
		}
		if err := p.file.Cast(p.line); err != nil {
			return err
		}
	}
	return nil
}

func (p *pairs) result(sides [2]int) (result cell.Result, err error) {
	switch {
	case len(p.columns) == 2:
		return cell.FirstWins, nil
	case p.plan.Outcome == plan.WinnerName:
		return p.byName(p.columns[2], sides)
	case p.plan.Outcome == plan.Code:
		result, err = p.byCode(p.columns[2])
	default:
		result, err = p.byScores(p.columns[2:])
	}
	if p.plan.Order == plan.Lowest {
		result = result.Reversed()
	}
	return result, err
}

func (p *pairs) byName(column int, sides [2]int) (cell.Result, error) {
	switch winner, known := p.file.Names.Cache.Find(p.cells[column]); {
	case known && winner == sides[0]:
		return cell.FirstWins, nil
	case known && winner == sides[1]:
		return cell.SecondWins, nil
	}
	for _, option := range p.file.Names.Options[len(p.keys):] {
		p.keys = append(p.keys, cell.Key(option.ID))
	}
	result := p.words.ByName(cell.Text(p.cells[column]), p.keys[sides[0]], p.keys[sides[1]])
	if result == cell.NotAResult {
		return result, p.misfit(column, "is neither of this row's two options, nor a draw")
	}
	return result, nil
}

func (p *pairs) byCode(column int) (cell.Result, error) {
	text := p.cells[column]
	result, known := p.codes[string(text)]
	if !known {
		result = p.words.ByCode(cell.Text(text), p.plan.Headings[p.columns[0]], p.plan.Headings[p.columns[1]])
		p.codes.keep(text, result)
	}
	if result == cell.NotAResult {
		return result, p.misfit(column, `is not a result; write the winner's name, "draw", or two scores such as 2-1`)
	}
	return result, nil
}

// byScores compares two scores. One alone is compared with half a point.
func (p *pairs) byScores(columns []int) (cell.Result, error) {
	scores := [2]float64{1: 0.5}
	for k, column := range columns {
		m := p.marks.parse(p.cells[column])
		switch {
		case m.Kind < cell.Number:
			return cell.NotPlayed, nil
		case !m.HasValue():
			return cell.NotAResult, p.misfit(column, "is not a score")
		case len(columns) == 1 && (m.Value < 0 || m.Value > 1):
			return cell.NotAResult, p.misfit(column, "is not 1, 0.5 or 0, as the results above it are")
		}
		scores[k] = m.Value
	}
	return cell.ByScores(scores[0], scores[1]), nil
}

func (p *pairs) end() error {
	if p.skipped > 0 {
		p.file.Warn("%s without two options and a result did not count", scan.Plural(p.skipped, "row"))
	}
	p.file.Warn("each duel is a voter who compares only two options; CLC reads such sparse comparisons as weak evidence, " +
		"so the rates lie close together and options may tie")
	return p.names.end()
}
