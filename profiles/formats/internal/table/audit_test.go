package table_test

import (
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"clc/profiles/formats"
	"clc/profiles/formats/internal/formattest"
	"clc/profiles/formats/internal/table/plan"
)

func requireAssumes(t *testing.T, text string, options formats.Options, flags string) {
	t.Helper()
	got := try("x.csv", text, options)
	offers := func(a formats.Assumption) bool {
		return slices.ContainsFunc(a.Readings, func(reading formats.Choice) bool { return reading.Flag == flags })
	}
	if got.err != nil || !slices.ContainsFunc(got.info.Assumptions, offers) {
		t.Errorf("%.90q gives %s\nwant an assumption that offers %s", text, got, flags)
		return
	}
	got.requireSettles(t)
}

func TestWhatIsNotSettledIsAssumed(t *testing.T) {
	const ranks = "1st,2nd\na,b\nb,a\na,b\n"
	for text, flags := range map[string]string{
		"Voter,a,b,c\nx,1,1,2\ny,2,1,3":                                                "--higher-is-better",
		"Voter,a,b,c,d\n" + strings.Repeat("x,3,2,1,0\n", 5):                           "--higher-is-better",
		"a,b,c\nb,a,c\nc,a":                                                            "--layout ranks --columns C,B,A --header-row 0",
		"Branch,a,b,Size\nN,1,2,40\nS,2,1,12\nE,1,2,7":                                 "--weight-column Size",
		"Height,Weight,1st,2nd\n170,65,a,b\n182,80,b,a":                                "--weight-column none",
		"valid,1st,2nd\nTRUE,a,b\nFALSE,b,a\nTRUE,a,b":                                 `--question "TRUE"`,
		"Name,1st,2nd\nAnn,a,b\nBob,b,a\nCounted by the secretary,,":                   "--last-row 3",
		ranks + "\nb,a\nb,a":                                                           "--last-row 5",
		ranks + "a,None":                                                               "--option None",
		ranks + "a|c,b":                                                                "--option \"a|c\"",
		"1st choice,2nd choice,Last choice\na,b,c\nb,d,a":                              "--columns A:B",
		"voter,singer,title,rank\nx,k,s,1\nx,l,u,2\ny,l,u,1\ny,k,t,2":                  "--columns A,C:D",
		"Entry,Ann,Bob,Cy,Sija\na,1,2,1,1\nb,2,1,3,2\nc,3,3,2,3\nd,4,5,4,4\ne,5,4,5,5": "--transpose --columns B:D",
		"Nome,Ordine,Vino,Voto\nx,1,a,4\nx,2,b,9\ny,1,b,8\ny,2,a,5\nz,1,a,2\nz,2,b,7":  "--layout long --columns A,C:D --higher-is-better",
		"year,voter,option,rank\n1998,x,a,1\n1998,x,b,2\n2003,y,a,2\n2003,y,b,1":       "--question 1998",
		"Round,1st,2nd\n1,a,b\n1,a,b\n2,b,a\n2,b,a":                                    "--question 1",
		"1st,2nd\ncaf\xe8,tea":                                                         "--encoding windows-1250",
	} {
		if got := try("x.csv", text, formats.Options{}); got.err != nil && strings.Contains(got.err.Error(), flags) {
			continue
		}
		requireAssumes(t, text, formats.Options{}, flags)
	}
}

