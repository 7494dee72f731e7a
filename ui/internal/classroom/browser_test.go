package classroom

import (
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"clc/profiles"
	"clc/ui/internal/classroom/room"
	"clc/ui/internal/uitest"
	"clc/ui/internal/uitest/browsertest"
)

func TestAVoteInARealBrowser(t *testing.T) {
	t.Parallel()
	b := browsertest.Start(t)
	c := startClass(t, withWeb(t), keptIn(t, t.TempDir()), func(c *Config) { c.Code = "ACDE-3467" })
	teacher := c.teacher()
	teacher.Send("KpWhere shall we eat?\rSoup, Pie, Donaudampfschifffahrtsgesellschaftskapitänskantine, Fish\rh").Sees("0 votes so far")

	b.Load("Class code", chromedp.Navigate(c.Invitation.Web))
	b.Load("Tap your first choice", chromedp.Navigate(c.Invitation.Link))
	b.Load("Pie is in place 1", browsertest.Tap(`[name=rank][value="1"]`))
	b.Load("is in place 2", browsertest.Tap(`[name=rank][value="2"]`))
	b.Load("is tied in place 1", browsertest.Tap(`[name=tie][value="2"]`))
	// By keyboard: the focus is on the option that was touched, and the next one follows its three buttons.
	if !uitest.Eventually(func() bool {
		return strings.HasSuffix(b.Evaluate(`document.activeElement.ariaLabel ?? ""`), "is tied in place 1.")
	}) {
		t.Fatal("the focus is not on the option")
	}
	b.Load("Fish is in place 3", chromedp.KeyEvent("\t\t\t\t\r"))
	b.Load("Your vote is saved", browsertest.Tap("[name=send]"))
	teacher.Sees("1 vote so far")

	b.Load("not sent yet", browsertest.Tap("[name=revise]"))
	b.Load("is left out", browsertest.Tap(`[name=drop][value="2"]`))
	b.Load("The result is hidden", browsertest.Tap("[name=send]"))
	teacher.Send("c").Sees("Pie wins")
	b.Load("Pie wins. 1 vote.", browsertest.Tap("a"))
	if file := c.pollFile(); !strings.HasSuffix(file, "\n1: Pie > Fish\n") {
		t.Errorf("the poll's file is\n%s", file)
	}
}

func TestBackADoubleTapAndALongListInARealBrowser(t *testing.T) {
	t.Parallel()
	b := browsertest.Start(t)
	c := startClass(t, withWeb(t))
	c.openLunch()
	b.Load("Tap your first choice", chromedp.Navigate(c.Invitation.Web))
	x, y := b.Middle(`[name=rank][value="0"]`)
	for range 2 {
		b.Load("not sent yet: soup Clear", chromedp.MouseClickXY(x, y))
	}
	b.Load("soup > fish", browsertest.Tap(`[name=rank][value="2"]`))
	b.Load("not sent yet: soup > fish", chromedp.NavigateBack())
	b.Load("Your vote is saved", browsertest.Tap("[name=send]"))
	b.Load("Your vote is saved", chromedp.NavigateBack())
	c.closePoll()

	long := &profiles.Profile{Title: "Which?"}
	for k := range 20 {
		long.Options = append(long.Options, profiles.Option{ID: fmt.Sprint("option ", k)})
	}
	must(t, c.Room.OpenPoll(long, room.PollSettings{Hidden: true}))
	b.Load("Which?", chromedp.Navigate(c.Invitation.Web))
	for _, option := range []string{"0", "10", "19", "1"} {
		button := `[name=rank][value="` + option + `"]`
		b.Evaluate(`String(document.querySelector('` + button + `').scrollIntoView({block: "center"}))`)
		b.Load("option "+option+" is in place", browsertest.Tap(button))
		if !b.InView(button) || !b.InView("[name=send]") {
			t.Errorf("after a tap on option %s, it or Send is out of sight", option)
		}
	}
	// The list has moved, so a tap does nothing for as long as the page settles.
	b.Evaluate(`String(document.querySelector("main").style.animation = "settle 1000s")`)
	if b.InView(`[name=rank][value="1"]`) || b.Evaluate(`document.querySelector("main").className`) != "settling" {
		t.Error("a page that is settling takes taps")
	}
}
