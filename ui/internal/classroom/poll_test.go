package classroom

import (
	"os"
	"strings"
	"testing"

	gossh "golang.org/x/crypto/ssh"

	"clc/ui/internal/uitest"
)

func TestAPoll(t *testing.T) {
	t.Parallel()
	c := startClass(t)
	teacher, ann, bob := c.teacher(), c.student("ann"), c.student("bob")
	ann.Send("f").Sees("Following")
	openPoll(teacher, hidden)
	ann.Sees("Poll: Lunch?").Send("\r").Sees("Press space on an option").Send("  \r").Sees("Your vote is saved")
	if file := c.pollFile(); !strings.Contains(file, "1: soup > pie\n") {
		t.Fatalf("a confirmed vote is not in\n%s", file)
	}
	teacher.Sees("poll: 1 vote, hidden", "soup wins").Send("Kh").Sees("result is hidden")
	bob.Sees("Poll: Lunch?").Send("j \r").Sees("Your vote is saved").Send("f").Sees("paused")
	ann.Send("BJ\r").Sees("Your vote is saved")
	teacher.Sees("poll: 2 votes", "pie wins")
	if strings.Contains(ann.Received()+bob.Received(), "pie wins") || strings.Contains(bob.Received(), "soup wins") {
		t.Fatal("a hidden result reached a student")
	}
	teacher.Send("Ks")
	ann.Sees("pie wins")
	bob.Send("B").Sees("Poll: Lunch?")
	teacher.Send("Kc").Sees("Closed with 2 votes")
	bob.Sees("Your earlier vote counts, but was not changed: the poll has closed").SeesNo("Poll: Lunch?")
	teacher.Send("+").Sees("3 voters")
	if file, want := c.pollFile(), "title: Lunch?\noptions: soup, pie, fish\n\n1: pie\n1: pie > soup\n"; file != want {
		t.Errorf("the file is\n%s\nwant\n%s", file, want)
	}
}

func TestAVoteThatCannotBeSavedIsNotConfirmed(t *testing.T) {
	t.Parallel()
	c := startClass(t)
	teacher, ann := c.teacher(), c.student("ann")
	openPoll(teacher, shown)
	if err := os.RemoveAll(c.OutputFolder); err != nil {
		t.Fatal(err)
	}
	ann.Sees("Poll:").Send(" \r").Sees("not counted", "vote in the poll").SeesNo(c.OutputFolder)
	teacher.Sees("Votes are being refused", "poll: 0 votes")
}

func TestReconnectingBringsBackWorkAndTheOneBallot(t *testing.T) {
	t.Parallel()
	for name, key := range map[string]gossh.Signer{"with a key": uitest.NewKey(t), "without": nil} {
		t.Run(name, func(t *testing.T) {
			c := startClass(t)
			login := c.login("ann")
			login.Key = key
			teacher, ann := c.teacher(), login.Join(t)
			ann.Sees("6 voters").Send("y").Sees("7 voters")
			openPoll(teacher, hidden)
			ann.Sees("Poll:").Send(" \r").Sees("✓ voted")
			c.hangUp(ann)

			back := login.Join(t)
			back.Sees("Welcome back", "7 voters", "✓ voted").Send("u").Sees("6 voters").Send("B").Sees("1 soup").Send("j \r").Sees("Your vote is saved")
			login.Join(t).Sees("share one ballot", "✓ voted")
			teacher.Sees("poll: 1 vote", "soup > pie")

			login.Key = uitest.NewKey(t)
			login.Join(t).Sees("Poll:", "vote in the poll").SeesNo("1 soup")
		})
	}
}

func TestATeacherGetsTheirWorkBackButAHiddenPollStaysHidden(t *testing.T) {
	t.Parallel()
	c := startClass(t)
	teacher, ann := c.teacher(), c.student("ann")
	teacher.Send("++").Sees("8 voters")
	openPoll(teacher, hidden+"d")
	ann.Sees("Poll:").Send(" \r").Sees("✓ voted").Send("f")
	teacher.Sees("soup wins").Send("q").Ends()
	c.teacher().Sees("8 voters").Send("Kvd").Sees("soup wins")
	if ann.Sees("paused"); strings.Contains(ann.Received(), "soup wins") {
		t.Error("a hidden result reached a student")
	}
}

func TestTwoTeachers(t *testing.T) {
	t.Parallel()
	c := startClass(t)
	first, ann := c.teacher(), c.student("ann")
	openPoll(first, hidden)
	ann.Sees("Poll:").Send(" \r").Sees("✓ voted").Send("f")
	first.Send("Kc")
	ann.Sees("soup wins")
	second := c.teacher()
	ann.Sees("Velázquez")
	second.Send("q").Ends()
	ann.Sees("Following the teacher", "soup wins")

	c.teacher().Send("KpDrink?\rtea, milk\rh")
	first.Sees("poll: 0 votes").Send("Kv").Sees("Drink?")
}

func TestAPollTakesOptionsAsTheyAreTyped(t *testing.T) {
	t.Parallel()
	c := startClass(t)
	c.teacher().Send(`Kp` + "\r" + `Go, C#, Room #9, yes/no?, "Lee, ""Ann""", "Help" #2, 12" pizza,` + "\rh").Sees("0 votes so far")
	if file, want := c.pollFile(), `options: Go, "C#", "Room #9", "yes/no?", "Lee, ""Ann""", """Help"" #2", "12"" pizza"`; !strings.Contains(file, want) {
		t.Errorf("the file is\n%s\nwant %s", file, want)
	}
}

func TestVotesKeepTheTeachersSettingsAndReplaceTheirEdits(t *testing.T) {
	t.Parallel()
	c := startClass(t)
	teacher, ann := c.teacher(), c.student("ann")
	openPoll(teacher, shown)
	teacher.Sees("saved as it goes")
	ann.Sees("Poll:").Send(" \r").Sees("✓ voted")
	teacher.Sees("soup wins").SeesNo("saved as it goes").Send("r+").Sees("2 voters", "approval")
	ann.Send("Bj \r").Sees("to revise it")
	teacher.Sees("own ballots are back", "1 voter", "approval").Send("Kc+").Sees("2 voters")
	ann.Sees("the poll has closed").SeesNo("to revise it")
	teacher.Send("Kvd").Sees("1 voter")
}

func TestStoppingTellsEveryoneAndClosesThePoll(t *testing.T) {
	t.Parallel()
	c := startClass(t)
	teacher, ann := c.teacher(), c.student("ann")
	openPoll(teacher, hidden)
	ann.Sees("Poll:").Send(" \r").Sees("✓ voted")
	if poll := c.stop(); poll == nil || poll.Votes != 1 {
		t.Errorf("the poll is %+v", poll)
	}
	ann.Ends().Sees("The class has ended")
	teacher.Ends().Sees("The class has ended")
}

func TestANoticeOfOnePollStaysWithIt(t *testing.T) {
	t.Parallel()
	c := startClass(t)
	teacher, ann := c.teacher(), c.student("ann")
	openPoll(teacher, shown)
	ann.Sees("Poll:")
	teacher.Send("Kc")
	ann.Sees("The poll has closed, and you had not voted.")
	ann.Send("u").Sees("othing to undo")
	c.openLunch()
	ann.Sees("not on the ballot").SeesNo("othing to undo")
}
