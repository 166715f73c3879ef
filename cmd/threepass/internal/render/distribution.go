package render

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"

	"example.com/threepass/exhaustive"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
)

// Distribution is the view of exact means and maxima, and of the laws if they are known.
type Distribution struct {
	Sort
	Passes []passLaw `json:"passes"`
	Total  struct {
		Moves       wholeSort `json:"moves"`
		Comparisons wholeSort `json:"comparisons"`
	} `json:"total"`
}

// An exactNumber is a string in JSON: a fraction, or a decimal if rationals are omitted.
type exactNumber struct {
	of        *big.Rat
	rationals Rationals
}

func (r Rationals) number(x *big.Rat) *exactNumber {
	if x == nil {
		return nil
	}
	return &exactNumber{x, r}
}

func (x *exactNumber) MarshalText() ([]byte, error) {
	if x.rationals == Omitted {
		return []byte(x.decimal()), nil
	}
	return []byte(x.of.RatString()), nil
}

func (x *exactNumber) String() string { return x.rationals.text(x.of) }

// decimal is the nearest float, or empty for a number that is not known.
func (x *exactNumber) decimal() string {
	if x == nil {
		return ""
	}
	return decimal(float(x.of))
}

// UnknownMax stands for a maximum that is out of reach.
const UnknownMax = -1

// A maximum that is unknown is absent from JSON, and empty in CSV.
type maximum int

func (m maximum) IsZero() bool { return m == UnknownMax }

func (m maximum) String() string { return m.or("") }

func (m maximum) or(unknown string) string {
	if m == UnknownMax {
		return unknown
	}
	return fmt.Sprint(int(m))
}

type wholeSort struct {
	Mean     *exactNumber `json:"mean"`
	Max      maximum      `json:"max,omitzero"`
	Worst    []int        `json:"worst,omitzero"`
	Variance *exactNumber `json:"variance,omitempty"`
}

type passLaw struct {
	Gap         int          `json:"gap"`
	Counts      counts       `json:"counts,omitempty"`
	Mean        *exactNumber `json:"mean"`
	Variance    *exactNumber `json:"variance,omitempty"`
	Max         maximum      `json:"max,omitzero"`
	Comparisons *exactNumber `json:"comparisons"`
}

// counts is an object from moves to permutations, in numerical order and without zeros.
type counts []*big.Int

func (c counts) MarshalJSON() ([]byte, error) {
	text := []byte("{")
	for moves, n := range c {
		if n.Sign() != 0 {
			text = fmt.Appendf(text, `"%d":"%v",`, moves, n)
		}
	}
	return append(text[:len(text)-1], '}'), nil
}

// NewDistribution makes the view. The laws may stop short or be nil, and the variances zero.
func NewDistribution(
	sort Sort, laws []exhaustive.Law, totals *exhaustive.Totals, variances exhaustive.Variances, r Rationals,
) *Distribution {
	v := &Distribution{Sort: sort}
	for p, t := range totals.Passes {
		pass := passLaw{
			Gap: t.Gap, Mean: r.number(t.Moves), Max: maximum(t.MaxMoves), Comparisons: r.number(t.Comparisons),
		}
		if p < len(laws) {
			pass.Counts, pass.Variance = laws[p].Counts, r.number(laws[p].Variance())
		}
		v.Passes = append(v.Passes, pass)
	}
	whole := func(t exhaustive.Total, variance *big.Rat) wholeSort {
		return wholeSort{r.number(t.Mean), maximum(t.Max), t.Worst, r.number(variance)}
	}
	v.Total.Moves = whole(totals.Moves, variances.Moves)
	v.Total.Comparisons = whole(totals.Comparisons, variances.Comparisons)
	return v
}

func (v *Distribution) hasLaws() bool { return v.Passes[len(v.Passes)-1].Counts != nil }

// Chances returns, by moves, the chances of pass p, counted from 0.
func (v *Distribution) Chances(p int) []float64 {
	total := new(big.Float).SetPrec(64).SetInt(integer.Factorial(v.N))
	chances := make([]float64, len(v.Passes[p].Counts))
	for moves, n := range v.Passes[p].Counts {
		chance := new(big.Float).SetPrec(64).SetInt(n)
		chances[moves], _ = chance.Quo(chance, total).Float64()
	}
	return chances
}

func (v *Distribution) text(p *page) {
	if v.hasLaws() {
		p.line("Exact laws over all %d! inputs; --format csv gives every count", v.N)
	} else {
		p.line("Exact means and maxima over all %d! inputs", v.N)
	}
	for i, law := range v.Passes {
		p.line("\nPass %d, gap %d", i+1, law.Gap)
		rows := [][]string{
			{"", "mean moves", law.Mean.String()},
			{"", "most moves", law.Max.or("out of reach")},
			{"", "mean comparisons", law.Comparisons.String()},
		}
		if law.Counts == nil {
			p.columns(left, rows)
			continue
		}
		p.columns(left, slices.Insert(rows, 1, []string{"", "variance", law.Variance.String()}))
		histogram(p, v.Chances(i))
	}
	p.line("\nThe whole sort")
	p.columns(left, append(v.Total.Moves.rows("moves"), v.Total.Comparisons.rows("comparisons")...))
}

