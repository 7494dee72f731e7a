package cli

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"slices"

	"clc/engine"
	"clc/engine/exact"
	"clc/profiles/formats"
	"clc/ui/internal/explain"
	"clc/ui/internal/preview"
	"clc/ui/internal/report"
)

// Files up to this size in all, and with up to this many options, are counted again under each other reading.
const (
	mostRecountedBytes   = 4 << 20
	mostRecountedOptions = 300
)

// assumed is an assumption, with the files that it is about.
type assumed struct {
	formats.Assumption
	// sources holds indexes in the list of files.
	sources []int
}

// addAssumptions adds those of one file. Files of one kind have the same ones, which are told once.
func addAssumptions(all []assumed, source int, more []formats.Assumption) []assumed {
	for _, a := range more {
		at := slices.IndexFunc(all, func(other assumed) bool {
			return other.About == a.About && slices.EqualFunc(other.Readings, a.Readings, func(x, y formats.Choice) bool { return x.Flag == y.Flag })
		})
		if at < 0 {
			all, at = append(all, assumed{Assumption: a}), len(all)
		}
		all[at].sources = append(all[at].sources, source)
	}
	return all
}

// refuseAssumptions returns the first assumption as a question, under --strict.
func (in *input) refuseAssumptions(name string, assumptions []formats.Assumption) error {
	if !in.strict || len(assumptions) == 0 {
		return nil
	}
	first := assumptions[0]
	return &formats.AmbiguityError{File: name, Question: "--strict allows no assumption. " + first.About, Choices: first.Readings}
}

// withWinners returns the assumptions for a report, with who wins under each reading if the files are small enough.
func (in *input) withWinners(ctx context.Context, sources []source, all []assumed) (told []explain.Assumption) {
	var own []string
	if all != nil {
		own = in.winners(ctx, sources, nil, in.options)
	}
	for _, a := range all {
		assumption := preview.Assumption(a.Assumption)
		if len(a.sources) < len(sources) {
			assumption.About = fmt.Sprintf("In %s: %s", sources[a.sources[0]].name, a.About)
		}
		assumption.Readings[0].Winners = own
		for k := 1; k < len(a.Readings) && own != nil; k++ {
			assumption.Readings[k].Winners = in.winners(ctx, sources, a.sources, a.Readings[k].Options)
		}
		told = append(told, assumption)
	}
	return told
}

// winners counts the files again, some of them with other options. It returns nil if that cannot be done quickly, or at all.
func (in *input) winners(ctx context.Context, sources []source, changed []int, other formats.Options) (ids []string) {
	count, size := formats.NewCount(in.counting.overrides()), int64(0)
	for k, s := range sources {
		options := in.optionsFor(s)
		if slices.Contains(changed, k) {
			options = other
		}
		options.Progress = nil
		content, isHeld := in.held[s.name]
		if size += s.size() + int64(len(content)); size > mostRecountedBytes || !isHeld && !s.canBeReopened() {
			return nil
		}
		var info formats.Info
		add := func(r io.Reader) (err error) {
			info, err = count.Add(ctx, s.name, r, options)
			return err
		}
		if isHeld && add(bytes.NewReader(content)) != nil || !isHeld && s.read(nil, add) != nil || info.Options > mostRecountedOptions {
			return nil
		}
	}
	header, scores, _, err := count.Result()
	if err != nil {
		return nil
	}
	// Another reading may lack the threshold, which has no bearing on who wins.
	counting := in.counting
	counting.decision = decisionFlags{}
	standing, err := counting.apply(header)
	if err != nil {
		return nil
	}
	var kept []int
	for _, option := range standing.Options {
		kept = append(kept, slices.Index(header.Options, option))
	}
	votes := scores.Votes
	scores.Votes = exact.Tabulate(len(kept), func(x, y int) exact.Number { return votes.At(kept[x], kept[y]) })
	result, err := engine.Rate(ctx, scores, standing.Method)
	if err != nil {
		return nil
	}
	for _, x := range result.Winners() {
		ids = append(ids, standing.Options[x].ID)
	}
	return ids
}

// tellAssumptions writes assumptions to stderr, unless the result that they open is about to be shown.
func (o *output) tellAssumptions(assumptions []explain.Assumption) {
	if o.format == "text" && !o.toFile() {
		return
	}
	for _, line := range report.AssumptionLines(assumptions, o.console.look(o.console.stderr)) {
		fmt.Fprintln(o.console.stderr, line)
	}
}
