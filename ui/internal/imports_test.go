package internal

import (
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

// floors returns each folder's line in the manual's list of floors, from the top down.
func floors(t *testing.T) map[string]int {
	manual, err := os.ReadFile("../../docs/architecture.md")
	if err != nil {
		t.Fatal(err)
	}
	_, section, _ := strings.Cut(string(manual), "## The floors")
	section, _, _ = strings.Cut(section, "\n## ")
	floorOf := map[string]int{}
	for floor, row := range regexp.MustCompile(`(?m)^\| \d+ \|([^|]*)\|`).FindAllStringSubmatch(section, -1) {
		for _, folder := range regexp.MustCompile(`[a-z]+`).FindAllString(row[1], -1) {
			floorOf[folder] = floor
		}
	}
	return floorOf
}

// imports calls visit for each import of this tree by a file that is no test. Both paths are relative to the tree.
func imports(t *testing.T, visit func(file, imported string)) {
	err := filepath.WalkDir(".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		for _, spec := range file.Imports {
			name, _ := strconv.Unquote(spec.Path.Value)
			if imported, isOurs := strings.CutPrefix(name, "clc/ui/internal/"); isOurs {
				visit(filepath.ToSlash(path), imported)
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
}

func TestAFolderImportsOnlyFromLowerFloors(t *testing.T) {
	floorOf := floors(t)
	entries, err := os.ReadDir(".")
	if err != nil {
		t.Fatal(err)
	}
	for _, entry := range entries {
		if _, isListed := floorOf[entry.Name()]; entry.IsDir() && !isListed {
			t.Errorf("docs/architecture.md gives %s no floor", entry.Name())
		}
	}
	imports(t, func(file, imported string) {
		from, _, _ := strings.Cut(file, "/")
		to, _, _ := strings.Cut(imported, "/")
		if from != to && floorOf[to] <= floorOf[from] {
			t.Errorf("%s imports %s, which is not on a lower floor", file, imported)
		}
	})
}

func TestPartsThatMustNotKnowEachOther(t *testing.T) {
	imports(t, func(file, imported string) {
		isExperiment := strings.HasPrefix(file, "experiments/") && file != "experiments/list.go"
		if isExperiment && strings.HasPrefix(imported, "experiments") {
			t.Errorf("%s imports another experiment, %s", file, imported)
		}
		if strings.HasPrefix(file, "classroom/room/") && strings.HasPrefix(imported, "workbench") {
			t.Errorf("%s imports %s, but the room is shared with the phones", file, imported)
		}
	})
}
