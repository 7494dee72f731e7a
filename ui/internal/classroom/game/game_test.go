package game

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"clc/engine/methods"
	"clc/profiles/examples"
	"clc/ui/internal/classroom/storage"
)

func newGame(t *testing.T, name string, fill bool) *Game {
	t.Helper()
	example, _ := examples.Find(name)
	blocs, err := Blocs(example.Profile())
	if err != nil {
		t.Fatal(err)
	}
	g, _ := New(storage.Game{Election: storage.Election{Profile: blocs}, Fill: fill})
	return g
}

// play takes ballots such as "2 Ben > Cy", which begin with their bloc. The players' IDs are their indexes.
func play(t *testing.T, g *Game, method string, ballots ...string) (*Game, *Round) {
	t.Helper()
	round := storage.Round{Method: method, Plays: map[string]storage.Play{}}
	for k, text := range ballots {
		round.Plays[fmt.Sprint(k)] = storage.Play{Bloc: int(text[0] - '0'), Ballot: "1:" + text[1:]}
	}
	g, err := g.With(round)
	if err != nil {
		t.Fatal(err)
	}
	return g, g.Rounds[len(g.Rounds)-1]
}

func TestPlayersAreDealtInProportion(t *testing.T) {
	g, dealt, sizes := newGame(t, "game-burial", true), map[string]int{}, [3]int{}
	for k := 1; k <= 200; k++ {
		bloc := g.NextBloc(dealt)
		dealt[fmt.Sprint(k)] = bloc
		sizes[bloc]++
		if want, checked := map[int][3]int{5: {2, 2, 1}, 20: {9, 8, 3}, 200: {90, 80, 30}}[k]; checked && sizes != want {
			t.Errorf("%d players are dealt as %v", k, sizes)
		}
	}
}

func TestRoundsWorkedByHand(t *testing.T) {
	for _, c := range []struct {
		election string
		fill     bool
		method   string
		ballots  []string
		want     string
	}{
		{"game-compromise", true, "plurality", nil, "Ada for Ada [] 0"},
		{"game-compromise", true, "plurality", []string{"2 Cy > Ada"}, "Ada for Ada [] 0"},
		{"game-compromise", true, "plurality", []string{"2 Ben"}, "Ben for Ada [{compromising paid 1}] 1"},
		// One of five has 5 of the bloc's 25 votes, which draws 40 with 40.
		{"game-compromise", true, "plurality", []string{"2 Ben", "2 Cy", "2 Cy", "2 Cy", "2 Cy"}, "Ada = Ben for Ada [{compromising paid 1}] 0.5"},
		{"game-compromise", false, "plurality", []string{"2 Ben"}, "Ben for Cy [{compromising backfired 1}] 1"},
		{"game-compromise", true, "plurality", []string{"2 Ada"}, "Ada for Ada [{another change no gain 1}] 0"},
		{"game-compromise", false, "irv", nil, "nobody for nobody [] 0"},
		{"game-compromise", true, "approval", []string{"2 Cy > Ben"}, "Ben for Ada [{compromising paid 1}] 1"},
		{"game-burial", true, "borda", []string{"1 Ben > Cy > Ada"}, "Ben for Ada [{burying paid 1}] 2"},
		{"game-burial", true, "borda", []string{"1 Ben > Cy > Ada", "0 Ada > Cy > Ben"}, "Cy for Ada [{burying backfired 2}] 0"},
		{"game-burial", true, "score", []string{"1 Ben"}, "Ben for Ada [{truncating paid 1}] 2"},
		{"game-burial", true, "irv", []string{"1 Ben > Cy > Ada"}, "Ada for Ada [{burying no gain 1}] 1"},
	} {
		g, round := play(t, newGame(t, c.election, c.fill), c.method, c.ballots...)
		uses, _ := round.Uses()
		if got := fmt.Sprint(g.Winners(round.Outcome.Winners()), " for ", g.Winners(round.Sincere), " ", uses, " ", g.Total("0", 1)); got != c.want {
			t.Errorf("%+v gave %s", c, got)
		}
	}
}

func TestEveryMethodCountsAnyBallotsAndFindsSincereOnesSincere(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	awkward := []string{"Ada = Ben = Cy", "Cy", "Ben = Cy > Ada", "Ada / Ben", "/ Ada", "Ben > Ada"}
	for _, method := range append(methods.Catalog(), methods.ByGrades()...) {
		for _, fill := range []bool{true, false} {
			g := newGame(t, "game-burial", fill)
			var sincere []string
			for bloc := range 3 {
				sincere = append(sincere, fmt.Sprint(bloc, strings.TrimPrefix(storage.BallotText(g.sincere(method, bloc), g.Election.Options), "1:")))
			}
			_, round := play(t, g, method.ID, sincere...)
			if _, insincere := round.Uses(); insincere > 0 || !reflect.DeepEqual(round.Sincere, round.Outcome.Winners()) {
				t.Errorf("%s: %+v", method.ID, round)
			}
			for players := 1; players < 8; players++ {
				var ballots []string
				for range players {
					ballots = append(ballots, fmt.Sprint(random.IntN(3), " ", awkward[random.IntN(len(awkward))]))
				}
				g, round = play(t, g, method.ID, ballots...)
				if want := map[bool]int{true: 100, false: players}[fill]; round.Election.Cast().Float64() != float64(want) || len(g.Standings(round)) < 3 {
					t.Errorf("%s counted %v of %d votes from %q", method.ID, round.Election.Cast(), want, ballots)
				}
			}
		}
	}
}

func TestAnElectionWithoutRankingsIsRefused(t *testing.T) {
	example, _ := examples.Find("debian-2006")
	if _, err := Blocs(example.Profile()); err == nil || !strings.Contains(err.Error(), "needs rankings") {
		t.Errorf("a matrix gave %v", err)
	}
}
