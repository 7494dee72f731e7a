package table_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"clc/profiles/formats"
	"clc/profiles/formats/internal/formattest"
)

// marking is a way for voters to mark options. mark returns a voter's cells, and the rank that each means.
type marking struct {
	name string
	// flags are those that a user who knows what the marks are would add.
	flags formats.Options
	mark  func(random *rand.Rand, options int) (cells row, ranks []int)
}

func byScore(scores []int) (cells row, ranks []int) {
	distinct := slices.Compact(slices.Sorted(slices.Values(scores)))
	for _, score := range scores {
		cells, ranks = append(cells, strconv.Itoa(score)), append(ranks, len(distinct)-slices.Index(distinct, score))
	}
	return cells, ranks
}

func randomScores(random *rand.Rand, options, least, most int) (scores []int) {
	for range options {
		scores = append(scores, least+random.IntN(most-least+1))
	}
	return scores
}

var markings = []marking{
	{"stars", formats.Options{HigherIsBetter: true}, func(random *rand.Rand, options int) (row, []int) {
		return byScore(randomScores(random, options, 1, 5))
	}},
	{"points", formats.Options{HigherIsBetter: true}, func(random *rand.Rand, options int) (row, []int) {
		points := make([]int, options)
		for k, x := range random.Perm(options)[:min(3, options-1)] {
			points[x] = 3 - k
		}
		return byScore(points)
	}},
	{"marks out of 100", formats.Options{HigherIsBetter: true}, func(random *rand.Rand, options int) (row, []int) {
		return byScore(randomScores(random, options, 40, 98))
	}},
	{"tied ranks", formats.Options{LowerIsBetter: true}, func(random *rand.Rand, options int) (cells row, ranks []int) {
		_, ranks = byScore(randomScores(random, options, 1, 3*options))
		return each(options, func(x int) string { return strconv.Itoa(ranks[x]) }), ranks
	}},
	{"ticks", formats.Options{}, func(random *rand.Rand, options int) (cells row, ranks []int) {
		ranks = randomScores(random, options, 0, 1)
		ranks[random.IntN(options)] = 1
		return each(options, func(x int) string { return row{"", "x"}[ranks[x]] }), ranks
	}},
}

// spreadsheet is a table as someone might make it by hand, and the election that it holds.
type spreadsheet struct {
	election
	rows [][]string
}

func (s *spreadsheet) sometimes(change func()) {
	if s.IntN(3) == 0 {
		change()
	}
}

func randomSpreadsheet(random *rand.Rand, m marking) spreadsheet {
	s := spreadsheet{election: election{Rand: random, names: row{"Oak", "Elm", "Ash", "Yew", "Fir", "Box", "Bay"}[:3+random.IntN(5)]}}
	s.rows = [][]string{join(row{s.oneOf("Name", "", "Voter", "Who")}, s.names)}
	for voter := range []int{3, 4, 5, 6, 9, 25}[s.IntN(6)] {
		cells, ranks := m.mark(random, len(s.names))
		s.rows, s.ranks = append(s.rows, join(row{person(voter)}, cells)), append(s.ranks, ranks)
	}
	isTransposed := s.IntN(2) == 0
	if isTransposed {
		s.rows = transposed(s.rows)
		s.rows[0][0] = s.oneOf("Name", "", "Tree", "Entry")
	}
	s.sometimes(func() { s.addTotals(s.oneOf("Total", "Yhteensä", "")) })
	s.sometimes(func() {
		s.rows = transposed(s.rows)
		s.addTotals(s.oneOf("Total", "Yhteensä", "Points"))
		s.rows = transposed(s.rows)
	})
	s.sometimes(s.addColumn)
	s.sometimes(func() {
		if s.rows = s.rows[1:]; !isTransposed {
			s.names = numbered("%d", len(s.names))
		}
	})
	s.sometimes(func() { s.rows = append(s.rows, [][]string{{""}, {"Counted by the secretary"}}[s.IntN(2):]...) })
	return s
}

func transposed(rows [][]string) (turned [][]string) {
	for column := range rows[0] {
		turned = append(turned, each(len(rows), func(k int) string { return rows[k][column] }))
	}
	return turned
}

func (s *spreadsheet) addTotals(label string) {
	s.rows = append(s.rows, join(row{label}, each(len(s.rows[0])-1, func(column int) string {
		sum := 0
		for _, cells := range s.rows[1:] {
			n, _ := strconv.Atoi(strings.Replace(cells[column+1], "x", "1", 1))
			sum += n
		}
		return strconv.Itoa(sum)
	})))
}

func (s *spreadsheet) addColumn() {
	heading, at := s.oneOf("Age", "Price", "Table", "Paid", "Notes"), []int{1, len(s.rows[0])}[s.IntN(2)]
	for k := range s.rows {
		text := map[string]string{
			"Age": strconv.Itoa(18 + s.IntN(60)), "Price": strconv.Itoa(150 + s.IntN(900)), "Table": strconv.Itoa(11 + s.IntN(4)),
			"Paid": s.oneOf("yes", "no"), "Notes": s.oneOf("", "came late", "very good"),
		}[heading]
		s.rows[k] = slices.Insert(s.rows[k], at, map[bool]string{true: heading, false: text}[k == 0])
	}
}

// workbook returns an ods file with a sheet for each table.
func workbook(t *testing.T, tables ...[][]string) string {
	var xml strings.Builder
	for k, rows := range tables {
		fmt.Fprintf(&xml, `<table:table table:name="Sheet %d">`, k+1)
		for _, cells := range rows {
			fmt.Fprintf(&xml, "<table:table-row><table:table-cell><text:p>%s</text:p></table:table-cell></table:table-row>",
				strings.Join(cells, "</text:p></table:table-cell><table:table-cell><text:p>"))
		}
		xml.WriteString("</table:table>")
	}
	return formattest.Zip(t, "mimetype", "application/vnd.oasis.opendocument.spreadsheet", "content.xml", "<document>"+xml.String()+"</document>")
}

// TestNoWrongCountLacksAnAssumption reads hand-made tables with no flags, and with only the one for their marks.
func TestNoWrongCountLacksAnAssumption(t *testing.T) {
	for k, m := range markings {
		t.Run(m.name, func(t *testing.T) {
			t.Parallel()
			right, failed := 0, 0
			for seed := 0; seed < 10**elections && failed < 3; seed++ {
				random := rand.New(rand.NewPCG(uint64(seed), uint64(k)))
				s := randomSpreadsheet(random, m)
				name, text, shown := "x.csv", delimited(s.rows, ','), delimited(s.rows, ',')
				if seed%4 == 0 {
					other := randomSpreadsheet(random, markings[random.IntN(len(markings))])
					name, text, shown = "x.ods", workbook(t, other.rows, s.rows), delimited(other.rows, ',')+"and then\n"+shown
				}
				want := meaning(t, s.profile(0))
				for _, options := range []formats.Options{{}, m.flags} {
					switch got := try(name, text, options); {
					case got.means(t, want):
						right++
						got.requireSettles(t)
					case got.isSure():
						failed++
						t.Errorf("seed %d with %q is MISCOUNTED as %s\n%.600s", seed, options.Flags(), got, shown)
					}
				}
			}
			if right < *elections {
				t.Errorf("only %d tables were read right without a question", right)
			}
		})
	}
}
