package relation

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"strings"
	"testing"

	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/verdict"
)

const c, h, g, n = 2.0, 5.0, 3.0, 1000.0

// third(x) is x/3: first within 1/10, then within 10^−6, and then exactly.
var third = Function{
	Names: []string{"third"}, Parameters: []string{"n"}, Steps: 2,
	Value: func(_ context.Context, x []Value, step int) (Value, error) {
		v, err := x[0].over(Int(3))
		if step == 2 || err != nil {
			return v, err
		}
		width := []float64{0.1, 1e-6}[step]
		return v.plus(Enclosed(Enclosure{Lo: -width, Hi: width})), nil
	},
	Cost: func([]Value) Cost { return Cost{Once: 1, Each: 10} },
}

var letters = Vocabulary{
	Variables: []string{"c", "h", "g", "n", "E|Z − a|"}, Functions: []Function{third}, Let: []string{"σ = √(h − 1)"},
}

func values(i int) Value { return Int([]int{c, h, g, n, 7}[i]) }

func valueOf(t *testing.T, text string) Value {
	t.Helper()
	x, err := letters.ParseExpression(text)
	if err != nil {
		t.Fatal(err)
	}
	v, err := x.Value(t.Context(), values)
	if err != nil {
		t.Fatal(err)
	}
	return v
}

func TestRationalsStayExact(t *testing.T) {
	for text, want := range map[string]string{
		"n²/4ch − 1/3": "74999/3", "1/2h": "1/10", "1/2 h": "5/2", "1/2*h": "5/2", "n − h − g + 1/c/h": "9921/10",
		"-h^2": "-25", "2^-1": "1/2", "2^3^2": "512", "h^3/2": "125/2", "g^2h": "45", "h**2": "25", "h⁻²": "1/25",
		"c¹⁰": "1024", "1e3": "1000", ".5e-1": "1/20", "h*-g": "-15", "h -g": "2", "[h + 1](g − 1)": "12",
		"n^(2/3)": "100", "(8/27)^(-1/3)": "3/2", "sqrt(9/4)": "3/2", "σ³": "8", "(c−2)^(1/3)": "0", "0^0": "1",
		"(-2)^3": "-8", "(-1)^(10^18 + 1)": "-1", "0π": "0", "1^π": "1", "log(1) + exp(0)": "1",
		"floor(-7/2)": "-4", "⌈7/2⌉": "4", "⌊√n⌋": "31", "ceil(-π)": "-3", "min(h, π, g)": "3", "max(1, 7/2, π)": "7/2",
		"|g − h||c − h|": "6", "||g − h| − h|": "3", "|(2|g − h|)|": "4", "|E|Z − a| − 9|": "2", "abs(-h)": "5",
	} {
		if got := valueOf(t, text); got.String() != want || !got.Contains(got.Exact) {
			t.Errorf("%s = %v in %v, not %s", text, got, got.Enclosure, want)
		}
	}
}

func TestOtherNumbersAreEnclosedNarrowly(t *testing.T) {
	const pi = math.Pi
	for text, want := range map[string]float64{
		"1/8g √(π/ch) (h−1) n^(3/2)": 1 / (8 * g) * math.Sqrt(pi/(c*h)) * (h - 1) * math.Pow(n, 1.5),
		"2(c−1)g√h n + π²/3 c²g³h²":  2*(c-1)*g*math.Sqrt(h)*n + pi*pi/3*c*c*g*g*g*h*h,
		"g/2√h":                      g / (2 * math.Sqrt(h)),
		"√hg":                        math.Sqrt(h) * g,
		"h^1.49":                     math.Pow(h, 1.49),
		"h^(-3/2)":                   math.Pow(h, -1.5),
		"h^(1/3)":                    math.Cbrt(h),
		"h^pi":                       math.Pow(h, pi),
		"nlog(n)^2":                  n * math.Log(n) * math.Log(n),
		"ln(3^2000/2)":               2000*math.Log(3) - math.Ln2,
		"exp(-g)":                    math.Exp(-g),
		"(10^20 + π)/2 − 10^20/2":    pi / 2,
		"min(π, 4) − max(√2, √3)":    pi - math.Sqrt(3),
	} {
		if got := valueOf(t, text); got.Exact != nil || math.Abs(got.Mid()/want-1) > 1e-13 || got.Width() > 1e-12*want {
			t.Errorf("%s = %v, not %g", text, got, want)
		}
	}
	if got := valueOf(t, "(1 − 1/n²)^(n²)"); got.Exact != nil || math.Abs(got.Mid()-1/math.E) > 1e-6 {
		t.Errorf("a power too long to be exact is %v", got)
	}
}

