package render

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"example.com/threepass/claims"
	"example.com/threepass/coq"
	"example.com/threepass/internal/text"
)

// Explanation is the view of claims' statements, and of how they are checked.
type Explanation struct {
	Claims []explained `json:"claims"`

	listOnly bool // the text has a line for each claim
}

type explained struct {
	ID        string          `json:"id"`
	Title     string          `json:"title"`
	Place     string          `json:"place"`
	Equations []string        `json:"equations"`
	Statement string          `json:"statement"`
	Standing  claims.Standing `json:"standing"`
	Expected  claims.Verdict  `json:"expected"`
	Uses      []string        `json:"uses"`
	Checks    []plannedCheck  `json:"checks"`
	Decoys    []string        `json:"decoys"`

	provenance
	CoqStatement string `json:"coq_statement,omitempty"`

	// These come from a run at quick effort.
	Verdict   claims.Verdict `json:"verdict,omitempty"`
	Relations []string       `json:"relations,omitempty"`

	citation, coqFile string
}

type plannedCheck struct {
	Effort claims.Effort `json:"effort"`
	Method claims.Method `json:"method"`
	Scope  string        `json:"scope"`
}

// NewExplanation makes the view of claims that have been run at quick effort.
func NewExplanation(results []claims.Result) (*Explanation, error) {
	v := new(Explanation)
	for _, r := range results {
		e, err := newExplained(r.Claim)
		if err != nil {
			return nil, err
		}
		e.Verdict, e.Relations = r.Verdict, comparedRelations(r)
		v.Claims = append(v.Claims, e)
	}
	return v, nil
}

// NewClaimList makes the view of claims that have not been run.
func NewClaimList(list []claims.Claim) (*Explanation, error) {
	v := &Explanation{listOnly: true}
	for _, c := range list {
		e, err := newExplained(c)
		if err != nil {
			return nil, err
		}
		v.Claims = append(v.Claims, e)
	}
	return v, nil
}

func newExplained(c claims.Claim) (explained, error) {
	e := explained{
		ID: c.ID, Title: c.Title, Place: c.Place, Equations: append([]string{}, c.Equations...),
		Statement: c.Statement, Standing: c.Standing, Expected: c.Expected(), Uses: append([]string{}, c.Uses...),
		provenance: provenance{c.Group, c.Source, c.Coq, c.CoqNote}, citation: c.Citation(),
	}
	for _, effort := range []claims.Effort{claims.Quick, claims.Full} {
		for _, check := range c.Checks(effort) {
			e.Checks = append(e.Checks, plannedCheck{effort, check.Method, check.Scope})
		}
	}
	for _, decoy := range c.Decoys {
		e.Decoys = append(e.Decoys, decoy.Name)
	}
	if c.Coq == "" {
		return e, nil
	}
	theorem, err := coq.Lookup(c.Coq)
	e.CoqStatement, e.coqFile = theorem.Definition+"\n"+theorem.Heading, "coq/"+theorem.File
	return e, err
}

func comparedRelations(r claims.Result) (relations []string) {
	for _, e := range r.Evidence {
		for _, relation := range newEvidence(e).Relations {
			if !slices.Contains(relations, relation) {
				relations = append(relations, relation)
			}
		}
	}
	return relations
}

func (v *Explanation) text(p *page) {
	if v.listOnly {
		v.list(p)
		return
	}
	for i, e := range v.Claims {
		if i > 0 {
			p.line("")
		}
		e.statementText(p)
		e.coqText(p)
		e.checksText(p)
	}
}

func (v *Explanation) list(p *page) {
	for _, group := range claims.Groups() {
		p.line("%s", group)
		for _, e := range v.Claims {
			if e.Group == group {
				p.printf("%s", text.Wrap(fmt.Sprintf("  %-29s ", e.ID), strings.Repeat(" ", 32), e.Title))
			}
		}
		p.line("")
	}
	p.line("Name one, as in `threepass explain lemma-3`, `explain 7.7` or `explain S4`.")
}

