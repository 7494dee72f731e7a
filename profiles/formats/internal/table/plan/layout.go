package plan

// Layout is the way in which a table holds its votes.
type Layout string

// The layouts.
const (
	Options  Layout = "options"
	Ranks    Layout = "ranks"
	Rankings Layout = "rankings"
	Matrix   Layout = "matrix"
	Long     Layout = "long"
	Pairs    Layout = "pairs"
	Grid     Layout = "grid"
	Ticks    Layout = "ticks"
)

// Layouts lists them all.
var Layouts = []Layout{Options, Ranks, Rankings, Matrix, Long, Pairs, Grid, Ticks}

var descriptions = map[Layout]string{
	Options:  "a column per option",
	Ranks:    "a column per rank",
	Rankings: "a ranking per cell",
	Matrix:   "pairwise scores",
	Long:     "a row per voter and option",
	Pairs:    "a row per duel",
	Grid:     "a column per option and rank",
	Ticks:    "ticks for approval",
}

// Title says in a few words what the layout is.
func (l Layout) Title() string { return descriptions[l] }

// Describe says in a few words how a table in that layout is read.
func (l Layout) Describe(transposed, higherIsBetter, graded bool) string {
	words := l.Title()
	switch {
	case transposed && l == Ranks:
		words = "a column per voter and a row per rank"
	case transposed && l == Ticks:
		words = "a column of ticks per voter"
	case transposed && l == Matrix:
		words += " of each column over each row"
	case transposed:
		words = "a column per voter"
	}
	switch {
	case l != Options && l != Long:
		return words
	case graded:
		return words + " (grades in words)"
	case higherIsBetter:
		return words + " (higher is better)"
	}
	return words + " (1 is best)"
}
