package explain

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"clc/engine"
	"clc/profiles"
	"clc/ui/internal/words"
)

// mostDecided is the most options that a decision names. A short list is named whole.
const mostDecided = 30

func all(options []int) string { return words.List(mentions(options, name), mostDecided) }

func isOrAre(options []int) string {
	if len(options) == 1 {
		return "is"
	}
	return "are"
}

// Money writes an amount with its thousands grouped.
func Money(a profiles.Amount) string {
	whole, decimals, hasPoint := strings.Cut(a.String(), ".")
	if hasPoint {
		decimals = "." + decimals
	}
	return words.GroupedDigits(whole) + decimals
}

// Decision returns what was decided, and then what a reader should know of it. With nothing asked, that is who won.
func (c *Counted) Decision(d Decided) (verdict Text, details []Text) {
	var texts []Text
	if c.Profile.Decision.Shortlist > 0 {
		texts = c.shortlist(d)
	}
	if d.Amounts != nil {
		texts = append(texts, c.division(d)...)
	}
	if d.Threshold >= 0 {
		texts = append(texts, c.threshold(d)...)
	}
	if texts == nil {
		return c.Verdict(), nil
	}
	return texts[0], texts[1:]
}

func (c *Counted) shortlist(d Decided) []Text {
	size := c.Profile.Decision.Shortlist
	const meaning = Text("These are simply the best-placed options. The list is not proportional: a majority can fill all of it.")
	switch open := size - len(d.In); {
	case len(d.In)+len(d.Tied) == 0:
		return []Text{"The short list is empty."}
	case len(d.Tied) > 0:
		verdict := textf("The short list of %d is not settled: %s tie for %s.", size, all(d.Tied), words.Count(open, "place"))
		if len(d.In) > 0 {
			verdict = textf("%s %s on the short list of %d, and %s tie for %s.", all(d.In), isOrAre(d.In), size, all(d.Tied), words.Count(open, "more place"))
		}
		return []Text{verdict, "The count cannot settle that tie.", meaning}
	case open > 0:
		return []Text{textf("The short list is %s.", all(d.In)), textf("That leaves %s of the %d unfilled.", words.Count(open, "place"), size)}
	case len(d.Out) == 0:
		return []Text{textf("The short list is %s.", all(d.In))}
	}
	last, next := d.In[len(d.In)-1], d.Out[0]
	line := textf("The line falls between %s and %s, whose ranks are %s and %s. The count puts them %s apart. %s",
		name(last), name(next), words.Rank(c.Result.RankRate(last)), words.Rank(c.Result.RankRate(next)),
		words.Amount(c.at(engine.IntermediateMargins, last, next), "vote"), c.Duel(last, next))
	return []Text{textf("The short list is %s.", all(d.In)), line, meaning}
}

func (c *Counted) threshold(d Decided) []Text {
	bar := name(d.Threshold)
	texts := []Text{textf("No option comes ahead of %s.", bar)}
	if len(d.Above) > 0 {
		texts[0] = textf("%s %s ahead of %s.", all(d.Above), isOrAre(d.Above), bar)
	}
	if len(d.Level) > 0 {
		texts = append(texts, textf("%s %s level with %s, and so not ahead of it.", all(d.Level), isOrAre(d.Level), bar))
	}
	if len(d.Below) > 0 && len(d.Above)+len(d.Level) > 0 {
		texts = append(texts, textf("%s %s behind %s.", all(d.Below), isOrAre(d.Below), bar))
	}
	against := slices.DeleteFunc(slices.Concat(d.Above, d.Below), func(x int) bool {
		upper, lower := c.Upper(x, d.Threshold)
		return !c.beats(lower, upper)
	})
	if len(against) > 0 {
		texts = append(texts, textf("For %s, the duel with %s went the other way. The order also counts paths through other options.", list(against), bar))
	}
	return texts
}

func (c *Counted) division(d Decided) []Text {
	whole := Money(c.Profile.Decision.Divide)
	paid := slices.DeleteFunc(slices.Clone(c.Result.Order()), func(x int) bool { return d.Amounts[x].Units == 0 })
	parts := mentions(paid, func(x int) string { return Money(d.Amounts[x]) + " to " + name(x) })
	if rest := len(paid) - mostListed; rest > 1 {
		parts = append(parts[:mostListed], "the rest to "+words.Count(rest, "other option"))
	}
	texts := []Text{textf("Of %s, the shares give %s.", whole, words.List(parts, len(parts)))}
	if len(paid) == 0 {
		texts[0] = textf("Nothing of the %s can be given out.", whole)
	}
	if d.LeftOver.Units > 0 && slices.ContainsFunc(c.Result.Order(), func(x int) bool { return c.hasClaim(d, x) }) {
		texts = append(texts, textf("That leaves %s, which cannot be split evenly among options that tie.", Money(d.LeftOver)))
	}
	if d.Threshold >= 0 && len(paid) > 1 {
		texts = append(texts, textf("It is divided in proportion to the shares of the options ahead of %s.", name(d.Threshold)))
	}
	if size := c.Profile.Decision.Shortlist; size > 0 && len(paid) > len(d.In)+len(d.Tied) {
		texts = append(texts, "Options that are not on the short list are paid too.")
	}
	if k := slices.IndexFunc(paid, func(x int) bool { return meansNone().MatchString(c.Names.Name(x)) }); k >= 0 {
		texts = append(texts, textf("%s is paid like any other option, because it was not made the threshold.", name(paid[k])))
	}
	if warning := c.TakesAll(d); warning != "" {
		texts = append(texts, warning)
	}
	return texts
}

var meansNone = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)^(none|none of (the above|these|them)|nota|ron|re-?open nominations|further discussion|no award)$`)
})

func (c *Counted) hasClaim(d Decided, x int) bool {
	return c.Result.FractionRate(x) > 0 && (d.Threshold < 0 || slices.Contains(d.Above, x))
}

// TakesAll warns that one option of several gets the whole amount, and says why. Otherwise it is empty.
func (c *Counted) TakesAll(d Decided) Text {
	order := c.Result.Order()
	if d.Amounts == nil || len(order) < 2 || d.Amounts[order[0]] != c.Profile.Decision.Divide {
		return ""
	}
	reason := "the other shares are too small for a single unit"
	if d.Threshold >= 0 && len(d.Above) == 1 {
		reason = "no other option is ahead of " + name(d.Threshold)
	} else if c.Result.FractionRate(order[1]) == 0 {
		reason = "the count leaves no other option any score against it, and so any share"
	}
	return textf("%s takes it all, because %s.", name(order[0]), reason)
}

// Withdrawals says which options were withdrawn, as plain text. It is empty if none was.
func Withdrawals(p *profiles.Profile) string {
	var names []string
	for _, option := range p.Withdrawn {
		name := words.Clean(option.Name())
		if runsIntoASentence(name) {
			name = `"` + name + `"`
		}
		names = append(names, name)
	}
	switch len(names) {
	case 0:
		return ""
	case 1:
		return names[0] + " was withdrawn, and the ballots were counted as if it had never stood."
	}
	return words.List(names, mostDecided) + " were withdrawn, and the ballots were counted as if they had never stood."
}
