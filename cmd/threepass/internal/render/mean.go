package render

import (
	"fmt"
	"slices"

	"example.com/threepass/means"
)

// Mean is the view of each pass's means.
type Mean struct {
	Sort
	Passes []passMean `json:"passes"`
	Total  struct {
		Moves       *value `json:"moves,omitempty"`
		Comparisons *value `json:"comparisons,omitempty"`
	} `json:"total"`
	PsiN    *value `json:"psi_n,omitempty"`
	Deficit *value `json:"deficit,omitempty"`

	VarianceLimit *value `json:"variance_limit,omitempty"`

	rationals Rationals
}

type passMean struct {
	Gap int `json:"gap"`
	*value
	Unknown     string `json:"unknown,omitempty"` // why
	Comparisons *value `json:"comparisons,omitempty"`
	Uncounted   string `json:"comparisons_unknown,omitempty"`
	passSpread
}

// NewMean makes the view.
func NewMean(sort Sort, r *means.Result, rationals Rationals) *Mean {
	v := &Mean{Sort: sort, PsiN: rationals.value(r.PsiN), Deficit: rationals.value(r.Deficit), rationals: rationals}
	v.Total.Moves, v.Total.Comparisons = rationals.value(r.Moves), rationals.value(r.Comparisons)
	v.VarianceLimit = rationals.value(r.VarianceLimit)
	for _, pass := range r.Passes {
		entry := passMean{
			Gap: pass.Gap, value: rationals.value(pass.Moves), Comparisons: rationals.value(pass.Comparisons),
			passSpread: newPassSpread(pass, rationals),
		}
		if pass.Unknown != nil {
			entry.Unknown = pass.Unknown.Error()
		}
		if pass.Uncounted != nil {
			entry.Uncounted = pass.Uncounted.Error()
		}
		v.Passes = append(v.Passes, entry)
	}
	return v
}

func (v *Mean) last() passMean { return v.Passes[len(v.Passes)-1] }

func (v *Mean) text(p *page) {
	var moves, comparisons [][]string
	for _, pass := range v.Passes {
		moves = append(moves, v.rationals.row(fmt.Sprint("gap ", pass.Gap), pass.value))
		comparisons = append(comparisons, v.rationals.row(fmt.Sprint("gap ", pass.Gap), pass.Comparisons))
	}
	moves = append(moves, v.rationals.row("total", v.Total.Moves))
	if v.PsiN != nil {
		brief := v.rationals
		if brief == InFull {
			brief = Brief
		}
		moves = append(moves, brief.row("ψ·n", v.PsiN), brief.row("deficit", v.Deficit))
	}
	p.line("Mean moves over all inputs of n = %d", v.N)
	p.columns(left, moves)
	p.line("\nMean comparisons")
	p.columns(left, append(comparisons, v.rationals.row("total", v.Total.Comparisons)))
	v.varianceText(p)
}

func (v *Mean) latex(p *page) {
	rows := [][]string{{"gap", "moves", "comparisons"}}
	for _, pass := range v.Passes {
		rows = append(rows, []string{fmt.Sprint(pass.Gap), pass.digits(9), pass.Comparisons.digits(9)})
	}
	rows = append(rows, []string{"total", v.Total.Moves.digits(9), v.Total.Comparisons.digits(9)})
	p.tabular(fmt.Sprintf("Means over all inputs of n = %d. Each is correctly rounded.", v.N), v.withDeviations(rows))
}

// csv has a row for each pass, and repeats the totals in each.
func (v *Mean) csv() [][]string {
	rows := [][]string{slices.Concat(
		[]string{"gap", "exact", "lower", "upper", "decimal"},
		valueColumns("comparisons", "total_moves", "total_comparisons"))}
	totals := valueCells(v.Total.Moves, v.Total.Comparisons)
	for _, pass := range v.Passes {
		own := valueCells(pass.value, pass.Comparisons)
		rows = append(rows, slices.Concat([]string{fmt.Sprint(pass.Gap)}, own, totals))
	}
	return v.withVariances(v.labelled(rows), "", v.Passes...)
}
