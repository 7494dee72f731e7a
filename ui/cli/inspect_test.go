package cli

import (
	"io"
	"strings"
	"testing"

	"github.com/spf13/cobra"
)

const treeForm = "Timestamp,Email Address,Tree [Oak],Tree [Elm]\nnow,ann@example.org,1,2\nnow,bob@example.org,2,1\nnow,ann@example.org,1,2\n"

type inspection struct {
	Status, Problem, Format, Flags string
	Voters                         float64
	Ballots                        []string
	GradedBallots                  []string `json:"graded_ballots"`
	Columns                        []struct{ Letter, Role, Name string }
	Choices                        []struct{ Flags string }
}

func inspected(t *testing.T, file string, flags ...string) inspection {
	t.Helper()
	return decodeJSON[inspection](t, runWithInput(t, file, append([]string{"inspect", "-", "--format", "json"}, flags...)...).succeeds(t))
}

func TestInspectShowsRolesBallotsAndThePlan(t *testing.T) {
	text := runWithInput(t, treeForm, "inspect", "-").succeeds(t)
	wantText(t, text, "A: ignored", "B: voter", "C: vote", "Tree [Oak]", "1: Elm > Oak", "--repeats first", "--layout options --columns C:D")
	if strings.Contains(text, "example.org") {
		t.Errorf("an address is shown:\n%s", text)
	}
	if got := inspected(t, treeForm, "--repeats", "last"); got.Status != "ready" || got.Voters != 2 || got.Columns[3].Name != "Elm" || got.Columns[1].Role != "voter" {
		t.Errorf("got %+v", got)
	}
}

func TestTheFlagsThatInspectPrintsGiveItsBallots(t *testing.T) {
	for _, file := range []string{
		"Tree,J1,J2\nOak,1,3\nElm,2,1\nAsh,3,2\n", "judge,item,rank\nA,Oak,1\nA,Elm,2\nB,Elm,1\nB,Oak,2\n", "Oak,Elm\n70,95\n", "2 1\n3 2 1 0\n0\nOak\nElm\n",
	} {
		got := inspected(t, file)
		converted := runWithInput(t, file, append([]string{"convert", "-", "--to", "clc"}, strings.Fields(got.Flags)...)...).succeeds(t)
		if got.GradedBallots != nil {
			got.Ballots = got.GradedBallots
		}
		if len(got.Ballots) == 0 || !strings.HasSuffix(converted, strings.Join(got.Ballots, "\n")+"\n") {
			t.Errorf("%s shows %q, but gives\n%s", got.Flags, got.Ballots, converted)
		}
	}
}

func TestInspectShowsAQuestionOrAFault(t *testing.T) {
	if got := inspected(t, "Oak,Elm\n70,95\n"); got.Status != "question" || len(got.Choices) != 2 || got.Choices[0].Flags != "--higher-is-better" {
		t.Errorf("got %+v", got)
	}
	long := "Oak,Elm\n" + strings.Repeat("1,2\n", 2000)
	if got := inspected(t, long); got.Voters != 2000 {
		t.Errorf("got %v voters", got.Voters)
	}
	if got := inspected(t, long+"1,x\n"); got.Status != "error" || !strings.Contains(got.Problem, "Line 2002") {
		t.Errorf("got %s: %s", got.Status, got.Problem)
	}
	runWithInput(t, "%PDF-1.7", "inspect", "-").fails(t, exitBadInput, "a PDF")
}

func TestAPlanThatCannotBeIsBadUsage(t *testing.T) {
	for flags, cause := range map[string]string{
		"--encoding klingon": "unknown encoding", "--first-row 0": "the first is 1", "--header-row 3 --first-row 2": "must come after",
		"--higher-is-better --lower-is-better": "not both", "--repeats some": "first, last or all",
	} {
		runCLC(t, append([]string{"rate", "velazquez"}, strings.Fields(flags)...)...).fails(t, exitBadUsage, cause)
	}
}

func TestAPrefLibFileHasTheTypeOfItsName(t *testing.T) {
	inFolder(t, map[string]string{"v.clc": "a = b > c\n"})
	runCLC(t, "convert", "v.clc", "-o", "v.soc").fails(t, exitBadInput, "has a tie", "name the file .toc")
	runCLC(t, "convert", "v.clc", "--to", "preflib", "-o", "v.toi").succeeds(t)
	wantText(t, contentOf(t, "v.toi"), "DATA TYPE: toi")
}

func TestTheWorkbenchGetsTheWarningsOfRate(t *testing.T) {
	inFolder(t, map[string]string{"m.clc": "options: a, b\nmatrix: 3\na: * 2\nb: 1 *\n"})
	cmd := &cobra.Command{}
	in := newInput(cmd, &console{stdout: io.Discard, stderr: io.Discard})
	if err := cmd.ParseFlags([]string{"--approval"}); err != nil {
		t.Fatal(err)
	}
	doc, err := in.document(t.Context(), []string{"m.clc"})
	if err != nil {
		t.Fatal(err)
	}
	wantText(t, strings.Join(doc.Origin.Warnings, ""), "a matrix is counted already")
}
