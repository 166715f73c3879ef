package formula

import (
	"context"
	"math/big"

	"example.com/threepass/formula/internal/paper"
)

// Psi returns ψ(h, g) of equation (0.2), for coprime h and g.
func Psi(ctx context.Context, h, g int) (*big.Rat, error) { return paper.Psi(ctx, h, g) }

// Phi encloses 2 Σ_{k≥1} exp(−k²x), for x ≥ 0: the φ of (3.2) and (3.7), given the
// factor x of k². The series diverges at x = 0, and the upper end is then +∞.
func Phi(x *big.Rat) Enclosure { return paper.Phi(x) }

// PhiIntegral encloses the integral of Phi(a·t(1−t)) over 0 ≤ t ≤ 1, for a > 0.
func PhiIntegral(a *big.Rat) Enclosure { return paper.PhiIntegral(a) }

// Coupling returns Lemma 5's matrix for two probability vectors: its rows sum to p
// and its columns to q, with as much as possible on the diagonal.
func Coupling(p, q []*big.Rat) ([][]*big.Rat, error) { return paper.Coupling(p, q) }

// Section9Gaps rounds the choice of section 9's corollary to coprime gaps: g is
// ⌊n^(1/5)⌋, and h the least integer from n^(7/15) on that is coprime to g. Both are
// at least 1.
func Section9Gaps(n int) (h, g int) { return paper.Section9Gaps(n) }

// Section10Gaps is section 10's choice: g = ⌊n^(1/4)⌋ and h = g² + 1.
func Section10Gaps(n int) (h, g int) { return paper.Section10Gaps(n) }
