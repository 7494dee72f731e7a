package lab

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"sync"

	"gonum.org/v1/gonum/stat/distuv"

	"clc/engine"
	"clc/engine/methods"
	"clc/profiles/generate"
)

// The limits of a simulation. The budget may allow fewer trials.
const (
	MaxTrials           = 100_000_000
	MaxSimulatedOptions = 30
)

// SimulationPlan says which elections to draw, and how to count them.
type SimulationPlan struct {
	Spec    generate.Spec
	Trials  int
	Seed    uint64
	Methods []methods.Method
	// OneVoter also measures each method's [Influence], which takes far longer.
	OneVoter bool
	// Strategy also searches each election for a loser that its supporters can elect, which takes longer still.
	Strategy bool
}

// Simulation is how often things happened in the elections of a plan.
type Simulation struct {
	Plan              SimulationPlan
	NoCondorcetWinner Estimate
	// Methods follows the plan's.
	Methods []Performance
}

// Performance is one method's part in a simulation. Its estimates leave out the
// elections that it cannot count, or to which it does not apply.
type Performance struct {
	Method methods.Method
	// Efficiency is how often it elects the Condorcet winner alone, where there is one.
	Efficiency Estimate
	// Agrees is how often it has just the winners of CLC's main variant.
	Agrees Estimate
	// Ties is how often several options share its first place.
	Ties Estimate
	// Influence is zero unless the plan asks for it.
	Influence Influence
	// Manipulable is how often one of the usual [Tactic]s was found to elect a loser. Others may work too.
	// It is zero unless the plan asks for it.
	Manipulable Estimate
}

// Estimate says that something happened in Count elections out of Of.
type Estimate struct{ Count, Of int }

// Share returns Count ÷ Of, which is NaN if Of is 0.
func (e Estimate) Share() float64 { return float64(e.Count) / float64(e.Of) }

// Interval returns Wilson's interval for the true probability, at [Confidence].
// Unlike the textbook's, it stays honest for shares near 0 and 1.
func (e Estimate) Interval() (low, high float64) {
	if e.Of == 0 {
		return 0, 1
	}
	z, n, share := distuv.UnitNormal.Quantile((1+Confidence)/2), float64(e.Of), e.Share()
	centre, reach := share+z*z/(2*n), z*math.Sqrt(share*(1-share)/n+z*z/(4*n*n))
	scale := 1 + z*z/n
	return min(max((centre-reach)/scale, 0), share), max(min((centre+reach)/scale, 1), share)
}

func (e *Estimate) note(happened bool) {
	e.Of++
	if happened {
		e.Count++
	}
}

func (e *Estimate) add(other Estimate) { e.Count, e.Of = e.Count+other.Count, e.Of+other.Of }

// Simulate counts the random elections of the plan. Its memory does not grow with the trials.
func (l Lab) Simulate(ctx context.Context, plan SimulationPlan) (*Simulation, error) {
	all, err := l.SimulateEach(ctx, plan, []generate.Spec{plan.Spec})
	if err != nil {
		return nil, err
	}
	return all[0], nil
}

// SimulateEach runs the plan with each of the specs in place of its own, within one budget.
func (l Lab) SimulateEach(ctx context.Context, plan SimulationPlan, specs []generate.Spec) ([]*Simulation, error) {
	if err := cmp.Or(refuseGrades(plan.Methods...), l.checkSimulation(plan, specs)); err != nil {
		return nil, err
	}
	// A batch is a few milliseconds of work. Totals are whole numbers, so the order of the batches does not matter.
	const batchCost = 50_000
	costliest := 1.0
	totals, simulators := make([]*Simulation, len(specs)), make([]sync.Pool, len(specs))
	for k, spec := range specs {
		plan.Spec = spec
		totals[k], costliest = newSimulation(plan), max(costliest, plan.costOfTrial())
	}
	length := max(int(batchCost/costliest), 1)
	batches := (plan.Trials + length - 1) / length
	var mu sync.Mutex
	err := l.each(ctx, batches*len(specs), func(ctx context.Context, k int) (err error) {
		total, pool, first := totals[k/batches], &simulators[k/batches], k%batches*length
		s, reused := pool.Get().(*simulator)
		if !reused {
			s = new(simulator)
			s.dealer, err = generate.NewDealer(total.Plan.Spec)
		}
		part := newSimulation(total.Plan)
		for index := first; index < min(first+length, plan.Trials) && err == nil; index++ {
			err = s.runTrial(ctx, index, part)
		}
		pool.Put(s)
		mu.Lock()
		defer mu.Unlock()
		total.add(part)
		return err
	})
	if err != nil {
		return nil, err
	}
	return totals, nil
}

