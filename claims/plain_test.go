package claims_test

import (
	"context"
	"math"
	"math/big"
	"slices"

	"example.com/threepass/formula"
	"example.com/threepass/proof/criterion"
)

// The plain computations behind definitions_test.go. They are in floats, and use none of the claims' code.

func ratio(a, b int) float64 { return float64(a) / float64(b) }

func mod(a, m int) int { return (a%m + m) % m }

func square(x float64) float64 { return x * x }

func bracket(condition bool) float64 {
	if condition {
		return 1
	}
	return 0
}

func must[V any](value V, err error) V {
	if err != nil {
		panic(err)
	}
	return value
}

func float(x *big.Rat) float64 {
	value, _ := x.Float64()
	return value
}

// sum and greatest are over from ≤ i < to.
func sum(from, to int, term func(i int) float64) (total float64) {
	for i := from; i < to; i++ {
		total += term(i)
	}
	return total
}

func greatest(from, to int, term func(i int) float64) float64 {
	most := math.Inf(-1)
	for i := from; i < to; i++ {
		most = max(most, term(i))
	}
	return most
}

// integral is Gauss's rule of three points, on each of 32 cells.
func integral(from, to float64, f func(float64) float64) float64 {
	width := (to - from) / 32
	return sum(0, 32, func(i int) float64 {
		middle, side := from+(float64(i)+0.5)*width, math.Sqrt(0.15)*width
		return width * (5*f(middle-side) + 8*f(middle) + 5*f(middle+side)) / 18
	})
}

func choose(m, k int) float64 {
	if k < 0 || k > m {
		return 0
	}
	ways := 1.0
	for i := range k {
		ways *= ratio(m-i, i+1)
	}
	return ways
}

// chance is Pr[Bin(m, p) = y].
func chance(m int, p float64, y int) float64 {
	if y < 0 || y > m {
		return 0
	}
	return choose(m, y) * math.Pow(p, float64(y)) * math.Pow(1-p, float64(m-y))
}

// binomialMean is E f(Bin(m, p)).
func binomialMean(m int, p float64, f func(y int) float64) float64 {
	return sum(0, m+1, func(y int) float64 { return chance(m, p, y) * f(y) })
}

// distance is E|Bin(m, p) − a|.
func distance(m int, p, a float64) float64 {
	return binomialMean(m, p, func(y int) float64 { return math.Abs(float64(y) - a) })
}

// between is Pr[least ≤ Bin(m, p) ≤ most].
func between(m int, p, least, most float64) float64 {
	return binomialMean(m, p, func(y int) float64 { return bracket(least <= float64(y) && float64(y) <= most) })
}

// jointMean is E f(Y), for independent Y_i that are Bin(trials_i, chances_i).
func jointMean(trials []int, chances []float64, f func(Y []int) float64) float64 {
	Y := make([]int, len(trials))
	var from func(i int) float64
	from = func(i int) float64 {
		if i == len(Y) {
			return f(Y)
		}
		return binomialMean(trials[i], chances[i], func(y int) float64 {
			Y[i] = y
			return from(i + 1)
		})
	}
	return from(0)
}

// series is F(x) of (3.2).
func series(x float64) float64 {
	return 2 * sum(1, 2+int(math.Sqrt(40/x)), func(k int) float64 { return math.Exp(-x * float64(k*k)) })
}

// insertionSort sorts with one gap. It counts the moves, and the elements that reach the front of their chains.
func insertionSort(X []int, gap int) (moves, comparisons, minima int) {
	for l := range X {
		i := l
		for ; i >= gap; i -= gap {
			comparisons++
			if X[i-gap] <= X[i] {
				break
			}
			X[i-gap], X[i] = X[i], X[i-gap]
			moves++
		}
		if i < gap {
			minima++
		}
	}
	return moves, comparisons, minima
}

// passMeans are those of one pass.
type passMeans struct{ moves, comparisons, minima float64 }

var knownPasses = map[[4]int][3]passMeans{}

