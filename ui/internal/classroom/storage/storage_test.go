package storage

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"clc/engine/exact"
	"clc/profiles"
	"clc/profiles/examples"
	"clc/ui/internal/classroom/admission"
	"clc/ui/internal/lessons/progress"
)

func election(t *testing.T, text string) (e Election) {
	t.Helper()
	if err := e.UnmarshalText([]byte(text)); err != nil {
		t.Fatal(err)
	}
	return e
}

// sample is what testdata/class-v1 holds. It uses every field of format 1.
func sample(t *testing.T) Contents {
	ann := Student{Name: "Ann Lée", LastSeen: time.Date(2026, 3, 2, 9, 0, 0, 0, time.UTC), Work: Work{
		Election: election(t, "options: a, b\n\n3: a > b\n1/3: b\n"), Replaced: election(t, "options: x, y\n\n1: y > x\n"),
		Handout: 2, Assignment: 1, InLesson: true, LessonElection: election(t, "options: a, b, c\n\n6: a > b > c\n"),
		Progress: &progress.Learner{Latest: "duels", Lessons: map[string]progress.Lesson{"duels": {Title: "Duels", At: 1, Steps: []progress.Step{
			{Title: "who wins?", Done: true, Question: "Who wins?", Answer: "a", Right: true}, {Title: "a cycle", Hints: 2},
		}}}},
	}}
	return Contents{
		Class: Class{
			Code: "KX4M-7TRA", CookieKey: []byte("sample"), Roster: []admission.Person{{Name: "Ann Lée", Code: "ACDE-3467"}, {Name: "Bob", Code: "FHJK-9999"}},
			Handout: Handout{2, election(t, "title: Handout\noptions: a, b\n\n2: a > b\n")}, Assignment: Assignment{1, "duels", 2},
			Poll: Poll{Number: 3, Open: true, Hidden: true, File: "poll-2026-03-02-0900.clc", Election: election(t, "title: Lunch?\noptions: soup, pie, 7\n")},
		},
		Students: map[string]Student{"roster ann lée": ann, "roster bob": {Name: "Bob", Removed: true}, "SHA256:key me": {Name: "me", Teacher: true}},
		Ballots: map[string]*profiles.Ballot{
			"roster ann lée": {Weight: exact.Int(1), Ranking: [][]int{{1}, {0, 2}}}, "roster bob": profiles.Ranked(exact.Int(1), 2),
		},
	}
}

func open(t *testing.T, path string) (*Folder, Contents) {
	t.Helper()
	folder, contents, err := Open(path)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = folder.Close() })
	return folder, contents
}

func copyOfSample(t *testing.T) string {
	path := t.TempDir()
	if err := os.CopyFS(path, os.DirFS("testdata/class-v1")); err != nil {
		t.Fatal(err)
	}
	return path
}

// edit changes values in the class's database behind its back.
func edit(t *testing.T, path string, bucket, key, value string) {
	folder, _ := open(t, path)
	if err := errors.Join(folder.class.write(changes{bucket: {key: []byte(value)}}), folder.Close()); err != nil {
		t.Fatal(err)
	}
}

func TestTheSampleOfFormat1OpensWhole(t *testing.T) {
	_, got := open(t, copyOfSample(t))
	want := sample(t)
	if !reflect.DeepEqual(got, want) {
		gotText, _ := json.Marshal(got)
		wantText, _ := json.Marshal(want)
		t.Errorf("got\n%s\nwant\n%s", gotText, wantText)
	}
}

func TestAnyElectionOfAStudentComesBack(t *testing.T) {
	all := []*profiles.Profile{{}, {Title: "only # a title"}, {Options: []profiles.Option{{ID: "title"}, {ID: "2"}, {ID: `"#:`}}}}
	for _, example := range examples.All() {
		all = append(all, example.Profile())
	}
	for _, p := range all {
		text, err := Election{p}.MarshalText()
		if err != nil {
			t.Fatal(err)
		}
		if back := election(t, string(text)); back.Title != p.Title || len(back.Options) != len(p.Options) || !back.Cast().Equal(p.Cast()) {
			t.Errorf("this came back as %+v:\n%s", back.Profile, text)
		}
	}
}

