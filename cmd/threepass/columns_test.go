package main

import (
	"encoding/csv"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"testing"

	"example.com/threepass/exhaustive"
)

// sortedMeans gives the values in the table of `mean -n 6 --gaps 3,2,1`, by their columns, from sorting every input.
// The columns of the last pass have a prefix.
func sortedMeans(t *testing.T, prefix string) map[string]*big.Rat {
	t.Helper()
	laws, err := exhaustive.Enumerate(t.Context(), 6, []int{3, 2, 1})
	if err != nil {
		t.Fatal(err)
	}
	moves, comparisons := new(big.Rat), new(big.Rat)
	for _, law := range laws {
		moves.Add(moves, law.Mean())
		comparisons.Add(comparisons, law.Comparisons)
	}
	last, psiN := laws[2], big.NewRat(6, 4) // ψ(3, 2) = 1/4
	return map[string]*big.Rat{
		prefix: last.Mean(), prefix + "variance_": last.Variance(), "comparisons_": last.Comparisons,
		"total_moves_": moves, "total_comparisons_": comparisons,
		"psi_n_": psiN, "deficit_": new(big.Rat).Sub(psiN, last.Mean()),
	}
}

// The titles and the cells of a table are listed apart, so they could fall out of step.
func TestEachColumnOfMeansHoldsWhatItsTitleNames(t *testing.T) {
	for _, c := range []struct{ sizes, prefix, absent string }{
		{"6", "", "psi_n_ deficit_"}, {"5..6", "last_pass_", "comparisons_"},
	} {
		line := "mean --gaps 3,2,1 --variance --format csv -n " + c.sizes
		rows, err := csv.NewReader(&start(t, "threepass", strings.Fields(line)...).finish(t, 0).stdout).ReadAll()
		if err != nil {
			t.Fatal(err)
		}
		cell := func(title string) string { return rows[len(rows)-1][slices.Index(rows[0], title)] }
		number := func(title string) *big.Rat {
			x, ok := new(big.Rat).SetString(cell(title))
			if !ok {
				t.Fatalf("%s: %s is %q", line, title, cell(title))
			}
			return x
		}
		for name, want := range sortedMeans(t, c.prefix) {
			if slices.Contains(strings.Fields(c.absent), name) {
				continue
			}
			enclosed := number(name+"lower").Cmp(want) <= 0 && want.Cmp(number(name+"upper")) <= 0
			nearest, _ := want.Float64()
			rounded := cell(name+"decimal") == strconv.FormatFloat(nearest, 'g', 15, 64)
			if number(name+"exact").Cmp(want) != 0 || !enclosed || !rounded {
				t.Errorf("%s: the columns %s* do not hold %v, in\n%q", line, name, want, rows)
			}
		}
	}
}
