package interval

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"pgregory.net/rapid"

	_ "example.com/threepass/internal/testseed"
)

func rat(x float64) *big.Rat { return new(big.Rat).SetFloat64(x) }

func above(x float64) float64 { return math.Nextafter(x, math.Inf(1)) }

var operations = []struct {
	name     string
	enclosed func(x, y Interval) Interval
	exact    func(z, x, y *big.Rat) *big.Rat
}{
	{"+", Interval.Add, (*big.Rat).Add},
	{"-", Interval.Sub, (*big.Rat).Sub},
	{"*", Interval.Mul, (*big.Rat).Mul},
	{"/", Interval.Div, (*big.Rat).Quo},
}

func drawInterval(t *rapid.T) Interval {
	end := rapid.OneOf(rapid.Float64(), rapid.Float64Range(-4, 4),
		rapid.SampledFrom([]float64{0, tiny, -tiny, 5e-324, -5e-324, 1e-300, math.MaxFloat64, -math.MaxFloat64}))
	a, b := end.Draw(t, "a"), end.Draw(t, "b")
	return Interval{min(a, b), max(a, b)}
}

func TestArithmeticContainsEveryCorner(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for range 5 {
			x, y := drawInterval(t), drawInterval(t)
			for _, op := range operations {
				z := op.enclosed(x, y)
				if op.name == "/" && y.Contains(new(big.Rat)) {
					if z != Whole() {
						t.Fatalf("%v / %v = %v", x, y, z)
					}
					continue
				}
				for _, c := range [][2]float64{{x.Lo, y.Lo}, {x.Lo, y.Hi}, {x.Hi, y.Lo}, {x.Hi, y.Hi}} {
					if !z.Contains(op.exact(new(big.Rat), rat(c[0]), rat(c[1]))) {
						t.Fatalf("%v misses %g %s %g", z, c[0], op.name, c[1])
					}
				}
			}
		}
	})
}

func TestArithmeticOnPointsIsTheTightestPossible(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	draw := func() float64 { return math.Ldexp(rng.Float64()-0.5, rng.IntN(120)-60) }
	for range 2000 {
		a, b := draw(), draw()
		for _, op := range operations {
			z, want := op.enclosed(Point(a), Point(b)), op.exact(new(big.Rat), rat(a), rat(b))
			if _, exact := want.Float64(); !z.Contains(want) || z.Hi > above(z.Lo) || exact != (z.Lo == z.Hi) {
				t.Fatalf("%g %s %g = %#v", a, op.name, b, z)
			}
		}
	}
}

func TestSqrtIsVerifiedBySquaring(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		x := drawInterval(t).Abs()
		root := x.Sqrt()
		square := func(r float64) *big.Rat { return new(big.Rat).Mul(rat(r), rat(r)) }
		if square(root.Lo).Cmp(rat(x.Lo)) > 0 || square(root.Hi).Cmp(rat(x.Hi)) < 0 ||
			root.Lo < below(math.Sqrt(x.Lo)) || root.Hi > above(math.Sqrt(x.Hi)) {
			t.Fatalf("√%#v = %#v", x, root)
		}
	})
}

