package session

import (
	"cmp"
	"context"
	"errors"

	"clc/engine"
	"clc/profiles"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane/job"
	"clc/ui/internal/words"
)

// counting is the part of the session that follows the election with its result.
type counting struct {
	// Preview is a dialog's draft of an edit, and Trial the election that an experiment is trying.
	// Either is shown in the stage and result panes in place of the election.
	Preview, Trial *profiles.Profile
	// Threshold is the largest margin of a win that the majority graph hides.
	Threshold float64
	// Pinned is the baseline that the user chose, if any.
	Pinned *explain.Counted

	job     job.Job[*profiles.Profile, *explain.Counted]
	counter *profiles.Counter
	// settled is the last count of the election itself, previous the one before
	// the last step, and earlier the one before that.
	settled, previous, earlier *explain.Counted
	// sharedBaseline is the baseline of a scene that someone else is showing.
	sharedBaseline *explain.Counted
	shared         SharedCount

	named []profiles.Option
	names explain.Names
}

// Shown returns the election that the stage and result panes show.
func (s *Session) Shown() *profiles.Profile { return cmp.Or(s.Preview, s.Trial, s.Profile()) }

// Recount starts counting what should be on screen, unless that is done.
func (s *Session) Recount() {
	if s.counter == nil {
		s.counter = new(profiles.Counter)
	}
	p, counter := s.Shown(), s.counter
	var warm *engine.Result
	if s.job.Value != nil {
		warm = s.job.Value.Result
	}
	done := s.job.Want(s.Jobs, p, func(ctx context.Context) (*explain.Counted, error) {
		scores, err := counter.Scores(ctx, p)
		if err != nil {
			return nil, err
		}
		result, err := warm.Rerate(ctx, scores, p.Method)
		if err != nil {
			return nil, err
		}
		return explain.NewCounted(p, result), nil
	})
	if done && p == s.Profile() {
		s.settled = s.job.Value
	}
	if count := s.job.Value; count != nil && count.Result.Size() > 1 {
		s.X, s.Y = s.Cursor(count)
	}
}

// Count returns the latest count, or why there is none. Both are nil until the first one ends.
func (s *Session) Count() (*explain.Counted, error) { return s.job.Value, s.job.Err }

// Stale reports whether [Session.Count] belongs to an earlier state.
func (s *Session) Stale() bool { return !s.job.Has(s.Shown()) }

// Settled returns the count of the election as it stands, or nil if that is not at hand.
func (s *Session) Settled() *explain.Counted {
	if s.settled == nil || s.settled.Profile != s.Profile() {
		return nil
	}
	return s.settled
}

// Unsettled says why [Session.Settled] has no count for that purpose, such as "pin".
func (s *Session) Unsettled(purpose string) string {
	if s.Trial != nil {
		return "A point of the experiment is on screen. Press esc to end it, and then " + purpose + " the result."
	}
	return "There is no result to " + purpose + " yet."
}

// Placeholder says why there is no count.
func (s *Session) Placeholder(err error, width int) []string {
	switch {
	case s.Stale():
		return []string{s.Spinner("counting")}
	case s.Preview != nil && (errors.Is(err, engine.ErrNoOptions) || errors.Is(err, engine.ErrNoVoters)):
		return s.Theme.Faint.Paragraph("There is no result to preview.", width)
	case len(s.Shown().Options) == 0 && !s.Shown().Cast().IsZero():
		return s.Theme.Faint.Paragraph("With no options there are no rates. Press o to add one.", width)
	case s.Doc.Origin.Live && errors.Is(err, engine.ErrNoVoters):
		return s.Theme.Faint.Paragraph("No votes have come in yet.", width)
	case errors.Is(err, engine.ErrNoOptions), errors.Is(err, engine.ErrNoVoters):
		return s.Theme.Faint.Paragraph("With no voters there are no rates. Press a to add a ballot.", width)
	}
	return s.Theme.Bad.Paragraph(words.Sentence(err), width)
}
