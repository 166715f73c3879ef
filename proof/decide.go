package proof

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"example.com/threepass/formula"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/verdict"
	"example.com/threepass/internal/work"
)

const (
	rough, fine  = 0.1, 1e-11 // accuracies of enclosures
	exactSeconds = 30         // the most that one rational may cost
	everySize    = 1000       // a range of up to this many sizes is evaluated in full
	patience     = 5_000_000  // evaluations before a pair is given up
	shortWalk    = 2000       // the same, when the margin is not below D(∞)
)

// Decide answers the question for one coprime pair, by the procedure of
// docs/proofs/all-n.md. A nil margin is 0. Its only errors are a bad request and an interruption.
func Decide(ctx context.Context, h, g int, q Question) (Result, error) {
	q.Margin = cmp.Or(q.Margin, new(big.Rat))
	pair, err := formula.NewPair(h, g)
	if err := cmp.Or(err, q.Validate()); err != nil {
		return Result{}, err
	}
	d := newDecider(pair, h, g, q)
	ctx, d.advance = work.Track(ctx, 1)
	err = d.decide(ctx)
	if limit.Refused(err) {
		d.Reason, err = err.Error(), nil
	}
	if errors.Is(err, errRefuted) {
		d.Verdict, err = verdict.Refuted, nil
	}
	if err == nil && len(d.points) > 0 {
		d.Evaluations = len(d.points)
		d.Least, err = d.extreme(ctx, formula.Enclosure.Neg)
		if err == nil {
			d.Greatest, err = d.extreme(ctx, func(x formula.Enclosure) formula.Enclosure { return x })
		}
	}
	return d.Result, err
}

// errRefuted ends the work once Witness is set.
var errRefuted = errors.New("refuted")

type decider struct {
	Result
	pair    *formula.Pair
	q       Question
	margin  formula.Enclosure
	points  []Point
	strides map[int]int        // by step: how many steps the last reach went
	drifts  map[[3]int]float64 // those already computed for the present block
	advance func(float64)      // reports progress
}

func newDecider(pair *formula.Pair, h, g int, q Question) *decider {
	return &decider{
		Result: Result{H: h, G: g, Question: q.String(), Verdict: verdict.Undecided},
		pair:   pair, q: q, margin: interval.Rat(q.Margin),
		strides: map[int]int{}, drifts: map[[3]int]float64{}, advance: func(float64) {},
	}
}

func (d *decider) decide(ctx context.Context) error {
	budget, hopeless := patience, false
	if d.q.Open() {
		far, err := d.pair.Limit(ctx, fine)
		if err != nil {
			return err
		}
		d.Limit = (*Bounds)(&far)
		hopeless = far.Lo <= d.margin.Hi
		if hopeless {
			budget = shortWalk
		}
	}
	if min(d.H, d.G) == 1 { // D = 0 for every n
		b, err := d.settle(ctx, d.q.From, rough)
		if err == nil {
			b.To = d.q.To
			d.keep(b)
			d.Verdict, d.AlwaysEqual, d.Equal = verdict.Held, len(d.Equal) > 0, nil
		}
		return err
	}
	err := d.walk(ctx, budget)
	if err == nil {
		d.Verdict = verdict.Held
	}
	if hopeless && limit.Refused(err) {
		return d.searchFar(ctx)
	}
	return err
}

// enclose returns the block of the one size n. It is yet to be compared with the margin.
func (d *decider) enclose(ctx context.Context, n int, accuracy float64) (Block, error) {
	deficit, err := d.pair.Deficit(ctx, n, accuracy)
	return Block{From: n, To: n, Step: 1, At: n, Deficit: Bounds(deficit), Accuracy: accuracy}, err
}

// slack is a lower bound on D(b.At) − margin.
func (d *decider) slack(b Block) float64 { return b.Deficit.Enclosure().Sub(d.margin).Lo }

// settle decides one size: by enclosures if it can, starting at the given accuracy,
// else by rationals. It returns nil only if D(n) ≥ margin.
func (d *decider) settle(ctx context.Context, n int, first float64) (Block, error) {
	for _, accuracy := range slices.Compact([]float64{first, fine}) {
		b, err := d.enclose(ctx, n, accuracy)
		if err != nil {
			return b, err
		}
		excess := b.Deficit.Enclosure().Sub(d.margin)
		if excess.Hi < 0 && accuracy == fine {
			return b, d.refute(n, b.Deficit.Enclosure())
		}
		if excess.Lo > excess.Width() || excess.Lo > 0 && accuracy == fine {
			return b, nil
		}
	}
	exact, err := d.pair.ExactDeficit(limit.WithSeconds(ctx, exactSeconds), n)
	if err != nil {
		return Block{}, fmt.Errorf("at n = %d the enclosure of D contains the margin, and %w", n, err)
	}
	switch exact.Cmp(d.q.Margin) {
	case -1:
		return Block{}, d.refute(n, interval.Rat(exact))
	case 0:
		d.Equal = append(d.Equal, n)
	}
	return Block{From: n, To: n, Step: 1, At: n, Deficit: Bounds(interval.Rat(exact)), Exact: true}, nil
}

// keep records a block that holds.
func (d *decider) keep(b Block) {
	d.Blocks, d.points = append(d.Blocks, b), append(d.points, Point{b.At, b.Deficit})
}

func (d *decider) refute(n int, deficit formula.Enclosure) error {
	d.Witness = &Point{n, Bounds(deficit)}
	d.points = append(d.points, *d.Witness)
	return errRefuted
}

// searchFar looks for a witness among ever larger sizes. It finds one whenever the
// margin is above the enclosure of D(∞).
func (d *decider) searchFar(ctx context.Context) error {
	for n := d.q.From; ; n = min(2*n, limit.N) {
		deficit, err := d.pair.Deficit(ctx, n, fine)
		if err != nil {
			return err
		}
		if deficit.Hi < d.margin.Lo {
			d.Skipped = true
			return d.refute(n, deficit)
		}
		if n == limit.N {
			return limit.Refuse("the margin lies inside %v, the enclosure of D(∞), "+
				"and no size was found below it", d.Limit.Enclosure())
		}
	}
}
