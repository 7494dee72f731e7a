package store_test

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"clc/ui/internal/uitest"
	"clc/ui/internal/workbench"
	"clc/ui/internal/workbench/store"
)

const commented = "# Counted on Monday.\noptions: tea, coffee\n\n3: tea > coffee   # the office\n2: coffee > tea\n"

type user struct {
	*uitest.User
	files *store.Store
	// leave ends the run, and reports whether unsaved work was left.
	leave func() bool
}

// inFolder makes the files in a new working folder.
func inFolder(t *testing.T, files map[string]string) {
	t.Chdir(t.TempDir())
	for name, content := range files {
		write(t, name, content)
	}
}

func write(t *testing.T, name, content string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(name), 0o700); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
}

func wantFile(t *testing.T, name string, parts ...string) {
	t.Helper()
	content, err := os.ReadFile(name)
	for _, part := range parts {
		if err != nil || !strings.Contains(string(content), part) {
			t.Fatalf("%s lacks %q: %v\n%s", name, part, err, content)
		}
	}
}

// start opens a file, or an empty election for "".
func start(t *testing.T, path string) user {
	t.Helper()
	doc := workbench.Empty()
	if path != "" {
		var err error
		if doc, err = store.Read(t.Context(), store.Request{Path: path}); err != nil {
			t.Fatal(err)
		}
	}
	u := user{User: uitest.Sit(t, doc)}
	u.files = store.New(u.Session, ".unsaved")
	u.Guard, u.QuitAtOnce = u.files.Guard, u.files.QuitAtOnce
	u.Add(u.files)
	left := false
	u.leave = func() bool {
		left = true
		kept, _ := u.files.Close()
		return kept
	}
	t.Cleanup(func() {
		if !left {
			u.leave()
		}
	})
	u.files.OfferRecovery(path == "")
	return u
}

func TestSavingKeepsComments(t *testing.T) {
	inFolder(t, map[string]string{"v.clc": commented})
	u := start(t, "v.clc")
	u.Press("+").Sees("•").Press("ctrl+s").Sees("Saved to").SeesNo("•")
	wantFile(t, "v.clc", "# Counted on Monday.\noptions: tea, coffee\n\n4: tea > coffee", "# the office\n2: coffee > tea\n")
	u.Press("+ ctrl+s").Sees("Saved to")
	if u.leave() {
		t.Error("saved work was left in the backup")
	}
}

func TestWarnsOfAChangeOnDisk(t *testing.T) {
	inFolder(t, map[string]string{"v.clc": commented})
	u := start(t, "v.clc")
	write(t, "v.clc", commented+"7: tea\n")
	u.Press("+ ctrl+s").Sees("v.clc has changed on disk").Press("a").Enter("mine")
	wantFile(t, "v.clc", "7: tea\n")
	wantFile(t, "mine.clc", "4: tea > coffee")
	u.Press("S").Enter("v.clc").Sees("already exists").Press("o")
	wantFile(t, "v.clc", "4: tea > coffee")
}

func TestAsksBeforeItSavesOverAFileThatItCannotRead(t *testing.T) {
	inFolder(t, map[string]string{"v.clc": commented})
	u := start(t, "v.clc")
	if err := os.Remove("v.clc"); err != nil {
		t.Fatal(err)
	}
	u.Press("+ ctrl+s").Sees("Saved to")
	// Nobody can read a folder as a file, whatever their rights.
	if err := errors.Join(os.Remove("v.clc"), os.Mkdir("v.clc", 0o700)); err != nil {
		t.Fatal(err)
	}
	u.Press("+ ctrl+s").Sees("v.clc cannot be read").Press("a").Enter("mine")
	wantFile(t, "mine.clc", "5: tea > coffee")
}

func TestNeverOverwritesAnImportedFile(t *testing.T) {
	const table = "tea,coffee\n1,2\n1,2\n2,1\n"
	inFolder(t, map[string]string{"v.csv": table, "other.csv": table})
	u := start(t, "v.csv")
	u.Press("+ ctrl+s").Sees("v.clc").Enter("v.csv").Sees("never overwritten")
	u.Press("ctrl+u").Enter("other.csv").Sees("must end in .clc").Press("esc")
	u.Press("ctrl+e b c").Enter("./v.csv").Sees("never overwritten").Press("esc ctrl+s enter")
	wantFile(t, "v.csv", table)
	wantFile(t, "v.clc", "3: tea > coffee")
}

