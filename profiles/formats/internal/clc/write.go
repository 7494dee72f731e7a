package clc

import (
	"fmt"
	"slices"
	"strings"

	"clc/engine"
	"clc/profiles"
	"clc/profiles/formats/internal/export"
	"clc/profiles/formats/internal/scan"
)

// writer lays a profile over the lines that it was read from.
type writer struct {
	p    *profiles.Profile
	name func(option int) string
	// parser reads the old lines with the profile's present options, to see
	// whether they still say the right thing.
	parser *parser
	old    []sourceLine
	// replacing holds what now stands in each old line's place, and before what
	// is put in ahead of it, or after the last.
	replacing, before [][]string
}

func write(p *profiles.Profile) (string, error) {
	p = toWrite(p)
	declared := p.Source == nil || len(p.Matrices) > 0 || p.Plane() != nil
	text := save(p, declared)
	reopened, err := parse(strings.NewReader(text))
	if !declared && (err != nil || !slices.Equal(reopened, p.Options)) {
		text = save(p, true)
		_, err = parse(strings.NewReader(text))
	}
	if err != nil {
		return "", fmt.Errorf("it could not be read back: %w", err)
	}
	return text, nil
}

// save writes p. Unless declared is set, it adds no options header.
func save(p *profiles.Profile, declared bool) string {
	w := &writer{p: p, name: quotedNames(p.Options), parser: newParser(p.Options, true), old: outline(p.Source)}
	w.parser.Profile.Scale = p.Scale
	w.replacing, w.before = make([][]string, len(w.old)), make([][]string, len(w.old)+1)
	for k, line := range w.old {
		if line.kind == "" {
			w.replacing[k] = []string{line.text}
		} else if line.comment != "" {
			w.replacing[k] = []string{strings.TrimLeftFunc(line.comment, scan.IsSpace)}
		}
	}
	w.placeHeaders(declared)
	if plane := p.Plane(); plane != nil {
		w.placePlane(plane)
	} else {
		w.placeBallots()
		w.placeMatrices()
	}
	var lines []string
	for k := range w.old {
		lines = append(append(lines, w.before[k]...), w.replacing[k]...)
	}
	lines = append(lines, w.before[len(w.old)]...)
	if len(p.Ballots) == 0 && !slices.ContainsFunc(lines, func(line string) bool { return !w.parser.load(line).Done() }) {
		lines = append(lines, "title:")
	}
	return strings.Join(append(lines, ""), "\n")
}

// load puts the parser on an old line.
func (w *writer) load(k int) *parser {
	return w.parser.load(w.old[k].text)
}

// headerLine returns a header of p, and whether a file needs it.
func headerLine(p *profiles.Profile, key string) (line string, needed bool) {
	var value string
	switch key {
	case "title":
		value, needed = quoteText(p.Title), p.Title != ""
	case "options":
		name := func(option int) string { return QuoteName(p.Options[option].ID) }
		value, needed = export.JoinNames(indexes(len(p.Options)), name, ", "), len(p.Options) > 0
	case "withdrawn", "shortlist", "threshold", "divide":
		value, needed = decisionHeader(p, key)
	case "grades":
		value, needed = formatScale(p.Scale), p.Scale != nil
	case "voters":
		value, needed = p.Electorate.String(), !p.Electorate.IsZero()
	case "unlisted":
		value, needed = p.Unlisted.String(), p.Unlisted != profiles.UnlistedBelow
	case "approval":
		value, needed = map[bool]string{true: "yes", false: "no"}[p.Approval], p.Approval
	case "variant":
		value, needed = p.Method.Variant.String(), p.Method.Variant != engine.Main
	case "rank-from":
		value, needed = p.Method.RankFrom.String(), p.Method.RankFrom != engine.FromWins
	}
	return key + ": " + value, needed
}

// placeHeaders updates each header in its place. A new one follows those that
// usually precede it, ahead of the ballots.
func (w *writer) placeHeaders(declared bool) {
	body := w.startOfBody()
	next := min(body, w.firstOf(headerKeys...))
	for _, key := range headerKeys {
		switch k := w.firstOf(key); {
		case key == "matrix":
		case key == "name":
			next = w.placeLongNames(next, body)
		case k < len(w.old) && w.updateHeader(k, key, k < body):
			if k < body {
				next = max(next, k+1)
			}
		default:
			if line, needed := headerLine(w.p, key); needed && (key != "options" || declared || k < len(w.old)) {
				w.before[next] = append(w.before[next], line)
			}
		}
	}
	if w.p.Source == nil && len(w.before[0]) > 0 && len(w.p.Ballots)+len(w.p.Matrices) > 0 {
		w.before[0] = append(w.before[0], "")
	}
}

// updateHeader reports whether the header can stay on its old line.
func (w *writer) updateHeader(k int, key string, early bool) bool {
	typed := newParser(nil, false).load(w.old[k].text)
	err := typed.readHeader(typed.readKey())
	typed.Profile.Options = typed.Names.Options
	was, _ := headerLine(&typed.Profile, key)
	line, needed := headerLine(w.p, key)
	switch {
	case err == nil && was == line && (early || key != "options" || len(w.p.Matrices) == 0 || w.firstOf("matrix") > k):
		w.replacing[k] = []string{w.old[k].text}
	case needed && early:
		w.replacing[k] = []string{w.old[k].with(line)}
	default:
		return false
	}
	return true
}

// placeLongNames returns where the next new header goes.
func (w *writer) placeLongNames(next, body int) int {
	placed := make([]bool, len(w.p.Options))
	line := func(x int) string {
		placed[x] = true
		return "name " + QuoteName(w.p.Options[x].ID) + ": " + quoteText(w.p.Options[x].LongName)
	}
	for k, old := range w.old {
		if old.kind != "name" {
			continue
		}
		if k < body {
			next = max(next, k+1)
		}
		r := w.load(k)
		r.readKey()
		x, err := r.readOption()
		r.Take(":")
		switch typed := r.readText(); {
		case err != nil:
			renamed := slices.IndexFunc(w.p.Options, func(o profiles.Option) bool { return o.LongName == typed })
			if renamed >= 0 && typed != "" && !placed[renamed] {
				w.replacing[k] = []string{old.with(line(renamed))}
			}
		case typed == w.p.Options[x].LongName:
			placed[x], w.replacing[k] = true, []string{old.text}
		case !placed[x] && w.p.Options[x].LongName != "":
			w.replacing[k] = []string{old.with(line(x))}
		}
	}
	for x, option := range w.p.Options {
		if !placed[x] && option.LongName != "" {
			w.before[next] = append(w.before[next], line(x))
		}
	}
	return next
}

func indexes(n int) []int {
	all := make([]int, n)
	for k := range all {
		all[k] = k
	}
	return all
}