func TestEdges(t *testing.T) {
	inf := math.Inf(1)
	for name, c := range map[string][2]Interval{
		"NaN":               {Point(math.NaN()), {-inf, inf}},
		"infinity":          {Point(inf), Whole()},
		"0 × line":          {Point(0).Mul(Whole()), {}},
		"line + line":       {Whole().Add(Whole()), Whole()},
		"line / half-line":  {Whole().Div(Interval{1, inf}), Whole()},
		"overflow":          {Point(1e308).Add(Point(1e308)), {math.MaxFloat64, inf}},
		"underflow":         {Point(1e-300).Mul(Point(1e-300)), {-5e-324, 5e-324}},
		"least safe ×":      {Point(tiny).Mul(Point(1)), Point(tiny)},
		"least safe ÷":      {Point(tiny).Div(Point(1)), Point(tiny)},
		"least safe √":      {Point(tiny).Sqrt(), Point(0x1p-480)},
		"unsafe √":          {Point(0x1p-1000).Sqrt(), {below(0x1p-500), above(0x1p-500)}},
		"0 / 3":             {Frac(0, 3), {}},
		"mixed signs":       {Interval{-2, 3}.Mul(Interval{-5, 7}), {-15, 21}},
		"negative divisor":  {Interval{-2, 4}.Div(Interval{-4, -2}), {-2, 1}},
		"divisor to 0":      {Point(1).Div(Interval{-1, 0}), Whole()},
		"divisor from 0":    {Point(1).Div(Interval{0, 1}), Whole()},
		"abs across 0":      {Interval{-3, 2}.Abs(), {0, 3}},
		"abs below 0":       {Interval{-3, -2}.Abs(), {2, 3}},
		"even power":        {Interval{-3, 2}.Pow(4), {0, 81}},
		"odd power":         {Interval{-3, -2}.Pow(5), {-243, -32}},
		"√ across 0":        {Interval{-1, 9}.Sqrt(), {0, 3}},
		"√ to 0":            {Interval{-1, 0}.Sqrt(), {}},
		"√ below 0":         {Point(-1).Sqrt(), Whole()},
		"√2":                {Point(2).Sqrt(), {below(math.Sqrt2), math.Sqrt2}},
		"widen":             {Interval{1, 2}.Widen(Interval{-3, 1}), {-2, 5}},
		"2^53 + 1":          {Int(int64(1<<53 + 1)), {1 << 53, 1<<53 + 2}},
		"negative integer":  {Int(-7), Point(-7)},
		"exact rational":    {Rat(big.NewRat(3, 8)), Point(0.375)},
		"inexact rational":  {Rat(big.NewRat(1, 3)), {below(1.0 / 3), above(1.0 / 3)}},
		"middle":            {Point(Interval{1, 4}.Mid()), Point(2.5)},
		"middle of a point": {Point(Point(5e-324).Mid()), Point(5e-324)},
		"width":             {Point(Interval{-1e-30, 1}.Width()), Point(above(1))},
	} {
		if c[0] != c[1] {
			t.Errorf("%s: got %#v, want %#v", name, c[0], c[1])
		}
	}
}

func TestContains(t *testing.T) {
	for r, want := range map[float64]bool{below(1): false, 1: true, 2: true, above(2): false} {
		if got := (Interval{1, 2}).Contains(rat(r)); got != want {
			t.Errorf("[1, 2] contains %v: %v", r, got)
		}
	}
	if !Whole().Contains(rat(1)) {
		t.Error("the line misses 1")
	}
}

func TestDecimalRoundsOutward(t *testing.T) {
	for _, c := range []struct {
		x            Interval
		lower, upper string
	}{
		{Frac(2, 3), "0.666", "0.667"},
		{Frac(-1, 3), "-0.334", "-0.333"},
		{Point(0.5), "0.5", "0.5"},
		{Point(123456), "123000", "124000"},
		{Interval{0, math.Inf(1)}, "0", "+Inf"},
		{Point(1.2345e-21), "1.23e-21", "1.24e-21"},
		{Point(1.2345e-20), "0.0000000000000000000123", "0.0000000000000000000124"},
		{Point(1.2345e30), "1230000000000000000000000000000", "1240000000000000000000000000000"},
		{Point(1.2345e31), "1.23e31", "1.24e31"},
	} {
		if lower, upper := c.x.Decimal(3); lower != c.lower || upper != c.upper {
			t.Errorf("%#v: got %s, %s", c.x, lower, upper)
		}
	}
	if got := Frac(1, 3).String(); got != "[0.333333333333, 0.333333333334]" {
		t.Errorf("1/3 is %s", got)
	}
	rapid.Check(t, func(t *rapid.T) {
		x := drawInterval(t)
		lower, upper := x.Decimal(rapid.IntRange(1, 17).Draw(t, "digits"))
		lo, _ := new(big.Rat).SetString(lower)
		hi, _ := new(big.Rat).SetString(upper)
		if lo.Cmp(rat(x.Lo)) > 0 || hi.Cmp(rat(x.Hi)) < 0 {
			t.Fatalf("%#v written as %s, %s", x, lower, upper)
		}
	})
}
