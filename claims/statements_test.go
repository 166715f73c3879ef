package claims

import (
	"math"
	"math/big"
	"slices"
	"testing"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/asymptotic"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/rat"
)

// A statedBound is a formula, with the main term and the error that its claim's Statement gives it.
type statedBound struct {
	formula     asymptotic.Formula
	main, error float64
}

// The values given to the formulas' own letters.
const somePsi, somePhi, someSigma, someE, someF = 2.3, 0.7, 1.9, 3.1, 4.3

// statedBounds is a second reading of the Statements, in floats, by claim.
func statedBounds(at check.Case) map[string][]statedBound {
	const pi, psi, phi, sigma = math.Pi, somePsi, somePhi, someSigma
	h, g, c, n := float64(at.H), float64(at.G), float64(at.C), float64(at.N)
	mp, _ := rat.Mul(rat.Int(at.M), at.P).Float64()
	root, pow := math.Sqrt, math.Pow
	var (
		normal     = sigma * root(2/pi)
		psiMain    = g * root(pi*h/128)
		psiError   = root(h/g) + g/root(h)
		second     = root(pi/(c*h)) * (h - 1) * pow(n, 1.5) / (8 * g)
		cross      = root(pi/c) * (c - 1) * pow(n, 1.5) / 8
		crossError = 2*(c-1)*g*root(h)*n + pi*pi/3*c*c*g*g*g*h*h
		crossSharp = (c - 1) * g * g * h * root(c*n) / 8
		meanSharp  = g * g * g * pow(h, 1.5) / 128
	)
	return map[string][]statedBound{
		"perturbation.effect":       {{effect, 0, 2 * h * phi / g}},
		"perturbation.effect.sharp": {{effectSharp, 0, 3 * root(h) * phi / (4 * g)}},
		"lemma-6":                   {{lemma6Bound, 0, pi * pi / 3 * g * g * h / n}, {lemma6OneList, 0, 4 * g * g * h / n}},
		"theorem-1":                 {{theorem1Mean, psi * n, pi * pi / 3 * g * g * g * h * h}, {yaosMean, psi * n, g * g * h * pow(n, 2.0/3) / 10}},
		"theorem-1.sharp":           {{theorem1SharpMean, psi * n, meanSharp}},
		"lemma-7": {
			{lemma7Below, normal, 1 / sigma}, {lemma7Above, normal, 1 / sigma},
			{lemma7Median, 0.5, 1 / (2 * sigma)}, {lemma7Stirling, normal, normal / (2 * mp)},
		},
		"lemma-7.sharp": {
			{lemma7Below.Sharp(halfOverSigma), normal, 1 / (2 * sigma)}, {lemma7Above.Sharp(halfOverSigma), normal, 1 / (2 * sigma)},
			{lemma7SharpStirling, normal, normal / (7 * mp)},
		},
		"corollary-7":       {{psiAsymptotic, psiMain, psiError / 2}, {psiNormal, root(h/(2*pi)) * someF, g / (2 * root(h))}},
		"corollary-7.sharp": {{psiAsymptoticSharp, psiMain, psiError / 5}},
		"corollary-7.euler": {{euler, pi * g / 8, 1 / (2 * root(g))}},
		"lemma-8": {
			{lemma8Cross, cross, crossError}, {lemma8OneElement, someE, 4*g*root(h) + 2*g*h*phi},
			{lemma8TwoArrays, root(pi) * pow(n, 1.5) / 4, 4*g*root(h)*n + 4*pi*pi/3*g*g*g*h*h},
		},
		"lemma-8.sharp":          {{lemma8SharpCross, cross, crossSharp}, {lemma8SharpElement, someE, g * root(h) / 2}},
		"theorem-2.first":        {{firstPass, n * n / (4 * c * h), n / 4}},
		"theorem-2.second":       {{secondPass, second, h * n / 2}},
		"theorem-2.second.sharp": {{secondPassSharp, second, g * pow(h, 1.5) * root(c*n) / 16}},
		"theorem-2.third":        {{thirdPass, psi*n + cross, crossError}},
		"theorem-2.third.sharp":  {{thirdPassSharp, psi*n + cross, crossSharp + c*meanSharp}},
	}
}

// genericCase has no letter equal to 1 or to another.
var genericCase = check.Case{H: 7, G: 5, C: 3, N: 101, M: 13, P: big.NewRat(2, 11)}

func constantly(x float64) asymptotic.Quantity {
	return func(*check.T, check.Case) asymptotic.Value { return asymptotic.Exactly(new(big.Rat).SetFloat64(x)) }
}

// A bound that is weaker than its Statement still holds, and may still refute its decoys.
func TestEachFormulaAllowsJustTheStatedError(t *testing.T) {
	for id, bounds := range statedBounds(genericCase) {
		for _, b := range bounds {
			f := b.formula.On(func(Effort) []check.Source[check.Case] { return cases.Of(check.List(genericCase)) })
			f.Letters = map[rune]asymptotic.Quantity{
				'ψ': constantly(somePsi), 'φ': constantly(somePhi), 'σ': constantly(someSigma), 'E': constantly(someE), 'F': constantly(someF),
			}
			for share, want := range map[float64]check.Verdict{-1.000001: Refuted, -0.999999: Held, 0.999999: Held, 1.000001: Refuted} {
				f.Truth = constantly(b.main + share*b.error)
				if r := check.Run(t.Context(), []Claim{{Checks: f.Checks}}, Options{})[0]; r.Verdict != want {
					t.Errorf("%s, %s, off by %g of the stated error: %s %s", id, f.Of, share, r.Verdict, r.Reason)
				}
			}
		}
	}
}

// Two formulas may cite one equation, so the citations would not miss one of them.
func TestEachStatedFormulaHasItsChecks(t *testing.T) {
	for id, bounds := range statedBounds(genericCase) {
		claim := All()[slices.IndexFunc(All(), func(c Claim) bool { return c.ID == id })]
		for _, e := range []Effort{Quick, check.Full} {
			spare := map[string]int{}
			for _, c := range claim.Checks(e) {
				spare[c.Scope]++
			}
			for _, b := range bounds {
				for _, c := range b.formula.Checks(e) {
					if spare[c.Scope]--; spare[c.Scope] < 0 {
						t.Errorf("%s at %s effort has too few checks on %s", id, e, c.Scope)
					}
				}
			}
		}
	}
}