// verdictOn is the verdict on a whole chain, or the error.
func verdictOn(decide func(context.Context, Values) ([]Comparison, error)) string {
	comparisons, err := decide(context.Background(), values)
	if err != nil {
		return err.Error()
	}
	all := verdict.Held
	for _, c := range comparisons {
		all = all.And(c.Verdict)
	}
	return string(all)
}

func TestEachSignOnEachOrder(t *testing.T) {
	for sign, want := range map[string]string{"<": "hrr", "<=": "hhr", "=": "rhr", "≥": "rhh", ">": "rrh"} {
		for i, right := range []string{"1/3 + 1e-30", "1/3", "1/3 − 1e-30"} {
			r, _ := letters.Parse("1/g" + sign + right)
			if quick, plain := verdictOn(r.Check), verdictOn(r.Decide); quick != plain || plain[0] != want[i] {
				t.Errorf("%v: %s and %s", r, quick, plain)
			}
		}
	}
}

func TestVerdictsAndErrors(t *testing.T) {
	for text, want := range map[string]string{
		"3 < π < 22/7": "held", "3 < π < 3.1": "refuted", "4 < π < 5": "refuted", "π = 3": "refuted",
		"π = π": "undecided", "√h√h ≤ h": "undecided", "√h√h < h": "undecided", "⌊√h√h⌋ = 5": "undecided",

		"third < 333.34": "held", "third > 333.3334": "refuted", "3third(n) = n": "held",
		"1/(third − 333.3) > 0":      "held",
		"third(third) < 111.1111112": "held",

		"0/(π − π) = 0": "undecided", "0√(π − π) < 1": "undecided", "min(0, |log(π − π)|) < 1": "undecided",
		"(π − π)^(-1/2) > -1": "undecided", "(-1)^(√h√h) < 2": "undecided",

		"0(1/(π − π)) = 0": "undecided", "|π − π|^(1/3) > 0": "undecided", "|π − π|^(1/3) < 0.001": "held",
		"1e20 − (1e20 + π) < -3.14": "held", "3^50000 − 3^50000 = 0": "held",
		"3^50000 − (3^50000 − 1) = 0": "undecided",

		"0/(h − 5) = 0":          "in 0/(h − 5): division by zero",
		"0(h − 5)^-1 < 1":        "in (h − 5)^-1: division by zero",
		"0^(-1/2) < 1":           "in 0^(-1/2): division by zero",
		"min(0, √(g − h)) < 1":   "in √(g − h): a root of the negative number -2",
		"√(-1e-400) < 1":         "in √(-1e-400): a root of the negative number",
		"(-8)^(1/3) < 0":         "in (-8)^(1/3): a root of the negative number -8",
		"1 > log(h − 5)":         "in log(h − 5): the logarithm of 0, which is not positive",
		"n < 9^9^9":              "in 9^9^9: a power is past the limit of 131072 bits",
		"1 < n^(10^19)":          "in n^(10^19): the exponent is past the limit of 2^63",
		"third(1/(h − 5)) < 1e9": "in 1/(h − 5): division by zero",
	} {
		r, err := letters.Parse(text)
		if err != nil {
			t.Fatal(err)
		}
		if quick, plain := verdictOn(r.Check), verdictOn(r.Decide); quick != plain || !strings.HasPrefix(plain, want) {
			t.Errorf("%s: %s and %s", text, quick, plain)
		}
	}
}

