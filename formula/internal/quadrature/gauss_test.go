package quadrature

import (
	"fmt"
	"testing"

	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/pin"
)

func TestGaussRuleIsExactToDegree63(t *testing.T) {
	rule := newGaussRule()
	for degree := range 65 {
		var sum interval.Interval
		for _, node := range rule {
			sum = sum.Add(node.Weight.Mul(node.X.Pow(degree)))
		}
		want := integer.Frac(2*(1-degree%2), degree+1)
		if !sum.Contains(want) && degree < 64 || pin.Width(sum) > 1e-14 {
			t.Errorf("degree %d: %#v", degree, sum)
		}
	}
	defer func() {
		if got := fmt.Sprint(recover()); got != "formula: no Gauss node near its guess" {
			t.Errorf("a wrong guess gave %s", got)
		}
	}()
	certifyNode(0.5)
}
