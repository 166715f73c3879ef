//go:build unix

package main

import (
	"fmt"
	"log"
	"math"
)

// times is the table of work that has no baseline.
func times() table {
	largest := timed("best-1e6", "best -n 1e6", 1, math.Inf(1), 600, held)
	largest.onRequest = true
	return table{"| Row | Command | Cores | Time | Memory | Floor | Goal |\n|---|---|--:|--:|--:|--:|--:|", []row{
		timed("mean-1e9", "mean -n 1e9 --gaps 202,20,1", 1, 5, 0.3, enclosed),
		timed("four-gaps-1000", "mean -n 1000 --gaps 23,10,4,1", 1, 1, 0.7, enclosed),
		timed("four-gaps-1e9", "mean -n 1e9 --gaps 23,10,4,1", 1, 1, 0.1, enclosed),
		timed("knuth-1000", "mean -n 1000 --gaps 40,13,4,1", 1, 60, 7, enclosed),
		timed("knuth-1e9", "mean -n 1e9 --gaps 40,13,4,1", 1, 60, 7, enclosed),
		timed("best-1e4", "best -n 1e4", 1, 60, 5, held),
		largest,
		timed("variance", "table --g 7 --variance", 1, 15, 3, certifiedSpread),
		timed("proof", "sweep --h 2.. --g 2.. --n 1..", 2, 300, 60, held),
	}}
}

// timed is the row of a command, with the most and the hoped-for seconds.
func timed(name, line string, cores int, floor, goal float64, answered func(measured) bool) row {
	return row{name: name, run: func() bool {
		m, most := threepass(cores, line), "none"
		if !answered(m) {
			log.Fatalf("`%s` did not give its answer", line)
		}
		if !math.IsInf(floor, 1) {
			most = fmt.Sprint(floor, " s")
		}
		fmt.Printf("| %s | `%s` | %d | **%.3g s** | %.0f MB | %s | %g s |\n",
			name, line, cores, m.seconds, m.megabytes, most, goal)
		return m.seconds <= floor && m.megabytes < mostMegabytes
	}}
}

// certifiedSpread reports whether a table's one row has a certified σ.
func certifiedSpread(m measured) bool {
	rows := decode[struct {
		Rows []struct{ SD struct{ Certified bool } }
	}](m).Rows
	return len(rows) == 1 && rows[0].SD.Certified
}

// enclosed reports whether a mean's total is known to six digits.
func enclosed(m measured) bool {
	moves := decode[struct {
		Total struct {
			Moves struct {
				Lower, Upper float64 `json:",string"`
			}
		}
	}](m).Total.Moves
	return moves.Upper-moves.Lower < 1e-6*moves.Lower
}
