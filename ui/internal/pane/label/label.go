// Package label names options in their colours, as briefly as the room asks for.
package label

import (
	"strings"

	"clc/engine/methods"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/words"
)

// InFull returns names whose tags are the full names, unless one of those is wider than most.
func InFull(names explain.Names, most int) explain.Names {
	full := explain.Names{Tags: make([]string, len(names.Tags)), Full: make([]string, len(names.Tags))}
	for x := range full.Tags {
		full.Tags[x] = names.Name(x)
		if draw.Width(full.Tags[x]) > most {
			return names
		}
	}
	return full
}

// MaxNameWidth keeps one very long name from swamping a sentence or a column.
const MaxNameWidth = 40

// Tied writes options that share a place, briefly.
func Tied(names explain.Names, options []int) string {
	if len(options) > 3 {
		return words.Grouped(len(options)) + " tied"
	}
	return Joined(draw.Theme{}, names, options, "=")
}

// OptionLabels names some options in one column, each in its colour: in full if all fit in that room, and else by their tags.
func OptionLabels(t draw.Theme, names explain.Names, options []int, room int) (labels []string, width int) {
	labels = make([]string, len(options))
	for k, x := range options {
		labels[k] = names.Label(x)
	}
	inFull := draw.Widest(labels) <= room
	for k, x := range options {
		if !inFull {
			labels[k] = names.Tags[x]
		}
		labels[k] = t.Name(x, labels[k])
	}
	return labels, draw.Widest(labels)
}

// NameOf returns an option's name for a sentence, or its tag if the name is too long.
func NameOf(names explain.Names, x int) string {
	if name := names.Brief(x); draw.Width(name) <= MaxNameWidth {
		return name
	}
	return names.Tags[x]
}

// Mention names some options as a sentence does, each in its colour. It counts those past the first few.
func Mention(t draw.Theme, names explain.Names, options ...int) string {
	mentions := make([]string, len(options))
	for k, x := range options {
		mentions[k] = t.Name(x, NameOf(names, x))
	}
	return words.List(mentions, 2)
}

// Joined writes the tags of some options, each in its colour.
func Joined(t draw.Theme, names explain.Names, options []int, between string) string {
	tags := make([]string, len(options))
	for k, x := range options {
		tags[k] = t.Name(x, names.Tags[x])
	}
	return strings.Join(tags, between)
}

// Order writes places as a ballot does. It ends with an ellipsis where no more tags fit in that width.
func Order(t draw.Theme, names explain.Names, places []int, width int) string {
	var text string
	order := (&methods.Outcome{Places: places}).Order()
	for k, x := range order {
		sign := ""
		if k > 0 && places[x] == places[order[k-1]] {
			sign = " = "
		} else if k > 0 {
			sign = " > "
		}
		next, reserved := text+sign+t.Name(x, names.Tags[x]), len(" > .")
		if k == len(order)-1 {
			reserved = 0
		}
		if k > 0 && draw.Width(next)+reserved > width {
			return text + sign + "…"
		}
		text = next
	}
	return draw.Cut(text, width)
}
