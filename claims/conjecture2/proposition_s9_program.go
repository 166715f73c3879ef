package conjecture2

import (
	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/decoy"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/window"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
	"example.com/threepass/proof/criterion"
)

var criterionTermsAgree = check.Claim{
	ID: "conjecture-2.criterion.terms", Title: "The program's terms are the page's", Place: routePage + "Lemmas S4′ to S8′", Standing: check.Added,
	Source: check.Here(),
	Statement: `For one pair, proof/criterion encloses the $2\psi$, $A$, $X$, $c̄(s)$, $\sigma_ν$, $β_ν$, $η_ν$ and $κ_ν$ on which ` +
		`the lemmas are checked, for $ν$ and for $g-ν$; and it encloses $β_ν$ also where it only bounds $b_ν$ by (22). ` +
		`This tests the program: the two computations share only the arithmetic.`,
	Checks: criterionTermsChecks(func(*criterion.Bounds) {}),
	Decoys: []check.Decoy{
		corrupted("2ψ raised", criterionTermsChecks(func(b *criterion.Bounds) { b.TwoPsi = b.TwoPsi.Mul(check.Frac(1_000_001, 1e6)) })),
		corrupted("X dropped", criterionTermsChecks(func(b *criterion.Bounds) { b.X = check.Int(0) })),
		corrupted("the last frequency dropped", criterionTermsChecks(func(b *criterion.Bounds) { b.Modes[len(b.Modes)-1].Weight = check.Int(0) })),
		corrupted("a β that is only bounded, taken for 0", criterionTermsChecks(eachMode(func(m *criterion.Mode) {
			if m.Beta.Hi-m.Beta.Lo > 1e-3 {
				m.Beta = check.Int(0)
			}
		}))),
		corrupted("the last κ dropped", criterionTermsChecks(func(b *criterion.Bounds) { b.Modes[len(b.Modes)-1].Kappa = check.Int(0) })),
	},
}

var criterionSumsAgree = check.Claim{
	ID: "conjecture-2.criterion.sums", Title: "The program's Gain and Loss are the page's", Place: routePage + "(18), (19′)", Standing: check.Added,
	Source: check.Here(),
	Statement: `For one pair, proof/criterion's $s_0$ has $c̄ \le 2\psi$ on $(0,s_0]$; its Gain is at most the integral (18); and its Loss is ` +
		`the sum (19), to one part in $10^6$. This tests the program.`,
	Uses:   []string{"conjecture-2.criterion.terms"},
	Checks: criterionSumsChecks(func(*criterion.Balance) {}, 1, 1),
	Decoys: []check.Decoy{
		corrupted("Gain raised by a third", criterionSumsChecks(func(b *criterion.Balance) { b.Gain *= 4.0 / 3 }, 1, 1)),
		corrupted("s₀ doubled", criterionSumsChecks(func(b *criterion.Balance) { b.S0 *= 2 }, 1, 1)),
		decoy.Named("Loss without its linear terms", "the sum without its linear terms", "the sum", criterionSumsChecks(func(*criterion.Balance) {}, 0, 1)),
		decoy.Named("Loss without its quadratic terms", "the sum without its quadratic terms", "the sum", criterionSumsChecks(func(*criterion.Balance) {}, 1, 0)),
	},
}

// costCeiling is c̄(s).
func costCeiling(h, g int, s check.Enclosure) check.Enclosure {
	bound := check.Int(g - 1).Mul(momentGamma(momentM(h, g, s)))
	if g < h {
		return bound
	}
	return bound.Min(stepsBound(h, g, s))
}

// roughTerms is how many b_ν the proof computes at its first try, which settles most pairs.
const roughTerms = 2

