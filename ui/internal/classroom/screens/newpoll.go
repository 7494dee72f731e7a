package screens

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"sync"

	"clc/profiles"
	"clc/profiles/formats"
	"clc/ui/internal/classroom/room"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/words"
)

// maxPollOptions is more than anyone will arrange.
const maxPollOptions = 100

func (t *Teacher) askQuestion() {
	s := t.bench.Session
	dialog.Ask(s, dialog.Prompt{Heading: "The poll's question", Hint: "Such as: Where shall we eat?", Accept: func(question string) error {
		t.askOptions(cmp.Or(question, "Class poll"))
		return nil
	}})
}

func (t *Teacher) askOptions(question string) {
	s, present := t.bench.Session, t.bench.Session.Profile().Options
	var names []string
	for _, option := range present[:min(len(present), maxPollOptions)] {
		names = append(names, formats.QuoteName(option.Name()))
	}
	dialog.Ask(s, dialog.Prompt{Heading: "The poll's options", Text: strings.Join(names, ", "), Hint: "With commas between them, or pasted one to a line.", List: true, Accept: func(text string) error {
		blank, err := blankPoll(question, text)
		if err == nil {
			t.askSettings(blank, false)
		}
		return err
	}})
}

func blankPoll(question, options string) (*profiles.Profile, error) {
	read, _, err := formats.Read(context.Background(), "", strings.NewReader("options: "+quoteEach(options)), formats.Options{Format: "clc"})
	if located, ok := errors.AsType[*formats.Error](err); ok {
		return nil, errors.New(located.Cause)
	} else if err != nil {
		return nil, err
	}
	if len(read.Options) < 2 || len(read.Options) > maxPollOptions {
		return nil, fmt.Errorf("a poll takes 2 to %d options, with commas between them", maxPollOptions)
	}
	return &profiles.Profile{Title: question, Options: read.Options}, nil
}

// listedName takes a name and its comma: the name is in quotes, which may hold commas, or else bare.
var listedName = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`\s*(?:((?:["“”„][^"“”„]*["“”„])+)|([^,]*?))\s*(?:,|$)`)
})

// quoteEach protects the signs in a list of names, to which .clc would give a meaning.
func quoteEach(list string) string {
	var names []string
	for _, match := range listedName().FindAllStringSubmatch(list, -1) {
		if quoted, bare := match[1], match[2]; quoted != "" {
			names = append(names, quoted)
		} else if bare != "" {
			names = append(names, formats.QuoteName(bare))
		}
	}
	return strings.Join(names, ", ")
}

func (t *Teacher) askSettings(blank *profiles.Profile, shuffled bool) {
	order := "the same for everyone; press o to shuffle it"
	if shuffled {
		order = "different for each student"
	}
	dialog.Offer(t.bench.Session, dialog.Menu{Heading: "While the poll is open, its result is", Items: []dialog.Item{
		{Key: "h", Label: "Hidden", Note: "your screen shows how to join, and the number of votes", Choose: func() {
			if t.report(t.member.Room().OpenPoll(blank, room.PollSettings{Hidden: true, Shuffled: shuffled})) {
				t.project()
			}
		}},
		{Key: "s", Label: "Shown", Note: "on your screen and to the students, as votes arrive", Choose: func() {
			t.openShownPoll(blank, room.PollSettings{Shuffled: shuffled})
		}},
		{Key: "o", Label: "Options' order", Note: order, Choose: func() { t.askSettings(blank, !shuffled) }},
	}})
}

func (t *Teacher) openShownPoll(blank *profiles.Profile, settings room.PollSettings) {
	if t.projecting() {
		t.report(t.member.Room().OpenPoll(blank, settings))
		return
	}
	t.bench.Guard("open the poll", func() {
		if t.report(t.member.Room().OpenPoll(blank, settings)) {
			t.viewPoll()
			t.bench.Session.Say("The poll is open, and saved as it goes to " + words.Clean(t.news.Poll.Path))
		}
	})
}
