package table

import (
	"errors"
	"fmt"
	"hash/maphash"
	"slices"
	"strings"

	"clc/engine/exact"
	"clc/profiles"
	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/plan"
	"clc/profiles/formats/internal/table/read"
	"clc/profiles/formats/internal/table/sample"
)

// trial is one offer being tried with the real reader.
type trial struct {
	offer
	file   *scan.File
	reader *read.Reader
	err    error
	// ballots is a sum over the ballots so far. It is the same for the same ballots in any order.
	ballots uint64
}

func newTrials(f *scan.File, offers []offer) []trial {
	trials := make([]trial, len(offers))
	for k, o := range offers {
		t := &trials[k]
		t.offer, t.file = o, &scan.File{Ctx: f.Ctx, KeepsLines: true}
		t.reader, t.err = read.New(t.file, o.plan)
	}
	return trials
}

var errEnough = errors.New("enough rows were tried")

// choices reads the table by every offer at once. It returns those that work, with
// what they give, and the first fault of the others.
func (s *source) choices(f *scan.File, offers []offer) (choices []scan.Choice, fault error) {
	if f.Table.Preview != nil || s.Ends {
		return s.choicesOnHeld(f, offers)
	}
	// This many rows, over all the trials, take about a second.
	budget, trials := 2_000_000, newTrials(f, offers)
	err := s.each(f.Ctx, func(cells [][]byte, number, line int) error {
		for k := range trials {
			if t := &trials[k]; t.err == nil {
				t.err = t.reader.Row(cells, number, line)
				t.file.Profile.Ballots = t.file.Profile.Ballots[:0]
			}
		}
		if budget -= max(len(trials), 1); budget < 0 {
			return errEnough
		}
		return nil
	})
	if err != nil && !errors.Is(err, errEnough) {
		return nil, err
	}
	for k := range trials {
		trials[k].end()
	}
	return s.choicesOf(f, trials, err != nil)
}

func (s *source) choicesOnHeld(f *scan.File, offers []offer) (choices []scan.Choice, fault error) {
	return s.choicesOf(f, s.tryOnHeld(f, offers), !s.Complete)
}

func (s *source) tryOnHeld(f *scan.File, offers []offer) []trial {
	trials := newTrials(f, offers)
	for k := range trials {
		t := &trials[k]
		if t.err == nil {
			t.err = visitAll(s.Rows, t.reader.Row)
		}
		t.end()
	}
	return trials
}

func (t *trial) end() {
	if t.err == nil {
		t.err = t.reader.End()
	}
	t.ballots = fingerprint(t.file)
	t.file.Profile = profiles.Profile{}
}

// choicesOf returns the trials that work. One that stops at a word is kept, if that word is only the next question.
func (s *source) choicesOf(f *scan.File, trials []trial, partial bool) (choices []scan.Choice, fault error) {
	style := styleOf(trials)
	for _, t := range trials {
		mark, isMark := errors.AsType[*read.MarkError](t.err)
		if isMark && t.file.Voters.Sign() > 0 && s.asksAbout(t, mark) {
			t.asksMore, t.err = true, nil
		}
		if t.err == nil {
			choices = append(choices, plan.NewChoice(f.Options, t.Options, t.label(style, partial || isMark)))
		} else if fault == nil {
			fault = t.err
		}
	}
	return choices, fault
}

// asksAbout reports whether a cell that stopped a trial leads to a question, and not to a fault.
func (s *source) asksAbout(t trial, mark *read.MarkError) bool {
	if mark.IsNumber || !isWord(mark.Text) {
		return false
	}
	if !s.Complete {
		return true
	}
	_, asks := errors.AsType[*scan.AmbiguityError](s.askAboutMark(&scan.File{Ctx: t.file.Ctx, Options: t.Options}, t.plan, mark))
	return asks
}

var seed = maphash.MakeSeed()

// fingerprint adds up a number for each ballot, which depends on the names in each of its ranks.
func fingerprint(f *scan.File) uint64 {
	names := make([]uint64, len(f.Names.Options))
	for x, option := range f.Names.Options {
		names[x] = maphash.String(seed, option.ID)
	}
	var whole uint64
	add := func(weight exact.Number, groups ...[]int) {
		hash := maphash.String(seed, weight.String())
		for _, group := range groups {
			hash = maphash.Comparable(seed, hash)
			for _, x := range group {
				hash += names[x]
			}
		}
		whole += maphash.Comparable(seed, hash)
	}
	for _, b := range f.Profile.Ballots {
		add(b.Weight, append(slices.Clip(b.Ranking), nil, b.NoOpinion)...)
	}
	for _, m := range f.Profile.Matrices {
		for x, row := range m.Rows {
			for y, score := range row {
				add(score, []int{x}, []int{y})
			}
		}
	}
	return whole
}

func (t trial) hasBallotsOf(other trial) bool {
	return t.err == nil && t.ballots == other.ballots && t.hasNamesOf(other)
}

func (t trial) hasNamesOf(other trial) bool {
	names := &other.file.Names
	return len(t.file.Names.Options) == len(names.Options) && sample.All(t.file.Names.Options, func(o profiles.Option) bool { return names.Has(o.ID) })
}

// style says what the labels of some offers must name, as it tells them apart.
type style struct{ title, layout bool }

func styleOf(offers []trial) style {
	s := style{title: len(offers) == 1, layout: len(offers) == 1}
	for _, o := range offers {
		s.title = s.title || o.plan.Title != offers[0].plan.Title
		s.layout = s.layout || o.plan.Description() != offers[0].plan.Description()
	}
	return s
}

// label says what an offer means, and the options and voters that it gives.
func (t trial) label(s style, partial bool) string {
	var what []string
	if s.title && t.plan.Title != "" && !strings.Contains(t.Label, scan.Quote(t.plan.Title)) {
		what = append(what, scan.Quote(t.plan.Title))
	}
	if t.Label != "" {
		what = append(what, t.Label)
	}
	if t.asksMore {
		what = append(what, "with one more question to answer")
	} else if s.layout && t.Label == "" {
		what = append(what, t.plan.Description())
	}
	options, voters := t.file.Names.Options, scan.PluralOf(t.file.Voters, "voter")
	if partial {
		voters = "at least " + voters
	}
	gives := fmt.Sprintf("%s, %s (%s)", scan.Plural(len(options), "option"), voters, firstNames(options))
	if what == nil {
		return gives
	}
	return strings.Join(what, ", ") + ": " + gives
}

func firstNames(options []profiles.Option) string {
	const most = 3
	var names []string
	for _, option := range options[:min(len(options), most)] {
		if cell.IsEmail(option.ID) {
			option.ID = hidden
		}
		names = append(names, scan.Quote(option.ID))
	}
	if len(options) > most {
		names = append(names, "…")
	}
	return strings.Join(names, ", ")
}
