package render

import (
	"fmt"
	"regexp"
	"strings"

	"example.com/threepass/claims"
)

// Explanation is the view of claims that have not been run.
type Explanation struct {
	Claims []explained `json:"claims"`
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

	claim claims.Claim
}

type plannedCheck struct {
	Effort claims.Effort `json:"effort"`
	Method claims.Method `json:"method"`
	Scope  string        `json:"scope"`
}

// NewExplanation makes the view.
func NewExplanation(list []claims.Claim) *Explanation {
	v := new(Explanation)
	for _, c := range list {
		e := explained{c.ID, c.Title, c.Place, append([]string{}, c.Equations...), c.Statement, c.Standing, c.Expected(),
			append([]string{}, c.Uses...), nil, decoyNames(c), c}
		for _, effort := range []claims.Effort{claims.Quick, claims.Full} {
			for _, check := range c.Checks(effort) {
				e.Checks = append(e.Checks, plannedCheck{effort, check.Method, check.Scope})
			}
		}
		v.Claims = append(v.Claims, e)
	}
	return v
}

func decoyNames(c claims.Claim) (names []string) {
	for _, decoy := range c.Decoys {
		names = append(names, decoy.Name)
	}
	return names
}

func (v *Explanation) text(p *page) {
	for i, e := range v.Claims {
		if i > 0 {
			p.line("")
		}
		p.paragraph("", e.ID+": "+e.Title)
		p.paragraph("", fmt.Sprintf("%s. Standing: %s. Expected verdict: %s.", e.claim.Citation(), e.Standing, e.Expected))
		p.line("")
		p.paragraph("  ", plainMath(e.Statement))
		if len(e.Uses) > 0 {
			p.line("")
			p.paragraph("", "Rests on: "+strings.Join(e.Uses, ", "))
		}
		for k, check := range e.Checks {
			if k == 0 || check.Effort != e.Checks[k-1].Effort {
				p.line("\nChecked at %s effort:", check.Effort)
			}
			p.paragraph("  ", string(check.Method)+": "+check.Scope)
		}
		p.line("\nDecoys, which the same checks must refute:")
		for _, name := range e.Decoys {
			p.paragraph("  ", name)
		}
	}
}

var (
	symbols = strings.NewReplacer(
		"$", "", `\lfloor `, "⌊", ` \rfloor`, "⌋", `\lceil `, "⌈", ` \rceil`, "⌉", `\lvert `, "|", ` \rvert`, "|",
		`\le`, "≤", `\ge`, "≥", `\lt`, "<", `\gt`, ">", `\ne`, "≠", `\equiv`, "≡", `\approx`, "≈", `\int`, "∫", `\in`, "∈",
		`\sum`, "Σ", `\cdot`, "·", `\dots`, "…", `\bmod`, "mod", `\gcd`, "gcd", `\Pr`, "Pr", `\sin`, "sin", `^{\ast}`, "*",
		`\psi`, "ψ", `\phi`, "φ", `\pi`, "π", `\sigma`, "σ", `\mu`, "μ", `\omega`, "ω", `\Theta`, "Θ", `\mathrm{E}`, "E",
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
	text := symbols.Replace(tex)
	for _, c := range constructs {
		text = c.pattern.ReplaceAllString(text, c.plain)
	}
	return text
}
