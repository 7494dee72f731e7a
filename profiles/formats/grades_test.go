package formats_test

import (
	"slices"
	"strings"
	"testing"
	"unsafe"

	"clc/profiles"
	"clc/profiles/formats"
	"clc/profiles/formats/internal/formattest"
)

func readGraded(t *testing.T, name, text string) *profiles.Profile {
	t.Helper()
	p, _ := formattest.MustRead(t, name, text, formats.Options{})
	return p
}

func wantGraded(t *testing.T, p *profiles.Profile, want string) {
	t.Helper()
	formattest.Must(t, p.Check())
	if got := formattest.GradedDigest(p); got != want {
		t.Errorf("\n got %s\nwant %s", got, want)
	}
}

func TestFilesKeepTheirGrades(t *testing.T) {
	const budget = "META\nkey;value\nvote_type;scoring\nPROJECTS\nproject_id\na\nb\nVOTES\nvoter_id;vote;points\n"
	for _, c := range [][3]string{
		{"stdin", "3: {a: 5, b: 3, c: 0}\n{c: -1.5, a: 1/3} ? b", "a, b, c | 3: {a: 5, b: 3, c: 0} | 1: {a: 1/3, c: -1.5} ? b"},
		{"stdin", "{a: 5, b: 3}\n{a: 1, b: 1}", "a, b | 1: {a: 5, b: 3} | 1: {a: 1, b: 1}"},
		{"stdin", "grades: Very good, \"1, or so\", Poor\n{a: poor, b: \"1, or so\"}", `a, b | 1: {b: "1, or so", a: Poor}`},
		{"x.abif", "5: A/1, B/2\n2: A/3>B/0\n1: A/0>B/0\n1: B/2>A", "A, B | 5: {B: 2, A: 1} | 2: {A: 3, B: 0} | 1: A > B | 1: B > A"},
		{"x.pb", budget + "1;a,b;1,4\n2;b;2.5", "a, b | 1: {b: 4, a: 1} | 1: {b: 2.5}"},
		{"x.csv", "Voter,Oak,Elm\nx,1,2\ny,2,1", "Oak, Elm | 1: Oak > Elm | 1: Elm > Oak"},
	} {
		p := readGraded(t, c[0], c[1])
		wantGraded(t, p, c[2])
		wantGraded(t, readGraded(t, "stdin", formattest.Written(t, p, "clc")), c[2])
		_, streamed := formattest.CountOf(t, formats.Options{}, c[0], c[1])
		formattest.RequireSameScores(t, streamed, formattest.ScoresOf(t, p))
	}
}

func TestOnlyNumbersThatRiseWithMeritAreGrades(t *testing.T) {
	const stars = "Voter,Oak,Elm\nx,★★★,★\ny,★★,n/a"
	p, _ := formattest.MustRead(t, "x.csv", stars, formats.Options{HigherIsBetter: true})
	wantGraded(t, p, "Oak, Elm | 1: {Oak: 3, Elm: 1} | 1: {Oak: 2}")
	p, _ = formattest.MustRead(t, "x.csv", "judge,wine,score\nx,a,7.5\nx,b,9\ny,a,8\ny,b,6", formats.Options{HigherIsBetter: true})
	wantGraded(t, p, "a, b | 1: {b: 9, a: 7.5} | 1: {a: 8, b: 6}")
	p, _ = formattest.MustRead(t, "x.csv", stars, formats.Options{LowerIsBetter: true})
	wantGraded(t, p, "Oak, Elm | 1: Elm > Oak | 1: Oak")
	p, _ = formattest.MustRead(t, "x.csv", "Voter,Oak,Elm\nx,2,3\ny,1,2", formats.Options{Scale: "1,2,3"})
	wantGraded(t, readGraded(t, "x.clc", formattest.Written(t, p, "clc")), "Oak, Elm | 1: {Oak: 2, Elm: 3} | 1: {Oak: 1, Elm: 2}")
}

func TestFaultsInGrades(t *testing.T) {
	formattest.CheckFaults(t, [][3]string{
		{"grades: 0 to 5\n{a: 6}", "x.clc:2:5", "run from 0 to 5"},
		{"grades: Good, Poor\n{a: Fine}", "x.clc:2:5", `they are "Good", "Poor"`},
		{"1: {a: Good}", "x.clc:1:8", "list them first"},
		{"1: {a: 1 b: 2}", "x.clc:1:8", "comma after each grade"},
		{"1: {a: 1, a: 2}", "x.clc:1:5", "twice"},
		{"1: {a: 1, b > c}", "x.clc:1:13", "a colon and a grade"},
		{"1: {a: 1, b: ?}", "x.clc:1:14", "after the braces"},
		{"grades: 5 to 0", "x.clc:1:9", "lowest first"},
		{"grades: 0, 1, 2", "x.clc:1:9", "as a range"},
		{"grades: 0-5", "x.clc:1:9", "as a range"},
		{"grades: Good, good", "x.clc:1:15", "twice"},
		{"1: {a: 1}\ngrades: 0 to 5", "x.clc:2:1", "before the graded ballots"},
	})
}

