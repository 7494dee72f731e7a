package plan

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"clc/profiles/formats/internal/scan"
)

// Pick returns the index of the name that wanted stands for, or -1. It may be
// the name, a number from 1, or a part of the name; or "" if there is only one.
func Pick(wanted string, names []string) int {
	only := func(matches func(name string) bool) int {
		k := slices.IndexFunc(names, matches)
		if k < 0 || slices.ContainsFunc(names[k+1:], matches) {
			return -1
		}
		return k
	}
	key := scan.NameKey(wanted)
	if k := only(func(name string) bool { return scan.NameKey(name) == key }); k >= 0 && key != "" {
		return k
	}
	if n, ok := scan.SmallNumber([]byte(key)); ok && 1 <= n && n <= len(names) {
		return n - 1
	}
	return only(func(name string) bool { return strings.Contains(scan.NameKey(name), key) })
}

// Handle returns what picks names[k] and is easy to type: the name, or else its number.
func Handle(k int, names []string) string {
	if name := names[k]; IsEasyToType(name) && Pick(name, names) == k {
		return name
	}
	// Leading zeros get past names that are themselves numbers.
	number := strconv.Itoa(k + 1)
	for Pick(number, names) != k && len(number) < 9 {
		number = "0" + number
	}
	return number
}

// WhichOne asks for one of several sheets or questions.
func WhichOne(noun, wanted string, count int) string {
	if wanted != "" {
		return fmt.Sprintf("%s does not pick out one %s. Which do you mean?", scan.Quote(wanted), noun)
	}
	return fmt.Sprintf("there are %d %ss with votes. Which one is to be counted?", count, noun)
}
