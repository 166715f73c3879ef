package claims

import (
	"cmp"
	"context"
	"fmt"
	"iter"
	"math/big"
	"math/rand/v2"
	"slices"

	"example.com/threepass/exhaustive"
	"example.com/threepass/formula"
	"example.com/threepass/property"
)

var lemma5 = Claim{
	ID: "lemma-5", Title: "Lemma 5", Place: "Section 5", Equations: []string{"5.3", "5.4", "5.5", "5.6"}, Standing: Proved,
	Statement: `For probability vectors $p$ and $p^{\ast}$ of length $m$ there are $p'_{ij} \ge 0$ with row sums $p_i$, column sums ` +
		`$p^{\ast}_j$, and $\sum_{i \ne j} p'_{ij}=1-\sum_j p'_{jj}=\frac12 \sum_j \lvert p_j-p^{\ast}_j \rvert$. ` +
		`The proof's network carries that much flow.`,
	Checks: lemma5Checks(frac(1, 2)),
	Decoys: []Decoy{{"(5.5) without its 1/2", lemma5Checks(whole(1))}},
}

// twoLaws holds the weights of p and then those of p*.
type twoLaws []int

func (w twoLaws) String() string {
	return fmt.Sprintf("p ∝ %v, p* ∝ %v", []int(w[:len(w)/2]), []int(w[len(w)/2:]))
}

// valid reports whether neither vector is all zeros.
func (w twoLaws) valid() bool { return slices.Max(w[:len(w)/2]) > 0 && slices.Max(w[len(w)/2:]) > 0 }

func (w twoLaws) chances() (p, q []*big.Rat) {
	l := newLaw(len(w))
	for i, weight := range w {
		l[i].SetInt64(int64(weight))
	}
	return l[:len(w)/2].chances(), l[len(w)/2:].chances()
}

// coupled checks (5.3) and (5.4) for Lemma 5's matrix, and returns it with its mass
// off the diagonal.
func coupled(p, q []*big.Rat) (matrix [][]*big.Rat, moved *big.Rat, err error) {
	if matrix, err = formula.Coupling(p, q); err != nil {
		return nil, nil, err
	}
	moved = new(big.Rat)
	for i, row := range matrix {
		column := new(big.Rat)
		for j, entry := range row {
			err = cmp.Or(err, atMostRat("0 ≤ p'_ij", whole(0), entry))
			if column.Add(column, matrix[j][i]); i != j {
				moved.Add(moved, entry)
			}
		}
		err = cmp.Or(err, equalRats("Σ_j p'_ij = p_i", add(row...), p[i]), equalRats("Σ_i p'_ij = p*_j", column, q[i]))
	}
	return matrix, moved, err
}

func lemma5Checks(half *big.Rat) Checks {
	holds := func(w twoLaws) error {
		p, q := w.chances()
		matrix, moved, err := coupled(p, q)
		if err != nil {
			return err
		}
		m, diagonal, apart := len(p), new(big.Rat), new(big.Rat)
		network := newNetwork(2*m + 2) // s is node 2m, and t is node 2m + 1
		for j := range m {
			least := smaller(p[j], q[j])
			err = cmp.Or(err, equalRats("p'_jj = min(p_j, p*_j)", matrix[j][j], least))
			diagonal, apart = add(diagonal, least), add(apart, mul(half, distance(p[j], q[j])))
			network[2*m][j], network[m+j][2*m+1] = sub(p[j], least), sub(q[j], least)
			for i := range m {
				network[i][m+j] = whole(2) // more than any flow
			}
		}
		return at(w, cmp.Or(err, equalRats("(5.5)", moved, apart), equalRats("(5.6)", diagonal, complement(apart)),
			equalRats("the greatest flow = the mass to move", network.maxFlow(2*m, 2*m+1), apart)))
	}
	return func(e Effort) []Check {
		most := pick(e, 3, 4)
		return []Check{
			overGroups(Exact, fmt.Sprintf("all pairs of vectors with m ≤ %d and weights from 0 to 3", most), span(1, most),
				func(_ context.Context, m int) (cases int64, err error) {
					_, err = exhaustive.Tuples(4, 2*m, func(w []int) error {
						if !twoLaws(w).valid() {
							return nil
						}
						cases++
						return holds(w)
					})
					return cases, err
				}),
			random("m ≤ 12, weights up to 10^6, a third of them zero", pick(e, 200, 3000), randomTwoLaws(), pure(holds)),
		}
	}
}

func randomTwoLaws() property.Generator[twoLaws] {
	return property.Generator[twoLaws]{
		Draw: func(rng *rand.Rand, _ float64) twoLaws {
			w := make(twoLaws, 2+2*rng.IntN(12))
			for !w.valid() {
				for i := range w {
					w[i] = iverson(rng.IntN(3) > 0) * property.Scale(rng, 1_000_000)
				}
			}
			return w
		},
		Shrink: func(w twoLaws) iter.Seq[twoLaws] {
			return func(yield func(twoLaws) bool) {
				for i := range w {
					for weight := range property.Smaller(w[i], 0) {
						simpler := slices.Clone(w)
						if simpler[i] = weight; simpler.valid() && !yield(simpler) {
							return
						}
					}
				}
			}
		},
	}
}
