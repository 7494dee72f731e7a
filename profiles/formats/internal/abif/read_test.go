package abif_test

import (
	"testing"

	"clc/profiles/formats"
	"clc/profiles/formats/internal/formattest"
)

func TestRead(t *testing.T) {
	formattest.CheckReads(t, formats.Options{}, []formattest.ReadCase{
		{"scores", "stdin", "5: A/1, B/2.5, C/1\n2: A/0>B/0", "A, B, C | 5: B > A = C | 2: A > B", formattest.Says("line 2: only the order")},
		{"brackets", "stdin", "5:[A,X]>[B#Y]\n4:[A,X]", `A,X, B#Y | 5: "A,X" > "B#Y" | 4: "A,X"`, nil},
		{"notes", "x.abif", "7: A>B: {\"precinct\":51, \"tag\":\"#1>2\"} # c\n2: [B]/3, A/1 : {ward: 2}\n1: A/2>B/1:{}\n1: {ward: 3}", "A, B | 8: A > B | 2: B > A | 1:", nil},
		{"colons in names", "x.abif", "1: 09:00 > 12:00", `09:00, 12:00 | 1: "09:00" > "12:00"`, nil},
		{"undeclared", "x.abif", "=A:[Ann]\n1: A > Bob", "Ann, Bob | 1: A > Bob", formattest.Says(`ballots name "Bob"`)},
		{"declared late", "x.abif", "1: A > B\n=B:[Bob]\n=A:[Ann]", "Ann, Bob | 1: A > B", nil},
	})
}

func TestFaultsGetTheirPlaceAndCause(t *testing.T) {
	formattest.CheckFaults(t, [][3]string{
		{"1: A > B\nB > A", "x.abif:2:1", "starts with a number"},
		{"1: A/x", "x.abif:1:6", "expected a score"},
		{"1: [A > B", "x.abif:1:4", "never closed"},
	})
}

func FuzzRead(f *testing.F) { formattest.FuzzFormat(f, "abif", "lunch.abif") }
