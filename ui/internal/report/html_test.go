package report

import (
	"slices"
	"strings"
	"testing"

	"golang.org/x/net/html"
	"pgregory.net/rapid"

	"clc/ui/internal/words"
)

func elements(t failer, page string) (found []*html.Node) {
	t.Helper()
	root, err := html.Parse(strings.NewReader(page))
	if err != nil {
		t.Fatal(err)
	}
	for node := range root.Descendants() {
		if node.Type == html.ElementNode {
			found = append(found, node)
		}
	}
	return found
}

// checkInert allows only the elements and attributes that can neither run nor fetch anything.
func checkInert(t failer, page string) {
	t.Helper()
	tags := strings.Fields("html head meta title style body main header footer section div span p h1 h2 h3 ul li " +
		"figure figcaption table thead tbody tr th td b i bdi small cite article details summary br ol a svg g rect line polygon text")
	attributes := strings.Fields("lang charset name content http-equiv class style scope tabindex title id href open " +
		"viewBox role aria-label aria-hidden transform width height x y rx x1 y1 x2 y2 points")
	for _, node := range elements(t, page) {
		if !slices.Contains(tags, node.Data) {
			t.Errorf("the page has a <%s>", node.Data)
		}
		for _, attribute := range node.Attr {
			if !slices.Contains(attributes, attribute.Key) || attribute.Key == "href" && !strings.HasPrefix(attribute.Val, "#") {
				t.Errorf("<%s> has the attribute %s", node.Data, attribute.Key)
			}
		}
	}
}

func TestHTMLIsSelfContained(t *testing.T) {
	page := render(t, "html", withEverything(rateNamed(t, awkwardNames...)))
	checkInert(t, page)
	// html/template writes ZgotmplZ for a value that it distrusts.
	for _, unwanted := range []string{"url(", "@import", "ZgotmplZ"} {
		if strings.Contains(page, unwanted) {
			t.Errorf("the page holds %s", unwanted)
		}
	}
}

func TestHTMLShowsANameAsItIs(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		name := anyName.Draw(t, "name")
		page := render(t, "html", rateNamed(t, name, "other"))
		checkInert(t, page)
		all := elements(t, page)
		for _, tag := range []string{"title", "h1", "bdi"} {
			text := all[slices.IndexFunc(all, func(node *html.Node) bool { return node.Data == tag })].FirstChild
			if text.Data != words.Clean(name) || text.NextSibling != nil {
				t.Errorf("<%s> shows %q", tag, text.Data)
			}
		}
	})
}

func TestHTMLHasItsPicturesAndFoldsTheStagesAway(t *testing.T) {
	r := rateExample(t, "cycle")
	page := render(t, "html", r)
	wantText(t, page, `<i style="width:100.00%">`, `style="--at:50.00%" title="b: 2.0000">`, "<details>", "Stage 8",
		`<td>·</td><td class="beats">8</td><td>5</td>`, "A cycle: a &gt; b &gt; c &gt; a.")
	if matrices, arrows := strings.Count(page, `class="matrix`), strings.Count(page, "<polygon"); matrices != 1 || arrows != 2*3 {
		t.Errorf("%d matrices and %d arrows", matrices, arrows)
	}
	r.Steps = true
	wantText(t, render(t, "html", r), "<details open>")
	wantText(t, render(t, "html", rateMany(t, 31)), "best 20 of the 31 options", "Not drawn:")
}
