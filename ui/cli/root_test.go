package cli

import (
	"strings"
	"testing"

	"clc/profiles/examples"
)

func TestEveryCommandHasHelpWithExamples(t *testing.T) {
	wantText(t, runCLC(t, "--help").succeeds(t), "Examples:", "clc rate", "--version")
	for _, cmd := range commands(new(console)) {
		wantText(t, runCLC(t, cmd.Name(), "--help").succeeds(t), "Examples:", "clc "+cmd.Name())
	}
}

func TestVersion(t *testing.T) {
	if got := runCLC(t, "--version").succeeds(t); got != "clc "+version()+"\n" {
		t.Errorf("got %q", got)
	}
}

func TestBadUsageExitsWithTwo(t *testing.T) {
	for line, message := range map[string]string{
		"rate":                             "needs a FILE",
		"--nonsense":                       "unknown flag",
		"rat velazquez":                    `did you mean "rate"?`,
		"frobnicate velazquez":             "unknown command",
		"help frobnicate":                  "unknown command",
		"completion tcsh":                  "tcsh",
		"rate velazquez --variant mian":    "main, dual, balanced or margin",
		"rate velazquez --unlisted above":  "below or unknown",
		"rate velazquez --rank-from draws": "wins or losses",
		"rate velazquez --format yaml":     "text, json, csv",
		"rate velazquez --input-format x":  "abif",
		"rate velazquez --layout x":        "--layout",
		"rate velazquez --voters many":     "not a number",
		"rate velazquez --voters -3":       "more than 0",
		"rate velazquez -o report.pdf":     "latex or html",
		"rate - -":                         "only once",
		"convert velazquez":                "needs --to",
		"convert velazquez --to json":      "abif",
		"examples velazquez blackpool":     "at most 1",
	} {
		t.Run(line, func(t *testing.T) { runCLC(t, strings.Fields(line)...).fails(t, exitBadUsage, message, "--help") })
	}
}

func TestExamplesAreListedAndPrinted(t *testing.T) {
	list := runCLC(t, "examples").succeeds(t)
	for _, example := range examples.All() {
		wantText(t, list, example.Name, example.Title)
		text := runCLC(t, "examples", example.Name).succeeds(t)
		if runWithInput(t, text, "rate", "-", "--format", "json").succeeds(t) != runCLC(t, "rate", example.Name, "--format", "json").succeeds(t) {
			t.Errorf("%s rates differently once printed", example.Name)
		}
	}
	runCLC(t, "examples", "goya").fails(t, exitBadInput, `unknown example "goya"`)
}

func TestCompletion(t *testing.T) {
	inFolder(t, map[string]string{"venue.csv": ""})
	wantText(t, runCLC(t, "__complete", "rate", "ve").succeeds(t), "velazquez", "venue.csv")
	wantText(t, runCLC(t, "__complete", "examples", "bl").succeeds(t), "blackpool")
	wantText(t, runCLC(t, "__complete", "rate", "--variant", "").succeeds(t), "balanced")
	wantText(t, runCLC(t, "__complete", "convert", "--to", "").succeeds(t), "matrix")
	wantText(t, runCLC(t, "__complete", "compare", "--methods", "irv,bo").succeeds(t), "irv,borda\n")
	for _, shell := range []string{"bash", "zsh", "fish", "powershell"} {
		wantText(t, runCLC(t, "completion", shell).succeeds(t), "__complete")
	}
}
