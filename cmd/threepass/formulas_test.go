package main

import (
	"fmt"
	"regexp"
	"strings"
	"testing"
)

// A trap is a way in which GitHub fails to render mathematics. The numbers are issues of
// github/markup; the others are in the list at github.com/nschloe/github-math-bugs.
type trap struct {
	pattern *regexp.Regexp
	advice  string
}

// In the patterns for prose, ⟦⟧ stands for an inline formula.
var (
	inAnyFormula = []trap{
		{
			regexp.MustCompile(`\\(?:operatorname|DeclareMathOperator|[hv]?phantom|mbox|(?:re)?newcommand|def|let)\b`),
			`is a blocked macro (1688); \mathrm may do`,
		},
		{regexp.MustCompile(`\\tag\b`), `is unreliable; write \qquad (E1)`},
		{regexp.MustCompile(`<[A-Za-z/!]`), "is taken for HTML; put a space after <"},
		{regexp.MustCompile(`\$`), "ends the formula"},
		{regexp.MustCompile(`(?:^|[^\\])%`), "starts a comment"},
	}
	betweenBareDollars = []trap{
		{regexp.MustCompile(`\\[[:punct:]]`), "loses its backslash (1746); write $`…`$"},
		{regexp.MustCompile(`\*|[[:punct:] ]_`), "may start emphasis; write $`…`$"},
		{regexp.MustCompile(`^ | $`), "is a space inside the dollars"},
	}
	inProse = []trap{
		{regexp.MustCompile(`\$.{0,20}`), "is no formula; write $`…`$ on one line, or a math block"},
		{regexp.MustCompile(`[\pL\pN-]⟦|⟧[\pL\pN]|⟧⟦`), "is a formula that touches a word (1741, 1742)"},
		{regexp.MustCompile(`\[[^\]\n]*⟦[^\]\n]*\]\(|(?m)^\[\^.*⟦`), "is a formula in a link or a footnote"},
		{regexp.MustCompile(`⟧[*_]`), "is a formula at the end of emphasis"},
		{regexp.MustCompile(`.?[\^_]\{[^}\n]*\}?|\\[A-Za-z]{2,}|\\\(`), "is TeX outside a formula"},
	}
	// Code, an escaped dollar, or else a formula in backticks or between bare dollars.
	inline       = regexp.MustCompile("\\$`([^`\n]+)`\\$|" + codeSpan.String() + `|\\\$|\$([^$\n]+)\$`)
	unescapedBar = regexp.MustCompile(`[^\\]\|`)
)

// traps lists what GitHub would not render on a page.
func traps(page string) (found []string) {
	look := func(text string, traps []trap) {
		for _, trap := range traps {
			for _, match := range trap.pattern.FindAllString(text, -1) {
				around := text[max(strings.Index(text, match)-20, 0):]
				found = append(found, fmt.Sprintf("%q %s, in %.70q", match, trap.advice, around))
			}
		}
	}
	for _, block := range fenced.FindAllStringSubmatch(page, -1) {
		if block[2] == "math" {
			look(block[3], inAnyFormula)
			if block[1] != "" {
				found = append(found, fmt.Sprintf("a math block must not be in a list or a quotation: %.70q", block[3]))
			}
		}
	}
	page = fenced.ReplaceAllString(page, "")
	prose, end := "", 0
	for _, at := range inline.FindAllStringSubmatchIndex(page, -1) {
		prose, end = prose+page[end:at[0]], at[1]
		whole := page[at[0]:at[1]]
		if whole[0] != '$' {
			prose += "'code'"
			continue
		}
		prose += "⟦⟧"
		formula := strings.Trim(whole[1:len(whole)-1], "`")
		look(formula, inAnyFormula)
		if whole[1] != '`' {
			look(formula, betweenBareDollars)
		}
		if line := prose[strings.LastIndex(prose, "\n")+1:]; line[0] == '|' && unescapedBar.MatchString(whole) {
			found = append(found, whole+` splits its table's cell; write \lvert and \rvert`)
		}
	}
	look(prose+page[end:], inProse)
	return found
}

func TestFormulasRenderOnGitHub(t *testing.T) {
	for name, text := range pages(t) {
		for _, trap := range traps(text) {
			t.Errorf("%s: %s", name, trap)
		}
	}
}

func TestTrapsAreFound(t *testing.T) {
	const sound = "So $`a\\,b < c_{1}`$, ($x_k$), `$HOME` and \\$5.\n" +
		"```math\n\\{a\\} \\\\\n50\\% \\left(|b|\\right)\n```\n" +
		"```sh\n$ echo x^{2}\n```\n| $`\\lvert x\\rvert`$ |\n"
	if found := traps(sound); found != nil {
		t.Errorf("a sound page has %q", found)
	}
	for _, page := range []string{
		"$$a$$", "$$\na\n$$", "$`a\nb`$", `$a\,b$`, "$a*b*c$", "${a}_b c_{d}$", "$ a$",
		"$`\\operatorname{E}`$", "$`a<b`$", "$`5%`$",
		"```math\na \\tag{1}\n```", "```math\n\\text{$b$}\n```", "- a\n\n  ```math\n  a\n  ```",
		"mod-$`h`$", "$`h`$th", "[$`a`$](x)", "*so $`a`$*", "e^{2πij/g}", `\alpha`, "| $`|x|`$ |",
	} {
		if traps(page) == nil {
			t.Errorf("nothing found in %q", page)
		}
	}
}