func criterionTermsChecks(corrupt func(*criterion.Bounds)) check.Checks {
	return cases.Try(window.Pairs, func(is *check.T, c check.Case) {
		h, g := c.H, c.G
		b, rough := check.Must(criterion.Pair(h, g, g)), check.Must(criterion.Pair(h, g, roughTerms))
		corrupt(&b)
		corrupt(&rough)
		is.Contains("2ψ agrees", b.TwoPsi, window.TwoPsi(h, g))
		is.Contains("A agrees", b.A, window.A(h, g))
		is.Contains("X agrees", b.X, window.X(h, g))
		for hundredths := 1; hundredths <= 100*g*g; hundredths *= 3 {
			s := check.Frac(hundredths, 100)
			is.Meets("c̄(s) agrees, at s=%d/100", b.Ceiling(s), costCeiling(h, g, s), hundredths)
		}
		for _, want := range window.Modes(h, g) {
			nu := want.Nu
			got := b.Modes[min(nu, g-nu)-1]
			is.Contains("a frequency counts for itself and its mirror image, at ν=%d", got.Weight, rat.Int(1+integer.Iverson(2*nu != g)), nu)
			is.Meets("σ_ν agrees, at ν=%d", got.Sigma, want.Sigma, nu)
			is.Meets("β_ν agrees, at ν=%d", got.Beta, want.Beta, nu)
			is.Meets("β_ν agrees if few b_ν are computed, at ν=%d", rough.Modes[min(nu, g-nu)-1].Beta, want.Beta, nu)
			is.Meets("η_ν agrees, at ν=%d", got.Eta, want.Eta, nu)
			is.Meets("κ_ν agrees, at ν=%d", got.Kappa, want.Kappa, nu)
		}
	})
}

// lossSum is (19), with its linear and its quadratic terms taken so many times.
func lossSum(h, g int, s0 check.Enclosure, linear, quadratic int) check.Enclosure {
	plus := func(x check.Enclosure) check.Enclosure { return x.Max(check.Int(0)) }
	A, loss := check.Rat(window.A(h, g)), check.Rat(window.X(h, g)).Div(check.Int(2))
	for _, m := range window.Modes(h, g) {
		square := m.Sigma.Pow(2)
		T := square.Mul(plus(s0.Add(s0).Sub(check.Int(1)))).Neg().Exp()
		for _, xi := range []check.Enclosure{check.Int(1), m.Kappa.Neg()} {
			first := plus(m.Beta.Mul(xi).Neg()).Mul(T).Div(square)
			second := plus(A.Mul(m.Eta).Mul(xi.Pow(2)).Sub(plus(m.Beta.Mul(xi)))).Mul(T.Pow(2)).Div(square)
			loss = loss.Add(first.Mul(check.Frac(linear, 2))).Add(second.Mul(check.Frac(quadratic, 4)))
		}
	}
	return loss
}

// headroom encloses 2ψ − c̄ on a cell, which it halves up to so many times to find the sign.
func headroom(h, g int, twoPsi, cell check.Enclosure, halvings int) check.Enclosure {
	height := twoPsi.Sub(costCeiling(h, g, cell))
	if height.Lo >= 0 || height.Hi < 0 || halvings == 0 {
		return height
	}
	left := headroom(h, g, twoPsi, check.Enclosure{Lo: cell.Lo, Hi: cell.Mid()}, halvings-1)
	right := headroom(h, g, twoPsi, check.Enclosure{Lo: cell.Mid(), Hi: cell.Hi}, halvings-1)
	return check.Enclosure{Lo: min(left.Lo, right.Lo), Hi: max(left.Hi, right.Hi)}
}

// criterionSumsChecks gives the program fewer cells than it takes itself, so that the
// program's lower sum lies clearly below the one found here.
func criterionSumsChecks(corrupt func(*criterion.Balance), linear, quadratic int) check.Checks {
	const cells, finer = 32, 128
	return cases.Try(window.Pairs, func(is *check.T, c check.Case) {
		h, g := c.H, c.G
		b := check.Must(criterion.Pair(h, g, g)).Weigh(cells)
		corrupt(&b)
		s0, twoPsi := interval.Point(b.S0), check.Rat(window.TwoPsi(h, g))
		if b.S0 > 0 {
			var Gain check.Enclosure
			for i := range finer {
				from, to := s0.Mul(check.Frac(i*i, finer*finer)), s0.Mul(check.Frac((i+1)*(i+1), finer*finer))
				height := headroom(h, g, twoPsi, check.Enclosure{Lo: from.Lo, Hi: to.Hi}, 16)
				is.AtMost("c̄(s) ≤ 2ψ up to s₀, at cell %d", check.Int(0), height, i)
				Gain = Gain.Add(height.Mul(to.Sub(from)))
			}
			is.AtMost("(18) the program's Gain ≤ ∫ (2ψ − c̄) ds", interval.Point(b.Gain), Gain)
		}
		Loss := lossSum(h, g, s0, linear, quadratic)
		is.Within("(19) the program's Loss = the sum ± 1/10^6 of it", interval.Point(b.Loss).Sub(Loss), Loss.Div(check.Int(1e6)))
	})
}
