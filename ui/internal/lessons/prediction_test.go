package lessons

import (
	"strings"
	"testing"
)

const predictionStart = "lesson: t\nstep: s\nelection: cycle\npredict: What?\n"

func TestGradingAPrediction(t *testing.T) {
	for _, c := range []struct {
		lines, given, answer string
		right                bool
	}{
		{"choice: Yes\nchoice: No\nanswer: yes", "Yes", "Yes", true},
		{"choice: 1\nchoice: 2\nanswer: 2", "1", "1", false},
		{"answer: {indirect(a, c) = 8}", "8.0", "8", true},
		{"answer: 8", "8.01", "8.01", false},
		{"answer: 1.9167", "23/12", "23/12", true},
		{"answer: 1.9167", "1,92", "1.92", false},
		{"answer: 1.9167\nwithin: 0.1", "2", "2", true},
		{"answer: 30%", "30", "30%", true},
		{"answer: 30%\nwithin: 5", "36 %", "36%", false},
		{"answer: {order = a > b > c}", "A > b", "a > b > c", true},
		{"answer: c = b > a", "b = c > a", "b = c > a", true},
		{"answer: a > b > c", "a = b > c", "a = b > c", false},
	} {
		lesson, err := Parse("t", predictionStart+c.lines, known)
		if err != nil {
			t.Fatal(err)
		}
		step := lesson.Steps[0]
		if answer, right, err := step.Question.Grade(c.given); answer != c.answer || right != c.right || err != nil {
			t.Errorf("%q to %q gave %q, %v, %v", c.given, c.lines, answer, right, err)
		}
	}
}

func TestFaultsInAPredictionNameTheirLine(t *testing.T) {
	for lines, want := range map[string]string{
		"":                                    `t:4: a "predict:" needs a question, and an "answer:"`,
		"predict: Again?":                     `t:5: "predict" is given twice`,
		"choice: x\nanswer: x":                "t:4: a prediction needs at least two choices",
		"choice: x\nchoice: X":                `t:6: the choice "X" is given twice`,
		"choice: {winner = a}":                "t:5: a choice is plain text",
		"choice: x\nchoice: y\nanswer: z":     `t:4: the answer "z" is not one of the choices`,
		"answer: perhaps":                     `must be a number or an order such as "a > b = c": unknown option "perhaps"`,
		"answer: a":                           "put every option in the order",
		"answer: a > b\nwithin: 1":            "only for an answer that is a number",
		"answer: 1\nwithin: -1":               `t:6: "-1" is not a number of 0 or more`,
		"answer: 1\nsee: result":              `"see: result" needs a "task:"`,
		"answer: 1\nsolve: +":                 `a "solve:" needs a "task:"`,
		"answer: 1\nstep: u\nsay: x\nsee: ok": `t:8: "see:" follows a "predict:"`,
	} {
		if _, err := Parse("t", predictionStart+lines, known); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gave %v, want %s", lines, err, want)
		}
	}
}
