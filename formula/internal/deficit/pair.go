// Package deficit encloses D(n) = ψ(h, g)·n − (mean moves of the last pass), for coprime h
// and g, and bounds how far D drifts with n.
package deficit

import (
	"context"
	"math/big"
	"sync/atomic"

	"example.com/threepass/formula/internal/moves"
	"example.com/threepass/formula/internal/paper"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
)

// Pair is a coprime pair of gaps (h, g), for the study of its deficit
//
//	D(n) = ψ(h, g)·n − (mean moves of the last pass of (h, g, 1)-Shellsort).
//
// Its methods may be called concurrently.
type Pair struct {
	h, g int
	psi  atomic.Pointer[big.Rat]
	near atomic.Pointer[interval.Interval] // of ψ
	list atomic.Pointer[[]mode]
}

// NewPair returns the pair, or an error if h and g are not coprime.
func NewPair(h, g int) (*Pair, error) {
	if err := limit.Coprime(h, g); err != nil {
		return nil, err
	}
	return &Pair{h: h, g: g}, nil
}

// modes lists the Fourier coefficients 1 ≤ j ≤ g/2, for the bounds of docs/proofs/all-n.md.
func (p *Pair) modes() []mode {
	if p.list.Load() == nil {
		p.list.Store(new(p.newModes()))
	}
	return *p.list.Load()
}

// PsiTimes returns ψ(h, g)·n.
func (p *Pair) PsiTimes(ctx context.Context, n int) (*big.Rat, error) {
	if p.psi.Load() == nil {
		psi, err := paper.Psi(ctx, p.h, p.g)
		if err != nil {
			return nil, err
		}
		p.psi.Store(psi)
	}
	if n == 1 { // spare the gcd
		return new(big.Rat).Set(p.psi.Load()), nil
	}
	return new(big.Rat).Mul(p.psi.Load(), big.NewRat(int64(n), 1)), nil
}

// EnclosePsi encloses ψ(h, g).
func (p *Pair) EnclosePsi(ctx context.Context) (interval.Interval, error) {
	if p.near.Load() == nil {
		psi, err := p.PsiTimes(ctx, 1)
		if err != nil {
			return interval.Whole(), err
		}
		p.near.Store(new(interval.Rat(psi)))
	}
	return *p.near.Load(), nil
}

// ExactDeficit returns D(n) as a rational.
func (p *Pair) ExactDeficit(ctx context.Context, n int) (*big.Rat, error) {
	mean, err := moves.ThirdPassMean(ctx, p.h, p.g, n)
	if err != nil {
		return nil, err
	}
	bound, err := p.PsiTimes(ctx, n)
	if err != nil {
		return nil, err
	}
	return bound.Sub(bound, mean), nil
}
