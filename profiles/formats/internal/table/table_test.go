package table_test

import (
	"strings"
	"testing"

	"clc/profiles/formats"
	"clc/profiles/formats/internal/formattest"
)

func TestEmptyTopLeftCell(t *testing.T) {
	note := formattest.Says("does not say how many voted")
	formattest.CheckReads(t, formats.Options{}, []formattest.ReadCase{
		{"over names", "x.csv", ",a,b\nAnn,1,2\nBob,2,1", "a, b | 1: a > b | 1: b > a", nil},
		{"over row numbers", "x.csv", ",a,b\n1,1,2\n2,2,1", "a, b | 1: a > b | 1: b > a", nil},
		{"over row numbers from 0", "stdin", ",1st,2nd\n0,a,b\n1,b,a", "a, b | 1: a > b | 1: b > a", nil},
		{"of a matrix", "x.csv", ",a,b\na,,3\nb,2,", "a, b | matrix: 5 | a: * 3 | b: 2 *", note},
		{"left out of a matrix", "x.csv", "a,b\na,0,3\nb,2,0", "a, b | matrix: 5 | a: * 3 | b: 2 *", note},
	})
}

func TestWeightedBallotsInATable(t *testing.T) {
	formattest.CheckReads(t, formats.Options{}, []formattest.ReadCase{
		{"weights that look like ranks", "x.csv", "a,b,Weight\n1,2,1\n2,1,2", "a, b | 1: a > b | 2: b > a", nil},
		{"fractions", "x.csv", "Number of voters,a,b\n1/3,1,2\n0.1,2,1\n0.2,2,1", "a, b | 1/3: a > b | 0.3: b > a", nil},
		{"decimal commas", "x.csv", "count;Rank 1;Rank 2\n2,5;a;b\n1.234,5;b;a", "a, b | 2.5: a > b | 1234.5: b > a", nil},
		{"an option called Weight", "x.csv", "Price,Weight,Time\n1,2,3\n3,1,2", "Price, Weight, Time | 1: Price > Weight > Time | 1: Weight > Time > Price", nil},
	})
	formattest.CheckFaults(t, [][3]string{
		{"a,b,Count\n1,2,-1", "x.csv:2:3", "negative"},
		{"a,b,Count\n1,2,3\n2,1,", "x.csv:3:3", `no number under "Count"`},
		{"a,b,Count\n1,2,many", "x.csv:2:3", `"many" is not a number`},
		{"a;b;Count\n1;2;1.200", "x.csv:2:3", "could be 1200 or 1.2"},
	})
	formattest.CheckChoices(t, "x.csv", "a,b,Count,Weight\n1,2,5,7", formats.Options{},
		"--weight-column Count", "a, b | 5: a > b", "--weight-column Weight", "a, b | 7: a > b", "--weight-column none", "a, b | 1: a > b")
}

func TestTiedRanks(t *testing.T) {
	const want = "a, b, c | 1: a = b > c"
	formattest.CheckReads(t, formats.Options{}, []formattest.ReadCase{
		{"dense", "x.csv", "a,b,c\n1,1,2", want, nil},
		{"as in sport", "x.csv", "a,b,c\n1,1,3", want, nil},
		{"in a rank", "x.csv", "1st,2nd\na | b,c", want, formattest.Says("1 ballot marks several options in one rank")},
		{"in a ranking", "x.csv", "Ranking\na = b > c", want, nil},
	})
}

func FuzzTable(f *testing.F) {
	for k, file := range []string{"google.csv", "options.csv", "ranks.tsv", "rankings.csv", "matrix.csv"} {
		f.Add(formattest.Lunch(f, file), uint8(0))
		f.Add(formattest.Lunch(f, file), uint8(k+5))
	}
	f.Fuzz(func(t *testing.T, text string, flags uint8) {
		layouts := append([]string{""}, formats.Layouts()...)
		options := formats.Options{Format: "csv", Layout: layouts[int(flags)%len(layouts)], HigherIsBetter: flags >= 128}
		if flags&4 != 0 {
			options.Question = "1"
		}
		formattest.CheckAnyInput(t, text, options)
	})
}

