package table_test

import (
	"errors"
	"strings"
	"testing"

	"clc/profiles/formats"
	"clc/profiles/formats/internal/formattest"
)

var says = formattest.Says

func TestTablesWithAColumnPerVoter(t *testing.T) {
	const three = "a, b, c | 2: a > b > c | 1: b > a > c"
	formattest.CheckReads(t, formats.Options{}, []formattest.ReadCase{
		{"couples", "x.csv", "Place,Bib,Leader,Follower,Ann,Bob,Cy\n1,21,Jo,Kim,1,2,1\n2,10,Al,Su,2,1,3\n3,33,Ed,Di,3,3,2",
			"Jo & Kim, Al & Su, Ed & Di | 1: Jo & Kim > Al & Su > Ed & Di | 1: Al & Su > Jo & Kim > Ed & Di | 1: Jo & Kim > Ed & Di > Al & Su", nil},
		{"the skating system's sums", "x.csv", "Couple,C,D,E,,1,1-2,Result\na,1,1,2,,2,3,1\nb,2,2,1,,1,3,2\nc,3,3,3,,0,0,3", three, nil},
		{"a sum in any language", "x.csv", "Pari,Aino,Eero,Ilmo,Yhteensä\na,1,1,2,4\nb,2,2,1,5\nc,3,3,3,9", three, nil},
		{"a row of totals", "x.csv", "Entry,J1,J2,J3\na,1,1,2\nb,2,2,1\nc,3,3,3\nTotal,6,6,6", three, says("line 5 holds totals")},
		{"a textbook's table", "x.csv", "Number of voters,14,10\n1st choice,a,b\n2nd choice,b,a", "a, b | 14: a > b | 10: b > a", nil},
	})
}

func TestDuels(t *testing.T) {
	const want = "a, b, c | 1: a > b | 1: c > b | 1: a = c"
	weak := says("weak evidence")
	formattest.CheckReads(t, formats.Options{}, []formattest.ReadCase{
		{"chess", "x.csv", "White,Black,Result\na,b,1-0\nb,c,0-1\na,c,1/2-1/2", want, weak},
		{"first letters", "x.csv", "HomeTeam,AwayTeam,FTR\na,b,H\nb,c,A\na,c,D", want, weak},
		{"sides", "x.csv", "left,right,winner\na,b,left\nb,c,right\na,c,tie", want, weak},
		{"a result between the sides", "x.csv", "Team 1,FT,Team 2\na,2-1,b\nb,0-3,c\na,1-1,c", want, weak},
		{"scores the other way round", "x.csv", "home,away,away_score,home_score\na,b,0,1\nb,c,2,1\na,c,1,1", want, weak},
		{"a game to come", "x.csv", "home,away,home_score,away_score\na,b,1,0\nb,c,0,1\na,c,1,1\nb,a,,", want, says("1 row without", "weak evidence")},
		{"the toss", "x.csv", "team1,team2,toss_winner,winner\na,b,b,a\nb,c,b,c\na,c,a,tie", want, weak},
		{"the host", "x.csv", "home,away,home_score,away_score,country\n" + strings.Repeat("a,b,1,0,b\nb,c,0,1,b\na,c,1,1,a\n", 2),
			"a, b, c | 2: a > b | 2: c > b | 2: a = c", weak},
		{"counts of wins", "x.csv", "player1,player2,win1,win2\na,b,7,3", "a, b | 7: a > b | 3: b > a", weak},
		{"the loser first", "x.csv", "loser_id,loser_name,winner_id,winner_name\n2,b,1,a", "a, b | 1: a > b", weak},
	})
	formattest.CheckChoices(t, "x.csv", "left,right,result\na,b,1\nb,c,0", formats.Options{Layout: "pairs"},
		"--higher-is-better", "a, b, c | 1: a > b | 1: c > b", "--lower-is-better", "a, b, c | 1: b > a | 1: b > c")
}

