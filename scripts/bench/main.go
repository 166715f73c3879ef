//go:build unix

// Command bench times threepass beside plain programs in C and PARI/GP and beside its
// first release, and checks that their answers agree. It needs gcc, gp and the git
// history, and fails if a floor is missed. Run it from a checkout:
//
//	go run ./scripts/bench
//	go run ./scripts/bench -only 'simulate-*,best-1e6'
package main

import (
	"cmp"
	"embed"
	"flag"
	"fmt"
	"log"
	"os"
	"path"
	"slices"
	"strings"
)

//go:embed baselines
var baselines embed.FS

var (
	only      = flag.String("only", "", "run only the rows with these `NAMES`, such as psi,walk-*")
	share     = flag.Int("share", 1, "repeat only 1/`N` of the paper's trials, and scale their time up")
	enumerate = flag.Bool("enumerate", false, "only sort all 11! permutations; no command does so")
)

// folder holds the programs.
var folder string

// A row is a named measurement, which prints itself and says whether it met its floor.
type row struct {
	name      string
	onRequest bool // too slow to run unless -only has its very name
	run       func() (met bool)
}

// A table's heading is printed before the first of its rows that runs.
type table struct {
	heading string
	rows    []row
}

func (r row) matches(pattern string) bool {
	return pattern == r.name || !r.onRequest && must(path.Match(pattern, r.name))
}

// choose drops the rows that -only leaves out.
func choose(tables []table) []table {
	patterns := strings.Split(cmp.Or(*only, "*"), ",")
	var all []row
	var names []string
	for i, t := range tables {
		for _, r := range t.rows {
			all, names = append(all, r), append(names, r.name)
		}
		tables[i].rows = slices.DeleteFunc(t.rows, func(r row) bool {
			return !slices.ContainsFunc(patterns, r.matches)
		})
	}
	for _, pattern := range patterns {
		if !slices.ContainsFunc(all, func(r row) bool { return r.matches(pattern) }) {
			log.Fatalf("no row is named %q; the rows are\n  %s", pattern, strings.Join(names, "\n  "))
		}
	}
	return tables
}

func main() {
	log.SetFlags(0)
	flag.Parse()
	if *enumerate {
		enumerateAll()
		return
	}
	tables := choose([]table{ratios(), times(), cores(), growth()})
	folder = must(os.MkdirTemp("", "threepass-bench"))
	check(os.CopyFS(folder, baselines))
	build("go", "build", "-o", folder, "example.com/threepass/cmd/threepass")

	var missed []string
	for _, t := range tables {
		for i, r := range t.rows {
			if i == 0 {
				fmt.Printf("%s\n", t.heading)
			}
			if !r.run() {
				missed = append(missed, r.name)
			}
			if i == len(t.rows)-1 {
				fmt.Println()
			}
		}
	}
	check(os.RemoveAll(folder))
	if missed != nil {
		log.Fatalf("a floor or the limit on memory is missed by %s", strings.Join(missed, ", "))
	}
	fmt.Println("Every answer agrees, and every floor is met.")
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func must[T any](value T, err error) T {
	check(err)
	return value
}