// sortAll sorts all n! inputs with three gaps.
func sortAll(n, first, second, third int) (means [3]passMeans) {
	key := [4]int{n, first, second, third}
	if known, found := knownPasses[key]; found {
		return known
	}
	inputs, X := math.Round(math.Gamma(float64(n+1))), make([]int, n)
	for number := range int(inputs) {
		for i := range n { // the number's digits, in the factorial system, drive a shuffle
			place := number % (i + 1)
			X[i], X[place] = X[place], i
			number /= i + 1
		}
		for pass, gap := range key[1:] {
			moves, comparisons, minima := insertionSort(X, gap)
			means[pass].moves += float64(moves) / inputs
			means[pass].comparisons += float64(comparisons) / inputs
			means[pass].minima += float64(minima) / inputs
		}
	}
	knownPasses[key] = means
	return means
}

// mostSorted is the largest n whose inputs are all sorted. Beyond it the program's rationals stand in, so that the
// route by enclosures is tried too.
const mostSorted = 8

// moves is the mean of pass 1, 2 or 3, with the gaps (ch, cg, last).
func (p point) moves(pass, last int) float64 {
	first, second := p.c*p.h, p.c*p.g
	switch {
	case p.n <= mostSorted:
		return sortAll(p.n, first, second, last)[pass-1].moves
	case pass == 1:
		return sum(0, first, func(k int) float64 { return choose((p.n-k+first-1)/first, 2) / 2 })
	case pass == 2:
		return float(must(formula.SecondPassMean(context.Background(), first, second, p.n)))
	}
	return float(must(formula.PassThreeMean(context.Background(), first, second, last, p.n)))
}

func (p point) lastPass() float64 { return p.moves(3, 1) }

func (p point) crossInversions() float64 { return p.moves(3, 1) - p.moves(3, p.c) }

func (p point) pass(i int) passMeans { return sortAll(p.n, p.h, p.g, 1)[i-1] }

func (p point) totalMoves() float64 { return sum(1, 4, func(i int) float64 { return p.pass(i).moves }) }

func (p point) totalComparisons() float64 {
	return sum(1, 4, func(i int) float64 { return p.pass(i).comparisons })
}

// crossOfOne is the mean number of inversions between X_l = t, for l = n − 1, and another array, once the two are
// interleaved and sorted. Only the side of t on which each element lies matters.
func (p point) crossOfOne() float64 {
	if p.n > mostSorted {
		return math.NaN()
	}
	const own = 1
	others := 2*p.n - 1
	return sum(0, 1<<others, func(areBelow int) (inversions float64) {
		X, weight := make([]int, others, others+1), 1.0
		for i := range X {
			X[i], weight = 2-2*(areBelow>>i&1), weight*[]float64{1 - p.t, p.t}[areBelow>>i&1]
		}
		X = slices.Insert(X, 2*(p.n-1), own)
		insertionSort(X, 2*p.h)
		insertionSort(X, 2*p.g)
		for i, place := 1, slices.Index(X, own); i < len(X); i += 2 {
			inversions += bracket((i < place) == (X[i] > own))
		}
		return weight * inversions
	})
}

// mp is rounded, so that a whole one has the right floor and ceiling.
func (p point) mp() float64 { return math.Round(float64(p.m)*p.p*1e12) / 1e12 }

func (p point) u() float64 { return ratio(p.d, p.g) }

func (p point) f() float64 { return float64(p.h * p.d / p.g) }

func (p point) theta() float64 { return float64(p.h)*p.u() - p.f() }

// uniformMean is Nu.
func (p point) uniformMean() float64 { return float64(p.h-1) * p.u() }

// phi is Φ_d(μ).
func (p point) phi(mu float64) float64 { return distance(p.h-1, mu/float64(p.h-1), p.f()) }

func (p point) uniformCost() float64 { return p.phi(p.uniformMean()) }

func (p point) inWindow(d int) point {
	p.d = d
	return p
}

func (p point) overWindows(term func(point) float64) float64 {
	return sum(1, p.g, func(d int) float64 { return term(p.inWindow(d)) })
}

func (p point) psi() float64 { return p.overWindows(point.uniformCost) / 2 }

// slope is φ_d, the derivative of Φ_d at Nu.
func (p point) slope() float64 {
	return binomialMean(p.h-2, p.u(), func(y int) float64 {
		return math.Abs(float64(y+1)-p.f()) - math.Abs(float64(y)-p.f())
	})
}

