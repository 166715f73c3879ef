package claims_test

import (
	"context"
	"math"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"example.com/threepass/exhaustive"
	"example.com/threepass/fixtures"
)

// A glossary gives names their definitions. NaN stands for no value.
type glossary = map[string]func(point) float64

var definitions = merged(coordinates, sortNames, paperNames, tableNames, windowNames, elementNames, frequencyNames)

func merged(glossaries ...glossary) glossary {
	all := glossary{}
	for _, names := range glossaries {
		for name, definition := range names {
			if all[name] != nil {
				panic(name + " is defined twice")
			}
			all[name] = definition
		}
	}
	return all
}

var coordinates = glossary{
	"d": func(p point) float64 { return float64(p.d) },
	"i": func(p point) float64 { return float64(p.k) },
	"j": func(p point) float64 { return float64(p.j) },
	"k": func(p point) float64 { return float64(p.k) },
	"R": func(p point) float64 { return float64(p.row) },
	"ν": func(p point) float64 { return float64(p.nu) },
	"a": func(p point) float64 { return p.a },
	"e": func(p point) float64 { return p.e },
	"t": func(p point) float64 { return p.t },
	"β": func(p point) float64 { return p.beta },
	"κ": func(p point) float64 { return p.kappa },
	"ξ": func(p point) float64 { return p.xi },
	"N": func(p point) float64 { return float64(p.h - 1) },
	"q": func(p point) float64 { return float64(p.n / p.h) },
	"r": func(p point) float64 { return float64(p.n % p.h) },
	"s": func(p point) float64 { return ratio(p.n, p.h) * p.t },
}

func firstPass(p point) float64  { return p.moves(1, 1) }
func secondPass(p point) float64 { return p.moves(2, 1) }

// sortNames come from sorting every input.
var sortNames = glossary{
	"the first pass's mean": firstPass, "the second pass's mean": secondPass, "the third pass's mean": point.lastPass,
	"M_1": firstPass, "M_2": secondPass, "M_3": point.lastPass,
	"the mean": point.lastPass, "μ": point.lastPass, "the enclosure": point.lastPass, "the rational": point.lastPass,
	"rational moves": point.totalMoves, "rational comparisons": point.totalComparisons,
	"enclosed moves": point.totalMoves, "enclosed comparisons": point.totalComparisons,

	"moves":       func(p point) float64 { return p.pass(p.k).moves },
	"comparisons": func(p point) float64 { return p.pass(p.k).comparisons },
	"minima":      func(p point) float64 { return p.pass(p.k).minima },
	"D":           func(p point) float64 { return p.psi()*float64(p.n) - p.lastPass() },

	"the mean cross-inversions": point.crossInversions,
	"the mean cross-inversions of two arrays": func(p point) float64 {
		p.c, p.n = 2, 2*p.n
		return p.crossInversions()
	},
	"E V_l(t)": point.crossOfOne,
	"E": func(p point) float64 {
		return binomialMean(p.n-1, p.t, func(Z int) float64 { return distance(p.n, p.t, float64(Z)) })
	},
	"lemma-8.hunt: M": func(p point) float64 {
		return sum(0, 1<<(2*p.n), func(inSecondList int) float64 {
			if bits.OnesCount(uint(inSecondList)) != p.n {
				return 0
			}
			X, next := make([]int, 2*p.n), []int{0, 1}
			for value := range X {
				list := inSecondList >> value & 1
				X[next[list]] = value
				next[list] += 2
			}
			inversions, _, _ := insertionSort(X, 1)
			return float64(inversions)
		}) / choose(2*p.n, p.n)
	},
}

func semicircle(p point) float64 {
	return p.overWindows(func(w point) float64 { return math.Sqrt(w.u() * (1 - w.u())) })
}

// power is the exponent of n in n^a·h^b·g^c, with section 9's gaps.
func power(a, b, c float64) func(point) float64 {
	return func(point) float64 { return a + b*7/15 + c/5 }
}