func TestAFailedSaveKeepsTheWork(t *testing.T) {
	inFolder(t, map[string]string{"gone/v.clc": commented})
	u := start(t, "gone/v.clc")
	if err := os.RemoveAll("gone"); err != nil {
		t.Fatal(err)
	}
	u.Press("+ q").Sees("unsaved changes").Press("s").Sees("Not saved", "•", "6 voters")
	if u.Quitted {
		t.Fatal("quit after a failed save")
	}
	u.Press("S").Enter("v").Press("q")
	if wantFile(t, "v.clc", "4: tea"); !u.Quitted {
		t.Fatal("did not quit after saving")
	}
}

func TestPickerOpensAndAsks(t *testing.T) {
	inFolder(t, map[string]string{
		"bad.clc": "options: a\n1: b\n", "sub/v.clc": commented,
		"two.csv": "Lunch [Soup],Lunch [Pie],Drink [Tea],Drink [Water]\n1,2,2,1\n1,2,2,1\n",
	})
	u := start(t, "")
	u.Press("ctrl+o down enter").Sees("was not opened", `2:4: unknown option "b"`)
	u.Press("esc ctrl+o end enter down enter").Sees("v.clc", "tea wins")
	u.Press("+ ctrl+o enter").Enter("two.csv").Sees("How should two.csv be read?", "Lunch", "Drink")
	u.Press("down enter").Sees("unsaved changes").Press("d").Sees("Water wins")
}

func TestExports(t *testing.T) {
	inFolder(t, map[string]string{"v.clc": commented})
	u := start(t, "v.clc")
	u.Press("ctrl+e s h enter").Sees("Wrote")
	wantFile(t, "v.html", "<html", "1.4000", "Turnovers")
	u.Press("ctrl+e b a enter")
	wantFile(t, "v.abif", "tea")
	u.Press("ctrl+e b m").Enter("v.clc").Sees("the election's own file").Press("esc")
	u.Press("a").Enter("{tea > coffee}").Press("esc ctrl+e b b enter").Sees("Nothing was written", "relation")
}

func TestUnsavedWorkIsOfferedBack(t *testing.T) {
	inFolder(t, map[string]string{"v.clc": commented, "other.clc": "a > b\n"})
	first := start(t, "v.clc")
	first.Press("+ +")
	uitest.Eventually(func() bool { found, _ := filepath.Glob(".unsaved/*.json"); return len(found) > 0 })
	start(t, "v.clc").SeesNo("Recover")
	if !first.leave() {
		t.Fatal("no work was left")
	}
	start(t, "other.clc").Sees("There is unsaved work on v.clc")
	start(t, "").Sees("Recover unsaved work?").Press("l")
	second := start(t, "v.clc")
	second.Press("r").Sees("7 voters", "•").Press("ctrl+s")
	wantFile(t, "v.clc", "# Counted on Monday.", "5: tea > coffee")
	second.leave()
	start(t, "").SeesNo("Recover")
}

func TestDiscardedWorkIsNotOfferedBack(t *testing.T) {
	inFolder(t, map[string]string{"v.clc": commented})
	u := start(t, "v.clc")
	if u.Press("+ q d"); u.leave() || !u.Quitted {
		t.Fatal("discarded work was left")
	}
	u = start(t, "v.clc")
	u.Press("+")
	u.leave()
	start(t, "v.clc").Press("d").Sees("5 voters")
	start(t, "v.clc").SeesNo("Recover")
}

func TestRecoversTheFirstDraftFormat(t *testing.T) {
	sample, err := os.ReadFile("testdata/draft-v1.json")
	if err != nil {
		t.Fatal(err)
	}
	inFolder(t, map[string]string{".unsaved/old.json": string(sample)})
	u := start(t, "")
	u.Sees("unsaved changes to lunch.csv").Press("r").Holds("# Typed in class.", "5/3: soup > pie", "muted: 1: pie")
	if origin := u.Session.Doc.Origin; len(origin.Imported) != 1 || origin.Path != "" {
		t.Errorf("the origin is %+v", origin)
	}
}

func TestSaysWhenThereIsNoBackup(t *testing.T) {
	inFolder(t, map[string]string{"v.clc": commented, ".unsaved": "a file, where the folder should be"})
	u := start(t, "v.clc")
	u.Press("+")
	uitest.Eventually(func() bool { return u.Resize(80, 24).Session.Notice != "" })
	u.Sees("not being backed up")
}
