package formula

import (
	"context"
	"math/big"

	"example.com/threepass/formula/internal/deficit"
)

// Pair is a coprime pair of gaps (h, g), for the study of its deficit
//
//	D(n) = ψ(h, g)·n − (mean moves of the last pass of (h, g, 1)-Shellsort).
//
// Its methods may be called concurrently.
type Pair struct{ pair *deficit.Pair }

// NewPair returns the pair, or an error if h and g are not coprime.
func NewPair(h, g int) (*Pair, error) {
	pair, err := deficit.NewPair(h, g)
	if err != nil {
		return nil, err
	}
	return &Pair{pair}, nil
}

// Unbounded stands for infinity, as the end of a range of sizes.
const Unbounded = deficit.Unbounded

// PsiTimes returns ψ(h, g)·n.
func (p *Pair) PsiTimes(ctx context.Context, n int) (*big.Rat, error) {
	return p.pair.PsiTimes(ctx, n)
}

// Deficit encloses D(n). It aims at a width of accuracy × max(1, D), where 10^−3 is
// rough and 10^−9 is near what rounding allows. The result is certified whatever
// the accuracy.
func (p *Pair) Deficit(ctx context.Context, n int, accuracy float64) (Enclosure, error) {
	return p.pair.Deficit(ctx, n, accuracy)
}

// ExactDeficit returns D(n) as a rational.
func (p *Pair) ExactDeficit(ctx context.Context, n int) (*big.Rat, error) {
	return p.pair.ExactDeficit(ctx, n)
}

// DeficitSeconds estimates the time that Deficit takes on one core, ψ included. It is a
// fixed formula, and returns at once.
func (p *Pair) DeficitSeconds(n int, accuracy float64) float64 {
	return p.pair.DeficitSeconds(n, accuracy)
}

// Limit encloses D(∞), the limit of D(n). The accuracy is as for Deficit.
func (p *Pair) Limit(ctx context.Context, accuracy float64) (Enclosure, error) {
	return p.pair.Limit(ctx, accuracy)
}

// Drift returns a proved bound on |D(n) − D(n')| for all sizes n ≡ n' (mod h) from a
// to b. If b is Unbounded, it also bounds |D(n) − D(∞)| for every n ≥ a. It is +∞
// unless 4h < a ≤ b. Like Spread, it takes time and memory in proportion to g.
func (p *Pair) Drift(a, b int) float64 { return p.pair.Drift(a, b) }

// Spread returns a proved bound on |D(n) − D(n')| for all sizes n and n' from a to b,
// whatever their residues. The end b may be Unbounded. It is +∞ unless 1 ≤ a ≤ b.
func (p *Pair) Spread(a, b int) float64 { return p.pair.Spread(a, b) }

// Slope encloses the limit of (third-pass mean)/n, without using (0.2). Theorem 1 says
// that it is ψ; Deficit's cut-off takes that for granted, and this does not.
func (p *Pair) Slope(ctx context.Context) (Enclosure, error) { return p.pair.Slope(ctx) }
