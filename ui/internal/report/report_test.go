package report

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
	"unicode"

	"pgregory.net/rapid"

	"clc/engine"
	"clc/profiles"
	"clc/profiles/examples"
	"clc/profiles/formats"
)

// awkwardNames would each break, or take over, some format.
var awkwardNames = []string{
	"=1+1", "@SUM(A1)", "\t-2+3", "x;=A1", "<script>alert(1)</script>", `"><img src=x onerror=alert(1)>`,
	"a|b *c* _d_ `e` [f](g) &amp;", `\input{x} 100% $y^2$ #1 ~ & \\`, "[7pt] -- ``",
	"red\x1b[31m\u009b2J\a", "two\r\nlines", "\u202eleft", "Gabriel García y Łukasz Żółć", "北京烤鸭", "Σωκράτης Пушкин", "🍕 שלום",
	strings.Repeat("a proposal of many words ", 6) + "ends", strings.Repeat("W", 90),
}

// anyName draws text that is thick with what the formats treat specially.
var anyName = rapid.StringOfN(rapid.OneOf(
	rapid.RuneFrom([]rune("=+-@;,\"' \t\r\n\x1b\\{}$&#%_^~<>|`[]()*.!:/1w")), rapid.Rune(),
), 1, 24, -1)

// failer is what *testing.T and *rapid.T share.
type failer interface {
	Helper()
	Fatal(args ...any)
	Errorf(format string, args ...any)
}

func rate(t failer, p *profiles.Profile) Rating {
	t.Helper()
	scores, err := p.Scores()
	if err != nil {
		t.Fatal(err)
	}
	result, err := engine.Rate(context.Background(), scores, p.Method)
	if err != nil {
		t.Fatal(err)
	}
	return Rating{Profile: p, Result: result}
}

func rateText(t failer, ballots string) Rating {
	t.Helper()
	p, _, err := formats.Read(context.Background(), "test.clc", strings.NewReader(ballots), formats.Options{Format: "clc"})
	if err != nil {
		t.Fatal(err)
	}
	return rate(t, p)
}

func rateExample(t failer, name string) Rating {
	t.Helper()
	example, ok := examples.Find(name)
	if !ok {
		t.Fatal("no example ", name)
	}
	return rateText(t, example.Text)
}

// rateMany rates a plumping vote that orders its options o1, o2 and so on, with ties past the twentieth.
func rateMany(t failer, size int) Rating {
	t.Helper()
	var ballots strings.Builder
	for x := range size {
		fmt.Fprintf(&ballots, "%d: o%d\n", max(1, 21-x), x+1)
	}
	return rateText(t, ballots.String())
}

// rateNamed ranks the names in order, with every stage. It goes round the
// readers, which would refuse or mend some of them. The first is also the title and a warning.
func rateNamed(t failer, names ...string) Rating {
	t.Helper()
	r := rateMany(t, len(names))
	for x, name := range names {
		r.Profile.Options[x].ID = name
	}
	r.Profile.Title, r.Warnings, r.Steps = names[0], []string{names[0]}, true
	return r
}

func withEverything(r Rating) Rating {
	r.Steps, r.Exact, r.Certified = true, true, true
	r.Bootstrap = &Bootstrap{Samples: 200, Seed: 7}
	for range r.Result.Size() {
		r.Bootstrap.Options = append(r.Bootstrap.Options, Spread{Rank: [2]float64{1.25, 2.5}, Fraction: [2]float64{0.125, 0.5}, First: 0.75})
	}
	return r
}

func render(t failer, format string, r Rating) string { return renderAs(t, format, r, Look{}) }

func renderAs(t failer, format string, r Rating, look Look) string {
	t.Helper()
	var out strings.Builder
	if err := Write(&out, format, r, look); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func wantText(t failer, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is missing from:\n%s", part, text)
		}
	}
}

// documentFormats are those for people to read.
var documentFormats = []string{"text", "markdown", "latex", "html"}

func TestDocumentsGiveThePapersRates(t *testing.T) {
	r := rateExample(t, "velazquez")
	for _, format := range documentFormats {
		t.Run(format, func(t *testing.T) {
			wantText(t, render(t, format, r), "Aposentador mayor", "6 ballots", "Gaspar de Fuensalida wins.", "2.6667", "30.49", "3.6111", "17.03")
			wantText(t, render(t, format, withEverything(r)),
				"Stage 1. Scores", "Stage 8. Shares", "Projected turnovers", "65/18", "19/6", "proved optimal", "seed 7", "1.2500 to 2.5000")
		})
	}
}

