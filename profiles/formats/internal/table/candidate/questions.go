package candidate

import (
	"cmp"
	"slices"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/header"
	"clc/profiles/formats/internal/table/plan"
	"clc/profiles/formats/internal/table/sample"
)

// Question is one of the votes in a table.
type Question struct {
	Title string
	// Candidates read some of the same columns, the likeliest first.
	Candidates []Candidate
	// Contest, if set, picks the question's rows.
	Contest *plan.Contest
}

// Likelihood is that of the best candidate.
func (q Question) Likelihood() Likelihood { return q.Candidates[0].Likelihood }

// Questions sorts the candidates into the votes that they read, the likeliest first.
func Questions(t *sample.Table, found []Candidate) (questions []Question, err error) {
	readBy := map[*sample.Column][]int{}
	for _, c := range found {
		var overlapped []int
		for _, column := range c.columns {
			overlapped = append(overlapped, readBy[column]...)
		}
		slices.Sort(overlapped)
		overlapped = slices.Compact(overlapped)
		if overlapped == nil || c.joinsParts && len(overlapped) > 1 && !c.Transpose {
			for _, column := range c.columns {
				readBy[column] = append(readBy[column], len(questions))
			}
			questions, overlapped = append(questions, Question{Title: c.Title}), []int{len(questions)}
		}
		for _, k := range overlapped {
			questions[k].Candidates = append(questions[k].Candidates, c)
		}
	}
	slices.SortStableFunc(questions, func(a, b Question) int {
		x, y := a.Candidates[0], b.Candidates[0]
		return cmp.Or(cmp.Compare(y.Likelihood, x.Likelihood), sample.Count(x.joinsParts)-sample.Count(y.joinsParts), x.columns[0].Index-y.columns[0].Index)
	})
	return byContest(t, questions)
}

// byContest makes several questions of one whose rows belong to several votes.
func byContest(t *sample.Table, questions []Question) (contests []Question, err error) {
	whole, wanted := questions[0], t.Given.Question
	isAlone := len(questions) == 1 || questions[1].Likelihood() < whole.Likelihood()
	var column *sample.Column
	switch named := t.Given.QuestionColumn; {
	case named == plan.NoColumn, named == "" && !isAlone:
	case named == "":
		// A likelier candidate may have taken the column that --question means for a part of its vote.
		for k, c := range whole.Candidates {
			if column == nil && (k == 0 || wanted != "" && c.Likelihood == whole.Likelihood()) {
				column = contestColumn(t, c, questions)
			}
		}
		whole.Candidates = sample.Filter(whole.Candidates, func(c Candidate) bool { return !slices.Contains(c.columns, column) })
	case !isAlone:
		return nil, t.Fault(0, "--question-column needs one vote in each row; name its columns with --columns")
	default:
		index, err := givenColumn(t, "--question-column", named, whole.Candidates[0].columns)
		if err != nil {
			return nil, err
		}
		column = t.Columns[index]
	}
	if column == nil {
		return questions, nil
	}
	titles := sample.Columns{column}.Names()
	if wanted != "" && wanted != plan.AllRows && !t.Complete && !isNumberOf(wanted, column) {
		// The contest may start after the first rows, so a part of a title must not pick another.
		titles = []string{wanted}
	}
	for _, title := range titles {
		contests = append(contests, Question{title, whole.Candidates, &plan.Contest{Column: column.Index, Name: title}})
	}
	if whole.Candidates[0].Layout == plan.Long && wanted != plan.AllRows {
		return contests, nil
	}
	return append(contests, Question{Title: plan.AllRows, Candidates: whole.Candidates}), nil
}

// isNumberOf reports whether a text is the number of a contest in a column of names.
func isNumberOf(wanted string, contests *sample.Column) bool {
	n, isNumber := scan.SmallNumber([]byte(wanted))
	return isNumber && 1 <= n && n <= len(contests.Names) && contests.IsText()
}

// contestColumn returns the column that clearly parts the rows, or else the one that --question must mean.
func contestColumn(t *sample.Table, first Candidate, questions []Question) *sample.Column {
	wanted := t.Given.Question
	others := t.Columns.Without(first.columns...)
	var titles []string
	for _, q := range questions {
		titles = append(titles, q.Title)
	}
	has := func(c *sample.Column) bool { return c.Names[cell.Key(wanted)] > 0 }
	divides := func(c *sample.Column) bool { return t.DivisionBy(c, &first.Plan) == sample.Divides }
	tests := []func(*sample.Column) bool{divides}
	if wanted != "" {
		// Where the table has one vote, a number has nothing to pick but a contest.
		_, isNumber := scan.SmallNumber([]byte(wanted))
		isUnmatched, picksContest := plan.Pick(wanted, titles) < 0, isNumber && len(questions) == 1
		isHeaded := func(c *sample.Column) bool { return header.MayNameQuestion(c.Text) || header.NamesRound(c.Text) }
		tests = []func(*sample.Column) bool{
			func(c *sample.Column) bool {
				return has(c) && (isHeaded(c) || t.DivisionBy(c, &first.Plan) > sample.Undivided)
			},
			divides,
			func(c *sample.Column) bool { return isUnmatched && has(c) && c.IsText() && !c.IsDistinct() },
			func(c *sample.Column) bool { return (isUnmatched || picksContest) && !t.Complete && isHeaded(c) },
			func(c *sample.Column) bool { return picksContest && t.DivisionBy(c, &first.Plan) == sample.MayDivide },
		}
	}
	for _, test := range tests {
		if at := slices.IndexFunc(others, test); at >= 0 && !first.Transpose && first.Layout != plan.Matrix {
			return others[at]
		}
	}
	return nil
}