func TestLongTables(t *testing.T) {
	formattest.CheckReads(t, formats.Options{}, []formattest.ReadCase{
		{"any language", "x.csv", "Kuka,Mikä,Sija\nx,a,1\ny,b,1\nx,b,2\ny,a,2\nz,a,1\nz,b,2", "a, b | 2: a > b | 1: b > a", nil},
		{"cast vote records", "x.csv", "ballot_id,rank,choice\n1,1,a\n1,2,undervote\n2,1,b\n2,2,a", "a, b | 1: a | 1: b > a", nil},
	})
	const contests = "voter,contest,candidate,rank\n1,Mayor,a,1\n1,Mayor,b,2\n1,Clerk,c,2\n1,Clerk,d,1\n2,Mayor,a,1\n2,Mayor,b,2\n2,Clerk,d,1\n2,Clerk,c,2"
	formattest.CheckChoices(t, "x.csv", contests, formats.Options{}, `--question "Mayor"`, "a, b | 2: a > b", `--question "Clerk"`, "c, d | 2: d > c")
	const twice = "voter,option,rank\nx,a,1\nx,b,2\nx,a,2\nx,b,1"
	formattest.CheckFaults(t, [][3]string{{twice, "x.csv:4:2", "already has a row for this option on line 2"}})
	formattest.CheckReads(t, formats.Options{Repeats: "last"}, []formattest.ReadCase{{"the last rows", "x.csv", twice, "a, b | 1: b > a", nil}})
}

func TestPollsOfDates(t *testing.T) {
	const doodle = "\"Poll \"\"Lunch\"\"\"\nhttps://doodle.com/poll/x\n\n,May\n,Mon,,Tue\n,9,10,9\nAnn,OK,(OK),\nBob,,?,OK\nCount,1:0:1,0:1:1,1:0:1"
	const framadate = ",Mon,Mon,\n,9,10,\nAnn,Oui,Si nécessaire,\nBob,Non,Oui,"
	formattest.CheckReads(t, formats.Options{}, []formattest.ReadCase{
		{"Doodle", "x.csv", doodle, "May Mon 9, May Mon 10, May Tue 9 | 1: May Mon 9 > May Mon 10 | 1: May Tue 9 ? May Mon 10", nil},
		{"Framadate", "x.csv", framadate, "Mon 9, Mon 10 | 1: Mon 9 > Mon 10 | 1: Mon 10", nil},
	})
}

func TestOtherShapes(t *testing.T) {
	const both = "a, b | 1: a > b | 1: b > a"
	const dominion = "Town,5\n,Mayor (Vote For=1),Mayor (Vote For=1)\n,a,b\nCvrNumber,X,Y\n1,1,0\n2,,\n3,0,0"
	formattest.CheckReads(t, formats.Options{}, []formattest.ReadCase{
		{"printed lists", "x.csv", "id,ranking\n1,\"['a', 'b']\"\n2,\"['b', 'a']\"", both, nil},
		{"printed sets", "x.csv", "Rank 1,Rank 2\n\"{'a', 'b'}\",frozenset()\nfrozenset({'b'}),{'a'}", "a, b | 1: a = b | 1: b > a", says("tied")},
		{"Markdown", "x.csv", "| Voter | a | b |\n|---|---|---|\n| x | 1 | 2 |\n| y | 2 | 1 |", both, nil},
		{"a footer", "x.csv", "1st,2nd\na,b\nb,a\n\nExported today", both, says("end before line 5")},
		{"sums without a label", "x.csv", "a,b\n1,2\n1,2\n2,1\n4,5", "a, b | 2: a > b | 1: b > a", says("end before line 5")},
		{"points after the ranks", "x.csv", "1st Place (5 points),2nd Place (3 points),3rd Place (1 point)\na,b,c\nb,a,c", "a, b, c | 1: a > b > c | 1: b > a > c", nil},
		{"chosen or not", "x.csv", "judge,item_chosen,item_not_chosen\n7,1,2\n7,3,1", "1, 2, 3 | 1: 1 > 2 | 1: 3 > 1", says("each duel")},
		{"reasons", "x.csv", "1st choice,Why 1st choice,2nd choice,Why 2nd choice\na,big,b,old\nb,new,a,red", both, nil},
		{"an option called None", "x.csv", "1st,2nd\nNone,a\nNone,a\na,None", "None, a | 2: None > a | 1: a > None", says("--unranked")},
		{"no top left cell", "x.csv", "a\tb\n1\t1\t2\n2\t2\t1", both, nil},
		{"parties under the names", "x.csv", "Name,a,b\n,Red,Blue\nx,1,2\ny,2,1", both, says("line 2 is a part of the header")},
		{"counts around the names", "x.csv", "IR\n2\na,b\n2\n1,2\n2,1", both, says("line 4 counts the ballots", "the header is on line 3")},
		{"a result under the sums", "x.csv", "Judge,a,b\nx,1,2\ny,2,1\nSum,3,3\nFinal rank,1,1", both, says("holds totals")},
		{"shares of the voters", "x.csv", "Percent,1st,2nd\n60%,a,b\n40%,b,No second choice", "a, b | 60: a > b | 40: b", says("n/a")},
		{"codes after names", "x.csv", "Cast Vote Record,1st Choice,2nd Choice\n1,a (5463),b\n2,b (5470),a", both, nil},
		{"a contest that some ballots lack", "x.csv", dominion, "a, b | 1: a | 1:", says("missing from 1 row")},
	})
}

