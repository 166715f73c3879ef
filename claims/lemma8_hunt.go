package claims

import (
	"cmp"
	"context"
	"fmt"
	"math/big"

	"example.com/threepass/formula"
	"example.com/threepass/internal/integer"
	"example.com/threepass/shellsort"
)

var lemma8Hunt = Claim{
	ID: "lemma-8.hunt", Title: "Hunt's formula", Place: "Section 8, proof of Lemma 8", Standing: Proved,
	Statement: `A random 2-ordered permutation of $2n$ elements has on average $n2^{2n-2}/\binom{2n}{n}$ inversions.`,
	Uses:      []string{"interleave"},
	Checks:    huntChecks(0),
	Decoys:    []Decoy{{"n + 1 for the factor n", huntChecks(1)}},
}

func huntChecks(extra int) Checks {
	hunt := func(n int) *big.Rat {
		return mul(whole(n+extra), ratio(integer.Pow(2, 2*n-2), integer.Binomial(2*n, n)))
	}
	byEnumeration := func(_ context.Context, n number) (int64, error) {
		var total int64
		count, err := allLists(n.value, n.value, func(first, second []int) error {
			total += shellsort.Inversions(interleaved(first, second))
			return nil
		})
		return count, cmp.Or(err, equalRats("the mean over all of them = Hunt's", big.NewRat(total, count), hunt(n.value)))
	}
	byTheoremH := func(ctx context.Context, n number) error {
		mean, err := formula.SecondPassMean(ctx, 2, 1, 2*n.value)
		if err != nil {
			return err
		}
		return equalRats("Theorem H = Hunt's", mean, hunt(n.value))
	}
	return func(e Effort) []Check {
		most := pick(e, 9, 12)
		return []Check{
			overGroups(Exhaustive, fmt.Sprintf("all 2-ordered permutations, n ≤ %d", most), numbers("n", span(1, most)...), byEnumeration),
			over(Exact, "against Knuth's Theorem H, n ≤ 500", numbers("n", span(1, 500)...), byTheoremH),
		}
	}
}
