// Package examples holds the built-in elections: those of the paper that defines
// the method (Camps, Mora and Saumell, arXiv 0810.2263), and a few small ones
// that each show one thing.
//
// Start with [All] or [Find], and [Example.Profile].
package examples

import (
	"cmp"
	"context"
	"embed"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"
	"sync"

	"clc/profiles"
	"clc/profiles/formats"
)

//go:embed elections/*.clc
var files embed.FS

// firstNames orders the examples. Any other follows, by name.
var firstNames = []string{
	"velazquez", "blackpool", "debian-2006", "public-choice", "public-choice-ballots",
	"condorcet-loses", "all-tie", "raising-hurts", "unanimity-ties", "uncompared", "cycle", "plumping", "clones",
	"jump", "squeeze", "spoiler", "five-parties", "graded",
}

// Example is a built-in election.
type Example struct {
	// Name is what to call it on the command line.
	Name  string
	Title string
	// About says in a few sentences what it shows.
	About string
	// Text is its .clc file.
	Text string
}

var all = sync.OnceValue(func() (all []Example) {
	paths, _ := fs.Glob(files, "elections/*.clc")
	for _, file := range paths {
		text, _ := files.ReadFile(file)
		all = append(all, describe(strings.TrimSuffix(path.Base(file), ".clc"), string(text)))
	}
	place := func(e Example) uint { return uint(slices.Index(firstNames, e.Name)) }
	slices.SortStableFunc(all, func(a, b Example) int { return cmp.Compare(place(a), place(b)) })
	return all
})

// describe takes About from the comment that opens the file.
func describe(name, text string) Example {
	e := Example{Name: name, Text: text}
	var words []string
	for line := range strings.Lines(text) {
		comment, found := strings.CutPrefix(line, "#")
		if !found {
			break
		}
		words = append(words, strings.Fields(comment)...)
	}
	e.About, e.Title = strings.Join(words, " "), e.Profile().Title
	return e
}

// All returns the examples, the paper's first.
func All() []Example { return slices.Clone(all()) }

// Find returns the example of that name.
func Find(name string) (Example, bool) {
	// Describing an example parses it, so the others are left alone.
	text, err := files.ReadFile("elections/" + name + ".clc")
	if err != nil {
		return Example{}, false
	}
	return describe(name, string(text)), true
}

// Profile returns the election. It panics if Text is not a .clc file, which that
// of a built-in example always is.
func (e Example) Profile() *profiles.Profile {
	p, _, err := formats.Read(context.Background(), e.Name, strings.NewReader(e.Text), formats.Options{Format: "clc"})
	if err != nil {
		panic(fmt.Sprint("examples: ", err))
	}
	return p
}
