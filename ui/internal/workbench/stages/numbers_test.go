package stages

import (
	"fmt"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"clc/engine"
	"clc/engine/exact"
	"clc/profiles"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane/session"
)

// randomElection has truncation, ties, voters without an opinion, fractional weights and abstainers.
func randomElection(random *rand.Rand) *profiles.Profile {
	p := &profiles.Profile{Unlisted: profiles.Unlisted(random.IntN(2))}
	for x := range 2 + random.IntN(4) {
		p.Options = append(p.Options, profiles.Option{ID: string(rune('a' + x))})
	}
	scale := []exact.Number{exact.Int(1), exact.Int(1), exact.Frac(1, 3), exact.Int(701)}[random.IntN(4)]
	for range 1 + random.IntN(6) {
		b := &profiles.Ballot{Weight: exact.Int(1 + random.Int64N(4)).Mul(scale)}
		for _, x := range random.Perm(len(p.Options))[random.IntN(len(p.Options)+1)*random.IntN(2):] {
			switch last := len(b.Ranking) - 1; {
			case last >= 0 && random.IntN(6) == 0:
				b.Ranking[last] = append(b.Ranking[last], x)
			case random.IntN(8) == 0:
				b.NoOpinion = append(b.NoOpinion, x)
			default:
				b.Ranking = append(b.Ranking, []int{x})
			}
		}
		p.Ballots = append(p.Ballots, b)
	}
	if random.IntN(4) == 0 {
		p.Electorate = p.Cast().Add(exact.Int(3))
	}
	return p
}

// screen is what a reader sees of a stage. Its methods take options by their letters.
type screen struct {
	scene
	content
}

// cell returns a cell of a figure, and whether it is lit or under the cursor.
func (s screen) cell(f figure, row, column string) (text string, marked bool) {
	for r := range f.table.Rows {
		for c := range f.table.Columns {
			if f.table.RowHeading(r).Label == row && f.table.ColumnHeading(c).Label == column {
				cell := f.table.Cell(r, c)
				return cell.Text, cell.Lit || f.table.Cursor && r == f.table.Row && c == f.table.Column
			}
		}
	}
	return "", false
}

func (s screen) shows(f figure, row, column, number string) bool {
	text, _ := s.cell(f, row, column)
	return text == number
}

func (s screen) lights(f figure, row, column, number string) bool {
	text, marked := s.cell(f, row, column)
	return marked && text == number
}

// lit returns the values of a figure's lit cells, row by row.
func (s screen) lit(f figure) (values []float64) {
	for r := range f.table.Rows {
		for c := range f.table.Columns {
			if cell := f.table.Cell(r, c); cell.Lit {
				values = append(values, value(cell.Text))
			}
		}
	}
	return values
}

func (s screen) row() string     { return s.Names.Tags[s.x] }
func (s screen) column() string  { return s.Names.Tags[s.y] }
func (s screen) voters() float64 { return value(s.Number(s.Result.Scores().Voters)) }

// elsewhere returns a cell of a table that this stage does not show.
func (s screen) elsewhere(kind engine.TableKind, row, column string) string {
	return s.Number(s.Result.Table(kind).At(option(row), option(column)))
}

func option(letter string) int { return int(letter[0] - 'a') }

func value(number string) float64 {
	top, bottom, isFraction := strings.Cut(strings.Trim(number, "%[]()"), "/")
	parsed, err := strconv.ParseFloat(top, 64)
	if err != nil {
		return math.NaN()
	}
	if isFraction {
		return parsed / value(bottom)
	}
	return parsed
}

// near allows for the rounding of a few numbers that have two decimals, or one from 1,000 on.
func (s screen) near(a, b float64) bool {
	if s.voters() >= 1000 {
		return math.Abs(a-b) <= 0.16
	}
	return math.Abs(a-b) <= 0.016
}

// claim is a form of words, in which # is a number and @ an option, and what must hold where a stage uses it.
type claim struct {
	stage int
	form  string
	holds func(s screen, part []string) bool
}

func (c claim) pattern() *regexp.Regexp {
	return regexp.MustCompile(strings.NewReplacer("#", `(-?\d+(?:[./]\d+)?%?)`, "@", `\b([a-f])\b`).Replace(c.form))
}

func TestEveryNumberInAnExplanationAgreesWithTheLitCells(t *testing.T) {
	claims := slices.Concat(claims, detailClaims)
	random, patterns, used := rand.New(rand.NewPCG(12, 1)), make([]*regexp.Regexp, len(claims)), make([]int, len(claims))
	for k, c := range claims {
		patterns[k] = c.pattern()
	}
	check := func(stage int, s screen) {
		whole := ""
		for _, text := range slices.Concat([]explain.Text{s.headline, s.Working, s.Text}, s.Details) {
			whole += s.Names.Write(text, explain.ByTag, nil) + "\n"
		}
		fail := func(why string) {
			t.Fatalf("stage %d, %v, in %v, cell %s %s: %s\n%s\n%s", stage, s.Result.Settings(), s.Notation, s.row(), s.column(), why, whole, describe(s.Profile))
		}
		unchecked := whole
		for k, c := range claims {
			if c.stage != stage {
				continue
			}
			for _, match := range patterns[k].FindAllStringSubmatch(whole, -1) {
				used[k]++
				unchecked = strings.Replace(unchecked, match[0], "", 1)
				if !c.holds(s, match[1:]) {
					fail("untrue: " + match[0])
				}
			}
		}
		if strings.ContainsAny(unchecked, "0123456789") {
			fail("no claim checks the numbers in: " + unchecked)
		}
	}
	for trial := range 60 {
		p := randomElection(random)
		for _, variant := range engine.Variants() {
			p.Method = engine.Settings{Variant: variant, RankFrom: engine.RankFormula(trial % 2)}
			result, err := p.Rate(t.Context())
			if err != nil {
				t.Fatal(err)
			}
			for notation := range explain.Notations {
				eachScreen(explain.Explainer{Counted: explain.NewCounted(p, result), Notation: notation}, random, check)
			}
		}
	}
	for k, times := range used {
		if times == 0 {
			t.Errorf("no explanation said %q", claims[k].form)
		}
	}
}

// eachScreen visits each stage, counted from 1, with the cursor on a few cells.
func eachScreen(explainer explain.Explainer, random *rand.Rand, visit func(stage int, s screen)) {
	for range 3 {
		cursor := random.Perm(explainer.Result.Size())
		for index, stage := range all {
			s := newScene(explainer, stage.reach, cursor[0], cursor[1])
			s.theme, s.baseline, s.memo = draw.Theme{}, new(session.Comparison), new(memo)
			visit(index+1, screen{s, stage.build(s)})
		}
	}
}

func describe(p *profiles.Profile) string {
	text := fmt.Sprintf("voters: %v\nunlisted: %v\n", p.Electorate, p.Unlisted)
	for _, b := range p.Ballots {
		text += fmt.Sprintf("%v: %s\n", b.Weight, explain.NewNames(p.Options).Ballot(b, 80))
	}
	return text
}