func TestGradesSurviveEditsAndSaving(t *testing.T) {
	const text = "options: a, b, c\ngrades: Good, Fair, Poor  # the scale\n2: { b:fair,a : GOOD } # as typed\n1: {c: Poor, a: Good}\n"
	p := readGraded(t, "x.clc", text)
	if got := formattest.Written(t, p, "clc"); got != text {
		t.Errorf("got %q", got)
	}
	reopened := func(p *profiles.Profile) *profiles.Profile {
		return readGraded(t, "x.clc", formattest.Written(t, p, "clc"))
	}
	wantGraded(t, reopened(p.WithdrawOption(0)), "b, c | 2: {b: Fair} | 1: {c: Poor}")
	cloned, err := p.CloneOption(0, profiles.Option{ID: "d"})
	formattest.Must(t, err)
	wantGraded(t, reopened(cloned), "a, b, c, d | 2: {a: Good, d: Good, b: Fair} | 1: {a: Good, d: Good, c: Poor}")
	regraded := p.SpliceBallots(0, 1, p.Ballots[0].WithGrade(1, p.Scale.At(p.Scale.Lowest)))
	wantGraded(t, reopened(regraded), "a, b, c | 2: {a: Good, b: Poor} | 1: {a: Good, c: Poor}")
	wantGraded(t, p, "a, b, c | 2: {a: Good, b: Fair} | 1: {a: Good, c: Poor}")
}

func TestGradedFilesAddUpOnlyOnOneScale(t *testing.T) {
	for _, c := range [][4]string{
		{"grades: 0 to 5\n1: {a: 5, b: 1}", "2: {b: 4, a: 3}", "a, b | 1: {a: 5, b: 1} | 2: {b: 4, a: 3}"},
		{"grades: good, poor\n1: {a: good, b: poor}", "grades: Good, Fair, Poor\n2: {b: Fair}", "a, b | 1: {a: Good, b: Poor} | 2: {b: Fair}"},
		{"grades: 0 to 5\n1: {a: 5, b: 1}", "grades: 0 to 10\n2: {b: 4, a: 3}", "a, b | 1: a > b | 2: b > a", "different scales"},
		{"1: {a: 90, b: 10}", "2: {b: 5, a: 1}", "a, b | 1: {a: 90, b: 10} | 2: {b: 5, a: 1}", "as if on one scale"},
		{"grades: Good, Poor\n1: {a: Good, b: Poor}", "2: {b: 1, a: 0}", "a, b | 1: a > b | 2: b > a", "different scales"},
	} {
		p, warnings, err := formats.Merge([]string{"x", "y"}, []*profiles.Profile{readGraded(t, "x.clc", c[0]), readGraded(t, "y.clc", c[1])})
		formattest.Must(t, err)
		wantGraded(t, p, c[2])
		if isWarned := strings.Contains(strings.Join(warnings, ""), "scale"); isWarned != (c[3] != "") {
			t.Errorf("%q: %q", c, warnings)
		}
	}
}

func TestEveryFormatKeepsTheGradesOrSaysThatItDoesNot(t *testing.T) {
	for _, text := range []string{"3: {a: 5, b: 3, c: 0}\n1: {a: 4, b: 1, c: 0}", "3: {a: 0.5, b: 3, c: -1}"} {
		p := readGraded(t, "x.clc", text)
		for _, format := range formats.OutputFormats() {
			output, _ := formats.FindOutput(format)
			again := readGraded(t, "x."+output.Extension, formattest.Written(t, p, format))
			isTold := slices.ContainsFunc(formats.Omissions(p, format), func(note string) bool { return strings.Contains(note, "grades") })
			if isKept := formattest.GradedDigest(again) == formattest.GradedDigest(p); isKept == isTold {
				t.Errorf("%s gives %s, and says %q", format, formattest.GradedDigest(again), formats.Omissions(p, format))
			}
		}
	}
}

func TestABallotStillFits128Bytes(t *testing.T) {
	if size := unsafe.Sizeof(profiles.Ballot{}); size > 128 {
		t.Errorf("a ballot takes %d bytes", size)
	}
}

func TestScoresThatCouldBeMisreadAreNeverSilent(t *testing.T) {
	scores := formats.Options{HigherIsBetter: true}
	for text, want := range map[string]string{
		"Voter,Oak,Elm,Ash\nA,5/5,3,1\nB,5/5,4,4\nC,2,4,3": "is a fraction",
		"Voter,Oak,Elm,Ash\nA,☆☆☆,☆,☆☆\nB,☆☆☆☆,☆☆,☆":       "only filled stars count",
	} {
		if _, _, err := formattest.TryRead("x.csv", text, scores); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v", text, err)
		}
	}
	const ninetyNines = "Voter,Oak,Elm,Ash\nA,99,0,0\nB,99,0,1\nC,0,99,0"
	_, info := formattest.MustRead(t, "x.csv", ninetyNines, scores)
	if len(info.Assumptions) != 1 {
		t.Fatalf("%+v", info)
	}
	p, info := formattest.MustRead(t, "x.csv", ninetyNines, info.Assumptions[0].Readings[1].Options)
	if !strings.Contains(formattest.GradedDigest(p), "Oak: 99") || len(info.Assumptions)+len(info.Warnings) > 0 {
		t.Errorf("%s, %+v", formattest.GradedDigest(p), info)
	}
	formattest.CheckOffers(t, "x.csv", "Voter,Oak,Elm,Ash\nA,Good,Poor,Good\nB,Good,Good,No opinion\nC,Poor,Good,Don't know", formats.Options{},
		"--scale Good,Poor", "Oak, Elm, Ash | 1: Oak = Ash > Elm | 1: Oak = Elm ? Ash | 1: Elm > Oak ? Ash")
}
