package classroom

import (
	"encoding/base64"
	"errors"
	"log/slog"
	"net"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	gossh "golang.org/x/crypto/ssh"

	"clc/ui/internal/classroom/room"
	"clc/ui/internal/lessons"
	"clc/ui/internal/uitest"
)

// class is a server on loopback.
type class struct {
	*Server
	t          testing.TB
	teacherKey gossh.Signer
}

func startClass(t testing.TB, adjust ...func(*Config)) class {
	t.Helper()
	c := class{t: t, teacherKey: uitest.NewKey(t)}
	config := Config{
		Election: uitest.Document(t, "velazquez").Profile(), HostKey: uitest.NewKey(t), Teachers: []gossh.PublicKey{c.teacherKey.PublicKey()},
		OutputFolder: t.TempDir(), Limits: DefaultLimits(), Log: slog.New(slog.DiscardHandler),
	}
	for _, change := range adjust {
		change(&config)
	}
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	if c.Server, err = Start(listener, config); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { c.stop() })
	return c
}

// stop ends the class, and returns the poll if one was open. It may be called again.
func (c class) stop() *room.Poll {
	poll, err := c.Stop()
	if c.Folder != nil {
		err = errors.Join(err, c.Folder.Close())
	}
	if err != nil {
		c.t.Error(err)
	}
	return poll
}

func (c class) login(name string) uitest.Login {
	return uitest.Login{Address: c.listener.Addr().String(), Name: name, Code: c.Invitation.Code}
}

func (c class) student(name string) uitest.Remote {
	c.t.Helper()
	student := c.login(name).Join(c.t)
	student.Sees("f follow the teacher")
	return student
}

func (c class) teacher() uitest.Remote {
	c.t.Helper()
	login := c.login("t")
	login.Key = c.teacherKey
	teacher := login.Join(c.t)
	teacher.Sees("K class")
	return teacher
}

// hangUp drops a connection, and waits until the server has noticed.
func (c class) hangUp(student uitest.Remote) {
	here := func() int {
		return len(slices.DeleteFunc(c.Room.Students(), func(s room.Status) bool { return !s.Here }))
	}
	before := here()
	_ = student.Client.Close()
	uitest.Eventually(func() bool { return here() < before })
}

// hidden and shown are the last keys of [openPoll]. Both leave the poll's ballots on the teacher's screen.
const hidden, shown = "hKv", "s"

func openPoll(teacher uitest.Remote, secrecy string) {
	teacher.Send("KpLunch?\rsoup, pie, fish\r"+secrecy).Sees("poll: 0 votes", "No votes have come in yet")
}

func (c class) pollFile() string {
	c.t.Helper()
	found, _ := filepath.Glob(filepath.Join(c.OutputFolder, "poll-*.clc"))
	if len(found) != 1 {
		c.t.Fatalf("the poll files are %v", found)
	}
	content, err := os.ReadFile(found[0])
	if err != nil {
		c.t.Fatal(err)
	}
	return string(content)
}

func TestStudentsEditPrivateCopiesInTheirOwnWindows(t *testing.T) {
	t.Parallel()
	c := startClass(t)
	plain := c.login("bob")
	plain.Environment = []string{"NO_COLOR", "1"}
	ann, bob := c.student("ann"), plain.Join(t)
	ann.Send("++").Sees("8 voters")
	bob.Send("7").Sees("[7 Ranks]", "6 voters", "2.6667")
	if !strings.Contains(ann.Received(), "\x1b[1m") || strings.Contains(bob.Received(), "\x1b[1m") {
		t.Error("colour does not follow each student's terminal")
	}
	ann.Resize(140, 45)
	if err := ann.Session.WindowChange(45, 140); err != nil {
		t.Fatal(err)
	}
	ann.Sees("b Bootstrap")
	bob.SeesNo("Bootstrap").Send("L1\r").Sees(lessons.All()[0].Title, "1 of ")
}

func TestFollowingAndBreakingAway(t *testing.T) {
	t.Parallel()
	c := startClass(t)
	ann := c.student("ann")
	ann.Send("f").Sees("The teacher is not here yet")
	teacher := c.teacher()
	ann.Send("+++f").Sees("Following the teacher", "6 voters")
	teacher.Send("+2\t" + uitest.Down).Sees("1 here")
	ann.Sees("7 voters", "[2 Paths]", "c ─[1]→")
	teacher.Send("sG")
	ann.Sees("Sweep: Adding votes", "17 voters")
	ann.Send("g").Sees("on your own", "7 voters")
	teacher.Send("c").Sees("[c Compare]")
	ann.SeesNo("[c Compare]").Send("f").Sees("[c Compare]", "Plurality")
	ann.Send("u").Sees("on your own", "9 voters")
}

func TestHandingOutAndRemoving(t *testing.T) {
	t.Parallel()
	c := startClass(t)
	teacher, ann := c.teacher(), c.student("ann")
	ann.Send("+").Sees("7 voters")
	teacher.Send("xblack\rKh").Sees("Handed out to 1 student")
	ann.Sees("Blackpool").Send("u").Sees("Aposentador", "7 voters")
	c.student("bob").Sees("Blackpool")
	teacher.Sees("2 here").Send("Kw").Sees("ann exploring", "ann · from 127.0.0.1", "bob").Send("xy")
	ann.Ends().Sees("The teacher has removed you")
	c.login("ann").Join(t).Ends().Sees("The teacher has removed you")
	teacher.Sees("1 of 2 here", "ann removed").Send("x").Sees("ann may join again")
	c.student("ann").Sees("7 voters")
}

func TestALingeringConnectionDoesNotOverwriteNewerWork(t *testing.T) {
	t.Parallel()
	c := startClass(t)
	teacher, dropped := c.teacher(), c.student("ann")
	dropped.Send("f").Sees("Following")
	ann := c.student("ann")
	ann.Send("+++").Sees("9 voters")
	teacher.Send("+")
	dropped.Sees("7 voters")
	c.student("ann").Sees("9 voters")
	dropped.Send("2").Sees("on your own", "[2 Paths]")
	c.student("ann").Sees("7 voters")
}

func TestCopyingToTheClipboard(t *testing.T) {
	t.Parallel()
	ann := startClass(t).student("ann")
	ann.Send("+Y").Sees("Copied")
	var text []byte
	uitest.Eventually(func() bool {
		_, rest, _ := strings.Cut(ann.Received(), "\x1b]52;c;")
		encoded, _, complete := strings.Cut(rest, "\a")
		text, _ = base64.StdEncoding.DecodeString(encoded)
		return complete
	})
	if !strings.Contains(string(text), "2: b > e > d > a") {
		t.Errorf("the clipboard has %q", text)
	}
}
