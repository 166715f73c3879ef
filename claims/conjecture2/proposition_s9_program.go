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
	"example.com/threepass/relation"
)

var criterionTermsAgree = check.Claim{
	ID: "conjecture-2.criterion.terms", Title: "The program's terms are the page's",
	Place: routePage + "Lemmas S4′ to S8′", Standing: check.Added, Source: check.Here(),
	Statement: `For one pair, proof/criterion encloses the $2\psi$, $A$, $X$, $c̄(s)$, $\sigma_ν$, $β_ν$, $η_ν$ and ` +
		`$κ_ν$ on which the lemmas are checked, for $ν$ and for $g-ν$; and it encloses $β_ν$ also where it only ` +
		`bounds $b_ν$ by (22). This tests the program: the two computations share only the arithmetic.`,
	Checks: termsAgree(func(*criterion.Bounds) {}),
	Decoys: []check.Decoy{
		corrupted("2ψ raised", termsAgree, func(b *criterion.Bounds) { scale(&b.TwoPsi, 1_000_001, 1_000_000) }),
		corrupted("X dropped", termsAgree, func(b *criterion.Bounds) { b.X = check.Int(0) }),
		corrupted("the last frequency dropped", termsAgree, func(b *criterion.Bounds) {
			b.Modes[len(b.Modes)-1].Weight = check.Int(0)
		}),
		corrupted("a β that is only bounded, taken for 0", termsAgree, eachMode(func(m *criterion.Mode) {
			if m.Beta.Width() > 1e-3 {
				m.Beta = check.Int(0)
			}
		})),
		corrupted("the last κ dropped", termsAgree, func(b *criterion.Bounds) {
			b.Modes[len(b.Modes)-1].Kappa = check.Int(0)
		}),
	},
}

var criterionSumsAgree = check.Claim{
	ID: "conjecture-2.criterion.sums", Title: "The program's Gain and Loss are the page's",
	Place: routePage + "(18), (19′)", Standing: check.Added, Source: check.Here(),
	Statement: `For one pair, take $s_0$, Gain and Loss from proof/criterion. Over $0 \lt s \le s_0$, @, and @. ` +
		`Also @. This tests the program.`,
	Uses: []string{"conjecture-2.criterion.terms"},
	Decoys: []check.Decoy{
		corrupted("Gain raised by a third", sumsAgree, func(b *criterion.Balance) { b.Gain *= 4.0 / 3 }),
		corrupted("s₀ doubled", sumsAgree, func(b *criterion.Balance) { b.S0 *= 2 }),
	},
}.Stating(sumsFormula(func(*criterion.Balance) {}))

// corrupted is a decoy that changes what proof/criterion returned.
func corrupted[V any](name string, checks func(corrupt func(*V)) check.Checks, corrupt func(*V)) check.Decoy {
	return decoy.Named(name, "a corrupted copy", "the program's numbers", checks(corrupt))
}

func scale(x *check.Enclosure, numerator, denominator int) {
	*x = x.Mul(check.Frac(numerator, denominator))
}

func eachMode(corrupt func(*criterion.Mode)) func(*criterion.Bounds) {
	return func(b *criterion.Bounds) {
		for i := range b.Modes {
			corrupt(&b.Modes[i])
		}
	}
}

// The two bounds of Lemmas S4 and S5 on the cost, from those lemmas' own texts.
var (
	ceilingVocabulary = relation.Vocabulary{
		Variables: []string{"h", "g", "N", "Δ", "s"}, Functions: []relation.Function{momentGamma},
		Let: []string{defineOmega, defineV, defineM, defineGamma},
	}
	ceilingByMoments = window.Compiled(ceilingVocabulary, momentBound)
	ceilingBySteps   = window.Compiled(ceilingVocabulary, stepsBound)
)

// costCeiling is the function c̄(s) of a pair.
func costCeiling(is *check.T, c check.Case) func(s check.Enclosure) check.Enclosure {
	h, g, N := relation.Enclosed(check.Int(c.H)), relation.Enclosed(check.Int(c.G)), relation.Enclosed(check.Int(c.H-1))
	Delta := relation.Enclosed(check.Rat(momentDelta(c)))
	return func(s check.Enclosure) check.Enclosure {
		values := []relation.Value{h, g, N, Delta, relation.Enclosed(s)}
		bound := ceilingByMoments(is, values...).Enclosure
		if c.G < c.H {
			return bound
		}
		return bound.Min(ceilingBySteps(is, values...).Enclosure)
	}
}

// roughTerms is how many b_ν the proof computes at its first try, which settles most pairs.
const roughTerms = 2

