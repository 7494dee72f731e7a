package sample

import "slices"

// Filter returns the items to keep, or nil if there are none.
func Filter[List ~[]T, T any](list List, keep func(T) bool) (kept List) {
	for _, item := range list {
		if keep(item) {
			kept = append(kept, item)
		}
	}
	return kept
}

// All reports whether every item passes a test.
func All[List ~[]T, T any](list List, test func(T) bool) bool {
	return !slices.ContainsFunc(list, func(item T) bool { return !test(item) })
}

// Last returns the last item of a list that is not empty.
func Last[List ~[]T, T any](list List) T { return list[len(list)-1] }

// Count returns 1 for true, and 0 for false.
func Count(b bool) int {
	if b {
		return 1
	}
	return 0
}

// Share returns part/whole, and 0 for a part of nothing.
func Share(part, whole int) float64 { return float64(part) / float64(max(whole, 1)) }
