package means

import (
	"context"
	"slices"

	"example.com/threepass/exhaustive"
	"example.com/threepass/formula"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/limit"
)

// varianceSteps are the accuracies at which an enclosure of a variance aims, from the finest, each with
// the estimated seconds that it is worth.
var varianceSteps = []struct{ accuracy, seconds float64 }{{1e-7, 2}, {1e-5, 20}, {1e-3, limit.Seconds}}

// SD is the standard deviation of the pass's moves, or nil if their variance is unknown.
func (p Pass) SD() *Value {
	if p.Variance == nil {
		return nil
	}
	return &Value{Enclosure: p.Variance.Enclosure.Sqrt()}
}

// addVariances sets each pass's variance, and the limit of the last one's over n.
func (c *computation) addVariances(ctx context.Context) {
	number := 0
	for p := range c.Passes {
		pass := &c.Passes[p]
		if number == len(c.working) || pass.Gap != c.working[number] {
			pass.Variance = whole(0)
			continue
		}
		number++
		gaps, _ := formula.DecidingGaps(c.working[:number], c.N) // run has checked them
		pass.Variance, pass.NoVariance = c.findVariance(ctx, gaps)
	}
	if c.pair != nil {
		h, g := c.Passes[0].Gap, c.Passes[1].Gap
		c.VarianceLimit, _ = finest(ctx, min(c.most, hurriedSeconds), // nil unless it is quick
			func(ctx context.Context, accuracy float64) (formula.Enclosure, error) {
				return formula.EncloseVarianceLimit(ctx, h, g, accuracy)
			})
	}
}

// findVariance is for the last of some deciding gaps. It takes the exact law if that is quick, or if a
// rational was asked for, or if no formula applies.
func (c *computation) findVariance(ctx context.Context, gaps []int) (*Value, error) {
	if len(gaps) == 1 {
		return exactly(formula.FirstPassVariance(gaps[0], c.N))
	}
	h, g, hasFormula := asThirdPass(gaps, c.N)
	seconds := c.quick
	switch {
	case c.exact:
		seconds = c.most
	case !hasFormula:
		seconds = min(c.most, hurriedSeconds)
	}
	laws, err := exhaustive.Laws(limit.WithSeconds(ctx, seconds), c.N, gaps)
	switch {
	case err == nil:
		return exactly(laws[len(gaps)-1].Variance(), nil)
	case !limit.Refused(err):
		return nil, err
	case !hasFormula:
		return nil, limit.Refuse("no formula gives this pass's variance, and %w", err)
	}
	return finest(ctx, c.most, func(ctx context.Context, accuracy float64) (formula.Enclosure, error) {
		return formula.EncloseThirdPassVariance(ctx, h, g, c.N, accuracy)
	})
}

// asThirdPass writes the gaps as a coprime (h, g, 1), if it can. Two gaps gain a first one that does nothing.
func asThirdPass(gaps []int, n int) (h, g int, ok bool) {
	if slices.Index(gaps, 1) == 1 {
		h, g = n, gaps[0]
		for integer.GCD(h, g) != 1 {
			h++
		}
		return h, g, h <= limit.Gap
	}
	return gaps[0], gaps[1], slices.Index(gaps, 1) == 2 && integer.GCD(gaps[0], gaps[1]) == 1
}

// finest takes the first of varianceSteps that is not refused.
func finest(
	ctx context.Context, most float64, enclose func(context.Context, float64) (formula.Enclosure, error),
) (value *Value, err error) {
	for _, step := range varianceSteps {
		value, err = enclosed(enclose(limit.WithSeconds(ctx, min(step.seconds, most)), step.accuracy))
		if !limit.Refused(err) {
			break
		}
	}
	return value, err
}
