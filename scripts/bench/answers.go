//go:build unix

package main

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"strings"

	"example.com/threepass/exhaustive"
	"example.com/threepass/internal/integer"
)

func samples(m measured) (list []sample) {
	for line := range strings.Lines(m.output) {
		var s sample
		must(fmt.Sscanf(line, "gap %d mean %f sd %f", new(int), &s.Mean, &s.SD))
		list = append(list, s)
	}
	return list
}

// repeatExperiment times section 10's trials, and compares their means with the table's.
func repeatExperiment(table measured) (seconds float64) {
	type row struct {
		G, H, N int
		Mean    struct {
			Lower float64 `json:",string"`
		}
	}
	for _, r := range decode[struct{ Rows []row }](table).Rows {
		paper := 100
		if r.G <= 10 {
			paper = 10_000
		} else if r.G < 20 {
			paper = 1000
		}
		trials := max(paper / *share, 2)
		theirs := baseline("trials", fmt.Sprintln(r.N, trials, r.H, r.G, 1))
		seconds += theirs.seconds * float64(paper) / float64(trials)
		// A few trials can understate σ, which is above a twentieth of the mean.
		last := samples(theirs)[2]
		allowed := 6 * max(last.SD, last.Mean/20) / math.Sqrt(float64(trials))
		agree(fmt.Sprint("row ", r.G), math.Abs(last.Mean-r.Mean.Lower) <= allowed)
	}
	return seconds
}

type law struct {
	Gap               int
	Mean, Comparisons *big.Rat
}

// totals writes laws of n = 11 as enumerate.c does.
func totals(laws []law) (text string) {
	total := func(mean *big.Rat) string {
		return new(big.Rat).Mul(mean, new(big.Rat).SetInt(integer.Factorial(11))).RatString()
	}
	for _, l := range laws {
		text += fmt.Sprintf("gap %d moves %s comparisons %s\n", l.Gap, total(l.Mean), total(l.Comparisons))
	}
	return text
}

func enumerateAll() {
	var laws []law
	for _, l := range must(exhaustive.Enumerate(context.Background(), 11, []int{5, 3, 1})) {
		laws = append(laws, law{l.Gap, l.Mean(), l.Comparisons})
	}
	fmt.Print(totals(laws))
}
