// Package browsertest drives pages in a real browser.
package browsertest

import (
	"context"
	"fmt"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
)

// Browser is a tab of headless Chromium at a phone's size, with scripts turned off.
type Browser struct {
	t   *testing.T
	ctx context.Context
}

// Open returns a tab that closes with the test, and skips the test if Chromium is not installed.
func Open(t *testing.T) context.Context {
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
	return ctx
}

// Start opens a [Browser].
func Start(t *testing.T) Browser {
	ctx := Open(t)
	err := chromedp.Do(ctx, chromedp.EmulateViewport(360, 740, chromedp.EmulateMobile, chromedp.EmulateTouch))
	if err == nil {
		_, err = chromedp.Call(ctx, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true})
	}
	if err != nil {
		t.Fatal(err)
	}
	return Browser{t, ctx}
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

// Load does something that leads to a page, which must have that text.
func (b Browser) Load(text string, actions ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	if _, err := chromedp.RunResponse(b.ctx, actions...); err != nil {
		b.t.Fatal(err)
	}
	if page := strings.Join(strings.Fields(b.Evaluate("document.body.innerText")), " "); !strings.Contains(page, text) {
		b.t.Fatalf("the page lacks %q:\n%s", text, page)
	}
	if faults := b.Evaluate(pageFaults); faults != "" {
		b.t.Errorf("on the page with %q: %s", text, faults)
	}
	for b.Evaluate("String(document.getAnimations().length)") != "0" {
		time.Sleep(10 * time.Millisecond)
	}
}

// Evaluate runs a script whose value is a string.
func (b Browser) Evaluate(script string) string {
	b.t.Helper()
	result, err := chromedp.Run(b.ctx, chromedp.Evaluate[string](script))
	if err != nil {
		b.t.Fatal(err)
	}
	return result
}

// Tap taps the first element that matches.
func Tap(selector string) chromedp.Action[chromedp.Void] { return chromedp.Tap(chromedp.CSS(selector)) }

// InView reports whether the middle of an element can be tapped without scrolling.
func (b Browser) InView(selector string) bool {
	return b.Evaluate(`(() => {
		const element = document.querySelector('`+selector+`'), box = element.getBoundingClientRect();
		return String(element.contains(document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2)));
	})()`) == "true"
}

// Middle returns where an element is on the screen.
func (b Browser) Middle(selector string) (x, y float64) {
	b.t.Helper()
	_, err := fmt.Sscan(b.Evaluate(`(box => (box.x + box.width / 2) + " " + (box.y + box.height / 2))(document.querySelector('`+selector+`').getBoundingClientRect())`), &x, &y)
	if err != nil {
		b.t.Fatal(err)
	}
	return x, y
}
