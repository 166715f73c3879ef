package render

import (
	"fmt"
	"strings"

	"example.com/threepass/cmd/threepass/internal/sweep"
	"example.com/threepass/internal/text"
	"example.com/threepass/internal/verdict"
	"example.com/threepass/proof"
)

// Sweep is the view of a sweep's report. It is the same however the results were come by.
type Sweep struct {
	Verdict    verdict.Verdict `json:"verdict"`
	Pairs      int             `json:"pairs"` // to be walked
	Sizes      string          `json:"sizes"`
	Margin     string          `json:"margin"`
	Shard      string          `json:"shard,omitempty"` // the verdict is on its pairs alone
	Regions    []region        `json:"regions"`
	Witness    *located        `json:"witness,omitempty"`
	Equalities []spot          `json:"equalities"` // without n: for every n
	Undecided  []spot          `json:"undecided"`
	Missing    []spot          `json:"missing"`
	Limits     []pairLimit     `json:"limits,omitempty"`
	// Among the sizes evaluated:
	Evaluations     int      `json:"evaluations"`
	SmallestDeficit *located `json:"smallest_deficit,omitempty"`
	LargestRatio    *located `json:"largest_ratio,omitempty"`

	report *sweep.Report
}

type spot struct {
	H      int    `json:"h"`
	G      int    `json:"g"`
	N      int    `json:"n,omitempty"`
	Reason string `json:"reason,omitempty"`
}

func (p spot) String() string {
	if p.N == 0 {
		return fmt.Sprintf("(%d, %d)", p.H, p.G)
	}
	return fmt.Sprintf("(%d, %d) at n = %d", p.H, p.G, p.N)
}

type located struct {
	spot
	enclosure
}

type pairLimit struct {
	H int `json:"h"`
	G int `json:"g"`
	enclosure
}

func locate(l *sweep.Located) *located {
	if l == nil {
		return nil
	}
	return &located{spot{H: l.H, G: l.G, N: l.N}, enclose(l.Value)}
}

// NewSweep makes the view. The shard is "I/K", or empty.
func NewSweep(r *sweep.Report, shard string) *Sweep {
	deficit, ratio := r.Extremes()
	v := &Sweep{
		Verdict: r.Verdict(), Pairs: len(r.Pairs), Sizes: r.Sizes(), Margin: r.Margin.RatString(), Shard: shard,
		Witness: locate(r.Witness()), Equalities: []spot{}, Undecided: []spot{}, Missing: []spot{},
		SmallestDeficit: locate(deficit), LargestRatio: locate(ratio), Regions: regions(r), report: r,
	}
	for _, i := range r.Missing() {
		v.Missing = append(v.Missing, spot{H: r.Pairs[i].H, G: r.Pairs[i].G})
	}
	for _, result := range r.Finished() {
		h, g := result.H, result.G
		v.Evaluations += result.Evaluations
		for _, n := range result.Equal {
			v.Equalities = append(v.Equalities, spot{H: h, G: g, N: n})
		}
		if result.AlwaysEqual {
			v.Equalities = append(v.Equalities, spot{H: h, G: g})
		}
		if result.Verdict == verdict.Undecided {
			v.Undecided = append(v.Undecided, spot{H: h, G: g, Reason: result.Reason})
		}
		if result.Limit != nil {
			v.Limits = append(v.Limits, pairLimit{h, g, enclose(result.Limit.Enclosure())})
		}
	}
	return v
}

func places(list []spot) string {
	var names []string
	for _, p := range list[:min(len(list), 12)] {
		names = append(names, p.String())
	}
	if len(list) > len(names) {
		names = append(names, fmt.Sprintf("and %d more (see --format json)", len(list)-len(names)))
	}
	return strings.Join(names, ", ")
}

// remark says what a verdict leaves out.
func remark(r *proof.Result) string {
	switch {
	case r.Witness != nil && r.Skipped:
		return fmt.Sprintf("fails at n = %d, and perhaps before", r.Witness.N)
	case r.Witness != nil:
		return fmt.Sprintf("fails first at n = %d", r.Witness.N)
	case r.AlwaysEqual:
		return "equality for every n"
	}
	return r.Reason
}