func TestEveryFormatStatesItsSettings(t *testing.T) {
	r := rateText(t, "variant: dual\nrank-from: losses\nunlisted: unknown\napproval: yes\nvoters: 20\n3: a > b / c\n2: c > a\n")
	for _, format := range documentFormats {
		wantText(t, render(t, format, r), "5 ballots of 20 voters", "25.00", "variant dual, unlisted unknown, rank from losses, ballots as approval")
	}
	wantText(t, render(t, "html", r), "the options it approves", "says nothing of the options that it leaves out")
	wantText(t, render(t, "csv", r), "voters,participation,variant,unlisted,approval,rank_from\n", ",20,0.25,dual,unknown,true,losses\n")
	wantText(t, render(t, "json", r), `"voters": 20`, `"variant": "dual"`, `"unlisted": "unknown"`, `"approval": true`, `"rank_from": "losses"`)
}

func TestNoFormatCanSteerATerminal(t *testing.T) {
	check := func(t failer, names ...string) {
		r := withEverything(rateNamed(t, names...))
		for _, format := range Formats() {
			if text := render(t, format, r); strings.ContainsFunc(text, func(c rune) bool {
				return c != '\n' && unicode.IsControl(c) || unicode.Is(unicode.Bidi_Control, c)
			}) {
				t.Errorf("%s holds a control character: %q", format, text)
			}
		}
	}
	check(t, awkwardNames...)
	rapid.Check(t, func(t *rapid.T) { check(t, anyName.Draw(t, "name"), "other") })
}

func TestVerdicts(t *testing.T) {
	for ballots, want := range map[string][2]string{
		"a\n":                             {"a is the only option."},
		"a > b\n":                         {"a wins."},
		"a > b\nb > a\n":                  {"a and b tie for first place."},
		"a = b > c\n":                     {"a and b tie for first place."},
		"a = b = c\n":                     {"All 3 options tie for first place."},
		"options: a, b\n3:\n":             {"a and b tie for first place.", "No ballot compares any two options, so all tie."},
		"a = b = c = d = e = f = g > h\n": {"a, b, c, d, e and 2 others tie for first place."},
		"a > b = c\n":                     {"a wins.", "b and c tie for place 2. b and c draw their duel, 0.5 to 0.5"},
		"a > b = c > d = e\n":             {"a wins.", "d and e tie for place 4."},
		"a > b=c > d=e > f=g > h=i > j=k > l=m\n": {"a wins.", "Further down, options share 2 more places."},
	} {
		d := compose(rateText(t, ballots))
		if rest := strings.Join(append(d.Answers, d.Ties...), " "); d.Verdict != want[0] || !strings.Contains(rest, want[1]) {
			t.Errorf("%q: got %q and %q, want %q", ballots, d.Verdict, rest, want)
		}
	}
}

func TestOneOptionInEveryFormat(t *testing.T) {
	for _, ballots := range []string{"2: solo\n", "options: solo\n2:\n", "options: solo, duo\n2:\n"} {
		for _, format := range Formats() {
			text := render(t, format, withEverything(rateText(t, ballots)))
			if wantText(t, text, "solo"); strings.Contains(text, "NaN") || strings.Contains(text, "%!") {
				t.Errorf("%q as %s:\n%s", ballots, format, text)
			}
		}
	}
}

func TestLargeElectionsListEveryOptionButCutTheStages(t *testing.T) {
	r := rateMany(t, mostShown+1)
	r.Steps = true
	d := compose(r)
	wantText(t, d.Stages[0].About, "best 20 of the 101 options")
	if results, scores := len(d.Result.Rows), len(d.Stages[0].Tables[0].Rows); results != mostShown+1 || scores != excerptSize {
		t.Errorf("%d results and %d rows of scores", results, scores)
	}
}

func TestLongFractionsGetTheirOwnTable(t *testing.T) {
	r := rateText(t, "0.333333333333333: a > b\n1/97: b > a\n")
	r.Exact = true
	for _, format := range []string{"text", "markdown", "html"} {
		wantText(t, render(t, format, r), "Exact ranks", "34333333333333301/33333333333333301")
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, io.ErrShortWrite }

func TestWriteReportsFailures(t *testing.T) {
	r := withEverything(rateExample(t, "cycle"))
	for _, format := range Formats() {
		if err := Write(fullDisk{}, format, r, Look{}); !errors.Is(err, io.ErrShortWrite) {
			t.Errorf("%s on a full disk: %v", format, err)
		}
		if err := Write(io.Discard, format, Rating{Profile: r.Profile}, Look{}); !errors.Is(err, engine.ErrNoVoters) {
			t.Errorf("%s without a result: %v", format, err)
		}
	}
	wantText(t, fmt.Sprint(Write(io.Discard, "yaml", r, Look{})), `unknown report format "yaml"`)
}