func (e explained) statementText(p *page) {
	p.paragraph("", e.ID+": "+e.Title)
	p.paragraph("", fmt.Sprintf("%s. Standing: %s. Expected verdict: %s.", e.citation, e.Standing, e.Expected))
	p.line("")
	p.paragraph("  ", plainMath(e.Statement))
	p.line("")
	if len(e.Uses) > 0 {
		p.paragraph("", "Rests on: "+strings.Join(e.Uses, ", "))
	}
	p.line("Go file: %s", e.Source)
}

func (e explained) coqText(p *page) {
	if e.Coq == "" {
		p.line("It names no theorem in Coq.")
		return
	}
	about := "Proved in Coq"
	switch {
	case e.Expected == claims.Refuted:
		about = "Refuted in Coq"
	case e.CoqNote != "":
		about = "Proved in part in Coq (" + e.CoqNote + ")"
	}
	p.line("")
	p.paragraph("", fmt.Sprintf("%s. This program does not run Coq. From %s and coq/Theorems.v:", about, e.coqFile))
	p.line("")
	for line := range strings.Lines(strings.Replace(e.CoqStatement, ":= ", ":=\n  ", 1)) {
		indent := line[:len(line)-len(strings.TrimLeft(line, " "))]
		p.printf("%s", text.Wrap(indent, indent+"  ", line))
	}
}

func (e explained) checksText(p *page) {
	for k, check := range e.Checks {
		if k == 0 || check.Effort != e.Checks[k-1].Effort {
			p.line("\nChecked at %s effort:", check.Effort)
		}
		if !slices.Contains(e.Checks[:k], check) { // several relations may share their cases
			p.printf("%s", text.Wrap("  ", "    ", string(check.Method)+": "+check.Scope))
		}
	}
	p.line("\nRelations, as compared just now at quick effort (%s):", e.Verdict)
	for _, relation := range e.Relations {
		p.printf("%s", text.Wrap("  ", "    ", relation))
	}
	p.line("\nDecoys, which the same checks must refute:")
	for _, name := range e.Decoys {
		p.printf("%s", text.Wrap("  ", "    ", name))
	}
}

var (
	symbols = strings.NewReplacer(
		"$", "", `\lfloor `, "⌊", ` \rfloor`, "⌋", `\lceil `, "⌈", ` \rceil`, "⌉", `\lvert `, "|", ` \rvert`, "|",
		`\le`, "≤", `\ge`, "≥", `\lt`, "<", `\gt`, ">", `\ne`, "≠", `\equiv`, "≡", `\approx`, "≈",
		`\int`, "∫", `\in`, "∈", `\sum`, "Σ", `\cdot`, "·", `\dots`, "…", `^{\ast}`, "*",
		`\bmod`, "mod", `\gcd`, "gcd", `\Pr`, "Pr", `\sin`, "sin", `\mathrm{E}`, "E",
		`\psi`, "ψ", `\phi`, "φ", `\pi`, "π", `\sigma`, "σ", `\mu`, "μ", `\omega`, "ω", `\Theta`, "Θ",
		`\hat y`, "ŷ", `\hat L`, "L̂", `\hat Z`, "Ẑ", `\sqrt `, "√", `\sqrt`, "√",
		`\log`, "log", `\exp`, "exp", `\min`, "min", `\max`, "max",
	)
	constructs = []struct {
		pattern *regexp.Regexp
		plain   string
	}{
		{regexp.MustCompile(`\\text\{([^{}]*)\}`), "$1"},
		{regexp.MustCompile(`\\frac\{([^{}]*)\}\{([^{}]*)\}`), "($1/$2)"},
		{regexp.MustCompile(`\\frac(\w)(\w)`), "($1/$2)"},
		{regexp.MustCompile(`\\binom\{([^{}]*)\}\{([^{}]*)\}`), "C($1, $2)"},
		{regexp.MustCompile(`\\pmod (\w)`), "(mod $1)"},
		{regexp.MustCompile(`_\{([\w']+)\}`), "_$1"},
		{regexp.MustCompile(`\{`), "("},
		{regexp.MustCompile(`\}`), ")"},
	}
)

// plainMath writes the statements' TeX for a terminal.
func plainMath(tex string) string {
	plain := symbols.Replace(tex)
	for _, c := range constructs {
		plain = c.pattern.ReplaceAllString(plain, c.plain)
	}
	return plain
}
