package table

import (
	"slices"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/audit"
	"clc/profiles/formats/internal/table/candidate"
	"clc/profiles/formats/internal/table/plan"
	"clc/profiles/formats/internal/table/sample"
)

// decision is what the rows that are held and the given options lead to: a plan, a question or a fault.
type decision struct {
	table *sample.Table
	fault error
	// plan is the likeliest, also beside a question, unless that is which vote to count.
	plan *plan.Plan
	// doubts are the plan's. Without a question they are its assumptions.
	doubts []plan.Doubt
	// question, if set, has no usual answer.
	question *plan.Doubt
	// questions has an answer for each vote in the table.
	questions []plan.Answer
	// likelihood is that of the best candidate.
	likelihood candidate.Likelihood
	// needsAllRows says that a likely plan does not have a whole ballot in each row.
	needsAllRows bool
}

// cache holds what was worked out from the rows, under the flags that each part depends on.
type cache struct {
	tables    map[string]described
	proposals map[string]proposal
}

type described struct {
	table *sample.Table
	err   error
}

type proposal struct {
	candidates []candidate.Candidate
	err        error
}

// describe returns the table as it looks under those options. Those that only pick a vote do not change that.
func (s *source) describe(given scan.Options) (*sample.Table, error) {
	key := given
	key.Question, key.QuestionColumn, key.Layout, key.Columns, key.Transpose, key.WeightColumn = "", "", "", "", false, ""
	found, isKnown := s.tables[plan.Flags(key)]
	if !isKnown {
		found.table, found.err = sample.New(s.Sample, given)
		s.tables[plan.Flags(key)] = found
	}
	table := *found.table
	table.Given = given
	return &table, found.err
}

// propose returns the candidates of a table. Which question the options pick does not change them.
func (s *source) propose(t *sample.Table) ([]candidate.Candidate, error) {
	key := t.Given
	if key.Question != "" {
		key.Question = "any"
	}
	found, isKnown := s.proposals[plan.Flags(key)]
	if !isKnown {
		found.candidates, found.err = candidate.Propose(t)
		s.proposals[plan.Flags(key)] = found
	}
	return found.candidates, found.err
}

// forget empties the cache, after more rows have been added.
func (s *source) forget() { s.cache = cache{map[string]described{}, map[string]proposal{}} }

// decide returns the decision under those options.
func (s *source) decide(given scan.Options) decision {
	t, err := s.describe(given)
	var candidates []candidate.Candidate
	var questions []candidate.Question
	if err == nil {
		candidates, err = s.propose(t)
	}
	if err == nil {
		questions, err = candidate.Questions(t, candidates)
	}
	d := decision{table: t, fault: err}
	if err != nil {
		return d
	}
	d.likelihood = questions[0].Likelihood()
	d.needsAllRows = slices.ContainsFunc(candidates, func(c candidate.Candidate) bool {
		return c.Likelihood >= candidate.Possible && c.Transpose || c.Likelihood == d.likelihood && (c.Layout == plan.Long || c.Layout == plan.Matrix)
	})
	if picked, ok := s.pickQuestion(&d, questions); ok {
		d.settle(questions[picked], candidates)
	}
	return d
}

// pickQuestion returns the vote to read, or puts the question of which in the decision.
func (s *source) pickQuestion(d *decision, questions []candidate.Question) (picked int, ok bool) {
	t, wanted := d.table, d.table.Given.Question
	var titles []string
	for _, q := range questions {
		titles = append(titles, q.Title)
	}
	var all, likeliest []plan.Answer
	for k, q := range questions {
		answer := t.Answer("", func(o *scan.Options) {
			if q.Contest != nil {
				o.Question = q.Title
			} else if len(questions) > 1 || wanted != "" {
				o.Question = plan.Handle(k, titles)
			}
		})
		if all = append(all, answer); q.Likelihood() == d.likelihood {
			d.questions, likeliest = all, append(likeliest, answersFor(t, q, answer)...)
		}
	}
	switch picked = plan.Pick(wanted, titles); {
	case wanted == "" && len(d.questions) == 1, wanted != "" && picked < 0 && len(questions) == 1 && s.picksGivenColumns(t):
		return 0, true
	case wanted == "":
		all = likeliest
	case picked >= 0:
		return picked, true
	}
	votes := len(d.questions) - sample.Count(slices.Contains(titles, plan.AllRows))
	d.question = &plan.Doubt{Question: plan.WhichOne("question", wanted, votes), Answers: all}
	return 0, false
}

// answersFor names a vote without a title by its columns, as a further flag could change what its number picks.
func answersFor(t *sample.Table, q candidate.Question, byTitle plan.Answer) (answers []plan.Answer) {
	if q.Title != "" {
		return []plan.Answer{byTitle}
	}
	likeliest := sample.Filter(q.Candidates, func(c candidate.Candidate) bool { return c.Likelihood == q.Likelihood() })
	for _, c := range likeliest {
		answers = append(answers, t.Reading(t.Describe(&c.Plan), &c.Plan))
	}
	return answers
}

// picksGivenColumns reports whether --question picks one of the table's votes, although --columns leaves only one.
func (s *source) picksGivenColumns(t *sample.Table) bool {
	without := t.Given
	without.Columns, without.Layout = "", ""
	return t.Given.Columns != "" && s.decide(without).plan != nil
}

// settle picks among the candidates for one vote. Of several that are equally likely, only the audit can prefer one.
func (d *decision) settle(q candidate.Question, all []candidate.Candidate) {
	t := d.table
	type audited struct {
		candidate.Candidate
		doubts []plan.Doubt
	}
	var best []audited
	for _, c := range q.Candidates {
		if c.Likelihood < q.Likelihood() {
			break
		}
		var others []*plan.Plan
		for k, other := range all {
			if other.Likelihood >= min(c.Likelihood, candidate.Possible) && !other.Equal(&c.Plan) {
				others = append(others, &all[k].Plan)
			}
		}
		completed, err := candidate.Complete(t, q, c)
		if err != nil {
			d.fault = err
			return
		}
		best = append(best, audited{completed, audit.Doubts(t, &completed.Plan, others)})
	}
	for _, topic := range []plan.Topic{plan.AboutLayout, plan.AboutColumns} {
		vouched := sample.Filter(best, func(a audited) bool { return !plan.HasDoubt(a.doubts, topic) })
		if vouched == nil || q.Likelihood() < candidate.Usual && len(vouched) > 1 {
			break
		}
		best = vouched
	}
	d.plan, d.doubts = &best[0].Plan, best[0].doubts
	if at := slices.IndexFunc(d.doubts, func(doubt plan.Doubt) bool { return slices.Contains(best[0].Open, doubt.Topic) }); at >= 0 {
		question := d.doubts[at]
		// On these topics the plan has no preference, and it is the rival that made a question of the doubt.
		if topic := question.Topic; topic == plan.AboutColumns || topic == plan.AboutNames || topic == plan.AboutWeights && d.plan.Weight == plan.None {
			question.Answers = slices.Concat(question.Answers[1:], question.Answers[:1])
		}
		d.question = &question
	}
	if len(best) > 1 && (d.question == nil || d.question.Topic != plan.AboutLayout) {
		d.question = &plan.Doubt{Question: "The table can be read in more than one way. Which is it?"}
		for _, a := range best {
			d.question.Answers = append(d.question.Answers, t.Reading(t.Describe(&a.Plan), &a.Plan))
		}
	}
}
