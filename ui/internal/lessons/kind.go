package lessons

// kind is a way in which a step can ask something of the student. It has keys of its own, from
// which it fills in the step's Question, or its Task and Checks. The coach, the saved
// progress and the class know only those, so a new kind is one file and a line in kinds.
type kind struct {
	keys []string
	// newReader is called once for each step that has one of the keys.
	newReader func(*Step) kindReader
}

// kindReader reads one kind's keys in one step.
type kindReader interface {
	set(field) error
	// finish runs when the whole step has been read. It returns the line of any fault.
	finish() (line int, err error)
}

var kinds = []kind{
	task,
	prediction,
}
