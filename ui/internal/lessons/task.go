package lessons

import (
	"errors"
	"regexp"
	"strings"
)

// task has the student change the workbench until some claims hold.
var task = kind{
	keys:      []string{"task", "check", "otherwise", "solve", "own"},
	newReader: func(step *Step) kindReader { return taskReader{step} },
}

type taskReader struct{ *Step }

var solutionKey = regexp.MustCompile(`"[^"]*"|\S+`)

func (r taskReader) set(f field) error {
	switch f.key {
	case "task":
		return r.Task.set(f)
	case "check":
		claim, err := parseClaim(f.value(), f)
		r.Checks = append(r.Checks, Check{Claim: claim})
		return err
	case "own":
		return r.setOwn(f.value())
	case "solve":
		r.Solution = solutionKey.FindAllString(strings.NewReplacer("“", `"`, "”", `"`).Replace(f.value()), -1)
		return nil
	}
	if len(r.Checks) == 0 {
		return errors.New(`"otherwise:" follows a "check:"`)
	}
	return r.Checks[len(r.Checks)-1].Otherwise.set(f)
}

func (r taskReader) finish() (line int, err error) {
	if (r.Task.Words == "") != (len(r.Checks) == 0) {
		err = errors.New(`a "task:" needs a "check:", and the other way round`)
	}
	return r.Line, err
}
