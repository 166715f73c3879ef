package render

import (
	"fmt"
	"slices"

	"example.com/threepass/means"
)

// passSpread is the variance of a pass's moves. It is empty unless that was asked for.
type passSpread struct {
	Variance   *value `json:"variance,omitempty"`
	SD         *value `json:"sd,omitempty"`
	NoVariance string `json:"variance_unknown,omitempty"` // why
}

func newPassSpread(pass means.Pass, rationals Rationals) passSpread {
	spread := passSpread{Variance: rationals.value(pass.Variance), SD: rationals.value(pass.SD())}
	if pass.NoVariance != nil {
		spread.NoVariance = pass.NoVariance.Error()
	}
	return spread
}

// SD is the standard deviation of the last pass's moves.
var SD = Quantity{"sd", "standard deviation of the last pass's moves", "σ",
	func(v *Mean) *value { return v.last().SD }}

// hasVariances reports whether they were asked for.
func (v *Mean) hasVariances() bool { return v.last().passSpread != passSpread{} }

func (v *Mean) varianceText(p *page) {
	if !v.hasVariances() {
		return
	}
	var variances, deviations [][]string
	for _, pass := range v.Passes {
		name := fmt.Sprint("gap ", pass.Gap)
		variances = append(variances, v.rationals.row(name, pass.Variance))
		deviations = append(deviations, []string{name, pass.SD.digits(9)})
	}
	p.line("\nVariance of the moves")
	p.columns(left, variances)
	p.line("\nStandard deviation of the moves, correctly rounded")
	p.columns(left, deviations)
	if v.VarianceLimit != nil {
		p.line("\nLimit of the last pass's variance/n, as n grows")
		p.line("certified  %v", v.VarianceLimit.enclosure)
	}
}

// withVariances adds to CSV rows, which are for the given passes, their variances.
func (v *Mean) withVariances(rows [][]string, prefix string, passes ...passMean) [][]string {
	if v.hasVariances() {
		rows[0] = append(rows[0], valueColumns(prefix+"variance", prefix+"sd", "variance_limit")...)
		for i, pass := range passes {
			rows[i+1] = append(rows[i+1], valueCells(pass.Variance, pass.SD, v.VarianceLimit)...)
		}
	}
	return rows
}

// withDeviations adds the column σ to a table that has a header, a row for each pass, and a total.
func (v *Mean) withDeviations(rows [][]string) [][]string {
	if v.hasVariances() {
		rows[0], rows[len(rows)-1] = append(rows[0], "σ of moves"), append(rows[len(rows)-1], "")
		for i, pass := range v.Passes {
			rows[i+1] = append(rows[i+1], pass.SD.digits(9))
		}
	}
	return rows
}

// NewVariances starts a sheet of the last pass's mean, variance and standard deviation.
func NewVariances(o Output, grid Grid) *Sheet[MeanRow] {
	l, width := grid.legend(o.Format), meanWidth(grid.Largest)
	s := &Sheet[MeanRow]{
		title: "The last pass's moves over all inputs" + l.subject + ". Each number is correctly rounded.",
		key:   l.key, columns: slices.Concat(l.columns, numbers(width, "mean", "variance", "σ")),
		cells: func(row MeanRow) [][]string {
			last := row.last()
			return [][]string{l.cells(row.Sort, last.digits(9), last.Variance.digits(7), last.SD.digits(7))}
		},
	}
	return s.to(o)
}
