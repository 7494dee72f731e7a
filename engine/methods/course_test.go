package methods

import (
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/stat/combin"

	"clc/engine/exact"
)

func TestCourseMethods(t *testing.T) {
	const cycle = "a > b > c\nb > c > a\nc > a > b"
	const uneven = "4: a > b > c\n3: b > c > a\n2: c > a > b"
	for _, c := range []countCase{
		{"smith", tennessee, "N>C>K>M", nil, ""},
		{"smith", "options: a, b, c, d\na > b > c\nb > c > a\nc > a > b", "a=b=c>d", nil, ""},
		{"smith", "a > b > c\nb > a > c", "a=b>c", nil, ""},
		{"split-cycle", cycle, "a=b=c", nil, ""},
		{"split-cycle", uneven, "a>b>c", nil, ""},
		// Wikipedia's "Kemeny-Young method" scores Tennessee's best order 393.
		{"kemeny", tennessee, "N>C>K>M", []float64{345, 393, 357, 291}, ""},
		{"kemeny", cycle, "a=b=c", nil, "Several orders"},
		{"maximal-lottery", uneven, "a>c>b", []float64{5.0 / 9, 1.0 / 9, 3.0 / 9}, ""},
		{"maximal-lottery", "a > b > c\nb > a > c", "a=b>c", []float64{.5, .5, 0}, "not unique"},
		{"runoff", tennessee, "N>M>K>C", []float64{42, 58, 15, 17}, ""},
		{"runoff", "3: a > b > c\n1: b > c\n1: c > b", "a>b=c", []float64{3, 1, 1}, ""},
		{"runoff", "3: a\n2: b > c\n2: c > b", "b>a>c", []float64{3, 4, 2}, "c was level with b, and missed"},
		{"runoff", "3: a\n2: b\n1: c > b", "a=b>c", nil, ""},
		{"runoff", cycle, "a=b=c", nil, ""},
		{"baldwin", tennessee, "N>C>M>K", []float64{84, 68, 32, 107}, ""},
		{"baldwin", cycle, "a=b=c", nil, ""},
		{"baldwin", "options: a, b, c\n1: a", "a>b>c", []float64{1, 0, .5}, "c was level with b"},
		{"coombs", tennessee, "N>K>C>M", []float64{42, 68, 15, 17}, ""},
		{"coombs", cycle, "a=b=c", nil, ""},
		// The unlisted options share last place: a gets 4, b 3 and c 2.
		{"coombs", "options: a, b, c\n4: a\n3: b > c\n1: c\n1: c > b = a", "b>c>a", nil, ""},
		{"coombs", "options: a, b, c\nunlisted: unknown\n2: a > c\n2: b > c\n1: c > a", "a>b>c", nil, ""},
		// A majority of first places wins, whatever the other marks are.
		{"skating", "3: a > b > c\n2: b > c > a", "a>b>c", nil, ""},
		// All have a majority of 2 or better: b's is the largest, and a's has the lower sum.
		{"skating", "2: a > b > c\n1: b > a > c\n1: b > c > a\n2: c > b > a\n1: a > c > b", "b>a>c", nil, ""},
		// a and b are level on 2 or better, and in their sums; the third marks decide.
		{"skating", "a > b > c > d\nb > a > c > d\nc > a > b > d\nc > b > d > a\nc > d > b > a", "c>b>a>d", nil, ""},
		{"skating", cycle, "a=b=c", nil, ""},
		{"skating", "options: a, b, c\n2: a = b\n1: c\n5:", "a=b>c", nil, ""},
	} {
		t.Run(c.method, c.run)
	}
}

func TestKemenyAgainstEveryOrder(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	for range 300 {
		n := 2 + random.IntN(5)
		scores := randomScores(random, n)
		best, earliest, ifFirst := -1, []int(nil), make([]float64, n)
		for _, order := range combin.Permutations(n, n) {
			agreement := 0
			for k, x := range order {
				for _, y := range order[k+1:] {
					agreement += scores[x][y]
				}
			}
			ifFirst[order[0]] = max(ifFirst[order[0]], float64(agreement))
			if agreement > best {
				best, earliest = agreement, slices.Repeat([]int{n}, n)
			}
			for k := 0; agreement == best && k < n; k++ {
				earliest[order[k]] = min(earliest[order[k]], k)
			}
		}
		o := outcome(t, "kemeny", scoredElection(scores, exact.Int(1), exact.Number{}))
		if !slices.Equal(o.Places, lowestFirst(earliest)) || !slices.Equal(o.Values, ifFirst) {
			t.Fatalf("%v: got %v %v, want %v %v", scores, o.Places, o.Values, lowestFirst(earliest), ifFirst)
		}
	}
}

