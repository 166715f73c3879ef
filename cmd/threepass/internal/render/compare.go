package render

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"example.com/threepass/internal/text"
	"example.com/threepass/property"
)

// tellLevel is the level of the test that tells two sequences apart.
const tellLevel = 0.01

// Comparison is the view of gap sequences on the same inputs. It holds the rows of one size;
// those of several go to its Sheet.
type Comparison struct {
	N    *int   `json:"n,omitempty"`
	Cost string `json:"cost"`
	sampling
	Level float64      `json:"level"`
	Rows  []*Contender `json:"rows,omitempty"` // in the order given
}

// A Contender is one sequence at one size.
type Contender struct {
	Sort
	Trials int `json:"trials"`
	sample
	Difference      float64  `json:"difference"`
	DifferenceError *float64 `json:"difference_error"`
	Ratio           *float64 `json:"ratio"`         // mean / log₂ n!, null where that is 0
	NotToldFrom     []int    `json:"not_told_from"` // earlier sequences, counted from 1
	SameAs          []int    `json:"same_as"`       // those of them that cost the same on every input

	number   int   // from 1
	evenWith []int // those of NotToldFrom that cost the same in every trial
}

// NewComparison starts the view. The cost is moves or comparisons.
func NewComparison(cost string, trials int, seed uint64) *Comparison {
	return &Comparison{Cost: cost, sampling: newSampling(trials, seed), Level: tellLevel}
}

// Contenders makes the rows of one size. same reports whether two sorts cost the same on every input.
func (v *Comparison) Contenders(sorts []Sort, results []property.Contender, same func(a, b Sort) bool) []*Contender {
	cost := func(c property.Costs) property.Summary {
		if v.Cost == "moves" {
			return c.Moves
		}
		return c.Comparisons
	}
	var rows []*Contender
	for i, result := range results {
		total, difference := cost(result.Total), newSample(cost(result.Excess[0]))
		v.Trials = min(v.Trials, total.Trials)
		row := &Contender{
			Sort: sorts[i], Trials: total.Trials, sample: newSample(total),
			Difference: difference.Mean, DifferenceError: difference.StandardError,
			NotToldFrom: []int{}, SameAs: []int{}, number: i + 1,
		}
		if row.N > 1 {
			row.Ratio = new(row.Mean / Log2Factorial(row.N))
		}
		for j, excess := range result.Excess[:i] {
			if cost(excess).DiffersFromZero(tellLevel) {
				continue
			}
			row.NotToldFrom = append(row.NotToldFrom, j+1)
			if cost(excess).Mean() == 0 && cost(excess).SD() == 0 {
				row.evenWith = append(row.evenWith, j+1)
			}
			if same(sorts[j], sorts[i]) {
				row.SameAs = append(row.SameAs, j+1)
			}
		}
		rows = append(rows, row)
	}
	return rows
}

// Log2Factorial is log₂ n!, the fewest comparisons that any sort can make on average.
func Log2Factorial(n int) float64 {
	log, _ := math.Lgamma(float64(n + 1))
	return log / math.Ln2
}

func (v *Comparison) title() string {
	return fmt.Sprintf("Total %s on the same random inputs, seed %d", v.Cost, v.Seed)
}

func (v *Comparison) text(p *page) {
	p.line("%s", v.title())
	var key [][]string
	table := [][]string{{"", "mean", "standard error", "÷ log₂ n!", "less #1", "paired error"}}
	for _, row := range v.Rows {
		name, gaps := row.Name, strings.ReplaceAll(spaced(row.Gaps), " ", ",")
		if gaps != name {
			name += ": " + gaps
		}
		key = append(key, []string{"", row.label(), name})
		table = append(table, append([]string{row.label()}, row.numbers()...))
	}
	p.columns(left, key)
	p.line("\nn = %d, %s", *v.N, text.Counted(v.Trials, "trial"))
	p.columns(right, table)
	if len(v.Rows) > 1 {
		p.paragraph("", ties(v.Rows))
	}
}

func (c *Contender) label() string { return fmt.Sprint("#", c.number) }

// numbers are the mean, its error, its ratio to log₂ n!, its difference from the first, and that one's error.
func (c *Contender) numbers() []string {
	cells := []string{forText(&c.Mean), forText(c.StandardError), "–", "", ""}
	if c.Ratio != nil {
		cells[2] = fmt.Sprintf("%.4f", *c.Ratio)
	}
	if c.number != 1 {
		cells[3], cells[4] = fmt.Sprintf("%+.3f", c.Difference), forText(c.DifferenceError)
	}
	return cells
}

