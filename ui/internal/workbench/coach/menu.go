package coach

import (
	"fmt"
	"slices"
	"strconv"

	"clc/ui/internal/keys"
	"clc/ui/internal/lessons"
	"clc/ui/internal/lessons/progress"
	"clc/ui/internal/pane/dialog"
)

// Course returns the lessons on offer, in order.
func (c *Coach) Course() []*lessons.Lesson { return slices.Concat(c.Own, lessons.All()) }

// Find returns the lesson on offer that has that ID, or nil.
func (c *Coach) Find(id string) *lessons.Lesson {
	course := c.Course()
	k := slices.IndexFunc(course, func(lesson *lessons.Lesson) bool { return lesson.ID == id })
	if k < 0 {
		return nil
	}
	return course[k]
}

// MenuKey returns the number that chooses a built-in lesson in a menu, or a space if it has none.
func MenuKey(lesson *lessons.Lesson) string {
	if number := slices.Index(lessons.All(), lesson) + 1; number >= 1 {
		return strconv.Itoa(number)
	}
	return " "
}

// Standing ticks the steps of a lesson that a learner has done. It is empty if there are none.
func Standing(lesson *lessons.Lesson, record *progress.Learner) string {
	done, ticks := lesson.Progress(record), ""
	for _, step := range done.Steps {
		if step.Done {
			ticks += "✓"
		} else {
			ticks += "·"
		}
	}
	switch totals := done.Totals(); totals.Done {
	case 0:
		return ""
	case totals.Steps:
		return ticks + " done"
	default:
		return fmt.Sprintf("%s %d of %d steps", ticks, totals.Done, totals.Steps)
	}
}

// lessonActions puts each lesson in the palette.
func (c *Coach) lessonActions() []keys.Action {
	var actions []keys.Action
	for _, lesson := range c.Course() {
		actions = append(actions, keys.Named("lesson: "+lesson.Title, lesson.About, func() { c.Resume(lesson) }))
	}
	return actions
}

// Offer opens the menu of lessons, on the one to go on with.
func (c *Coach) Offer() {
	course, record := c.Course(), c.Progress()
	menu := dialog.Menu{Heading: "Lessons"}
	if c.Active() {
		menu.Items = append(menu.Items, dialog.Item{
			Key: "x", Label: "Leave the lesson", About: "Your place in it is kept, and your own election is as you left it.", Choose: c.leave,
		})
	}
	menu.Selected = len(menu.Items) + c.suggestion(course)
	for k, lesson := range course {
		section := lesson.Part
		if k > 0 && course[k-1].Part == section {
			section = ""
		}
		menu.Items = append(menu.Items, dialog.Item{
			Section: section, Key: MenuKey(lesson), Label: lesson.Title, Note: Standing(lesson, record), About: lesson.About, Choose: func() { c.Resume(lesson) },
		})
	}
	if c.Load != nil {
		menu.Items = append(menu.Items, dialog.Item{
			Key: "o", Label: "Open a lesson file", About: "Lessons are text files, so you can write your own.", Choose: func() { c.Load(c.Resume) },
		})
	}
	dialog.Offer(c.bench.Session, menu)
}

// suggestion returns the index of the latest lesson or, at its end, of the next one.
func (c *Coach) suggestion(course []*lessons.Lesson) int {
	if c.record == nil {
		return 0
	}
	k := slices.Index(course, c.Find(c.record.Latest))
	if k < 0 {
		return 0
	}
	_, unfinished := course[k].Progress(c.record).Next()
	if !unfinished || c.Active() && c.index == len(c.lesson.Steps)-1 && c.finished() {
		return min(k+1, len(course)-1)
	}
	return k
}
