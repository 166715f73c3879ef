package laterpass

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/threepass/exhaustive"
	"example.com/threepass/formula/internal/deficit"
	"example.com/threepass/formula/internal/product"
	. "example.com/threepass/formula/internal/testkit"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
)

// spoilt makes the roots too long, and says so in their slack.
func spoilt(r roots, excess float64) roots {
	values := slices.Clone(r.values)
	for k := range values {
		values[k] = scaled(values[k], 1+excess)
	}
	return roots{values, r.slack + 1.001*excess}
}

// Each error is made the largest in turn. The enclosure must then hold the exact mean, and must
// miss it without that error's term: so the test fails if the program drops a term.
func TestEveryErrorTermOfTheMeanIsNeeded(t *testing.T) {
	const n = 40
	gaps := []int{5, 3, 2, 1}
	p, pair := Must(New(gaps)), Must(deficit.NewPair(5, 3))
	want := Must(exhaustive.SortTotals(t.Context(), n, gaps)).Passes[3].Moves
	for name, c := range map[string]struct {
		spoil func(in *integral, points *expansion)
		term  func(e *errorTerms) *interval.Interval
	}{
		"tail": {
			func(in *integral, _ *expansion) {
				in.rule = pair.Rule(n, 0.02, 1e-30) // so fine that one panel has fewer nodes than Fejér's rule
			},
			func(e *errorTerms) *interval.Interval { return &e.tail },
		},
		"quadrature": {
			func(in *integral, _ *expansion) { in.rule = pair.Rule(n, 0.25, 100) },
			func(e *errorTerms) *interval.Interval { return &e.quadrature },
		},
		"pruned": {
			func(in *integral, _ *expansion) { in.pruning = 10 },
			func(e *errorTerms) *interval.Interval { return &e.pruned },
		},
		"transform": {
			func(_ *integral, points *expansion) {
				table := Must(p.newTable(t.Context(), spoilt(newRoots(2), 1e-6)))
				table.roots = newRoots(2)
				*points = Must(table.orbits(t.Context(), p.h))
			},
			func(e *errorTerms) *interval.Interval { return &e.transform },
		},
		"rounding": {
			func(_ *integral, points *expansion) {
				table := Must(p.newTable(t.Context(), newRoots(2)))
				table.roots = spoilt(table.roots, 1e-6)
				*points = Must(table.orbits(t.Context(), p.h))
			},
			func(e *errorTerms) *interval.Interval { return &e.rounding },
		},
		"shift": {
			func(in *integral, _ *expansion) {
				in.rule.Samples = slices.Clone(in.rule.Samples)
				for i := range in.rule.Samples {
					in.rule.Samples[i].T.Hi *= 1 + 1e-6
				}
			},
			func(e *errorTerms) *interval.Interval { return &e.shift },
		},
	} {
		in := Must(p.newIntegral(n, Must(p.EnclosePsi(t.Context())), 1e-13))
		points := Must(p.expand(t.Context(), newRoots(2)))
		c.spoil(in, &points)
		mean, errs, err := in.evaluate(t.Context(), points)
		if err != nil || !mean.Widen(errs.total()).Contains(want) {
			t.Errorf("%s: %v, with the errors %+v, misses %s: %v", name, mean, errs, want.FloatString(14), err)
		}
		t.Logf("%s: the truth uses %.2g of the term", name, math.Abs(mean.Mid()-Float(want))/c.term(&errs).Hi)
		*c.term(&errs) = interval.Interval{}
		if mean.Widen(errs.total()).Contains(want) {
			t.Errorf("%s: the term is not needed beside %+v", name, errs)
		}
	}
}

// The same for ψ: weights that are cut off, weights that drift, and roots that are wrong.
func TestEveryErrorTermOfPsiIsNeeded(t *testing.T) {
	p := Must(New([]int{13, 7, 5, 3, 1}))
	want, inner := Must(p.Psi(t.Context())), newRoots(3)
	cut, drifting := p.newPoisson(0.05), p.newPoisson(negligibleChance)
	drifting.weights[2] *= 1 + 1e-6
	drifting.drift = drifting.drift.Add(interval.Point(1.001e-6))
	for name, enclose := range map[string]func(law poisson) interval.Interval{
		"walk":   func(law poisson) interval.Interval { return Must(p.psiByWalk(t.Context(), law)) },
		"points": func(law poisson) interval.Interval { return Must(p.psiByPoints(t.Context(), law, inner)) },
	} {
		uncut, steady := cut, drifting
		uncut.lost, steady.drift = interval.Interval{}, cut.drift
		if !enclose(cut).Contains(want) || enclose(uncut).Contains(want) {
			t.Errorf("%s, cut off: got %v, and without the term %v", name, enclose(cut), enclose(uncut))
		}
		if !enclose(drifting).Contains(want) || enclose(steady).Contains(want) {
			t.Errorf("%s, drifting: got %v, and without the term %v", name, enclose(drifting), enclose(steady))
		}
	}
	wrong, law := spoilt(inner, 1e-6), p.newPoisson(negligibleChance)
	with := Must(p.psiByPoints(t.Context(), law, wrong))
	without := Must(p.psiByPoints(t.Context(), law, roots{wrong.values, inner.slack}))
	if !with.Contains(want) || without.Contains(want) {
		t.Errorf("wrong roots: got %v, and without their slack %v", with, without)
	}
}

func TestThePruningBoundHoldsAtEveryPoint(t *testing.T) {
	rng := rand.New(rand.NewPCG(21, 6))
	var usage Usage
	for range 40 {
		p := randomPass(rng, 16)
		n := p.h + rng.IntN(1<<rng.IntN(10))
		in := Must(p.newIntegral(n, interval.Point(1), 1e-3))
		points, blocks := Must(p.expand(t.Context(), newRoots(p.order()))), p.newBlocks(n, in.rule.Samples)
		kernel, pruner := newKernel(product.NewPlan(p.h, p.g, n%p.h)), p.newPruner(n, newRoots(p.g), points.rootSlack)
		read, terms := points.reader(), make([]term, p.g)
		for point := range points.points {
			read(terms, point)
			pruner.moveTo(terms)
			for _, b := range blocks {
				var values laneFloat
				kernel(&values, slices.Concat(terms, terms), &b.laws)
				largest := max(slices.Max(values[:]), -slices.Min(values[:]))
				bound := pruner.bound(b.decay) + 1e-13*pruner.mass
				usage.Check(t, largest, bound, "%v, n = %d, point %d", p.gaps, n, point)
			}
		}
	}
	usage.Reaches(t, 0.98)
}

func TestLawsContainTheRationals(t *testing.T) {
	for _, trials := range []int{0, 1, 7, 300} {
		for _, chance := range []float64{0x1p-40, 0.125, 0.5} {
			const g = 5
			want, success := make([]big.Rat, g), new(big.Rat).SetFloat64(chance)
			failure := new(big.Int).Sub(success.Denom(), success.Num())
			for y := range trials + 1 { // each chance has the numerator 1
				ways := new(big.Int).Exp(failure, integer.Big(trials-y), nil)
				want[y%g].Add(&want[y%g], new(big.Rat).SetInt(ways.Mul(ways, integer.Binomial(trials, y))))
			}
			all := new(big.Rat).SetInt(new(big.Int).Exp(success.Denom(), integer.Big(trials), nil))
			for residue, got := range binomialLaw(trials, chance, g) {
				if !got.Contains(want[residue].Quo(&want[residue], all)) || got.Width() > 1e-14 {
					t.Errorf("%d trials of %g, residue %d: got %v", trials, chance, residue, got)
				}
			}
		}
	}
}
