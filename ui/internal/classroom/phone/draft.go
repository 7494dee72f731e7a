package phone

import (
	"slices"
	"strconv"
	"strings"
)

// draft is a ranking that has not been sent: groups of tied options, best first.
// It travels in the form as text such as "2,0=1", so the server keeps none.
type draft [][]int

func (d draft) String() string {
	groups := make([]string, len(d))
	for k, group := range d {
		names := make([]string, len(group))
		for n, option := range group {
			names[n] = strconv.Itoa(option)
		}
		groups[k] = strings.Join(names, "=")
	}
	return strings.Join(groups, ",")
}

// parseDraft reports false unless the text names each of that many options at most once.
func parseDraft(text string, options int) (draft, bool) {
	if text == "" {
		return nil, true
	}
	var d draft
	seen := make([]bool, options)
	for names := range strings.SplitSeq(text, ",") {
		var group []int
		for name := range strings.SplitSeq(names, "=") {
			option, ok := parseOption(name, options)
			if !ok || seen[option] {
				return nil, false
			}
			seen[option] = true
			group = append(group, option)
		}
		d = append(d, group)
	}
	return d, true
}

func parseOption(text string, options int) (int, bool) {
	option, err := strconv.Atoi(text)
	return option, err == nil && option >= 0 && option < options
}

// groupOf returns the index of an option's group, or -1 if it is not ranked.
func (d draft) groupOf(option int) int {
	return slices.IndexFunc(d, func(group []int) bool { return slices.Contains(group, option) })
}

// without leaves an option out.
func (d draft) without(option int) draft {
	var rest draft
	for _, group := range d {
		group = slices.DeleteFunc(slices.Clone(group), func(other int) bool { return other == option })
		if len(group) > 0 {
			rest = append(rest, group)
		}
	}
	return rest
}

// ranked puts an option below all that are ranked, unless it has a place already.
func (d draft) ranked(option int) draft {
	if d.groupOf(option) >= 0 {
		return d
	}
	return append(d, []int{option})
}

// raised moves an option above those that it is tied with, or else above the group before it.
func (d draft) raised(option int) draft {
	k := d.groupOf(option)
	if k < 0 {
		return d
	}
	if len(d[k]) == 1 {
		k = max(k-1, 0)
	}
	return slices.Insert(d.without(option), k, []int{option})
}

// tied joins an option, with any that it is tied with, to the group before it.
func (d draft) tied(option int) draft {
	k := d.groupOf(option)
	if k < 1 {
		return d
	}
	return slices.Concat(d[:k-1], draft{slices.Concat(d[k-1], d[k])}, d[k+1:])
}

// untied moves an option below those that it is tied with.
func (d draft) untied(option int) draft {
	k := d.groupOf(option)
	if k < 0 || len(d[k]) == 1 {
		return d
	}
	return slices.Insert(d.without(option), k+1, []int{option})
}