func TestTables(t *testing.T) {
	const both = "a, b | 1: a > b | 1: b > a"
	formattest.CheckReads(t, formats.Options{}, []formattest.ReadCase{
		{"words for ranks", "x.csv", "a,b\nFirst,2nd choice\n2.0,Choice 1", both, nil},
		{"labelled ranks", "x.csv", "a,b\n1 (best),2 (worst)\n#2,1st (favourite)", both, nil},
		{"gaps", "x.csv", "a,b,c,d\n1,3,,\n,,1,2", "a, b, c, d | 1: a > b | 1: c > d", formattest.Says("1 ballot skips a rank")},
		{"n/a", "x.csv", "a,b\n1,N/A\n-,1", "a, b | 1: a | 1: b", formattest.Says(`2 ballots have a mark such as "n/a"`)},
		{"semicolons", "stdin", "a;b\n1;2\n2;1", both, nil},
		{"bars", "x.csv", "a|b\n1|2\n2|1", both, nil},
		{"sep line", "x.csv", "sep=;\na;b\n1;2\n2;1", both, nil},
		{"spaces and quotes", "x.csv", " a , \"b\" \n 1 , \"2\"\n2,1,,\n,,\n", both, nil},
		{"commas in names, between semicolons", "x.csv", "Lee, Ann;Ng, Bob\n1;2", `Lee, Ann, Ng, Bob | 1: "Lee, Ann" > "Ng, Bob"`, nil},
		{"a line break in a cell", "x.csv", "a,b,Comments\n1,2,\"good,\n1,2\"\n2,1,", both, nil},
		{"a title", "stdin", "Title: Lunch, 2024\nExported,today\n\na,b\n1,2\n2,1", both, formattest.Says("the header is on line 4")},
		{"a title over rankings", "x.csv", "Lunch\n\nRanking\na;b\nb;a", both, formattest.Says("the header is on line 3")},
		{"a title right over rankings", "x.csv", "Lunch\nid,Ranking\n1,a;b\n2,b;a", both, formattest.Says("the header is on line 2")},
		{"group names", "x.csv", "Who,Votes,\nName,a,b\nAnn,1,2\nBob,2,1", both, formattest.Says("the header is on line 2")},
		{"group names over rankings", "x.csv", "Who,,Votes\nID,Ranking,Count\n1,a > b,1\n2,b > a,1", both, formattest.Says("the header is on line 2")},
		{"one column from a pipe", "stdin", "Ranking\na > b\nb > a", both, nil},
		{"a matrix with notes", "x.csv", "b,a,4 voters,Seen\n3,,a,yes\n,1,b,no", "b, a | matrix: 4 | b: * 1 | a: 3 *", nil},
		{"ranks worded apart", "x.csv", "Your first choice?,And second choice,3rd choice (optional)\na,b,c", "a, b, c | 1: a > b > c", nil},
		{"a middle rank worded apart", "x.csv", "1st choice,2nd choice (if any),3rd choice\na,b,c", "a, b, c | 1: a > b > c", nil},
		{"ordinals that are no ranks", "x.csv", "First name,Second language,1st,2nd\nAnn,French,a,b\nBob,German,b,a", both, nil},
		{"ranks in German", "x.csv", "Q [1. Wahl],Q [2. Wahl]\na,b\nb,a", both, nil},
		{"ranks in French", "x.csv", "Q [a],Q [b]\n1er choix,2e choix\n2ème,1er", both, nil},
		{"numbered rows", "x.csv", "Juror,a,b\n1,1,2\n2,2,1\n3,2,1", "a, b | 1: a > b | 2: b > a", nil},
		{"a matrix with totals", "x.csv", "5,a,b,Total\na,,3,3\nb,2,,2\nTotal,2,3,5", "a, b | matrix: 5 | a: * 3 | b: 2 *", formattest.Says("holds totals")},
		{"comments", "x.csv", "# a, b, c\na,b\n1,2\n2,1", both, formattest.Says("the header is on line 2")},
		{"totals", "x.csv", "Name,a,b\nAnn,1,2\nBob,2,1\nTotal,3,3", both, formattest.Says("line 4 holds totals")},
		{"joined files", "x.csv", "1st,2nd\na,b\n\ufeff1st,2nd\nb,a", both, formattest.Says("the header comes again in 1 row")},
		{"numbers that are no votes", "x.csv", "BallotID,Ward,Marca temporal,a,b\n1,2,45000.5,1,2\n2,1,45001.5,2,1", both, nil},
		{"default names of forms", "x.csv", "Q [Option 1],Q [Option 2]\n1,2", "Option 1, Option 2 | 1: Option 1 > Option 2", nil},
		{"default names in ranks", "x.csv", "Choice 1,Choice 2\nOption 2,Option 1", "Option 2, Option 1 | 1: Option 2 > Option 1", nil},
		{"brackets in names", "x.csv", "Q [x] [a [1]],Q [x] [b]\n1,2", "a [1], b | 1: a [1] > b", nil},
		{"parties in brackets", "x.csv", "Ann [Red],Bob [Blue]\n1,2", "Ann [Red], Bob [Blue] | 1: Ann [Red] > Bob [Blue]", nil},
		{"a grid of ranks", "x.csv", "Timestamp,Q [Second],Q [First]\nnow,b,a\nlater,a,b", both, nil},
		{"ranks in long headings", "x.csv", "2nd District 1st Choice (4),2nd District 2nd Choice (5)\na,b\nb,a", both, nil},
		{"rank1", "x.csv", "rank1,rank2,rank3\na,skipped,b\nb,a,", both, formattest.Says("1 ballot skips a rank")},
		{"options by number", "x.csv", "1st choice,2nd choice\n7,12\n12.0,7", "7, 12 | 1: 7 > 12 | 1: 12 > 7", nil},
		{"numbered ranks", "x.csv", "1,2\na,b\nb,a", both, nil},
		{"one column of rankings", "x.csv", "Ranking\na;b;\nb;a;", both, nil},
		{"rankings without a header", "x.csv", "a > b\nb > a", both, formattest.Says("no header row")},
		{"names without a header", "stdin", "a,b\nb,a", both, formattest.Says("no header row")},
		{"a lone name first", "x.csv", "a\nb > a", "a, b | 1: a | 1: b > a", formattest.Says("no header row")},
		{"a matrix in another order", "x.tsv", "Voters: 9\ta\tb\nB\t2,5\t-\na\tx\t4", "a, b | matrix: 9 | a: * 4 | b: 2.5 *", nil},
	})
}