func termsAgree(corrupt func(*criterion.Bounds)) check.Checks {
	return cases.Try(window.Pairs, func(is *check.T, c check.Case) {
		h, g := c.H, c.G
		fine, rough := check.Must(criterion.Pair(h, g, g)), check.Must(criterion.Pair(h, g, roughTerms))
		corrupt(&fine)
		corrupt(&rough)
		is.Contains("2ψ agrees", fine.TwoPsi, window.TwoPsi(h, g))
		is.Contains("A agrees", fine.A, window.A(h, g))
		is.Contains("X agrees", fine.X, window.X(h, g))
		ceiling := costCeiling(is, c)
		for hundredths := 1; hundredths <= 100*g*g; hundredths *= 3 {
			s := check.Frac(hundredths, 100)
			is.Meets("c̄(s) agrees, at s=%d/100", fine.Ceiling(s), ceiling(s), hundredths)
		}
		for _, want := range window.Modes(h, g) {
			nu := want.Nu
			got, roughly := fine.Modes[min(nu, g-nu)-1], rough.Modes[min(nu, g-nu)-1]
			weight := rat.Int(1 + integer.Iverson(2*nu != g))
			is.Contains("a frequency counts for itself and its mirror image, at ν=%d", got.Weight, weight, nu)
			is.Meets("σ_ν agrees, at ν=%d", got.Sigma, want.Sigma, nu)
			is.Meets("β_ν agrees, at ν=%d", got.Beta, want.Beta, nu)
			is.Meets("β_ν agrees if few b_ν are computed, at ν=%d", roughly.Beta, want.Beta, nu)
			is.Meets("η_ν agrees, at ν=%d", got.Eta, want.Eta, nu)
			is.Meets("κ_ν agrees, at ν=%d", got.Kappa, want.Kappa, nu)
		}
	})
}

// The program gets fewer cells than we take, so that its lower sum lies clearly below the one found here.
const programsCells, ourCells, mostHalvings = 32, 128, 16

// A weighing is the program's balance, and what is found here of 2ψ − c̄ up to its s₀.
type weighing struct {
	criterion.Balance
	least, integral check.Enclosure
}

func sumsAgree(corrupt func(*criterion.Balance)) check.Checks { return sumsFormula(corrupt).Checks }

func sumsFormula(corrupt func(*criterion.Balance)) check.Formula {
	weigh := func(is *check.T, c check.Case) weighing {
		w := weighing{Balance: check.Must(criterion.Pair(c.H, c.G, c.G)).Weigh(programsCells)}
		corrupt(&w.Balance)
		if w.S0 > 0 {
			w.measureHeadroom(is, c)
		}
		return w
	}
	names := window.Extend(balanceNames, func(w weighing) criterion.Balance { return w.Balance },
		window.Quantities[weighing]{
			"min(2ψ − c̄)":  func(w weighing) relation.Value { return relation.Enclosed(w.least) },
			"∫(2ψ − c̄) ds": func(w weighing) relation.Value { return relation.Enclosed(w.integral) },
		})
	return check.Formula{
		Let: []string{
			"T_ν = exp(−σ_ν² max(2s_0 − 1, 0))",
			"L_1 = Σ_ν[(max(−β_ν, 0) + max(β_ν κ_ν, 0))T_ν/2σ_ν²]",
			"L_2 = Σ_ν[(max(Aη_ν − max(β_ν, 0), 0) + max(Aη_ν κ_ν² − max(−β_ν κ_ν, 0), 0))T_ν²/4σ_ν²]",
			"L = X/2 + L_1 + L_2",
		},
		Holds: []string{
			"0 ≤ min(2ψ − c̄), if s_0 > 0",
			"(18): Gain ≤ ∫(2ψ − c̄) ds, if s_0 > 0",
			"(19): |Loss − L| ≤ L/10^6",
		},
		Names: window.Names(nil), Parts: window.Together(weigh, names), Sums: []check.Parts{window.EachFrequency},
		Cases: window.Pairs,
		Wrong: []check.Edit{
			check.Put("X/2", "X/2 + L_1").Named("Loss without its linear terms"),
			check.Put("L_1", "L_1 + L_2").Named("Loss without its quadratic terms"),
		},
	}
}

// measureHeadroom takes cells that shrink toward 0.
func (w *weighing) measureHeadroom(is *check.T, c check.Case) {
	twoPsi, ceiling := check.Rat(window.TwoPsi(c.H, c.G)), costCeiling(is, c)
	headroom := func(s check.Enclosure) check.Enclosure { return twoPsi.Sub(ceiling(s)) }
	end := func(i int) check.Enclosure { return interval.Point(w.S0).Mul(check.Frac(i*i, ourCells*ourCells)) }
	w.least = twoPsi
	for i := range ourCells {
		from, to := end(i), end(i+1)
		height := encloseWithSign(headroom, check.Enclosure{Lo: from.Lo, Hi: to.Hi}, mostHalvings)
		w.least = w.least.Min(height)
		w.integral = w.integral.Add(height.Mul(to.Sub(from)))
		if height.Hi < 0 {
			return // the claim is refuted
		}
	}
}

// encloseWithSign encloses f on a cell, which it halves up to so many times to find the sign.
func encloseWithSign(f func(check.Enclosure) check.Enclosure, cell check.Enclosure, halvings int) check.Enclosure {
	height := f(cell)
	if height.Lo >= 0 || height.Hi < 0 || halvings == 0 {
		return height
	}
	left := encloseWithSign(f, check.Enclosure{Lo: cell.Lo, Hi: cell.Mid()}, halvings-1)
	right := encloseWithSign(f, check.Enclosure{Lo: cell.Mid(), Hi: cell.Hi}, halvings-1)
	return check.Enclosure{Lo: min(left.Lo, right.Lo), Hi: max(left.Hi, right.Hi)}
}
