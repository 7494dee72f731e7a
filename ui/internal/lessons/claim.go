package lessons

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"clc/engine/exact"
	"clc/profiles"
)

// Claim compares a quantity with a value or with another quantity: "rank(b) < 2.5".
type Claim struct {
	Line        int
	left, right side
	operator    string
	experiments *Experiments
}

// side is a quantity with its arguments, or a literal if it has no quantity.
type side struct {
	text, arguments string
	quantity        *quantity
}

var (
	comparison = regexp.MustCompile(`^(.+?)\s*(<=|>=|!=|=|<|>)\s*(.+)$`)
	call       = regexp.MustCompile(`^([A-Za-z-]+)\s*(?:\((.*)\))?$`)
)

// parseClaim reads a claim that stands in that field.
func parseClaim(text string, f field) (Claim, error) {
	parts := comparison.FindStringSubmatch(strings.TrimSpace(text))
	if parts == nil {
		return Claim{}, fmt.Errorf(`%.40q is not a comparison such as "rank(b) < 2.5"`, text)
	}
	c := Claim{Line: f.line, experiments: f.experiments, left: parseSide(parts[1]), operator: parts[2], right: parseSide(parts[3])}
	if c.left.quantity == nil {
		return c, fmt.Errorf("unknown quantity %q; there are %s", parts[1], quantityNames())
	}
	if c.right.arguments == "" {
		// A bare word on the right is a name, even that of a quantity.
		c.right.quantity = nil
	}
	if _, err := parseFigure(c.right.text); c.left.quantity.number != nil && c.right.quantity == nil && err != nil {
		return c, fmt.Errorf("%s is compared with %q, which is not a number", c.left.text, c.right.text)
	}
	if c.left.quantity.number == nil && c.operator != "=" && c.operator != "!=" {
		return c, fmt.Errorf("%s is not a number, so it takes only = and !=", c.left.text)
	}
	if c.right.quantity != nil && (c.left.quantity.number == nil) != (c.right.quantity.number == nil) {
		return c, fmt.Errorf("%s and %s cannot be compared", c.left.text, c.right.text)
	}
	return c, nil
}

func parseSide(text string) side {
	if parts := call.FindStringSubmatch(text); parts != nil {
		if q, ok := quantities[strings.ToLower(parts[1])]; ok {
			return side{text, strings.TrimSpace(parts[2]), &q}
		}
	}
	return side{text: text}
}

func (c Claim) String() string { return c.left.text + " " + c.operator + " " + c.right.text }

// Verify returns nil if the claim holds, and otherwise says what is the case.
func (c Claim) Verify(s Situation) error {
	compare := c.compareNames
	if c.left.quantity.number != nil {
		compare = c.compareNumbers
	}
	sign, actual, err := compare(s)
	if err != nil {
		return fmt.Errorf("%s: %w", c, err)
	}
	if slices.Contains([][]string{{"<", "<=", "!="}, {"=", "<=", ">="}, {">", ">=", "!="}}[sign+1], c.operator) {
		return nil
	}
	return fmt.Errorf("%s does not hold: %s is %s", c, c.left.text, actual)
}

func (c Claim) compareNumbers(s Situation) (sign int, actual string, err error) {
	left, err := c.left.number(s)
	if err != nil {
		return 0, "", err
	}
	right, err := c.right.number(s)
	if err != nil {
		return 0, "", err
	}
	// A decimal stands for whatever rounds to it.
	if _, decimals, ok := strings.Cut(strings.TrimSuffix(c.right.text, "%"), "."); ok && c.right.quantity == nil && c.operator == "=" {
		if left, err = exact.Parse(left.Rat().FloatString(len(decimals))); err != nil {
			return 0, "", err
		}
	}
	return left.Cmp(right), strings.TrimSuffix(strings.TrimRight(left.Rat().FloatString(6), "0"), "."), nil
}

func (c Claim) compareNames(s Situation) (sign int, actual string, err error) {
	left, err := c.left.quantity.names(s, c.left.arguments)
	if err != nil {
		return 0, "", err
	}
	right, err := c.right.names(s, c.left.quantity)
	if err != nil {
		return 0, "", err
	}
	if strings.EqualFold(c.left.text, "showing") && len(right) == 1 {
		right[0] = c.experiments.present(right[0])
	}
	if !slices.EqualFunc(left, right, func(a, b string) bool { return profiles.FoldName(a) == profiles.FoldName(strings.TrimSpace(b)) }) {
		sign = 1
	}
	return sign, strings.Join(left, ", "), nil
}

func parseFigure(text string) (exact.Number, error) {
	return exact.Parse(strings.TrimSuffix(text, "%"))
}

func (d side) number(s Situation) (exact.Number, error) {
	if d.quantity == nil {
		return parseFigure(d.text)
	}
	var options []int
	if d.arguments != "" {
		var err error
		if options, err = findOptions(s.Profile, d.arguments); err != nil {
			return exact.Number{}, err
		}
	}
	if len(options) != d.quantity.options {
		return exact.Number{}, fmt.Errorf("%s names %d options, and needs %d", d.text, len(options), d.quantity.options)
	}
	return d.quantity.number(s, options), nil
}

// names returns the right side of a claim about that quantity.
func (d side) names(s Situation, left *quantity) ([]string, error) {
	switch {
	case d.quantity != nil:
		return d.quantity.names(s, d.arguments)
	case left.literal != nil:
		text, err := left.literal(s, d.text)
		return []string{text}, err
	}
	return strings.Split(d.text, ","), nil
}
