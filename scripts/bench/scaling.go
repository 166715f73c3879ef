//go:build unix

package main

import (
	"fmt"
	"strings"
)

// cores is the table of what a second core gives on long jobs.
func cores() table {
	t := table{heading: "| Command | One core | Two cores | Gain |\n|---|--:|--:|--:|"}
	for _, line := range []string{
		"psi 50001 200",
		"mean -n 3000 --gaps 26,5,1 --exact",
		"table --g 1..50",
		"distribution -n 70 --gaps 5,3,1",
		"simulate -n 1000 --gaps ciura --trials 1e6",
		"sweep --h 2..10 --g 2..10 --n 1..",
		"check",
	} {
		t.rows = append(t.rows, row{name: "cores-" + strings.Fields(line)[0], run: func() bool {
			one, two := threepass(1, line), threepass(2, line)
			agree("one core and two, for "+line, one.output == two.output)
			fmt.Printf("| `%s` | %.3g s | %.3g s | %.2f× |\n", line, one.seconds, two.seconds, one.seconds/two.seconds)
			return true
		}})
	}
	return t
}

// growth is the table of time and memory at a size, and at ten times that size.
func growth() table {
	t := table{heading: "| Command | N | Time | Memory | Time at 10 N | Memory at 10 N |\n|---|--:|--:|--:|--:|--:|"}
	for _, c := range []struct {
		name, line string
		size       int
	}{
		{"psi", "psi %d 101", 10_000},
		{"mean-exact", "mean -n %d --gaps 26,5,1 --exact", 400},
		{"mean-1e6", "mean -n %d --gaps 1025,32,1", 1e6},
		{"mean-1e11", "mean -n %d --gaps 1025,32,1", 1e11},
		{"distribution", "distribution -n %d --gaps 3,2,1", 12},
		{"simulate", "simulate -n %d --gaps 1025,32,1 --trials 1", 1e7},
	} {
		t.rows = append(t.rows, row{name: "growth-" + c.name, run: func() bool {
			small, large := threepass(1, fmt.Sprintf(c.line, c.size)), threepass(1, fmt.Sprintf(c.line, 10*c.size))
			fmt.Printf("| `%s` | %d | %.3g s | %.0f MB | %.3g s | %.0f MB |\n",
				strings.Replace(c.line, "%d", "N", 1), c.size,
				small.seconds, small.megabytes, large.seconds, large.megabytes)
			return true
		}})
	}
	return t
}
