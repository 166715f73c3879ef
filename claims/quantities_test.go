package claims

import (
	"math/big"
	"math/bits"
	"slices"
	"testing"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/asymptotic"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/internal/integer"
	"example.com/threepass/shellsort"
)

// A bound with room to spare holds for a wrong quantity too. So the quantities that only bounds use are
// compared here with their definitions.

func wantHeld(t *testing.T, source check.Source[check.Case], statement func(*check.T, check.Case)) {
	t.Helper()
	r := check.Run(t.Context(), []Claim{{Checks: check.Always(check.On(source, statement))}}, Options{})[0]
	if r.Verdict != Held {
		t.Errorf("%s: %s %+v", r.Verdict, r.Reason, r.Witness)
	}
}

// overOutcomes is the mean of f over the sets of successes among m trials of chance p. A set is a mask of bits.
func overOutcomes(m int, p *big.Rat, f func(successes uint) *big.Rat) *big.Rat {
	mean := new(big.Rat)
	for successes := range uint(1) << m {
		term := f(successes)
		for trial := range m {
			term = rat.Mul(term, []*big.Rat{rat.Complement(p), p}[successes>>trial&1])
		}
		mean.Add(mean, term)
	}
	return mean
}

func TestLemma7sQuantitiesAreThoseOfItsTrials(t *testing.T) {
	chances := check.Chance.In(rat.Frac(1, 3), rat.Frac(1, 2), rat.Frac(6, 7))
	wantHeld(t, check.Grid(check.M.Range(1, 6), chances), func(is *check.T, c check.Case) {
		compare := func(f asymptotic.Formula, of func(Z *big.Rat) *big.Rat) {
			mean := overOutcomes(c.M, c.P, func(successes uint) *big.Rat {
				return of(rat.Int(bits.OnesCount(successes)))
			})
			is.Contains(f.Of, f.Truth(is, c).Enclosure, mean)
		}
		mp := rat.Mul(rat.Int(c.M), c.P)
		compare(lemma7Below, func(Z *big.Rat) *big.Rat { return rat.Distance(Z, rat.Floor(mp)) })
		compare(lemma7Above, func(Z *big.Rat) *big.Rat { return rat.Distance(Z, rat.Ceiling(mp)) })
		compare(lemma7Stirling, func(Z *big.Rat) *big.Rat { return rat.Distance(Z, mp) })
		compare(lemma7Median, func(Z *big.Rat) *big.Rat { return rat.Int(iverson(Z.Cmp(mp) <= 0)) })
	})
}

// crossBySorting is the mean number of inversions between X_l = t, for l = n − 1, and the other array, once
// the two are interleaved and sorted. Only the side of t on which each element lies matters.
func crossBySorting(c check.Case) *big.Rat {
	const above, own, below = 2, 1, 0
	return overOutcomes(2*c.N-1, c.T, func(areBelow uint) *big.Rat {
		var X []int
		for i := range 2*c.N - 1 {
			X = append(X, []int{above, below}[areBelow>>i&1])
		}
		X = sorted(slices.Insert(X, 2*(c.N-1), own), 2*c.H, 2*c.G)
		place, inversions := slices.Index(X, own), 0
		for i := 1; i < len(X); i += 2 {
			inversions += iverson((i < place) == (X[i] == above))
		}
		return rat.Int(inversions)
	})
}

func TestLemma8sQuantitiesAreThoseOfRealSorts(t *testing.T) {
	small := check.Grid(check.N.Range(1, 4), check.Coprime(1, 3, 3), check.Time.In(rat.Frac(1, 3)))
	wantHeld(t, small, func(is *check.T, c check.Case) {
		is.EqualRat("E V_l(t)", lemma8OneElement.Truth(is, c).Exact, crossBySorting(c))
		fullySorted := check.Case{H: 1, G: 1, N: c.N, T: c.T}
		is.EqualRat("E|Ẑ − Z|", lemma8OneElement.Names["E"](is, c).Exact, crossBySorting(fullySorted))
	})
}

// termBySorting is W_jj'l(t) of (2.4): the mean of X_l's term in (1.4), where X_l = t.
func termBySorting(c check.Case, j, jPrime, l int) *big.Rat {
	H := shellsort.Window(c.H, c.G, j, jPrime)
	return overOutcomes(c.N-1, c.T, func(areBelow uint) *big.Rat {
		var X []int
		for i := range c.N - 1 {
			X = append(X, []int{c.N + i, i - c.N}[areBelow>>i&1])
		}
		column := shellsort.Columns(slices.Insert(X, l, 0), c.H, c.G)[l]
		return rat.Int(iverson(column.J[l%c.H] == j) * integer.Abs(column.Q(H)-c.H*len(H)/c.G))
	})
}

func TestThePerturbationsEffectIsThatOfRealSorts(t *testing.T) {
	small := check.Grid(check.N.Range(1, 5), check.Coprime(1, 3, 3), check.Time.In(rat.Frac(1, 3)))
	wantHeld(t, small, func(is *check.T, c check.Case) {
		greatest := new(big.Rat)
		for j, jPrime := range listPairs(c.G) {
			d := len(shellsort.Window(c.H, c.G, j, jPrime))
			WStar := overOutcomes(c.H-1, rat.Frac(d, c.G), func(inWindow uint) *big.Rat {
				return rat.Frac(integer.Abs(bits.OnesCount(inWindow)-c.H*d/c.G), c.G)
			})
			for l := range c.N {
				greatest = rat.Max(greatest, rat.Distance(termBySorting(c, j, jPrime, l), WStar))
			}
		}
		is.EqualRat("the greatest |W − W*|", effect.Truth(is, c).Exact, greatest)
	})
}

// At these times the farthest chance is above 1/g for some g, and below it for others.
func TestLemma3IsGivenTheFarthestChanceByEitherRoute(t *testing.T) {
	trials := check.M.In(7, exactTrials, exactTrials+1)
	times := check.Time.In(rat.Frac(1, 1000), rat.Frac(1, 400))
	wantHeld(t, check.Grid(trials, check.G.Range(3, 5), times), func(is *check.T, c check.Case) {
		farthest := law.Residues(c.M, c.T, 0, 1, c.G).FarthestChance()
		found := slices.ContainsFunc(extremeResidues(is, c), func(r row) bool { return r[0].Contains(farthest) })
		is.Equal("[a row holds the farthest chance] = 1", iverson(found), 1)
	})
}