func (w wholeSort) rows(cost string) [][]string {
	worst := strings.Trim(fmt.Sprint(w.Worst), "[]")
	if len(w.Worst) > 200 {
		worst = "an input that --format json gives"
	}
	rows := [][]string{{"", "mean " + cost, w.Mean.String()}}
	if w.Variance != nil {
		rows = append(rows, []string{"", "variance", w.Variance.String()})
	}
	rows = append(rows, []string{"", "most " + cost, w.Max.or("out of reach")})
	if w.Max == UnknownMax {
		return rows
	}
	return append(rows, []string{"", "reached by", worst})
}

// histogram draws the moves that are not rare, in at most 16 rows.
func histogram(p *page, chances []float64) {
	rare := slices.Max(chances) / 500
	first := slices.IndexFunc(chances, func(c float64) bool { return c >= rare })
	end := len(chances)
	for chances[end-1] < rare {
		end--
	}
	width := (end - first + 15) / 16
	var labels []string
	var sums []float64
	for from := first; from < end; from += width {
		to, sum := min(from+width, len(chances)), 0.0
		for _, c := range chances[from:to] {
			sum += c
		}
		label := fmt.Sprint(from)
		if to-from > 1 {
			label = fmt.Sprintf("%d..%d", from, to-1)
		}
		labels, sums = append(labels, label), append(sums, sum)
	}
	for i, sum := range sums {
		bar := strings.Repeat("█", int(math.Round(40*sum/slices.Max(sums))))
		p.line("%s", strings.TrimRight(fmt.Sprintf("  %16s %6.2f%% %s", labels[i], 100*sum, bar), " "))
	}
}

// totalsCSV has a row for each pass, and repeats the totals in all of them.
func (v *Distribution) totalsCSV() [][]string {
	rows := [][]string{{
		"pass", "gap", "mean", "max", "comparisons",
		"total_moves_mean", "total_moves_max", "total_comparisons_mean", "total_comparisons_max",
	}}
	moves, comparisons := v.Total.Moves, v.Total.Comparisons
	for i, law := range v.Passes {
		rows = append(rows, []string{
			fmt.Sprint(i + 1), fmt.Sprint(law.Gap), law.Mean.decimal(), fmt.Sprint(law.Max), law.Comparisons.decimal(),
			moves.Mean.decimal(), fmt.Sprint(moves.Max), comparisons.Mean.decimal(), fmt.Sprint(comparisons.Max),
		})
	}
	return rows
}

// lawsCSV has a row for each number of moves of each pass.
func (v *Distribution) lawsCSV() [][]string {
	rows := [][]string{{"pass", "gap", "moves", "permutations", "probability"}}
	for i, law := range v.Passes {
		for moves, chance := range v.Chances(i) {
			if n := law.Counts[moves]; n.Sign() != 0 {
				pass, gap := fmt.Sprint(i+1), fmt.Sprint(law.Gap)
				rows = append(rows, []string{pass, gap, fmt.Sprint(moves), n.String(), fmt.Sprint(chance)})
			}
		}
	}
	return rows
}

func (v *Distribution) csv() [][]string {
	if v.hasLaws() {
		return v.labelled(v.lawsCSV())
	}
	return v.labelled(v.totalsCSV())
}

// NewDistributions starts a sheet of the whole sort, with a line for each size and list of gaps.
func NewDistributions(o Output, grid Grid) *Sheet[*Distribution] {
	l := grid.legend(o.Format)
	most := column{"most", len(fmt.Sprint(grid.Largest * grid.Largest / 2))}
	s := &Sheet[*Distribution]{
		title: "The whole sort over all inputs" + l.subject + ": each cost's mean, variance and worst case",
		key:   l.key,
		columns: slices.Concat(l.columns,
			[]column{{"moves", 11}, {"variance", 11}, most, {"comparisons", 11}, {"variance", 11}, most}),
	}
	s.cells = func(v *Distribution) [][]string {
		return [][]string{l.cells(v.Sort, slices.Concat(v.Total.Moves.cells(), v.Total.Comparisons.cells())...)}
	}
	return s.to(o)
}

func (w wholeSort) cells() []string {
	variance := "–"
	if w.Variance != nil {
		variance = certain(interval.Rat(w.Variance.of), 9)
	}
	return []string{certain(interval.Rat(w.Mean.of), 9), variance, w.Max.or("–")}
}
