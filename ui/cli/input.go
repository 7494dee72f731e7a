package cli

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"clc/engine/exact"
	"clc/profiles"
	"clc/profiles/formats"
	"clc/ui/internal/experiment"
	"clc/ui/internal/flags"
)

// input reads a command's FILE arguments under the counting and input flags.
type input struct {
	console  *console
	counting countingFlags
	options  formats.Options
	// admit, if set, may refuse a file by its number of options, before its ballots are tallied.
	admit func(options int) error
	// hashing asks for digests, which then holds one for each file of the last reading.
	hashing bool
	digests []digest
	// sizes has the number of options in each file of the last reading.
	sizes []int
	// strict refuses a file whose reading is only assumed.
	strict bool
	// held has the content of files that cannot be opened again. It has the small ones, or all if readsTwice is set.
	held       map[string][]byte
	readsTwice bool
}

// newInput gives a command the counting flags, the input flags and completion of FILE.
func newInput(cmd *cobra.Command, c *console) *input {
	in := &input{console: c, held: map[string][]byte{}}
	cmd.ValidArgsFunction = completeFiles
	cmd.Flags().SortFlags = false
	underHeading(cmd.Flags(), countingHeading, func() { in.counting.register(cmd) })
	underHeading(cmd.Flags(), inputHeading, func() {
		cmd.Flags().BoolVar(&in.strict, "strict", false, "refuse a file whose reading rests on an assumption")
		addPlanFlags(cmd, &in.options)
	})
	return in
}

// load reads the files whole, for a command that needs the ballots.
func (in *input) load(ctx context.Context, files []string) (experiment.Input, error) {
	return in.answering(ctx, files, func() (experiment.Input, error) { return in.loadOnce(ctx, files) })
}

func (in *input) loadOnce(ctx context.Context, files []string) (experiment.Input, error) {
	var parts []*profiles.Profile
	e, names, err := in.readEach(ctx, files, func(name string, r io.Reader, options formats.Options) (formats.Info, error) {
		part, info, err := formats.Read(ctx, name, r, options)
		parts = append(parts, part)
		return info, err
	})
	if err != nil {
		return experiment.Input{}, err
	}
	var more []string
	e.Profile, more, err = in.merge(names, parts)
	if err != nil {
		return experiment.Input{}, err
	}
	e.Scores, err = new(profiles.Counter).Scores(ctx, e.Profile)
	if err != nil {
		return experiment.Input{}, e.WithFileNames(err)
	}
	in.console.warn(more...)
	in.warnIfUnrelated(e.Profile)
	e.Warnings = append(e.Warnings, more...)
	return e, nil
}

// warnIfUnrelated speaks if some file has at most half of all the options.
func (in *input) warnIfUnrelated(sum *profiles.Profile) {
	if len(in.sizes) > 1 && 2*slices.Min(in.sizes) <= len(sum.Options) {
		in.console.warn("the files have few options in common, yet were added up as one election; clc rate and clc compare count them one by one with --each")
	}
}

// merge settles the flags' rules in each part first, so that the parts cannot disagree on them.
func (in *input) merge(names []string, parts []*profiles.Profile) (*profiles.Profile, []string, error) {
	rules := in.counting.overrides()
	rules.Electorate = nil
	for k, part := range parts {
		parts[k] = rules.Apply(part)
	}
	merged, warnings, err := formats.Merge(names, parts)
	if err != nil {
		return nil, nil, err
	}
	merged, err = in.counting.apply(merged)
	return merged, warnings, err
}

// count streams the files into scores, in memory that does not grow with the ballots.
func (in *input) count(ctx context.Context, files []string) (experiment.Input, error) {
	if in.counting.withdrawn != nil {
		// The scores alone do not say who voted only for an option that is withdrawn.
		return in.load(ctx, files)
	}
	return in.answering(ctx, files, func() (experiment.Input, error) { return in.countOnce(ctx, files) })
}

func (in *input) countOnce(ctx context.Context, files []string) (experiment.Input, error) {
	count := formats.NewCount(in.counting.overrides())
	e, _, err := in.readEach(ctx, files, func(name string, r io.Reader, options formats.Options) (formats.Info, error) {
		return count.Add(ctx, name, r, options)
	})
	if err != nil {
		return experiment.Input{}, err
	}
	header, scores, more, err := count.Result()
	if err != nil {
		return experiment.Input{}, e.WithFileNames(err)
	}
	in.console.warn(more...)
	in.warnIfUnrelated(header)
	e.Scores, e.Warnings, e.Cast, e.First = scores, append(e.Warnings, more...), count.Cast(), count.FirstBallot()
	e.Profile, err = in.counting.apply(header)
	return e, err
}