func ring(n int) *Election {
	scores := make([][]int, n)
	for x := range scores {
		scores[x] = make([]int, n)
		scores[x][(x+1)%n] = 2 + x%7
	}
	scores[n-1][0] = 1
	return scoredElection(scores, exact.Int(1), exact.Number{})
}

func TestSizeLimits(t *testing.T) {
	if order := outcome(t, "kemeny", ring(maxKemenyTier)).Order(); !slices.IsSorted(order) {
		t.Errorf("Kemeny should break the ring at its weakest link: %v", order)
	}
	for _, c := range []struct {
		method Method
		size   int
	}{{kemeny, maxKemenyTier + 1}, {maximalLottery, maxLotterySet + 1}} {
		_, err := c.method.Count(t.Context(), ring(c.size))
		if _, refused := errors.AsType[*UnavailableError](err); !refused {
			t.Errorf("%s: %v", c.method.ID, err)
		}
	}
}

func TestSplitCycleAgainstEveryPath(t *testing.T) {
	random := rand.New(rand.NewPCG(9, 10))
	for range 400 {
		n := 2 + random.IntN(6)
		scores, visited := randomScores(random, n), make([]bool, n)
		margin := func(x, y int) int { return max(scores[x][y]-scores[y][x], 0) }
		o := outcome(t, "split-cycle", scoredElection(scores, exact.Int(1), exact.Number{}))
		for y := range n {
			defeated := false
			for x := range n {
				defeated = defeated || x != y && margin(x, y) > strongestPath(margin, visited, y, x)
			}
			if defeated == (o.Places[y] == 1) {
				t.Fatalf("%v: places %v", scores, o.Places)
			}
		}
	}
}

func TestTheLotteryIsUnbeatenAndIgnoresInputOrder(t *testing.T) {
	random, several := rand.New(rand.NewPCG(11, 12)), 0
	for range 500 {
		n := 2 + random.IntN(7)
		scores := randomScores(random, n)
		e := scoredElection(scores, exact.Int(1), exact.Number{})
		w := working(t, "maximal-lottery", e)
		if !total(w.Rounds[0].Totals).Equal(exact.Int(1)) || slices.MinFunc(slices.Concat(w.Rounds[0].Totals, w.Rounds[1].Totals), exact.Number.Cmp).Sign() < 0 {
			t.Fatalf("%v: %v", scores, w.Rounds)
		}
		slices.Reverse(scores)
		for _, row := range scores {
			slices.Reverse(row)
		}
		o, reversed := outcome(t, "maximal-lottery", e), outcome(t, "maximal-lottery", scoredElection(scores, exact.Int(1), exact.Number{}))
		slices.Reverse(reversed.Values)
		if !slices.Equal(o.Values, reversed.Values) || len(o.Notes) != len(reversed.Notes) {
			t.Fatalf("%v: %v %v, but in reverse %v %v", scores, o.Values, o.Notes, reversed.Values, reversed.Notes)
		}
		several += len(o.Notes)
	}
	if several < 50 {
		t.Errorf("only %d lotteries were not unique", several)
	}
}

func TestApprovalDoesNotApplyToCompleteRankings(t *testing.T) {
	for text, applies := range map[string]bool{
		tennessee: false, "a > b\n2:": false, "a > b\nb": true, "a / b\nb > a": true, "approval: yes\na > b": true,
	} {
		if got := outcome(t, "approval", election(t, text)).DoesNotApply; (got == "") != applies {
			t.Errorf("%q: %q", text, got)
		}
	}
}

func TestParseList(t *testing.T) {
	list, err := ParseList("IRV, smith,irv")
	if err != nil || len(list) != 2 || list[1].ID != "smith" {
		t.Errorf("%v, %v", list, err)
	}
	if all, _ := ParseList("all"); len(all) != len(Catalog()) || len(all) < 22 || len(All()) != 14 {
		t.Errorf("%d methods in all, %d by default", len(all), len(All()))
	}
	if _, err := ParseList("irv,,"); err == nil || !strings.Contains(err.Error(), "unknown method") {
		t.Errorf("an empty ID: %v", err)
	}
}
