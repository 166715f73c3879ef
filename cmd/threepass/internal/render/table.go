package render

import (
	"fmt"
	"slices"
	"strings"

	"example.com/threepass/cmd/threepass/internal/table"
	"example.com/threepass/fixtures"
	"example.com/threepass/internal/interval"
	"example.com/threepass/proof"
)

// Table is the view of section 10's table.
type Table struct {
	Rows []tableRow `json:"rows"`
}

type tableRow struct {
	G       int       `json:"g"`
	H       int       `json:"h"`
	N       int       `json:"n"`
	Mean    enclosure `json:"mean"`
	PsiN    enclosure `json:"psi_n"`
	Deficit enclosure `json:"deficit"`
	Ratio   enclosure `json:"ratio"`
	// These are null where the paper has no row, or no standard error.
	PrintedMean     *float64 `json:"printed_mean"`
	StandardError   *float64 `json:"standard_error"`
	Distance        *float64 `json:"distance"`
	DistanceRounded *float64 `json:"distance_beyond_rounding"`
	rowSpread
}

// NewTable makes the view.
func NewTable(rows []table.Row) *Table {
	v := &Table{Rows: []tableRow{}}
	for _, r := range rows {
		row := tableRow{G: r.G, H: r.H, N: r.N, Mean: enclose(r.Mean), PsiN: enclose(interval.Rat(r.PsiN)),
			Deficit: enclose(r.Deficit), Ratio: enclose(proof.Ratio(r.H, r.G, r.Deficit))}
		row.rowSpread = newRowSpread(r)
		if r.Printed != nil {
			row.PrintedMean = new(shortFloat(fixtures.Value(r.Printed.Mean)))
		}
		if standardError, ok := r.StandardError(); ok {
			plain, allowed := r.Distance()
			row.StandardError, row.Distance, row.DistanceRounded = new(shortFloat(standardError)), &plain, &allowed
		}
		v.Rows = append(v.Rows, row)
	}
	return v
}

// shortFloat is the float of a short decimal, from its enclosure.
func shortFloat(x interval.Interval) (f float64) {
	_, _ = fmt.Sscan(fmt.Sprintf("%.12g", x.Mid()), &f)
	return f
}

func optional(x *float64, write func(float64) string) string {
	if x == nil {
		return ""
	}
	return write(*x)
}

// cells writes each value only to the digits that are certain.
func (r tableRow) cells() []string {
	signed := func(x float64) string { return fmt.Sprintf("%+.2f", x) }
	threeFigures := func(x float64) string { return certain(interval.Point(x), 3) }
	return []string{
		fmt.Sprint(r.G), fmt.Sprint(r.N),
		optional(r.PrintedMean, decimal), optional(r.StandardError, threeFigures),
		certain(r.Mean.of, 9), optional(r.Distance, signed), optional(r.DistanceRounded, signed),
		certain(r.PsiN.of, 9), certain(r.Ratio.of, 4),
	}
}

func (v *Table) text(p *page) {
	rows := [][]string{{"g", "n", "printed", "s.e.", "true mean", "dist.", "rounded", "ψ·n", "ratio"}}
	for _, r := range v.Rows {
		rows = append(rows, r.cells())
	}
	p.columns(right, rows)
	p.line("")
	p.paragraph("", "Third-pass moves for h = g² + 1 and n = g²h. The true means are certified to the digits shown.")
	p.line("dist.: printed − true, in the paper's standard errors (s.e.).")
	p.line("rounded: the same, less the printed mean's rounding.")
	p.line("ratio: conjecture 1's (ψ·n − mean)/(g³h^(3/2)).")
	v.spreadText(p)
}

// latex fits the text of the class article, and needs no package.
func (v *Table) latex(p *page) {
	size := `\footnotesize`
	if slices.ContainsFunc(v.Rows, func(r tableRow) bool { return r.G > 50 }) {
		size = `\scriptsize`
	}
	p.line(`\noindent{%s\setlength{\tabcolsep}{2.5pt}%%`, size)
	p.line(`\begin{tabular}{@{}rrrrrrrrr@{}}` + "\n" + `\hline`)
	p.line(`$g$ & $n$ & printed & s.e. & true mean & dist. & rounded & $\psi n$ & $D/(g^3h^{3/2})$ \\`)
	p.line(`\hline`)
	for _, r := range v.Rows {
		cells := r.cells()
		for i, cell := range cells {
			if cell != "" {
				cells[i] = "$" + cell + "$"
			}
		}
		p.line(`%s \\`, strings.Join(cells, " & "))
	}
	p.line(`\hline` + "\n" + `\end{tabular}}`)
	v.spreadLaTeX(p)
}

func (v *Table) csv() [][]string {
	rows := [][]string{{"g", "h", "n", "printed_mean", "standard_error", "mean_lower", "mean_upper", "distance",
		"distance_beyond_rounding", "psi_n_lower", "psi_n_upper", "ratio_lower", "ratio_upper"}}
	for _, r := range v.Rows {
		rows = append(rows, []string{
			fmt.Sprint(r.G), fmt.Sprint(r.H), fmt.Sprint(r.N),
			optional(r.PrintedMean, decimal), optional(r.StandardError, decimal),
			r.Mean.Lower, r.Mean.Upper, optional(r.Distance, decimal), optional(r.DistanceRounded, decimal),
			r.PsiN.Lower, r.PsiN.Upper, r.Ratio.Lower, r.Ratio.Upper,
		})
	}
	return v.withSpreads(rows)
}
