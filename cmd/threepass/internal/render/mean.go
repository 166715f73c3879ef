package render

import (
	"fmt"
	"math/big"
	"strings"

	"example.com/threepass/means"
)

// Psi is the view of ψ(h, g).
type Psi struct {
	H     int     `json:"h"`
	G     int     `json:"g"`
	Exact string  `json:"exact"`
	Value float64 `json:"value"`
}

// NewPsi makes the view.
func NewPsi(h, g int, psi *big.Rat) *Psi { return &Psi{h, g, psi.RatString(), float(psi)} }

func (v *Psi) text(p *page) { p.line("ψ(%d, %d) ≈ %.15g\nexactly %s", v.H, v.G, v.Value, v.Exact) }

// Mean is the view of each pass's means.
type Mean struct {
	N      int        `json:"n"`
	Passes []passMean `json:"passes"`
	Total  struct {
		Moves       *value `json:"moves,omitempty"`
		Comparisons *value `json:"comparisons,omitempty"`
	} `json:"total"`
	PsiN    *value `json:"psi_n,omitempty"`
	Deficit *value `json:"deficit,omitempty"`

	full bool
}

type value struct {
	Exact string `json:"exact,omitempty"`
	enclosure

	rational *big.Rat
}

type passMean struct {
	Gap int `json:"gap"`
	*value
	Unknown     string `json:"unknown,omitempty"` // why
	Comparisons *value `json:"comparisons,omitempty"`
	Uncounted   string `json:"comparisons_unknown,omitempty"`
}

func newValue(v *means.Value) *value {
	if v == nil {
		return nil
	}
	if v.Exact == nil {
		return &value{enclosure: enclose(v.Enclosure)}
	}
	return &value{v.Exact.RatString(), enclose(v.Enclosure), v.Exact}
}

// digits rounds a value to at most so many digits, all of them certain. A long number
// gets an exponent, lest the zeros that fill it out be taken for digits.
func (x *value) digits(most int) string {
	if x == nil {
		return "unknown"
	}
	text := certain(x.of, most)
	if kept := strings.TrimRight(text, "0"); x.of.Lo >= 1e9 && kept != text {
		return fmt.Sprintf("%se%d", strings.TrimSuffix(kept[:1]+"."+kept[1:], "."), len(text)-1)
	}
	return text
}

// valueColumns names the CSV columns of values.
func valueColumns(names ...string) (columns []string) {
	for _, name := range names {
		columns = append(columns, name+"_exact", name+"_lower", name+"_upper", name+"_decimal")
	}
	return columns
}

// valueCells fills them. The decimal is empty if no digit is certain.
func valueCells(values ...*value) (cells []string) {
	for _, x := range values {
		if x == nil {
			cells = append(cells, "", "", "", "")
			continue
		}
		decimal := x.digits(15)
		if strings.HasPrefix(decimal, "[") {
			decimal = ""
		}
		cells = append(cells, x.Exact, x.Lower, x.Upper, decimal)
	}
	return cells
}

// NewMean makes the view. If full, its text gives rationals however long they are.
func NewMean(r *means.Result, full bool) *Mean {
	v := &Mean{N: r.N, PsiN: newValue(r.PsiN), Deficit: newValue(r.Deficit), full: full}
	v.Total.Moves, v.Total.Comparisons = newValue(r.Moves), newValue(r.Comparisons)
	for _, pass := range r.Passes {
		entry := passMean{Gap: pass.Gap, value: newValue(pass.Moves), Comparisons: newValue(pass.Comparisons)}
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

func valueRow(name string, x *value, full bool) []string {
	switch {
	case x == nil:
		return []string{name, "unknown"}
	case x.rational != nil:
		return []string{name, "exact", rational(x.rational, full)}
	}
	return []string{name, "certified", x.String()}
}

func (v *Mean) text(p *page) {
	var moves, comparisons [][]string
	for _, pass := range v.Passes {
		moves = append(moves, valueRow(fmt.Sprint("gap ", pass.Gap), pass.value, v.full))
		comparisons = append(comparisons, valueRow(fmt.Sprint("gap ", pass.Gap), pass.Comparisons, v.full))
	}
	moves = append(moves, valueRow("total", v.Total.Moves, v.full))
	if v.PsiN != nil {
		moves = append(moves, valueRow("ψ·n", v.PsiN, false), valueRow("deficit", v.Deficit, false))
	}
	p.line("Mean moves over all inputs of n = %d", v.N)
	p.columns(left, moves)
	p.line("\nMean comparisons")
	p.columns(left, append(comparisons, valueRow("total", v.Total.Comparisons, v.full)))
}

// csv has a row for each pass, and repeats the totals in each.
func (v *Mean) csv() [][]string {
	rows := [][]string{append([]string{"gap", "exact", "lower", "upper", "decimal"}, valueColumns("comparisons", "total_moves", "total_comparisons")...)}
	for _, pass := range v.Passes {
		rows = append(rows, append([]string{fmt.Sprint(pass.Gap)}, valueCells(pass.value, pass.Comparisons, v.Total.Moves, v.Total.Comparisons)...))
	}
	return rows
}
