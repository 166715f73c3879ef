package render

import (
	"fmt"
	"slices"

	"example.com/threepass/internal/text"
	"example.com/threepass/property"
)

// sampling says which random inputs a view is of.
type sampling struct {
	Trials     int    `json:"trials"`
	Seed       uint64 `json:"seed"`
	SeedString string `json:"seed_string"` // for readers that round numbers past 2^53
}

func newSampling(trials int, seed uint64) sampling { return sampling{trials, seed, fmt.Sprint(seed)} }

type sample struct {
	Mean          float64  `json:"mean"`
	SD            *float64 `json:"sd"` // null after a single trial
	StandardError *float64 `json:"standard_error"`
}

func newSample(s property.Summary) sample {
	if s.Trials < 2 {
		return sample{Mean: s.Mean()}
	}
	return sample{s.Mean(), new(s.SD()), new(s.StandardError())}
}

// A style writes a number that may be missing.
type style func(*float64) string

func forText(x *float64) string {
	if x == nil {
		return "–"
	}
	return fmt.Sprintf("%.3f", *x)
}

func forCSV(x *float64) string {
	if x == nil {
		return ""
	}
	return decimal(*x)
}

func (s sample) cells(write style) []string {
	return []string{write(&s.Mean), write(s.SD), write(s.StandardError)}
}

// Simulation is the view of samples.
type Simulation struct {
	Sort
	sampling
	Passes []passSample `json:"passes"`
	Total  struct {
		Moves       sample `json:"moves"`
		Comparisons sample `json:"comparisons"`
	} `json:"total"`
}

type passSample struct {
	Gap         int    `json:"gap"`
	sample             // of the moves
	Comparisons sample `json:"comparisons"`
}

// NewSimulation makes the view.
func NewSimulation(sort Sort, seed uint64, s *property.Simulation) *Simulation {
	v := &Simulation{Sort: sort, sampling: newSampling(s.Total.Moves.Trials, seed)}
	for _, pass := range s.Passes {
		v.Passes = append(v.Passes, passSample{pass.Gap, newSample(pass.Cost.Moves), newSample(pass.Cost.Comparisons)})
	}
	v.Total.Moves, v.Total.Comparisons = newSample(s.Total.Moves), newSample(s.Total.Comparisons)
	return v
}

func (v *Simulation) text(p *page) {
	table := func(of func(passSample) sample, total sample) {
		rows := [][]string{{"gap", "mean", "sd", "standard error"}}
		for _, pass := range v.Passes {
			rows = append(rows, append([]string{fmt.Sprint(pass.Gap)}, of(pass).cells(forText)...))
		}
		p.columns(right, append(rows, append([]string{"total"}, total.cells(forText)...)))
	}
	p.paragraph("", fmt.Sprintf("Moves in %s of n = %d, seed %d", text.Counted(v.Trials, "random input"), v.N, v.Seed))
	table(func(pass passSample) sample { return pass.sample }, v.Total.Moves)
	p.line("\nComparisons")
	table(func(pass passSample) sample { return pass.Comparisons }, v.Total.Comparisons)
}

// csv has a row for each pass, and repeats the totals in all of them.
func (v *Simulation) csv() [][]string {
	rows := [][]string{{"gap"}}
	for _, prefix := range []string{"", "comparisons_", "total_moves_", "total_comparisons_"} {
		rows[0] = append(rows[0], prefix+"mean", prefix+"sd", prefix+"standard_error")
	}
	totals := slices.Concat(v.Total.Moves.cells(forCSV), v.Total.Comparisons.cells(forCSV))
	for _, pass := range v.Passes {
		own := slices.Concat(pass.cells(forCSV), pass.Comparisons.cells(forCSV))
		rows = append(rows, slices.Concat([]string{fmt.Sprint(pass.Gap)}, own, totals))
	}
	return v.labelled(rows)
}

// sampleWidth is the room for a sample's mean cost, which is seldom above n²/4.
func sampleWidth(n int) int { return len(fmt.Sprint(n*n/4+9)) + len(".000") }

// NewSimulations starts a sheet with a line for each size and list of gaps.
func NewSimulations(o Output, grid Grid, trials int, seed uint64) *Sheet[*Simulation] {
	l, width := grid.legend(o.Format), sampleWidth(grid.Largest)
	errorWidth := width - len(fmt.Sprint(grid.Largest))/2
	s := &Sheet[*Simulation]{
		title: fmt.Sprintf("Mean totals ± one standard error, in %s, seed %d%s",
			text.Counted(trials, "random input"), seed, l.subject),
		key: l.key,
		columns: slices.Concat(l.columns,
			[]column{{"moves", width}, {"±", errorWidth}, {"comparisons", width}, {"±", errorWidth}}),
	}
	s.cells = func(v *Simulation) [][]string {
		moves, comparisons := v.Total.Moves, v.Total.Comparisons
		if v.Trials < trials {
			s.remark = func() string { return "The last line is of only " + text.Counted(v.Trials, "trial") + "." }
		}
		return [][]string{l.cells(v.Sort, forText(&moves.Mean), forText(moves.StandardError),
			forText(&comparisons.Mean), forText(comparisons.StandardError))}
	}
	return s.to(o)
}
