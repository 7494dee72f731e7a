package gradebook

import (
	"cmp"
	"slices"

	"clc/ui/internal/classroom/storage"
	"clc/ui/internal/lessons"
)

// Question is a prediction with the class's first answers to it.
type Question struct {
	Lesson *lessons.Lesson
	// Step is an index into the lesson's steps.
	Step int
	Text string
	// Answers has a choice's answers in their own order, and others with the most common first.
	Answers []Answer
	// Students counts those who answered.
	Students int
}

// Answer is what some students said.
type Answer struct {
	Text     string
	Students int
	Right    bool
}

// Questions returns the predictions of those lessons that anyone has answered, in order.
func Questions(course []*lessons.Lesson, students []storage.Student) []Question {
	var answered []Question
	for _, lesson := range course {
		questions := make([]Question, len(lesson.Steps))
		for _, student := range students {
			if _, started := student.Progress.Lesson(lesson.ID); !started {
				continue
			}
			for k, step := range lesson.Progress(student.Progress).Steps {
				if step.Answer != "" {
					questions[k].Text = step.Question
					questions[k].add(Answer{step.Answer, 1, step.Right})
				}
			}
		}
		for k, q := range questions {
			if q.Students > 0 {
				q.Lesson, q.Step = lesson, k
				q.arrange(lesson.Steps[k].Question)
				answered = append(answered, q)
			}
		}
	}
	return answered
}

func (q *Question) add(answer Answer) {
	q.Students += answer.Students
	k := slices.IndexFunc(q.Answers, func(other Answer) bool { return other.Text == answer.Text })
	if k < 0 {
		q.Answers = append(q.Answers, answer)
		return
	}
	q.Answers[k].Students += answer.Students
}

// arrange adds the choices that nobody made, and sorts the answers.
func (q *Question) arrange(p *lessons.Question) {
	for _, choice := range p.Choices {
		q.add(Answer{Text: choice, Right: choice == p.Answer.Words})
	}
	slices.SortFunc(q.Answers, func(a, b Answer) int {
		return cmp.Or(slices.Index(p.Choices, a.Text)-slices.Index(p.Choices, b.Text), b.Students-a.Students, cmp.Compare(a.Text, b.Text))
	})
}