// find checks the plan's flags and the FILE arguments, before any file is read.
func (in *input) find(files []string) ([]source, error) {
	if err := in.options.Check(); err != nil {
		return nil, flags.Usagef("%v", err)
	}
	return findSources(files)
}

// reader reads one opened source.
type reader func(name string, r io.Reader, options formats.Options) (formats.Info, error)

// readEach reads the files in turn, and says on stderr what it understood of each. It returns an input that lacks only the election.
func (in *input) readEach(ctx context.Context, files []string, read reader) (e experiment.Input, names []string, err error) {
	in.digests, in.sizes = nil, nil
	sources, err := in.find(files)
	if err != nil {
		return e, nil, err
	}
	var assumptions []assumed
	var cast exact.Number
	var hasWeightColumn, hasMatrix bool
	for k, s := range sources {
		info, err := in.readOne(ctx, s, read)
		renameOptionFlag(in.counting.cmd, info, err)
		if err := cmp.Or(err, in.refuseAssumptions(s.name, info.Assumptions)); err != nil {
			return e, nil, err
		}
		if in.admit != nil {
			if err := in.admit(info.Options); err != nil {
				return e, nil, fmt.Errorf("%s: %w", s.name, err)
			}
		}
		if s.example == nil {
			in.console.note(s.name + ": " + info.Summary())
		}
		if slices.ContainsFunc(sources[:k], func(earlier source) bool { return earlier.name == s.name || os.SameFile(earlier.file, s.file) }) {
			info.Warnings = append(info.Warnings, "this file was given before, so its ballots count again")
		}
		info.Warnings = append(info.Warnings, in.counting.warnings(info.HasMatrix)...)
		for _, warning := range info.Warnings {
			if len(sources) > 1 {
				warning = s.name + ": " + warning
			}
			in.console.warn(warning)
			e.Warnings = append(e.Warnings, warning)
		}
		cast, in.sizes = cast.Add(info.Cast), append(in.sizes, info.Options)
		hasWeightColumn, hasMatrix = hasWeightColumn || strings.Contains(strings.ToLower(info.Weights), "weight"), hasMatrix || info.HasMatrix
		w := &e.Weighting
		w.Ballots, w.IsWeighted, w.Recusals = w.Ballots+info.Ballots, w.IsWeighted || info.HasFraction, w.Recusals.Add(info.Recusals)
		names, assumptions = append(names, s.name), addAssumptions(assumptions, k, info.Assumptions)
	}
	e.Weighting.IsWeighted = e.Weighting.IsWeighted && !hasMatrix
	e.Weighting = in.counting.fitElectorate(cast, e.Weighting, e.Weighting.IsWeighted || hasWeightColumn && !hasMatrix)
	e.Console, e.Name, e.Assumptions = in.console, strings.Join(names, ", "), in.withWinners(ctx, sources, assumptions)
	return e, names, ctx.Err()
}

func (in *input) optionsFor(s source) formats.Options {
	if s.example != nil {
		return formats.Options{Format: "clc"}
	}
	return in.options
}

func (in *input) readOne(ctx context.Context, s source, read reader) (formats.Info, error) {
	options := in.optionsFor(s)
	if s.isStdin() && in.console.hasKeyboard() && in.held[s.name] == nil {
		in.console.note("Type a ballot on each line, then ctrl+d.")
	} else {
		progress := in.console.startProgress("Reading "+s.name, s.size())
		defer progress.stop()
		options.Progress = progress.set
	}
	// A read from a pipe or a terminal cannot be cancelled, so it is left behind instead.
	var info formats.Info
	var sum string
	done := make(chan error, 1)
	go func() {
		done <- in.open(s, func(r io.Reader) (err error) {
			if !in.hashing {
				info, err = read(s.name, r, options)
				return err
			}
			hashing := newHashingReader(r)
			info, err = read(s.name, hashing, options)
			if err == nil {
				// A reader need not go on to the last byte.
				_, err = io.Copy(io.Discard, hashing)
			}
			sum = hashing.finish()
			return err
		})
	}()
	select {
	case err := <-done:
		if in.hashing {
			in.digests = append(in.digests, digest{s.name, sum})
		}
		return info, err
	case <-ctx.Done():
		return formats.Info{}, ctx.Err()
	}
}