func TestAnOptionFirstRankedLateIsKept(t *testing.T) {
	p, info := formattest.MustRead(t, "x.csv", "a,b,Write-in\n"+strings.Repeat("1,2,\n", 2*500)+",,1\n", formats.Options{})
	if got := formattest.Digest(p); got != "a, b, Write-in | 1000: a > b | 1: Write-in" || info.Warnings != nil {
		t.Errorf("got %s, %q", got, info.Warnings)
	}
}

func TestBadTablesGetTheirPlaceAndCause(t *testing.T) {
	formattest.CheckFaults(t, [][3]string{
		{"a,b,c\n", "x.csv:1:1", "a header but no ballots"},
		{"Name,Town\nAnn,Rome\nBob,Oslo", "x.csv:1:1", "found no votes"},
		{"a,b,c\n1,2,3\n2,x,1", "x.csv:3:2", `"x" under "b" is not a rank`},
		{"a,b,a\n1,2,3", "x.csv:1:3", "declared twice"},
		{"a,,c\n1,2,3\n3,1,2", "x.csv:1:2", "needs a name"},
		{"a,b,Note\n1,2,\"open\n2,1,\n1,2,", "x.csv:2:3", "never closed"},
		{"a,b,Note\n1,2,\"open\n2,1,\n1,2,\"fine\"", "x.csv:2:3", "never closed"},
		{"3 voters,a,b\na,,2\nb,2,", "x.csv:3:2", "more than the matrix's 3 voters"},
		{",a,b\na,0,-2\nb,2,0", "x.csv:2:3", "negative"},
		{",a,b,c\na,0,5,4\nb,2,0,7", "x.csv:1:4", `no row for "c"`},
	})
}

