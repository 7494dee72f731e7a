package report

import (
	_ "embed"
	"fmt"
	"html/template"
	"io"

	"clc/ui/internal/cluster"
	"clc/ui/internal/colour"
	"clc/ui/internal/explain"
	"clc/ui/internal/majority"
	"clc/ui/internal/words"
)

var (
	//go:embed page.html
	pageTemplate string
	//go:embed page.css
	pageStyle string
)

// These keep the pictures small enough to follow.
const mostInGraph, mostInTree = 12, 30

type page struct {
	Title     string
	Style     template.CSS
	Questions []question
}

// question is a document with the pictures that only a page has.
type question struct {
	document
	DuelTable []section
	DuelLists []duelList
	Line      *numberLine
	// Graphs has a wide and a narrow one, or none for a lone option.
	Graphs     []majority.Diagram
	AboutGraph string
	Tree       []branch
	AboutTree  string
	// Unfolded says that the stages were asked for.
	Unfolded bool
}

func newQuestion(r Rating) question {
	d := compose(r)
	q := question{document: d, DuelTable: d.duelSection(), Line: newNumberLine(r.Result, d.count.Names), Unfolded: r.Steps}
	if !r.Steps {
		q.Stages = stageSections(r.Result)
	}
	if r.Result.Size() > 1 {
		graph := majority.New(d.count, nil, mostInGraph, false)
		q.DuelTable[0].Tables, q.DuelLists = forPaper(q.DuelTable[0].Tables[0]), d.duelLists()
		q.Graphs = []majority.Diagram{graph.Diagram(majority.Wide), graph.Diagram(majority.Narrow)}
		q.AboutGraph = d.count.AboutGraph() + " " + d.count.Names.Plain(graph.Summary(0))
	}
	if r.Result.Size() > 2 {
		q.Tree = branchesOf(d.count)
		q.AboutTree = d.count.Names.Plain(d.count.AboutTree()) + " Each number is the gap to the option above, in votes." + explain.Excerpt(len(q.Tree), r.Result.Size())
	}
	return q
}

// branch is a row of the tree: a line of that Height, from 0 to 1, which then runs up that many Rows.
type branch struct {
	Option, Rows int
	Label, Gap   string
	Height       float64
}

func branchesOf(count *explain.Counted) (branches []branch) {
	tree := cluster.New(count.Result)
	tree = tree[:min(len(tree), mostInTree)]
	widest := tree.Widest()
	for k, b := range tree {
		gap := explain.Explainer{Counted: count}.Number(b.Gap)
		if k == 0 {
			gap = ""
		} else if b.Gap.IsZero() {
			gap = "tie"
		}
		branches = append(branches, branch{b.Option, k - b.First, count.Names.Brief(b.Option), gap, tree.Height(k, widest)})
	}
	return branches
}

func writeHTML(out io.Writer, ratings []Rating) error {
	p := page{Title: "Results", Style: template.CSS(pageStyle + optionColours())}
	for _, r := range ratings {
		p.Questions = append(p.Questions, newQuestion(r))
	}
	if len(ratings) == 1 {
		p.Title = p.Questions[0].Heading()
	}
	// Parsed here rather than at start-up, which every command would pay for.
	layout, err := template.New("page").Funcs(template.FuncMap{
		"percent": func(share float64) string { return fmt.Sprintf("%.2f%%", 100*share) },
		"units":   func(length float64) string { return fmt.Sprintf("%.1f", length) },
		"colour":  func(option int) string { return fmt.Sprintf("c%d", option%colour.Count) },
		"ems":     ems,
	}).Parse(pageTemplate)
	if err != nil {
		return err
	}
	return layout.Execute(out, p)
}

// optionColours returns a class for each option's colour, for light and dark pages.
func optionColours() string {
	classes := func(scheme colour.Scheme) (rules string) {
		for option := range colour.Count {
			rules += fmt.Sprintf(".c%d { --option: %s; } ", option, scheme.Option(option).Hex())
		}
		return rules
	}
	return classes(colour.Light) + "\n@media screen and (prefers-color-scheme: dark) { " + classes(colour.Dark) + "}\n"
}

// ems estimates a table's width in units of its type size, so that print can scale it to the paper.
func ems(t table) int {
	const character, padding = 0.64, 0.9
	total := 0.0
	for _, width := range t.widths(words.Width) {
		total += character*float64(width) + padding
	}
	return int(total) + 1
}
