package profiles

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// Decision says what the result is to be used for. It does not affect the rates, and its zero value asks only for a winner.
type Decision struct {
	// Shortlist is the number of options to pick.
	Shortlist int
	// Threshold is the ID of an option, such as "None of the above", that the others must come ahead of.
	Threshold string
	// Divide is an amount to divide by the shares.
	Divide Amount
}

// Amount is a number of indivisible units, such as seats or cents. It is written with that many Decimals.
type Amount struct {
	Units    int64
	Decimals int
}

var amountPattern = regexp.MustCompile(`^(\d+)(?:\.(\d+))?$`)

// ParseAmount reads "12", which is divided into ones, or "500.00", which is divided into hundredths.
func ParseAmount(text string) (Amount, error) {
	// Shares are found to 1e-10, which would not settle the last units of a larger amount.
	const mostUnits, mostDecimals = 10_000_000_000, 6
	parts := amountPattern.FindStringSubmatch(strings.TrimSpace(text))
	if parts == nil {
		return Amount{}, fmt.Errorf("%q is not an amount; write only digits and a decimal point, as in 12 or 500.00", text)
	}
	if len(parts[1]) <= 3 && parts[1][0] != '0' && len(parts[2]) == 3 {
		return Amount{}, fmt.Errorf("%q could mean %s%s; write that, or give more or fewer decimals", text, parts[1], parts[2])
	}
	units, err := strconv.ParseInt(parts[1]+parts[2], 10, 64)
	if err != nil || units == 0 || units > mostUnits || len(parts[2]) > mostDecimals {
		return Amount{}, fmt.Errorf("an amount must be above 0, with at most 10 digits and %d decimals", mostDecimals)
	}
	return Amount{units, len(parts[2])}, nil
}

// String writes what [ParseAmount] reads.
func (a Amount) String() string {
	digits := fmt.Sprintf("%0*d", a.Decimals+1, a.Units)
	if a.Decimals == 0 {
		return digits
	}
	point := len(digits) - a.Decimals
	return digits[:point] + "." + digits[point:]
}
