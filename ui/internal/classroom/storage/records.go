package storage

import (
	"bytes"
	"context"
	"fmt"
	"maps"
	"time"

	"clc/profiles"
	"clc/profiles/formats"
	"clc/ui/internal/classroom/admission"
	"clc/ui/internal/lessons/progress"
)

// Contents is all that a class folder holds.
type Contents struct {
	Class Class
	// Students and Ballots are keyed by the student's ID. Ballots are those of the open poll.
	Students map[string]Student
	Ballots  map[string]*profiles.Ballot
	Deal     Deal
	// BallotsFault says why Ballots cannot be trusted, and Confirmed how many the latest poll is known to have had.
	BallotsFault error
	Confirmed    int
	// Warnings has a sentence for each thing that could not be read.
	Warnings []string
}

// Class is what all students share.
type Class struct {
	Code   string             `json:"code,omitempty"`
	Roster []admission.Person `json:"roster,omitempty"`
	// FormerCodes are class codes that were replaced. A phone that joined with one is still the same voter.
	FormerCodes []string `json:"former_codes,omitempty"`
	// CookieKey signs the cookies of the ballot page.
	CookieKey  []byte     `json:"cookie_key"`
	Handout    Handout    `json:"handout"`
	Assignment Assignment `json:"assignment,omitzero"`
	Poll       Poll       `json:"poll,omitzero"`
	// Earlier has the polls before the latest, oldest first.
	Earlier []Poll `json:"earlier,omitempty"`
	// Games has the strategy games, oldest first.
	Games []Game `json:"games,omitempty"`
}

// Handout is an election for every student to take. Number 0 is the one that
// the class starts on, and each new one has a higher number.
type Handout struct {
	Number   int      `json:"number"`
	Election Election `json:"election,omitzero"`
}

// Assignment sends every student to a lesson. Each new one has a higher number, from 1.
type Assignment struct {
	Number int    `json:"number"`
	Lesson string `json:"lesson"`
	// Step counts from 1. With 0, each student goes on where they left off.
	Step int `json:"step,omitempty"`
}

// Poll is a vote of the class. They are numbered from 1.
type Poll struct {
	Number int  `json:"number"`
	Open   bool `json:"open,omitempty"`
	// Hidden keeps the result from students while the poll is open.
	Hidden bool `json:"hidden,omitempty"`
	// File is the name of its .clc file in the folder for polls.
	File string `json:"file"`
	// Election has the question and the options. It gets the ballots, without names, only when the poll closes.
	Election Election `json:"election"`
	// Shuffled shows each student the options in an order of their own.
	Shuffled bool `json:"shuffled,omitempty"`
	// FalseStarts counts the polls just before this one that it replaces.
	FalseStarts int `json:"false_starts,omitempty"`
	// Voters has the sorted IDs of those who voted, once the poll has closed.
	Voters []string `json:"voters,omitempty"`
	// Round counts from 1 if the poll is a round of a game. Method is then the ID of what counts it.
	Round  int    `json:"round,omitempty"`
	Method string `json:"method,omitempty"`
}

// Game is a strategy game.
type Game struct {
	// Election has a line for each bloc of voters, with their true preference.
	Election Election `json:"election"`
	// Fill has a bloc's players share its weight, and a bloc without players vote sincerely. Otherwise each player has one vote.
	Fill   bool    `json:"fill,omitempty"`
	Rounds []Round `json:"rounds,omitempty"`
}

// Round is a closed round. Unlike a poll it keeps who cast which ballot, by their IDs.
type Round struct {
	Method string          `json:"method"`
	Plays  map[string]Play `json:"plays"`
}

// Play is a player's bloc, as an index of the game's lines, and their [BallotText].
type Play struct {
	Bloc   int    `json:"bloc"`
	Ballot string `json:"ballot"`
}

// Deal gives each player's bloc, by their IDs. Games count from 1.
type Deal struct {
	Game  int            `json:"game"`
	Blocs map[string]int `json:"blocs"`
}

// Student is one person's part of the class. A teacher who logs in has one too.
type Student struct {
	Name     string    `json:"name"`
	Teacher  bool      `json:"teacher,omitempty"`
	Removed  bool      `json:"removed,omitempty"`
	LastSeen time.Time `json:"last_seen,omitzero"`
	// OnPhone is when they last used the ballot page. Each of their SignOuts there ends all their cookies.
	OnPhone  time.Time `json:"on_phone,omitzero"`
	SignOuts int       `json:"sign_outs,omitempty"`
	// Solutions has the .clc text of the election with which each task was solved, by its [StepKey]. The map is never changed, only replaced.
	Solutions map[string]string `json:"solutions,omitempty"`
	Work
}

// StepKey names the k-th step of a lesson. Like the progress, it goes by titles, and so survives new steps.
func StepKey(lessonID string, lesson progress.Lesson, k int) string {
	namesakes := 0
	for _, step := range lesson.Steps[:k] {
		if step.Title == lesson.Steps[k].Title {
			namesakes++
		}
	}
	return fmt.Sprintf("%q %q %d", lessonID, lesson.Steps[k].Title, namesakes)
}

// Seen returns when the student was last here, on any device.
func (s Student) Seen() time.Time {
	if s.OnPhone.After(s.LastSeen) {
		return s.OnPhone
	}
	return s.LastSeen
}

// Work is what a student gets back on returning.
type Work struct {
	// Election is empty while it is still the handout.
	Election Election `json:"election,omitzero"`
	// Replaced is the student's own election, if a handout or the teacher's screen has taken its place.
	Replaced Election `json:"replaced,omitzero"`
	// Handout and Assignment are the numbers of the last ones taken.
	Handout    int               `json:"handout,omitempty"`
	Assignment int               `json:"assignment,omitempty"`
	Progress   *progress.Learner `json:"progress,omitempty"`
	// InLesson says that the latest lesson is open. LessonElection is its step's election, if that was edited.
	InLesson       bool     `json:"in_lesson,omitempty"`
	LessonElection Election `json:"lesson_election,omitzero"`
}

// Election is a profile that is stored as .clc text.
type Election struct{ *profiles.Profile }

// MarshalText implements [encoding.TextMarshaler].
func (e Election) MarshalText() ([]byte, error) {
	var text bytes.Buffer
	err := formats.Write(&text, e.Profile, "clc")
	return text.Bytes(), err
}

// UnmarshalText implements [encoding.TextUnmarshaler].
func (e *Election) UnmarshalText(text []byte) (err error) {
	e.Profile, _, err = formats.Read(context.Background(), "", bytes.NewReader(text), formats.Options{Format: "clc"})
	return err
}

// Everyone returns the students by their IDs, with those on the roster who have not joined yet.
func (c Contents) Everyone() map[string]Student {
	everyone := map[string]Student{}
	maps.Copy(everyone, c.Students)
	for _, person := range c.Class.Roster {
		student := everyone[person.ID()]
		student.Name = person.Name
		everyone[person.ID()] = student
	}
	return everyone
}
