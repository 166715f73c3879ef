package check

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"example.com/threepass/internal/text"
)

// Markdown is a page for GitHub: a table of the claims, a table of their equations, and what rests
// on what.
func (r Report) Markdown() string {
	return fmt.Sprintf("# Checks\n\n%s\n\n## The claims\n\n**%s**\n\n", r.Preface, r.Summary()) +
		r.outcomes() + legend + r.table() + r.equations() + r.Appendix + r.graph()
}

func (r Report) outcomes() (list string) {
	for _, s := range r.sections() {
		if s.group != "" {
			list += fmt.Sprintf("- **%s:** %s\n", s.name(), r.outcome(s))
		}
	}
	if list == "" {
		return ""
	}
	return list + "\n"
}

const legend = `*Enumerated* counts the cases of ranges in which every case was tried. *Listed* counts those of grids
and tables, decided by rationals or by enclosures. *Sampled* counts random ones. Each count is followed by the
largest values reached, which need not be those of one case; m is the number of trials of a binomial.

`

func (r Report) table() string {
	table := "| Claim | Statement | Verdict | Enumerated | Listed | Sampled | In Coq |\n|---|---|---|---|---|---|---|\n"
	for _, s := range r.sections() {
		if s.group != "" {
			table += row("**"+s.name()+"**", "", "", "", "", "", "")
		}
		for _, result := range s.results {
			var theorem string
			if result.citesCoq() {
				theorem = code(result.Claim.Coq) + escape(result.Claim.coqNote())
			}
			table += row(code(result.Claim.ID), r.statementCell(result), result.verdictCell(),
				result.extent(Exhaustive), result.extent(Exact, Certified, Fixture), result.extent(Random, Statistical),
				theorem)
		}
	}
	return table
}

func (r Report) isStep(c Claim) bool { return r.Steps != "" && c.Group == r.Steps }

func (r Report) statementCell(result Result) string {
	c := result.Claim
	switch {
	case result.Decoy != "":
		return "Decoy: " + code(result.Decoy)
	case r.isStep(c):
		return escape(c.Title)
	}
	about := c.Place
	if !strings.Contains(strings.ToLower(about), string(c.Standing)) {
		about = strings.TrimPrefix(about+"; "+string(c.Standing), "; ")
	}
	return fmt.Sprintf("**%s** (%s). %s", escape(c.Title), escape(about), withMath(c.Statement))
}

func (r Result) verdictCell() string {
	cell := string(r.Verdict)
	switch {
	case r.Verdict != r.Expected:
		cell = fmt.Sprintf("**%s**; expected %s", r.Verdict, r.Expected)
	case r.Verdict == Refuted:
		cell += ", as expected"
	case r.Claim.Standing == Open:
		cell += " (still open)"
	}
	if r.skipped() != "" {
		cell += ", but skipped " + escape(r.skipped())
	}
	if r.Reason != "" {
		cell += ": " + escape(r.Reason)
	}
	if w := r.Witness; w != nil {
		cell += fmt.Sprintf(". At %s, %s fails: the sides are %s and %s.",
			code(w.Input), code(w.Relation), code(withDecimal(w.Left)), code(withDecimal(w.Right)))
	}
	return cell
}

// extent is how many cases some methods tried, and how far they reached.
func (r Result) extent(methods ...Method) string {
	var cases int64
	var reached Reach
	for _, e := range r.Evidence {
		if slices.Contains(methods, e.Method) {
			cases, reached = cases+e.Cases, reached.and(e.Reached)
		}
	}
	switch {
	case cases == 0:
		return ""
	case reached == Reach{}:
		return text.Count(cases)
	}
	return text.Count(cases) + "; " + strings.ReplaceAll(reached.String(), " = ", "=")
}

// equations leads from each equation to its claims. Neighbours with the same claims share a row.
func (r Report) equations() string {
	claimsOf := map[string][]string{}
	for _, result := range r.Results {
		for _, equation := range result.Claim.Equations {
			claimsOf[equation] = slices.Compact(append(claimsOf[equation], code(result.Claim.ID)))
		}
	}
	if len(claimsOf) == 0 {
		return ""
	}
	table := "\n## From equation to claim\n\n| Equations | Claim |\n|---|---|\n"
	order := slices.SortedFunc(maps.Keys(claimsOf), compareEquations)
	var neighbours []string
	for i, equation := range order {
		neighbours = append(neighbours, "("+equation+")")
		if i+1 == len(order) || !slices.Equal(claimsOf[equation], claimsOf[order[i+1]]) {
			table += row(strings.Join(neighbours, ", "), strings.Join(claimsOf[equation], ", "))
			neighbours = nil
		}
	}
	return table
}

// compareEquations puts 8.9 before 8.10.
func compareEquations(a, b string) int {
	return slices.CompareFunc(strings.Split(a, "."), strings.Split(b, "."), func(a, b string) int {
		x, _ := strconv.Atoi(a) // 0 for a part that is no number
		y, _ := strconv.Atoi(b)
		return cmp.Or(cmp.Compare(x, y), cmp.Compare(a, b))
	})
}

// row is a row of a table, from cells that are Markdown already.
func row(cells ...string) string {
	inCell := strings.NewReplacer("|", `\|`, "\n", " ")
	line := "|"
	for _, cell := range cells {
		line += strings.TrimRight(" "+inCell.Replace(cell), " ") + " |"
	}
	return line + "\n"
}

func code(words string) string { return "`" + words + "`" }

// escape makes plain text into Markdown.
var escape = strings.NewReplacer("*", `\*`, "_", `\_`, "<", "&lt;").Replace

// withMath escapes a statement's words, and puts its TeX in the backquotes that keep Markdown out.
func withMath(statement string) (markdown string) {
	for i, part := range strings.Split(statement, "$") {
		if i%2 == 0 {
			markdown += escape(part)
		} else {
			markdown += "$" + code(part) + "$"
		}
	}
	return markdown
}
