package conjecture2

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/decoy"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/window"
	"example.com/threepass/internal/integer"
)

var lemmaS5 = check.Claim{
	ID: "conjecture-2.steps", Title: "Lemma S5: the cost by steps", Place: secondPage + "Lemma S5", Standing: check.ProvedHere,
	Source:    check.Here(),
	Statement: `If $γ=\lfloor g/h \rfloor \ge 1$, then $c \le N/2+N\sqrt{2s+1/2}+2(g-2)s/γ^2$.`,
	Uses:      []string{"conjecture-2.steps.count", "conjecture-2.steps.means"},
	Checks:    lemmaS5Checks(stepsBound),
	Decoys: []check.Decoy{
		decoy.Named("N/2 alone", "N/2", "N/2 + N√(2s + 1/2) + 2(g − 2)s/γ²", lemmaS5Checks(func(h, _ int, _ check.Enclosure) check.Enclosure { return check.Frac(h-1, 2) })),
		decoy.Named("the last term alone", "≤", "≤ N/2 + N√(2s + 1/2) +", lemmaS5Checks(crossingsBound)),
	},
}

var lemmaS5Count = check.Claim{
	ID: "conjecture-2.steps.count", Title: "Lemma S5: steps and crossings", Place: secondPage + "(12)", Standing: check.ProvedHere,
	Source: check.Here(),
	Statement: `For $g \gt h$, an element of class $k$ costs at most $k$, plus the mean number of unit steps that take the other counts from $Y_k$ ` +
		`to their values, plus $g-2$ times the mean number of crossings among these.`,
	Uses:   []string{"conjecture-2.balance"},
	Checks: lemmaS5CountChecks(1, 1),
	Decoys: []check.Decoy{decoy.Named("without k", "steps", "k + steps", lemmaS5CountChecks(0, 1)), decoy.Named("without the crossings", "steps", "steps + (g − 2) crossings", lemmaS5CountChecks(1, 0))},
}

var lemmaS5Means = check.Claim{
	ID: "conjecture-2.steps.means", Title: "Lemma S5: their means", Place: secondPage + "(13)", Standing: check.ProvedHere,
	Source: check.Here(),
	Statement: `For $g \gt h$ and $i \ne k$, $E(Y_i-Y_k)^2 \le 2s+1/2$. With $Z=Bin(q,t)-Y_k$, the mean number of crossings is at most ` +
		`$E\lfloor \lvert Z \rvert/γ \rfloor \le 2s/γ^2$.`,
	Checks: lemmaS5MeansChecks(2, 0, 2),
	Decoys: []check.Decoy{
		check.Swap("s + 1/2", "2s + 1/2", lemmaS5MeansChecks(1, 0, 2)),
		check.Swap("⌈g/h⌉", "γ", lemmaS5MeansChecks(2, 1, 2)),
		check.Swap("s/γ²", "2s/γ²", lemmaS5MeansChecks(2, 0, 1)),
	},
}

func stepsBound(h, g int, s check.Enclosure) check.Enclosure {
	N, half := check.Int(h-1), check.Frac(1, 2)
	return N.Mul(half).Add(N.Mul(s.Add(s).Add(half).Sqrt())).Add(crossingsBound(h, g, s))
}

func crossingsBound(h, g int, s check.Enclosure) check.Enclosure {
	gamma := g / h
	return check.Frac(2*(g-2), gamma*gamma).Mul(s)
}

// meanMoves gives, for an element of class k, the mean numbers of steps and of crossings,
// and the largest E(Y_i − Y_k)².
func meanMoves(c check.Case, k int) (steps, crossings, square *big.Rat) {
	steps, crossings, square = rat.Int(0), rat.Int(0), rat.Int(0)
	for i := range c.H {
		if i == k {
			continue
		}
		mean := window.Difference(law.Trials(c, i, k), law.Trials(c, k, k), c.T)
		steps.Add(steps, mean(integer.Abs))
		square = rat.Max(square, mean(func(x int) int { return x * x }))
		crossings.Add(crossings, mean(func(x int) (count int) {
			for y := min(x, 0); y < max(x, 0); y++ { // the step between Y_k + y and Y_k + y + 1
				count += integer.Iverson((i+c.H*y-k)%c.G == 0)
			}
			return count
		}))
	}
	return steps, crossings, square
}

func lemmaS5Checks(bound func(h, g int, s check.Enclosure) check.Enclosure) check.Checks {
	return cases.Try(window.ManyLists, func(is *check.T, c check.Case) {
		is.Within("c ≤ N/2 + N√(2s + 1/2) + 2(g − 2)s/γ²", check.Rat(window.Cost(c, window.Any)), bound(c.H, c.G, check.Rat(window.S(c))))
	})
}

func lemmaS5CountChecks(withClass, withCrossings int) check.Checks {
	return cases.Try(window.ManyLists, func(is *check.T, c check.Case) {
		for k := range min(c.H, c.N) {
			cost := window.Cost(c, func(_, _, class int) int { return integer.Iverson(class == k) })
			steps, crossings, _ := meanMoves(c, k)
			is.WithinRat("(12) cost ≤ k + steps + (g − 2) crossings, at k=%d", cost, rat.Add(rat.Int(withClass*k), steps, rat.Mul(rat.Int(withCrossings*(c.G-2)), crossings)), k)
		}
	})
}

func lemmaS5MeansChecks(two, roundUp, twice int) check.Checks {
	return cases.Try(window.ManyLists, func(is *check.T, c check.Case) {
		s, gamma := window.S(c), c.G/c.H+roundUp
		for k := range min(c.H, c.N) {
			_, crossings, square := meanMoves(c, k)
			floor := window.Difference(c.N/c.H, law.Trials(c, k, k), c.T)(func(Z int) int { return integer.Abs(Z) / gamma })
			is.AtMostRat("E(Y_i − Y_k)² ≤ 2s + 1/2, at k=%d", square, rat.Add(rat.Mul(rat.Int(two), s), rat.Frac(1, 2)), k)
			is.AtMostRat("(13) crossings ≤ E⌊|Z|/γ⌋, at k=%d", crossings, floor, k)
			is.AtMostRat("(13) E⌊|Z|/γ⌋ ≤ 2s/γ², at k=%d", floor, rat.Mul(s, rat.Frac(twice, gamma*gamma)), k)
		}
	})
}
