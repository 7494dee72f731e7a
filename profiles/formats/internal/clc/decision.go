package clc

import (
	"slices"
	"strconv"

	"clc/profiles"
	"clc/profiles/formats/internal/export"
	"clc/profiles/formats/internal/scan"
)

// readDecision reads the rest of a header on what is withdrawn or decided. Its names are looked up
// after the last line, as the ballots may be what introduces them.
func (r *parser) readDecision(key string) (err error) {
	p, start := &r.Profile, r.Offset()
	switch key {
	case "shortlist":
		size, isNumber := scan.SmallNumber([]byte(r.readText()))
		if p.Decision.Shortlist = size; !isNumber || size == 0 {
			return r.FailAt(start, "expected the number of options on the short list")
		}
	case "divide":
		p.Decision.Divide, err = profiles.ParseAmount(r.readText())
	case "threshold":
		name, err := r.readName()
		if p.Decision.Threshold = string(name); err != nil {
			return err
		}
	case "withdrawn":
		for more := !r.Done(); more; more = r.Take(",") {
			name, err := r.readName()
			if err != nil {
				return err
			}
			p.Withdrawn = append(p.Withdrawn, profiles.Option{ID: string(name)})
		}
	}
	if err == nil && !r.Done() {
		return r.Fail("a name with %q needs quotes", string(r.Peek()))
	}
	return r.Place(start, err)
}

// settleDecision finds the options that those headers name, and withdraws the ones that are to go.
func (r *reader) settleDecision() error {
	fail := func(key, cause string) error { return &scan.Error{Line: r.headerLines[key], Column: 1, Cause: cause} }
	find := func(name string) (int, error) {
		defer func(wasClosed bool) { r.Names.Closed = wasClosed }(r.Names.Closed)
		r.Names.Closed = true
		found, err := r.Names.Find([]byte(name))
		return found.Option, err
	}
	named := r.Profile.Withdrawn
	r.Profile.Withdrawn = nil
	for _, option := range named {
		x, err := find(option.ID)
		switch {
		case err != nil:
			return fail("withdrawn", err.Error())
		case r.plane != nil:
			return fail("withdrawn", "to withdraw an option from a plane, take it out of the options and the positions")
		case !slices.Contains(r.Withdraws, x):
			r.Withdraws = append(r.Withdraws, x)
		}
	}
	if name := r.Profile.Decision.Threshold; name != "" {
		x, err := find(name)
		if err != nil {
			return fail("threshold", err.Error())
		}
		if r.Profile.Decision.Threshold = r.Names.Options[x].ID; slices.Contains(r.Withdraws, x) {
			return fail("threshold", "the threshold cannot be an option that is withdrawn")
		}
	}
	return nil
}

func decisionHeader(p *profiles.Profile, key string) (value string, needed bool) {
	switch d := p.Decision; key {
	case "shortlist":
		return strconv.Itoa(d.Shortlist), d.Shortlist > 0
	case "divide":
		return d.Divide.String(), d.Divide.Units > 0
	case "threshold":
		return QuoteName(d.Threshold), d.Threshold != ""
	}
	return export.JoinNames(indexes(len(p.Withdrawn)), func(k int) string { return QuoteName(p.Withdrawn[k].ID) }, ", "), len(p.Withdrawn) > 0
}

// toWrite returns the votes as they were cast. Unlike any other profile, it has the withdrawn options among the rest too.
func toWrite(p *profiles.Profile) *profiles.Profile {
	withdrawn := p.Withdrawn
	if p.Plane() != nil {
		withdrawn = nil
	}
	return p.AsCast().Edited(func(e *profiles.Profile) { e.Withdrawn = withdrawn })
}
