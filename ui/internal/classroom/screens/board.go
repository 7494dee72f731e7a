package screens

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"clc/ui/internal/classroom/room"
	"clc/ui/internal/draw"
	"clc/ui/internal/keys"
	"clc/ui/internal/lessons/progress"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/words"
)

// board is the live list of the students.
type board struct {
	teacher *Teacher
	// students are those of the last frame. selected is an ID, so that the
	// selection stays with its student when others join.
	students []room.Status
	selected string
	top      int
}

func (t *Teacher) showBoard() {
	b := &board{teacher: t}
	b.refresh()
	t.setView(b)
}

func (b *board) refresh() {
	b.students = b.teacher.member.Room().Students()
	b.move(0)
}

func (b *board) index() int {
	return max(slices.IndexFunc(b.students, func(s room.Status) bool { return s.ID == b.selected }), 0)
}

func (b *board) move(rows int) {
	if len(b.students) > 0 {
		b.selected = b.students[keys.Within(b.index()+rows, len(b.students))].ID
	}
}

func (b *board) Title() string { return "Board" }

func (b *board) Actions() []keys.Action {
	t := b.teacher
	actions := keys.Rows("", b.move)
	if len(b.students) > 0 {
		student, removal := b.students[b.index()], "remove"
		if student.Removed {
			removal = "let back in"
		}
		actions = append(actions, keys.On("enter", "screen", "", func() { b.watch(student) }))
		if slices.ContainsFunc(b.students, room.Status.Stuck) {
			actions = append(actions, keys.On("n", "next stuck", "", b.nextStuck))
		}
		actions = append(actions, keys.On("x", removal, "", func() { b.askToRemove(student) }))
	}
	return append(actions, keys.On("l", "lesson", "", t.offerLessons), keys.On("a", "answers", "", t.showAnswers),
		keys.On("e", "export", "", t.offerExport), t.menuKey(""), keys.On("esc q", "back", "", func() { t.setView(nil) }))
}

func (b *board) nextStuck() {
	after := b.index() + 1
	rotated := slices.Concat(b.students[after:], b.students[:after])
	b.selected = rotated[slices.IndexFunc(rotated, room.Status.Stuck)].ID
}

func (b *board) askToRemove(student room.Status) {
	t, s := b.teacher, b.teacher.bench.Session
	set := func(removed bool, done string) {
		if t.report(t.member.Room().SetRemoved(student.ID, removed)) {
			s.Say(student.Name + done)
		}
	}
	if student.Removed {
		set(false, " may join again.")
		return
	}
	dialog.Offer(s, dialog.Menu{Heading: "Remove " + student.Name + " from the class?", Items: []dialog.Item{
		{Key: "n", Label: "No", Choose: func() {}},
		{Key: "y", Label: "Yes, remove", Note: "until you let them back in", Choose: func() { set(true, " is removed.") }},
	}})
}

func (b *board) View(width, height int) []string {
	b.refresh()
	t := b.teacher.bench.Session.Theme
	box := draw.Box{Title: "Board", Aside: b.summary(t), Focused: true}
	innerWidth, innerHeight := draw.Inside(width, height)
	if len(b.students) == 0 {
		return box.Render(t, []string{"Nobody has joined yet."}, width, height)
	}
	details := b.details(t, b.students[b.index()])
	shown := min(len(b.students), max(innerHeight-1-len(details), 1))
	b.top = draw.Scroll(b.top, b.index(), shown, len(b.students))
	columns := newBoardColumns(b.students, innerWidth)
	lines := []string{t.Faint.Render("  " + columns.line(boardRow{"student", "now", "lesson", "step", "steps", "done", "hints"}))}
	for _, student := range b.students[b.top : b.top+shown] {
		lines = append(lines, t.Pointer(student.ID == b.selected)+columns.line(newBoardRow(t, student, student.ID == b.selected)))
	}
	box.Foot = t.Faint.Render("✓ done  ✗ done, prediction wrong  ▸ at this step")
	box.FootAside = t.Faint.Render(draw.Position(b.top, shown, len(b.students)))
	return box.Render(t, above(lines, details, innerHeight), width, height)
}

func (b *board) summary(t draw.Theme) string {
	here, stuck := 0, 0
	for _, student := range b.students {
		if student.Here {
			here++
		}
		if student.Stuck() {
			stuck++
		}
	}
	text := fmt.Sprintf("%d of %d here", here, len(b.students))
	if stuck > 0 {
		text += " · " + t.Warn.Render(fmt.Sprint(stuck, " stuck"))
	}
	return text
}

