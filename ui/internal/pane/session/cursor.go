package session

import "clc/ui/internal/explain"

// Cursor returns the options under the cursor, kept within those of a count.
func (s *Session) Cursor(count *explain.Counted) (x, y int) {
	n := count.Result.Size()
	x, y = min(s.X, n-1), min(s.Y, n-1)
	if x == y {
		y = (x + 1) % n
	}
	return x, y
}

// OnPair reports whether the cursor is on two different options of the election.
func (s *Session) OnPair() bool { return s.X != s.Y && max(s.X, s.Y) < len(s.Profile().Options) }

// PointAt moves the cursor to an option's row.
func (s *Session) PointAt(x int) {
	if x == s.Y {
		s.Y = s.X
	}
	s.X = x
}
