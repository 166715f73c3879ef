package render

import (
	"fmt"
	"math/big"

	"example.com/threepass/cmd/threepass/internal/sweep"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/text"
	"example.com/threepass/internal/verdict"
	"example.com/threepass/proof"
)

// region is a part of a sweep's box. Its verdict is on all of its coprime pairs.
type region struct {
	H            proof.Range     `json:"h"`
	G            proof.Range     `json:"g"`
	Method       proof.Method    `json:"method"`
	Verdict      verdict.Verdict `json:"verdict"`
	Inequalities int             `json:"inequalities"`
	Walks        int             `json:"walks"`
	Closest      *closest        `json:"closest,omitempty"`
}

// closest is the inequality with the least Gain/Loss, which is rounded down.
type closest struct {
	H     proof.Range `json:"h"`
	G     proof.Range `json:"g"`
	Ratio string      `json:"ratio"`
}

func regions(r *sweep.Report) []region {
	list := []region{}
	for _, part := range r.Regions() {
		v := region{part.H, part.G, part.Method, part.Verdict, part.Inequalities, part.Walks, nil}
		if q := part.Closest; q != nil {
			ratio, _ := interval.Point(q.Gain).Div(interval.Point(q.Loss)).Decimal(5)
			v.Closest = &closest{q.H, q.G, ratio}
		}
		list = append(list, v)
	}
	return list
}

func (v *Sweep) regionTable(p *page) {
	rows := [][]string{{"h", "g", "argument", "verdict", "inequalities", "walks"}}
	for _, r := range v.Regions {
		rows = append(rows, []string{
			r.H.String(), r.G.String(), string(r.Method), string(r.Verdict),
			text.Count(r.Inequalities), text.Count(r.Walks),
		})
	}
	p.columns(left, rows)
	p.line("")
}

// regionRows has the columns of the sweep's CSV.
func (v *Sweep) regionRows() (rows [][]string) {
	for _, r := range v.Regions {
		row := sweepRow{h: r.H.String(), g: r.G.String(), verdict: r.Verdict, remark: "region: " + string(r.Method)}
		if w := v.Witness; w != nil && r.Method == proof.Search {
			row.witness = fmt.Sprint(w.N)
			row.remark += "; it fails for " + w.spot.String()
		}
		rows = append(rows, row.cells())
	}
	return rows
}

// statement is what a sweep asks, and what a ledger states.
func statement(margin *big.Rat, sizes proof.Range, pairs string) string {
	bound, where := "ψ·n", fmt.Sprintf("%d ≤ n ≤ %d", sizes.From, sizes.To)
	if margin.Sign() != 0 {
		bound += " − M, M = " + rational(margin, true) + ","
	}
	if sizes.Open() {
		where = "every " + among("n", sizes)
	}
	return fmt.Sprintf("mean ≤ %s for %s, on %s", bound, where, pairs)
}

func everyPair(h, g proof.Range) string {
	return "all coprime pairs with " + among("h", h) + " and " + among("g", g)
}

func among(letter string, r proof.Range) string {
	switch {
	case r.Open():
		return fmt.Sprintf("%s ≥ %d", letter, r.From)
	case r.From == r.To:
		return fmt.Sprintf("%s = %d", letter, r.From)
	}
	return fmt.Sprintf("%d ≤ %s ≤ %d", r.From, letter, r.To)
}
