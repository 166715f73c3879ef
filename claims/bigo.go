package claims

import (
	"context"
	"fmt"
	"math"
	"sync"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"

	"example.com/threepass/internal/interval"
)

// No finite run proves an O(·). A claim fixes its constant, and the check reports how
// much of the allowance was used.

// bound is the statement |residual| ≤ constant × scale.
type bound struct {
	relation string
	constant interval.Interval
}

// scaled returns a case's residual over its scale.
type scaled[T any] func(ctx context.Context, c T, seed uint64) (interval.Interval, error)

// direct adapts a residual that is quick, and cannot fail.
func direct[T any](residual func(T) interval.Interval) scaled[T] {
	return func(_ context.Context, c T, _ uint64) (interval.Interval, error) { return residual(c), nil }
}

// bounded checks a bound on listed cases, and notes the largest scaled residual.
func bounded[T any](method Method, scope string, b bound, cases []T, residual scaled[T]) Check {
	return Check{method, scope, func(ctx context.Context, seed uint64) outcome {
		var mu sync.Mutex
		largest, where := -1.0, ""
		out := over(method, scope, cases, func(ctx context.Context, c T) error {
			r, err := residual(ctx, c, seed)
			if err != nil {
				return err
			}
			// Rounded up, so that the last bits of an enclosure do not move the note.
			size, input := roundUp(r.Abs().Hi), fmt.Sprint(c)
			mu.Lock()
			defer mu.Unlock()
			if size > largest || size == largest && input < where {
				largest, where = size, input
			}
			return atMost(b.relation, r.Abs(), b.constant)
		}).run(ctx, seed)
		if out.err == nil {
			out.note = fmt.Sprintf("largest scaled residual ≤ %g of %.3g allowed, at %s", largest, b.constant.Mid(), where)
		}
		return out
	}}
}

// roundUp keeps three significant figures.
func roundUp(x float64) float64 {
	_, upper := interval.Point(x).Decimal(3)
	_, _ = fmt.Sscan(upper, &x)
	return x
}

// level is the chance that one confidence interval misses. A run makes fewer than
// 1,000 of them, so its false-alarm rate is at most 10^−6.
const level = 1e-9

// confidence returns Student's interval for the mean of a sample.
func confidence(sample []float64) interval.Interval {
	mean, sd := stat.MeanStdDev(sample, nil)
	r := float64(len(sample))
	quantile := distuv.StudentsT{Sigma: 1, Nu: r - 1}.Quantile(level / 2)
	return interval.Point(mean).Widen(interval.Point(quantile * sd / math.Sqrt(r)))
}