// peak is A_d. The grid of 60ths holds the best x, for every N − 2 up to 6.
func (p point) peak() float64 {
	return greatest(0, 61, func(i int) float64 { return chance(p.h-3, ratio(i, 60), int(p.f())-1) })
}

// rise is X_d.
func (p point) rise() float64 {
	return greatest(-4, 5, func(i int) float64 {
		return p.phi(min(max(p.f()+ratio(i, 4), 0), float64(p.h-1))) - p.uniformCost()
	})
}

// delta is Δ.
func (p point) delta() float64 {
	return p.overWindows(func(w point) float64 { return max(w.theta(), 1-w.theta()) }) / float64(p.g-1)
}

// brokenRoot is Γ(x), which joins the points (a², a).
func brokenRoot(x float64) float64 {
	a := math.Floor(math.Sqrt(x))
	return a + (x-a*a)/(square(a+1)-a*a)
}

// ceiling is c̄(s): the bound of Lemma S4′, or that of Lemma S5 if it applies and is less.
func (p point) ceiling(s float64) float64 {
	h, g := float64(p.h), float64(p.g)
	omega := min(0.5, 2/g*math.Sqrt(s/math.Pi))
	V := min(2*s/g, g*omega*(1-omega)/(g-1))
	byMoments := (g - 1) * brokenRoot(h*V+p.delta()+(1.5-p.delta())/(2*max(1, s)))
	if g < h {
		return byMoments
	}
	return min(byMoments, (h-1)/2+(h-1)*math.Sqrt(2*s+0.5)+2*(g-2)*s/square(math.Floor(g/h)))
}

// s0 is the prover's choice, with the 32 cells that conjecture-2.criterion.sums gives it.
func (p point) s0() float64 { return must(criterion.Pair(p.h, p.g, p.g)).Weigh(32).S0 }

// signMean is E weight(ℬ)𝒮. At the tie, 𝒮 has the value in [−1, 1] that brings E𝒮 nearest to 0.
func (p point) signMean(weight func(B float64) float64) float64 {
	N, f := p.h-1, p.f()
	apart := between(N, p.u(), f+1, float64(N)) - between(N, p.u(), 0, f-1)
	atTie := min(max(-apart/between(N, p.u(), f, f), -1), 1)
	return binomialMean(N, p.u(), func(y int) float64 {
		B := float64(y)
		return weight(B) * (bracket(B > f) - bracket(B < f) + atTie*bracket(B == f))
	})
}

// size is m_i.
func (p point) size(i int) int {
	return int(sum(0, p.n, func(l int) float64 { return bracket(l%p.h == i) }))
}

// trials is the number of elements of class i besides the one in hand.
func (p point) trials(i int) int { return p.size(i) - int(bracket(i == p.own)) }

// overCounts is E f(Y), where Y_i counts the smaller elements of class i.
func (p point) overCounts(f func(Y []int) float64) float64 {
	trials := make([]int, p.h)
	for i := range trials {
		trials[i] = p.trials(i)
	}
	return jointMean(trials, slices.Repeat([]float64{p.t}, p.h), f)
}

// offset is the Ω in 0, …, g − 1 for which position ≡ j + Ωh.
func (p point) offset(position, j int) (omega int) {
	for mod(position-j-omega*p.h, p.g) != 0 {
		omega++
	}
	return omega
}

// count is the number of classes in window d of list j.
func (p point) count(Y []int, j int) float64 {
	return sum(0, p.h, func(i int) float64 {
		omega := p.offset(i+p.h*Y[i], j)
		return bracket(1 <= omega && omega <= p.d)
	})
}

// The weights that three ways to draw an element give to class k.
func anyElement(p point, k int) int     { return p.size(k) }
func regularElement(p point, k int) int { return min(p.size(k), 1) }
func extraElement(p point, k int) int   { return p.size(k) - p.n/p.h }

// overQ is E f(Q_d), for a random element or given its row.
func (p point) overQ(f func(Q float64) float64) float64 {
	weighted := func(f func(float64) float64) float64 {
		return sum(0, min(p.h, p.n), func(k int) float64 {
			p.own = k
			return float64(p.element(p, k)) * p.overCounts(func(Y []int) float64 {
				position := k + p.h*Y[k]
				if p.row != noRow && position%(p.g*p.h) != p.row {
					return 0
				}
				return f(p.count(Y, position%p.g))
			})
		})
	}
	return weighted(f) / weighted(func(float64) float64 { return 1 })
}

