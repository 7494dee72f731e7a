package classroom

import (
	"context"
	"fmt"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"clc/profiles"
	"clc/ui/internal/classroom/room"
	"clc/ui/internal/uitest"
)

// browser is a tab of headless Chromium at a phone's size, with scripts turned off.
type browser struct {
	t   *testing.T
	ctx context.Context
}

func startBrowser(t *testing.T) browser {
	path, err := exec.LookPath("chromium")
	if err != nil {
		t.Skip("Chromium is not installed")
	}
	// These keep it from calling home, and from finding any host but the test's own.
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(path), chromedp.DisableGPU, chromedp.WSURLReadTimeout(2*time.Minute),
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true), chromedp.Flag("no-proxy-server", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"))
	ctx, cancel := context.WithTimeout(context.Background(), 5*time.Minute)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewContext(ctx)
	t.Cleanup(cancel)
	err = chromedp.Do(ctx, chromedp.EmulateViewport(360, 740, chromedp.EmulateMobile, chromedp.EmulateTouch))
	if err == nil {
		_, err = chromedp.Call(ctx, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true})
	}
	if err != nil {
		t.Fatal(err)
	}
	return browser{t, ctx}
}

// pageFaults lists what would make the page hard to use at this size. The test's own scripts still run.
const pageFaults = `[
	innerWidth != 360 || document.documentElement.scrollWidth > 360 ? "it is wider than the phone" : "",
	getComputedStyle(document.body).paddingLeft != "16px" ? "the style sheet was not applied" : "",
	...[...document.querySelectorAll("button, a, input:not([type=hidden])")].map(control => {
		const box = control.getBoundingClientRect();
		const name = control.ariaLabel ?? control.labels?.[0]?.innerText ?? control.innerText;
		return box.width < 44 || box.height < 44 ? name + " is too small to tap" : /\w/.test(name) ? "" : "a control has no name";
	}),
].filter(Boolean).join("; ")`

// load does something that leads to a page, which must have that text.
func (b browser) load(text string, actions ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	if _, err := chromedp.RunResponse(b.ctx, actions...); err != nil {
		b.t.Fatal(err)
	}
	if page := strings.Join(strings.Fields(b.evaluate("document.body.innerText")), " "); !strings.Contains(page, text) {
		b.t.Fatalf("the page lacks %q:\n%s", text, page)
	}
	if faults := b.evaluate(pageFaults); faults != "" {
		b.t.Errorf("on the page with %q: %s", text, faults)
	}
	uitest.Eventually(func() bool { return b.evaluate("String(document.getAnimations().length)") == "0" })
}

func (b browser) evaluate(script string) string {
	b.t.Helper()
	result, err := chromedp.Run(b.ctx, chromedp.Evaluate[string](script))
	if err != nil {
		b.t.Fatal(err)
	}
	return result
}

func tap(selector string) chromedp.Action[chromedp.Void] { return chromedp.Tap(chromedp.CSS(selector)) }

func TestAVoteInARealBrowser(t *testing.T) {
	t.Parallel()
	b := startBrowser(t)
	c := startClass(t, withWeb(t), keptIn(t, t.TempDir()), func(c *Config) { c.Code = "ACDE-3467" })
	teacher := c.teacher()
	teacher.Send("KpWhere shall we eat?\rSoup, Pie, Donaudampfschifffahrtsgesellschaftskapitänskantine, Fish\rh").Sees("0 votes so far")

	b.load("Class code", chromedp.Navigate(c.Invitation.Web))
	b.load("Tap your first choice", chromedp.Navigate(c.Invitation.Link))
	b.load("Pie is in place 1", tap(`[name=rank][value="1"]`))
	b.load("is in place 2", tap(`[name=rank][value="2"]`))
	b.load("is tied in place 1", tap(`[name=tie][value="2"]`))
	// By keyboard: the focus is on the option that was touched, and the next one follows its three buttons.
	if !uitest.Eventually(func() bool {
		return strings.HasSuffix(b.evaluate(`document.activeElement.ariaLabel ?? ""`), "is tied in place 1.")
	}) {
		t.Fatal("the focus is not on the option")
	}
	b.load("Fish is in place 3", chromedp.KeyEvent("\t\t\t\t\r"))
	b.load("Your vote is saved", tap("[name=send]"))
	teacher.Sees("1 vote so far")

	b.load("not sent yet", tap("[name=revise]"))
	b.load("is left out", tap(`[name=drop][value="2"]`))
	b.load("The result is hidden", tap("[name=send]"))
	teacher.Send("c").Sees("Pie wins")
	b.load("Pie wins. 1 vote.", tap("a"))
	if file := c.pollFile(); !strings.HasSuffix(file, "\n1: Pie > Fish\n") {
		t.Errorf("the poll's file is\n%s", file)
	}
}

// inView reports whether the middle of an element can be tapped without scrolling.
func (b browser) inView(selector string) bool {
	return b.evaluate(`(() => {
		const element = document.querySelector('`+selector+`'), box = element.getBoundingClientRect();
		return String(element.contains(document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2)));
	})()`) == "true"
}

// middle returns where an element is on the screen.
func (b browser) middle(selector string) (x, y float64) {
	b.t.Helper()
	_, err := fmt.Sscan(b.evaluate(`(box => (box.x + box.width / 2) + " " + (box.y + box.height / 2))(document.querySelector('`+selector+`').getBoundingClientRect())`), &x, &y)
	must(b.t, err)
	return x, y
}

func TestBackADoubleTapAndALongListInARealBrowser(t *testing.T) {
	t.Parallel()
	b := startBrowser(t)
	c := startClass(t, withWeb(t))
	c.openLunch()
	b.load("Tap your first choice", chromedp.Navigate(c.Invitation.Web))
	x, y := b.middle(`[name=rank][value="0"]`)
	for range 2 {
		b.load("not sent yet: soup Clear", chromedp.MouseClickXY(x, y))
	}
	b.load("soup > fish", tap(`[name=rank][value="2"]`))
	b.load("not sent yet: soup > fish", chromedp.NavigateBack())
	b.load("Your vote is saved", tap("[name=send]"))
	b.load("Your vote is saved", chromedp.NavigateBack())
	c.closePoll()

	long := &profiles.Profile{Title: "Which?"}
	for k := range 20 {
		long.Options = append(long.Options, profiles.Option{ID: fmt.Sprint("option ", k)})
	}
	must(t, c.Room.OpenPoll(long, room.PollSettings{Hidden: true}))
	b.load("Which?", chromedp.Navigate(c.Invitation.Web))
	for _, option := range []string{"0", "10", "19", "1"} {
		button := `[name=rank][value="` + option + `"]`
		b.evaluate(`String(document.querySelector('` + button + `').scrollIntoView({block: "center"}))`)
		b.load("option "+option+" is in place", tap(button))
		if !b.inView(button) || !b.inView("[name=send]") {
			t.Errorf("after a tap on option %s, it or Send is out of sight", option)
		}
	}
	// The list has moved, so a tap does nothing for as long as the page settles.
	b.evaluate(`String(document.querySelector("main").style.animation = "settle 1000s")`)
	if b.inView(`[name=rank][value="1"]`) || b.evaluate(`document.querySelector("main").className`) != "settling" {
		t.Error("a page that is settling takes taps")
	}
}