func (l Lab) checkSimulation(plan SimulationPlan, specs []generate.Spec) error {
	if plan.Trials < 1 || plan.Trials > MaxTrials {
		return fmt.Errorf("a simulation takes 1 to %d trials, not %d", MaxTrials, plan.Trials)
	}
	cost := 0.0
	for _, spec := range specs {
		if spec.Options < 2 || spec.Options > MaxSimulatedOptions {
			return fmt.Errorf("a simulation takes 2 to %d options, not %d", MaxSimulatedOptions, spec.Options)
		}
		if err := spec.Check(); err != nil {
			return err
		}
		plan.Spec = spec
		cost += plan.costOfTrial()
	}
	return l.allow(plan.Trials, "trials", cost)
}

// costOfTrial estimates the work of drawing and counting one election.
func (plan SimulationPlan) costOfTrial() float64 {
	spec := plan.Spec
	n, lines := float64(spec.Options), min(float64(spec.Voters), 2*math.Gamma(float64(spec.Options+1)))
	cost := spec.Cost()/20 + lines*n*n/100
	for _, m := range plan.Methods {
		extra := extraCost(m, func() int { return spec.Options })
		cost += 5 + n*n/3 + extra
		if m.NeedsBallots {
			cost += lines * n / 50
		}
		if m.Cost.SolvesEquations {
			extra += costOfClasses(spec.Options, spec.Options)
		}
		if plan.OneVoter {
			cost += 2 * n * (10 + n*n/3 + extra)
		}
		if plan.Strategy {
			cost += countsForStrategy * (10 + n*n/3 + extra + lines)
		}
	}
	return cost
}

func newSimulation(plan SimulationPlan) *Simulation {
	s := &Simulation{Plan: plan, Methods: make([]Performance, len(plan.Methods))}
	for k, m := range plan.Methods {
		s.Methods[k].Method = m
	}
	return s
}

func (s *Simulation) add(part *Simulation) {
	s.NoCondorcetWinner.add(part.NoCondorcetWinner)
	for k, p := range part.Methods {
		total := &s.Methods[k]
		total.Efficiency.add(p.Efficiency)
		total.Agrees.add(p.Agrees)
		total.Ties.add(p.Ties)
		total.Influence.add(p.Influence)
		total.Manipulable.add(p.Manipulable)
	}
}

// simulator is the memory that one worker reuses from trial to trial.
type simulator struct {
	dealer                       *generate.Dealer
	finder                       methods.WinnerFinder
	smithSet, reference, winners []int
}

var (
	mainVariant = methods.CLC(engine.Main)
	smithSet, _ = methods.Find("smith")
)

func (s *simulator) runTrial(ctx context.Context, index int, totals *Simulation) (err error) {
	s.finder.Load(s.dealer.Deal(totals.Plan.Seed, index))
	s.smithSet, err = s.finder.AppendWinners(ctx, s.smithSet[:0], smithSet)
	if err != nil {
		return err
	}
	s.reference, err = s.finder.AppendWinners(ctx, s.reference[:0], mainVariant)
	if err != nil {
		return err
	}
	totals.NoCondorcetWinner.note(len(s.smithSet) > 1)
	for k := range totals.Methods {
		p := &totals.Methods[k]
		s.winners, err = s.finder.AppendWinners(ctx, s.winners[:0], p.Method)
		if isUnavailable(err) {
			continue
		}
		if err != nil {
			return err
		}
		if len(s.smithSet) == 1 {
			p.Efficiency.note(slices.Equal(s.winners, s.smithSet))
		}
		p.Agrees.note(slices.Equal(s.winners, s.reference))
		p.Ties.note(len(s.winners) > 1)
	}
	if !totals.Plan.OneVoter && !totals.Plan.Strategy {
		return nil
	}
	e, err := s.finder.Election()
	if err == nil && totals.Plan.OneVoter {
		err = measureInfluence(ctx, e, totals.Methods)
	}
	for k := 0; k < len(totals.Methods) && totals.Plan.Strategy && err == nil; k++ {
		err = totals.Methods[k].noteStrategy(ctx, e)
	}
	return err
}

func isUnavailable(err error) bool {
	_, unavailable := errors.AsType[*methods.UnavailableError](err)
	return unavailable
}
