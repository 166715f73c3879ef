// Package audit checks a ledger. It shares no search code with package proof, which it
// does not import: it finds nothing and chooses nothing. It trusts package criterion,
// and package formula's Deficit, ExactDeficit, Drift and Spread.
package audit

import (
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"regexp"

	"example.com/threepass/internal/work"
	"example.com/threepass/proof/ledger"
)

// Options chooses the deficits to recompute. The zero value chooses all.
type Options struct {
	Sample int // if positive, only so many, and those that need rationals
	Seed   uint64
}

// Report says what was done to an accepted ledger. The cover, every inequality and every
// drift were checked. If Recomputed is below Blocks, the other deficits were trusted.
type Report struct {
	Inequalities, Walks, Blocks int
	Recomputed                  int  // of the blocks' deficits
	WholeConjecture             bool // the statement implies D(n) ≥ 0 for all h, g and n
}

// Rejection is the error for a ledger that does not prove its statement.
type Rejection struct{ Reason string }

func (r Rejection) Error() string { return "the ledger is rejected: " + r.Reason }

func reject(format string, args ...any) error { return Rejection{fmt.Sprintf(format, args...)} }

var fraction = regexp.MustCompile(`^-?\d+(/\d+)?$`)

// Check returns a nil error only if the ledger proves its statement, given any deficits
// that the options leave out. Every comparison here fails on NaN.
func Check(ctx context.Context, l *ledger.Ledger, o Options) (Report, error) {
	if l.Format != ledger.Format || !l.H.Valid() || !l.G.Valid() || !l.N.Valid() {
		return Report{}, reject("it needs format %d, and ranges for h, g and n", ledger.Format)
	}
	margin, ok := new(big.Rat), fraction.MatchString(l.Margin)
	if ok {
		_, ok = margin.SetString(l.Margin)
	}
	if !ok || margin.RatString() != l.Margin {
		return Report{}, reject("the margin %.40q is not an integer or a fraction in lowest terms", l.Margin)
	}
	if err := checkCover(l, margin); err != nil {
		return Report{}, err
	}
	steps, err := checkWalks(l, margin)
	if err != nil {
		return Report{}, err
	}
	report := Report{Inequalities: len(l.Inequalities), Walks: len(l.Walks), Blocks: len(steps)}
	report.WholeConjecture = wholeConjecture(l, margin)

	// So far nothing was computed. Now the numbers are.
	chosen := make([]bool, len(steps))
	for rank, i := range rand.New(rand.NewPCG(o.Seed, 0)).Perm(len(steps)) {
		chosen[i] = o.Sample <= 0 || rank < o.Sample || steps[i].Exact
		if chosen[i] {
			report.Recomputed++
		}
	}
	err = work.Each(ctx, len(l.Inequalities)+len(steps), func(ctx context.Context, i int) error {
		if i < len(l.Inequalities) {
			return checkInequality(l.Inequalities[i])
		}
		i -= len(l.Inequalities)
		if err := steps[i].checkDrift(); err != nil || !chosen[i] {
			return err
		}
		return steps[i].checkDeficit(ctx, margin)
	})
	if err != nil {
		return Report{}, err
	}
	return report, nil
}

// wholeConjecture allows for a gap of 1, where D = 0 needs no proof.
func wholeConjecture(l *ledger.Ledger, margin *big.Rat) bool {
	return max(l.H.From, l.G.From) <= 2 && l.N.From == 1 && l.H.Open() && l.G.Open() && l.N.Open() && margin.Sign() >= 0
}
