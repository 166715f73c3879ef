package laterpass

import (
	"context"
	"math/big"

	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/work"
)

// Psi returns ψ = ½ E cost(N), the limit of mean/n, as a rational.
func (p Pass) Psi(ctx context.Context) (*big.Rat, error) {
	if err := limit.Time(ctx, "the exact ψ", p.shape().ExactPsi()); err != nil {
		return nil, err
	}
	parts, part := p.walks(), p.walkTotal
	if len(p.gaps) == 3 {
		parts, part = p.g-1, p.listTotal
	}
	totals, err := work.Map(ctx, parts, part)
	if err != nil {
		return nil, err
	}
	sum := new(big.Int)
	for _, total := range totals {
		sum.Add(sum, total)
	}
	placings := integer.Pow(p.g, p.h-1)
	return new(big.Rat).SetFrac(sum, placings.Lsh(placings, 1)), nil
}

// listTotal sums the third pass's cost in list s = i + 1 over all placings of the balls. Those
// with M_s = m number C(h − 1, m)·s^m·(g − s)^(h−1−m).
func (p Pass) listTotal(ctx context.Context, i int) (*big.Int, error) {
	s, change := i+1, newChainChange(p.g, p.gap())
	total, placings, term := new(big.Int), integer.Pow(p.g-s, p.h-1), new(big.Int)
	for m := 0; m < p.h && ctx.Err() == nil; m++ {
		cost := integer.Abs(change.surplus(p.frontier(s, m), 0))
		total.Add(total, term.Mul(placings, integer.Big(cost)))
		placings.Quo(term.Mul(placings, integer.Big((p.h-1-m)*s)), integer.Big((m+1)*(p.g-s)))
	}
	return total, ctx.Err()
}

// walkTotal sums the part of the cost that walk i gives, over all placings of the balls.
func (p Pass) walkTotal(ctx context.Context, i int) (*big.Int, error) {
	chains, cost := p.walkPart(i)
	outcomes, err := walk(ctx, p, chains, counting{})
	total, term := new(big.Int), new(big.Int)
	for _, o := range outcomes {
		total.Add(total, term.Mul(&o.weight, integer.Big(cost(o.shifts))))
	}
	return total, err
}

// counting weighs a state by the placings of M given balls that lead to it.
type counting struct{}

func (counting) unit() big.Int               { return *big.NewInt(1) }
func (counting) isZero(weight *big.Int) bool { return weight.Sign() == 0 }

// drop sets row[M] to Σ C(M, m)·row[m], by Pascal's rule.
func (counting) drop(row []big.Int) {
	for done := 1; done < len(row); done++ {
		for m := len(row) - 1; m >= done; m-- {
			row[m].Add(&row[m], &row[m-1])
		}
	}
}
