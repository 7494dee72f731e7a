package table_test

import (
	"strings"
	"testing"

	"clc/profiles/formats"
	"clc/profiles/formats/internal/formattest"
)

func TestALegendThatPutsHighNumbersFirstRaisesADoubt(t *testing.T) {
	const rows = "\nx,3,2,1\ny,3,1,2"
	grid := func(title string) string { return "Voter," + title + " [a]," + title + " [b]," + title + " [c]" + rows }
	for _, text := range []string{
		grid("Ordena (3 es la mejor)"), grid("Bewerte (1 = unwichtig)"), grid("A higher number is better"), "Committee (3 = best)\nVoter,a,b,c" + rows,
	} {
		formattest.CheckChoices(t, "x.csv", text, formats.Options{},
			"--higher-is-better", "a, b, c | 1: a > b > c | 1: a > c > b", "--lower-is-better", "a, b, c | 1: c > b > a | 1: b > c > a")
	}
}

func TestRowsOfSeveralVotesAreNotMerged(t *testing.T) {
	want := []string{
		`--question "Chair"`, "a, b | 1: a > b | 1: b > a", `--question "Clerk"`, "c, d | 2: c > d",
		`--question "all rows together"`, "a, b, c, d | 1: a > b | 2: c > d | 1: b > a",
	}
	formattest.CheckChoices(t, "x.csv", "Voter,Virka,1st,2nd\nx,Chair,a,b\nx,Clerk,c,d\ny,Chair,b,a\ny,Clerk,c,d", formats.Options{}, want...)
	formattest.CheckChoices(t, "x.csv", "Position,1st,2nd\nChair,a,b\nClerk,c,d\nChair,b,a\nClerk,c,d", formats.Options{}, want...)
	formattest.CheckReads(t, formats.Options{}, []formattest.ReadCase{
		{"the voters' own posts", "x.csv", "Position,1st,2nd\nChair,a,b\nClerk,a,b\nChair,b,a\nClerk,a,b", "a, b | 3: a > b | 1: b > a", nil},
	})
}

func TestWhatOnlyLooksLikeARanking(t *testing.T) {
	formattest.CheckFaults(t, [][3]string{{"Rank,Option,Average,First places\n1,a,1.5,3\n2,b,2,2\n3,c,2.5,1", "x.csv:1:1", "report of results"}})
	formattest.CheckOffers(t, "x.csv", "option_1,option_2,option_3,chosen\na,b,c,c\nb,c,a,c\nc,a,b,b", formats.Options{},
		`--question "chosen" --layout ranks`, "c, b | 2: c | 1: b", "--layout ranks --columns A:C", "a, b, c | 1: a > b > c | 1: b > c > a | 1: c > a > b")
}

func TestAColumnOfSingleChoicesIsOffered(t *testing.T) {
	formattest.CheckChoices(t, "x.csv", "b\na\nb\nb", formats.Options{},
		"--layout ranks --header-row 0", "b, a | 3: b | 1: a", "--layout ranks --columns A: --header-row 1", "a, b | 1: a | 2: b")
}

func TestResultsOfDuels(t *testing.T) {
	formattest.CheckReads(t, formats.Options{}, []formattest.ReadCase{
		{"corners", "x.csv", "R_name,B_name,R_odds,B_odds,Winner\nx,y,-150,130,Red\ny,z,170,-200,Blue\nz,x,110,-130,Red",
			"x, y, z | 1: x > y | 1: z > y | 1: z > x", says("weak evidence")},
	})
	formattest.CheckOffers(t, "x.csv", "Player 1,Player 2,Time 1,Time 2\nx,y,10.2,11\ny,z,10.9,10.5", formats.Options{},
		"--layout pairs --higher-is-better", "x, y, z | 1: y > x | 1: y > z", "--layout pairs --lower-is-better", "x, y, z | 1: x > y | 1: z > y")
	formattest.CheckChoices(t, "x.csv", "Candidate A,Candidate B,Votes for A,Votes for B\nx,y,30,20", formats.Options{},
		"--layout pairs", "x, y | 30: x > y | 20: y > x")
	formattest.CheckFaults(t, [][3]string{{"White,Black,Result\nx,y,1-0\ny,z,0-1\nz,x,adjourned\nx,z,1-0", "x.csv:4:3", "is not a result"}})
}

