package screens

import (
	"fmt"
	"io"
	"slices"
	"strconv"

	"clc/ui/internal/classroom/gradebook"
	"clc/ui/internal/classroom/storage"
	"clc/ui/internal/draw"
	"clc/ui/internal/keys"
	"clc/ui/internal/lessons"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/session"
	"clc/ui/internal/safefile"
	"clc/ui/internal/words"
)

func (t *Teacher) records() []storage.Student {
	var records []storage.Student
	for _, student := range t.member.Room().Students() {
		records = append(records, student.Student)
	}
	return records
}

// answers shows what the class predicted, one question at a time. It has no
// names and marks the right answer only when asked, so it can be projected.
type answers struct {
	teacher *Teacher
	// before is the view to go back to.
	before    session.Dialog
	questions []gradebook.Question
	// lesson and step say which question is shown, so that it stays when others get their first answer.
	lesson *lessons.Lesson
	step   int
	marked bool
}

// showAnswers starts at the step that the teacher is on, or else at the one that most students are on.
func (t *Teacher) showAnswers() {
	a := &answers{teacher: t, before: t.view}
	if earlier, ok := t.view.(*answers); ok {
		a.before = earlier.before
	}
	a.lesson, a.step = t.coach.Place()
	if a.lesson == nil {
		a.lesson, a.step = t.commonestStep()
	}
	t.setView(a)
}

func (t *Teacher) commonestStep() (*lessons.Lesson, int) {
	type place struct {
		lesson string
		step   int
	}
	counts, best := map[place]int{}, place{}
	for _, student := range t.records() {
		if lesson, started := student.Progress.LatestLesson(); started {
			at := place{student.Progress.Latest, lesson.At}
			counts[at]++
			if counts[at] > counts[best] {
				best = at
			}
		}
	}
	return t.coach.Find(best.lesson), best.step
}

// index finds the question at the chosen step, or else the last one before it in its lesson, or else the first of all.
func (a *answers) index() int {
	for k, q := range slices.Backward(a.questions) {
		if q.Lesson == a.lesson && q.Step <= a.step {
			return k
		}
	}
	return 0
}

func (a *answers) move(by int) {
	if len(a.questions) > 0 {
		q := a.questions[keys.Within(a.index()+by, len(a.questions))]
		a.lesson, a.step, a.marked = q.Lesson, q.Step, false
	}
}

func (a *answers) Title() string { return "The class's answers" }

func (a *answers) Actions() []keys.Action {
	marking := "show the right answer"
	if a.marked {
		marking = "hide the right answer"
	}
	return append(keys.Rows("", a.move), keys.Columns("question", a.move), keys.On("space", marking, "", func() { a.marked = !a.marked }),
		a.teacher.menuKey("class"), keys.On("esc q", "back", "", func() { a.teacher.setView(a.before) }))
}

func (a *answers) View(width, height int) []string {
	t := a.teacher.bench.Session.Theme
	a.questions = gradebook.Questions(a.teacher.coach.Course(), a.teacher.records())
	box := draw.Box{Title: a.Title(), Focused: true}
	innerWidth, innerHeight := draw.Inside(width, height)
	if len(a.questions) == 0 {
		return box.Render(t, draw.Wrap("Nobody has made a prediction yet. Each student's first answer will be counted here.", innerWidth), width, height)
	}
	q := a.questions[a.index()]
	box.Aside = t.Faint.Render(fmt.Sprintf("question %d of %d", a.index()+1, len(a.questions)))
	lines := []string{t.Faint.Render(fmt.Sprintf("%s, step %d · %s", q.Lesson.Title, q.Step+1, words.Count(q.Students, "answer")))}
	lines = append(append(lines, t.Bold.Paragraph(q.Text, innerWidth)...), "")
	if a.marked {
		box.Foot = t.Good.Render("✓ The answer: " + q.Lesson.Steps[q.Step].Question.Answer.Words)
	}
	return box.Render(t, draw.Abridge(append(lines, a.bars(t, q, innerWidth)...), innerWidth, innerHeight), width, height)
}

func (a *answers) bars(t draw.Theme, q gradebook.Question, width int) []string {
	const markWidth, countWidth, shareWidth = 2, 5, 6
	textWidth := 0
	for _, answer := range q.Answers {
		textWidth = min(max(textWidth, draw.Width(answer.Text)), width*3/5)
	}
	var lines []string
	for _, answer := range q.Answers {
		mark, style, share := "  ", draw.Style{}, float64(answer.Students)/float64(q.Students)
		if a.marked && answer.Right {
			mark, style = "✓ ", t.Good
		} else if a.marked {
			style = t.Faint
		}
		figures := draw.Right(strconv.Itoa(answer.Students), countWidth) + draw.Right(fmt.Sprintf("%.0f%%", 100*share), shareWidth)
		bar := draw.Bar(share, width-markWidth-textWidth-countWidth-shareWidth-1)
		lines = append(lines, style.Render(mark+draw.Left(words.Clean(answer.Text), textWidth)+figures+" "+bar))
	}
	return lines
}

func (t *Teacher) export(kind string, write func(io.Writer) error) {
	path, err := t.member.Room().NewFile(kind, ".csv")
	if err == nil {
		err = safefile.Write(path, write)
	}
	if t.report(err) {
		t.bench.Session.Say("Exported to " + words.Clean(path))
	}
}

func (t *Teacher) exportGames() {
	students := map[string]storage.Student{}
	for _, student := range t.member.Room().Students() {
		students[student.ID] = student.Student
	}
	t.export("game", func(w io.Writer) error { return gradebook.WriteGames(w, t.member.Room().Games(), students) })
}

func (t *Teacher) offerExport() {
	export := func(kind string, write func(io.Writer, []storage.Student) error) func() {
		return func() { t.export(kind, func(w io.Writer) error { return write(w, t.records()) }) }
	}
	items := []dialog.Item{
		{Key: "l", Label: "By lesson", Note: "a row for each student and lesson", Choose: export("progress", gradebook.WriteLessons)},
		{Key: "s", Label: "By step", Note: "a row for each step, with the student's answer", Choose: export("steps", gradebook.WriteSteps)},
	}
	if t.news.Game != nil {
		items = append(items, dialog.Item{Key: "g", Label: "Game scores", Note: "a row for each student and round", Choose: t.exportGames})
	}
	dialog.Offer(t.bench.Session, dialog.Menu{Heading: "Export progress as CSV", Items: items})
}