func TestDoubtsOfferOnlyWhatFits(t *testing.T) {
	for _, c := range []struct {
		text    string
		choices []string
	}{
		{"a,b,Size\n1,2,40\n2,1,12", []string{
			"--weight-column Size", "a, b | 40: a > b | 12: b > a", "--weight-column none", "a, b | 1: a > b | 1: b > a"}},
		{"1st,2nd,3rd\na,egal,egal\nb,a,egal", []string{
			"--unranked egal", "a, b | 1: a | 1: b > a", "--option egal", "a, egal, b | 1: a > egal | 1: b > a > egal"}},
		{"id,Q\n1,a;b\n2,a;b;c", []string{
			"--layout ticks", "a, b, c | 1: a = b | 1: a = b = c", "--layout rankings", "a, b, c | 1: a > b | 1: a > b > c"}},
		{"Q [a],Q [b]\nLast choice,First choice", []string{`--scale "First choice,Last choice"`, "a, b | 1: b > a"}},
		{"Worst,2nd worst\na,b\nb,a\na,b", []string{
			"--layout ranks --columns A:B", "a, b | 2: a > b | 1: b > a", "--layout ranks --columns B,A", "b, a | 2: b > a | 1: a > b"}},
		{"Q [a],Q [b],Q [c]\nS,A,S\nA,A,B", []string{"--scale S,A,B", "a, b, c | 1: a = c > b | 1: a = b > c", "--scale B,A,S", "a, b, c | 1: b > a = c | 1: c > a = b"}},
		{"Candidate1,Candidate2\nGood,Bad\nGood,Good\nBad,Good", []string{"--scale Good,Bad", "Candidate1, Candidate2 | 1: Candidate1 > Candidate2 | 1: Candidate1 = Candidate2 | 1: Candidate2 > Candidate1"}},
		{"Q [a],Q [b]\nBad,Good", []string{"--scale Good,Bad", "a, b | 1: b > a"}},
		{"Voter,a,b,c\nx,5,0,0\ny,0,5,4\nz,4,0,0", []string{
			"--higher-is-better", "a, b, c | 2: a > b = c | 1: b > c > a", "--higher-is-better --unranked 0", "a, b, c | 2: a | 1: b > c"}},
		{"id,Marks\n1,\",1,2\"\n2,\"2,,1\"\n3,\"1,2,3\"", []string{
			"--layout rankings", "1, 2, 3 | 1: 1 > 2 | 1: 2 > 1 | 1: 1 > 2 > 3", "--layout options --separator ,", "1, 2, 3 | 1: 2 > 3 | 1: 3 > 1 | 1: 1 > 2 > 3"}},
		{"2,1\n2,1", []string{"--layout ranks --header-row 0", "2, 1 | 2: 2 > 1", "--layout options --header-row 0", "1, 2 | 2: 2 > 1"}},
		{",Mayor,,Clerk,\nVoter,a,b,c,d\nx,1,2,2,1", []string{
			`--question "Mayor"`, "a, b | 1: a > b", `--question "Clerk"`, "c, d | 1: d > c", "--columns B:E", "a, b, c, d | 1: a = d > b = c"}},
	} {
		formattest.CheckChoices(t, "x.csv", c.text, formats.Options{}, c.choices...)
	}
}

