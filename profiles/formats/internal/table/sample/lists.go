package sample

import (
	"slices"
	"strings"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
)

// Lists is a column read as a list of names in each cell.
type Lists struct {
	Separator string
	// Numbered says that each name follows its rank, as in "1. Oak".
	Numbered bool
	// Texts holds the names in each cell that is not empty, and NameLists their keys.
	Texts [][]string
	NameLists
	// Several counts the cells with more than one name, Signed those with a sign such as ">", and Bracketed those such as [a, b].
	Several, Signed, Bracketed int
	// Mentions counts each name, and Total is their sum.
	Mentions map[string]int
	Total    int
}

// ListsIn splits a column's cells at a separator, or by their own signs if it is "".
func (t *Table) ListsIn(c *Column, separator string) Lists {
	l := Lists{Separator: separator, Numbered: true, Mentions: map[string]int{}}
	var cells [][][]byte
	var ties []bool
	for row, v := range c.Cells {
		if !v.IsName() {
			continue
		}
		raw := t.Body[row].Raw[c.Index]
		parts, hasTies := cell.SplitAround(nil, raw, separator, t.Given.OptionNames)
		parts = Filter(parts, cell.IsFilled)
		cells, ties = append(cells, parts), append(ties, hasTies)
		l.Numbered = l.Numbered && areNumbered(parts)
		l.Signed += Count(separator == "" && hasTies && (len(parts) > 1 && strings.ContainsAny(v.Text, ">≻→") || strings.Contains(v.Text, " = ")))
		l.Bracketed += Count(cell.IsBracketed(scan.TrimBytes(raw)))
	}
	for k, parts := range cells {
		var texts, keys []string
		for _, part := range parts {
			if l.Numbered {
				_, part, _ = cell.CutNumber(part)
			}
			if ties[k] {
				texts = append(texts, cell.Tied(string(part))...)
			} else {
				texts = append(texts, string(part))
			}
		}
		for _, text := range texts {
			keys = append(keys, cell.Key(text))
			l.Mentions[Last(keys)]++
		}
		l.Texts, l.NameLists = append(l.Texts, texts), append(l.NameLists, keys)
		l.Total, l.Several = l.Total+len(keys), l.Several+Count(len(keys) > 1)
	}
	l.Numbered = l.Numbered && l.Several > 0
	return l
}

// areNumbered reports whether the parts of a list are numbered from 1, in order.
func areNumbered(parts [][]byte) bool {
	before := 0
	for k, part := range parts {
		number, _, found := cell.CutNumber(part)
		if !found || number < max(before, 1) || number > k+1 {
			return false
		}
		before = number
	}
	return true
}

// CarrySigns reports whether the cells say by themselves that they are in order.
func (l Lists) CarrySigns() bool { return l.Numbered || l.Signed > 0 && 2*l.Signed >= l.Several }

// Recur reports whether the names come again in other cells.
func (l Lists) Recur() bool { return 4*len(l.Mentions) <= 3*l.Total }

// AreComplete reports whether every list has every name.
func (l Lists) AreComplete() bool {
	return All(l.NameLists, func(names []string) bool { return len(names) == len(l.Mentions) })
}

// AreNumbers reports whether the first list has only numbers. They could be options, or each option's rank.
func (l Lists) AreNumbers() bool {
	return len(l.Texts) > 0 && All(l.Texts[0], func(name string) bool { return cell.Words{}.Mark(name).Kind == cell.Number })
}

// Mix reports whether some name is in two different lists. The parts of "Lee, Ann" never are.
func (l Lists) Mix() bool {
	first := map[string][]string{}
	for _, names := range l.NameLists {
		for _, name := range names {
			if list, seen := first[name]; seen && !slices.Equal(list, names) {
				return true
			}
			first[name] = names
		}
	}
	return false
}

// ArePaths reports whether each name always has the same one before it, as in "Home > Kitchen > Cups".
func (l Lists) ArePaths() bool {
	parents := map[string]string{}
	for _, names := range l.NameLists {
		before := ""
		for _, name := range names {
			if parent, seen := parents[name]; seen && parent != before {
				return false
			}
			parents[name], before = before, name
		}
	}
	return l.Several > 2 && l.Mix()
}
