package cli

import "testing"

func TestWhatWasUnderstoodGoesToStderr(t *testing.T) {
	run := runWithInput(t, "Timestamp,1st choice,2nd choice\nnow,a,a\nnow,b,a\n", "rate", "-")
	run.succeeds(t)
	wantText(t, run.stderr, `stdin: CSV, a column per rank: 2 options, 2 voters; ignored "Timestamp"; 1 note`, "1 ballot repeats an option")
}

func TestTheFlagThatAQuestionNamesSettlesIt(t *testing.T) {
	inFolder(t, map[string]string{"form.csv": "Lunch [a],Lunch [b],Day [Mon],Day [Tue]\n1,2,4,9\n"})
	runCLC(t, "rate", "form.csv").fails(t, exitBadInput, `--question "Lunch"`, `--question "Day"`)
	runCLC(t, "rate", "form.csv", "--question", "Day").fails(t, exitBadInput, "--higher-is-better", "--lower-is-better")
	wantText(t, ratesIn(t, "form.csv", "--question", "Day", "--higher-is-better"), "[{Tue 1} {Mon 2}]")
	wantText(t, ratesIn(t, "form.csv", "--question", "Day", "--layout", "options"), "[{Mon 1} {Tue 2}]")
}

func TestInputFormatOverridesDetection(t *testing.T) {
	inFolder(t, map[string]string{"votes": "1: a/5"})
	wantText(t, ratesIn(t, "votes"), "[{a 1}]")
	wantText(t, ratesIn(t, "votes", "--input-format", "clc"), "[{a 1} {5 2}]")
}

func TestSeveralFilesWarnOfWhatIsAmiss(t *testing.T) {
	inFolder(t, map[string]string{"north.clc": "a > b > c", "south.clc": "b > a"})
	run := runCLC(t, "rate", "north.clc", "south.clc", "./north.clc")
	run.succeeds(t)
	wantText(t, run.stderr, `south.clc does not have "c"`, "given before")
}

func TestBadInputExitsWithItsPlace(t *testing.T) {
	inFolder(t, map[string]string{"votes.clc": "options: pizza\n2: piza", "empty.csv": "", "photo": "\xff\xd8\xff\x00\x10JFIF\x00", "two.clc": "2: a"})
	runCLC(t, "rate", "votes.clc").fails(t, exitBadInput, `votes.clc:2:4: unknown option "piza"; did you mean "pizza"?`)
	runCLC(t, "rate", "empty.csv").fails(t, exitBadInput, "empty.csv:1:1: the file is empty")
	runCLC(t, "rate", "photo").fails(t, exitBadInput, "photo:1:1: this is a picture")
	runCLC(t, "rate", "two.clc", "--voters", "1").fails(t, exitBadInput, "two.clc: the electorate of 1 is below the 2 ballots cast")
	runCLC(t, "rate", "missing.clc").fails(t, exitBadInput, "missing.clc: no such file or example")
}