// paperNames are the others of sections 3 to 9.
var paperNames = glossary{
	"ψ": point.psi, "Σ f(d)": semicircle, "F": semicircle, "W − W*": point.perturbationEffect,
	"Pr[J* ≠ J]": point.uncoupled, "Pr[R* ≠ R]": point.uncoupled, "E|R* − R|": point.coupledShift,

	"lemma-3: Pr[J = j]": func(p point) float64 { return ratio(1, p.g) + p.farthestExcess(p.m) },
	"Pr[J = j]":          func(p point) float64 { return ratio(1, p.g) + p.farthestExcess(p.trials(p.k)) },
	"corollary-3: m":     func(p point) float64 { return float64(p.trials(p.k)) },
	"sin(πk/g)":          func(p point) float64 { return p.sine(p.k) },
	"lemma-3.fourier: S": func(p point) float64 { return p.uneven(p.t) },
	"lemma-4: W":         func(p point) float64 { return p.uniformCost() / float64(p.g) },
	"φ":                  func(p point) float64 { return p.phiAt(p.t) },
	"∫φ": func(p point) float64 { // t = sin²x removes the poles at the ends
		return integral(0, math.Pi/2, func(x float64) float64 { return p.phiAt(square(math.Sin(x))) * math.Sin(2*x) })
	},

	"Σ E|Z(h−1, d/g) − ⌊hd/g⌋|": func(p point) float64 { return p.overWindows(point.uniformCost) },
	"Σ E|Z(h−1, d/g) − ⌈hd/g⌉|": func(p point) float64 {
		return p.overWindows(func(w point) float64 { return distance(w.h-1, w.u(), math.Ceil(ratio(w.h*w.d, w.g))) })
	},
	"E|Z − ⌊mp⌋|": func(p point) float64 { return distance(p.m, p.p, math.Floor(p.mp())) },
	"E|Z − ⌈mp⌉|": func(p point) float64 { return distance(p.m, p.p, math.Ceil(p.mp())) },
	"E|Z − mp|":   func(p point) float64 { return distance(p.m, p.p, p.mp()) },
	"E|Z − a|":    func(p point) float64 { return distance(p.m, p.p, p.a) },
	"Pr[Z ≤ mp]":  func(p point) float64 { return between(p.m, p.p, 0, p.mp()) },

	"E(S^2)": func(p point) float64 { return p.overUniformSum(square) },
	"E|S|":   func(p point) float64 { return p.overUniformSum(math.Abs) },
	"E|W|": func(p point) float64 {
		return p.overCounts(func(Y []int) float64 {
			remainders := sum(0, p.h, func(k int) float64 { return float64(mod(p.offset(p.j, k)-Y[k], p.g)) })
			return math.Abs(remainders-ratio(p.h*(p.g-1), 2)) / float64(p.g)
		})
	},

	"corollary-9: A": power(2, -1, 0), "corollary-9: B": power(1.5, 0.5, -1), "corollary-9: B'": power(1, 1, 0),
	"corollary-9: C": power(1, 0.5, 1), "corollary-9: C'": power(0, 2, 3),
}

func row7(p point) fixtures.Table7Row {
	rows := fixtures.Table7()
	return rows[slices.IndexFunc(rows, func(row fixtures.Table7Row) bool { return row.G == p.g })]
}

func row10(p point) fixtures.Table10Row { return fixtures.Table10()[p.g-1] }

func number(printed string) float64 { return must(strconv.ParseFloat(printed, 64)) }

// lastPlace is a unit in the last place of a printed number.
func lastPlace(printed string) float64 {
	_, places, _ := strings.Cut(printed, ".")
	return math.Pow10(-len(places))
}

// halfThirdFigure is half a unit in its third figure.
func halfThirdFigure(printed string) float64 {
	return math.Pow(10, math.Floor(math.Log10(number(printed)))-2) / 2
}

func deviation(p point) float64 {
	return math.Sqrt(float(must(exhaustive.Laws(context.Background(), p.n, []int{p.h, p.g, 1}))[2].Variance()))
}

