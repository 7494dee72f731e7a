package workbench_test

import (
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"clc/ui/internal/colour"
	"clc/ui/internal/draw"
	"clc/ui/internal/uitest"
	"clc/ui/internal/workbench"
)

var proposals = []string{
	"Film night", "Community garden", "Summer fair", "Library hours", "Music workshop", "Mural on the bridge", "Bike repair stand", "Playground swings",
	"Chess club", "Street trees", "Youth theatre", "Cooking class", "Tool library", "Dog park", "None of the above",
}

const trees = "options: Oak, Elm, Ash\n3: Oak > Elm > Ash\n2: Elm > Ash > Oak\n"

func pasted(text string) tea.KeyMsg {
	return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(text), Paste: true}
}

// committee has declared its options, and has no ballots yet.
func committee(t *testing.T) *uitest.User {
	return uitest.Sit(t, workbench.Empty()).Press("o a").Enter(strings.Join(proposals, ", ")).Sees("15 options")
}

func wantBallots(t *testing.T, u *uitest.User, want int) {
	t.Helper()
	if got := len(u.Session.Profile().Ballots); got != want {
		t.Fatalf("%d ballots, want %d:\n%s", got, want, u.Election())
	}
}

func TestAFullRankingOf15TakesUnder45Keys(t *testing.T) {
	u, random := committee(t), rand.New(rand.NewPCG(1, 2))
	enter := func(opening, text string, order []int) {
		t.Helper()
		if keys := len(opening) + len(text) + 1; keys >= 45 {
			t.Errorf("%q takes %d keys", text, keys)
		}
		for _, key := range opening + text {
			u.Type(string(key))
		}
		var names []string
		for _, x := range order {
			names = append(names, proposals[x])
		}
		u.Press("enter").Holds("1: " + strings.Join(names, " > "))
	}
	enter("a", "f>d>mus>m>su>s>ch>com>c>l>t>b>p>y>n", []int{0, 13, 4, 5, 2, 9, 8, 1, 11, 3, 12, 6, 7, 10, 14})
	for range 5 {
		order, numbers := random.Perm(len(proposals)), []string{}
		for _, x := range order {
			numbers = append(numbers, strconv.Itoa(x+1))
		}
		enter("", strings.Join(numbers, ">"), order)
	}
	u.Sees("Add a ballot: no. 7").Press("enter").SeesNo("Add a ballot")
	wantBallots(t, u, 6)
}

func TestASignCompletesOnlyANameThatIsCertain(t *testing.T) {
	u := committee(t).Press("a").Sees("1 Film", "15 None")
	u.Type("2: fi > 14=").Sees("› 2: Film > Dog = ▏").SeesNo("14 Dog")
	u.Type("mu>ch>").Sees("mu>Chess > ▏", `"mu" could be "Music workshop" or "Mural on the bridge"`).Press("enter")
	wantBallots(t, u, 0)
	u.Press("ctrl+u").Type("5/6: mu>").Sees("5/6: mu>▏")
	u.Press("ctrl+u").Type("mu").Press("down").Type(">fi>film").Press("enter").Sees("on this ballot twice")
	u.Press("ctrl+w").Enter("hours # a > b").Holds("1: Mural on the bridge > Film night > Library hours  # a > b")
}

func TestGradesTakeShortNamesToo(t *testing.T) {
	u := sit(t, "options: apple, banana, cherry\ngrades: 0 to 5\n").Press("a")
	u.Enter("3: {a: 5, b: 3}").Holds("3: {apple: 5, banana: 3}")
	u.Enter("{3: 1, 1: 2} ? b # late").Holds("1: {apple: 2, cherry: 1} ? banana  # late")
	u.Enter("{a>b, a>c}").Holds("1: {apple > banana, apple > cherry}")
	u.Press("esc up e").Sees("1: {apple: 2, cherry: 1} ? banana # late")
}

func TestANewNameNeedsConfirmingOnceOptionsAreDeclared(t *testing.T) {
	u := committee(t).Press("a").Enter("Flim > Dog").Sees(`Unknown option "Flim"`, "ctrl+n if Flim is a new option")
	u.Press("ctrl+u").Type("Quiz").Press("ctrl+n").Sees("New to the election: Quiz")
	u.Enter(" > Dgo").Sees(`Unknown option "Dgo"`).Press("backspace backspace enter").Holds("1: Quiz > Dog park").Sees("16 options")
	u.Enter("Flim").Sees(`Unknown option "Flim"`)
	wantBallots(t, u, 1)
}