func TestMarksThatNeedARepair(t *testing.T) {
	formattest.CheckReads(t, formats.Options{}, []formattest.ReadCase{
		{"two ranks for one option", "x.csv", "Q [a],Q [b],Q [c]\n1st,2nd,3rd\n2nd,1st;3rd,", "a, b, c | 1: a > b > c | 1: b > a", says("repeats an option")},
		{"no votes", "x.csv", "1st,2nd\na,b\nAbstain,Abstain\nSpoilt,", "a, b | 1: a > b | 2:", says("read as an empty cell")},
	})
}

func TestNoPartOfTheVoteIsLeftOut(t *testing.T) {
	const rows, whole = "\na,b,c\nb,c,a\na,c,b", "a, b, c | 1: a > b > c | 1: b > c > a | 1: a > c > b"
	formattest.CheckReads(t, formats.Options{}, []formattest.ReadCase{
		{"counted from 0", "x.csv", "choice_0,choice_1,choice_2" + rows, whole, nil},
		{"bare numbers from 0", "x.csv", "0,1,2" + rows, whole, nil},
	})
	for _, text := range []string{
		"First pick,Secnd pick,Third pick" + rows,
		"Your vote,1st backup choice,2nd backup choice" + rows,
		"Rank,Rank_1,Rank_2" + rows,
		"1st choice,Why,2nd choice,Why,And finally\na,tall,b,,c\nb,,c,old,a\na,,c,,b",
		"Voter,Paper,Rock,Knife\nx,9,7,2\ny,5,8,5\nz,6,9,1",
		"Q [a],Q [b],c\n1,2,3\n3,1,2\n1,3,2",
		"Voter,Rock,Paper,Knife\nx,7,9,2\ny,8,5,5\nz,9,6,1",
		"Voter,Price,Weight,Colour\nx,7,9,2\ny,8,5,5\nz,9,6,1",
	} {
		got := try("x.csv", text, formats.Options{})
		if !got.findsWithin(2, func(o outcome) bool {
			listed := formattest.Digest(o.profile)
			return strings.Count(listed, ">")+strings.Count(listed, "=") == 6
		}) {
			t.Errorf("%q gives %s, want a way to three options on each ballot", text, got)
		}
	}
}

func TestNumbersOverNamesMayBePoints(t *testing.T) {
	const rows, forwards, backwards = "\na,b,c\na,c,b", "a, b, c | 1: a > b > c | 1: a > c > b", "c, b, a | 1: c > b > a | 1: b > c > a"
	formattest.CheckOffers(t, "x.csv", "5,3,1"+rows, formats.Options{}, "--layout ranks --columns A:C", forwards, "--layout ranks --columns C,B,A", backwards)
	formattest.CheckChoices(t, "x.csv", "Points [1],Points [2],Points [3]"+rows, formats.Options{},
		"--layout ranks --columns A:C", forwards, "--layout ranks --columns C,B,A", backwards)
}

func TestSharedOutPointsRaiseADoubt(t *testing.T) {
	formattest.CheckChoices(t, "x.csv", "Q [a],Q [b],Q [c]\n2,1,\n2,1,\n1,1,1\n2,1,", formats.Options{},
		"--higher-is-better", "a, b, c | 3: a > b | 1: a = b = c", "--lower-is-better", "a, b, c | 3: b > a | 1: a = b = c")
}

func TestAContestThatStartsLateIsNotMerged(t *testing.T) {
	text := "Office,1st,2nd\n" + strings.Repeat("Chair,a,b\n", 600) + "Clerk,c,d\n"
	formattest.CheckChoices(t, "x.csv", text, formats.Options{}, `--question "Chair"`, "a, b | 600: a > b", `--question "Clerk"`, "c, d | 1: c > d",
		`--question "all rows together"`, "a, b, c, d | 600: a > b | 1: c > d")
	for question, want := range map[string]string{"Chair": "a, b | 600: a > b", "Clerk": "c, d | 1: c > d"} {
		formattest.CheckReads(t, formats.Options{Question: question}, []formattest.ReadCase{{question, "x.csv", text, want, nil}})
	}
}
