package render

import (
	"cmp"
	"fmt"
	"slices"

	"example.com/threepass/formula"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/text"
	"example.com/threepass/internal/verdict"
	"example.com/threepass/means"
)

// Best is the view of a search for the best gaps.
type Best struct {
	N          int             `json:"n"`
	MostPasses int             `json:"most_passes"`
	Cost       formula.Cost    `json:"cost"`
	Verdict    verdict.Verdict `json:"verdict"`
	Gaps       []int           `json:"gaps"`
	Total      *value          `json:"total"`
	Ties       [][]int         `json:"ties"`
	RunnersUp  []ranked        `json:"runners_up"`
	Paper      []paperChoice   `json:"paper"`
	Enclosed   int             `json:"enclosed"`

	ranks []ranked
}

type ranked struct {
	Rank      int    `json:"rank"`
	Certified bool   `json:"certified"` // the rank is
	Gaps      []int  `json:"gaps"`
	Total     *value `json:"total"`
}

type paperChoice struct {
	Section int    `json:"section"`
	Gaps    []int  `json:"gaps"`
	Total   *value `json:"total,omitempty"`
}

// NewBest makes the view, of at least one choice.
func NewBest(b *means.Best, rationals Rationals) *Best {
	v := &Best{
		N: b.N, MostPasses: b.Passes, Cost: b.Cost, Verdict: b.Verdict(),
		Ties: [][]int{}, Paper: []paperChoice{}, Enclosed: b.Enclosed,
	}
	for i, choice := range b.Choices {
		total := rationals.value(&means.Value{Exact: choice.Exact, Enclosure: choice.Total})
		v.ranks = append(v.ranks, ranked{choice.Rank, i < b.Certified, choice.Gaps, total})
		if i != 0 && choice.Rank == 1 {
			v.Ties = append(v.Ties, choice.Gaps)
		}
	}
	v.Gaps, v.Total, v.RunnersUp = v.ranks[0].Gaps, v.ranks[0].Total, v.ranks[1:]
	for _, choice := range b.Paper {
		v.Paper = append(v.Paper, paperChoice{choice.Section, choice.Gaps, rationals.value(choice.Total)})
	}
	return v
}

// above is how far a total lies above the best, as a percentage.
func (v *Best) above(total *value) string {
	if total == nil || total == v.Total {
		return ""
	}
	if total.rational != nil && v.Total.rational != nil && total.rational.Cmp(v.Total.rational) == 0 {
		return ""
	}
	return certain(total.of.Sub(v.Total.of).Div(v.Total.of).Mul(interval.Int(100)), 3) + "%"
}

// rankLines has the cells rank, gaps, total and excess. A rank that is not proved is marked.
func (v *Best) rankLines() (lines [][]string) {
	for _, choice := range v.ranks {
		rank := fmt.Sprint(choice.Rank)
		if !choice.Certified {
			rank += "?"
		}
		lines = append(lines, []string{rank, integers(choice.Gaps), choice.Total.digits(12), v.above(choice.Total)})
	}
	return lines
}

// table has a header, the ranks, and the paper's choices.
func (v *Best) table() [][]string {
	rows := append([][]string{{"rank", "gaps", "mean total", "above the best"}}, v.rankLines()...)
	for _, choice := range v.Paper {
		section := fmt.Sprint("section ", choice.Section)
		rows = append(rows, []string{section, integers(choice.Gaps), choice.Total.digits(12), v.above(choice.Total)})
	}
	return rows
}

func (v *Best) title() string {
	return fmt.Sprintf("The best of at most %d gaps for n = %d, by mean %s", v.MostPasses, v.N, v.Cost)
}

func (v *Best) latex(p *page) { p.tabular(v.title()+": "+v.conclusion(), v.table()) }

func (v *Best) text(p *page) {
	p.line("%s", v.title())
	p.columns(left, v.table())
	p.line("\n%s: %s", p.verdict(v.Verdict, verdict.Held), v.conclusion())
	if v.Verdict == verdict.Undecided {
		return
	}
	ranks := "The ranks are proved, and the numbers correctly rounded."
	if slices.ContainsFunc(v.ranks, func(choice ranked) bool { return !choice.Certified }) {
		ranks = "Ranks without a question mark are proved, and the numbers correctly rounded."
	}
	took := text.Counted(v.Enclosed, "enclosed total")
	p.paragraph("", fmt.Sprintf("It took %s; lower bounds excluded the rest. %s", took, ranks))
}

func (v *Best) conclusion() string {
	switch {
	case v.Verdict == verdict.Undecided:
		return "these are the best found, but others are not excluded."
	case len(v.Ties) != 0:
		return fmt.Sprintf("%d choices tie exactly, and every other costs more.", len(v.Ties)+1)
	}
	return "every other choice costs more."
}

func (v *Best) csv() [][]string {
	rows := [][]string{
		slices.Concat([]string{"rank", "certified", "section", "gaps"}, valueColumns("total"), []string{"n"}),
	}
	add := func(total *value, cells ...string) {
		rows = append(rows, slices.Concat(cells, valueCells(total), []string{fmt.Sprint(v.N)}))
	}
	for _, choice := range v.ranks {
		add(choice.Total, fmt.Sprint(choice.Rank), fmt.Sprint(choice.Certified), "", spaced(choice.Gaps))
	}
	for _, choice := range v.Paper {
		add(choice.Total, "", "", fmt.Sprint(choice.Section), spaced(choice.Gaps))
	}
	return rows
}

// NewBests starts the sheet of the best gaps at sizes up to the largest. It has a line for each
// size; or, with ranks, for each choice that was ranked.
func NewBests(o Output, cost formula.Cost, passes, largest int, withRanks bool) *Sheet[*Best] {
	digits := len(fmt.Sprint(largest))
	n, gaps, total := column{"n", digits}, column{"gaps", digits + 6}, column{"mean total", 16}
	s := &Sheet[*Best]{title: fmt.Sprintf("The best of at most %d gaps, by mean %s", passes, cost)}
	if withRanks {
		s.columns = []column{n, {"rank", 4}, gaps, total, {"above the best", 0}}
		s.cells = func(v *Best) (lines [][]string) {
			for _, line := range v.rankLines() {
				lines = append(lines, append([]string{fmt.Sprint(v.N)}, line...))
			}
			return lines
		}
		s.remark = func() string { return "Ranks without a question mark are proved." }
		return s.to(o)
	}
	s.columns = []column{n, gaps, total, {"section 9", 0}, {"section 10", 0}, {"verdict", 9}}
	s.cells = func(v *Best) [][]string { return [][]string{v.summary()} }
	s.remark = func() string {
		return "Held means that every other choice is proved to cost more, exact ties apart. " +
			"The percentages say how far the paper's three gaps, of its sections 9 and 10, are above the best."
	}
	return s.to(o)
}

// summary is one size's line in a sheet.
func (v *Best) summary() []string {
	excess := []string{"unknown", "unknown"}
	for i, choice := range v.Paper {
		switch {
		case slices.Equal(choice.Gaps, v.Gaps):
			excess[i] = "0%"
		case choice.Total != nil:
			excess[i] = cmp.Or(v.above(choice.Total), "0%")
		}
	}
	outcome := string(v.Verdict)
	if v.Verdict == verdict.Held && len(v.Ties) != 0 {
		outcome += ", tie"
	}
	return []string{fmt.Sprint(v.N), integers(v.Gaps), v.Total.digits(12), excess[0], excess[1], outcome}
}
