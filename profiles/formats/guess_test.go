package formats_test

import (
	"errors"
	"strings"
	"testing"

	"clc/profiles/formats"
	"clc/profiles/formats/internal/formattest"
)

func TestOtherNotationsAreNotCountedAsCLC(t *testing.T) {
	for text, want := range map[string]string{
		"5 a>b>c\n4 b>c>a\n":                      "put a colon after that",
		"5: a b c\n4: b c a\n":                    "put > between its options",
		"1. a > b\n2. b > a\n":                    "delete the numbers",
		"a > b (5)\nb > a (4)\n":                  "put that first",
		"4\n3=A;B;C;D\n2=D;A;B;C\n2=C;B;D;A\n":    "no two lines are alike",
		"Minutes\nWe met at seven.\nAnn spoke.\n": "no two lines are alike",
	} {
		_, _, err := formattest.TryRead("votes.txt", text, formats.Options{})
		ask, ok := errors.AsType[*formats.AmbiguityError](err)
		if !ok || !strings.Contains(ask.Question, want) {
			t.Errorf("%q gives %v, want a question with %q", text, err, want)
			continue
		}
		formattest.MustRead(t, "votes.txt", text, ask.Choices[0].Options)
		formattest.MustRead(t, "votes.clc", text, formats.Options{})
	}
	formattest.CheckChoices(t, "votes.txt", "a b c\nb a c\na b c\n", formats.Options{},
		`--separator " "`, "a, b, c | 2: a > b > c | 1: b > a > c", "--input-format clc", "a b c, b a c | 1: a b c | 1: b a c | 1: a b c")
	formattest.CheckFaults(t, [][3]string{{"people:\n  - Ann\n  - Bob\n", "x.yml:1:1", "in no known format"}})
	formattest.CheckReads(t, formats.Options{}, []formattest.ReadCase{
		{"single choices", "x.txt", "a\nb\na\n", "a, b | 1: a | 1: b | 1: a", nil},
		{"weighted single choices", "x.txt", "3: a\n2: b\n1: c\n", "a, b, c | 3: a | 2: b | 1: c", nil},
	})
}

func TestReadTextRefusesAnEncodingThatItCannotTell(t *testing.T) {
	const gbk = "\xd5\xc5\xc8\xfd\n\xc0\xee\xcb\xc4\n"
	if text, err := formats.ReadText(strings.NewReader(gbk)); err == nil || !strings.Contains(err.Error(), "UTF-8") {
		t.Errorf("got %q and the error %v", text, err)
	}
}

func TestSummaryAdvisesOnAnAssumedEncoding(t *testing.T) {
	_, info := formattest.MustRead(t, "x.clc", "caf\xe9 > tea\n", formats.Options{})
	if !strings.Contains(info.Summary(), "--encoding") || !strings.HasSuffix(info.Warnings[0], "was read as Windows-1252") {
		t.Errorf("the summary is %q, and the warnings are %q", info.Summary(), info.Warnings)
	}
}

func TestTextThatIsOnlyTriedAsCLCSaysWhatItAssumes(t *testing.T) {
	late := strings.Repeat("a > b\n", 70_000)
	for text, about := range map[string]string{
		"a\nb\na\n":                "vote for one option",
		late + "Counted on Monday": `"Counted on Monday"`,
		"Ann a > b\nb > a\n":       `"Ann a"`,
		"5 a>b>c\n4 b>c>a\n":       "put a colon",
		late + "b\n2: c\n":         "",
	} {
		_, info := formattest.MustRead(t, "stdin", text, formats.Options{})
		if (about == "") != (info.Assumptions == nil) || about != "" && !strings.Contains(info.Assumptions[0].About, about) {
			t.Errorf("%.30q has %v, want %q", text, info.Assumptions, about)
		}
		if _, info := formattest.MustRead(t, "x.clc", text, formats.Options{}); info.Assumptions != nil {
			t.Errorf("%.30q in a .clc file has %v", text, info.Assumptions)
		}
	}
}
