package render

import (
	"fmt"
	"slices"

	"example.com/threepass/shellsort"
)

// Trial is the view of one random input's costs.
type Trial struct {
	Sort
	Trial  int         `json:"trial"` // from 1
	Passes []passTrial `json:"passes"`
	Total  trialCost   `json:"total"`
}

type trialCost struct {
	Moves       int64 `json:"moves"`
	Comparisons int64 `json:"comparisons"`
}

type passTrial struct {
	Gap int `json:"gap"`
	trialCost
}

// NewTrial makes the view of a trial, which is counted from 0, from its passes' costs.
func NewTrial(sort Sort, trial int, costs []shellsort.Cost) *Trial {
	v := &Trial{Sort: sort, Trial: trial + 1}
	for p, cost := range costs {
		v.Passes = append(v.Passes, passTrial{sort.Gaps[p], trialCost{cost.Moves, cost.Comparisons}})
		v.Total.Moves += cost.Moves
		v.Total.Comparisons += cost.Comparisons
	}
	return v
}

func (c trialCost) cells() []string { return []string{fmt.Sprint(c.Moves), fmt.Sprint(c.Comparisons)} }

// csv has a row for each pass, and repeats the totals in all of them.
func (v *Trial) csv() [][]string {
	rows := [][]string{{"trial", "pass", "gap", "moves", "comparisons", "total_moves", "total_comparisons"}}
	for p, pass := range v.Passes {
		place := []string{fmt.Sprint(v.Trial), fmt.Sprint(p + 1), fmt.Sprint(pass.Gap)}
		rows = append(rows, slices.Concat(place, pass.cells(), v.Total.cells()))
	}
	return v.labelled(rows)
}

// NewTrials starts a sheet with a line for each trial.
func NewTrials(o Output, grid Grid, trials int, seed uint64) *Sheet[*Trial] {
	l := grid.legend(o.Format)
	costs := numbers(len(fmt.Sprint(grid.Largest*grid.Largest/2)), "last pass", "all moves", "comparisons")
	s := &Sheet[*Trial]{
		title:   fmt.Sprintf("The cost of each random input, seed %d%s", seed, l.subject),
		key:     l.key,
		columns: slices.Concat(l.columns, []column{{"trial", len(fmt.Sprint(trials))}}, costs),
	}
	s.cells = func(v *Trial) [][]string {
		last := v.Passes[len(v.Passes)-1]
		return [][]string{append(l.cells(v.Sort, fmt.Sprint(v.Trial), fmt.Sprint(last.Moves)), v.Total.cells()...)}
	}
	return s.to(o)
}