func TestANarrowerValueThatIsOutOfReachLeavesTheWiderOne(t *testing.T) {
	costly := third
	costly.Value = func(ctx context.Context, x []Value, step int) (Value, error) {
		if step == 2 {
			return Value{}, limit.Refuse("out of reach")
		}
		return third.Value(ctx, x, step)
	}
	r, _ := Vocabulary{Functions: []Function{costly}}.Parse("third(1) ≤ 1/3")
	got, err := r.Decide(t.Context(), nil)
	if err != nil || got[0].Verdict != verdict.Undecided || got[0].Left.Width() > 1e-5 {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestABrokenEnclosureDecidesNothing(t *testing.T) {
	r, _ := letters.Parse("0c < 1")
	for _, broken := range []Enclosure{{Lo: 1, Hi: 0}, {Lo: math.NaN(), Hi: 0}} {
		got, err := r.Check(t.Context(), func(int) Value { return Enclosed(broken) })
		if err != nil || got[0].Verdict != verdict.Undecided {
			t.Errorf("%v: got %v, %v", broken, got, err)
		}
	}
}

func TestSlipsAreShownInPlace(t *testing.T) {
	for text, want := range map[string]string{
		"n < thurd(n)": `5 "thurd" is not a known name; the nearest is "third"`,
		"π ≤ cel(n)":   `5 "cel" is not a known name; the nearest is "ceil"`,
		"logg(n) < 1":  "1 log needs brackets", "N < 1": `1 "N" is not a known name; the nearest is "n"`,
		"expo(n) < 1": `1 "expo" is not a known name; the nearest is "exp"`,
		"n +":         "4 the text ends", "": "1 the text ends", "n": "2 a relation needs",
		"(n < 1": "4 a closing ) is missing",
		"n) < 1": "2 ')' is out of place", "n != 1": "3 '!' is out of place",
		"n =< 1": "4 a number or a name should come",
		"h2 < 1": "2 a sign such as", "1.2.3 < n": "4 a sign such as", "n < 1 000": "7 a sign such as",
		"max(n, 1,000) > 1": "10 a number has no leading 0", "n < 1e99999": "5 the power of ten is past",
		"min(n) < 1": "1 min takes two", "log(n, 2) < 1": "1 log takes one",
		"third(h, g) < 1": "1 third takes the arguments (n)",
		"|n < 1":          "4 a closing | is missing",

		strings.Repeat("(", 51) + "n": "52 the nesting is past the limit of 50",
		strings.Repeat("-", 60) + "n": "52 the nesting", strings.Repeat("√", 60) + "n": "52 the nesting",
	} {
		_, err := letters.Parse(text)
		var slip *Slip
		isSlip := errors.As(err, &slip) && limit.Refused(err)
		if !isSlip || !strings.HasPrefix(fmt.Sprint(slip.Column, " ", slip.Problem), want) {
			t.Errorf("%s: %v", text, err)
		}
	}
	if _, err := letters.Parse("√h ≤ q"); !strings.HasSuffix(fmt.Sprint(err), "\n  √h ≤ q\n       ^") {
		t.Error(err)
	}
	if _, err := letters.Parse(strings.Repeat("1+", 500) + "1<n"); !strings.Contains(fmt.Sprint(err), "limit of 1000") {
		t.Error(err)
	}
}

func TestWritingShowsHowATextWasRead(t *testing.T) {
	for text, want := range map[string][2]string{
		"-g^3*h/5<=n²/4ch":       {"−g³·h/5 ≤ n²/(4·c·h)", `-g^3h/5 \le n^2/(4ch)`},
		"pi^2/3 g > h^(3/2)·2":   {"(π²/3)·g > h^(3/2)·2", `(\pi^2/3)g \gt h^{3/2} \cdot 2`},
		"h-(g-c) = (-h)^2 - -1":  {"h − (g − c) = (−h)² − (−1)", `h-(g-c) = (-h)^2-(-1)`},
		"abs(σn) ≥ floor(√h)":    {"|σ·n| ≥ ⌊√(h)⌋", `\lvert \sigma n \rvert \ge \lfloor \sqrt{h} \rfloor`},
		"2third < min(1e-3,h)^n": {"2·third < min(1e-3, h)^n", `2 \cdot \text{third} \lt \min(1 \cdot 10^{-3},h)^n`},
		"E|Z − a| ≤ (h^2)^3":     {"E|Z − a| ≤ (h²)³", `E\lvert Z - a \rvert \le (h^2)^3`},
	} {
		if r, _ := letters.Parse(text); r.String() != want[0] || r.TeX() != want[1] {
			t.Errorf("%s: %s and %s", text, r, r.TeX())
		}
	}
}

func TestCostCountsEachCallAndLongRationals(t *testing.T) {
	r, _ := letters.Parse("1/(third − third(h)) < log(-h) + third(g)")
	if cost := r.Cost(values); cost.Once != 3 || cost.Each < 30 || cost.Each > 30.001 {
		t.Errorf("got %v", cost)
	}
	r, _ = letters.Parse("n^5000/(n + 1)^5000 < 1")
	if cost := r.Cost(values); cost.Each < 1e-3 {
		t.Errorf("got %v", cost)
	}
}

func TestGrowth(t *testing.T) {
	power := func(name string) *big.Rat {
		return map[string]*big.Rat{"n": big.NewRat(1, 1), "h": big.NewRat(1, 3)}[name]
	}
	for text, want := range map[string]string{
		"n²/4h": "5/3", "π(1 − h)√n": "5/6", "σ n^(3/2) + n": "5/3", "log(n)": "", "2^n": "",
	} {
		x, _ := letters.ParseExpression(text)
		if got, err := x.Growth(power); (err != nil) != (want == "") || err == nil && got.RatString() != want {
			t.Errorf("%s: %v, %v", text, got, err)
		}
	}
}