func (p point) meanQ() float64 { return p.overQ(func(Q float64) float64 { return Q }) }

func (p point) distanceQ() float64 {
	return p.overQ(func(Q float64) float64 { return math.Abs(Q - p.f()) })
}

func (p point) cost(element func(point, int) int) float64 {
	p.element = element
	return p.overWindows(point.distanceQ)
}

// savings is ∫(2ψ − c) dt, up to t = 1/2.
func (p point) savings(element func(point, int) int) float64 {
	return p.psi() - integral(0, 0.5, func(t float64) float64 {
		p.t = t
		return p.cost(element)
	})
}

// overW is E f(W), where W counts the classes in window d of a random list.
func (p point) overW(f func(W float64) float64) float64 {
	return p.overCounts(func(Y []int) float64 {
		return sum(0, p.g, func(j int) float64 { return f(p.count(Y, j)) }) / float64(p.g)
	})
}

// perturbationEffect is the greatest |W_jj'l − W*|, by (2.4) and (4.3).
func (p point) perturbationEffect() float64 {
	most := 0.0
	for _, at := range lists.then(windows).then(owners)(p, division{}) {
		if at.own == elsewhere || (at.j+at.d*p.h)%p.g < at.j {
			continue
		}
		W := at.overCounts(func(Y []int) float64 {
			return bracket((at.own+p.h*Y[at.own])%p.g == at.j) * math.Abs(at.count(Y, at.j)-at.f())
		})
		most = max(most, math.Abs(W-at.uniformCost()/float64(p.g)))
	}
	return most
}

// rowChance is p(R), and rowWeight is w(R).
func (p point) rowChance(R int) float64 {
	return binomialMean(p.size(R%p.h), p.t, func(Y int) float64 {
		ahead := mod(Y-R/p.h, p.g)
		return bracket(1 <= ahead && ahead <= p.d)
	})
}

func (p point) rowWeight(R int) float64 { return p.residueChance(p.size(R%p.h)-1, R/p.h) }

func (p point) rowVariance(R int) float64 { return p.rowChance(R) * (1 - p.rowChance(R)) }

func (p point) overList(term func(R int) float64) float64 {
	return sum(0, p.h, func(i int) float64 { return term(p.j + i*p.g) })
}

// worstCut is the most that a measure gives to the rows where ℓ₀ + ℓ₁p + ℓ₂w is positive, over 24 directions.
func (p point) worstCut(measure func(positive []float64) float64) float64 {
	return greatest(0, 24, func(direction int) float64 {
		sin, cos := math.Sincos(0.1 + float64(direction)*math.Pi/12)
		var L []float64
		for R := range p.g * p.h {
			L = append(L, cos*p.rowChance(R)+sin*p.rowWeight(R))
		}
		return greatest(0, len(L), func(level int) float64 {
			var positive []float64
			for _, value := range L {
				positive = append(positive, bracket(value > L[level]+1e-12))
			}
			return measure(positive)
		})
	})
}

// overflow is Pr[(j − I) mod g ≥ g − gθ], for I = h Bin(q, t) + r Bin(lastTrials, t).
func (p point) overflow(lastTrials int) float64 {
	return jointMean([]int{p.n / p.h, lastTrials}, []float64{p.t, p.t}, func(Y []int) float64 {
		return bracket(mod(p.j-p.h*Y[0]-p.n%p.h*Y[1], p.g) >= p.g-int(math.Round(float64(p.g)*p.theta())))
	})
}

// crossings counts the steps from Y_k to each Y_i whose lower end has the offset 0.
func (p point) crossings(Y []int) float64 {
	return sum(0, p.h, func(i int) float64 {
		return sum(min(Y[i], Y[p.k]), max(Y[i], Y[p.k]), func(y int) float64 {
			return bracket(p.offset(i+p.h*y, p.k+p.h*Y[p.k]) == 0)
		})
	})
}

