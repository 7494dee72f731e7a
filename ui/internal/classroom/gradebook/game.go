package gradebook

import (
	"cmp"
	"io"
	"maps"
	"slices"
	"strconv"

	"clc/profiles"
	"clc/profiles/formats"
	"clc/ui/internal/classroom/game"
	"clc/ui/internal/classroom/storage"
)

// WriteGames writes a row for each ballot of each closed round. students is keyed by ID.
func WriteGames(w io.Writer, games []*game.Game, students map[string]storage.Student) error {
	rows := [][]string{{"game", "round", "method", "student", "preference", "ballot", "tactic", "effect", "winner", "points", "total"}}
	name := func(id string) string { return cmp.Or(students[id].Name, game.PhoneName(id), id) }
	byName := func(a, b string) int {
		return cmp.Or(cmp.Compare(profiles.FoldName(name(a)), profiles.FoldName(name(b))), cmp.Compare(a, b))
	}
	figure := func(points float64) string { return strconv.FormatFloat(points, 'g', 6, 64) }
	for k, g := range games {
		for _, round := range g.Rounds {
			for _, id := range slices.SortedFunc(maps.Keys(round.Plays), byName) {
				play := round.Plays[id]
				rows = append(rows, []string{
					strconv.Itoa(k + 1), strconv.Itoa(round.Number), round.Method.ID, name(id),
					g.Preference(play.Bloc), formats.FormatBallot(play.Ballot, g.Election.Options), cmp.Or(string(play.Tactic), "sincere"), string(play.Effect),
					g.Winners(round.Outcome.Winners()), figure(play.Points), figure(g.Total(id, round.Number)),
				})
			}
		}
	}
	return write(w, rows)
}
