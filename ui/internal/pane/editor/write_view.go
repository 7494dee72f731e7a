package editor

import (
	"errors"
	"slices"
	"strings"

	"clc/profiles"
	"clc/profiles/formats"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/keys"
	"clc/ui/internal/words"
)

// mostOfferLines bounds the lines that list the options.
const mostOfferLines = 3

func (w *writer) Title() string {
	if w.series == nil {
		return w.heading
	}
	title := "Add a ballot: no. " + words.Grouped(len(w.session.Profile().Ballots)+1)
	if waiting := len(w.series.waiting); waiting > 0 {
		title += ", before " + words.Count(waiting, "more pasted line")
	}
	return title
}

// View keeps one height while a ballot is typed, so that the panes stay still.
func (w *writer) View(width, height int) []string {
	t, all := w.session.Theme, make([]int, min(len(w.election.Options), mostOfferLines*width))
	for x := range all {
		all[x] = x
	}
	room := min(max(len(w.offer(all, false, width, mostOfferLines)), 1), max(height-2, 1))
	if w.err == nil || w.unfinished() {
		line, _ := w.field.Render(width, -1)
		offer := w.offer(w.completion.options, w.completion.name != "" || w.completion.isChosen, width, room)
		return append(append([]string{line}, draw.Fit(offer, room)...), w.advice())
	}
	mark, cause := locate(w.err)
	line, column := w.field.Render(width, mark)
	message := words.Sentence(errors.New(cause))
	lines := []string{line, draw.Spaces(column) + t.Bad.Render("▲ "+message)}
	if column < 0 || column+2+draw.Width(message) > width {
		pointer := draw.Spaces(column) + t.Bad.Render(draw.Repeat("▲", min(column+1, 1)))
		lines = append([]string{line, pointer}, t.Bad.Paragraph(message, width)...)
	}
	advice := w.syntax()
	if w.doubtful != "" && len(w.finder.Find(w.doubtful, nil)) == 0 {
		advice = "Correct it, or press " + keys.Hint(t, "ctrl+n", "if "+words.Clean(w.doubtful)+" is a new option.")
	}
	return append(draw.Fit(lines, max(len(lines), room+1)), advice)
}

// locate returns the index of the character at which an error lies, or -1, and its cause.
func locate(err error) (index int, cause string) {
	if located, ok := errors.AsType[*formats.Error](err); ok {
		return located.Column - 1, located.Cause
	}
	return -1, err.Error()
}

// advice is the last line: what the user may not expect, or else the notation.
func (w *writer) advice() string {
	t := w.session.Theme
	if w.losesWeight() {
		weight := w.original.Weight.String()
		return t.Warn.Render("This counts as 1 voter, not " + weight + ". To keep the weight, begin with " + weight + ":")
	}
	if len(w.typed.Added) > 0 {
		return t.Warn.Render(newOptions(w.typed.Added))
	}
	if x, ok := w.meant(); ok && w.takesAnyName() && w.doubtful == w.completion.name {
		return t.Warn.Render(words.Clean(w.doubtful) + " is read as " + w.names.Tags[x] + ". If it is a new option, press ctrl+n.")
	}
	return w.syntax()
}

// newOptions names the options that ballots add, if there are any.
func newOptions(added []profiles.Option) string {
	if len(added) == 0 {
		return ""
	}
	var names []string
	for _, option := range added {
		names = append(names, words.Clean(option.ID))
	}
	return "New to the election: " + words.List(names, 6)
}

// losesWeight reports whether a ballot is being retyped without its weight.
func (w *writer) losesWeight() bool {
	opening, _, _ := strings.Cut(w.field.Value(), "{")
	opening, _, _ = strings.Cut(opening, "#")
	return w.original != nil && w.typed.Ballot != nil && !w.typed.Ballot.Weight.Equal(w.original.Weight) && !strings.Contains(opening, ":")
}

func (w *writer) syntax() string {
	if w.scale != nil {
		best, worst := explain.Grade(w.scale.At(w.scale.Highest)), explain.Grade(w.scale.At(w.scale.Lowest))
		return w.session.Theme.Faint.Render("3: {x: " + best + ", y: " + worst + "} ? z   weight, grades, no opinion   # comment")
	}
	return w.session.Theme.Faint.Render("3: x > y = z  weight, order, tie   / cutoff   ? no opinion   # comment")
}

// offer lists options with their numbers, in at most that many lines. Once a name is
// begun, the first is the one that tab takes, and is named in full.
func (w *writer) offer(options []int, isBegun bool, width, height int) (lines []string) {
	t, names := w.session.Theme, w.names
	for k, x := range options {
		entry := t.Faint.Render(names.Tags[x] + " (withdrawn)")
		if standing := slices.Index(w.session.Profile().Options, w.election.Options[x]); standing >= 0 {
			entry = t.Name(standing, names.Tags[x])
		}
		if k == 0 && isBegun {
			entry = t.Bold.Render(strings.Replace(names.Label(x), "  ", " ", 1))
		}
		if w.finder.Numbered {
			entry = t.Faint.Render(w.finder.Number(x)) + " " + entry
		}
		if k == 0 && isBegun {
			entry = t.Title.Render("tab ") + entry
		}
		switch last := len(lines) - 1; {
		case k > 0 && draw.Width(lines[last])+2+draw.Width(entry) <= width:
			lines[last] += "  " + entry
		case len(lines) == height:
			lines[last] = draw.Cut(lines[last]+" …", width)
			return lines
		default:
			lines = append(lines, entry)
		}
	}
	return lines
}
