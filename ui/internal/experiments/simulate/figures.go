package simulate

import (
	"math"
	"slices"

	"clc/engine/lab"
	"clc/engine/methods"
)

// study is a set of figures that are measured together, and share a table. All but the first are slow, so they are made only on request.
type study int

const (
	usual study = iota
	ofOneVoter
	ofStrategy
)

var layouts = [...]layout{usual: outcomes, ofOneVoter: influences, ofStrategy: strategies}

// figure is something that a plot can show, as a share from 0 to 1.
type figure struct {
	id, title string
	// estimate is nil for the largest move, which is no estimate and has no interval.
	estimate func(*lab.Simulation, lab.Performance) lab.Estimate
	study    study
}

// cycles is the one figure that belongs to no method.
const cycles = "cycles"

var figures = []figure{
	{"efficiency", "elects the Condorcet winner", func(_ *lab.Simulation, p lab.Performance) lab.Estimate { return p.Efficiency }, usual},
	{"agrees", "agrees with CLC", func(_ *lab.Simulation, p lab.Performance) lab.Estimate { return p.Agrees }, usual},
	{"ties", "ties for first place", func(_ *lab.Simulation, p lab.Performance) lab.Estimate { return p.Ties }, usual},
	{cycles, "no Condorcet winner", func(s *lab.Simulation, _ lab.Performance) lab.Estimate { return s.NoCondorcetWinner }, usual},
	{"move", "largest move by one voter", nil, ofOneVoter},
	{"pivotal", "one voter can change the winners", func(_ *lab.Simulation, p lab.Performance) lab.Estimate { return p.Influence.ChangesWinners }, ofOneVoter},
	{"manipulable", "a strategy was found", func(_ *lab.Simulation, p lab.Performance) lab.Estimate { return p.Manipulable }, ofStrategy},
}

// largestMove is NaN where nothing was counted.
func largestMove(p lab.Performance, options int) float64 {
	if p.Influence.ChangesWinners.Of == 0 {
		return math.NaN()
	}
	return p.Influence.Largest / scaleOf(p.Method).length(options)
}

func figureIDs() []string {
	var ids []string
	for _, f := range figures {
		ids = append(ids, f.id)
	}
	return ids
}

// firstFigure returns the index of a study's first figure.
func firstFigure(of study) int {
	return slices.IndexFunc(figures, func(f figure) bool { return f.study == of })
}

// scale names what one voter's move is measured in, as [lab.Influence] chooses it.
type scale string

const (
	inRanks  scale = "rank"
	inShares scale = "share"
	inPlaces scale = "place"
)

func scaleOf(m methods.Method) scale {
	switch m.Measure {
	case methods.RankLike:
		return inRanks
	case methods.FractionLike:
		return inShares
	}
	return inPlaces
}

// length returns the distance from the best to the worst.
func (s scale) length(options int) float64 {
	if s == inShares {
		return 1
	}
	return float64(options - 1)
}
