package render

import (
	"fmt"
	"slices"
	"strings"

	"example.com/threepass/means"
)

// Means is the view of a range of sizes.
type Means struct {
	Rows []*Mean `json:"rows"`

	name string // of the gaps
}

// NewMeans makes the view.
func NewMeans(rows []*means.Result, gaps string) *Means {
	v := &Means{name: gaps}
	for _, row := range rows {
		v.Rows = append(v.Rows, NewMean(row, false))
	}
	return v
}

// summary is the last pass's moves, the two totals, ψ·n and the deficit.
func (v *Mean) summary() []*value {
	return []*value{v.Passes[len(v.Passes)-1].value, v.Total.Moves, v.Total.Comparisons, v.PsiN, v.Deficit}
}

func (v *Means) text(p *page) {
	p.paragraph("", "Means over all inputs, with the gaps "+v.name+". Each is correctly rounded.")
	rows := [][]string{{"n", "last pass", "all moves", "all comparisons", "ψ·n", "deficit"}}
	if !slices.ContainsFunc(v.Rows, func(row *Mean) bool { return row.PsiN != nil }) {
		rows[0] = rows[0][:4]
	}
	for _, row := range v.Rows {
		cells := []string{fmt.Sprint(row.N)}
		for i, x := range row.summary()[:len(rows[0])-1] {
			if cells = append(cells, x.digits(9)); x == nil && i > 2 {
				cells[i+1] = ""
			}
		}
		rows = append(rows, cells)
	}
	p.columns(right, rows)
}

// spaced writes gaps so that no spreadsheet takes them for a number.
func spaced(gaps []int) string { return strings.Trim(fmt.Sprint(gaps), "[]") }

func (v *Means) csv() [][]string {
	rows := [][]string{append([]string{"n", "gaps"}, valueColumns("last_pass", "total_moves", "total_comparisons", "psi_n", "deficit")...)}
	for _, row := range v.Rows {
		var gaps []int
		for _, pass := range row.Passes {
			gaps = append(gaps, pass.Gap)
		}
		rows = append(rows, append([]string{fmt.Sprint(row.N), spaced(gaps)}, valueCells(row.summary()...)...))
	}
	return rows
}
