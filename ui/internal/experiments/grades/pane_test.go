package grades_test

import (
	"testing"

	"clc/ui/internal/uitest"
)

func TestAGradedBallotIsNudgedTypedAndUndone(t *testing.T) {
	u := uitest.Sit(t, uitest.Document(t, "graded")).Resize(140, 45).Sees("Best middle grade: park. Best mean: park.", "park:9, pool:6")
	u.Press("E down right right right right right").Sees("Grade the options", "Preview: pool wins").Press("enter").Sees("Best mean: pool").Holds("5: {pool: 10, park: 9, hall: 2}")
	u.Press("E ? down down space enter").Holds("5: {pool: 10} ? park")
	u.Press("u u").Holds("5: {park: 9, pool: 6, hall: 2}", "grades: 0 to 10")
	u.Press("a").Enter("2: {hall: 11}").Sees("they run from 0 to 10").Press("ctrl+u").Enter("2: {hall: 10}").Holds("2: {hall: 10}")
	u.Press("esc A right right enter").Holds("1: {park: 1}")
	u.Press("a").Enter("pool > park").Sees("some ballots have none")
}