func TestAFolderInUseIsRefusedButCanBeRead(t *testing.T) {
	path := copyOfSample(t)
	open(t, path)
	if _, _, err := Open(path); err == nil || !strings.Contains(err.Error(), "another clc serve is using this class") {
		t.Errorf("a second server got %v", err)
	}
	if contents, err := Read(path); err != nil || len(contents.Students) != 3 || contents.Ballots != nil {
		t.Errorf("reading gave %+v, %v", contents, err)
	}
}

func TestBallotsLeftByACrashWhileClosingAreErased(t *testing.T) {
	path := copyOfSample(t)
	folder, contents := open(t, path)
	contents.Class.Poll.Open = false
	if err := errors.Join(folder.SaveClass(contents.Class), folder.Close()); err != nil {
		t.Fatal(err)
	}
	_, contents = open(t, path)
	if _, err := os.Stat(filepath.Join(path, ballotsFile)); err == nil || len(contents.Ballots) > 0 {
		t.Error("the ballots are still there")
	}
}

func TestANewerOrDamagedFolderIsRefusedAndLeftAlone(t *testing.T) {
	newer := copyOfSample(t)
	edit(t, newer, classBucket, "format", "3")
	whole, _ := os.ReadFile(filepath.Join(newer, classFile))
	scrambled := append(slices.Clone(whole[:8192]), bytes.Repeat([]byte{0xa5}, len(whole)-8192)...)
	for want, contents := range map[string][][]byte{"a newer clc": {whole}, "class.db": {[]byte("text"), whole[:8192], scrambled}} {
		for _, content := range contents {
			path := copyOfSample(t)
			if err := os.WriteFile(filepath.Join(path, classFile), content, 0o600); err != nil {
				t.Fatal(err)
			}
			_, _, err := Open(path)
			after, _ := os.ReadFile(filepath.Join(path, classFile))
			_, lostBallots := os.Stat(filepath.Join(path, ballotsFile))
			if err == nil || !strings.Contains(err.Error(), want) || !bytes.Equal(after, content) || lostBallots != nil {
				t.Errorf("%d bytes gave %v, %v; want %s", len(content), err, lostBallots, want)
			}
		}
	}
}

func TestANewClassLeavesTheUsersOwnFilesAlone(t *testing.T) {
	path := t.TempDir()
	if err := os.WriteFile(filepath.Join(path, "ballots.db"), []byte("mine"), 0o600); err != nil {
		t.Fatal(err)
	}
	_, _, err := Open(path)
	if content, _ := os.ReadFile(filepath.Join(path, "ballots.db")); err == nil || string(content) != "mine" {
		t.Errorf("opening gave %v and left %q", err, content)
	}
}

func TestOneUnreadableElectionDoesNotCloseTheClass(t *testing.T) {
	path := copyOfSample(t)
	edit(t, path, studentsBucket, "cy", `{"name":"Cy","election":"options: a\n1: b","progress":{"latest":"duels"}}`)
	_, contents := open(t, path)
	if cy := contents.Students["cy"]; cy.Progress.Latest != "duels" || cy.Election.Profile != nil || !strings.Contains(strings.Join(contents.Warnings, ""), "of Cy") {
		t.Errorf("got %+v and %q", cy, contents.Warnings)
	}
}

func TestALargeClassThatChangesPassesTheCheckOfItsPages(t *testing.T) {
	path, random := copyOfSample(t), rand.New(rand.NewPCG(1, 2))
	for range 12 {
		folder, contents := open(t, path)
		students := map[string]*Student{}
		for range 200 {
			students[fmt.Sprint(random.IntN(900))] = []*Student{nil, {Name: strings.Repeat("x", 1<<random.IntN(14))}}[random.IntN(2)]
		}
		if err := errors.Join(folder.SaveStudents(students), folder.Close()); err != nil || len(contents.Warnings) > 0 {
			t.Fatal(err, contents.Warnings)
		}
	}
}
