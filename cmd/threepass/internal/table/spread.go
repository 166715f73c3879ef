package table

import (
	"context"
	"math"

	"example.com/threepass/formula"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/work"
)

// A Spread is the standard deviation of a row's moves.
type Spread struct {
	SD        formula.Enclosure // if not certified, a single number with no bound on its error
	Certified bool
}

// spreadAccuracy gives σ to about four digits.
const spreadAccuracy = 1e-3

// AddSpreads sets the rows' standard deviations. The rows share the time: one is certified if that takes
// no more than five equal parts of the limit, and is otherwise approximated. After an error, some rows
// have none.
func AddSpreads(ctx context.Context, rows []Row) error {
	seconds := min(limit.Seconds, 5*limit.Seconds/float64(len(rows)))
	ended, end := context.WithCancel(ctx)
	end()
	certify, costs := make([]bool, len(rows)), make([]float64, len(rows))
	for i, row := range rows { // an ended context gets a refusal if one is due, and no work
		_, err := newSpread(limit.WithSeconds(work.WithMeter(ended, nil), seconds), row, true)
		certify[i] = !limit.Refused(err)
		if _, err := newSpread(work.WithMeter(ended, nil), row, certify[i]); limit.Refused(err) {
			return limit.Refuse("for g = %d, %w", row.G, err)
		}
		costs[i] = relativeCost(row.G, certify[i])
	}
	cost := func(i int) float64 { return costs[i] }
	return work.EachWeighted(ctx, len(rows), cost, func(ctx context.Context, i int) (err error) {
		rows[i].Spread, err = newSpread(ctx, rows[i], certify[i])
		return err
	})
}

// relativeCost is nodes × the work of each, for the progress bar.
func relativeCost(g int, certified bool) float64 {
	node := math.Pow(float64(g), 4)
	if certified {
		return 6 * node * node
	}
	return 240 * node
}

func newSpread(ctx context.Context, row Row, certify bool) (*Spread, error) {
	if certify {
		variance, err := formula.EncloseThirdPassVariance(ctx, row.H, row.G, row.N, spreadAccuracy)
		if err != nil {
			return nil, err
		}
		return &Spread{variance.Sqrt(), true}, nil
	}
	variance, err := formula.ApproximateThirdPassVariance(ctx, row.H, row.G, row.N)
	if err != nil {
		return nil, err
	}
	return &Spread{SD: interval.Point(math.Sqrt(variance))}, nil
}
