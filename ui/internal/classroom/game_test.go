package classroom

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"clc/ui/internal/uitest"
)

func TestAGameWithoutARosterAmongPolls(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	c := startClass(t, withWeb(t), keptIn(t, folder))
	teacher := c.teacher()
	teacher.Send("Kg2\rs").Sees("Round 1, by Borda")
	shell := c.login("ann").Open(t, 40, 12)
	ann := uitest.Watch(t, shell.Screen, shell.Keyboard, 40, 12)
	ann.Sees("You truly prefer Ada > Ben > Cy").Send("   \r").Sees("Your vote is saved")
	phone := c.phone().open("").sees("You truly prefer Ben > Ada > Cy", "45% Ada > Ben > Cy", "The scores call you phone").votes(1, 2, 0)
	if strings.Contains(phone.text(), "wins") {
		t.Error("an open round's result reached a phone")
	}
	teacher.Send("c").Sees("Ada and Ben tie", "Ben wins", "1 of 2 insincere").Send("e").Sees("Exported to")
	ann.Sees("Ben wins", "You get 1 point")
	files, _ := filepath.Glob(filepath.Join(folder, "game-*.csv"))
	if scores, _ := os.ReadFile(files[0]); !strings.Contains(string(scores), "1,1,borda,ann,") || !strings.Contains(string(scores), ",burying,paid,Ben,2,2") {
		t.Errorf("the scores are\n%s", scores)
	}

	c.openLunch()
	phone.press("revise", "yes").sees("Your earlier vote counts", "Lunch?", "Strategy game").open("?poll=game").sees("Your total is 2 points")
	teacher.Send("N").Sees("A poll is open")
	c.closePoll()
	teacher.Sees("other method").Send("N1\rf").Sees("Round 1, by Plurality")
	phone.open("").sees("You truly prefer", "Earlier polls Lunch?").votes(0)
	c.stop()

	must(t, os.Remove(filepath.Join(folder, "ballots.db")))
	c = startClass(t, keptIn(t, folder), func(c *Config) { c.CloseLostPoll = true })
	if notes := strings.Join(c.Notes, " "); !strings.Contains(notes, "must be played again") || len(c.Room.Games()) != 2 {
		t.Errorf("the start says %q", notes)
	}
	c.teacher().Send("Kg").Sees("No round has closed yet").Send("n").Sees("Round 1, by")
}

func TestTheTeacherDoesNotSeeARoundsBallotOnAStudentsScreen(t *testing.T) {
	t.Parallel()
	c := startClass(t)
	teacher, ann := c.teacher(), c.student("ann")
	teacher.Send("Kge\rf").Sees("Round 1").Send("Kb\r").Sees("ann is voting")
	ann.Sees("You truly prefer").Send(" \r").Sees("✓ voted")
	teacher.Sees("✓ voted")
	c.closePoll()
	ann.Sees("Your total is")
	teacher.Sees("ann is voting").SeesNo("truly")
}