// residueChance is Pr[Bin(m, t) ≡ y].
func (p point) residueChance(m, y int) float64 {
	return binomialMean(m, p.t, func(Y int) float64 { return bracket(mod(Y-y, p.g) == 0) })
}

// excess is how far that is above 1/g.
func (p point) excess(m, y int) float64 { return p.residueChance(m, y) - ratio(1, p.g) }

// farthestExcess is the one of greatest modulus.
func (p point) farthestExcess(m int) (farthest float64) {
	for y := range p.g {
		if math.Abs(p.excess(m, y)) > math.Abs(farthest) {
			farthest = p.excess(m, y)
		}
	}
	return farthest
}

// uncoupled is the least chance, by Lemma 5, that class k's count mod g differs from a uniform one.
func (p point) uncoupled() float64 {
	return sum(0, p.g, func(y int) float64 { return math.Abs(p.excess(p.trials(p.k), y)) }) / 2
}

// coupledShift is E|R* − R|, for R = (a_kj − Y) mod g. Each excess goes to the shortfalls in proportion.
func (p point) coupledShift() float64 {
	excess := func(R int) float64 { return p.excess(p.trials(p.k), p.offset(p.j, p.k)-R) }
	return sum(0, p.g, func(R int) float64 {
		return sum(0, p.g, func(RStar int) float64 {
			return max(excess(R), 0) * max(-excess(RStar), 0) * math.Abs(float64(RStar-R)) / p.uncoupled()
		})
	})
}

// overUniformSum is E f(S), where S is the sum of h uniform residues, less its mean.
func (p point) overUniformSum(f func(S float64) float64) float64 {
	tuples := int(math.Pow(float64(p.g), float64(p.h)))
	return sum(0, tuples, func(tuple int) float64 {
		total := 0
		for ; tuple > 0; tuple /= p.g {
			total += tuple % p.g
		}
		return f(float64(total) - ratio(p.h*(p.g-1), 2))
	}) / float64(tuples)
}

// phiAt is φ(t) of (3.7).
func (p point) phiAt(t float64) float64 {
	if p.n < 4*p.h {
		return float64(p.g)
	}
	return series(4 * t * (1 - t) * ratio(p.n, p.g*p.g*p.h))
}

// modulus is |1 − t + tζ|, for ζ = exp(2πiν/g).
func (p point) modulus(nu int) float64 {
	sin, cos := math.Sincos(2 * math.Pi * ratio(nu, p.g))
	return math.Hypot(1-p.t+p.t*cos, p.t*sin)
}

// uneven is 𝒰 at the time t, for q = m.
func (p point) uneven(t float64) float64 {
	p.t = t
	return sum(1, p.g, func(nu int) float64 { return math.Pow(p.modulus(nu), float64(p.m)) })
}

func (p point) sine(nu int) float64 { return math.Sin(math.Pi * ratio(nu, p.g)) }

func (p point) cosine() float64 { return math.Cos(math.Pi * ratio(p.nu, p.g)) }

// inverse is h′.
func (p point) inverse() int { return p.offset(1, 0) }

// sineRatio is S_ν.
func (p point) sineRatio() float64 { return p.sine(p.nu) / math.Abs(p.sine(p.nu*p.inverse())) }

// coefficient is b_ν.
func (p point) coefficient() float64 {
	return p.overWindows(func(w point) float64 { return w.slope() * w.sine(2*w.nu*w.d) }) / float64(p.g)
}

// withMLists puts m for g.
func (p point) withMLists() point {
	p.g = p.m
	return p
}

// unequalTrials gives m trials the chances t, p, t², p², and so on.
func (p point) unequalTrials() (chances []float64) {
	for i := range p.m {
		chances = append(chances, math.Pow([]float64{p.t, p.p}[i%2], float64(1+i/2)))
	}
	return chances
}

// likeBinomial is E|B − a|, for the binomial of so many trials that has their mean.
func (p point) likeBinomial(trials int) float64 {
	return distance(trials, sum(0, p.m, func(i int) float64 { return p.unequalTrials()[i] })/float64(trials), p.a)
}

// aboutA is Pr[least ≤ Y − a ≤ most], for Y = Bin(m, a/m).
func (p point) aboutA(least, most int) float64 {
	return between(p.m, p.a/float64(p.m), p.a+float64(least), p.a+float64(most))
}
