package cli

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"clc/profiles/examples"
	"clc/ui/internal/flags"
)

const aboutFiles = `FILE is a path, - for standard input, or the name of an example. Its format is
found from its content. Several files are added together, matching options by
name.`

const stdinArgument = "-"

// mostPiped bounds a pipe that is kept in memory, to be read twice.
const mostPiped = 512 << 20

var errNoSuchFile = errors.New("no such file or example")

// source is what a FILE argument stands for: a file, an example or standard input.
type source struct {
	// name is what messages call it, and the path of a file.
	name    string
	file    fs.FileInfo
	example *examples.Example
}

// findSource prefers a file to an example of the same name, and an example to a folder.
func findSource(argument string) (source, error) {
	if argument == stdinArgument {
		return source{name: "stdin"}, nil
	}
	info, err := os.Stat(argument)
	if err == nil && !info.IsDir() {
		return source{name: argument, file: info}, nil
	}
	if example, ok := examples.Find(argument); ok {
		return source{name: argument, example: &example}, nil
	}
	switch {
	case err == nil:
		return source{}, fmt.Errorf("%s: is a folder; name the ballot files in it", argument)
	case errors.Is(err, fs.ErrNotExist):
		return source{}, fmt.Errorf("%s: %w; 'clc examples' lists the examples", argument, errNoSuchFile)
	}
	return source{}, fileError(argument, err)
}

// findSources checks every argument before any is read.
func findSources(arguments []string) ([]source, error) {
	sources, stdinTaken := make([]source, len(arguments)), false
	for k, argument := range arguments {
		if argument == stdinArgument && stdinTaken {
			return nil, flags.Usagef("standard input (-) can be read only once")
		}
		stdinTaken = stdinTaken || argument == stdinArgument
		var err error
		if sources[k], err = findSource(argument); err != nil {
			return nil, err
		}
	}
	return sources, nil
}

// fileError drops the name of the system call.
func fileError(name string, err error) error {
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err
	}
	return fmt.Errorf("%s: %w", name, err)
}

func (s source) isStdin() bool { return s.file == nil && s.example == nil }

// canBeReopened is false of standard input and of any other pipe.
func (s source) canBeReopened() bool {
	return s.example != nil || s.file != nil && s.file.Mode().IsRegular()
}

// size returns the length in bytes, or 0 where it is unknown.
func (s source) size() int64 {
	if s.file == nil || !s.file.Mode().IsRegular() {
		return 0
	}
	return s.file.Size()
}

// read opens the source for the length of use.
func (s source) read(stdin io.Reader, use func(io.Reader) error) error {
	switch {
	case s.example != nil:
		return use(strings.NewReader(s.example.Text))
	case s.isStdin():
		return use(stdin)
	}
	file, err := os.Open(s.name)
	if err != nil {
		return fileError(s.name, err)
	}
	defer func() { _ = file.Close() }()
	return use(file)
}

func exampleCompletions(prefix string) []cobra.Completion {
	var matches []cobra.Completion
	for _, example := range examples.All() {
		if strings.HasPrefix(example.Name, prefix) {
			matches = append(matches, cobra.CompletionWithDesc(example.Name, example.Title))
		}
	}
	return matches
}

// completeFiles is the ValidArgsFunction of a command that takes FILE. A shell
// offers files only when it is given nothing else, so beside any examples go
// the files that start the same way.
func completeFiles(_ *cobra.Command, _ []string, prefix string) ([]cobra.Completion, cobra.ShellCompDirective) {
	matches := exampleCompletions(prefix)
	if len(matches) > 0 {
		entries, _ := os.ReadDir(".")
		for _, entry := range entries {
			name := entry.Name()
			if strings.HasPrefix(name, prefix) && !strings.HasPrefix(name, ".") {
				matches = append(matches, name)
			}
		}
	}
	return matches, cobra.ShellCompDirectiveDefault
}

// open is [source.read], which keeps what comes through a pipe in case it is needed again.
func (in *input) open(s source, use func(io.Reader) error) error {
	if s.canBeReopened() {
		return s.read(in.console.stdin, use)
	}
	if content, isHeld := in.held[s.name]; isHeld {
		return use(bytes.NewReader(content))
	}
	most := int64(mostRecountedBytes)
	if in.readsTwice {
		most = mostPiped
	}
	return s.read(in.console.stdin, func(r io.Reader) error {
		start, err := io.ReadAll(io.LimitReader(r, most+1))
		switch {
		case err != nil:
			return err
		case int64(len(start)) <= most:
			in.held[s.name] = start
			return use(bytes.NewReader(start))
		case in.readsTwice:
			return fmt.Errorf("%s: this command reads a pipe of at most %d MiB; save it as a file first", s.name, mostPiped>>20)
		}
		return use(io.MultiReader(bytes.NewReader(start), r))
	})
}