// Each of these tables has a strict ranking on every ballot, and is sure without its hint.
func TestAHintAnywhereCastsDoubt(t *testing.T) {
	const rows = "Ann,3,1,2\nBob,3,2,1\nCy,2,1,3\nDi,3,1,2\n"
	const table, turned = "Name,a,b,c\n" + rows, "\na,3,3,2,%s\nb,1,2,1,%s\nc,2,1,3,%s"
	const lists, second = "Name,1st,2nd\nAnn,a,b\nBob,b,a\nCy,a,b\n", "Di,x,y\nEd,y,x\nFay,x,y"
	for _, text := range []string{table, lists, "Film,Ann,Bob,Cy,Total,Place" + fmt.Sprintf(turned, "8,3", "4,1", "6,2")} {
		if got := try("x.csv", text, formats.Options{}); !got.isSure() {
			t.Errorf("%q gives %s", text, got)
		}
	}
	for text, flags := range map[string]string{
		table + "Total,11,5,8":                                                   "--higher-is-better",
		table + "\n3 = best":                                                     "--higher-is-better",
		"Give your favourite a 3\n" + table:                                      "--higher-is-better",
		"Name,a,b,c,Notes\nZed,3,2,1,3 = best\n" + rows:                          "--higher-is-better",
		"Name,Least to most [a],Least to most [b],Least to most [c]\n" + rows:    "--higher-is-better",
		"Film,Ann,Bob,Cy,Total,Place" + fmt.Sprintf(turned, "8,1", "4,3", "6,2"): "--higher-is-better",
		"Name,Ranking (worst to best)\nAnn,a;b;c\nBob,b;a;c\nCy,c;a;b":           "--worst-first",
		table + "Final ranking,1,2,3":                                            "--last-row 5",
		"Name,a,b,c\ne.g. Jo Doe,1,2,3\n" + rows:                                 "--last-row 6 --skip-rows 2",
		lists + second:                                                           "--last-row 4",
		"Status,1st,2nd\nvalid,a,b\nspoiled,b,a\nvalid,a,b":                      `--question "valid"`,
		"Award,1st,2nd\nlook,a,b\nlook,b,a\ntaste,a,b\ntaste,a,b":                `--question "look"`,
		"Branch,Size,1st,2nd\nN,40 votes,a,b\nS,7 votes,b,a":                     "--weight-column Size",
	} {
		if got := try("x.csv", text, formats.Options{}); got.err == nil || !strings.Contains(got.err.Error(), flags) {
			requireAssumes(t, text, formats.Options{}, flags)
		}
	}
	requireAssumes(t, table+"\n3 = best", formats.Options{LastRow: 5}, "--higher-is-better")
	requireAssumes(t, "Place,Ann,Bob,Cy\n2,a,b,a\n1,b,a,b", formats.Options{Transpose: true, Layout: "ranks"}, "--worst-first")
}

func TestANumberPicksAContestAndNeverPoolsThem(t *testing.T) {
	long := "Contest,1st,2nd\n" + strings.Repeat("Mayor,a,b\n", 600) + "Clerk,x,y"
	for text, want := range map[string]string{
		"Round,Name,a,b,c\n1,x,1,2,3\n1,y,2,1,3\n2,x,3,2,1\n2,y,1,3,2": "a, b, c | 1: a > b > c | 1: b > a > c",
		"Award,1st,2nd\nlook,a,b\nlook,a,b\ntaste,b,a\ntaste,b,a":      "a, b | 2: a > b",
		long: "a, b | 600: a > b",
	} {
		if got := try("x.csv", text, formats.Options{Question: "1"}); !got.isSure() || formattest.Digest(got.profile) != want {
			t.Errorf("%.60q gives %s\nwant %s", text, got, want)
		}
	}
}

func TestAFlagSettlesOnlyItsOwnQuestion(t *testing.T) {
	const stars = "Name,a,b,c\nx,5,4,5\ny,3,2,4"
	requireAssumes(t, stars, formats.Options{HigherIsBetter: true}, "--transpose")
	requireAssumes(t, stars, formats.Options{Layout: "options"}, "--higher-is-better")
	formattest.CheckReads(t, formats.Options{Layout: "options"}, []formattest.ReadCase{
		{"scripts that say only the layout", "x.csv", stars, "a, b, c | 1: b > a = c | 1: b > a > c", nil},
	})
}

