package sweep

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"clc/engine/exact"
	"clc/engine/lab"
	"clc/engine/methods"
	"clc/profiles"
	"clc/ui/internal/experiment"
	"clc/ui/internal/flags"
	"clc/ui/internal/pane"
	"clc/ui/internal/report/findings"
)

type command struct {
	ballot, moveFrom, cell *flags.BallotFlag
	matrix, points         int
	from, to               *exact.Number
	against                func() *methods.Method
	group, groupChange     string
	rate, highlight        string
	look                   style
	height                 int
}

func newCommand() experiment.Command {
	cmd := &cobra.Command{
		Use:   "sweep FILE...",
		Short: "Plot the rates as the weight of a ballot varies",
		Long: `Count the election again and again while one weight varies, and plot every
option's rate. The weight is votes added to a ballot (--ballot, or else the
first one cast), votes moved to it from another (--move-from), voters of a group
who change their ballots (--group and --change), or a score in a matrix
(--cell). With --against, another method's places run under the same axis, and
leap where the curves only drift. --values plots its own figures too.`,
		Example: `  clc sweep jump --against irv
  clc sweep velazquez --ballot 'f > a' --from 0 --to 8 --rate fraction
  clc sweep jump --move-from 'left > centre > right' --ballot 'right'
  clc sweep jump --group '^left' --change 'bury centre'
  clc sweep public-choice --cell 'B > A' --against ranked-pairs
  clc sweep cycle --against maximal-lottery --values
  clc sweep velazquez --zoom --highlight b,e
  clc sweep jump --against irv -o slide.svg`,
	}
	s := &command{matrix: 1, points: 101, rate: "rank", look: style{top: defaultTop, places: 3}}
	s.ballot = flags.Ballot(cmd, "ballot", "BALLOT", "the ballot that gains the weight, such as 'a > b'")
	s.moveFrom = flags.Ballot(cmd, "move-from", "BALLOT", "take the weight from this ballot")
	s.cell = flags.Ballot(cmd, "cell", "PAIR", "vary a matrix's score of a over b, given as 'a > b'")
	flags.Func(cmd, "group", "FILTER", "", "the voters for --change: 'x' list x, 'x > y' in that order, '^x' put x first", func(text string) error {
		s.group = text
		return nil
	})
	flags.Func(cmd, "change", "CHANGE", "", "what some of them do: 'raise X', 'bury X', 'only X' or 'home'", func(text string) error {
		s.groupChange = text
		return nil
	})
	flags.Count(cmd, &s.matrix, "matrix", 1, 1e6, "which matrix holds the cell")
	flags.Number(cmd, "from", "first weight; a negative one takes votes away (default 0)", func(n exact.Number) error { s.from = &n; return nil })
	flags.Number(cmd, "to", "last weight (default: enough to double the vote, or all that can move)", func(n exact.Number) error { s.to = &n; return nil })
	flags.Count(cmd, &s.points, "points", 2, lab.MaxPoints, "number of counts, both ends included")
	s.against = flags.Method(cmd, "against", "method to count as well")
	cmd.Flags().BoolVar(&s.look.values, "values", false, "plot that method's own figures too")
	cmd.Flags().BoolVar(&s.look.zoomed, "zoom", false, "sweep again, over just the weights at which the order changes")
	flags.Func(cmd, "highlight", "LIST", "", "options to draw in front, with commas between them", func(text string) error {
		s.highlight = text
		return nil
	})
	flags.Choice(cmd, &s.rate, "rate", []string{"rank", "fraction"}, "rate to plot")
	flags.Count(cmd, &s.look.top, "top", 1, 40, "most curves to plot")
	flags.Count(cmd, &s.look.places, "places", 1, 40, "places of the other method to show")
	flags.Count(cmd, &s.height, "height", 8, 200, "lines of the plot in text")
	cmd.PreRunE = func(cmd *cobra.Command, _ []string) error {
		switch given := cmd.Flags().Changed; {
		case given("group") && s.groupChange == "":
			return flags.Usagef("--group needs --change, to say what its voters do")
		case given("change") && (given("ballot") || given("move-from") || given("cell")):
			return flags.Usagef("--change cannot go with --ballot, --move-from or --cell")
		case given("cell") && (given("ballot") || given("move-from")):
			return flags.Usagef("--cell cannot go with --ballot or --move-from")
		case given("move-from") && !given("ballot"):
			return flags.Usagef("--move-from needs --ballot, to move the weight to")
		case given("matrix") && !given("cell"):
			return flags.Usagef("--matrix needs --cell")
		case s.look.values && !given("against"):
			return flags.Usagef("--values needs --against, to name the method")
		case s.look.values && !given("rate"):
			s.look.rate = rateLike(*s.against())
		case s.rate == "fraction":
			s.look.rate = pane.FractionLike
		}
		return nil
	}
	return experiment.Command{Command: cmd, Formats: append(findings.Formats(), "svg"), NeedsBallots: s.needsBallots, Admit: s.admit, Run: s.run}
}

