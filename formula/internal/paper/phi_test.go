package paper

import (
	"math"
	"math/big"
	"testing"

	"gonum.org/v1/gonum/integrate/quad"

	. "example.com/threepass/formula/internal/testkit"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/pin"
)

// plainPhi sums the series, or for small x its transform by Jacobi's identity.
func plainPhi(x float64) (sum float64) {
	if x < 1 {
		return math.Sqrt(math.Pi/x)*(1+plainPhi(math.Pi*math.Pi/x)) - 1
	}
	for k := 9.0; k > 0; k-- {
		sum += 2 * math.Exp(-k*k*x)
	}
	return sum
}

func TestPhi(t *testing.T) {
	for _, x := range []float64{1e-4, 0.03, 0.5, 1, 7, 41, 300} {
		got, want := Phi(new(big.Rat).SetFloat64(x)), plainPhi(x)
		if !Near(got.Lo, want, 1e-10) || !Near(got.Hi, want, 1e-10) {
			t.Errorf("φ at %g: %v, want %g", x, got, want)
		}
	}
	// Where the sum is cut short, the bound on the rest matters.
	if got, want := Phi(big.NewRat(1, 1e8)), plainPhi(1e-8); got.Lo > want-2000 || got.Hi < want || got.Hi > want+1000 {
		t.Errorf("φ at 10^−8: %v, want %g", got, want)
	}
	if got := Phi(new(big.Rat)); got.Lo != 20002 || !math.IsInf(got.Hi, 1) {
		t.Errorf("φ at 0: %v", got)
	}
}

func TestPhiIntegral(t *testing.T) {
	for _, a := range []float64{0.02, 1, 30, 1999, 2001, 1e5} {
		// With t = sin²α the integrand is smooth.
		want := 2 * quad.Fixed(func(alpha float64) float64 {
			return plainPhi(a*math.Pow(math.Sin(2*alpha)/2, 2)) * math.Sin(2*alpha)
		}, 0, math.Pi/4, 1000, nil, 0)
		got := PhiIntegral(new(big.Rat).SetFloat64(a))
		rest := math.Floor(math.Sqrt(2000/a)) + 1
		width := 94 / (a * a) * (math.Pow(rest, -4) + math.Pow(rest+0.5, -3)/3)
		if got.Lo > want || got.Hi < want || pin.On() && !Near(got.Width(), width, 0.03) {
			t.Errorf("a = %g: %v, want %g and a width of %g", a, got, want, width)
		}
	}
	if got := bellIntegral(interval.Point(1999)); pin.Width(got) > 1e-11 {
		t.Errorf("I(1999) is in %v", got)
	}
}
