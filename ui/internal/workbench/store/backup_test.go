package store_test

import (
	"os"
	"testing"

	"clc/ui/internal/pane/session"
	"clc/ui/internal/uitest"
)

// withNoRoom starts where neither saving nor the backup can write, as on a full disk.
func withNoRoom(t *testing.T) user {
	inFolder(t, map[string]string{"gone/v.clc": commented, ".unsaved": "a file in the folder's place"})
	u := start(t, "gone/v.clc")
	if err := os.RemoveAll("gone"); err != nil {
		t.Fatal(err)
	}
	return u
}

func TestTheBackupsWarningDoesNotHideAFailedSave(t *testing.T) {
	u := withNoRoom(t)
	u.Type("+")
	u.Press("ctrl+s").Sees("Not saved")
	// This waits until the backup has failed.
	u.files.QuitAtOnce(func() {})
	u.Session.Close()
	u.Send(session.Refresh{}).Sees("Not saved")
}

func TestAFailingBackupIsAnnounced(t *testing.T) {
	u := withNoRoom(t)
	u.Press("+")
	if !uitest.Eventually(func() bool { return u.Send(session.Refresh{}).Session.Notice != "" }) {
		t.Fatal("no warning came")
	}
	u.Sees("not being backed up")
}

func TestCtrlCTwiceAsksWhenTheWorkIsNowhere(t *testing.T) {
	u := withNoRoom(t)
	stopped := false
	u.QuitAtOnce = func(func()) { u.files.QuitAtOnce(func() { stopped = true }) }
	u.Press("+ ctrl+c ctrl+c").Sees("not saved, and the backup failed").Press("ctrl+c").Sees("not saved, and the backup failed")
	if stopped {
		t.Fatal("the program ended")
	}
	u.Press("s").Enter("elsewhere")
	wantFile(t, "elsewhere.clc", "4: tea > coffee")
	if !stopped {
		t.Error("the program did not end after saving")
	}
}

func TestClosingTriesAFailedBackupAgain(t *testing.T) {
	u := withNoRoom(t)
	u.Press("+ ctrl+c ctrl+c").Sees("the backup failed")
	if err := os.Remove(".unsaved"); err != nil {
		t.Fatal(err)
	}
	if !u.leave() {
		t.Fatal("the work was not kept")
	}
	start(t, "").Sees("Recover unsaved work?").Press("r").Holds("options: tea, coffee").Sees("6 voters")
}

func TestTheBackupKeepsAwkwardText(t *testing.T) {
	inFolder(t, map[string]string{"v.clc": "# A\ttab, a \\ and \"quotes\".\n2: \"寿司 > rice\" > tea\n"})
	u := start(t, "v.clc")
	want := u.Press("+").Election()
	u.leave()
	if got := start(t, "").Press("r").Election(); got != want {
		t.Errorf("recovered\n%s\nwant\n%s", got, want)
	}
}
