package formats_test

import (
	"strings"
	"testing"

	"clc/engine/exact"
	"clc/profiles"
	"clc/profiles/formats"
)

func TestCommentsAreSavedAndReadBack(t *testing.T) {
	plain := &profiles.Profile{Title: "T", Options: []profiles.Option{{ID: "C#"}, {ID: "Go"}}}
	for k := range 3 {
		plain.Ballots = append(plain.Ballots, profiles.Ranked(exact.Int(int64(k+1)), 0, 1))
	}
	p := formats.WithComments(plain, map[int]string{2: "last\n9: Go"})
	p = formats.WithComments(p, map[int]string{0: `"first" # of 3`, 1: ""})
	var text strings.Builder
	if err := formats.Write(&text, p, "clc"); err != nil {
		t.Fatal(err)
	}
	const want = "title: T\noptions: \"C#\", Go\n\n1: \"C#\" > Go  # \"first\" # of 3\n2: \"C#\" > Go\n3: \"C#\" > Go  # last 9: Go\n"
	if text.String() != want {
		t.Fatalf("got\n%s", &text)
	}
	read, _, err := formats.Read(t.Context(), "", strings.NewReader(want), formats.Options{Format: "clc"})
	if err != nil {
		t.Fatal(err)
	}
	for k, comment := range []string{`"first" # of 3`, "", "last 9: Go"} {
		if got := formats.Comment(read, read.Ballots[k]); got != comment || plain.Ballots[k].Line != 0 {
			t.Errorf("ballot %d has the comment %q, and the original is on line %d", k, got, plain.Ballots[k].Line)
		}
	}
}
