package workbench_test

import (
	"flag"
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

var update = flag.Bool("update", false, "redraw the README's picture")

func fullyEquipped(t *testing.T) *uitest.User {
	u := sit(t, "velazquez")
	files := store.New(u.Session, t.TempDir())
	t.Cleanup(func() { _, _ = files.Close() })
	u.Add(files, coach.New(u.Model))
	return u
}

// A pane may take over a key while it is open, but the keys of lessons and of a class are there all the time.
func TestNoKeyOfALessonOrAClassHidesAnother(t *testing.T) {
	owners := map[string]string{}
	for _, group := range append(fullyEquipped(t).KeyGroups(), new(screens.Student).Keys(), new(screens.Teacher).Keys()) {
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
