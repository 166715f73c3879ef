//go:build unix

package main

import (
	"fmt"
	"log"
	"math"
	"math/big"
	"os"
	"strings"
	"sync"
)

type passes[T any] struct{ Passes []T }

type sample struct{ Mean, SD float64 }

// mostMegabytes limits the memory of every row that has a floor or a goal.
const mostMegabytes = 1024

// A race is the same work done by a baseline and by threepass.
type race struct {
	work, baseline string
	theirs         float64 // seconds
	ours           measured
}

// ratio is the row of a race, with the least and the hoped-for ratio of the times.
func ratio(name string, floor, goal float64, run func() race) row {
	return row{name: name, run: func() bool {
		r := run()
		ratio := r.theirs / r.ours.seconds
		fmt.Printf("| %s | %s | %s | %.3g s | %.3g s | %.0f MB | **%.3g×** | %g× | %g× |\n",
			name, r.work, r.baseline, r.theirs, r.ours.seconds, r.ours.megabytes, ratio, floor, goal)
		return ratio >= floor && r.ours.megabytes < mostMegabytes
	}}
}

// ratios is the main table: one core against one core.
func ratios() table {
	const head = "| Row | Work | Baseline | Its time | Our time | Our memory | Ratio | Floor | Goal |\n" +
		"|---|---|---|--:|--:|--:|--:|--:|--:|"
	return table{head, []row{
		ratio("psi", 20, 100, psi),
		ratio("mean-exact", 5, 30, exactMean),
		ratio("mean-1e12", 2, 10, enclosedMean),
		ratio("simulate-128", 4, 10, simulation(128, "85,24,9,4,1", 1_000_000)),
		ratio("simulate-1000", 4, 10, simulation(1000, "ciura", 100_000)),
		ratio("simulate-1e6", 1.5, 5, simulation(1_000_000, "ciura", 64)),
		ratio("simulate-870000", 25, 100, simulation(870_000, "901,30,1", 50)),
		ratio("table", 1, 10, sectionTen),
		ratio("distribution", 2, 20, distribution),
		ratio("enumerate", 0.7, 2, enumeration),
		ratio("walk-3-20", 3, 20, walk(3, 20)),
		ratio("walk-13-14", 3, 20, walk(13, 14)),
		ratio("walk-37-3", 3, 20, walk(37, 3)),
		ratio("walk-8-21", 3, 20, walk(8, 21)),
	}}
}

func psi() race {
	theirs, ours := gp("psiformula(10001,100)"), threepass(1, "psi 10001 100")
	agree("ψ", strings.TrimSpace(theirs.output) == decode[struct{ Exact string }](ours).Exact)
	return race{"ψ(10001, 100), exact", "exact.gp", theirs.seconds, ours}
}

func exactMean() race {
	theirs, ours := gp("thirdpass(26,5,1000)"), threepass(1, "mean -n 1000 --gaps 26,5,1 --exact")
	exact := decode[passes[struct{ Exact string }]](ours).Passes[2].Exact
	agree("the exact mean", strings.TrimSpace(theirs.output) == exact)
	return race{"Exact mean, (26, 5, 1), n = 1000", "exact.gp", theirs.seconds, ours}
}

func enclosedMean() race {
	const line = "mean -n 1e12 --gaps 1025,32,1"
	type result struct {
		Deficit struct{ Lower, Upper *big.Rat }
	}
	theirs, ours := released(line), threepass(1, line)
	a, b := decode[result](theirs).Deficit, decode[result](ours).Deficit
	agree("the deficit", a.Lower.Cmp(b.Upper) <= 0 && b.Lower.Cmp(a.Upper) <= 0)
	return race{"`" + line + "`", firstRelease, theirs.seconds, ours}
}

func simulation(n int, gaps string, trials int) func() race {
	return func() race {
		ours := threepass(1, fmt.Sprintf("simulate -n %d --gaps %s --trials %d", n, gaps, trials))
		our := decode[struct {
			Passes []struct{ Gap int }
			Total  struct{ Moves, Comparisons sample }
		}](ours)
		line := fmt.Sprint(n, trials)
		for _, pass := range our.Passes {
			line += fmt.Sprint(" ", pass.Gap)
		}
		theirs := median(func() measured { return baseline("totals", line) })
		var moves, comparisons float64
		must(fmt.Sscanf(theirs.output, "moves %f comparisons %f", &moves, &comparisons))
		near := func(s sample, mean float64) bool { return math.Abs(s.Mean-mean) < 6*s.SD*math.Sqrt(2/float64(trials)) }
		agree("the samples", near(our.Total.Moves, moves) && near(our.Total.Comparisons, comparisons))
		return race{fmt.Sprintf("`simulate`, %s, n = %d, %d trials", gaps, n, trials), "totals.c", theirs.seconds, ours}
	}
}

func sectionTen() race {
	ours, name := threepass(1, "table"), "trials.c, the paper's trials"
	if *share != 1 {
		name += fmt.Sprintf(", estimated from 1/%d of them", *share)
	}
	return race{"`table`, 32 certified rows", name, repeatExperiment(ours), ours}
}

var enumerationInC = sync.OnceValue(func() measured {
	return median(func() measured { return baseline("enumerate", "11 5 3 1") })
})

func distribution() race {
	theirs, ours := enumerationInC(), threepass(1, "distribution -n 40 --gaps 5,3,1")
	small := decode[passes[law]](threepass(1, "distribution -n 11 --gaps 5,3,1"))
	agree("the laws", theirs.output == totals(small.Passes))
	mean := decode[passes[law]](ours).Passes[2].Mean.RatString()
	agree("the mean at n = 40", strings.TrimSpace(gp("thirdpass(5,3,40)").output) == mean)
	return race{"`distribution`, (5, 3, 1), n = 40", "enumerate.c, n = 11", theirs.seconds, ours}
}

func enumeration() race {
	theirs, ours := enumerationInC(), median(func() measured { return run(1, "", must(os.Executable()), "-enumerate") })
	agree("the enumerations", theirs.output == ours.output)
	return race{"Sorting all 11! permutations, (5, 3, 1)", "enumerate.c", theirs.seconds, ours}
}

func walk(h, g int) func() race {
	return func() race {
		line := fmt.Sprintf("sweep --h %d --g %d --n 1..", h, g)
		theirs, ours := released(line), threepass(1, line)
		agree("the verdict", held(theirs) && held(ours))
		return race{"`" + line + "`", firstRelease, theirs.seconds, ours}
	}
}

func held(m measured) bool { return decode[struct{ Verdict string }](m).Verdict == "held" }

func agree(what string, agreed bool) {
	if !agreed {
		log.Fatalf("threepass and the baseline differ on %s", what)
	}
}