func TestRanksOrScores(t *testing.T) {
	for _, text := range []string{"a,b\n3,5", "a,b\n70,95", "a,b\n1.5,2", "a,b\n1 (poor),2 (excellent)", "Rate these [a],Rate these [b]\n1,2",
		"Rank (2 = best) [a],Rank (2 = best) [b]\n1,2", "Order; 1 is the worst [a],Order; 1 is the worst [b]\n1,2"} {
		formattest.CheckChoices(t, "x.csv", text, formats.Options{}, "--higher-is-better", "a, b | 1: b > a", "--lower-is-better", "a, b | 1: a > b")
	}
	formattest.CheckChoices(t, "x.csv", "a,b,c\n2,3,3", formats.Options{}, "--higher-is-better", "a, b, c | 1: b = c > a", "--lower-is-better", "a, b, c | 1: a > b = c")
	late := "a,b\n" + strings.Repeat("1,2\n", 2*500) + "3,5"
	formattest.CheckChoices(t, "x.csv", late, formats.Options{}, "--higher-is-better", "a, b | 1001: b > a", "--lower-is-better", "a, b | 1001: a > b")
	if _, _, err := formattest.TryRead("x.csv", "a,b\n1st,2nd", formats.Options{HigherIsBetter: true}); err == nil {
		t.Error("1st and 2nd were read as scores")
	}
}

func TestWhichQuestion(t *testing.T) {
	const text = "Lunch [a],Lunch [b],Day,$ 1st,$ 2nd\n1,2,Mon;Tue,x,y\n1,2,Tue;Mon,x,y"
	const lunch = "a, b | 2: a > b"
	for _, options := range []formats.Options{{}, {Question: "Dinner"}} {
		formattest.CheckChoices(t, "x.csv", text, options, `--question "Lunch"`, lunch,
			`--question "Day"`, "Mon, Tue | 1: Mon > Tue | 1: Tue > Mon", "--question 3", "x, y | 2: x > y")
	}
	for _, question := range []string{"1", "LUNCH", "lun"} {
		if p, info := formattest.MustRead(t, "x.csv", text, formats.Options{Question: question}); formattest.Digest(p) != lunch || len(info.Ignored) != 3 {
			t.Errorf("%s gives %s, and ignores %q", question, formattest.Digest(p), info.Ignored)
		}
	}
}

func TestWhichLayout(t *testing.T) {
	formattest.CheckChoices(t, "x.csv", "1,2,3\n2,3,1\n1,2,3", formats.Options{HeaderRow: 1},
		"--layout ranks", "2, 3, 1 | 1: 2 > 3 > 1 | 1: 1 > 2 > 3", "--layout options", "1, 2, 3 | 1: 3 > 1 > 2 | 1: 1 > 2 > 3")
	formattest.CheckChoices(t, "x.csv", ",a,b,c\na,,1,2\nb,1,,2\nc,2,1,", formats.Options{},
		"--layout matrix", "a, b, c | matrix: 4 | a: * 1 2 | b: 1 * 2 | c: 2 1 *", "--layout options", "a, b, c | 1: b > c | 1: a > c | 1: b > a")
	formattest.CheckChoices(t, "x.csv", "First Bank,Second Bank\n2,1", formats.Options{},
		"--layout ranks", "2, 1 | 1: 2 > 1", "--layout options", "First Bank, Second Bank | 1: Second Bank > First Bank")
	formattest.CheckReads(t, formats.Options{Layout: "options"}, []formattest.ReadCase{{"zeros", "x.csv", "a,b\n1,0", "a, b | 1: b > a", formattest.Says("1 ballot has a rank of 0")}})
	formattest.CheckChoices(t, "x.csv", "id,Q\n1,\"a, b\"\n2,\"b, a\"", formats.Options{},
		"--layout rankings", "a, b | 1: a > b | 1: b > a", "--layout ticks", "a, b | 2: a = b")
	formattest.CheckReads(t, formats.Options{Layout: "rankings"}, []formattest.ReadCase{{"single choices", "x.csv", "Timestamp,Pick\nnow,a\nnow,b", "a, b | 1: a | 1: b", nil}})
	formattest.CheckReads(t, formats.Options{Layout: "ranks"}, []formattest.ReadCase{{"any headings", "x.csv", "id,Gold,Silver\n1,a,b", "a, b | 1: a > b", nil}})
}