// pairTable writes a row for each pair. Remarks that do not fit beside the rows go below them.
func (v *Sweep) pairTable(p *page) {
	r := v.report
	var remarks []string
	rows := [][]string{{"h", "g", "verdict", "evaluated", "D(∞)", ""}}
	if !r.Open() {
		rows[0][4] = ""
	}
	for _, result := range r.Finished() {
		if r.Criterion && result.Verdict == verdict.Held {
			continue // its region speaks for it
		}
		row := []string{
			fmt.Sprint(result.H), fmt.Sprint(result.G), string(result.Verdict), fmt.Sprint(result.Evaluations),
			"", remark(result),
		}
		if result.Limit != nil {
			row[4] = result.Limit.Enclosure().String()
		}
		rows = append(rows, row)
		if row[5] != "" {
			remarks = append(remarks, fmt.Sprintf("%v: %s", spot{H: result.H, G: result.G}, row[5]))
		}
	}
	if len(rows) == 1 {
		return
	}
	if remarks == nil || left.total(widthsOf(rows)) <= text.Width {
		p.columns(left, rows)
	} else {
		for i := range rows {
			rows[i] = rows[i][:5]
		}
		p.columns(left, rows)
		p.line("")
		for _, remark := range remarks {
			p.printf("%s", text.Wrap("", "  ", remark))
		}
	}
	p.line("")
}

func (v *Sweep) text(p *page) {
	r := v.report
	v.pairTable(p)
	pairs := text.Counted(v.Pairs, "coprime pair")
	if v.Shard != "" {
		pairs += " (shard " + v.Shard + " only)"
	}
	if r.Criterion {
		v.regionTable(p)
		pairs = everyPair(r.Begun.H, r.Begun.G)
	}
	asked := statement(r.Margin, proof.Range{From: r.From, To: r.To}, pairs)
	p.paragraph("", p.verdict(v.Verdict, verdict.Held)+": "+asked)
	if r.Criterion && r.Margin.Sign() > 0 && v.Witness == nil {
		p.paragraph("", "The criterion proves no margin above 0, and the smallest pairs gave no witness. "+
			"A closed box is decided pair by pair.")
	}
	if w := v.Witness; w != nil {
		p.paragraph("", fmt.Sprintf("Witness: (h, g) = %v, where the deficit is in %v", w.spot, w.enclosure))
		p.line("Replay: threepass mean -n %d --gaps %d,%d,1", w.N, w.H, w.G)
	}
	for _, list := range []struct {
		name   string
		places []spot
	}{{"Incomplete, with no result for", v.Missing}, {"Undecided:", v.Undecided}, {"Equality:", v.Equalities}} {
		if len(list.places) > 0 {
			p.paragraph("", list.name+" "+places(list.places))
		}
	}
	if r.Criterion && r.Margin.Sign() == 0 && v.Regions[0].Method == proof.GapOfOne {
		p.line("Equality for every n wherever a gap is 1")
	}
	if v.SmallestDeficit != nil {
		p.line("Among the %s evaluated:", text.Counted(v.Evaluations, "size"))
		deficit, ratio := v.SmallestDeficit, v.LargestRatio
		p.paragraph("  ", fmt.Sprintf("smallest deficit D: %s, for %v", certain(deficit.of, 7), deficit.spot))
		p.paragraph("  ", fmt.Sprintf("conjecture 1's largest D/(g³h^(3/2)): %s, for %v",
			certain(ratio.of, 5), ratio.spot))
	}
}

// sweepRow is a pair or a region, in the sweep's CSV.
type sweepRow struct {
	h, g                          string
	verdict                       verdict.Verdict
	evaluations, witness, equalAt string
	limitLower, limitUpper        string
	remark                        string
}

func (r sweepRow) cells() []string {
	return []string{
		r.h, r.g, string(r.verdict), r.evaluations, r.witness, r.equalAt, r.limitLower, r.limitUpper, r.remark,
	}
}

func (v *Sweep) csv() [][]string {
	rows := [][]string{
		{"h", "g", "verdict", "evaluations", "witness_n", "equal_at", "limit_lower", "limit_upper", "remark"},
	}
	for i, r := range v.report.Results {
		row := sweepRow{verdict: verdict.Undecided, evaluations: "0", remark: "no result yet"}
		if r != nil {
			row = resultRow(r)
		}
		row.h, row.g = fmt.Sprint(v.report.Pairs[i].H), fmt.Sprint(v.report.Pairs[i].G)
		rows = append(rows, row.cells())
	}
	if v.report.Criterion { // the rows so far are not the whole box
		rows = append(rows, v.regionRows()...)
	}
	rows[0] = append(rows[0], "n", "gaps")
	for i, row := range rows[1:] {
		rows[i+1] = append(row, v.Sizes, row[0]+" "+row[1]+" 1")
	}
	return rows
}

func resultRow(r *proof.Result) sweepRow {
	row := sweepRow{
		verdict: r.Verdict, evaluations: fmt.Sprint(r.Evaluations), equalAt: integers(r.Equal), remark: remark(r),
	}
	if r.Witness != nil {
		row.witness = fmt.Sprint(r.Witness.N)
	}
	if r.Limit != nil {
		row.limitLower, row.limitUpper = r.Limit.Enclosure().Decimal(17)
	}
	return row
}
