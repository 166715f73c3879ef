package variance

import (
	"math"
	"slices"

	"example.com/threepass/formula/internal/numeric"
	"example.com/threepass/internal/interval"
)

var one, two = interval.Point(1), interval.Point(2)

// A chance carries its complement, so that both are known to nearly all their digits.
type chance struct{ yes, no interval.Interval }

func newChance(yes interval.Interval) chance { return chance{yes, one.Sub(yes)} }

func (c chance) opposite() chance { return chance{c.no, c.yes} }

// A countLaw is the law of a count, given that it is one of first, first + 1, ….
type countLaw struct {
	first   int
	chances []interval.Interval
}

// A countLaw leaves out at most negligible on each side, and so moves by 4·negligible in ℓ¹.
// A joint law is made of two. The rest of truncation covers the rounding of the test.
const negligible, truncation = 1e-20, 1e-19

// fromRatios builds a law on 0, …, most from the ratios Pr[y + 1]/Pr[y], which fall as y rises.
func fromRatios(mode, most int, ratio func(y int) interval.Interval) countLaw {
	below := tail(mode, func(i int) interval.Interval { return one.Div(ratio(mode - 1 - i)) })
	above := tail(most-mode, func(i int) interval.Interval { return ratio(mode + i) })
	slices.Reverse(below)
	chances := slices.Concat(below, []interval.Interval{one}, above)
	total := numeric.Sum(chances)
	for i := range chances {
		chances[i] = chances[i].Div(total)
	}
	return countLaw{mode - len(below), chances}
}

// tail multiplies up falling ratios, until a geometric series shows the rest to be negligible.
func tail(most int, ratio func(i int) interval.Interval) (weights []interval.Interval) {
	weight := one
	for i := range most {
		r := ratio(i)
		weight = weight.Mul(r)
		if r.Hi < 1 && weight.Hi <= negligible*(1-r.Hi) {
			break
		}
		weights = append(weights, weight)
	}
	return weights
}

func binomial(trials int, c chance) countLaw {
	odds := c.yes.Div(c.no)
	mode := min(int(float64(trials+1)*c.yes.Lo), trials)
	return fromRatios(mode, trials, func(y int) interval.Interval { return interval.Frac(trials-y, y+1).Mul(odds) })
}

func poisson(mean interval.Interval) countLaw {
	return fromRatios(int(mean.Lo), math.MaxInt, func(y int) interval.Interval { return mean.Div(interval.Int(y + 1)) })
}

func (law countLaw) residues(g int) []interval.Interval {
	folded := make([]interval.Interval, g)
	for i, p := range law.chances {
		folded[(law.first+i)%g] = folded[(law.first+i)%g].Add(p)
	}
	return folded
}

// A jointLaw is the law of (Y(t), Y(u)) mod g, with the chance of (a, b) at a·g + b.
type jointLaw []interval.Interval

// trinomial is the joint law for a number of trials, of which between fall between t and u. Each
// of the others is below t with the chance s.
func trinomial(g, trials int, between countLaw, s chance) jointLaw {
	joint := make(jointLaw, g*g)
	last := between.first + len(between.chances) - 1
	below := binomial(trials-last, s).residues(g)
	for i, p := range slices.Backward(between.chances) {
		previous := below[g-1]
		for a, q := range below {
			cell := &joint[a*g+(a+between.first+i)%g]
			*cell = cell.Add(p.Mul(q))
			below[a], previous = q.Mul(s.no).Add(previous.Mul(s.yes)), q
		}
	}
	return joint
}

// withTrial adds one trial.
func (law jointLaw) withTrial(g int, delta, s chance) jointLaw {
	below, above := delta.no.Mul(s.yes), delta.no.Mul(s.no)
	next := make(jointLaw, g*g)
	for a := range g {
		for b := range g {
			aLess, bLess := (a+g-1)%g, (b+g-1)%g
			rising := law[aLess*g+bLess].Mul(below).Add(law[a*g+bLess].Mul(delta.yes))
			next[a*g+b] = law[a*g+b].Mul(above).Add(rising)
		}
	}
	return next
}

// stationary is the joint law when Y(t) is uniform, and Y(u) − Y(t) is independent of it.
func stationary(g int, between countLaw) jointLaw {
	joint := make(jointLaw, g*g)
	for rise, p := range between.residues(g) {
		for a := range g {
			joint[a*g+(a+rise)%g] = p.Div(interval.Int(g))
		}
	}
	return joint
}

// A roundedLaw is a joint law whose chances are multiples of 2^−50 with the sum 1. Their sums are
// exact up to 8.
type roundedLaw struct {
	chances  []float64
	distance interval.Interval // in ℓ¹, from the true law
}

func roundTo(x float64, places int) float64 {
	scale := float64(int64(1) << places)
	return math.Round(x*scale) / scale
}

// round rounds to at most 50 binary places. The largest chance takes up what is left over.
func (law jointLaw) round(places int) roundedLaw {
	rounded := roundedLaw{make([]float64, len(law)), interval.Point(truncation)}
	total, largest := 0.0, 0
	for i, p := range law {
		rounded.chances[i] = roundTo(p.Mid(), places)
		total += rounded.chances[i]
		if rounded.chances[i] > rounded.chances[largest] {
			largest = i
		}
	}
	rounded.chances[largest] += 1 - total
	for i, p := range law {
		rounded.distance = rounded.distance.Add(p.Sub(interval.Point(rounded.chances[i])).Abs())
	}
	if !(rounded.chances[largest] >= 0 && total < 2) {
		rounded.distance = interval.Whole()
	}
	return rounded
}
