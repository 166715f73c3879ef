package deficit

import (
	"math"

	"example.com/threepass/formula/internal/layout"
	"example.com/threepass/formula/internal/product"
	"example.com/threepass/internal/interval"
)

// windowSums is the kernel's work in plain floats, for a node in each lane. It belongs to one
// goroutine.
type windowSums struct {
	*kernel
	single   [3][]float64           // one lane's laws
	laws     [3][]product.LaneFloat // of Y mod g, for q + 1, q and q − 1 trials
	inside   []product.LaneFloat    // by slot: Pr[J_k in the window]
	weight   []product.LaneFloat    // by slot: Pr[the element is in class k, at either end of it]
	variance []product.LaneFloat    // by slot
	multiply product.Multiplier
}

func (k *kernel) newWindowSums() *windowSums {
	s := &windowSums{kernel: k, multiply: product.FastMultiplier(k.plan)}
	s.inside, s.weight = make([]product.LaneFloat, 2*k.g), make([]product.LaneFloat, 2*k.g)
	for i := range s.laws {
		s.single[i], s.laws[i] = make([]float64, k.g), make([]product.LaneFloat, k.g)
	}
	if float64(k.h) > 4*k.cutoff { // else hardly any frequency could be dropped
		s.variance = make([]product.LaneFloat, k.plan.Slots())
	}
	return s
}

// start gives a lane the laws at t, and empty windows. It returns the laws' error, ε.
func (s *windowSums) start(lane int, t interval.Interval) interval.Interval {
	lawError := binomialLaws(s.single, s.n/s.h, t)
	for i, law := range s.single {
		for y, p := range law {
			s.laws[i][y][lane] = p
		}
	}
	for slot := range s.inside {
		s.inside[slot][lane] = 0
	}
	return lawError
}

// next returns Σ_a κ_a Σ_l Σ_k weight · E cos((Q − f)θ_a) for windows of d lists.
// It must be called for d = 1, 2, … in turn.
func (s *windowSums) next(d int) (sums product.LaneFloat) {
	for rho, r := range layout.Runs(s.h, s.n) {
		law, own, share := s.laws[rho], s.laws[rho+1], float64(r.Size)/float64(s.n)
		inside, weight, end := s.inside[rho*s.g:], s.weight[rho*s.g:], d
		for y := range own {
			p, w, more, near, far := &inside[y], &weight[y], &law[end], &own[y], &own[end]
			p[0], p[1] = capped(p[0]+more[0]), capped(p[1]+more[1])
			p[2], p[3] = capped(p[2]+more[2]), capped(p[3]+more[3])
			w[0], w[1] = share*(near[0]+far[0]), share*(near[1]+far[1])
			w[2], w[3] = share*(near[2]+far[2]), share*(near[3]+far[3])
			end++
			if end == s.g {
				end = 0
			}
		}
	}
	variance, f := math.Inf(-1), s.h*d/s.g
	if s.variance != nil {
		variance = s.leastVariance()
	}
	for a, wave := range s.waves.list {
		if variance*wave.damping >= s.cutoff {
			break
		}
		phase := s.waves.phase(a, f)
		for lane, tagged := range s.multiply(s.inside, s.weight, wave.step) {
			sums[lane] += wave.weight * real(phase*tagged)
		}
	}
	return sums
}

// capped is min(p, 1), which is slower.
func capped(p float64) float64 {
	if p > 1 {
		return 1
	}
	return p
}

// leastVariance is below Var Q for every lane, every list and every class left out. It
// runs the plan with sums for products; the factor 0.99 absorbs the rounding.
func (s *windowSums) leastVariance() float64 {
	for slot := range s.inside {
		p, v := &s.inside[slot], &s.variance[slot]
		v[0], v[1], v[2], v[3] = p[0]*(1-p[0]), p[1]*(1-p[1]), p[2]*(1-p[2]), p[3]*(1-p[3])
	}
	sums := s.variance[s.plan.One()+1:]
	for i, step := range s.plan.Steps {
		a, b, v := &s.variance[step[0]], &s.variance[step[1]], &sums[i]
		v[0], v[1], v[2], v[3] = a[0]+b[0], a[1]+b[1], a[2]+b[2], a[3]+b[3]
	}
	least, cycles := math.Inf(1), &s.variance[s.plan.Cycles]
	for _, arc := range s.plan.Arcs {
		for lane, v := range &s.variance[arc] {
			if v+cycles[lane] < least {
				least = v + cycles[lane]
			}
		}
	}
	return 0.99*least - 0.25
}