// ties says which sequences the trials cannot tell apart.
func ties(rows []*Contender) string {
	var same, near []string
	for _, row := range rows {
		for _, j := range row.NotToldFrom {
			switch {
			case slices.Equal(row.Gaps, rows[j-1].Gaps):
				same = append(same, fmt.Sprintf("%s has the gaps of #%d. ", row.label(), j))
			case slices.Contains(row.SameAs, j):
				same = append(same, fmt.Sprintf(
					"%s is the same sort as #%d: they differ only in passes that move nothing. ", row.label(), j))
			case slices.Contains(row.evenWith, j): // as (2, 5, 3, 1) and (2, 1) always do in moves, at n = 7
				same = append(same, fmt.Sprintf("%s cost the same as #%d in every trial. ", row.label(), j))
			default:
				near = append(near, fmt.Sprintf("%s from #%d", row.label(), j))
			}
		}
	}
	text, level := strings.Join(same, ""), fmt.Sprintf("At the %g%% level, the trials", 100*tellLevel)
	switch {
	case near != nil:
		return fmt.Sprintf("%s%s cannot tell %s. More --trials may.", text, level, strings.Join(near, ", or "))
	case same == nil:
		return level + " tell every pair apart."
	}
	return text
}

func (v *Comparison) csv() [][]string {
	rows := v.Rows[0].csv()
	for _, row := range v.Rows[1:] {
		rows = append(rows, row.csv()[1])
	}
	return rows
}

func (c *Contender) csv() [][]string {
	header := []string{
		"n", "name", "gaps", "trials", "mean", "sd", "standard_error",
		"difference", "difference_error", "ratio", "not_told_from", "same_as",
	}
	return [][]string{header, slices.Concat(
		[]string{fmt.Sprint(c.N), c.Name, spaced(c.Gaps), fmt.Sprint(c.Trials)},
		c.cells(forCSV),
		[]string{decimal(c.Difference), forCSV(c.DifferenceError), forCSV(c.Ratio)},
		[]string{spaced(c.NotToldFrom), spaced(c.SameAs)},
	)}
}

// Sheet starts a sheet with a line for each size and sequence.
func (v *Comparison) Sheet(o Output, grid Grid) *Sheet[*Contender] {
	trials, digits := v.Trials, len(fmt.Sprint(grid.Largest))
	s := &Sheet[*Contender]{
		title:  fmt.Sprintf("%s, in %s at each size", v.title(), text.Counted(trials, "trial")),
		fields: v,
		columns: []column{
			{"n", digits}, {"", 3}, {"mean", digits + 7}, {"±", digits + 3}, {"÷ log₂ n!", 0},
			{"less #1", digits + 7}, {"±", digits + 3}, {"like", 4},
		},
	}
	shortfall := func() string {
		if v.Trials == trials {
			return ""
		}
		return "The last size had only " + text.Counted(v.Trials, "trial") + "."
	}
	if o.Format == LaTeX {
		s.remark = shortfall
		s.columns[1].title, s.columns[5].title, s.columns = "gaps", "less the first", s.columns[:7]
		s.cells = func(c *Contender) [][]string {
			return [][]string{append([]string{fmt.Sprint(c.N), c.Name}, c.numbers()...)}
		}
		return s.to(o)
	}
	for i, name := range grid.Names {
		s.key = append(s.key, []string{"", fmt.Sprint("#", i+1), name})
	}
	s.cells = func(c *Contender) [][]string {
		return [][]string{slices.Concat([]string{fmt.Sprint(c.N), c.label()}, c.numbers(), []string{c.likes()})}
	}
	s.remark = func() string {
		return fmt.Sprintf("± is one standard error, paired for a difference. Under \"like\", =1 marks the same "+
			"sort as #1, and ~1 one that the trials cannot tell from it at the %g%% level. %s",
			100*tellLevel, shortfall())
	}
	return s.to(o)
}

// likes lists the earlier sequences that this one was not told from.
func (c *Contender) likes() string {
	var marks []string
	for _, j := range c.NotToldFrom {
		mark := "~"
		if slices.Contains(c.SameAs, j) {
			mark = "="
		}
		marks = append(marks, fmt.Sprint(mark, j))
	}
	return strings.Join(marks, " ")
}