func TestANewNameMayStartLikeAnOldOne(t *testing.T) {
	u := uitest.Sit(t, workbench.Empty()).Press("a").Enter("Anna > Room 12").Enter("Room 1").Holds("1: Room 1")
	u.Send(pasted("Ann\nBob\n")).Sees("Ann is read as Anna").Press("ctrl+n enter").Holds("1: Ann", "1: Bob")
}

func TestAMenuOfOptionsFiltersAsOneTypes(t *testing.T) {
	for typed, want := range map[string]string{"dog": "Dog park", "garden": "Community garden", "12": "Cooking class", "m": "Music workshop"} {
		u := committee(t)
		u.Session.Theme = draw.MakeTheme(draw.Colours256, colour.Auto)
		u.Press("o r").Enter(typed).Sees("Rename " + want)
	}
	u := sit(t, "options: Quiz, Picnic, Film night\nQuiz > Picnic > Film night\n").Press("o w")
	before := u.Election()
	if u.Enter("zzz").Election() != before {
		t.Errorf("a name that matches nothing changed the election:\n%s", u.Election())
	}
	u.Press("ctrl+u").Enter("film").Sees("Film night is withdrawn")
}

func TestPastedLinesAreSeparateBallots(t *testing.T) {
	u := uitest.Sit(t, workbench.Empty()).Press("a").Send(pasted("Oak > Elm\rElm > Oak # 2\r\r# the rest\rElm"))
	u.Holds("options: Oak, Elm", "1: Oak > Elm", "1: Elm > Oak  # 2", "1: Elm").Sees("Added 3 pasted ballots")
	wantBallots(t, u.Press("esc u"), 0)

	u = sit(t, trees).Press("a").Send(pasted("Ash\r\nElk > Oak\r\nOak\tElm\r\n7: 3 > 1\r\n"))
	u.Sees(`Unknown option "Elk"`, "before 2 more pasted lines").Press("ctrl+u").Enter("Elm > Oak")
	u.Sees("put > between options").Press("ctrl+u enter").Holds("1: Ash", "1: Elm > Oak", "7: Ash > Oak")
	wantBallots(t, u, 5)
	u.Send(pasted("Yew\nOak\n")).Press("esc").Sees("The last 2 pasted lines were not added")
	u.Press("e").Send(pasted("Elm\nElm")).Sees("this takes one ballot").SeesNo("Elm Elm")
}

func TestPastedLinesAreSeparateOptions(t *testing.T) {
	u := uitest.Sit(t, workbench.Empty()).Press("o a").Type("Oak").Send(pasted("Elm\r\nKiss, \"Bob\"\r\n\r\n#1 Ash,\r\n"))
	u.Send(pasted("Yew\tFir")).Press("enter").Holds(`options: Oak, Elm, "Kiss, ""Bob""", "#1 Ash", Yew, Fir`)
	u.Press("o a").Enter("Box, box").Sees(`already an option "Box"`, "6 options")
}

func TestACommentStaysWithItsBallot(t *testing.T) {
	u := sit(t, trees).Press("a").Enter("ash # paper 3").Enter("elm # paper 4").Press("esc")
	u.Sees("3. 1 Ash # paper 3", "4. ▸ 1 Elm # paper 4")
	u.Press("up + E down space enter").Holds("2: Ash > Oak  # paper 3")
	u.Press("g e").Sees("Edit ballot 1").Enter(" # first").Holds("3: Oak > Elm > Ash  # first")
	u.Press("G e backspace").Enter("5").Holds("1: Elm  # paper 5").Press("u").Holds("1: Elm  # paper 4")

	u = sit(t, u.Election()).Press("G").Sees("4. ▸ 1 Elm # paper 4")
	u.Press("e ctrl+u").Enter("1: Elm").Holds("1: Elm").SeesNo("paper 4")
}

// ballotsPane returns the text inside the pane at the left.
func ballotsPane(u *uitest.User) string {
	var text string
	for line := range strings.Lines(u.View()) {
		if strings.HasPrefix(line, "╰") || strings.HasPrefix(line, "┗") {
			break
		}
		if cells := strings.FieldsFunc(line, func(r rune) bool { return r == '│' || r == '┃' }); len(cells) > 1 {
			text += strings.TrimRight(cells[0], "+−= ")
		}
	}
	return strings.Join(strings.Fields(text), "")
}

