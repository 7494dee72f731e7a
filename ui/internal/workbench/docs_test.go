package workbench_test

import (
	"flag"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"clc/ui/internal/classroom/screens"
	"clc/ui/internal/colour"
	"clc/ui/internal/draw"
	"clc/ui/internal/pane/session"
	"clc/ui/internal/uitest"
	"clc/ui/internal/workbench/coach"
	"clc/ui/internal/workbench/store"
)

var update = flag.Bool("update", false, "rewrite the parts of the docs that come from the program")

// wantSection compares what a doc has between <!-- name --> and <!-- end -->.
func wantSection(t *testing.T, path, name, want string) {
	t.Helper()
	path = "../../../" + path
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	before, rest, opened := strings.Cut(strings.ReplaceAll(string(content), "\r\n", "\n"), "<!-- "+name+" -->\n")
	got, after, closed := strings.Cut(rest, "<!-- end -->")
	switch {
	case !opened || !closed:
		t.Fatalf("%s has no section %q", path, name)
	case *update:
		err = os.WriteFile(path, []byte(before+"<!-- "+name+" -->\n"+want+"<!-- end -->"+after), 0o644)
	case got != want:
		err = fmt.Errorf("%s is out of date; run this test with -update to make it\n%s", path, want)
	}
	if err != nil {
		t.Error(err)
	}
}

func fullyEquipped(t *testing.T) *uitest.User {
	u := sit(t, "velazquez")
	files := store.New(u.Session, t.TempDir())
	t.Cleanup(func() { _, _ = files.Close() })
	u.Add(files, coach.New(u.Model))
	return u
}

func TestTheManualHasEveryKey(t *testing.T) {
	u := fullyEquipped(t)
	var tables strings.Builder
	for _, group := range append(u.KeyGroups(), screens.KeyGroups()...) {
		fmt.Fprintf(&tables, "\n### %s\n\n| key | does |\n|---|---|\n", group.Title)
		for _, action := range group.Actions {
			fmt.Fprintf(&tables, "| `%s` | %s |\n", action.Label(), action.Help)
		}
	}
	wantSection(t, "docs/workbench.md", "keys", tables.String()+"\n")
}

// A pane may take over a key while it is open, but the keys of lessons and of a class are there all the time.
func TestNoKeyOfALessonOrAClassHidesAnother(t *testing.T) {
	owners := map[string]string{}
	for _, group := range append(fullyEquipped(t).KeyGroups(), screens.KeyGroups()...) {
		isAlwaysThere := group.Title == "Lessons" || strings.HasPrefix(group.Title, "In class")
		for _, action := range group.Actions {
			label := action.Label()
			if owner, isTaken := owners[label]; isTaken && isAlwaysThere && label != "" {
				t.Errorf("%s is in both %q and %q", label, owner, group.Title)
			}
			owners[label] = group.Title
		}
	}
}

func TestTheREADMEShowsTheRealScreen(t *testing.T) {
	const path = "../../../docs/workbench.svg"
	u := fullyEquipped(t).Resize(140, 37)
	u.Session.Theme = draw.MakeTheme(draw.TrueColour, colour.Dark)
	u.Session.Load(uitest.Document(t, "five-parties"))
	// The first frame tells the plane its size, and the second has the picture.
	picture := u.Send(session.Refresh{}).Send(session.Refresh{}).Picture()
	if *update {
		if err := os.WriteFile(path, []byte(picture), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	content, err := os.ReadFile(path)
	// The shades may be rounded otherwise on another processor, so only the text is compared.
	text := func(svg string) []string { return regexp.MustCompile(`>[^<>\s]+<`).FindAllString(svg, -1) }
	if err != nil || !slices.Equal(text(string(content)), text(picture)) {
		t.Errorf("%s is out of date; run this test with -update (%v)", path, err)
	}
}
