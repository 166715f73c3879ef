package quadrature

import (
	"math"
	"testing"

	"example.com/threepass/internal/interval"
)

func TestEveryChosenRuleIsWholeAndAccurate(t *testing.T) {
	seen := map[int]bool{}
	for lambda := 0.01; lambda < 2000; lambda *= 1.03 {
		points := MeasuredPoints(lambda, 1e-8)
		if seen[points] {
			continue
		}
		seen[points] = true
		rule := NewMeasuredRule(points, 53)
		if aliasing := rule.Aliasing(interval.Point(lambda)); 2*len(rule.Nodes) != points ||
			rule.Residual.Hi > 1e-11 || aliasing.Hi > 1e-8 {
			t.Errorf("%d points: %d nodes, residual %v, aliasing %v", points, len(rule.Nodes), rule.Residual, aliasing)
		}
	}
}

// errorOn is the rule's error on T_m(1 − 2x), for even m.
func errorOn(rule MeasuredRule, m int) float64 {
	sum := 0.0
	for i, x := range rule.Nodes {
		sum += 2 * rule.Weights[i] * math.Cos(float64(m)*math.Acos(1-2*x))
	}
	return math.Abs(sum - 1/float64(1-m*m))
}

func TestTheResidualIsTheSumOfTheErrors(t *testing.T) {
	rule, want := NewMeasuredRule(20, 12), 0.0
	for m := 0; m < 40; m += 2 {
		want += errorOn(rule, m)
	}
	if want < 1e-4 || math.Abs(rule.Residual.Hi-want) > 1e-12 {
		t.Errorf("got %v, want %g", rule.Residual, want)
	}
}

// The greatest multiple of T_2K that the growth allows uses over a quarter of the bound.
func TestAliasingIsNearlyReached(t *testing.T) {
	const points, lambda = 20, 30.0
	rule, multiple := NewMeasuredRule(points, 53), math.Inf(1)
	for y := 0.0; y < 3; y += 0.001 {
		multiple = min(multiple, math.Exp(lambda*(math.Cosh(2*y)-1))/math.Cosh(4*points*y))
	}
	share := multiple * errorOn(rule, 2*points) / rule.Aliasing(interval.Point(lambda)).Hi
	if share > 1 || share < 0.25 {
		t.Errorf("the share is %g", share)
	}
}