// tableNames are the columns of the paper's two tables.
var tableNames = glossary{
	"table-7: A": func(p point) float64 { return number(row7(p).Psi) },
	"table-7: u": func(p point) float64 { return lastPlace(row7(p).Psi) },
	"table-7: B": func(p point) float64 { return number(row7(p).Main) },
	"table-7: v": func(p point) float64 { return lastPlace(row7(p).Main) },
	"table-7: C": func(p point) float64 { return number(row7(p).Scaled) },
	"table-7: w": func(p point) float64 { return lastPlace(row7(p).Scaled) },

	"table-10: P": func(p point) float64 { return number(row10(p).PsiN) },
	"table-10: u": func(p point) float64 { return halfThirdFigure(row10(p).PsiN) },
	"table-10: M": func(p point) float64 { return number(row10(p).Mean) },
	"table-10: v": func(p point) float64 { return halfThirdFigure(row10(p).Mean) },
	"table-10: s": printedSigma, "table-10: r": printedTrials,

	"table-10.spread: s": printedSigma, "table-10.spread: r": printedTrials,
	"table-10.spread: σ": deviation, "table-10.spread: a": deviation, "table-10.spread: b": deviation,
	"table-10.spread: w": func(p point) float64 { return halfThirdFigure(row10(p).Sigma) },
}

func printedSigma(p point) float64  { return number(row10(p).Sigma) }
func printedTrials(p point) float64 { return square(float64(max(row10(p).RootTrials, 1))) }

func fromWhole(x float64) float64 { return math.Abs(x - math.Round(x)) }

// windowNames are those of the proofs of the conjectures that are free of the size.
var windowNames = glossary{
	"f": point.f, "u": point.u, "θ": point.theta, "Φ_d(Nu)": point.uniformCost,
	"φ_d": point.slope, "A_d": point.peak, "X_d": point.rise, "ψ(h, g)": point.psi,

	"ψ(h, m)":     func(p point) float64 { return p.withMLists().psi() },
	"‖u‖":         func(p point) float64 { return fromWhole(p.u()) },
	"‖θ‖":         func(p point) float64 { return fromWhole(p.theta()) },
	"Φ_d(Nu + e)": func(p point) float64 { return p.phi(p.uniformMean() + p.e) },
	"X":           func(p point) float64 { return p.overWindows(point.rise) },
	"E𝒮":          func(p point) float64 { return p.signMean(func(float64) float64 { return 1 }) },
	"E(ℬ − Nu)𝒮":  func(p point) float64 { return p.signMean(func(B float64) float64 { return B - p.uniformMean() }) },
	"A": func(p point) float64 {
		return min(0.6, greatest(1, p.g, func(d int) float64 { return p.inWindow(d).peak() }))
	},
	"Δ": point.delta,
	"min(2ψ − c̄)": func(p point) float64 {
		s0 := p.s0()
		highest := greatest(0, 257, func(i int) float64 { return p.ceiling(s0 * ratio(i, 256)) })
		return (2*p.psi() - highest) * bracket(s0 > 0)
	},
	"∫(2ψ − c̄) ds": func(p point) float64 { return 2*p.psi()*p.s0() - integral(0, p.s0(), p.ceiling) },
	"Σ_a Pr[Bin(N − 1, a/h) = a − 1]": func(p point) float64 {
		return sum(1, p.h, func(a int) float64 { return chance(p.h-2, ratio(a, p.h), a-1) })
	},

	"E|S − a|": func(p point) float64 {
		return jointMean(slices.Repeat([]int{1}, p.m), p.unequalTrials(), func(Y []int) float64 {
			return math.Abs(sum(0, p.m, func(i int) float64 { return float64(Y[i]) }) - p.a)
		})
	},
	"E|B_m − a|":       func(p point) float64 { return p.likeBinomial(p.m) },
	"E|B_{m − 1} − a|": func(p point) float64 { return p.likeBinomial(p.m - 1) },
	"Pr[Y ≤ a − 1]":    func(p point) float64 { return p.aboutA(-p.m, -1) },
	"Pr[Y = a]":        func(p point) float64 { return p.aboutA(0, 0) },
	"Pr[Y ≥ a]":        func(p point) float64 { return p.aboutA(0, p.m) },
	"Pr[Y ≥ a + 1]":    func(p point) float64 { return p.aboutA(1, p.m) },
}

