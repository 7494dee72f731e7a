package sample

import (
	"slices"
	"sync"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/header"
	"clc/profiles/formats/internal/table/plan"
)

// Value is a cell's text, with what it could mean.
type Value struct {
	Text, Key string
	cell.Mark
	Entry cell.Entry
	// isWorded says that the mark could as well be a name, as "Option 2" and "1: Oak" can.
	isWorded bool
	// isTime is true of a mark such as "09:00", which is a name where it stands among words.
	isTime bool
	// isGarbled is true of a result such as "94.2/92.3". It makes an error, where text would make its column vanish.
	isGarbled bool
}

var (
	wordedMark    = scan.Pattern(`^(option|choice) \d+$|^\d+ ?[:.)-] ?\pL`)
	garbledNumber = scan.Pattern(`^[<>~≈]?\d+\.\d+ ?[^\pL\d. ]`)
)

func newValue(text string, words cell.Words) *Value {
	v := &Value{Text: text, Key: cell.Key(text), Mark: words.Mark(text), Entry: words.Entry(text)}
	v.isWorded = v.HasValue() && v.Kind != cell.Grade && len(text) > 2 && wordedMark().MatchString(v.Key)
	v.isTime = v.Kind == cell.Score && words.WithoutTimes().Mark(text).Kind == cell.Other
	v.isGarbled = v.Kind == cell.Other && garbledNumber().MatchString(text)
	return v
}

// IsName reports whether the cell could name an option.
func (v *Value) IsName() bool { return v.Entry == cell.Named && v.Kind != cell.Broken }

// IsFraction is true of a number that cannot be the code of an option.
func (v *Value) IsFraction() bool { return v.HasValue() && !v.IsWhole() && !v.isTime }

// Column is what the body shows of one column.
type Column struct {
	Index int
	header.Column
	// Cells has a value for each row of the body.
	Cells []*Value
	// Filled counts the cells that say something, and Marked those that could be a rank or a score.
	Filled, Marked int
	// Names counts the cells that could name an option, by their keys. Named is their sum.
	Names map[string]int
	Named int
	// Highest is the size of the largest number that is no code for a missing answer.
	Highest float64
	// codes lists the numbers in the column that could mean "not ranked".
	codes []float64
	// worded counts the marks that could be names too.
	worded int
	memos
}

func (c *Column) countCells() {
	c.Names = map[string]int{}
	hasWords := c.Has(func(v *Value) bool { return v.Kind == cell.Other })
	for _, v := range c.Cells {
		if !v.IsEmpty() {
			c.Filled++
			// Among words, a time is a name.
			isWord := v.Kind == cell.Other || v.isTime && hasWords
			c.Marked += Count(!isWord || v.isGarbled)
			c.worded += Count(v.isWorded && v.Kind != cell.Other)
		}
		isMissing := v.HasValue() && (v.Value < 0 || v.Value >= 99) && slices.Contains(MissingCodes, v.Value)
		if !isMissing {
			c.Highest = max(c.Highest, v.Value, -v.Value)
		}
		if (isMissing || v.HasValue() && (v.Value == 0 || v.Value == -1)) && !slices.Contains(c.codes, v.Value) {
			c.codes = append(c.codes, v.Value)
		}
		if v.IsName() {
			c.Names[v.Key]++
			c.Named++
		}
	}
}

// Quoted returns the heading for a message, or the letter where there is none.
func (c *Column) Quoted() string {
	if c.Text == "" {
		return "column " + plan.Letter(c.Index)
	}
	return scan.Quote(c.Text)
}

// Has reports whether a cell passes a test.
func (c *Column) Has(test func(*Value) bool) bool { return slices.ContainsFunc(c.Cells, test) }

// Mostly reports whether more than half of the first filled cells pass a test.
func (c *Column) Mostly(test func(text string) bool) bool {
	const enough = 20
	lead, tested := 0, 0
	for k := 0; k < len(c.Cells) && tested < enough; k++ {
		if v := c.Cells[k]; !v.IsEmpty() {
			lead, tested = lead+2*Count(test(v.Text))-1, tested+1
		}
	}
	return lead > 0
}

// IsEmpty reports whether no cell has any text, not even a filler.
func (c *Column) IsEmpty() bool { return !c.Has(func(v *Value) bool { return v.Text != "" }) }

// IsNumeric reports whether the column holds ranks or scores.
func (c *Column) IsNumeric() bool { return Columns{c}.AreNumeric() }

// IsText reports whether most of the column is words.
func (c *Column) IsText() bool { return c.Named > 0 && 2*(c.Marked-c.worded) < c.Named }

// IsDistinct reports whether every row has a value of its own.
func (c *Column) IsDistinct() bool { return len(c.Names) == len(c.Cells) }

// NumbersRows reports whether the column has whole numbers that go up, at first in steps of one.
func (c *Column) NumbersRows() bool {
	const inSteps = 3
	for row, v := range c.Cells {
		if !v.IsWhole() || row > 0 && (v.Value <= c.Cells[row-1].Value || row < inSteps && v.Value != c.Cells[row-1].Value+1) {
			return false
		}
	}
	return len(c.Cells) > 1
}

// HoldsAddressesOrTimes reports whether the column is one that only a list of voters has.
func (c *Column) HoldsAddressesOrTimes() bool {
	return c.Mostly(cell.IsEmail) || c.Mostly(cell.IsMoment)
}

// ShareIn returns the share of the column's names that some of the others have too.
func (c *Column) ShareIn(others ...*Column) float64 {
	shared := 0
	for key, n := range c.Names {
		if slices.ContainsFunc(others, func(other *Column) bool { return other != c && other.Names[key] > 0 }) {
			shared += n
		}
	}
	return Share(shared, c.Named)
}

// Continues reports whether the heading has the number after that of another.
func (c *Column) Continues(before *Column) bool {
	earlier := cell.NumbersIn(before.Name)
	return slices.ContainsFunc(cell.NumbersIn(c.Name), func(n int) bool { return slices.Contains(earlier, n-1) && !slices.Contains(earlier, n) })
}

// contestNumber is what some election offices put after each heading.
var contestNumber = scan.Pattern(` *\(\d+\)$`)

// HeadingRank returns the rank that the heading names, if it names one.
func (c *Column) HeadingRank() (cell.Rank, bool) {
	if c.headingRank == nil {
		c.headingRank = sync.OnceValues(c.parseRank)
	}
	return c.headingRank()
}

func (c *Column) parseRank() (cell.Rank, bool) {
	if c.Group == "" {
		return cell.ParseRank(contestNumber().ReplaceAllString(c.Text, ""))
	}
	rank, ok := cell.ParseRank(c.Name)
	ok = ok && (c.Holds == header.Unknown || c.Holds == header.Choices) && (rank.Alone || rank.Sure && c.IsText())
	rank.Title, rank.Alone = c.Title, c.Title == ""
	return rank, ok
}

// IsSerial reports whether a column numbers enough rows to show that this is no chance.
func (c *Column) IsSerial() bool { return c.NumbersRows() && len(c.Cells) > 2 }
