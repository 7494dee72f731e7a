package formats

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"clc/engine"
	"clc/engine/exact"
	"clc/profiles"
	"clc/profiles/formats/internal/scan"
)

// addend is what it takes to add a file to others, besides its votes.
type addend struct {
	file       string
	header     *profiles.Profile
	cast       exact.Number
	hasBallots bool
}

// union is the election that several files make together.
type union struct {
	header *profiles.Profile
	// places holds, for each file, where each of its options is in header.
	places   [][]int
	warnings []string
}

func unite(parts []addend) (*union, error) {
	if len(parts) == 0 {
		return nil, errors.New("there is no file to count")
	}
	u := &union{header: &profiles.Profile{}}
	for _, part := range parts {
		u.places = append(u.places, u.match(part.header.Options))
		if len(u.header.Options) > engine.MaxOptions {
			return nil, &Error{File: part.file, Cause: scan.ErrTooManyOptions.Error()}
		}
	}
	u.settle(parts)
	for k, part := range parts {
		u.warnOfMissing(k, part)
	}
	return u, nil
}

// match finds a file's options among those so far, and adds the rest. It tries
// the surest sign first: the long name, since one file's "a" may be another's "b".
func (u *union) match(options []profiles.Option) []int {
	places, taken := slices.Repeat([]int{-1}, len(options)), map[int]bool{}
	id := func(o profiles.Option) string { return o.ID }
	looseName := func(o profiles.Option) string { return scan.NameKey(o.Name()) }
	both := func(o profiles.Option) string { return o.ID + "\x00" + o.Name() }
	for pass, key := range []func(profiles.Option) string{both, profiles.Option.Name, looseName, id, func(o profiles.Option) string { return scan.NameKey(o.ID) }} {
		known := map[string]int{}
		for x, option := range slices.Backward(u.header.Options) {
			if !taken[x] {
				known[key(option)] = x
			}
		}
		for k, option := range options {
			x, found := known[key(option)]
			if !found || taken[x] || places[k] >= 0 || pass > 2 && option.LongName != "" && u.header.Options[x].LongName != "" {
				continue
			}
			places[k], taken[x] = x, true
			if pass > 2 {
				u.header.Options[x].LongName = cmp.Or(u.header.Options[x].LongName, option.LongName)
			}
		}
	}
	all := scan.NamesOf(u.header.Options, false)
	for k, option := range options {
		if places[k] < 0 {
			option.ID = all.FreeID(option.ID)
			places[k] = all.Add(option)
		}
	}
	u.header.Options = all.Options
	return places
}

// inPart returns where each option is in file k. Those that it lacks follow its own.
func (u *union) inPart(k int) []int {
	at, next := slices.Repeat([]int{-1}, len(u.header.Options)), len(u.places[k])
	for own, x := range u.places[k] {
		at[x] = own
	}
	for x := range at {
		if at[x] < 0 {
			at[x], next = next, next+1
		}
	}
	return at
}

// settle picks the title, the electorate and the rules.
func (u *union) settle(parts []addend) {
	h := u.header
	var voting []addend
	var electorate exact.Number
	for k, part := range parts {
		p := part.header
		if p.Method != h.Method && p.Method != (engine.Settings{}) && h.Method != (engine.Settings{}) {
			u.warnings = append(u.warnings, part.file+" asks for another form of the method than an earlier file, whose form was kept")
		}
		h.Title, h.Method, h.Decision = cmp.Or(h.Title, p.Title), cmp.Or(h.Method, p.Method), cmp.Or(h.Decision, u.decisionOf(k, p))
		if part.hasBallots {
			voting = append(voting, part)
		}
		electorate = electorate.Add(p.Electorate)
		if p.Electorate.IsZero() {
			electorate = electorate.Add(part.cast)
		}
	}
	if slices.ContainsFunc(parts, func(part addend) bool { return !part.header.Electorate.IsZero() }) {
		h.Electorate = electorate
	}
	if len(voting) == 0 {
		voting = parts[:1]
	}
	h.Approval = u.allHave(voting, "approval ballots", func(p *profiles.Profile) bool { return p.Approval })
	if u.allHave(voting, "unlisted options as unknown", func(p *profiles.Profile) bool { return p.Unlisted == profiles.UnlistedUnknown }) {
		h.Unlisted = profiles.UnlistedUnknown
	}
}

// decisionOf returns that of part k, with its threshold by the union's ID.
func (u *union) decisionOf(k int, p *profiles.Profile) profiles.Decision {
	d := p.Decision
	if x := slices.IndexFunc(p.Options, func(o profiles.Option) bool { return o.ID == d.Threshold }); x >= 0 {
		d.Threshold = u.header.Options[u.places[k][x]].ID
	}
	return d
}

// allHave reports whether every part has a rule, and warns if only some do.
func (u *union) allHave(parts []addend, rule string, has func(*profiles.Profile) bool) bool {
	with := slices.IndexFunc(parts, func(part addend) bool { return has(part.header) })
	without := slices.IndexFunc(parts, func(part addend) bool { return !has(part.header) })
	if with >= 0 && without >= 0 {
		u.warnings = append(u.warnings, fmt.Sprintf("%s counts %s and %s does not; each file was counted by its own rule",
			parts[with].file, rule, parts[without].file))
	}
	return without < 0
}

func (u *union) warnOfMissing(k int, part addend) {
	var missing []string
	for x, own := range u.inPart(k) {
		if own >= len(u.places[k]) {
			missing = append(missing, u.header.Options[x].Name())
		}
	}
	if len(missing) == 0 {
		return
	}
	effect := "an option that a file lacks counts as unlisted on its ballots"
	if !part.hasBallots {
		effect = "a matrix adds nothing for an option that it lacks"
	}
	u.warnings = append(u.warnings, fmt.Sprintf("%s does not have %s; %s", part.file, scan.QuoteList(missing), effect))
}
