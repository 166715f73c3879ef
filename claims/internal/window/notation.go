package window

import (
	"context"
	"maps"
	"math/big"
	"slices"
	"sync"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/relation"
)

// Value is a number in a formula.
type Value = relation.Value

// Quantities are those of a part of a case, by name.
type Quantities[P any] = map[string]func(P) Value

// Rational is a quantity of the case that needs only the case.
func Rational(of func(check.Case) *big.Rat) check.Quantity {
	return func(_ *check.T, c check.Case) Value { return relation.Exactly(of(c)) }
}

// Names are the quantities of a case, together with a claim's own.
func Names(own check.Names) check.Names {
	names := check.Names{
		"N":       Rational(func(c check.Case) *big.Rat { return rat.Int(c.H - 1) }),
		"q":       Rational(func(c check.Case) *big.Rat { return rat.Int(c.N / c.H) }),
		"r":       Rational(func(c check.Case) *big.Rat { return rat.Int(c.N % c.H) }),
		"s":       Rational(func(c check.Case) *big.Rat { return rat.Mul(rat.Frac(c.N, c.H), c.T) }),
		"ψ":       Rational(func(c check.Case) *big.Rat { return Psi(c.H, c.G) }),
		"A":       Rational(func(c check.Case) *big.Rat { return A(c.H, c.G) }),
		"X":       Rational(func(c check.Case) *big.Rat { return X(c.H, c.G) }),
		"c":       Rational(func(c check.Case) *big.Rat { return Cost(c, Any) }),
		"c_{reg}": Rational(func(c check.Case) *big.Rat { return Cost(c, Regular) }),
		"c_{ext}": Rational(func(c check.Case) *big.Rat { return Cost(c, Extra) }),
	}
	maps.Copy(names, own)
	return names
}

// Extend gives a part the quantities of something that it contains, besides its own.
func Extend[P, Inner any](inner Quantities[Inner], of func(P) Inner, own Quantities[P]) Quantities[P] {
	for name, quantity := range inner {
		own[name] = func(part P) Value { return quantity(of(part)) }
	}
	return own
}

// WindowNames are the quantities of a window that are free of the size and the time.
var WindowNames = Quantities[Window]{
	"d":       func(w Window) Value { return relation.Int(w.D) },
	"f":       func(w Window) Value { return relation.Int(w.F) },
	"u":       func(w Window) Value { return relation.Exactly(w.U) },
	"θ":       func(w Window) Value { return relation.Exactly(w.Theta) },
	"‖u‖":     func(w Window) Value { return relation.Exactly(rat.Min(w.U, rat.Complement(w.U))) },
	"‖θ‖":     func(w Window) Value { return relation.Exactly(rat.Min(w.Theta, rat.Complement(w.Theta))) },
	"Φ_d(Nu)": func(w Window) Value { return relation.Exactly(w.Uniform()) },
	"φ_d":     func(w Window) Value { return relation.Exactly(w.Slope()) },
	"A_d":     func(w Window) Value { return relation.Exactly(w.Peak()) },
	"X_d":     func(w Window) Value { return relation.Exactly(w.Rise()) },

	"E𝒮":         func(w Window) Value { return relation.Exactly(w.Sign().Mean) },
	"E(ℬ − Nu)𝒮": func(w Window) Value { return relation.Exactly(w.Sign().Covariance) },
}

// RowsNames are those of a window at a size and a time.
var RowsNames = Extend(WindowNames, func(r Rows) Window { return r.Window }, Quantities[Rows]{
	"v_d":   func(r Rows) Value { return relation.Exactly(r.V()) },
	"Σ_R p": func(r Rows) Value { return relation.Exactly(Sum(slices.Concat(r.Lists...), Row.P)) },
})

// A count is Q_d in one window, for a random element or given the element's row.
type count struct {
	Rows
	row  Row
	w, q law.Law // of W and of Q_d
}

func countNames(own Quantities[count]) Quantities[count] {
	maps.Copy(own, Quantities[count]{
		"E Q_d":       func(c count) Value { return relation.Exactly(Mean(c.q)) },
		"Var Q_d":     func(c count) Value { return relation.Exactly(Variance(c.q)) },
		"E|Q_d − f|":  func(c count) Value { return relation.Exactly(c.q.MeanDistance(c.F)) },
		"E(Q_d − f)²": func(c count) Value { return relation.Exactly(MeanSquare(c.q, c.F)) },
		"Φ_d(E Q_d)":  func(c count) Value { return relation.Exactly(c.Phi(Mean(c.q))) },
	})
	return Extend(RowsNames, func(c count) Rows { return c.Rows }, own)
}

// EachWindow is the windows of a pair.
var EachWindow = check.Each(func(_ *check.T, c check.Case) []Window { return Of(c.H, c.G) }, WindowNames, "d")

// EachWindowAt is the windows at the case's size and time.
var EachWindowAt = check.Each(func(_ *check.T, c check.Case) []Rows { return At(c) }, RowsNames, "d")

// EachWindowFor is those, with the laws of W and of Q_d for a random element.
func EachWindowFor(e Element) check.Parts {
	list := func(_ *check.T, c check.Case) (counts []count) {
		for _, rows := range At(c) {
			w, q := rows.Laws(e)
			counts = append(counts, count{Rows: rows, w: w, q: q})
		}
		return counts
	}
	return check.Each(list, countNames(Quantities[count]{
		"Var W": func(c count) Value { return relation.Exactly(Variance(c.w)) },
	}), "d")
}

