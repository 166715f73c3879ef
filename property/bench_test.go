package property

import (
	"fmt"
	"testing"

	"example.com/threepass/internal/vector"
	"example.com/threepass/shellsort"
)

// BenchmarkSampler gives the times behind planLanes: of counting and of sorting in lanes,
// with each set of instructions.
func BenchmarkSampler(b *testing.B) {
	for _, c := range []struct {
		name string
		n    int
	}{
		{"ciura", 128}, {"ciura", 1000}, {"ciura", 1e6}, {"knuth", 1e5}, {"shell", 1 << 12},
		{"janson-knuth", 1e4}, {"janson-knuth", 1e5}, {"janson-knuth", 1e6},
	} {
		sequence, _ := shellsort.Named(c.name)
		vector.Each(func(set vector.Set) {
			for _, inLanes := range []bool{false, true} {
				if inLanes && set == vector.Portable {
					continue
				}
				b.Run(fmt.Sprintf("%s/n=%d/%v/lanes=%v", c.name, c.n, set, inLanes), func(b *testing.B) {
					s, trials := newSampler(experiment{n: c.n, sorts: [][]int{sequence.Gaps(c.n)}, apart: true}), 1
					_, _ = s.run(b.Context(), 0, 0, 1)
					least := s.plans[0].leastLanes
					s.plans[0].leastLanes = 2
					if inLanes {
						trials = vector.Lanes(c.n)
					}
					first := 0
					for ; b.Loop(); first += trials {
						_, _ = s.run(b.Context(), 0, first, first+trials)
					}
					b.ReportMetric(float64(b.Elapsed())/float64(first*c.n), "ns/element")
					b.ReportMetric(float64(min(least, 99)), "least-lanes")
				})
			}
		})
	}
}
