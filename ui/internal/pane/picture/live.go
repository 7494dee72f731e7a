package picture

import (
	"cmp"
	"context"
	"errors"
	"math"

	"clc/engine/lab"
	"clc/engine/methods"
	"clc/profiles"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/job"
	"clc/ui/internal/words"
)

// liveBudget is about a second of one core. A field that would need more is counted at fewer points.
const liveBudget = 2e7

// coarseness is how many times fewer steps the first picture has.
const coarseness = 5

// Work counts a field at that many steps along an edge.
type Work func(ctx context.Context, l lab.Lab, steps int) (*Field, error)

// Live keeps a field up to date with its key, first coarse and then fine, and
// the present election with it.
type Live[K comparable] struct {
	key          K
	coarse, fine pane.Job[K, *Field]
	present      pane.Job[presentKey, Present]
	// full is the size of a fine field that no limit has reduced.
	full int
}

type presentKey struct {
	profile *profiles.Profile
	against string
}

// Method returns the method with that ID, or nil.
func Method(id string) *methods.Method {
	if method, err := methods.Find(id); err == nil {
		return &method
	}
	return nil
}

// shownProfile leaves out a dialog's preview, which the pictures do not follow.
func shownProfile(env pane.Env) *profiles.Profile { return cmp.Or(env.Trial, env.Profile()) }

// WantPresent starts to count the election on screen, under CLC and the method with that ID.
func (l *Live[K]) WantPresent(env pane.Env, against string) {
	key := presentKey{shownProfile(env), against}
	l.present.Want(env, key, func(ctx context.Context, _ lab.Lab) (Present, error) {
		election, err := env.Election(ctx, key.profile)
		if err != nil {
			return Present{}, err
		}
		return CountPresent(ctx, election, Method(against))
	})
}

// Want starts the work for key, first coarsely and then at that many steps.
func (l *Live[K]) Want(env pane.Env, key K, steps int, work Work) {
	if key != l.key {
		// Outdated fine work would only keep the cores from the coarse picture.
		l.fine.Cancel()
	}
	l.key, l.full, l.fine.AfterFrame = key, steps, true
	coarseSteps := steps / coarseness
	coarse := func(ctx context.Context, counter lab.Lab) (*Field, error) {
		// One core is enough, and leaves another to draw the frame.
		counter.Workers = 1
		return withinBudget(work, coarseSteps)(ctx, counter)
	}
	if l.coarse.Want(env, key, coarse) && l.coarse.Err == nil && l.coarse.Value.Steps == coarseSteps {
		l.fine.Want(env, key, withinBudget(work, steps))
	}
}

func withinBudget(work Work, steps int) func(context.Context, lab.Lab) (*Field, error) {
	const leastSteps = 3
	return func(ctx context.Context, l lab.Lab) (*Field, error) {
		l.Budget = liveBudget
		for {
			field, err := work(ctx, l, steps)
			tooLarge, refused := errors.AsType[*lab.TooLargeError](err)
			if !refused {
				return field, err
			}
			if steps == leastSteps {
				return nil, errors.New("this election has too many options to draw here, even coarsely")
			}
			// The points grow with the square of the steps.
			steps = max(int(float64(steps)*math.Sqrt(float64(tooLarge.Most)/float64(tooLarge.Asked)))-1, leastSteps)
		}
	}
}

// Field returns the best field at hand for an election with that many options, or nil.
// It may belong to an earlier key, which [Live.Status] then says.
func (l *Live[K]) Field(options int) *Field {
	field := l.coarse.Value
	if l.fine.Has(l.key) && l.fine.Err == nil {
		field = l.fine.Value
	}
	if field == nil || field.Options != options {
		return nil
	}
	return field
}

// Present returns the latest count of the election on screen, which has that many options.
func (l *Live[K]) Present(options int) Present {
	if l.present.Value.CLC == nil || len(l.present.Value.CLC.Places) != options {
		return Present{}
	}
	return l.present.Value
}

// Status says why the field is not the full one for the present key, or is empty if it is.
func (l *Live[K]) Status(env pane.Env) string {
	field := l.coarse.Value
	switch {
	case l.present.Key.profile != shownProfile(env):
		return env.Spinner("out of date")
	case l.fine.Has(l.key) && l.fine.Err == nil:
		field = l.fine.Value
	case !l.coarse.Has(l.key):
		return env.Spinner("out of date")
	case field == nil:
		return ""
	case !l.fine.Has(l.key) && field.Steps == l.full/coarseness:
		return env.Spinner("refining")
	}
	switch {
	case field.Unavailable != nil:
		return env.Theme.Faint.Render(field.Against.Short + " cannot count this")
	case field.Steps < l.full:
		return env.Theme.Faint.Render("coarse: " + words.Count(len(field.Points), "point"))
	}
	return ""
}

// Placeholder says why there is no field.
func (l *Live[K]) Placeholder(env pane.Env, width int) []string {
	return l.coarse.Placeholder(env, l.key, width)
}

// Reset cancels the work and forgets its outcome.
func (l *Live[K]) Reset() {
	l.coarse.Reset()
	l.fine.Reset()
	l.present.Reset()
}

// Finished is the work that a [Live] has done, for followers to show.
type Finished[K comparable] struct {
	key          K
	full         int
	coarse, fine job.Outcome[K, *Field]
	present      job.Outcome[presentKey, Present]
}

// Finished returns the work done so far.
func (l *Live[K]) Finished() Finished[K] {
	return Finished[K]{l.key, l.full, l.coarse.Outcome, l.fine.Outcome, l.present.Outcome}
}

// Adopt shows work that was done elsewhere.
func (l *Live[K]) Adopt(f Finished[K]) {
	l.key, l.full = f.key, f.full
	l.coarse.Adopt(f.coarse)
	l.fine.Adopt(f.fine)
	l.present.Adopt(f.present)
}