func TestWhatMayNotBeBallotsIsNeverCounted(t *testing.T) {
	formattest.CheckFaults(t, [][3]string{
		{"Candidate,Round 1,Transfer,Round 2\nAnn,40,8,48\nBob,35,2,37\nExhausted,0,5,5", "x.csv:1:1", "report of results"},
		{"Precinct,Ann,Bob\nNorth,120,80\nSouth,45,160", "x.csv:1:1", "report of results"},
		{"Option,1st,2nd\nOak,5,3\nElm,3,5", "x.csv:1:1", "report of results"},
		{"Candidate,Votes\nAnn,120\nBob,80", "x.csv:1:1", "report of results"},
		{"2,1\n12,1,2\n9,2\nCandidate 1,Ann\nCandidate 2,Bob", "x.csv:1:1", "BLT"},
		{"voter,a,b,c\nx,hyvä,huono,huono\ny,hyvä,hyvä,huono\nz,huono,hyvä,hyvä\nw,hyvä,huono,hyvä", "x.csv:1:2", "--scale"},
		{"1st,2nd\na,b\n#REF!,a", "x.csv:3:1", "#REF!"},
	})
	for _, text := range []string{
		"product,category\nMug,Home > Kitchen > Cups\nPan,Home > Kitchen > Pots\nLamp,Home > Light",
		",Rome,Oslo,Bern\nRome,0,2008,690\nOslo,2008,0,1460\nBern,690,1460,0",
		"judge,a_score,b_score\nx,2,1\ny,1,2",
		"From 1 (least) to 2 [a],From 1 (least) to 2 [b]\n1,2",
		",a,b,c,d\na,,12,12,10\nb,10,,8,12\nc,12,10,,8\nd,8,8,10,",
		"Id,Mayor 1st,Mayor 2nd,Ward 1st,Ward 2nd\n" + strings.Repeat("x,a,b,,\n", 600) + "x,a,b,c,d",
		"origin,destination\nJFK,LAX\nLAX,SFO\nSFO,JFK",
		"Name,First language,Second language\nAnn,French,Dutch\nBob,Dutch,French",
		"a,b,c,d,e,f\n1,2,2,3,1,3\n2,1,1,3,3,2\n1,1,2,2,3,3\n3,2,2,2,1,3",
	} {
		_, _, err := formattest.TryRead("x.csv", text, formats.Options{})
		if _, ok := errors.AsType[*formats.AmbiguityError](err); !ok {
			t.Errorf("%q: got %v, want a question", text, err)
		}
	}
}

func TestRepeatVoters(t *testing.T) {
	const text = "Who,a,b\nann@example.org,1,2\nbob@example.org,1,2\nANN@example.org,2,1\n,2,1\n,2,1"
	for rule, want := range map[string]formattest.ReadCase{
		"":      {Want: "a, b | 2: a > b | 3: b > a", Warnings: says("1 voter on more than one row (first on lines 2 and 4)")},
		"all":   {Want: "a, b | 2: a > b | 3: b > a"},
		"first": {Want: "a, b | 2: a > b | 2: b > a", Warnings: says("the first ballot")},
		"last":  {Want: "a, b | 1: a > b | 3: b > a", Warnings: says("the last ballot")},
	} {
		want.About, want.Name, want.Text = rule, "x.csv", text
		formattest.CheckReads(t, formats.Options{Repeats: rule}, []formattest.ReadCase{want})
	}
	for _, options := range []formats.Options{{WeightColumn: "Who"}, {Columns: "A:C", Layout: "options"}} {
		if _, _, err := formattest.TryRead("x.csv", text, options); err == nil || strings.Contains(err.Error(), "@") {
			t.Errorf("%s: got %v, want an error without the address", options.Flags(), err)
		}
	}
	if _, _, err := formattest.TryRead("x.csv", "a,b\n1,2", formats.Options{Repeats: "last"}); err == nil {
		t.Error("--repeats was accepted with no column of voters")
	}
}
