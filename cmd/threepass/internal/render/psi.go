package render

import (
	"fmt"
	"math/big"
	"slices"

	"example.com/threepass/internal/interval"
)

// Psi is the view of ψ, the last pass's mean moves per element as n grows.
type Psi struct {
	H     int       `json:"h"`
	G     int       `json:"g"`
	Gaps  []int     `json:"gaps"` // of the sort, with its last gap, 1
	Exact *fraction `json:"exact,omitempty"`
	Value float64   `json:"value"`
	enclosure

	onlyEnclosed bool
}

// NewPsi makes the view, given the gaps before the last.
func NewPsi(gaps []int, psi *big.Rat, rationals Rationals) *Psi {
	return &Psi{
		H: gaps[0], G: gaps[1], Gaps: slices.Concat(gaps, []int{1}),
		Exact: rationals.fraction(psi), Value: float(psi), enclosure: enclose(interval.Rat(psi)),
	}
}

// NewEnclosedPsi is NewPsi where the rational is not known.
func NewEnclosedPsi(gaps []int, psi interval.Interval) *Psi {
	return &Psi{
		H: gaps[0], G: gaps[1], Gaps: slices.Concat(gaps, []int{1}),
		Value: psi.Mid(), enclosure: enclose(psi), onlyEnclosed: true,
	}
}

func (v *Psi) arguments() string { return integers(v.Gaps[:len(v.Gaps)-1]) }

func (v *Psi) text(p *page) {
	if v.onlyEnclosed {
		p.line("ψ(%s) ≈ %s\ncertified %s", v.arguments(), certain(v.of, 15), v.enclosure)
		return
	}
	p.line("ψ(%s) ≈ %.15g", v.arguments(), v.Value)
	if v.Exact != nil {
		p.line("exactly %s", v.Exact)
	}
}

func (v *Psi) csv() [][]string {
	return [][]string{
		{"h", "g", "exact", "value", "lower", "upper", "gaps"},
		{fmt.Sprint(v.H), fmt.Sprint(v.G), v.Exact.String(), decimal(v.Value), v.Lower, v.Upper, spaced(v.Gaps)},
	}
}

// NewPsis starts the sheet of ψ over a box, given its largest gaps.
func NewPsis(o Output, largest []int, rationals Rationals) *Sheet[*Psi] {
	const longestFraction = 41
	s := &Sheet[*Psi]{
		title:   "ψ: the last pass's mean moves per element, as n grows",
		columns: []column{{"gaps", len(integers(largest) + ", 1")}, {"ψ", 17}},
	}
	if rationals != Omitted {
		s.columns = append(s.columns, column{"exactly", longestFraction})
	}
	s.cells = func(v *Psi) [][]string {
		exact := v.Exact.String()
		if len(exact) > longestFraction {
			exact = "a long rational"
		}
		return [][]string{[]string{integers(v.Gaps), fmt.Sprintf("%.15g", v.Value), exact}[:len(s.columns)]}
	}
	return s.to(o)
}
