package claims_test

import (
	"bytes"
	"encoding/csv"
	"os"
	"strconv"
	"sync"
	"testing"

	"example.com/threepass/check"
)

// An extent is how far some checks go: their number of cases, and the largest n, h, g and m.
type extent [5]int64

var extentNames = [...]string{"the number of cases", "n", "h", "g", "m"}

// floors holds, by claim and method, the extent of the last release at quick effort and the usual seed. A case counts
// once for each formula, so joining two formulas lowers the count.
// CHECKS.md shows a range that shrank only until it is regenerated; this table is lowered only by hand.
var floors = sync.OnceValue(func() map[string]map[check.Method]extent {
	file := bytes.NewReader(must(os.ReadFile("testdata/floors.csv")))
	table := map[string]map[check.Method]extent{}
	for _, line := range must(csv.NewReader(file).ReadAll())[1:] {
		claim, method, least := line[0], check.Method(line[1]), extent{}
		for i, digits := range line[2:] {
			least[i] = must(strconv.ParseInt(digits, 10, 64))
		}
		if table[claim] == nil {
			table[claim] = map[check.Method]extent{}
		}
		table[claim][method] = least
	}
	return table
})

func extentOf(evidence []check.Evidence, method check.Method) (reached extent) {
	for _, e := range evidence {
		if e.Method != method {
			continue
		}
		reached[0] += e.Cases
		for i, size := range []int{e.Reached.N, e.Reached.H, e.Reached.G, e.Reached.M} {
			reached[i+1] = max(reached[i+1], int64(size))
		}
	}
	return reached
}

func wantReleasedExtent(t *testing.T, r check.Result) {
	t.Helper()
	for method, floor := range floors()[r.Claim.ID] {
		for i, reached := range extentOf(r.Evidence, method) {
			if reached < floor[i] {
				t.Errorf("%s: in its %s checks, %s has shrunk from %d to %d",
					r.Claim.ID, method, extentNames[i], floor[i], reached)
			}
		}
	}
}
