package render

import (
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
func NewBest(b *means.Best) *Best {
	v := &Best{N: b.N, MostPasses: b.Passes, Cost: b.Cost, Verdict: b.Verdict(), Ties: [][]int{}, Paper: []paperChoice{}, Enclosed: b.Enclosed}
	for i, choice := range b.Choices {
		v.ranks = append(v.ranks, ranked{choice.Rank, i < b.Certified, choice.Gaps, newValue(&means.Value{Exact: choice.Exact, Enclosure: choice.Total})})
		if i != 0 && choice.Rank == 1 {
			v.Ties = append(v.Ties, choice.Gaps)
		}
	}
	v.Gaps, v.Total, v.RunnersUp = v.ranks[0].Gaps, v.ranks[0].Total, v.ranks[1:]
	for _, choice := range b.Paper {
		v.Paper = append(v.Paper, paperChoice{choice.Section, choice.Gaps, newValue(choice.Total)})
	}
	return v
}

// above is how far a total lies above the best, as a percentage.
func (v *Best) above(total *value) string {
	if total == nil || total == v.Total || total.Exact != "" && total.Exact == v.Total.Exact {
		return ""
	}
	return certain(total.of.Sub(v.Total.of).Div(v.Total.of).Mul(interval.Int(100)), 3) + "%"
}

func (v *Best) text(p *page) {
	p.line("The best of at most %d gaps for n = %d, by mean %s", v.MostPasses, v.N, v.Cost)
	rows := [][]string{{"rank", "gaps", "mean total", "above the best"}}
	for _, choice := range v.ranks {
		rank := fmt.Sprint(choice.Rank)
		if !choice.Certified {
			rank += "?"
		}
		rows = append(rows, []string{rank, integers(choice.Gaps), choice.Total.digits(12), v.above(choice.Total)})
	}
	for _, choice := range v.Paper {
		rows = append(rows, []string{fmt.Sprint("section ", choice.Section), integers(choice.Gaps), choice.Total.digits(12), v.above(choice.Total)})
	}
	p.columns(left, rows)
	p.line("\n%s: %s", p.verdict(v.Verdict, verdict.Held), v.conclusion())
	if v.Verdict == verdict.Undecided {
		return
	}
	ranks := "The ranks are proved, and the numbers correctly rounded."
	if slices.ContainsFunc(v.ranks, func(choice ranked) bool { return !choice.Certified }) {
		ranks = "Ranks without a question mark are proved, and the numbers correctly rounded."
	}
	p.paragraph("", fmt.Sprintf("It took %s; lower bounds excluded the rest. %s", text.Counted(v.Enclosed, "enclosed total"), ranks))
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
	rows := [][]string{append([]string{"rank", "certified", "section", "gaps"}, valueColumns("total")...)}
	for _, choice := range v.ranks {
		rows = append(rows, append([]string{fmt.Sprint(choice.Rank), fmt.Sprint(choice.Certified), "", spaced(choice.Gaps)}, valueCells(choice.Total)...))
	}
	for _, choice := range v.Paper {
		rows = append(rows, append([]string{"", "", fmt.Sprint(choice.Section), spaced(choice.Gaps)}, valueCells(choice.Total)...))
	}
	return rows
}
