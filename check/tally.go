package check

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Reach is the size of a case, or the largest n, h and g among cases. It is 0 for a
// letter that they do not have. M is the number of trials of a binomial.
type Reach struct{ N, H, G, M int }

func (r Reach) and(s Reach) Reach {
	return Reach{max(r.N, s.N), max(r.H, s.H), max(r.G, s.G), max(r.M, s.M)}
}

// String leaves out the letters that are 0.
func (r Reach) String() string {
	var parts []string
	for i, value := range []int{r.N, r.M, r.H, r.G} {
		if value != 0 {
			parts = append(parts, fmt.Sprintf("%c = %s", "nmhg"[i], short(value)))
		}
	}
	return strings.Join(parts, ", ")
}

// tally is what the cases of a check have really covered.
type tally struct {
	tried, cases int64 // the source's cases, and all that they stood for
	reached      Reach
	relations    []string
	used         float64
	usedAt       string
	doubt, note  string
	skipped      string
}

// add takes in the tally of later cases. Ties go by the alphabet, so that the order in
// which cores finish changes nothing.
func (t *tally) add(more tally) {
	t.tried += more.tried
	t.cases += more.cases
	t.reached = t.reached.and(more.reached)
	for _, relation := range more.relations {
		if !slices.Contains(t.relations, relation) {
			t.relations = append(t.relations, relation)
		}
	}
	if more.used > t.used || more.used == t.used && more.usedAt < t.usedAt {
		t.used, t.usedAt = more.used, more.usedAt
	}
	if more.doubt != "" && (t.doubt == "" || more.doubt < t.doubt) {
		t.doubt = more.doubt
	}
	t.note, t.skipped = cmp.Or(more.note, t.note), cmp.Or(more.skipped, t.skipped)
}

// roundShare keeps three significant figures, so that the last bits of an enclosure do
// not move the report.
func roundShare(share float64) float64 {
	_, upper := Enclosure{Lo: share, Hi: share}.Decimal(3)
	share, _ = strconv.ParseFloat(upper, 64)
	return share
}

func (t tally) evidence(c Check) Evidence {
	var relations, notes []string
	for _, relation := range t.relations {
		general, _, _ := strings.Cut(relation, ", at ")
		relations = append(relations, general)
	}
	slices.Sort(relations)
	if t.used > 0 {
		notes = append(notes, fmt.Sprintf("used %g of the allowance, at %s", t.used, t.usedAt))
	}
	if t.note != "" {
		notes = append(notes, t.note)
	}
	return Evidence{
		Method: c.Method, Scope: c.Scope, Cases: t.cases, Note: strings.Join(notes, "; "), Skipped: t.skipped,
		Reached: t.reached, Used: t.used, Relations: strings.Join(slices.Compact(relations), "\n"),
	}
}
