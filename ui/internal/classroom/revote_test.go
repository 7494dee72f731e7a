package classroom

import (
	"errors"
	"fmt"
	"net/url"
	"os"
	"slices"
	"strings"
	"testing"

	"clc/ui/internal/classroom/room"
)

func (c class) openLunch() { must(c.t, c.Room.OpenPoll(lunch, room.PollSettings{Hidden: true})) }

func (c class) closePoll() *room.Poll {
	poll, err := c.Room.ClosePoll()
	must(c.t, err)
	return poll
}

// phoneOf signs in with the k-th personal code.
func (c class) phoneOf(k int) *webClient { return c.phone().open("").press("code", c.People[k].Code) }

func (w *webClient) ranks(options ...int) *webClient {
	w.t.Helper()
	for _, option := range options {
		w.press("rank", fmt.Sprint(option))
	}
	return w
}

func (w *webClient) votes(options ...int) *webClient {
	w.t.Helper()
	return w.ranks(options...).press("send", "yes").sees("Your vote is saved")
}

func TestAnIgnoredPollMakesWayForHandoutsAndLessons(t *testing.T) {
	t.Parallel()
	c := startClass(t, withHomework)
	teacher, ann := c.teacher(), c.student("ann")
	c.openLunch()
	ann.Sees("Poll: Lunch?")
	c.closePoll()
	teacher.Send("+Kh")
	ann.Sees("7 voters").SeesNo("Poll: Lunch?").Send("B").Sees("No votes have come in")
	c.openLunch()
	ann.Sees("Press space on your first choice")
	c.closePoll()
	teacher.Send("Kl\r")
	ann.Sees("1 of 3")
}

func TestACorrectedNameDoesNotVoteTwice(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	start := func(names ...string) class { return startClass(t, withWeb(t), keptIn(t, folder), withRoster(names...)) }
	c := start("Ann Le", "Bob")
	c.openLunch()
	c.phoneOf(0).votes(0)
	c.stop()

	c = start("Ann Le", "Bob", "Cy")
	c.phoneOf(2).votes(1)
	c.stop()

	c = start("Ann Lee", "Bob", "Cy")
	if notes := strings.Join(c.Notes, " "); !strings.Contains(notes, "New on the roster: Ann Lee. No longer on the roster: Ann Le.") || !strings.Contains(notes, "Ann Lee cannot vote in it") {
		t.Errorf("the start says %q", notes)
	}
	c.stop()

	c = start()
	c.phoneOf(0).sees("you may have voted under another name")
	c.device(0).Sees("you may have voted under another name")
	if err := vote(c.Room, c.People[0].ID(), 0); !errors.Is(err, room.ErrNewName) {
		t.Errorf("a second vote gave %v", err)
	}
	c.phoneOf(1).votes(2)
	if poll := c.closePoll(); poll.Votes != 3 {
		t.Errorf("%d votes", poll.Votes)
	}
	c.openLunch()
	c.phoneOf(0).votes(0)
}

func TestANewClassCodeDoesNotGiveAPhoneASecondVote(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	c := startClass(t, withWeb(t), keptIn(t, folder), func(c *Config) { c.Code = "owl" })
	c.openLunch()
	phone := c.phone().open("?code=owl").votes(1)
	c.stop()

	c = startClass(t, withWeb(t), keptIn(t, folder), func(c *Config) { c.Code = "ACDE-3467" })
	phone.base = c.Invitation.Web
	phone.open("").press("code", "owl").sees("That code is not right").press("code", "acde–3467").sees("Your vote is saved", "1 pie")
	c.stop()

	c = startClass(t, withWeb(t), keptIn(t, folder), func(c *Config) { c.Open = true })
	phone.base = c.Invitation.Web
	phone.open("").sees("Your vote is saved", "1 pie")
}

