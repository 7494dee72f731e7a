package pabulib_test

import (
	"testing"

	"clc/profiles/formats"
	"clc/profiles/formats/internal/formattest"
)

func fileOf(voteType, votes string) string {
	return "META\nkey;value\nnum_votes;2\nvote_type;" + voteType + "\nPROJECTS\nproject_id;cost;name\n7;100;Park\n8;50;\"Bench; oak\"\n9;20;\nVOTES\n" + votes
}

func TestEachTypeOfVote(t *testing.T) {
	const options = `Park, Bench; oak, 9 | `
	formattest.CheckReads(t, formats.Options{}, []formattest.ReadCase{
		{"approval", "stdin", fileOf("approval", "voter_id;vote\n1;7,9\n2;"), options + `1: Park = 9 | 1:`, nil},
		{"ordinal", "x.pb", fileOf("ordinal", "voter_id;age;vote\n1;30;9,7\n2;;7"), options + `1: 9 > Park | 1: Park`, nil},
		{"points", "x.csv", fileOf("cumulative", "voter_id;vote;points\n1;7,9;1,4\n2;9,7;2.5,2.5"), options + `1: 9 > Park | 1: 9 = Park`, nil},
		{"points below the default", "x.pb", fileOf("scoring", "voter_id;vote;points\n1;7,9;-1,4\n2;9;0"), options + `1: 9 > "Bench; oak" > Park | 1: 9 = Park = "Bench; oak"`, nil},
		{"cut short", "x.pb", fileOf("choose-1", "voter_id;vote\n1;7"), options + `1: Park`, formattest.Says("num_votes says 2 votes, but the file has 1")},
	})
}

func TestFaults(t *testing.T) {
	formattest.CheckFaults(t, [][3]string{
		{fileOf("approval", "voter_id;vote\n1;7,6"), "x.pb:12:2", `no project "6"`},
		{fileOf("approval", "voter_id;vote\n1;7;9"), "x.pb:12:3", "more cells"},
		{fileOf("scoring", "voter_id;vote\n1;7"), "x.pb:11:1", `needs a column "points"`},
		{fileOf("scoring", "voter_id;vote;points\n1;7,8;3"), "x.pb:12:3", "2 projects, but 1 number"},
		{fileOf("knapsack", "voter_id;vote\n1;7"), "x.pb:11:1", `the vote_type "knapsack"`},
		{"META\nkey;value\nPROJECTS\nproject_id\n1\n1", "x.pb:6:1", "an id of its own"},
		{"META\nkey;value\nPROJECTS\nproject_id\n1", "x.pb:5", "ends before its section VOTES"},
	})
}

func FuzzPabulib(f *testing.F) {
	f.Add(fileOf("cumulative", "voter_id;vote;points\n1;7,9;1,4"))
	f.Fuzz(func(t *testing.T, text string) { formattest.CheckAnyInput(t, text, formats.Options{Format: "pabulib"}) })
}
