package lab

import (
	"testing"

	"clc/profiles"
	"clc/profiles/formats"
)

func TestTacticOf(t *testing.T) {
	options := []profiles.Option{{ID: "a"}, {ID: "b"}, {ID: "c"}, {ID: "d"}}
	ballot := func(text string) *profiles.Ballot {
		b, _, err := formats.ParseBallot(text, options, false)
		if err != nil {
			t.Fatal(err)
		}
		return b
	}
	// c wins sincerely.
	for cast, want := range map[string]Tactic{
		"a > b > c > d": "", "a > b > c": "", "b > a > c > d": Compromising, "a = b > c": Compromising, "c": Compromising,
		"d > a > b > c": Pushing, "a > b > d > c": Burying, "a > d": Burying, "a": Truncating, "a > b = c > d": Other,
	} {
		if got := TacticOf(ballot("a > b > c > d"), ballot(cast), 4, []int{2}); got != want {
			t.Errorf("%s is %q, want %q", cast, got, want)
		}
	}
	if got := TacticOf(ballot("a > b > c > d"), ballot("d > a"), 4, []int{3}); got != Other {
		t.Errorf("putting the least liked winner first is %q", got)
	}
	if got := TacticOf(ballot("a = b"), ballot("b > a > d > c"), 4, []int{2}); got != "" {
		t.Errorf("ordering equals is %q", got)
	}
}
