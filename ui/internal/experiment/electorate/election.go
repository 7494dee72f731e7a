package electorate

import (
	"slices"
	"strings"

	"clc/profiles"
	"clc/ui/internal/draw"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/document"
	"clc/ui/internal/words"
)

// Commented returns p with a title, and with paragraphs that stand as a comment
// at the top of its .clc text. A paragraph that starts with a space is not wrapped.
func Commented(p *profiles.Profile, title string, paragraphs []string) *profiles.Profile {
	const width = 76
	var lines, ids []string
	for _, paragraph := range paragraphs {
		wrapped := []string{paragraph}
		if !strings.HasPrefix(paragraph, " ") {
			wrapped = draw.Wrap(paragraph, width)
		}
		for _, line := range wrapped {
			lines = append(lines, strings.TrimRight("# "+line, " "))
		}
	}
	for _, option := range p.Options {
		ids = append(ids, option.ID)
	}
	return p.Edited(func(e *profiles.Profile) {
		e.Title, e.Source = title, slices.Concat(lines, []string{"", "title: " + title, "options: " + strings.Join(ids, ", "), ""})
	})
}

// Open loads an election once the user's work is safe, and then runs then. In a
// lesson it is an edit of the lesson's election, so that the lesson goes on.
func Open(env pane.Env, doing string, p *profiles.Profile, origin document.Origin, then func()) {
	if err := env.Allows(p); err != nil {
		env.Refuse(words.Sentence(err))
		return
	}
	if env.Doc == env.Own() {
		env.Replace(doing, document.New(p, origin), then)
		return
	}
	env.Keep(doing, p)
	env.ForgetChanges()
	env.Doc.Origin.About = origin.About
	then()
}
