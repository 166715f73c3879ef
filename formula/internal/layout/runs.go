// Package layout says how gaps divide an array: into classes of one or two sizes, and into
// passes that move something and passes that do not.
package layout

// Run is a stretch of consecutive classes mod h that have one size.
type Run struct{ First, Classes, Size int }

// Runs splits the classes: with n = qh + r, the first r have q + 1 elements and
// the others q.
func Runs(h, n int) [2]Run {
	q, r := n/h, n%h
	return [2]Run{{0, r, q + 1}, {r, h - r, q}}
}

// PairsBefore counts the pairs a < b with a in this run and b in the other.
func (r Run) PairsBefore(other Run) int {
	if r == other {
		return r.Classes * (r.Classes - 1) / 2
	}
	if r.First < other.First {
		return r.Classes * other.Classes
	}
	return 0
}
