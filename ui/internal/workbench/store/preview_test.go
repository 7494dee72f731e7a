package store_test

import (
	"crypto/sha256"
	"fmt"
	"os"
	"strings"
	"testing"

	"clc/profiles/formats"
	"clc/ui/internal/pane/session"
	"clc/ui/internal/workbench/store"
)

const members = "Name,Oak,Elm,Ash,Shares\nAnn,1,2,3,10\nBob,1,3,2,15\nCy,3,1,2,90\n"

func TestThePreviewChangesHowATableIsRead(t *testing.T) {
	inFolder(t, map[string]string{"v.csv": members})
	doc, err := store.Read(t.Context(), store.Request{Path: "v.csv", Options: formats.Options{Columns: "B:D", WeightColumn: "none"}})
	if err != nil {
		t.Fatal(err)
	}
	u := start(t, "")
	u.Session.Load(doc)
	u.Press(":").Enter("import preview").Sees("▸B: vote", "E: ignored", "1: Oak > Elm > Ash", "Oak wins")
	u.Press("right right right r w").Sees("E: weight", "10: Oak > Elm > Ash", "Elm wins", "115 voters")
	u.Press("left left space").Sees("C: ignored", "10: Oak > Ash", "Ash wins")
	u.Press("m b").Sees("10: {Ash: ", "Oak wins", "--higher-is-better")
	u.Press("l esc").Sees("C: ignored").Press("esc").Sees("3 voters").Holds("1: Oak > Elm > Ash")

	u.Press(":").Enter("import preview").Click("E: ignored").Click("E: ignored").Press("w enter").Holds("90: Elm > Ash > Oak")
	u.Press(":").Enter("import preview").Sees("E: weight")
}

func TestThePreviewChangesTheLayout(t *testing.T) {
	inFolder(t, map[string]string{"v.csv": "Name,A,B,C\nx,1,2,3\ny,2,3,1\nz,3,1,2\n"})
	u := start(t, "")
	u.files.Open(store.Request{Path: "v.csv", Options: formats.Options{Layout: "options"}})
	u.Send(session.Refresh{}).Press(":").Enter("import preview").Sees("1: A > B > C")
	u.Press("l down down down enter").Sees("A: name", "1: x > y > z", "--transpose")
	u.Press("l end enter enter").Sees("✗", "cannot be counted in this way")
	u.Press("m h").Enter("x").Sees("number of a row").Press("esc l home enter enter").Holds("1: A > B > C")
}

func TestThePreviewAsksOneQuestionAfterAnother(t *testing.T) {
	inFolder(t, map[string]string{"v.csv": "\xc4\xf3\xe1,\xc2\xff\xe7\n70,95\n"})
	u := start(t, "")
	u.files.Open(store.Request{Path: "v.csv"})
	u.Send(session.Refresh{}).Sees("which encoding", "Дуб", "next question").Press("enter").Sees("ranks or scores", "Вяз wins")
	u.Press("down").Sees("Дуб wins").Press("enter").Holds("1: Дуб > Вяз")
}

func TestThePreviewFitsEveryWindowAndShowsNoEscapes(t *testing.T) {
	inFolder(t, map[string]string{"v.csv": "a\x1b[2J,b,Note\n70,95,\"x\x1b]0;t\a\ny\"\n"})
	u := start(t, "")
	u.files.Open(store.Request{Path: "v.csv"})
	for _, size := range [][2]int{{60, 18}, {80, 24}, {140, 45}} {
		for _, presses := range []string{"right right", "r", "esc m", "esc left"} {
			screen := u.Resize(size[0], size[1]).Press(presses).View()
			if strings.Count(screen, "\n") != size[1]-1 || strings.Contains(screen, "\x1b[2J") || strings.Contains(screen, "\a") {
				t.Fatalf("after %s at %v:\n%s", presses, size, screen)
			}
		}
	}
}

func TestAnExportSaysWhatItLeftOut(t *testing.T) {
	inFolder(t, map[string]string{"v.clc": "2.5: a > b\nmuted: b\n"})
	u := start(t, "v.clc")
	u.Press("ctrl+e b b enter").Sees("with 2 warnings", "muted ballots were left out", "decimals")
}

func TestAReportNamesItsFileUntilThatIsEdited(t *testing.T) {
	const votes = "Oak,Elm\n1,2\n2,1\n1,2\n"
	digest := fmt.Sprintf("%x", sha256.Sum256([]byte(votes)))
	inFolder(t, map[string]string{"v.csv": votes})
	u := start(t, "v.csv")
	u.Press("ctrl+e r h enter").Sees("Wrote")
	wantFile(t, "v.html", digest)
	u.Press("a").Enter("Elm > Oak").Press("esc ctrl+e r m enter").Sees("Wrote")
	if content, err := os.ReadFile("v.md"); err != nil || strings.Contains(string(content), digest) {
		t.Errorf("the report of an edited election is %q, with the error %v", content, err)
	}
}