// details are about the selected student.
func (b *board) details(t draw.Theme, student room.Status) []string {
	facts := []string{t.Bold.Render(student.Name)}
	switch {
	case student.Here:
		facts = append(facts, "from "+student.Address)
	case !student.Seen().IsZero():
		facts = append(facts, "last here "+student.Seen().Local().Format("Mon 2 Jan 15:04"))
	}
	if totals := student.Progress.Totals(); totals.Answered > 0 {
		facts = append(facts, fmt.Sprintf("%d of %s right", totals.Right, words.Count(totals.Answered, "prediction")))
	}
	var lessons []string
	for _, id := range student.Progress.IDs() {
		lesson, _ := student.Progress.Lesson(id)
		lessons = append(lessons, fmt.Sprintf("%s %d/%d", words.Clean(strings.TrimPrefix(id, "file: ")), lesson.Totals().Done, len(lesson.Steps)))
	}
	return []string{"", strings.Join(facts, " · "), t.Faint.Render(strings.Join(lessons, " · "))}
}

// boardRow is the cells of a row. done and hints are totals over all lessons.
type boardRow struct{ name, state, lesson, step, marks, done, hints string }

func newBoardRow(t draw.Theme, student room.Status, selected bool) boardRow {
	row := boardRow{name: student.Name, state: state(t, student)}
	if selected {
		row.name = t.Cursor.Render(row.name)
	}
	if lesson, started := student.Progress.LatestLesson(); started {
		totals := student.Progress.Totals()
		row.lesson, row.step, row.marks = words.Clean(lesson.Title), fmt.Sprintf("%d/%d", lesson.At+1, len(lesson.Steps)), stepMarks(t, lesson)
		row.done, row.hints = strconv.Itoa(totals.Done), strconv.Itoa(totals.Hints)
	}
	return row
}

func state(t draw.Theme, student room.Status) string {
	switch {
	case student.Removed:
		return t.Bad.Render("removed")
	case student.Seen().IsZero():
		return t.Faint.Render("not joined")
	case !student.Here && student.OnPhone.After(student.LastSeen):
		return "by phone"
	case !student.Here:
		return t.Faint.Render("away")
	case student.Following:
		return "following"
	case student.Stuck() && student.OnStep < time.Minute:
		return t.Warn.Render("stuck")
	case student.Stuck():
		return t.Warn.Render(fmt.Sprintf("stuck %dm", min(int(student.OnStep.Minutes()), 999)))
	case student.InLesson:
		return "in lesson"
	}
	return "exploring"
}

func stepMarks(t draw.Theme, lesson progress.Lesson) string {
	var marks strings.Builder
	for k, step := range lesson.Steps {
		switch {
		case step.Done && step.Answer != "" && !step.Right:
			marks.WriteString("✗")
		case step.Done:
			marks.WriteString(t.Good.Render("✓"))
		case k == lesson.At:
			marks.WriteString("▸")
		default:
			marks.WriteString(t.Faint.Render("·"))
		}
	}
	return marks.String()
}

// boardColumns are the widths of the columns that vary.
type boardColumns struct{ name, lesson, marks int }

const stateWidth, stepWidth, totalWidth = 10, 5, 5

func newBoardColumns(students []room.Status, width int) boardColumns {
	c := boardColumns{len("student"), len("lesson"), len("steps")}
	for _, student := range students {
		lesson, _ := student.Progress.LatestLesson()
		c = boardColumns{max(c.name, draw.Width(student.Name)), max(c.lesson, draw.Width(lesson.Title)), max(c.marks, len(lesson.Steps))}
	}
	room := width - 2 - draw.Width(boardColumns{}.line(boardRow{}))
	c.marks = min(c.marks, room/3)
	c.name = min(c.name, max((room-c.marks)/2, room-c.marks-c.lesson))
	c.lesson = min(c.lesson, room-c.marks-c.name)
	return c
}

func (c boardColumns) line(row boardRow) string {
	return draw.Left(row.name, c.name) + "  " + draw.Left(row.state, stateWidth) + "  " + draw.Left(row.lesson, c.lesson) + " " +
		draw.Right(row.step, stepWidth) + "  " + draw.Left(row.marks, c.marks) + draw.Right(row.done, totalWidth) + " " + draw.Right(row.hints, totalWidth)
}
