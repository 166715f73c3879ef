package relation

import (
	"fmt"
	"math/big"
)

// Growth is the exponent e for which the expression is O(x^e), as x tends to infinity and each
// variable grows as the given power of x. It takes a sum to grow as its largest term, so nothing may
// cancel in a divisor. It reports an error for all but sums, products and constant powers.
func (x Expression) Growth(power func(variable string) *big.Rat) (*big.Rat, error) {
	return x.root.growth(power)
}

func (n *node) growth(power func(string) *big.Rat) (*big.Rat, error) {
	switch {
	case n.constant != nil:
		return new(big.Rat), nil
	case n.op == variable:
		return power(n.name), nil
	case n.op == call:
		return nil, fmt.Errorf("the growth of %s is not known", n.text)
	}
	var growths []*big.Rat
	for _, operand := range n.operands {
		growth, err := operand.growth(power)
		if err != nil {
			return nil, err
		}
		growths = append(growths, growth)
	}
	a, b := growths[0], growths[len(growths)-1]
	switch n.op {
	case definition, negate, absolute:
		return a, nil
	case add, subtract:
		if a.Cmp(b) < 0 {
			return b, nil
		}
		return a, nil
	case multiply:
		return new(big.Rat).Add(a, b), nil
	case divide:
		return new(big.Rat).Sub(a, b), nil
	case root:
		return new(big.Rat).Mul(a, half.Exact), nil
	case raise:
		if exponent := n.operands[1].constant; exponent != nil && exponent.Exact != nil {
			return new(big.Rat).Mul(a, exponent.Exact), nil
		}
	}
	return nil, fmt.Errorf("the growth of %s is not known", n.text)
}
