package paper

import (
	"context"

	"example.com/threepass/formula"
	"example.com/threepass/relation"
)

// varianceAccuracies are the steps of narrowing. No step gives a rational.
var varianceAccuracies = [...]float64{1e-3, 1e-7}

func variance(ctx context.Context, at point, step int) (relation.Value, error) {
	enclosure, err := formula.EncloseThirdPassVariance(ctx, at.h, at.g, at.n, varianceAccuracies[step])
	if err == nil && enclosure == (formula.Enclosure{}) {
		return relation.Int(0), nil
	}
	return relation.Enclosed(enclosure), err
}

func varianceCost(at point) relation.Cost {
	return relation.Cost{Each: formula.ThirdPassVarianceSeconds(at.h, at.g, at.n, varianceAccuracies[0])}
}