func TestTheSelectedBallotIsShownWhole(t *testing.T) {
	u, random := committee(t).Press("a"), rand.New(rand.NewPCG(3, 4))
	var shown []string
	for k := range 20 {
		var tags []string
		for _, x := range random.Perm(len(proposals)) {
			tags = append(tags, u.Session.Names().Tags[x])
		}
		text := fmt.Sprintf("%s # paper %d", strings.Join(tags, " > "), k+1)
		shown = append(shown, fmt.Sprintf("%d.▸1%s", k+1, strings.ReplaceAll(text, " ", "")))
		if u.Send(pasted(text)).Press("enter"); !strings.Contains(ballotsPane(u), shown[k]) {
			t.Fatalf("ballot %d is not whole beside the dialog:\n%s", k+1, u.View())
		}
	}
	u.Press("esc")
	for _, size := range [][2]int{{60, 18}, {80, 24}, {140, 45}} {
		u.Resize(size[0], size[1])
		for _, keys := range []string{"g", "Z g", "Z g tab", "shift+tab"} {
			u.Press(keys)
			for range 20 {
				if k := u.Viewpoint().Row.Index; !strings.Contains(ballotsPane(u), shown[k]) {
					t.Fatalf("ballot %d is not whole after %s:\n%s", k+1, keys, u.View())
				}
				u.Press("down")
			}
		}
	}
}

func TestTheBallotsTakeTheRoomThatTheyNeed(t *testing.T) {
	const election = "1: Amsterdam > Barcelona > Copenhagen > Dublin\n2: Dublin > Copenhagen > Barcelona > Amsterdam\n"
	sit(t, election).Resize(140, 45).Sees("2. 2 Dublin>Copenhagen>Barcelona>Amsterdam")
	u := sit(t, election).Press("Z").Sees("2. 2 Dublin > Copenhagen > Barcelona > Amsterdam").SeesNo("Scores: every duel")
	u.Press("2").Sees("Paths:").SeesNo("Ballots").Press("Z").Sees("Ballots", "Paths:")
	u.Press("Z").SeesNo("Ballots").Press("esc esc Z c").Sees("Borda").SeesNo("Ballots ━")
}

func TestAnEditLeavesEveryDuelItsSign(t *testing.T) {
	u := sit(t, "options: a, b, c, d, e, f\n1000: a > b > c > d > e > f\n2000: f > e > d > c > b > a\n")
	signs := func() int { return strings.Count(u.View(), "0−") + strings.Count(u.View(), "1−") }
	before := signs()
	if u.Press("+").Sees("[1001−]", "Change: ▲1"); signs() != before || before < 10 {
		t.Errorf("%d lost duels are marked, and were %d:\n%s", signs(), before, u.View())
	}
}

func TestNamesInHindiFillEachLineExactly(t *testing.T) {
	// The columns that a terminal gives these characters.
	asColumns := strings.NewReplacer("्", "", "ु", "", "ं", "", "े", "")
	u := sit(t, "options: दिल्ली, मुंबई, पुणे\ntitle: "+strings.Repeat("दिल्ली ", 20)+"\n3: दिल्ली > मुंबई > पुणे\n2: मुंबई > पुणे > दिल्ली\n")
	for _, width := range []int{60, 80, 140} {
		u.Resize(width, 24+width/10)
		for key := range strings.FieldsSeq(`1 2 3 4 5 6 7 8 9 D s c esc : "graph" enter esc e esc i esc`) {
			for line := range strings.SplitSeq(u.Press(key).View(), "\n") {
				if size := len([]rune(asColumns.Replace(line))); size > width || size < width && strings.IndexAny(line, "│┃") == 0 {
					t.Fatalf("after %s, a line of %d in %d columns: %s", key, size, width, line)
				}
			}
		}
	}
}

func TestAWithdrawalLeavesTheBallotsAndTheNumbersAsOnPaper(t *testing.T) {
	u := sit(t, trees).Press("o w").Enter("oak").Holds("withdrawn: Oak").Holds("3: Oak > Elm > Ash")
	u.Press("a").Sees("1 Oak (withdrawn)", "3 Ash").Enter("3>1>2").Press("enter").Holds("1: Ash > Oak > Elm")
	u.Press("e").Sees("1: Ash > Oak > Elm").Enter(" # checked").Holds("1: Ash > Oak > Elm  # checked").Holds("withdrawn: Oak")
	u.Sees("Ash>(Oak)>Elm").Press("E enter").Holds("1: Ash > Oak > Elm  # checked")
	u.Press("Q t").Enter("3").Press("o w").Enter("3").Sees("is the threshold").Holds("threshold: Ash").Press("Q t")
	u.Press("o w").Enter("2").Holds("withdrawn: Oak, Elm")
	u.Press("o s").Press("enter").Holds("withdrawn: Elm").Holds("1: Ash > Oak > Elm  # checked")
}
