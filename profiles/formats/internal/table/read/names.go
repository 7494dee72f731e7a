package read

import (
	"errors"
	"fmt"
	"slices"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/plan"
)

// names reads cells that name options.
type names struct {
	*Reader
	// tied and whole hold the meaning of text that can hold tied names, and of text that cannot.
	tied, whole remembered[*place]
}

// place is what a ballot puts in one rank.
type place struct {
	options []int
	repairs scan.Repairs
}

func newNames(r *Reader) names { return names{r, remembered[*place]{}, remembered[*place]{}} }

// placeOf returns what some text in that column stands for.
func (n *names) placeOf(text []byte, column int, hasTies bool) (*place, error) {
	known := n.whole
	if hasTies {
		known = n.tied
	}
	if found := known[string(text)]; found != nil {
		return found, nil
	}
	parts := []string{cell.Text(text)}
	if hasTies {
		parts = n.splitTies(parts[0])
	}
	before := len(n.file.Names.Options)
	found, err := n.find(parts)
	if err != nil {
		return nil, n.fail(column, "%v", err)
	}
	known.keep(text, found)
	if len(found.options) == 0 || len(n.file.Names.Options) > before {
		n.Novelties++
	}
	// The cache is for text that has the same meaning wherever it stands.
	if len(found.options) == 1 && found.repairs == 0 && (hasTies || len(cell.Tied(parts[0])) == 1) {
		n.file.Names.Cache.Add(text, found.options[0])
	}
	return found, nil
}

func (n *names) splitTies(text string) []string {
	switch set, isSet := cell.InSet(text); {
	case text == "" || text[0] == 0 || n.words.IsOption(text):
		return []string{text}
	case isSet:
		return set
	case n.plan.Layout == plan.Rankings:
		return cell.Tied(text)
	case n.plan.Separator == "":
		return scan.SplitNames(text, "|")
	}
	var parts []string
	for _, part := range cell.Parts(text, n.plan.Separator, n.plan.Names) {
		if n.words.IsOption(part) {
			parts = append(parts, part)
		} else {
			parts = append(parts, scan.SplitNames(part, "|")...)
		}
	}
	return parts
}

func (n *names) find(parts []string) (*place, error) {
	found, known := &place{}, &n.file.Names
	for _, name := range parts {
		if cause, broken := cell.Fault(name); broken {
			return nil, errors.New(cause)
		}
		switch n.words.Entry(name) {
		case cell.Overvoted:
			found.repairs |= scan.OvervoteMark
		case cell.Filled:
			found.repairs |= scan.EmptyMark
		case cell.Named:
			if n.plan.NameNumbers == plan.CodeAfter {
				name = optionCode().ReplaceAllString(name, "")
			}
			if n.plan.Layout == plan.Ranks && n.plan.Separator == "" && n.isSeveral(name) && !n.words.IsOption(name) {
				return nil, fmt.Errorf("%s is several options; give each a cell, name the separator of tied ones with --separator, "+
					"or say that it is one with --option", scan.Quote(name))
			}
			spelling, err := known.Find([]byte(cell.Name(name)))
			if err != nil {
				return nil, err
			}
			found.options = append(found.options, spelling.Option)
			if spelling.Other {
				found.repairs |= scan.OtherSpelling
			}
		}
	}
	if len(found.options) > 1 && n.plan.Layout == plan.Ranks {
		found.repairs |= scan.TiedMarks
	}
	return found, nil
}

var optionCode = scan.Pattern(` \(\d{3,}\)$`)

// isSeveral reports whether a new name is known options with a separator between them.
func (n *names) isSeveral(name string) bool {
	parts := scan.SplitNames(name, ",;<>/=")
	return len(parts) > 1 && !n.file.Names.Has(name) && !slices.ContainsFunc(parts, func(part string) bool { return !n.file.Names.Has(part) })
}

// optionIn returns the one option that a column names, or plan.None.
func (n *names) optionIn(column int) (int, scan.Repairs, error) {
	if option, ok := n.file.Names.Cache.Find(n.cells[column]); ok {
		return option, 0, nil
	}
	found, err := n.placeOf(n.cells[column], column, false)
	switch {
	case err != nil:
		return plan.None, 0, err
	case len(found.options) == 0:
		return plan.None, found.repairs, nil
	}
	return found.options[0], found.repairs, nil
}

// end checks the names, which nothing has declared.
func (n *names) end() error {
	if len(n.file.Names.Options) == 0 {
		return &scan.Error{Line: n.plan.HeaderLine + 1, Column: n.columns[0] + 1, Cause: "no ballot names an option"}
	}
	n.file.WarnOfTypos()
	return nil
}
