package render

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"example.com/threepass/cmd/threepass/internal/trace"
)

// sectionTable gives Y and J by k and l, and Q by l.
func sectionTable(s *trace.Section1) (y, j [][]int, q []int) {
	if s.Columns != nil {
		y, j = make([][]int, s.H), make([][]int, s.H)
	}
	for _, c := range s.Columns {
		for k := range s.H {
			y[k] = append(y[k], c.Y[k])
			j[k] = append(j[k], c.J[k])
		}
		q = append(q, c.Q(s.Window))
	}
	return y, j, q
}

var tableLeftOut = fmt.Sprintf("the table of Y, J and Q is left out past %d values, or a gap of %d",
	trace.TableValues, trace.TableGap)

// A listPair is the JSON form of a pair of lists.
type listPair struct {
	J          int   `json:"j"`
	JPrime     int   `json:"j_prime"`
	D          int   `json:"d"`
	Window     []int `json:"window"`
	Floor      int   `json:"floor"`
	Inversions int64 `json:"inversions"`
	Sum        int64 `json:"sum"`
}

func newListPair(p trace.Pair) listPair {
	return listPair{p.J, p.JPrime, len(p.Window), p.Window, p.Floor, p.Inversions, p.Sum}
}

func (t *Trace) sectionJSON(s *trace.Section1) error {
	if s.Columns == nil && t.note != nil {
		t.note("y_table, j_table and q are absent: " + tableLeftOut)
	}
	y, j, q := sectionTable(s)
	var pairs []listPair
	for _, p := range s.Pairs {
		pairs = append(pairs, newListPair(p))
	}
	fields, err := json.Marshal(struct {
		listPair
		YTable [][]int    `json:"y_table,omitempty"`
		JTable [][]int    `json:"j_table,omitempty"`
		Q      []int      `json:"q,omitempty"`
		Pairs  []listPair `json:"pairs,omitempty"`
	}{newListPair(s.Pair), y, j, q, pairs})
	if err != nil {
		return err
	}
	t.printf(",\n  \"section_1\": %s,\"lists\":[", fields[:len(fields)-1])
	for i, list := range s.Lists {
		if i > 0 {
			t.printf(",")
		}
		t.jsonArray(list)
	}
	t.printf("]}")
	return nil
}

func (t *Trace) sectionText(s *trace.Section1) {
	t.line("\nThe lists after gaps %d and %d", s.H, s.G)
	for j, list := range s.Lists {
		if len(s.Lists) <= shownChains || j == s.J || j == s.JPrime {
			t.paragraph("  ", fmt.Sprintf("list %d = (%s)", j, t.summary(list)))
		}
	}
	if len(s.Lists) > shownChains {
		t.line("  (--format json has all %d lists.)", len(s.Lists))
	}
	t.line("")
	if s.Pairs != nil {
		t.allPairs(s)
	} else {
		t.onePair(s)
	}
}

func (t *Trace) onePair(s *trace.Section1) {
	window := integers(s.Window[:min(len(s.Window), shownChains)])
	if len(s.Window) > shownChains {
		window += ", …"
	}
	t.paragraph("", fmt.Sprintf("Lists j = %d and j' = %d: d = %d, H = {%s}, ⌊hd/g⌋ = %d",
		s.J, s.JPrime, len(s.Window), window, s.Floor))
	t.paragraph("  ", fmt.Sprintf("Steps of h = %d, mod g = %d, lead from j to j' in d steps, through the lists H.",
		s.H, s.G))
	sum := "Σ |Q_l − ⌊hd/g⌋| [J_ll = j]"
	if s.Columns == nil {
		t.paragraph("  ", "Here "+tableLeftOut+".")
	} else if terms := t.table(s); len(terms) > 0 {
		sum = strings.Join(terms, " + ")
	}
	t.line("\nInversions between lists %d and %d, counted directly: %d", s.J, s.JPrime, s.Inversions)
	t.paragraph("", fmt.Sprintf("By (1.4): %s = %d", sum, s.Sum))
	if s.G > 2 {
		t.line("--lists all adds up every pair of lists.")
	}
}

func (t *Trace) allPairs(s *trace.Section1) {
	t.line("Inversions between each two lists; none is within a list")
	rows := [][]string{{"j", "j'", "d", "⌊hd/g⌋", "counted", "by (1.4)"}}
	for _, p := range s.Pairs {
		rows = append(rows, strings.Fields(fmt.Sprint(p.J, p.JPrime, len(p.Window), p.Floor, p.Inversions, p.Sum)))
	}
	inversions, sum := s.Totals()
	t.columns(right, append(rows, []string{"all", "", "", "", fmt.Sprint(inversions), fmt.Sprint(sum)}))
	t.line("Moves of the last pass: %d", t.lastMoves)
}

var tableLegend = [][]string{
	{"", "X_l", "the input's value at position l"},
	{"", "Y_kl", "how many values below X_l are in chain k of the first pass"},
	{"", "J_kl", "(k + h·Y_kl) mod g: the list that X_l would join, were it in chain k"},
	{"", "[ ]", "J_ll, in the row of X_l's own chain: the list that it does join"},
	{"", "Q_l", "how many J_kl of the column are in H; (1.4) sums |Q_l − ⌊hd/g⌋| over the columns with [j]"},
}

// table writes Y, J and Q, as many columns at a time as fit, and returns the terms
// of (1.4). Brackets stand for the paper's underlining of J_ll.
func (t *Trace) table(s *trace.Section1) (terms []string) {
	y, j, q := sectionTable(s)
	rows := [][]string{{"l"}, {"X_l"}}
	for _, name := range []string{"Y", "J"} {
		for k := range s.H {
			rows = append(rows, []string{fmt.Sprintf("%s_%dl", name, k)})
		}
	}
	rows = append(rows, []string{"Q_l"})
	for l, x := range t.Values(t.array.Keys) {
		column := []string{fmt.Sprint(l, " "), x + " "}
		for _, row := range slices.Concat(y, j, [][]int{q}) {
			column = append(column, fmt.Sprint(row[l], " "))
		}
		ownChain := l % s.H
		ownList := j[ownChain][l]
		column[2+s.H+ownChain] = fmt.Sprintf("[%d]", ownList)
		for i, cell := range column {
			rows[i] = append(rows[i], cell)
		}
		if ownList == s.J {
			terms = append(terms, fmt.Sprintf("|%d−%d|", q[l], s.Floor))
		}
	}
	if len(q) > 0 {
		t.line("")
		t.columns(tight, rows)
		t.line("")
		t.columns(left, tableLegend)
	}
	return terms
}
