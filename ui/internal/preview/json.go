package preview

import (
	"io"

	"clc/profiles"
	"clc/profiles/formats"
	"clc/ui/internal/explain"
	"clc/ui/internal/report"
)

type fileJSON struct {
	Schema int    `json:"schema"`
	File   string `json:"file"`
	// Status is "ready", "question" or "error".
	Status  string       `json:"status"`
	Problem string       `json:"problem,omitempty"`
	Format  string       `json:"format"`
	Layout  string       `json:"layout,omitempty"`
	Flags   string       `json:"flags"`
	Voters  *float64     `json:"voters,omitempty"`
	Options []string     `json:"options"`
	Sheets  []string     `json:"sheets"`
	Columns []columnJSON `json:"columns"`
	Rows    []rowJSON    `json:"rows"`
	Ballots []string     `json:"ballots"`
	// GradedBallots is there only if some have grades. Ballots then has their order.
	GradedBallots []string     `json:"graded_ballots,omitempty"`
	Choices       []choiceJSON `json:"choices"`
	Questions     []choiceJSON `json:"questions"`
	Warnings      []string     `json:"warnings"`

	Assumptions []explain.Assumption `json:"assumptions"`
}

type columnJSON struct {
	Letter  string       `json:"letter"`
	Heading string       `json:"heading"`
	Role    formats.Role `json:"role"`
	Name    string       `json:"name,omitempty"`
}

type rowJSON struct {
	Number int      `json:"number"`
	Cells  []string `json:"cells"`
}

type choiceJSON struct {
	Label string `json:"label"`
	Flags string `json:"flags"`
}

// WriteJSON writes the inspection for programs. An empty list is [], never null.
func (f File) WriteJSON(w io.Writer) error {
	out := fileJSON{
		Schema: 1, File: f.Name, Status: "ready", Format: f.Info.Format, Layout: f.Plan.Layout, Flags: f.flags(),
		Sheets: append([]string{}, f.Sheets...), Warnings: append([]string{}, f.Info.Warnings...),
		Columns: each(f.Columns, func(c formats.Column) columnJSON { return columnJSON(c) }),
		Rows:    each(f.Rows[:min(len(f.Rows), shownRows)], func(row formats.Row) rowJSON { return rowJSON(row) }),
		Choices: each(Answers(f.Problem), choiceOf), Questions: each(f.Questions, choiceOf),
		Options: []string{}, Ballots: []string{}, Assumptions: append([]explain.Assumption{}, f.Assumptions...),
	}
	if f.Profile != nil {
		out.Options, out.Ballots = each(f.Profile.Options, profiles.Option.Name), Ballots(f.Profile.WithoutGrades(), shownBallots)
		if f.Profile.HasGrades() {
			out.GradedBallots = Ballots(f.Profile, shownBallots)
		}
	}
	switch {
	case f.Problem == nil:
		out.Voters = new(f.Info.Voters.Float64())
	case Answers(f.Problem) != nil:
		out.Status, out.Problem = "question", Problem(f.Problem)
	default:
		out.Status, out.Problem = "error", Problem(f.Problem)
	}
	return report.WriteJSON(w, out)
}

func choiceOf(c formats.Choice) choiceJSON { return choiceJSON{c.Label, c.Flag} }

func each[From, To any](list []From, convert func(From) To) []To {
	converted := make([]To, len(list))
	for k, item := range list {
		converted[k] = convert(item)
	}
	return converted
}
