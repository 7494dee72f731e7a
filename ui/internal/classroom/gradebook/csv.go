// Package gradebook reports a class's progress in lessons: as CSV, and as a
// count of the answers to each prediction.
package gradebook

import (
	"encoding/csv"
	"io"
	"strconv"
	"strings"

	"clc/profiles/formats"
	"clc/ui/internal/classroom/admission"
	"clc/ui/internal/classroom/storage"
)

// WriteLessons writes a row for each student and each lesson that they started.
// A student who started none has one row, so that nobody is missing.
func WriteLessons(w io.Writer, students []storage.Student) error {
	rows := [][]string{{"student", "lesson", "title", "steps", "steps_done", "at_step", "hints", "predictions", "predictions_right", "last_seen", "removed"}}
	for _, student := range students {
		lastSeen, removed := "", strconv.FormatBool(student.Removed)
		if !student.Seen().IsZero() {
			lastSeen = student.Seen().Local().Format("2006-01-02 15:04")
		}
		ids := student.Progress.IDs()
		if len(ids) == 0 {
			rows = append(rows, []string{student.Name, "", "", "", "0", "", "0", "0", "0", lastSeen, removed})
		}
		for _, id := range ids {
			lesson, _ := student.Progress.Lesson(id)
			t := lesson.Totals()
			row := []string{student.Name, id, lesson.Title}
			for _, n := range []int{t.Steps, t.Done, lesson.At + 1, t.Hints, t.Answered, t.Right} {
				row = append(row, strconv.Itoa(n))
			}
			rows = append(rows, append(row, lastSeen, removed))
		}
	}
	return write(w, rows)
}

// WriteSteps writes a row for each student and each step of the lessons that they started.
func WriteSteps(w io.Writer, students []storage.Student) error {
	rows := [][]string{{"student", "lesson", "step", "title", "done", "hints", "question", "answer", "right", "election"}}
	for _, student := range students {
		for _, id := range student.Progress.IDs() {
			lesson, _ := student.Progress.Lesson(id)
			for k, step := range lesson.Steps {
				right := ""
				if step.Answer != "" {
					right = strconv.FormatBool(step.Right)
				}
				rows = append(rows, []string{
					student.Name, id, strconv.Itoa(k + 1), step.Title, strconv.FormatBool(step.Done), strconv.Itoa(step.Hints), step.Question, step.Answer, right,
					strings.TrimSpace(student.Solutions[storage.StepKey(id, lesson, k)]),
				})
			}
		}
	}
	return write(w, rows)
}

// WriteCodes writes each student's personal code.
func WriteCodes(w io.Writer, roster []admission.Person) error {
	rows := [][]string{{"student", "code"}}
	for _, person := range roster {
		rows = append(rows, []string{person.Name, person.Code})
	}
	return write(w, rows)
}

func write(w io.Writer, rows [][]string) error {
	for _, row := range rows {
		for k, cell := range row {
			row[k] = formats.QuoteCell(cell)
		}
	}
	return csv.NewWriter(w).WriteAll(rows)
}
