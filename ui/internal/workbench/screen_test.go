package workbench_test

import (
	"context"
	"flag"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"unicode"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"clc/profiles"
	"clc/ui/internal/colour"
	"clc/ui/internal/draw"
	"clc/ui/internal/pane/document"
	"clc/ui/internal/pane/session"
	"clc/ui/internal/uitest"
	"clc/ui/internal/workbench"
	"clc/ui/internal/workbench/coach"
)

const awkward = `title: 東京の昼ご飯についての、とても長い題名をもつ投票 with a tail that goes on and on and on and on
options: 寿司, ラーメンと餃子のセット, Crème brûlée à l'ancienne façon de grand-mère, é, 👩‍🍳
1e12: 寿司 > é = 👩‍🍳
1/3: ラーメンと餃子のセット / 寿司 ? é
2.5: {é > 寿司, 寿司 > 👩‍🍳}
3:
`

func manyOptions(n int) string {
	random, text := rand.New(rand.NewPCG(1, 2)), ""
	for range n {
		var names []string
		for _, option := range random.Perm(n)[:1+random.IntN(n)] {
			names = append(names, fmt.Sprint("o", option))
		}
		text += fmt.Sprintf("%d: %s\n", 1+random.IntN(9), strings.Join(names, " > "))
	}
	return text
}

var seeds = flag.Int("seeds", 12, "runs of random keys")

func TestRandomKeysAndSizes(t *testing.T) {
	const presses = 400
	for seed := range *seeds {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			random := rand.New(rand.NewPCG(uint64(seed), 0))
			u := uitest.Sit(t, workbench.Empty())
			if election := []string{"", "velazquez", "blackpool", awkward, "3: a\n", manyOptions(14)}[seed%6]; election != "" {
				u.Session.Load(uitest.Document(t, election))
			}
			if u.Add(coach.New(u.Model)); seed/6%2 == 0 {
				u.Session.Theme = draw.MakeTheme(draw.Colours256, colour.Auto)
			}
			u.Session.Jobs.Schedule = hurried
			names, width, height := everyKey(u), 80, 24
			for range presses {
				switch roll := random.IntN(20); {
				case roll == 0:
					width, height = 1+random.IntN(200), 1+random.IntN(60)
					u.Resize(width, height)
				case roll == 1:
					width, height = workbench.MinWidth+random.IntN(25), workbench.MinHeight+random.IntN(10)
					u.Resize(width, height)
				case roll == 2:
					buttons := []tea.MouseButton{tea.MouseButtonLeft, tea.MouseButtonWheelUp, tea.MouseButtonWheelDown}
					u.Send(tea.MouseMsg{X: random.IntN(width), Y: random.IntN(height), Button: buttons[random.IntN(3)]})
				case roll == 3 && u.Session.Dialog() != nil:
					u.Enter([]string{"2: a > b", "寿司", "0", "1/3", "{a > b}", "x\x1b[2J", "-5 5 9", "20"}[random.IntN(8)])
				case roll < 9 && u.Session.Dialog() != nil:
					u.Press([]string{"enter", "esc"}[roll%2])
				default:
					u.Press(names[random.IntN(len(names))])
				}
				wantFit(t, u.View(), width, height)
			}
		})
	}
}

// hurried cuts long experiments short, which also brings their errors to the screen.
func hurried(ctx context.Context, work func(context.Context) error) error {
	ctx, cancel := context.WithTimeout(ctx, session.SpinnerPace/5)
	defer cancel()
	return work(ctx)
}

func everyKey(u *uitest.User) (names []string) {
	for _, group := range u.KeyGroups() {
		for _, action := range group.Actions {
			names = append(names, action.Keys...)
		}
	}
	return names
}

func wantFit(t *testing.T, screen string, width, height int) {
	t.Helper()
	lines := strings.Split(screen, "\n")
	if len(lines) > height || len(lines) < height && width >= workbench.MinWidth && height >= workbench.MinHeight {
		t.Fatalf("%d lines in a window of %d×%d:\n%s", len(lines), width, height, screen)
	}
	for _, line := range lines {
		plain := ansi.Strip(line)
		if size := ansi.StringWidth(line); size > width || size < width && strings.IndexAny(plain, "│┃╭┏╰┗") == 0 {
			t.Fatalf("a line of %d in a window of %d×%d: %q\n%s", size, width, height, plain, screen)
		}
	}
}

func TestSmallWindowSaysSo(t *testing.T) {
	sit(t, lunch).Resize(59, 30).Sees("clc needs 60×18 and has 59×30").Resize(60, 18).Sees("Result: sushi wins")
}

func TestBigMatrixScrollsUnderFixedHeaders(t *testing.T) {
	u := sit(t, "options: "+strings.Join(strings.Fields("a b c d e f g h i j k l m n o p q r s t u v w x y z"), ", ")+"\na > z\n")
	u.Sees("a b c d e").Press("tab end").Sees("a b c d e", "z beats b")
	u.Press(strings.Repeat("right ", 23)).Sees("‹", "w x y", "z beats y")
}

func TestASCIIModeHasNothingElse(t *testing.T) {
	u := sit(t, lunch).Press("~ +")
	for _, size := range [][2]int{{80, 24}, {140, 45}} {
		u.Resize(size[0], size[1])
		for key := range strings.FieldsSeq("1 2 3 4 5 6 7 8 s right c C b P esc ? end esc a esc A space esc") {
			if k := strings.IndexFunc(u.Press(key).View(), func(r rune) bool { return r > unicode.MaxASCII }); k >= 0 {
				t.Fatalf("after %s: %q in\n%s", key, []rune(u.View()[k:])[0], u.View())
			}
		}
	}
}

func TestNamesCannotSteerTheTerminal(t *testing.T) {
	const hostile = "x\x1b]0;owned\a\x1b[2J\u009b31m\u202e"
	p := uitest.Document(t, lunch).Profile().Edited(func(p *profiles.Profile) {
		p.Title, p.Options = hostile, []profiles.Option{{ID: hostile}, {ID: "b", LongName: hostile}, {ID: "\x1b[1m"}}
	})
	u := uitest.Sit(t, document.New(p, document.Origin{Name: hostile, Path: hostile, About: hostile, Warnings: []string{hostile}})).Resize(140, 45)
	for key := range strings.FieldsSeq("1 2 3 4 5 6 7 8 s c C b P enter esc esc i esc e tab esc E esc o r enter esc w esc o w enter u d") {
		if screen := u.Press(key).View(); strings.ContainsAny(screen, "\x1b\a\u009b\u202e") {
			t.Fatalf("after %s: %q", key, screen)
		}
	}
}

func TestKeysDoNotWaitAndAStaleResultSaysSo(t *testing.T) {
	u := sit(t, lunch).Sees("Result: sushi wins")
	release := make(chan struct{})
	u.Session.Jobs.Blocking = false
	u.Session.Jobs.Schedule = func(ctx context.Context, work func(context.Context) error) error {
		<-release
		return work(ctx)
	}
	u.Press("+ + + 7").Sees("7 pizza", "[7 Ranks]", "Result, out of date", "counting").SeesNo("wins")
	close(release)
	if !uitest.Eventually(func() bool { return !u.Send(session.Refresh{}).Session.Stale() }) {
		t.Fatal("the count never came")
	}
	u.Sees("12 voters", "Result: pizza wins")
}