func rowNumber(c count) Value { return relation.Int(c.row.R) }

// EachGivenRow is each window and each row that the element can be at, with the law of Q_d given that it is.
var EachGivenRow = check.Each(func(_ *check.T, c check.Case) (counts []count) {
	for _, rows := range At(c) {
		for row, q := range rows.Given {
			counts = append(counts, count{Rows: rows, row: row, q: q})
		}
	}
	return counts
}, countNames(Quantities[count]{"R": rowNumber}), "d", "R")

// EachRow is every row of each window, with its chance p.
var EachRow = check.Each(func(_ *check.T, c check.Case) (counts []count) {
	for _, rows := range At(c) {
		for _, row := range slices.Concat(rows.Lists...) {
			counts = append(counts, count{Rows: rows, row: row})
		}
	}
	return counts
}, Extend(RowsNames, func(c count) Rows { return c.Rows }, Quantities[count]{
	"R": rowNumber,
	"p": func(c count) Value { return relation.Exactly(c.row.P()) },
}), "d", "R")

// A List is the rows of list j, in one window.
type List struct {
	Rows
	J int
}

// EachList is every list of each window, with sums over its rows and a claim's own quantities.
func EachList(own Quantities[List]) check.Parts {
	names := Quantities[List]{
		"j":          func(l List) Value { return relation.Int(l.J) },
		"Σ p":        func(l List) Value { return relation.Exactly(Sum(l.Lists[l.J], Row.P)) },
		"Σ p(1 − p)": func(l List) Value { return relation.Exactly(Sum(l.Lists[l.J], Row.Variance)) },
	}
	maps.Copy(names, own)
	return check.Each(func(_ *check.T, c check.Case) (lists []List) {
		for _, rows := range At(c) {
			for j := range rows.Lists {
				lists = append(lists, List{rows, j})
			}
		}
		return lists
	}, Extend(RowsNames, func(l List) Rows { return l.Rows }, names), "d", "j")
}

// A Wave is a frequency of a case.
type Wave struct {
	Frequency
	Case check.Case
}

// Waves lists them for 1 ≤ ν < g.
func Waves(_ *check.T, c check.Case) (waves []Wave) {
	for _, f := range Frequencies(c.G) {
		waves = append(waves, Wave{f, c})
	}
	return waves
}

// Decay is z_ν at the case's time. If 2ν = g it is rational, so that equality can be decided.
func (w Wave) Decay() Value {
	if t := w.Case.T; 2*w.Nu == w.Case.G {
		return relation.Exactly(rat.Pow(rat.Complement(rat.Add(t, t)), 2))
	}
	return relation.Enclosed(w.Z(check.Rat(w.Case.T)))
}

func (w Wave) mode() Mode { return Modes(w.Case.H, w.Case.G)[w.Nu-1] }

// turned is z at the frequency rh′ν.
func (w Wave) turned() Value {
	c := w.Case
	return relation.Enclosed(FrequencyOf(c.N%c.H*Inverse(c.H, c.G)*w.Nu, c.G).Z(check.Rat(c.T)))
}

// WaveNames are the quantities of a frequency.
var WaveNames = Quantities[Wave]{
	"ν":         func(w Wave) Value { return relation.Int(w.Nu) },
	"σ_ν":       func(w Wave) Value { return relation.Enclosed(w.Sigma) },
	"cos(πν/g)": func(w Wave) Value { return relation.Enclosed(w.Cos) },
	"S_ν":       func(w Wave) Value { return relation.Enclosed(w.mode().S) },
	"κ_ν":       func(w Wave) Value { return relation.Enclosed(w.mode().Kappa) },
	"b_ν":       func(w Wave) Value { return relation.Enclosed(w.mode().B) },
	"β_ν":       func(w Wave) Value { return relation.Enclosed(w.mode().Beta) },
	"η_ν":       func(w Wave) Value { return relation.Enclosed(w.mode().Eta) },
	"z_ν":       Wave.Decay,

	"|1 − t + tζ^{rh′}|²": Wave.turned,
}

// EachFrequency is the frequencies of a case.
var EachFrequency = check.Each(Waves, WaveNames, "ν")

// Together is quantities of a case that come from one computation. They make its only part.
func Together[P any](compute func(*check.T, check.Case) P, quantities Quantities[P]) check.Parts {
	return check.Each(func(is *check.T, c check.Case) []P { return []P{compute(is, c)} }, quantities)
}

// Function is a function of one number, for a formula to call.
func Function(name string, of func(x Value) Value) relation.Function {
	value := func(_ context.Context, arguments []Value, _ int) (Value, error) { return of(arguments[0]), nil }
	return relation.Function{Names: []string{name}, Parameters: []string{"x"}, Value: value}
}

// Compiled lets Go compute a text of a statement, from the values of the vocabulary's variables.
func Compiled(vocabulary relation.Vocabulary, text string) func(is *check.T, values ...Value) Value {
	parse := sync.OnceValues(func() (relation.Expression, error) { return vocabulary.ParseExpression(text) })
	return func(is *check.T, values ...Value) Value {
		return check.Must(check.Must(parse()).Value(is.Context(), func(i int) Value { return values[i] }))
	}
}
