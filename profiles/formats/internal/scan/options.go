package scan

// Options has the fields of formats.Options, which documents them. The one is
// converted to the other, so the compiler keeps them alike.
type Options struct {
	Format         string
	Question       string
	Sheet          string
	Layout         string
	HigherIsBetter bool
	Progress       func(bytesRead int64)

	Encoding                  string
	LowerIsBetter             bool
	Columns                   string
	Transpose                 bool
	HeaderRow, FirstRow       int
	WeightColumn, VoterColumn string
	Repeats                   string
	Unranked                  []string
	Scale                     string
	Separator                 string

	Delimiter              string
	LastRow                int
	SkipRows, EmptyRows    string
	QuestionColumn         string
	NameColumns            string
	NoOpinion, OptionNames []string
	NameNumbers, Outcome   string
	WorstFirst             bool
}

// TableInfo is the part of formats.Info that only a table has.
type TableInfo struct {
	Layout, Sheet, Question, Weights, Exporter string
	HigherIsBetter, Transposed, Graded         bool
	Ignored                                    []string
	// Preview, if set, asks for a look at the first rows in place of a count.
	Preview *Preview
}

// AmbiguityError says that a file can be read in more than one way. It leaves
// package formats as a formats.AmbiguityError.
type AmbiguityError struct {
	Question string
	Choices  []Choice
}

func (e *AmbiguityError) Error() string { return e.Question }

// Choice is one way to read an ambiguous file.
type Choice struct {
	Label, Flag string
	Options     Options
	Arguments   []string
}

// Assumption has the fields of formats.Assumption.
type Assumption struct {
	About    string
	Readings []Choice
}
