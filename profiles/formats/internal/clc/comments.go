package clc

import (
	"maps"
	"slices"
	"strings"

	"clc/profiles"
	"clc/profiles/formats/internal/scan"
)

// A ballot's comment is kept on its line of the profile's source, so it takes no room in the ballot.

// Comment is formats.Comment.
func Comment(p *profiles.Profile, b *profiles.Ballot) string {
	if b.Line < 1 || b.Line > len(p.Source) || !strings.Contains(p.Source[b.Line-1], "#") {
		return ""
	}
	return commentText(outline(p.Source[b.Line-1 : b.Line])[0].comment)
}

// commentText drops the sign that starts a comment.
func commentText(comment string) string {
	return scan.OneLine(strings.TrimPrefix(scan.Trim(comment), "#"))
}

// WithComments is formats.WithComments.
func WithComments(p *profiles.Profile, comments map[int]string) *profiles.Profile {
	changed := slices.DeleteFunc(slices.Sorted(maps.Keys(comments)), func(k int) bool {
		return scan.OneLine(comments[k]) == Comment(p, p.Ballots[k])
	})
	if len(changed) == 0 {
		return p
	}
	source, ballots, name := slices.Clone(p.Source), slices.Clone(p.Ballots), quotedNames(p.Options)
	if source == nil {
		// A profile without a source is saved with its options declared, and a comment must not change that.
		header, _ := headerLine(p, "options")
		source = []string{header, ""}
	}
	for _, k := range changed {
		b := *ballots[k]
		if b.Line < 1 || b.Line > len(p.Source) {
			source = append(source, formatBallotLine(&b, name))
			b.Line, ballots[k] = len(source), &b
		}
		old := outline(source[b.Line-1 : b.Line])[0]
		line := strings.TrimSuffix(old.text, old.comment)
		if comment := scan.OneLine(comments[k]); comment != "" {
			line += "  # " + comment
		}
		source[b.Line-1] = line
	}
	return p.Edited(func(e *profiles.Profile) { e.Source, e.Ballots = source, ballots })
}