func variance(mean func(func(float64) float64) float64) float64 {
	return mean(square) - square(mean(func(x float64) float64 { return x }))
}

// elementNames come from every outcome of the counts Y_i, at one size and time.
var elementNames = glossary{
	"E Q_d": point.meanQ, "E|Q_d − f|": point.distanceQ,
	"Var Q_d":     func(p point) float64 { return variance(p.overQ) },
	"Var W":       func(p point) float64 { return variance(p.overW) },
	"E(Q_d − f)²": func(p point) float64 { return p.overQ(func(Q float64) float64 { return square(Q - p.f()) }) },
	"Φ_d(E Q_d)":  func(p point) float64 { return p.phi(p.meanQ()) },

	"c":                  func(p point) float64 { return p.cost(anyElement) },
	"c_{reg}":            func(p point) float64 { return p.cost(regularElement) },
	"c_{ext}":            func(p point) float64 { return p.cost(extraElement) },
	"∫(2ψ − c) dt":       func(p point) float64 { return p.savings(anyElement) },
	"∫(2ψ − c_{reg}) dt": func(p point) float64 { return p.savings(regularElement) },

	"p":          func(p point) float64 { return p.rowChance(p.row) },
	"Σ p":        func(p point) float64 { return p.overList(p.rowChance) },
	"Σ p(1 − p)": func(p point) float64 { return p.overList(p.rowVariance) },
	"Σ_R p":      func(p point) float64 { return sum(0, p.g*p.h, p.rowChance) },
	"v_d":        func(p point) float64 { return sum(0, p.g*p.h, p.rowVariance) / float64(p.g) },
	"𝒱(q)":       func(p point) float64 { return float64(p.g) * math.Abs(p.farthestExcess(p.n/p.h)) },
	"𝒱(q + 1)":   func(p point) float64 { return float64(p.g) * math.Abs(p.farthestExcess(p.n/p.h+1)) },

	"Pr[(j − I) mod g ≥ g − gθ]":           func(p point) float64 { return p.overflow(1) },
	"Pr[(j − h Bin(q, t)) mod g ≥ g − gθ]": func(p point) float64 { return p.overflow(0) },
	"Σ_i Eδ_i(g − δ_i)": func(p point) float64 {
		return sum(0, p.h, func(i int) float64 {
			return jointMean([]int{p.size(i), p.size(i)}, []float64{p.t, p.t}, func(Y []int) float64 {
				delta := max(Y[0]-Y[1], Y[1]-Y[0]) % p.g
				return float64(delta * (p.g - delta))
			})
		})
	},
	"the number of arcs": func(p point) float64 {
		return p.worstCut(func(positive []float64) float64 {
			return sum(0, len(positive), func(R int) float64 { return positive[R] * (1 - positive[mod(R-1, p.g*p.h)]) })
		})
	},
	"the difference in such rows": func(p point) float64 {
		return p.worstCut(func(positive []float64) float64 {
			inList := make([]float64, p.g)
			for R, isPositive := range positive {
				inList[R%p.g] += isPositive
			}
			return slices.Max(inList) - slices.Min(inList)
		})
	},

	"Y_k's trials": func(p point) float64 { return float64(p.trials(p.k)) },
	"crossings":    func(p point) float64 { return p.overCounts(p.crossings) },
	"cost":         func(p point) float64 { return p.cost(func(_ point, k int) int { return int(bracket(k == p.k)) }) },
	"steps": func(p point) float64 {
		return p.overCounts(func(Y []int) float64 {
			return sum(0, p.h, func(i int) float64 { return math.Abs(float64(Y[i] - Y[p.k])) })
		})
	},
	"max_i E(Y_i − Y_k)²": func(p point) float64 {
		return greatest(0, p.h, func(i int) float64 {
			return p.overCounts(func(Y []int) float64 { return square(float64(Y[i] - Y[p.k])) })
		})
	},
}