func TestRevisingOnAPhone(t *testing.T) {
	t.Parallel()
	c := startClass(t, withWeb(t), withRoster("Ann", "Bob"))
	c.openLunch()
	phone, tablet, bob := c.phoneOf(0).votes(0), c.phoneOf(0), c.phoneOf(1).ranks(0)
	tablet.press("revise", "yes").press("clear", "yes").votes(2, 1)
	phone.press("revise", "yes").sees("not sent yet: fish > pie").ranks(0).press("cancel", "yes").sees("Your vote is saved. 1 fish 2 pie Revise")
	phone.press("revise", "yes").ranks(0).press("tie", "0").press("tie", "1").sees("fish = pie = soup").open("").sees("fish = pie = soup")
	c.teacher().Send("Kb").Sees("Ann by phone", "Bob by phone")

	c.closePoll()
	phone.press("send", "yes").sees("Your earlier vote counts", "your vote is counted", "fish wins. 1 vote.")
	bob.press("send", "yes").sees("Your vote was not counted: the poll has closed")
	if tablet.press("revise", "yes"); strings.Contains(tablet.text()+phone.open("").text(), "not counted") {
		t.Errorf("a voter whose vote counts sees\n%s", tablet.text())
	}
}

func TestSigningOutEndsACopyOfTheCookie(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	c := startClass(t, withWeb(t), keptIn(t, folder), withRoster("Ann"))
	phone, other := c.phoneOf(0), c.phone()
	address, _ := url.Parse(phone.base)
	other.client.Jar.SetCookies(address, phone.client.Jar.Cookies(address))
	other.open("").sees("You are Ann")
	phone.press("token", hiddenField.FindStringSubmatch(phone.page)[2]).sees("Personal code")
	other.open("").sees("Personal code")
	c.stop()
	c = startClass(t, withWeb(t), keptIn(t, folder))
	other.base = c.Invitation.Web
	other.open("").sees("Personal code").press("code", c.People[0].Code).sees("You are Ann")
}

func TestEarlierPollsStay(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	c := startClass(t, withWeb(t), keptIn(t, folder))
	c.openLunch()
	c.phone().open("").votes(2)
	c.closePoll()
	c.teacher().Send("KpDrink?\rtea, milk\rh").Sees("0 votes so far")
	c.stop()

	c = startClass(t, withWeb(t), keptIn(t, folder))
	c.phone().open("").sees("Drink?", "Earlier polls Lunch?").open("?poll=1").sees("fish wins. 1 vote.")
	c.teacher().Send("Ko").Sees("Lunch? 1 vote").Send("\r").Sees("fish wins")
	c.closePoll()
	c.student("ann").Send("Be").Sees("Lunch? 1 vote").Send("\r").Sees("fish wins")
}

func TestRestartingAPoll(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	c := startClass(t, withWeb(t), keptIn(t, folder))
	teacher, ann := c.teacher(), c.student("ann")
	openPoll(teacher, shown)
	ann.Sees("Poll:").Send(" \r").Sees("✓ voted")
	phone, falseStart := c.phone().open("").votes(0), c.pollFile()
	teacher.Sees("poll: 2 votes").Send("Kry").Sees("poll: 0 votes", "No votes have come in yet")
	ann.Sees("This poll was restarted").Send("j \r").Sees("Your vote is saved")
	phone.press("revise", "yes").sees("not counted: the teacher has restarted the poll").votes(1)
	path := c.stop().Path
	if kept, _ := os.ReadFile(strings.TrimSuffix(path, "-2.clc") + ".clc"); strings.HasSuffix(path, "-2.clc") && string(kept) != falseStart {
		t.Errorf("the false start's file is\n%s", kept)
	}
	c = startClass(t, withWeb(t), keptIn(t, folder))
	c.closePoll()
	c.phone().open("").sees("pie wins. 2 votes.")
}

func TestEachStudentHasAnOrderOfTheirOwn(t *testing.T) {
	t.Parallel()
	c := startClass(t, withWeb(t), withRoster("Ann", "Bob", "Cy"))
	c.teacher().Send("KpWhich?\raa, bb, cc, dd, ee, ff\roh").Sees("0 votes so far")
	var orders []string
	for k, person := range c.People {
		voting, _ := c.Room.VotingFor(person.ID())
		var names []string
		for _, option := range voting.Poll.OrderFor(person.ID()) {
			names = append(names, voting.Poll.Blank.Options[option].ID)
		}
		orders = append(orders, strings.Join(names, " "))
		phone := c.phoneOf(k).sees(orders[k])
		c.device(k).Sees("Poll:").Send("  \r").Sees("✓ voted").Send("B").Sees("1 "+names[0], "2 "+names[1])
		phone.open("").sees("1 " + names[0] + " 2 " + names[1])
	}
	if len(slices.Compact(orders)) != 3 {
		t.Errorf("the orders are %q", orders)
	}
}
