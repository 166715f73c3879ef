package render

import (
	"fmt"
	"slices"
	"strconv"

	"example.com/threepass/cmd/threepass/internal/table"
	"example.com/threepass/fixtures"
)

// rowSpread is a row's standard deviation. It is empty unless that was asked for, and found.
type rowSpread struct {
	SD        *trueSD  `json:"sd,omitempty"`
	PrintedSD *float64 `json:"printed_sd,omitempty"`
}

// trueSD has an enclosure only if it is certified.
type trueSD struct {
	Certified bool    `json:"certified"`
	Value     float64 `json:"value"`
	*enclosure
}

func newRowSpread(r table.Row) (spread rowSpread) {
	if r.Spread == nil {
		return spread
	}
	spread.SD = &trueSD{Certified: true, Value: r.Spread.SD.Mid(), enclosure: new(enclose(r.Spread.SD))}
	if !r.Spread.Certified {
		rounded, _ := strconv.ParseFloat(certain(r.Spread.SD, 4), 64)
		spread.SD = &trueSD{Value: rounded}
	}
	if r.Printed != nil {
		spread.PrintedSD = new(shortFloat(fixtures.Value(r.Printed.Sigma)))
	}
	return spread
}

func (v *Table) hasSpreads() bool {
	return slices.ContainsFunc(v.Rows, func(r tableRow) bool { return r.SD != nil })
}

// spreadCells is g, the printed σ, the true σ, μ/σ, and what the last two rest on.
func (r tableRow) spreadCells() []string {
	cells := []string{fmt.Sprint(r.G), optional(r.PrintedSD, decimal)}
	switch {
	case r.SD == nil:
		return append(cells, "", "", "unknown")
	case !r.SD.Certified:
		return append(cells, decimal(r.SD.Value), fmt.Sprintf("%.1f", r.Mean.of.Mid()/r.SD.Value), "not certified")
	case r.SD.of.Lo == 0:
		return append(cells, certain(r.SD.of, 4), "", "certified")
	}
	return append(cells, certain(r.SD.of, 4), certain(r.Mean.of.Div(r.SD.of), 3), "certified")
}

func (v *Table) spreadText(p *page) {
	if !v.hasSpreads() {
		return
	}
	rows := [][]string{{"g", "printed σ", "true σ", "mean/σ", "standing"}}
	for _, r := range v.Rows {
		rows = append(rows, r.spreadCells())
	}
	p.line("")
	p.columns(right, rows)
	p.line("")
	p.paragraph("", "σ is the standard deviation of the moves, to four digits at most. A certified value is correctly "+
		"rounded. Nothing bounds the error of the others; fewer rows have more time each, and may be certified.")
}

func (v *Table) spreadLaTeX(p *page) {
	if !v.hasSpreads() {
		return
	}
	p.line("\n" + `\medskip\noindent{\footnotesize\begin{tabular}{@{}rrrrl@{}}` + "\n" + `\hline`)
	p.line(`$g$ & printed $\sigma$ & true $\sigma$ & $\mu/\sigma$ & standing \\` + "\n" + `\hline`)
	for _, r := range v.Rows {
		c := r.spreadCells()
		p.line(`%s & %s & %s & %s & %s \\`, c[0], c[1], c[2], c[3], c[4])
	}
	p.line(`\hline` + "\n" + `\end{tabular}}`)
}

// withSpreads adds their columns to the CSV rows.
func (v *Table) withSpreads(rows [][]string) [][]string {
	if !v.hasSpreads() {
		return rows
	}
	rows[0] = append(rows[0], "printed_sd", "sd", "sd_certified", "sd_lower", "sd_upper")
	for i, r := range v.Rows {
		cells := []string{optional(r.PrintedSD, decimal), "", "", "", ""}
		if r.SD != nil {
			cells[1], cells[2] = decimal(r.SD.Value), strconv.FormatBool(r.SD.Certified)
		}
		if r.SD != nil && r.SD.Certified {
			cells[3], cells[4] = r.SD.Lower, r.SD.Upper
		}
		rows[i+1] = append(rows[i+1], cells...)
	}
	return rows
}
