package session

import (
	"clc/profiles"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane/job"
)

// SharedCount is a count and its baseline, which another user's session can show without counting.
type SharedCount struct {
	count    job.Outcome[*profiles.Profile, *explain.Counted]
	baseline *explain.Counted
}

// ShareCount returns the latest count that was not of a dialog's preview.
func (s *Session) ShareCount() SharedCount {
	if s.Preview == nil && (!s.Stale() || !s.shared.count.Done) {
		s.shared = SharedCount{s.job.Outcome, s.Baseline()}
	}
	return s.shared
}

// ShowSharedCount shows what another session shared.
func (s *Session) ShowSharedCount(shared SharedCount) {
	s.job.Adopt(shared.count)
	s.previous, s.sharedBaseline, s.Pinned = shared.baseline, shared.baseline, nil
}