func TestTheAuditCoversTheWholeFile(t *testing.T) {
	// The long text has more rows than one block of the file, so its middle is never held back.
	for _, rows := range []int{700, 60_000} {
		half := strings.Repeat("x,a,b,\nx,b,a,\n", rows/4)
		withRow := func(row string) string { return "Ward,1st,2nd,More\n" + half + row + "\n" + half }
		if got := try("x.csv", withRow("x,a,b,"), formats.Options{}); !got.isSure() {
			t.Errorf("%d plain rows give %s", rows, got)
		}
		middle, last := strconv.Itoa(rows/2+2), strconv.Itoa(rows+2)
		requireAssumes(t, withRow("x,a,None,"), formats.Options{}, "--option None")
		requireAssumes(t, withRow("\nx,a,b,"), formats.Options{}, "--last-row "+middle)
		requireAssumes(t, withRow("Total,,,"), formats.Options{}, "--last-row "+last+" --skip-rows "+middle)
		requireAssumes(t, withRow("x,a,b,")+"\nChecked by Ann,,,", formats.Options{}, "--last-row "+last)
		if got := try("x.csv", withRow("x,c,a,b"), formats.Options{}); got.isSure() {
			t.Errorf("a third rank after %d rows gives %s", rows/2, got)
		}
		stars := "a,b,c\n" + strings.Repeat("1,2,3\n", rows) + strings.Repeat("3,3,2\n", rows)
		if got := try("x.csv", stars, formats.Options{}); got.isSure() {
			t.Errorf("stars after %d rankings give %s", rows, got)
		}
	}
}

func TestAGivenPlanIsObeyed(t *testing.T) {
	for _, c := range []struct {
		options    formats.Options
		text, want string
	}{
		{formats.Options{LastRow: 4, HigherIsBetter: true, Layout: "options"}, "Who,a,b\nx,1,2\ny,2,1\nTotal,3,4", "a, b | 2: b > a | 1: a > b"},
		{formats.Options{WorstFirst: true}, "Ranking\na > b > c\na > b > c\na > b > c\nb > a = c", "a, b, c | 3: c > b > a | 1: a = c > b"},
		{formats.Options{HigherIsBetter: true}, "Voter,a,b\nx,★☆☆,★★★", "a, b | 1: b > a"},
		{formats.Options{SkipRows: "3"}, "1st,2nd\na,b\nb,a\na,b", "a, b | 2: a > b"},
		{formats.Options{OptionNames: []string{"None", "a|b"}}, "1st,2nd\na|b,None", `a|b, None | 1: "a|b" > None`},
		{formats.Options{OptionNames: []string{"x > 1"}}, "Ranking\nx > 1 > y\ny > x > 1", `x > 1, y | 1: "x > 1" > y | 1: y > "x > 1"`},
		{formats.Options{OptionNames: []string{"Weight"}, HigherIsBetter: true}, "Voter,Weight,Price\nx,7,9", "Weight, Price | 1: Price > Weight"},
		{formats.Options{NoOpinion: []string{"9"}}, "a,b,c\n1,9,2", "a, b, c | 1: a > c ? b"},
		{formats.Options{EmptyRows: "skip"}, "id,1st,2nd\n1,a,b\n2,,\n3,a,b", "a, b | 2: a > b"},
		{formats.Options{Transpose: true, NameColumns: "B"}, "Club,Name,J1,J2\nN,a,1,1\nS,b,2,2", "a, b | 2: a > b"},
		{formats.Options{QuestionColumn: "Ward", Question: "2"}, "Ward,1st,2nd\n1,a,b\n2,b,a\n2,b,a", "b, a | 2: b > a"},
		{formats.Options{NameNumbers: "code"}, "1st,2nd\na (5463),b\nb (5470),a", "a, b | 1: a > b | 1: b > a"},
		{formats.Options{Layout: "pairs", Columns: "A:D", Outcome: "wins", HigherIsBetter: true}, "x,y,p,q\na,b,7,3", "a, b | 7: a > b | 3: b > a"},
		{formats.Options{Delimiter: " "}, "Who a b\nx 1 2", "a, b | 1: a > b"},
		{formats.Options{Layout: "matrix", Transpose: true}, "5 voters,a,b\na,,3\nb,2,", "a, b | matrix: 5 | a: * 2 | b: 3 *"},
		{formats.Options{Layout: "ranks", HeaderRow: 1}, "a,b\nb,a\na,b", "b, a | 1: b > a | 1: a > b"},
		{formats.Options{Layout: "ranks", HeaderRow: formats.NoHeader, Columns: "B:"}, "x,a\n" + strings.Repeat("x,a\n", 600) + "x,a,b", "a, b | 601: a | 1: a > b"},
	} {
		if got := try("x.csv", c.text, c.options); !got.isSure() || formattest.Digest(got.profile) != c.want {
			t.Errorf("%s gives %s\nwant %s", c.options.Flags(), got, c.want)
		}
	}
}

