package explain

import (
	"fmt"

	"clc/engine"
	"clc/ui/internal/words"
)

// Caption goes with a table or drawing: Name says what it is, and Key, if any, what its marks mean.
type Caption struct{ Name, Key string }

// The captions of the stages on screen, where a table's name says how it relates to the one beside it.
var (
	ScoresCaption          = Caption{"row over column", "+ wins, − loses, = ties"}
	DirectScoresCaption    = Caption{Name: "direct scores"}
	IndirectScoresCaption  = Caption{"indirect scores", "* by a detour"}
	IndirectMarginsCaption = Caption{Name: "indirect margins"}
	OrderCaption           = Caption{"the order", "fewest losses first"}
	MarginsBeforeCaption   = Caption{"margins before", "* the least"}
	MarginsAfterCaption    = Caption{"margins after", "* cut"}
	TurnoversBeforeCaption = Caption{Name: "turnovers before"}
	TurnoversAfterCaption  = Caption{"turnovers after", "* adjusted"}
	IntervalsCaption       = Caption{Name: "intervals"}
	ProjectedCaption       = Caption{Name: "projected scores"}
	RanksCaption           = Caption{"ranks", "1 is the best"}
	SharesCaption          = Caption{Name: "shares of all voters"}
)

// TableTitle returns the paper's name for a table, as a report has it.
func TableTitle(kind engine.TableKind) string {
	return map[engine.TableKind]string{
		engine.DirectScores: "Scores", engine.Turnovers: "Turnovers",
		engine.IndirectScores: "Indirect scores", engine.DualScores: "Dual indirect scores", engine.IndirectMargins: "Indirect margins",
		engine.IntermediateMargins: "Intermediate margins", engine.IntermediateTurnovers: "Intermediate turnovers",
		engine.ProjectedScores: "Projected scores", engine.ProjectedMargins: "Projected margins", engine.ProjectedTurnovers: "Projected turnovers",
	}[kind]
}

// The titles of a report's other tables of the stages.
const (
	OrderTitle     = "Admissible order"
	IntervalsTitle = "Intervals between neighbours"
	RanksTitle     = "Rank-like rates"
	SharesTitle    = "Fraction-like rates"
)

// What a report says of its tables.
const (
	AboutReportTables = "A pair's turnover is the sum of its two scores. Tables are in votes."
	AboutExactRanks   = "The ranks as fractions in lowest terms."
	Certified         = "The projection of stage 5 was proved optimal in exact arithmetic."
)

// AboutResampling says how to read the intervals of a bootstrap.
const AboutResampling = "An interval holds the middle 95% of the rates when the same number of voters is drawn again from these, with replacement. " +
	"It shows how much the result rests on who happened to vote; the count itself is exact."

// Excerpt says that a table has only the best of the options. It begins with a space, and is empty if the table has all.
func Excerpt(shown, options int) string {
	if shown == options {
		return ""
	}
	return fmt.Sprintf(" Only the best %d of the %s are shown; the JSON and CSV reports of the steps have them all.", shown, words.Count(options, "option"))
}
