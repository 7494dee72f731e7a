package explain

import (
	"slices"
	"strings"
	"testing"

	"clc/profiles"
)

func TestFindsAnOptionByWhatIsTyped(t *testing.T) {
	for _, c := range []struct {
		ids, typed   string
		ranked, want []int
	}{
		{"Oak,Elm,Ash", "2", nil, []int{1}},
		{"Oak,Elm,Ash", "4", nil, nil},
		{"Oak,Elm,Ash", "0", nil, nil},
		{"Oak,Elm,Ash", "", nil, nil},
		{"Anna,Ann", "ann", nil, []int{1}},
		{"Anna,Ann", "an", nil, []int{0, 1}},
		{"Anna,Ann", "an", []int{1}, []int{0}},
		{"Anna,Ann", "ann", []int{1}, []int{1}},
		{"a,A", "A", nil, []int{1}},
		{"Éclair,Tarte", "e\u0301c", nil, []int{0}},
		{"Tool library,Library hours", "lib", nil, []int{1}},
		{"Charge a fee only to non-residents,Keep it free", "resid", nil, []int{0}},
		{"Café evenings,Cafe repairs", "cafe", nil, []int{0, 1}},
		{"Café evenings,Cafe repairs", "café", nil, []int{0}},
		{"Café,Cafe", "cafe", nil, []int{1}},
		{"Zoë Müller,Hall", "zoe", nil, []int{0}},
		{"Room 12,Hall", "Room 1", nil, nil},
		// Where numbers are names, none of them is a place in the list.
		{"3,1,20", "1", nil, []int{1}},
		{"3,1,20", "2", nil, nil},
	} {
		var options []profiles.Option
		for id := range strings.SplitSeq(c.ids, ",") {
			options = append(options, profiles.Option{ID: id})
		}
		if got := NewFinder(&profiles.Profile{Options: options}, NewNames(options)).Find(c.typed, c.ranked); !slices.Equal(got, c.want) {
			t.Errorf("%q among %s after %v finds %v, want %v", c.typed, c.ids, c.ranked, got, c.want)
		}
	}
}
