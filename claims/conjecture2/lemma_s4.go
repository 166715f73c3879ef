package conjecture2

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/decoy"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/window"
	"example.com/threepass/internal/integer"
)

var lemmaS4 = check.Claim{
	ID: "conjecture-2.moment", Title: "Lemma S4: the cost by second moments", Place: routePage + "Lemma S4′", Standing: check.ProvedHere,
	Source:    check.Here(),
	Statement: `The average over $d$ of $E(Q_d-f)^2$ is at most $M(s)=hV(s)+Δ+(3/2-Δ) min(1/2,1/2s)$, and so $c \le (g-1)Γ(M(s))$.`,
	Uses:      []string{"conjecture-2.moment.regular", "conjecture-2.moment.rows", "conjecture-2.moment.sum"},
	Checks:    lemmaS4Checks(momentM),
	Decoys: []check.Decoy{
		decoy.Named("M(s) without its constant terms", "hV(s)", "M(s)", lemmaS4Checks(func(h, g int, s check.Enclosure) check.Enclosure { return check.Int(h).Mul(momentV(g, s)) })),
		decoy.Named("M(s) without hV(s)", "(M(s) − hV(s))", "M(s)", lemmaS4Checks(func(_, g int, s check.Enclosure) check.Enclosure { return momentM(0, g, s) })),
	},
}

var lemmaS4Regular = check.Claim{
	ID: "conjecture-2.moment.regular", Title: "Lemma S4: a regular element", Place: secondPage + "(7)", Standing: check.ProvedHere,
	Source: check.Here(),
	Statement: `With $v_d=\frac1g\sum_R p(1-p)$, $Var W \le v_d+θ(1-θ)$; and the element of Lemma S3 has ` +
		`$E(Q_d-f)^2 \le v_d+max(θ,1-θ)$.`,
	Uses:   []string{"conjecture-2.balance", "conjecture-2.interlacing"},
	Checks: lemmaS4RegularChecks(rat.Spread, rat.Max),
	Decoys: []check.Decoy{
		check.Swap("θ(1 − θ)/2", "θ(1 − θ)", lemmaS4RegularChecks(func(theta *big.Rat) *big.Rat { return rat.Div(rat.Spread(theta), rat.Int(2)) }, rat.Max)),
		check.Swap("min", "max", lemmaS4RegularChecks(rat.Spread, rat.Min)),
	},
}

var lemmaS4Rows = check.Claim{
	ID: "conjecture-2.moment.rows", Title: "Lemma S4: any element", Place: secondPage + "(8), (9)", Standing: check.ProvedHere,
	Source:    check.Here(),
	Statement: `Over the rows of any list, $\sum p(1-p)$ is within $1/2$ of $v_d$. So, given the element's row, $E(Q_d-f)^2 \le v_d+3/2$.`,
	Uses:      []string{"conjecture-2.balance", "conjecture-2.arcs"},
	Checks:    lemmaS4RowsChecks(rat.Frac(1, 2), rat.Frac(3, 2)),
	Decoys: []check.Decoy{
		check.Swap("1/5", "1/2", lemmaS4RowsChecks(rat.Frac(1, 5), rat.Frac(3, 2))),
		check.Swap("0.9", "3/2", lemmaS4RowsChecks(rat.Frac(1, 2), rat.Frac(9, 10))),
	},
}

var lemmaS4Sum = check.Claim{
	ID: "conjecture-2.moment.sum", Title: "Lemma S4: the sum of the variances", Place: routePage + "(10), (11)", Standing: check.ProvedHere,
	Source: check.Here(),
	Statement: `$\sum_d v_d=\frac1g\sum_i Eδ_i(g-δ_i) \le (g-1)hV(s)$, where $δ_i=\lvert Y_i-Y_i' \rvert \bmod g$, ` +
		`$V(s)=min(2s/g,g\omega(1-\omega)/(g-1))$ and $\omega=min(1/2,(2/g)\sqrt{s/\pi})$.`,
	Uses:   []string{"conjecture-2.facts", "conjecture-2.moment.poisson"},
	Checks: lemmaS4SumChecks(momentV),
	Decoys: []check.Decoy{
		check.Swap("1.8s/g", "V(s)", lemmaS4SumChecks(func(g int, s check.Enclosure) check.Enclosure { return s.Mul(check.Frac(9, 5*g)) })),
		check.Swap("ω(1 − ω)", "V(s)", lemmaS4SumChecks(omegaSpread)),
	},
}

var poissonDistance = check.Claim{
	ID: "conjecture-2.moment.poisson", Title: "Two Poisson variables' distance", Place: routePage + "(6)", Standing: check.ProvedHere,
	Source: check.Here(),
	Statement: `The mean distance $K(x)$ of two independent Poisson variables of mean $x/2$ lies between $\sqrt{2x/\pi}(1-1/4x)$ and $\sqrt{2x/\pi}$. ` +
		`The cases have $x=m/10$.`,
	Checks: poissonDistanceChecks(4, 1000),
	Decoys: []check.Decoy{check.Swap("9x", "4x", poissonDistanceChecks(9, 1000)), check.Swap("0.99√(2x/π)", "√(2x/π)", poissonDistanceChecks(4, 990))},
}

