package asymptotic

import (
	"math/big"
	"slices"

	"example.com/threepass/claims/internal/rat"
)

// A Line is the function line[0] + line[1]·x_1 + … + line[k]·x_k.
type Line []*big.Rat

// At evaluates the line.
func (l Line) At(x []*big.Rat) *big.Rat {
	sum := l[0]
	for i, value := range x {
		sum = rat.Add(sum, rat.Mul(l[i+1], value))
	}
	return sum
}

// Highest is the greatest of some lines at a point.
func Highest(lines []Line, x []*big.Rat) *big.Rat {
	highest := lines[0].At(x)
	for _, l := range lines {
		highest = rat.Max(highest, l.At(x))
	}
	return highest
}

// Minimax is the least value of Highest over all x ≥ 0, if that is bounded below. It is
// a linear programme, so the least is at a vertex: a point that k equations fix, each
// saying that two lines meet or that some x_i = 0. Every such point is tried.
func Minimax(lines []Line) (least *big.Rat) {
	k := len(lines[0]) - 1
	var equations []Line
	for i := range k {
		equations = append(equations, slices.Replace(slices.Repeat(Line{rat.Int(0)}, k+1), i+1, i+2, rat.Int(1)))
	}
	for i, l := range lines {
		for _, other := range lines[:i] {
			equations = append(equations, l.less(rat.Int(1), other))
		}
	}
	negative := func(v *big.Rat) bool { return v.Sign() < 0 }
	var choose func(chosen, rest []Line)
	choose = func(chosen, rest []Line) {
		if len(chosen) < k {
			for i, equation := range rest {
				choose(append(chosen, equation), rest[i+1:])
			}
		} else if x := solve(slices.Clone(chosen)); x != nil && !slices.ContainsFunc(x, negative) {
			if highest := Highest(lines, x); least == nil || highest.Cmp(least) < 0 {
				least = highest
			}
		}
	}
	choose(nil, equations)
	return least
}

// less is l − factor·other.
func (l Line) less(factor *big.Rat, other Line) Line {
	difference := make(Line, len(l))
	for i := range l {
		difference[i] = rat.Sub(l[i], rat.Mul(factor, other[i]))
	}
	return difference
}

// solve finds the one point where k lines are 0, or nil, by Gauss and Jordan's method.
func solve(rows []Line) (x []*big.Rat) {
	for i := range rows {
		pivot := slices.IndexFunc(rows[i:], func(l Line) bool { return l[i+1].Sign() != 0 })
		if pivot < 0 {
			return nil
		}
		rows[i], rows[i+pivot] = rows[i+pivot], rows[i]
		for j, row := range rows {
			if j != i {
				rows[j] = row.less(rat.Div(row[i+1], rows[i][i+1]), rows[i])
			}
		}
	}
	for i, row := range rows {
		x = append(x, rat.Neg(rat.Div(row[0], row[i+1])))
	}
	return x
}
