package cli

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"clc/profiles/formats"
	"clc/ui/internal/draw"
	"clc/ui/internal/experiment"
	"clc/ui/internal/words"
)

var errNoAnswer = errors.New("no answer was chosen, so nothing was counted")

// answering reads the files. At a terminal it puts each question to the user, and reads them again with the answer.
func (in *input) answering(ctx context.Context, files []string, read func() (experiment.Input, error)) (experiment.Input, error) {
	var added []string
	for {
		e, err := read()
		question, isQuestion := errors.AsType[*formats.AmbiguityError](err)
		if !isQuestion || !in.canAsk(files) {
			if added != nil {
				in.console.note("Next time, add: " + strings.Join(added, " "))
			}
			return e, err
		}
		choice, err := in.console.choose(ctx, question)
		if err != nil {
			return experiment.Input{}, err
		}
		in.options, added = choice.Options, append(added, choice.Flag)
	}
}

// canAsk reports whether someone is there to answer, and the files can be read again.
func (in *input) canAsk(files []string) bool {
	sources, err := findSources(files)
	_, showsQuestion := terminalWidth(in.console.stderr)
	_, showsResult := terminalWidth(in.console.stdout)
	return err == nil && !in.strict && in.console.hasKeyboard() && showsQuestion && showsResult &&
		!slices.ContainsFunc(sources, func(s source) bool { return !s.canBeReopened() })
}

// choose asks until it gets the number of an answer. An empty line gives up, as no answer is the usual one.
func (c *console) choose(ctx context.Context, question *formats.AmbiguityError) (formats.Choice, error) {
	look := c.look(c.stderr)
	lines := look.Theme.Bold.Paragraph(words.Clean(question.File+": "+question.Question), look.Width)
	for k, choice := range question.Choices {
		lead := fmt.Sprintf("%3d. ", k+1)
		for _, line := range draw.Wrap(words.Clean(choice.Label), look.Width-len(lead)) {
			lines, lead = append(lines, lead+line), draw.Spaces(len(lead))
		}
	}
	fmt.Fprintln(c.stderr, look.Theme.Finish(strings.Join(lines, "\n")))
	for {
		fmt.Fprint(c.stderr, "Type the number of your answer, or only enter to stop: ")
		line, err := c.readLine(ctx)
		if number, _ := strconv.Atoi(strings.TrimSuffix(line, ".")); err != nil || line == "" {
			return formats.Choice{}, errors.Join(ctx.Err(), errNoAnswer)
		} else if 1 <= number && number <= len(question.Choices) {
			return question.Choices[number-1], nil
		}
	}
}

// readLine waits for a line from the keyboard. The read cannot be cancelled, so it is left behind instead.
func (c *console) readLine(ctx context.Context) (string, error) {
	typed := make(chan string, 1)
	go func() {
		// A terminal gives one line for each read, so the buffer takes nothing from the next question.
		line, _ := bufio.NewReader(c.stdin).ReadString('\n')
		typed <- strings.TrimSpace(line)
	}()
	select {
	case line := <-typed:
		return line, nil
	case <-ctx.Done():
		return "", ctx.Err()
	}
}
