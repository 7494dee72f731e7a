package lessons

import (
	"errors"
	"slices"

	"clc/profiles"
	"clc/profiles/formats"
	"clc/ui/internal/words"
)

// readOrder reads a ranking of all the options, and writes it as [writeOrder] does. A last option may be left out.
func readOrder(text string, options []profiles.Option) (string, error) {
	ballot, _, err := formats.ParseBallot(text, options, false)
	if located, ok := errors.AsType[*formats.Error](err); ok {
		return "", errors.New(located.Cause)
	}
	if err != nil {
		return "", err
	}
	if len(ballot.Ranking) == 0 || len(slices.Concat(ballot.Ranking...)) < len(options)-1 {
		return "", errors.New("put every option in the order")
	}
	places := slices.Repeat([]int{len(options)}, len(options))
	for place, group := range ballot.Ranking {
		for _, option := range group {
			places[option] = place
		}
	}
	return writeOrder(places, options), nil
}

// writeOrder writes the options by their places, with tied ones in input order.
func writeOrder(places []int, options []profiles.Option) string {
	groups := make([][]int, len(options)+1)
	for option, place := range places {
		groups[place] = append(groups[place], option)
	}
	groups = slices.DeleteFunc(groups, func(group []int) bool { return group == nil })
	return words.Clean(formats.FormatBallot(&profiles.Ballot{Ranking: groups}, options))
}
