package coach

import (
	"cmp"
	"fmt"
	"strings"

	"clc/ui/internal/draw"
	"clc/ui/internal/keys"
	"clc/ui/internal/words"
)

// Banner implements [workbench.Bannered].
func (c *Coach) Banner(width, height int) []string {
	if !c.Active() || height < 3 {
		return nil
	}
	t, step := c.bench.Session.Theme, c.step()
	innerWidth, room := draw.Inside(width, height)
	say, task := c.remarks(innerWidth), c.instruction(innerWidth)
	// The height is at least that of the step as it begins, so that the panes stay put.
	least := len(prose(t, draw.Style{}, step.Say.Words, innerWidth)) + max(len(task), len(prose(t, draw.Style{}, c.task(), innerWidth)))
	task = draw.Abridge(task, innerWidth, room)
	lines := append(draw.Abridge(say, innerWidth, room-len(task)), task...)

	var controls []string
	onward := "next"
	if c.hasHint() {
		controls = append(controls, keys.Hint(t, "H", "hint"))
	}
	if !c.finished() {
		onward = "skip"
	}
	controls = append(controls, keys.Hint(t, "<", "back"), keys.Hint(t, ">", onward), keys.Hint(t, "L", "lessons"))
	title := c.lesson.Title
	// A step's title may give away its answer.
	if step.Title != "" && !c.Asking() {
		title += ": " + step.Title
	}
	box := draw.Box{
		Title: title, Aside: t.Faint.Render(fmt.Sprintf("%d of %d", c.index+1, len(c.lesson.Steps))),
		FootAside: strings.Join(controls, "  "),
	}
	return box.Render(t, lines, width, min(max(len(lines), least), room)+2)
}

// remarks returns what the coach has to say now.
func (c *Coach) remarks(width int) []string {
	t, step := c.bench.Session.Theme, c.step()
	switch {
	case c.solved, c.finished() && c.answer != "" && step.Done.Words != "":
		return prose(t, draw.Style{}, step.Done.Words, width)
	case c.hints == 2:
		return labelled(t, "Solution:", "From the start of the step, press `"+words.Clean(strings.Join(step.Solution, "` `"))+"`", width)
	case c.hints == 1:
		return labelled(t, "Hint:", cmp.Or(step.Hint.Words, "there is none for this step."), width)
	case c.judged.Counted != nil && step.Checks[c.failing].Otherwise.Words != "":
		return labelled(t, "Not yet.", step.Checks[c.failing].Otherwise.Words, width)
	}
	return prose(t, draw.Style{}, step.Say.Words, width)
}

// instruction returns the banner's last lines: the question, the task, or how they went.
func (c *Coach) instruction(width int) []string {
	t, step := c.bench.Session.Theme, c.step()
	const onward = " Press `>` to go on."
	switch {
	case c.Asking():
		return prose(t, t.Bold, "▸ "+step.Question.Text.Words, width)
	case !c.finished():
		return prose(t, t.Bold, c.task(), width)
	case c.answer == "" && !c.solved:
		return nil
	case c.answer == "":
		return prose(t, t.Good, "✓ Solved."+onward, width)
	}
	verdict := c.recalled() + ", and the answer is “" + step.Question.Answer.Words + "”."
	switch {
	case c.right && c.answer == step.Question.Answer.Words:
		verdict = "You " + step.Question.Verb + " it: “" + c.answer + "”."
	case c.right:
		verdict += " That is close enough."
	}
	switch {
	case c.solved:
		verdict = "✓ Solved. " + verdict
	case c.right:
		verdict = "✓ " + verdict
	default:
		verdict = "✗ " + verdict
	}
	return prose(t, t.Bold, verdict+onward, width)
}

// task returns the step's task, if it has one, with the answer that it will test.
func (c *Coach) task() string {
	switch task := c.step().Task.Words; {
	case task == "":
		return ""
	case c.answer != "":
		return "▸ " + c.recalled() + ". " + task
	default:
		return "▸ " + task
	}
}

func (c *Coach) recalled() string { return "You " + c.step().Question.Verb + " “" + c.answer + "”" }

// labelled is prose that begins with a label, which stands out.
func labelled(t draw.Theme, label, text string, width int) []string {
	lines := prose(t, draw.Style{}, label+" "+text, width)
	if rest, found := strings.CutPrefix(lines[0], label); found {
		lines[0] = t.Warn.Render(label) + rest
	}
	return lines
}

// prose wraps a lesson's text, and picks out the keys that it has in backquotes.
func prose(t draw.Theme, style draw.Style, text string, width int) []string {
	if text == "" {
		return nil
	}
	// A zero-width space holds a backquote's place without counting towards the line.
	const mark = "\u200b"
	lines := draw.Wrap(strings.ReplaceAll(text, "`", mark), width)
	for k, line := range lines {
		lines[k] = ""
		for part, piece := range strings.Split(line, mark) {
			lines[k] += [...]draw.Style{style, t.Title}[part%2].Render(piece)
		}
	}
	return lines
}
