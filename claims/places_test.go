package claims_test

import (
	"math"
	"slices"
	"strings"

	"example.com/threepass/check"
)

// A point is a case, and a place in it. The letters are those of the paper and of docs/proofs.
type point struct {
	h, g, c, n, m int
	t, p          float64

	d, j, k, nu int
	own         int // the class of the element in hand, or elsewhere
	row         int // R, or noRow for a random element
	element     func(p point, k int) int

	a, e, beta, kappa, xi float64
}

const elsewhere, noRow = -1, -1

func pointOf(claim string, c check.Case) point {
	p := point{h: c.H, g: c.G, c: c.C, n: c.N, m: c.M, own: elsewhere, row: noRow, element: regularElement}
	p.t, _ = c.T.Float64()
	p.p, _ = c.P.Float64()
	if claim == "conjecture-2.moment" {
		p.element = anyElement
	}
	return p
}

// A division is what tells apart two lists of parts that have one claim and one place.
type division struct {
	given string
	holds []string
	names []string
}

// A spread lists the points that one point divides into.
type spread func(point, division) []point

// each sets a letter to the values from ≤ i < to.
func each(limits func(point) (from, to int), set func(*point, int)) spread {
	return func(p point, _ division) (points []point) {
		from, to := limits(p)
		for i := from; i < to; i++ {
			part := p
			set(&part, i)
			points = append(points, part)
		}
		return points
	}
}

func fixed(from, to int) func(point) (int, int) { return func(point) (int, int) { return from, to } }

func (s spread) then(inner spread) spread {
	return func(p point, in division) (points []point) {
		for _, outer := range s(p, in) {
			points = append(points, inner(outer, in)...)
		}
		return points
	}
}

func (s spread) where(holds func(point, division) bool) spread {
	return func(p point, in division) []point {
		return slices.DeleteFunc(s(p, in), func(part point) bool { return !holds(part, in) })
	}
}

func setK(p *point, k int)   { p.k = k }
func setOwn(p *point, k int) { p.own = k }

var (
	undivided   = each(fixed(0, 1), setK)
	windows     = each(func(p point) (int, int) { return 1, p.g }, func(p *point, d int) { p.d = d })
	frequencies = each(func(p point) (int, int) { return 1, p.g }, func(p *point, nu int) { p.nu = nu })
	lists       = each(func(p point) (int, int) { return 0, p.g }, func(p *point, j int) { p.j = j })
	rows        = each(func(p point) (int, int) { return 0, p.g * p.h }, func(p *point, R int) { p.row = R })
	classes     = each(func(p point) (int, int) { return 0, p.h }, setK)
	owners      = each(func(p point) (int, int) { return elsewhere, min(p.h, p.n) }, setOwn)
	counters    = classes.then(owners).where(func(p point, _ division) bool { return p.own < 0 || p.own == p.k })
	halfCircle  = each(func(p point) (int, int) { return 0, p.g/2 + 1 }, setK)
	wholeMeans  = each(func(p point) (int, int) { return 0, p.m + 1 }, func(p *point, a int) { p.a = float64(a) })
)

// places lists the parts of a case, by the names that a witness shows.
var places = map[string]spread{
	"": undivided, "d": windows, "ν": frequencies, "d j": windows.then(lists), "a": wholeMeans,
	"i": each(fixed(1, 4), setK), "j k": lists.then(counters), "j": lists.then(owners),
	"j d": lists.then(windows).where(func(p point, _ division) bool { return p.j < (p.j+p.d*p.h)%p.g }),
	"d R": windows.then(rows).where(func(p point, in division) bool {
		return slices.Contains(in.names, "p") || p.row/p.h < p.size(p.row%p.h) // or else the element can be at R
	}),
	"ν t": frequencies.then(each(fixed(0, 5), func(p *point, i int) { p.t = 0.01 + 0.12*float64(i) })),
	"d e": windows.then(each(fixed(0, 7), func(p *point, i int) {
		N, f, Nu, small := float64(p.h-1), p.f(), p.uniformMean(), 1/float64(4*p.g)
		p.e = []float64{0, max(f-1, 0), f, min(f+1, N), N, Nu - small, Nu + small}[i] - Nu
	})),
	"β κ ξ": each(fixed(-4, 5), func(p *point, i int) { p.beta = ratio(i, 4) }).
		then(each(fixed(0, 3), func(p *point, i int) { p.kappa = float64(i) })).
		then(each(fixed(-4, 3), func(p *point, i int) { p.xi = ratio(i, 2) })).
		where(func(p point, _ division) bool { return -p.kappa <= p.xi }),

	"k":                             counters.where(func(p point, _ division) bool { return p.own == p.k }),
	"perturbation: k":               counters,
	"corollary-3: k":                distinctCounters,
	"lemma-3.fourier.as-printed: k": halfCircle,
	"lemma-3.fourier: k": halfCircle.where(func(p point, in division) bool {
		return p.k > 0 || !strings.Contains(in.holds[0], "<")
	}),
	"lemma-7.shift: a": each(fixed(0, 6), func(p *point, fifths int) {
		p.a = math.Floor(p.mp()) + (math.Ceil(p.mp())-math.Floor(p.mp()))*ratio(fifths, 5)
	}),
}

// distinctCounters has the first counter of each number of trials, if n is on the formula's side of 4h.
func distinctCounters(p point, in division) (points []point) {
	if (p.n >= 4*p.h) != strings.Contains(in.given, "≥") {
		return nil
	}
	for _, counter := range counters(p, in) {
		sameTrials := func(earlier point) bool { return earlier.trials(earlier.k) == counter.trials(counter.k) }
		if !slices.ContainsFunc(points, sameTrials) {
			points = append(points, counter)
		}
	}
	return points
}
