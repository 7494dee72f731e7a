package workbench_test

import (
	"context"
	"strings"
	"testing"
)

func TestTheWordsOnAStageFollowTheVariant(t *testing.T) {
	u := sit(t, "condorcet-loses").Resize(200, 45).Press("2").Sees("as strong as its weakest link")
	u.Press("v").Sees("measures a path by its strongest link").SeesNo("weakest")
	u.Press("v").Sees("the indirect scores are main's", "Main's margin: 33 − 40 = -7", "Dual's margin: 33 − 32 = 1", "balanced keeps 0")
	u.Press("3").SeesNo("its indirect score less the opposite one")
	u.Press("v 1 tab enter").Sees("plus half of all who tie the two")
}

func TestEqualTurnoversAreNotPooledEvenWithTies(t *testing.T) {
	sit(t, "all-tie").Press("5").Sees("Everyone who takes part", "[10]").SeesNo("10A")
	sit(t, "options: a, b, c\n1: a\n").Press("v v v 5").Sees("The margin variant counts every voter").SeesNo("1A")
	sit(t, "options: a, b\n3:\n").Press("5").SeesNo("Everyone who takes part")
}

func TestAFractionalElectorateDividesAsAWhole(t *testing.T) {
	sit(t, "1/3: a > b\n2: b > a\n").Press("n n 7").Sees("2 − (1/3) ÷ (7/3) = 13/7")
}

func TestCaptionsKeepTheMeaningOfTheirMarks(t *testing.T) {
	u := sit(t, "cycle").Press("2").Sees("* by a detour")
	u.Press("4").Sees("* the least", "* cut").Press("t").Sees("both on screen already")
	sit(t, "condorcet-loses").Press("5").Sees("* adjusted")
}

func TestAChartSaysThatItHasMoreRows(t *testing.T) {
	sit(t, "a > b > c > d > e > f > g > h > i\n").Press("7").Sees("f↓").Press("tab end").Sees("d↑")
}

func TestWithOneOptionOrNone(t *testing.T) {
	u := sit(t, "3: a\n").SeesNo("a +")
	u.Press("o w enter").Sees("With no options there are no rates").SeesNo("no voters")
}

func TestASweepOfACellStartsAtItsScore(t *testing.T) {
	sit(t, "blackpool").Press("down s").Sees("at 23 ").SeesNo("▼")
}

func TestPinningInASweepSaysWhatToDo(t *testing.T) {
	sit(t, lunch).Press("s right + p").Sees("A point of the experiment is on screen")
}

func TestEveryViewOfAStaleCountSaysSo(t *testing.T) {
	for election, want := range map[string][2]string{
		lunch:    {"tab + enter", "Scores: every duel (out of date)"},
		"3: a\n": {"+ tab Z", "out of date, counting"},
		"cycle":  {"c + enter", "other methods (out of date)"},
	} {
		u := sit(t, election)
		u.Session.Jobs.Blocking = false
		u.Session.Jobs.Schedule = func(ctx context.Context, _ func(context.Context) error) error {
			<-ctx.Done()
			return ctx.Err()
		}
		u.Press(want[0]).Sees(want[1])
	}
}

func TestATieSaysWhoAndWhy(t *testing.T) {
	u := sit(t, "Jeroen van Wolffelaar = Andreas Schuldei > Ari Pollak\n")
	u.Sees("Result: Wolffelaar and Schuldei tie", "Tie: Wolffelaar and Schuldei draw, 0.5 each")
	u.Resize(60, 18).Sees("2 options tie")
	sit(t, "all-tie").Sees("Result: all options tie").Press("shift+tab enter").Sees("a is tied 1st of 3").Press("down").Sees("paths leave a and b")
	sit(t, "uncompared").Sees("Tie: nobody compares c, which ties them all")
}

func TestAnEditMovesAnIntervalAndNotItsAxis(t *testing.T) {
	u := sit(t, "3: tea > coffee\n1: coffee > tea\n4: tea = coffee\n").Press("6 t").Sees("0──", "──8")
	before := u.View()
	u.Press("end e ctrl+u").Enter("4:").Sees("0──", "──8")
	if start := func(screen string) int { return strings.Count(screen[:strings.Index(screen, "├━")], "·") }; start(u.View()) >= start(before) {
		t.Errorf("the interval did not move left:\n%s\n%s", before, u.View())
	}
}

func TestTheBallotsShowWhatAnExperimentTries(t *testing.T) {
	sit(t, "3: a > b\n2: b > a\n").Press("s end").Sees("3→8 a > b")
}

func TestTheSelectedBallotCanBeReadWhole(t *testing.T) {
	u := sit(t, "3: Alexandria > Barcelona > Copenhagen > Dubrovnik\n2: Dubrovnik\n").Sees("┃ Dubrovnik ┃")
	u.Click("2 Dubrovnik").Press("+").Holds("3: Dubrovnik")
}

func TestSixOptionsFitTheSmallWindowInEveryStage(t *testing.T) {
	u := sit(t, `options: Bob Kiss, Andy Montroll, James Simpson, Dan Smith, Kurt Wright, Write-In
2840: Kurt Wright > Dan Smith = James Simpson
2355: Bob Kiss > Andy Montroll > Write-In
1777: Andy Montroll > Kurt Wright > Bob Kiss > James Simpson
1123: Dan Smith > Andy Montroll
`).Press("+")
	for range 2 {
		for stage := range strings.FieldsSeq("1 2 3 4 5 6 7 8") {
			u.Press(stage).SeesNo("›").SeesNo("‹").SeesNo("Write-In↓")
			u.Press("t").SeesNo("›").SeesNo("‹")
		}
		u.Press("n")
	}
}