func TestEveryPartOfAPlanHasAFlag(t *testing.T) {
	flagOf := map[string]string{
		"Delimiter": "Delimiter", "SkipEmpty": "EmptyRows", "Contest": "QuestionColumn", "Votes": "Columns", "OpenEnded": "Columns", "Labels": "NameColumns",
		"Weight": "WeightColumn", "Voter": "VoterColumn", "Order": "HigherIsBetter", "Names": "OptionNames",
	}
	for part := range reflect.TypeFor[plan.Plan]().Fields() {
		name := part.Name
		if flagOf[name] != "" {
			name = flagOf[name]
		}
		if _, found := reflect.TypeFor[formats.Options]().FieldByName(name); !found && !part.Anonymous {
			t.Errorf("no option gives a plan's %s", part.Name)
		}
	}
}

func TestAQuestionNeverPoolsTheRounds(t *testing.T) {
	const text = "voter,option,points,heat\nx,a,2,h1\nx,b,5,h1\nx,c,4,h2\nx,d,1,h2"
	for _, options := range []formats.Options{{}, {Layout: "long"}, {Layout: "long", Columns: "A:C"}} {
		options.HigherIsBetter, options.Question = true, "h2"
		if got := try("x.csv", text, options); got.err != nil || formattest.Digest(got.profile) != "c, d | 1: c > d" {
			t.Errorf("%s gives %s", options.Flags(), got)
		}
		options.Question = "h3"
		if got := try("x.csv", text, options); got.err == nil {
			t.Errorf("%s gives %s", options.Flags(), got)
		}
	}
	if got := try("x.csv", "1st,2nd\na,b", formats.Options{Layout: "ranks", Columns: "A:B", Question: "Lunch"}); got.err == nil {
		t.Errorf("a question that the table lacks gives %s", got)
	}
}

func TestAWordAmongMarksIsAskedAbout(t *testing.T) {
	formattest.CheckChoices(t, "x.csv", "a,b,c\n1,2,3\nown entry,1,2", formats.Options{},
		`--no-opinion "own entry"`, "a, b, c | 1: a > b > c | 1: b > c ? a", `--unranked "own entry"`, "a, b, c | 1: a > b > c | 1: b > c")
}

func TestLargeTablesWithAColumnPerVoter(t *testing.T) {
	for _, size := range []struct{ options, voters int }{{3, 20_000}, {900, 4}} {
		rows := [][]string{join(row{"Tree"}, numbered("v%d", size.voters))}
		for x := range size.options {
			rows = append(rows, join(row{fmt.Sprint("tree ", x)}, each(size.voters, func(voter int) string { return strconv.Itoa(1 + (x+voter%2)%size.options) })))
		}
		got := try("x.csv", delimited(rows, ','), formats.Options{})
		if !got.isSure() || got.info.Options != size.options || got.info.Voters.Float64() != float64(size.voters) {
			t.Errorf("%+v gives %s", size, got)
		}
	}
	formattest.CheckFaults(t, [][3]string{{"a,b\n" + strings.Repeat("1,", 200_000), "x.csv:2", "at most 200,000 columns"}})
}