// omegaSpread is ω(1 − ω).
func omegaSpread(g int, s check.Enclosure) check.Enclosure {
	omega := check.Frac(1, 2).Min(check.Frac(2, g).Mul(s.Div(check.Pi()).Sqrt()))
	return omega.Mul(check.Int(1).Sub(omega))
}

func momentV(g int, s check.Enclosure) check.Enclosure {
	return check.Frac(2, g).Mul(s).Min(check.Frac(g, g-1).Mul(omegaSpread(g, s)))
}

func momentM(h, g int, s check.Enclosure) check.Enclosure {
	total := 0
	for d := 1; d < g; d++ {
		total += max(d, g-d)
	}
	Delta, half := check.Frac(total, g*(g-1)), check.Frac(1, 2)
	extraShare := half.Div(s.Max(check.Int(1))) // min(1/2, 1/2s)
	return check.Int(h).Mul(momentV(g, s)).Add(Delta).Add(check.Frac(3, 2).Sub(Delta).Mul(extraShare))
}

// momentGamma is Γ(x). Its terms increase once a² ≥ x.
func momentGamma(x check.Enclosure) check.Enclosure {
	least := x
	for a := 1; float64(a*a) <= x.Hi; a++ {
		least = least.Min(x.Add(check.Int(a * (a + 1))).Div(check.Int(2*a + 1)))
	}
	return least
}

func lemmaS4Checks(M func(h, g int, s check.Enclosure) check.Enclosure) check.Checks {
	return cases.Try(window.Moments(), func(is *check.T, c check.Case) {
		cost, squares := rat.Int(0), rat.Int(0)
		for _, w := range window.At(c) {
			Q := w.Q(window.Any)
			cost, squares = rat.Add(cost, Q.MeanDistance(w.F)), rat.Add(squares, window.Square(Q, w.F))
		}
		bound, windows := M(c.H, c.G, check.Rat(window.S(c))), check.Int(c.G-1)
		is.Within("Σ_d E(Q_d − f)² ≤ (g − 1) M(s)", check.Rat(squares), windows.Mul(bound))
		is.Within("c ≤ (g − 1) Γ(M(s))", check.Rat(cost), windows.Mul(momentGamma(bound)))
	})
}

func lemmaS4RegularChecks(spread func(*big.Rat) *big.Rat, larger func(a, b *big.Rat) *big.Rat) check.Checks {
	return cases.Try(window.Moments(), func(is *check.T, c check.Case) {
		for _, w := range window.At(c) {
			W, Q := w.Laws(window.Regular)
			v := w.V()
			is.WithinRat("Var W ≤ v_d + θ(1 − θ), at d=%d", window.Variance(W), rat.Add(v, spread(w.Theta)), w.D)
			is.WithinRat("(7) E(Q_d − f)² ≤ v_d + max(θ, 1 − θ), at d=%d", window.Square(Q, w.F), rat.Add(v, larger(w.Theta, rat.Complement(w.Theta))), w.D)
		}
	})
}

func lemmaS4RowsChecks(half, threeHalves *big.Rat) check.Checks {
	return cases.Try(window.FewerMoments(), func(is *check.T, c check.Case) {
		for _, w := range window.At(c) {
			v := w.V()
			for j, rows := range w.Lists {
				is.WithinRat("(8) |Σ p(1 − p) − v_d| ≤ 1/2, at d=%d j=%d", rat.Sub(window.Sum(rows, window.Row.Variance), v), half, w.D, j)
			}
			for row, Q := range w.Given {
				is.AtMostRat("(9) E(Q_d − f)² ≤ v_d + 3/2, at d=%d R=%d", window.Square(Q, w.F), rat.Add(v, threeHalves), w.D, row.R)
			}
		}
	})
}

func lemmaS4SumChecks(V func(g int, s check.Enclosure) check.Enclosure) check.Checks {
	return cases.Try(window.Moments(), func(is *check.T, c check.Case) {
		h, g := c.H, c.G
		sum, arcs := window.Sum(window.At(c), window.Rows.V), rat.Int(0)
		for i := range h {
			m := integer.ClassSize(c.N, h, i)
			arcs.Add(arcs, window.Difference(m, m, c.T)(func(difference int) int {
				delta := integer.Abs(difference) % g
				return delta * (g - delta)
			}))
		}
		is.EqualRat("(10) Σ v_d = Σ E δ(g − δ)/g", sum, rat.Div(arcs, rat.Int(g)))
		is.Within("(11) Σ v_d ≤ (g − 1) h V(s)", check.Rat(sum), check.Int((g-1)*h).Mul(V(g, check.Rat(window.S(c)))))
	})
}

func poissonDistanceChecks(four, thousandths int) check.Checks {
	return cases.Try(func(e check.Effort) []check.Source[check.Case] {
		return cases.Of(
			check.Grid(check.M.Range(1, check.Pick(e, 400, 5000))),
			check.Draw(10, check.M.Range(401, 5000)),
		)
	}, func(is *check.T, c check.Case) {
		x := check.Frac(c.M, 10)
		K, root := window.K(x), x.Add(x).Div(check.Pi()).Sqrt()
		lower := root.Mul(check.Int(1).Sub(check.Int(1).Div(check.Int(four).Mul(x))))
		is.AtMost("(6) √(2x/π)(1 − 1/4x) ≤ K(x)", lower, K)
		is.AtMost("(6) K(x) ≤ √(2x/π)", K, root.Mul(check.Frac(thousandths, 1000)))
	})
}