// needsBallots reports whether the sweep must know more of the ballots than their scores.
func (s *command) needsBallots() bool {
	against := s.against()
	takesAway := s.from != nil && s.from.Sign() < 0 || s.to != nil && s.to.Sign() < 0
	return against != nil && against.NeedsBallots || takesAway || s.moveFrom.Given() || s.cell.Given() || s.groupChange != ""
}

func (s *command) admit(options int) error {
	return lab.Lab{}.AllowSweep(options, lab.SweepPlan{Points: s.points, Against: s.against()})
}

func (s *command) run(ctx context.Context, in experiment.Input) (findings.Report, error) {
	if s.groupChange == "" && !s.ballot.IsGraded() && !s.moveFrom.IsGraded() {
		in = in.AsReadBy(s.against())
	}
	if against := s.against(); against != nil && against.NeedsGrades && s.ballot.Given() && !s.ballot.IsGraded() {
		return findings.Report{}, flags.Usagef("%s needs grades, so give --ballot some, as in '{a: 5, b: 3}'", against.Name)
	}
	highlight, err := findOptions(in.Profile, s.highlight)
	if err != nil {
		return findings.Report{}, flags.Usagef("--highlight: %w", err)
	}
	s.look.highlight = highlight
	sweep, err := s.sweep(ctx, in)
	if err != nil {
		return findings.Report{}, err
	}
	rating, err := in.Rate(ctx)
	if err != nil {
		return findings.Report{}, err
	}
	if sweep.Unavailable != nil {
		in.Warn(sweep.Unavailable.Error())
		rating.Warnings = append(rating.Warnings, sweep.Unavailable.Error())
	}
	return newReport(rating, sweep, s.look, s.height), nil
}

func (s *command) sweep(ctx context.Context, in experiment.Input) (*lab.Sweep, error) {
	election := in.Election()
	plan, err := s.plan(election.Profile(), in.First)
	if err != nil {
		return nil, err
	}
	work := func(l lab.Lab) (*lab.Sweep, error) { return l.Sweep(ctx, election, plan) }
	sweep, err := experiment.InLab(in, "Sweeping", work)
	if err != nil || !s.look.zoomed {
		return sweep, err
	}
	near := aroundChanges(sweep)
	plan.From, plan.To = near.from, near.to
	return experiment.InLab(in, "Zooming", work)
}

// findOptions reads IDs, names or labels with commas between them.
func findOptions(p *profiles.Profile, list string) ([]int, error) {
	if list == "" {
		return nil, nil
	}
	var found []int
	for name := range strings.SplitSeq(list, ",") {
		x, err := flags.FindOption(p, strings.TrimSpace(name))
		if err != nil {
			return nil, err
		}
		if !slices.Contains(found, x) {
			found = append(found, x)
		}
	}
	if len(found) > mostHighlights {
		return nil, fmt.Errorf("name at most %d options", mostHighlights)
	}
	return found, nil
}

// plan is given the first ballot cast, in case p has kept none.
func (s *command) plan(p *profiles.Profile, first *profiles.Ballot) (lab.SweepPlan, error) {
	change, err := s.change(p, first)
	if err != nil {
		return lab.SweepPlan{}, err
	}
	from, to, err := change.Range(p)
	plan := lab.SweepPlan{Change: change, From: *cmp.Or(s.from, &from), To: *cmp.Or(s.to, &to), Points: s.points, Against: s.against()}
	if err == nil {
		err = plan.Validate(p)
	}
	if err != nil {
		return plan, flags.Usagef("%w", err)
	}
	return plan, nil
}

func (s *command) change(p *profiles.Profile, first *profiles.Ballot) (lab.Change, error) {
	ballot, ballotErr := s.ballot.Read(p)
	source, sourceErr := s.moveFrom.Read(p)
	pair, pairErr := s.cell.Read(p)
	switch err := cmp.Or(ballotErr, sourceErr, pairErr); {
	case err != nil:
		return nil, err
	case s.groupChange != "":
		return parseChange(p, s.group, s.groupChange)
	case pair != nil:
		if options := slices.Concat(pair.Ranking...); len(options) == 2 && len(pair.Ranking) == 2 && !pair.HasCutoff && len(pair.NoOpinion) == 0 {
			return lab.VaryCell{Matrix: s.matrix - 1, X: options[0], Y: options[1]}, nil
		}
		return nil, flags.Usagef("--cell takes two options, as in 'a > b'")
	case source != nil:
		return lab.MoveWeight{From: source, To: ballot}, nil
	case ballot != nil:
		return lab.AddBallot{Ballot: ballot}, nil
	}
	if k := slices.IndexFunc(p.Ballots, func(b *profiles.Ballot) bool { return !b.Muted && !b.Blank() }); k >= 0 {
		first = p.Ballots[k]
	}
	if first != nil {
		return lab.AddBallot{Ballot: first}, nil
	}
	return nil, flags.Usagef("this election has no ballot to add weight to; give one with --ballot 'a > b', or a score with --cell 'a > b'")
}
