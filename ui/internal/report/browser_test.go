package report

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"clc/ui/internal/uitest/browsertest"
)

// pageFaults lists what a reader could not read. It is given the page's width, the least size of type, and how to find the duels.
const pageFaults = `(() => {
	const [width, leastType, duels] = [%d, %g, %s];
	const shown = selector => [...document.querySelectorAll(selector)].filter(e => e.checkVisibility());
	const size = e => parseFloat(getComputedStyle(e).fontSize) * (e.getScreenCTM?.().a ?? 1);
	document.querySelectorAll(".duel-list").forEach(list => list.open = true);
	return [
		document.documentElement.scrollWidth > width ? "it is too wide" : "",
		shown("svg text").length < 12 ? "the graph is missing" : "",
		...shown("svg text, li, td, th").map(e => size(e) < leastType ? e.textContent + " is too small" : ""),
		...shown("svg text, .duel-list li, .all-duels td").map(e => e.getBoundingClientRect().right > width ? e.textContent + " is cut off" : ""),
		duels(shown) != 20 * 19 ? duels(shown) + " duels have both names" : "",
	].filter(Boolean).slice(0, 5).join("; ");
})()`

func TestAReportCanBeReadOnAPhoneAndOnPaper(t *testing.T) {
	var names []string
	for k := range 20 {
		names = append(names, fmt.Sprintf("Plan %c charges a fee to non-residents", 'A'+k))
	}
	page := render(t, "html", rateText(t, "shortlist: 5\nthreshold: "+names[9]+"\ndivide: 10000.00\n4313.5: "+strings.Join(names, " > ")+"\n1200: "+names[19]+" > "+names[3]))
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write([]byte(page)) }))
	t.Cleanup(server.Close)

	ctx := browsertest.Open(t)
	const twoNames = `/Plan . charges a fee to non-residents.*Plan . charges a fee to non-residents/s`
	for _, c := range []struct {
		media, duels string
		width        int
	}{
		{"screen", `shown => shown(".duel-list li").filter(e => ` + twoNames + `.test(e.textContent)).length`, 360},
		// A4 within its margins.
		{"print", `shown => shown(".all-duels td").filter(e => e.textContent != "·" && ` + twoNames +
			`.test(e.parentNode.cells[0].textContent + e.closest("table").rows[0].cells[e.cellIndex].textContent)).length`, 700},
	} {
		err := chromedp.Do(ctx, chromedp.EmulateViewport(int64(c.width), 740), chromedp.Navigate(server.URL))
		if err == nil {
			_, err = chromedp.Call(ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: c.media})
		}
		if err != nil {
			t.Fatal(err)
		}
		if faults, err := chromedp.Run(ctx, chromedp.Evaluate[string](fmt.Sprintf(pageFaults, c.width, 10.5, c.duels))); faults != "" || err != nil {
			t.Errorf("%s: %s %v", c.media, faults, err)
		}
	}
}
