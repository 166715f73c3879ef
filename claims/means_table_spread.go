package claims

import (
	"fmt"
	"slices"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/sampled"
	"example.com/threepass/exhaustive"
	"example.com/threepass/fixtures"
	"example.com/threepass/property"
)

var meansTableSpread = Claim{
	ID: "table-10.spread", Title: "Section 10's standard deviations", Place: "Section 10", Standing: Data,
	Source: check.Here(),
	Statement: fmt.Sprintf(`The table prints the deviation $s$ of $r$ trials; let $w$ be half a unit in its third `+
		`figure. Allow it $A$, which is four standard errors if the kurtosis is 5. For $g \le %d$ let $a$ and $b$ `+
		`be the true $\sigma$, and for larger $g$ the ends of a confidence interval from a fresh sample of $m$ `+
		`sorts. Then @ and @; for a sample that shows only that the two do not conflict. For $g \ge %d$, `+
		`$\sigma \approx \mu/15$, read as @; and both grow as $g^6$, read as @. These readings are ours.`,
		lastExactRow, firstLargeRow),
	Uses:   []string{"table-10"},
	Checks: smallRowsSpread.Checks,
	Decoys: smallRowsSpread.Decoys(),
}.Stating(largeRowsSpread)

const (
	lastExactRow, firstLargeRow = 2, 10
	quickSample                 = 4000
)

var (
	spreadAllowance = []string{"A = w + 4s/√r"}
	sigmaAgrees     = []string{"a ≤ s + A", "s − A ≤ b"}
	sigmaColumns    = table(printedAndTrueSigma, "", "s", "w", "r", "σ", "a", "b")

	smallRowsSpread = check.Formula{
		Let: spreadAllowance, Holds: sigmaAgrees, Parts: sigmaColumns,
		Cases: func(e Effort) []check.Source[check.Case] {
			return cases.Of(
				cases.TableRows(check.G.Range(1, lastExactRow)).By(Exact),
				sampledRows(check.G.Range(lastExactRow+1, firstLargeRow-1), check.Pick(e, quickSample, 10_000)),
			)
		},
		Wrong: []check.Edit{check.Put("(5s/4)", "s").Named("the true σ is 25% above the printed one")},
	}
	largeRowsSpread = check.Formula{
		Let:   spreadAllowance,
		Holds: slices.Concat(sigmaAgrees, []string{"12 ≤ μ/σ ≤ 19", "0.14 ≤ μ/g⁶ ≤ 0.16"}),
		Names: check.Names{"μ": tableMean}, Parts: sigmaColumns,
		Cases: func(e Effort) []check.Source[check.Case] {
			if e == Full {
				return cases.Of(
					sampledRows(check.G.Range(firstLargeRow, 16), 10_000), sampledRows(check.G.Range(17, 32), 2000))
			}
			return cases.Of(sampledRows(check.G.In(firstLargeRow, 12), quickSample))
		},
		Wrong: []check.Edit{check.Put("(3/2)μ/σ", "μ/σ").Named("σ ≈ μ/10")},
	}
)

func sampledRows(rows check.Axis, sorts int) check.Source[check.Case] {
	return cases.TableRows(rows, check.M.In(sorts)).By(Statistical)
}

func printedAndTrueSigma(is *check.T, c check.Case) []row {
	deviation := enclosed(trueSigma(is, c))
	a, b := deviation, deviation
	if c.G > lastExactRow {
		a = enclosed(check.Enclosure{Lo: deviation.Lo, Hi: deviation.Lo})
		b = enclosed(check.Enclosure{Lo: deviation.Hi, Hi: deviation.Hi})
	}
	return []row{slices.Concat(rounded(fixtures.Table10()[c.G-1].Sigma), trialsOf(c), row{deviation, a, b})}
}

// trueSigma is an enclosure for the first rows, and a confidence interval for the others.
func trueSigma(is *check.T, c check.Case) check.Enclosure {
	gaps := []int{c.H, c.G, 1}
	if c.G <= lastExactRow {
		return check.Rat(check.Must(exhaustive.Laws(is.Context(), c.N, gaps))[2].Variance()).Sqrt()
	}
	if c.M == quickSample && c.G >= firstLargeRow {
		is.Skipped("the rows g = 11 and 13 to 32")
	}
	mu := tableMean(is, c).Enclosure
	var squares []float64
	for _, moves := range check.Must(property.Simulate(is.Context(), c.N, gaps, c.M, is.Seed()))[2].Moves {
		squares = append(squares, check.Int(int(moves)).Sub(mu).Pow(2).Mid())
	}
	return sampled.Mean(is, squares).Sqrt()
}
