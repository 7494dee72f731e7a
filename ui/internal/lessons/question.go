package lessons

// Form is how an answer is given.
type Form int

// The forms.
const (
	// Chosen answers are picked from the question's Choices.
	Chosen Form = iota
	Typed
	// Arranged answers are an order of the options, written as a ballot.
	Arranged
)

// Question must be answered before the step shows anything that settles it.
type Question struct {
	Line int
	Text Text
	// Was is an earlier wording, under which progress may have been saved.
	Was  string
	Form Form
	// Heading stands over the answer, and Advice says how to type it.
	Heading, Advice string
	// Verb is what the student did by answering, as in "You predicted".
	Verb    string
	Choices []string
	// Answer and Because are about the solved task if the step has one, and else about the election as loaded.
	Answer  Text
	Because []Claim
	// See is the pane that stays in view beside the ballots: one of [Panes], or empty.
	See string
	// Grade judges a student's answer. It returns it in one spelling, so that equal answers can be counted together.
	Grade func(given string) (answer string, right bool, err error)
}

// Checked reports whether the engine can confirm the answer.
func (q *Question) Checked() bool { return len(q.Answer.Quotes)+len(q.Because) > 0 }
