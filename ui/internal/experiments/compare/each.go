package compare

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strconv"

	"clc/engine/lab"
	"clc/engine/methods"
	"clc/ui/internal/draw"
	"clc/ui/internal/experiment"
	"clc/ui/internal/explain"
	"clc/ui/internal/report"
	"clc/ui/internal/report/findings"
	"clc/ui/internal/words"
)

// survey compares the methods on file after file. It keeps what it writes of each, and not the ballots.
type survey struct {
	command   *command
	files     []surveyed
	agreement []agreement
}

type surveyed struct {
	name, winners string
	dissenters    []string
	assumptions   []explain.Assumption
	document      json.RawMessage
	rows          [][]string
}

// agreement is how often a method has the winners of CLC, among the files that it applies to.
type agreement struct {
	Method string `json:"method"`
	Name   string `json:"name"`
	Agrees int    `json:"agrees"`
	Of     int    `json:"of"`
}

func (s *survey) Add(ctx context.Context, in experiment.Input) error {
	c, rating, err := s.command.compare(ctx, in)
	if err != nil {
		return err
	}
	names, document := explain.NewNames(c.Profile.Options), newComparisonJSON(rating, c)
	file := surveyed{name: in.Name, winners: names.Plain(explain.List(c.Reference.Outcome.Winners())), assumptions: in.Assumptions}
	var text bytes.Buffer
	document.File = in.Name
	if err := report.WriteJSON(&text, document); err != nil {
		return err
	}
	file.document = text.Bytes()
	_, settings := rating.Header().CSVSettings()
	for row := range document.rows {
		file.rows = append(file.rows, slices.Concat([]string{report.CSVText(in.Name)}, row, settings))
	}
	for _, count := range c.Counts {
		if standing := standingOf(c, count); standing == agrees || standing == disagrees {
			s.note(count, standing == agrees)
		}
		if standingOf(c, count) == disagrees {
			file.dissenters = append(file.dissenters, count.Method.Short)
		}
	}
	s.files = append(s.files, file)
	return nil
}

func (s *survey) note(count lab.Count, isSame bool) {
	k := slices.IndexFunc(s.agreement, func(a agreement) bool { return a.Method == count.Method.ID })
	if k < 0 {
		k, s.agreement = len(s.agreement), append(s.agreement, agreement{Method: count.Method.ID, Name: count.Method.Name})
	}
	if s.agreement[k].Of++; isSame {
		s.agreement[k].Agrees++
	}
}

const aboutAgreement = "A method agrees if it has exactly the winners of CLC. Its total leaves out the files that it does not apply to."

func (s *survey) Report() findings.Report {
	settingTitles, _ := report.Header{}.CSVSettings()
	var documents []json.RawMessage
	var rows [][]string
	for _, file := range s.files {
		documents, rows = append(documents, file.document), append(rows, file.rows...)
	}
	return findings.Report{
		Text: s.writeText, Handout: s.totals, Columns: slices.Concat([]string{"file"}, columns, settingTitles), Rows: slices.Values(rows),
		JSON: func(w io.Writer) error {
			return report.WriteJSON(w, struct {
				Schema    int               `json:"schema"`
				Agreement []agreement       `json:"agreement"`
				Files     []json.RawMessage `json:"files"`
			}{report.Schema, append([]agreement{}, s.agreement...), documents})
		},
	}
}

func (s *survey) totals() report.Table {
	t := report.Table{Columns: []string{"method", "agrees", "of", "%"}, Notes: append([]string{aboutAgreement}, s.assumed()...)}
	for _, a := range s.agreement {
		t.Rows = append(t.Rows, []string{a.Name, strconv.Itoa(a.Agrees), strconv.Itoa(a.Of), fmt.Sprintf("%.1f", 100*float64(a.Agrees)/float64(a.Of))})
	}
	return t
}

func (s *survey) assumed() (sentences []string) {
	for _, file := range s.files {
		for _, a := range file.assumptions {
			sentences = append(sentences, file.name+": "+a.Heading())
		}
	}
	return sentences
}

func (s *survey) writeText(p findings.Page) {
	if assumed := s.assumed(); assumed != nil {
		for _, sentence := range assumed {
			p.Paragraph(p.Theme.Warn, sentence)
		}
		p.Paragraph(p.Theme.Faint, "Count such a file by itself to see its other readings.")
		p.Gap()
	}
	unanimous := 0
	for _, file := range s.files {
		line := words.Clean(file.name) + ": " + file.winners + "."
		if file.dissenters == nil {
			unanimous++
		} else {
			line += " Other winners under " + words.List(file.dissenters, len(methods.Catalog())) + "."
		}
		p.Styled(draw.Style{}, line)
	}
	p.Gap()
	p.Paragraph(p.Theme.Bold, fmt.Sprintf("All the methods that apply agree with CLC in %s of %s.", words.Grouped(unanimous), words.Count(len(s.files), "file")))
	p.Gap()
	const nameWidth, numberWidth = 26, 8
	t := s.totals()
	for k, row := range append([][]string{t.Columns}, t.Rows...) {
		line := draw.Left(row[0], nameWidth)
		for _, cell := range row[1:] {
			line += draw.Right(cell, numberWidth)
		}
		if k == 0 {
			line = p.Theme.Faint.Render(line)
		}
		p.Lines(line)
	}
	p.Gap()
	p.Paragraph(p.Theme.Faint, aboutAgreement)
}
