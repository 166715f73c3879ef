package render

import (
	"fmt"
	"slices"

	"example.com/threepass/formula"
	"example.com/threepass/internal/text"
)

// A Quantity is one number of a Mean, which a table or a plot can follow over n.
type Quantity struct {
	Name    string // as the user types it
	Meaning string
	Column  string // a short title
	of      func(*Mean) *value
}

// The quantities.
var (
	LastPass = Quantity{"last-pass", "mean moves of the last pass", "last pass",
		func(v *Mean) *value { return v.last().value }}
	Moves = Quantity{"moves", "mean moves of the whole sort", "all moves",
		func(v *Mean) *value { return v.Total.Moves }}
	Comparisons = Quantity{"comparisons", "mean comparisons of the whole sort", "comparisons",
		func(v *Mean) *value { return v.Total.Comparisons }}
	Deficit = Quantity{"deficit", "deficit: ψ·n less the last pass's mean moves", "deficit",
		func(v *Mean) *value { return v.Deficit }}

	psiN = Quantity{Column: "ψ·n", of: func(v *Mean) *value { return v.PsiN }}
)

// Quantities are those that a user can choose.
var Quantities = []Quantity{Moves, Comparisons, LastPass, Deficit, SD}

// Of returns the quantity, if it is known.
func (q Quantity) Of(v *Mean) (_ formula.Enclosure, known bool) {
	if x := q.of(v); x != nil {
		return x.of, true
	}
	return formula.Enclosure{}, false
}

// cell is empty for gaps that have no ψ.
func (q Quantity) cell(v *Mean) string {
	needsPsi := q.Column == psiN.Column || q.Column == Deficit.Column
	if needsPsi && v.PsiN == nil {
		return ""
	}
	return q.of(v).digits(9)
}

// MeanRow is a Mean as one of many. Its CSV form is a single row.
type MeanRow struct{ *Mean }

func (v MeanRow) csv() [][]string {
	header := valueColumns("last_pass", "total_moves", "total_comparisons", "psi_n", "deficit")
	cells := valueCells(v.last().value, v.Total.Moves, v.Total.Comparisons, v.PsiN, v.Deficit)
	rows := [][]string{
		slices.Concat([]string{"n", "gaps"}, header, []string{"name"}),
		slices.Concat([]string{fmt.Sprint(v.N), spaced(v.Gaps)}, cells, []string{v.Name}),
	}
	return v.withVariances(rows, "last_pass_", v.last())
}

// meanWidth is the room for nine digits of a cost, which is below n²/2.
func meanWidth(n int) int {
	if n > 40_000 {
		return len("1.23456789e12")
	}
	return len("0.123456789")
}

// NewMeans starts a sheet with a line for each size and list of gaps.
func NewMeans(o Output, grid Grid, withDeficit bool) *Sheet[MeanRow] {
	l := grid.legend(o.Format)
	columnsOf := func(shown []Quantity) []column {
		columns := slices.Clone(l.columns)
		for _, q := range shown {
			columns = append(columns, column{q.Column, meanWidth(grid.Largest)})
		}
		return columns
	}
	shown := []Quantity{LastPass, Moves, Comparisons}
	if withDeficit {
		shown = append(shown, psiN, Deficit)
		if widthOf(columnsOf(shown), 1) > text.Width { // ψ·n is the sum of two other columns
			shown = slices.Delete(shown, 3, 4)
		}
	}
	s := &Sheet[MeanRow]{
		title: "Means over all inputs" + l.subject + ". Each is correctly rounded.",
		key:   l.key, columns: columnsOf(shown),
	}
	s.cells = func(row MeanRow) [][]string {
		cells := l.cells(row.Sort)
		for _, q := range shown {
			cells = append(cells, q.cell(row.Mean))
		}
		return [][]string{cells}
	}
	return s.to(o)
}

// NewMeansOf starts a sheet of one quantity. It has a line for each size and a column for each
// list of gaps, unless those are too many for the page.
func NewMeansOf(o Output, grid Grid, q Quantity) *Sheet[MeanRow] {
	l, width := grid.legend(o.Format), meanWidth(grid.Largest)
	s := &Sheet[MeanRow]{
		title: "The " + q.Meaning + l.subject + ". Each is correctly rounded.",
		key:   l.key, columns: slices.Concat(l.columns, numbers(width, q.Column)),
		cells: func(row MeanRow) [][]string { return [][]string{l.cells(row.Sort, q.cell(row.Mean))} },
	}
	across := slices.Clone(l.columns[:1])
	for _, name := range grid.Names {
		across = append(across, column{l.name(name), width})
	}
	if len(grid.Names) == 1 || widthOf(across, 1) > text.Width {
		return s.to(o)
	}
	var line []string
	s.columns = across
	s.cells = func(row MeanRow) [][]string {
		line = append(line, q.cell(row.Mean))
		if len(line) < len(grid.Names) {
			return nil
		}
		whole := append([]string{fmt.Sprint(row.N)}, line...)
		line = nil
		return [][]string{whole}
	}
	return s.to(o)
}
