package cli

import (
	"encoding/json"
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"clc/profiles/examples"
	"clc/profiles/formats"
)

var released = flag.String("released", "", "a clc built from a released commit, whose JSON and files must still hold")

// TestReleasedJSON runs each command on the examples and the real elections.
// Every field that the released program prints must still be there, with the same value.
func TestReleasedJSON(t *testing.T) {
	if *released == "" {
		t.Skip("needs -released; .ci/compatible gives it")
	}
	files, _ := filepath.Glob("../../../shared/corpus/*/*")
	for _, example := range examples.All() {
		files = append(files, example.Name)
	}
	for _, file := range files {
		t.Run(filepath.Base(file), func(t *testing.T) {
			t.Parallel()
			rating, ok := compareWithReleased(t, "rate", file)
			if !ok {
				return
			}
			// Experiments on large elections would take minutes.
			info, err := os.Stat(file)
			if strings.Count(rating, `"place"`) > 12 || err == nil && info.Size() > 200_000 {
				return
			}
			for _, command := range []string{"rate --steps --exact", "rate --bootstrap 20 --seed 1", "compare", "close", "sweep --against irv", "check"} {
				compareWithReleased(t, command, file)
			}
		})
	}
}

// TestReleasedConversions has the released program write elections with awkward names in every format.
// Each file must give the count that it gave there, with no assumption.
func TestReleasedConversions(t *testing.T) {
	if *released == "" {
		t.Skip("needs -released; .ci/compatible gives it")
	}
	for seed := range uint64(*conversions) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			election := awkwardElection(rand.New(rand.NewPCG(seed, 0)))
			// Only a table's reading depends much on its names, so the other formats take turns.
			others := []string{"clc", "abif", "blt", "cvotes", "preflib", "matrix"}
			for _, format := range []string{"csv", others[int(seed)%len(others)]} {
				file := filepath.Join(t.TempDir(), "written."+map[bool]string{true: "soi", false: format}[format == "preflib"])
				convert := exec.CommandContext(t.Context(), *released, "convert", "-", "--input-format", "clc", "--to", format)
				convert.Stdin = strings.NewReader(election)
				written, err := convert.Output()
				if err != nil {
					continue
				}
				if err := os.WriteFile(file, written, 0o600); err != nil {
					t.Fatal(err)
				}
				t.Logf("%s", written)
				compareWithReleased(t, "rate --steps", file)
				runCLC(t, "rate", file, "--strict").succeeds(t)
			}
		})
	}
}

var conversions = flag.Int("conversions", 150, "how many elections the released program writes")

// awkwardElection returns a .clc file whose names look like headings, fillers, ranks or numbers.
func awkwardElection(random *rand.Rand) string {
	pools := [][]string{
		{"a", "b", "c", "d", "e"}, {"1", "2", "3", "4", "5"}, {"Option 1", "Option 2", "Option 3", "Option 4"}, {"Judge 1", "Judge 2", "Judge 3"},
		{"1st", "2nd", "3rd"}, {"Rank 1", "Rank 2", "Rank 3"}, {"Choice 1", "Choice 2", "Choice 3"}, {"Good", "Fair", "Poor"}, {"winner", "loser", "result"},
		{"Total", "Weight", "Count", "Email", "Name", "ID", "Over", "Under", "None", "Abstain", "Timestamp", "Lee, Ann", "Q [a]", "Q [b]", "Votes", "Party",
			"Candidate", "Round 1", "Oak (1)", "Oak (2)", "09:00", "2026-03-02", "x", "Yes", "No", "a > b", "Ranking", "Voter", "Height", "Average", "=1+1", "東京"},
	}
	pool := pools[min(random.IntN(2*len(pools)), len(pools)-1)]
	var names []string
	for _, k := range random.Perm(len(pool))[:2+random.IntN(min(len(pool), 5)-1)] {
		if len(pool) < 10 {
			k = len(names)
		}
		names = append(names, formats.QuoteName(pool[k]))
	}
	text := "options: " + strings.Join(names, ", ") + "\n"
	if random.IntN(8) == 0 {
		text += "matrix: 9\n"
		for x, name := range names {
			text += name + ":"
			for y := range names {
				text += map[bool]string{true: " *", false: fmt.Sprint(" ", random.IntN(5))}[x == y]
			}
			text += "\n"
		}
		return text
	}
	weight, isPlain := 1+random.IntN(6), random.IntN(2) == 0
	for range 1 + random.IntN(6) {
		text += fmt.Sprint(weight, ": ")
		for k, x := range random.Perm(len(names)) {
			if k > 0 && !isPlain && random.IntN(4) == 0 {
				break
			}
			text += map[bool]string{true: " = ", false: " > "}[!isPlain && random.IntN(4) == 0][:3*min(k, 1)] + names[x]
		}
		text, weight = text+"\n", []int{max(weight-1, 1), weight + 1, 1 + random.IntN(4)}[random.IntN(3)]
	}
	return text
}

// compareWithReleased returns the released program's JSON, if that took the file.
func compareWithReleased(t *testing.T, command, file string) (string, bool) {
	args := append(strings.Fields(command), file, "--format", "json")
	before, err := exec.CommandContext(t.Context(), *released, args...).Output()
	if err != nil {
		return "", false
	}
	now := runCLC(t, args...).succeeds(t)
	if difference := firstDifference("", before, []byte(now)); difference != "" {
		t.Errorf("%s: %s", command, difference)
	}
	return string(before), true
}

// firstDifference allows new fields, and the rounding to which shares are found.
func firstDifference(path string, before, now json.RawMessage) string {
	if a, b, ok := bothAs[float64](before, now); ok && math.Abs(a-b) <= 1e-10 {
		return ""
	}
	if a, b, ok := bothAs[string](before, now); ok && a == b {
		return ""
	}
	if a, b, ok := bothAs[[]json.RawMessage](before, now); ok && len(a) <= len(b) && (len(a) == len(b) || path == ".properties" || path == ".methods") {
		for k := range a {
			if difference := firstDifference(fmt.Sprintf("%s[%d]", path, k), a[k], b[k]); difference != "" {
				return difference
			}
		}
		return ""
	}
	if a, b, ok := bothAs[map[string]json.RawMessage](before, now); ok {
		for name := range a {
			if mayDiffer(path, name, b) {
				continue
			}
			if difference := firstDifference(path+"."+name, a[name], b[name]); difference != "" {
				return difference
			}
		}
		return ""
	}
	if string(before) == string(now) {
		return ""
	}
	return fmt.Sprintf("%s was %.200s and is %.200s", path, before, now)
}

// mayDiffer allows a sentence to be reworded, and a search to find a failure that it missed, or another example of one.
func mayDiffer(path, name string, now map[string]json.RawMessage) bool {
	if !strings.HasPrefix(path, ".properties[") {
		return name == "warnings" || name == "rules"
	}
	switch name {
	case "claim", "promise", "evidence":
		return true
	case "verdict":
		return string(now["verdict"]) == `"fails"` && now["witness"] != nil
	}
	return name == "witness" && now["witness"] != nil
}

func bothAs[T any](first, second json.RawMessage) (a, b T, ok bool) {
	if string(first) == "null" || string(second) == "null" {
		return a, b, false
	}
	ok = json.Unmarshal(first, &a) == nil && json.Unmarshal(second, &b) == nil
	return a, b, ok
}
