//go:build unix

package cli

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"clc/ui/internal/uitest"
)

// testCommittee types 20 paper ballots on 15 options, and checks the outcome against a file that was written directly.
func (h home) testCommittee() {
	proposals := []string{
		"Film night", "Community garden", "Summer fair", "Library hours", "Music workshop", "Mural on the bridge", "Bike repair stand", "Playground swings",
		"Chess club", "Street trees", "Youth theatre", "Cooking class", "Tool library", "Dog park", "None of the above",
	}
	r := h.start("--new")
	r.Sees("No ballots yet").Send("o").Sees("Withdraw").Send("a").Sees("Add options").Send(strings.Join(proposals, ", ") + uitest.Enter).Sees("15 options")
	r.Send("a").Sees("no. 1").Send("flim" + uitest.Enter).Sees("is a new option").Send("\x15")
	random, direct := rand.New(rand.NewPCG(24, 2)), "options: "+strings.Join(proposals, ", ")+"\n"
	for paper := 1; paper <= 20; paper++ {
		order, liking := random.Perm(len(proposals)), random.Perm(len(proposals))
		slices.SortFunc(order, func(x, y int) int { return (x + 2*liking[x]) - (y + 2*liking[y]) })
		var numbers, names []string
		for _, x := range order {
			numbers, names = append(numbers, strconv.Itoa(x+1)), append(names, proposals[x])
		}
		direct += "1: " + strings.Join(names, " > ") + "\n"
		r.Send(fmt.Sprintf("%s # paper %d", strings.Join(numbers, ">"), paper) + uitest.Enter).Sees(fmt.Sprintf("no. %d", paper+1))
	}
	r.Sees("20 voters", "paper 20").Send(uitest.Enter)
	r.Send("o").Sees("Withdraw").Send("w").Sees("Withdraw which").Send("film" + uitest.Enter).Sees("Film night is withdrawn")
	r.Send("Q").Sees("to be decided").Send("s").Sees("How many").Send("3" + uitest.Enter).Sees("✓ listed")
	r.Send("Q").Sees("to be decided").Send("t").Sees("the threshold?").Send("15" + uitest.Enter)
	r.Send("Q").Sees("it is now None of the above").Send("d").Sees("Amount to divide").Send("5000" + uitest.Enter)
	r.Send(uitest.CtrlS).Sees("Save as").Send("fund" + uitest.Enter).Sees("Saved")
	r.Send("\x05").Sees("Checkable").Send("c").Sees("to send to the voters").Send("h").Sees("fund.html").Send(uitest.Enter).Sees("Wrote").Send("q")
	h.wantEnd(r, exitOK)

	saved := contentOf(h.t, filepath.Join(h.folder, "fund.clc"))
	wantText(h.t, saved, "withdrawn: Film night", "# paper 20")
	if cast := strings.Count(saved, "Film night"); cast != 22 {
		h.t.Errorf("the withdrawn option is named %d times, want in two headers and on 20 ballots", cast)
	}
	got, want := decide(h.t, saved), decide(h.t, direct, "--withdraw", "1", "--shortlist", "3", "--threshold", "15", "--divide", "5000")
	if fmt.Sprint(got) != fmt.Sprint(want) || len(want.Shortlist.In) != 3 {
		h.t.Fatalf("typed: %v\nwritten: %v", got, want)
	}
	in := want.Shortlist.In
	page := contentOf(h.t, filepath.Join(h.folder, "fund.html"))
	text := strings.Join(strings.Fields(tagOrQuote.ReplaceAllString(page, "")), " ")
	wantText(h.t, text, fmt.Sprintf("The short list is %s, %s and %s.", in[0], in[1], in[2]), "clc rate fund.clc", "Film night")
	if strings.Contains(text, "paper 20") {
		h.t.Error("the report has a ballot's comment")
	}
}

var tagOrQuote = regexp.MustCompile(`<[^>]*>|&#34;`)