var frequencyNames = glossary{
	"cos(πν/g)": point.cosine, "S_ν": point.sineRatio, "b_ν": point.coefficient, "b_ν(h, g)": point.coefficient,

	"b_ν(h, m)": func(p point) float64 { return p.withMLists().coefficient() },
	"σ_ν":       func(p point) float64 { return p.sine(p.nu) },
	"z_ν":       func(p point) float64 { return square(p.modulus(p.nu)) },
	"z_1":       func(p point) float64 { return square(p.modulus(1)) },
	"κ_ν":       func(p point) float64 { return max(0, square(p.sineRatio())/float64(p.h)-square(p.cosine())) },
	"β_ν":       func(p point) float64 { return p.coefficient() / 2 * p.cosine() / p.sine(p.nu) },
	"η_ν": func(p point) float64 {
		H := sum(1, p.g, func(nu int) float64 { return 1 / p.sine(nu) })
		return (1/square(p.sine(p.nu)) + H*p.sine(p.nu)) / float64(4*p.g)
	},
	"|1 − t + tζ^{rh′}|²": func(p point) float64 { return square(p.modulus(p.nu * (p.n % p.h) * p.inverse())) },

	"∫ 𝒰 dt": func(p point) float64 { return integral(0, 0.5, p.uneven) },
	"∫ min(1, 𝒰) dt": func(p point) float64 {
		return integral(0, 0.5, func(t float64) float64 { return min(1, p.uneven(t)) })
	},
}

// functions defines those that formulas call, and lists the arguments at which each is tried.
var functions = map[string]struct {
	at    [][]float64
	value func(x []float64) float64
}{
	"F(·)":    {[][]float64{{0.01}, {0.75}, {5}}, func(x []float64) float64 { return series(x[0]) }},
	"C(·)":    {[][]float64{{7, 3}, {4, 0}}, func(x []float64) float64 { return choose(int(x[0]), int(x[1])) }},
	"D(·)":    {[][]float64{{6, 0.25, 2}}, func(x []float64) float64 { return distance(int(x[0]), x[1], x[2]) }},
	"cosπ(·)": {[][]float64{{0.375}, {2.75}}, func(x []float64) float64 { return math.Cos(math.Pi * x[0]) }},
	"sinπ(·)": {[][]float64{{0.375}, {3.75}}, func(x []float64) float64 { return math.Sin(math.Pi * x[0]) }},
	"P(·)":    {[][]float64{{-2}, {0}, {0.5}, {3}}, func(x []float64) float64 { return max(x[0], bracket(x[0] <= 0)) }},
	"G(·)": {[][]float64{{0.125, 5}, {0.25, 6}}, func(x []float64) float64 {
		return sum(1, int(x[1])/2+1, func(k int) float64 { return math.Exp(-x[0] * float64(k*k)) })
	}},
	"Γ(·)": {[][]float64{{0.5}, {2.5}, {4}, {11}}, func(x []float64) float64 { return brokenRoot(x[0]) }},
	"K(·)": {[][]float64{{0.25}, {7}}, func(x []float64) float64 {
		poisson := func(y int) float64 {
			return math.Exp(-x[0]/2) * math.Pow(x[0]/2, float64(y)) / math.Gamma(float64(y+1))
		}
		return sum(0, 40, func(y int) float64 {
			return sum(0, 40, func(z int) float64 { return poisson(y) * poisson(z) * math.Abs(float64(y-z)) })
		})
	}},
	"E⌊|Z|/γ⌋(·)": {[][]float64{{1, 3, 2, 0.25}, {2, 4, 5, 0.375}}, func(x []float64) float64 {
		return jointMean([]int{int(x[1]), int(x[2])}, []float64{x[3], x[3]}, func(Y []int) float64 {
			return math.Floor(math.Abs(float64(Y[0]-Y[1])) / x[0])
		})
	}},
	"∫_t^{1/2} (1 − kx(1 − x))^{m − 1} dx(·)": {[][]float64{{3, 4, 0.125}}, func(x []float64) float64 {
		return integral(x[2], 0.5, func(y float64) float64 { return math.Pow(1-x[0]*y*(1-y), x[1]-1) })
	}},
}
