package window

import (
	"fmt"
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/sturm"
	"example.com/threepass/formula"
	"example.com/threepass/internal/integer"
	_ "example.com/threepass/internal/testseed"
)

func drawCase(t *rapid.T, maxN int) check.Case {
	pair := rapid.SampledFrom(integer.CoprimePairs(2, 6, 2, 6)).Draw(t, "pair")
	time := rat.Frac(rapid.IntRange(1, 6).Draw(t, "12t"), 12)
	return check.Case{H: pair.H, G: pair.G, N: rapid.IntRange(1, maxN).Draw(t, "n"), T: time}
}

// byValues is the plain twin of Q: it tries every element, and every set of smaller ones.
func byValues(c check.Case, d int, e Element) law.Law {
	q, a := law.Zeros(c.H), int(c.T.Num().Int64())
	for k := range min(c.H, c.N) {
		for smaller := range 1 << c.N {
			if smaller>>k&1 == 1 {
				continue
			}
			counts, weight := make([]int, c.H), e(c.N/c.H, c.N%c.H, k)
			for l := range c.N {
				if smaller>>l&1 == 1 {
					counts[l%c.H]++
					weight *= a
				} else if l != k {
					weight *= int(c.T.Denom().Int64()) - a
				}
			}
			inside := 0
			for i, count := range counts {
				for offset := 1; offset <= d; offset++ {
					inside += integer.Iverson((i+c.H*count)%c.G == (k+c.H*(counts[k]+offset))%c.G)
				}
			}
			q[inside].Add(q[inside], integer.Big(weight))
		}
	}
	return q
}

func same(a, b law.Law) bool { return fmt.Sprint(a.Chances()) == fmt.Sprint(b.Chances()) }

func TestLawsAgreeWithEnumeration(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := drawCase(t, 9)
		r := At(c)[rapid.IntRange(0, c.G-2).Draw(t, "d − 1")]
		elements := []Element{Any, Regular, Extra}
		for kind, e := range elements[:2+min(c.N%c.H, 1)] {
			mixture := law.Zeros(c.H)
			for row, q := range r.Given {
				merged(mixture, q.Plus(law.Law{r.weight(e, row)}))
			}
			if want := byValues(c, r.D, e); !same(r.Q(e), want) || !same(mixture, want) {
				t.Fatalf("element %d: Q is %v, and %v row by row; want %v", kind, r.Q(e), mixture, want)
			}
		}
		count := law.Zeros(c.H + 1)
		for j := range c.G {
			var counters []law.Law
			var lists []int
			for k := range c.H {
				counters = append(counters, law.Counter(c, k, law.Elsewhere))
			}
			for a := 1; a <= r.D; a++ {
				lists = append(lists, (j+a*c.H)%c.G)
			}
			merged(count, law.Q(counters, law.Elsewhere, lists))
		}
		if w, _ := r.Laws(Any); !same(w, count) {
			t.Fatalf("W is %v, want %v", w, count)
		}
	})
}

func TestCutsAreAllThatLinesMake(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := drawCase(t, 20)
		r := At(c)[rapid.IntRange(0, c.G-2).Draw(t, "d − 1")]
		yielded := map[string]bool{}
		for cut := range r.Cuts(Any) {
			yielded[fmt.Sprint(cut)] = true
		}
		l1, l2 := rapid.IntRange(-9, 9).Draw(t, "ℓ₁"), rapid.IntRange(-9, 9).Draw(t, "ℓ₂")
		values := make([]*big.Rat, c.G*c.H)
		for _, row := range slices.Concat(r.Lists...) {
			w := rat.Ratio(new(big.Int).Mul(r.weight(Any, row), c.T.Denom()), row.trial.Total())
			values[row.R] = rat.Add(rat.Mul(rat.Int(l1), row.P()), rat.Mul(rat.Int(l2), w))
		}
		for _, level := range values {
			var cut []bool
			for _, value := range values {
				cut = append(cut, value.Cmp(level) > 0)
			}
			if slices.Contains(cut, true) && !yielded[fmt.Sprint(cut)] {
				t.Fatalf("%v is missing", cut)
			}
		}
	})
}

// These are the two counterexamples of the second proof's first remark.
func TestLemmaS3NeedsARegularElement(t *testing.T) {
	interlaces := func(e Element) bool {
		P, U := At(check.Case{H: 4, G: 3, N: 6, T: rat.Frac(1, 20)})[1].Laws(e)
		index, poles := sturm.Poles(U, P)
		return index == poles
	}
	if !interlaces(Regular) || interlaces(Any) {
		t.Errorf("S3(b) is %t for a regular element, and %t for any", interlaces(Regular), interlaces(Any))
	}
	isSumOfTrials := func(e Element) bool {
		onAxis, all := sturm.Zeros(At(check.Case{H: 3, G: 4, N: 10, T: rat.Frac(1, 4)})[1].Q(e))
		return onAxis == all
	}
	if !isSumOfTrials(Regular) || isSumOfTrials(Extra) {
		t.Errorf("S3(a) is %t for a regular element, and %t for an extra one",
			isSumOfTrials(Regular), isSumOfTrials(Extra))
	}
}

func TestTwoPsiIsThePapers(t *testing.T) {
	for _, p := range integer.CoprimePairs(2, 9, 2, 9) {
		psi, err := formula.Psi(t.Context(), p.H, p.G)
		if err != nil || TwoPsi(p.H, p.G).Cmp(rat.Add(psi, psi)) != 0 {
			t.Errorf("%v: 2ψ = %v, but ψ = %v, %v", p, TwoPsi(p.H, p.G), psi, err)
		}
	}
}

func TestIntegralOfPowers(t *testing.T) {
	a, b := rat.Frac(1, 7), rat.Frac(1, 2)
	for degree := range 8 {
		want := rat.Div(rat.Sub(rat.Pow(b, degree+1), rat.Pow(a, degree+1)), rat.Int(degree+1))
		got := Integral(degree, a, b, func(t *big.Rat) *big.Rat { return rat.Pow(t, degree) })
		if got.Cmp(want) != 0 {
			t.Errorf("degree %d: got %v, want %v", degree, got, want)
		}
	}
}

func TestDifferenceHasItsMoments(t *testing.T) {
	mean := Difference(5, 3, rat.Frac(1, 4))
	first, second := mean(func(x int) int { return x }), mean(func(x int) int { return x * x })
	if first.Cmp(rat.Frac(1, 2)) != 0 || second.Cmp(rat.Frac(7, 4)) != 0 {
		t.Errorf("got %v and %v", first, second)
	}
}
