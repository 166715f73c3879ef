package relation

import (
	"regexp"
	"strings"
	"unicode/utf8"
)

// String writes the relation with each product marked and each divisor bracketed, so that it shows
// how the text was read. It reads back as the same relation.
func (r *Relation) String() string { return r.write(plain) }

// TeX writes the relation for math mode.
func (r *Relation) TeX() string { return r.write(tex) }

// String is as for a Relation.
func (x Expression) String() string { return plain.write(x.root, loosest) }

// TeX writes the expression for math mode.
func (x Expression) TeX() string { return tex.write(x.root, loosest) }

// DefinitionsTeX writes each of the vocabulary's definitions for math mode.
func (r *Relation) DefinitionsTeX() (definitions []string) {
	for _, d := range r.Sides[0].scope.definitions {
		definitions = append(definitions, texName(d.name)+"="+tex.write(d.operands[0], loosest))
	}
	return definitions
}

func (r *Relation) write(s style) string {
	text := s.write(r.Sides[0].root, loosest)
	for i, sign := range r.Signs {
		text += " " + s.spelling[string(sign)] + " " + s.write(r.Sides[i+1].root, loosest)
	}
	return text
}

// A style is a notation. In the forms of operators, # stands for the operands.
type style struct {
	spelling map[string]string // of signs, and of operators but for products and powers
	name     func(string) string
	product  func(left, right string) string
	power    func(base, exponent string) string
}

// How tightly a node binds.
const (
	loosest = iota
	asQuotient
	asProduct
	asPower
	asAtom
)

func (n *node) binding() int {
	switch {
	case n.op == add || n.op == subtract || n.op == negate:
		return loosest
	case n.op == divide:
		return asQuotient
	case n.op == multiply:
		return asProduct
	case n.op == raise || n.op == root || n.op == number && strings.ContainsAny(n.name, "eE"):
		return asPower
	}
	return asAtom
}

// write puts a node in brackets if it binds less tightly than its place needs.
func (s style) write(n *node, needed int) string {
	if n.binding() < needed {
		return "(" + s.write(n, loosest) + ")"
	}
	operand := func(i, needed int) string { return s.write(n.operands[i], needed) }
	switch {
	case n.op == number || n.op == variable || n.op == definition || n.bare:
		return s.name(n.name)
	case n.op == add || n.op == subtract:
		return operand(0, loosest) + s.spelling[string(n.op)] + operand(1, asQuotient)
	case n.op == negate:
		return s.spelling[string(negate)] + operand(0, asQuotient)
	case n.op == multiply:
		return s.product(operand(0, asProduct), operand(1, asProduct))
	case n.op == divide:
		return operand(0, asProduct) + "/" + operand(1, asPower)
	case n.op == raise:
		return s.power(operand(0, asAtom), operand(1, loosest))
	}
	arguments := make([]string, len(n.operands))
	for i := range arguments {
		arguments[i] = operand(i, loosest)
	}
	list := strings.Join(arguments, s.spelling[","])
	if n.op == call {
		return s.name(n.name) + "(" + list + ")"
	}
	return strings.Replace(s.spelling[string(n.op)], "#", list, 1)
}

var plain = style{
	spelling: map[string]string{
		"<": "<", "≤": "≤", "=": "=", "≥": "≥", ">": ">", "+": " + ", "−": " − ", "negate": "−", ",": ", ",
		"sqrt": "√(#)", "log": "log(#)", "exp": "exp(#)", "abs": "|#|", "floor": "⌊#⌋", "ceil": "⌈#⌉",
		"min": "min(#)", "max": "max(#)",
	},
	name:    func(name string) string { return name },
	product: func(left, right string) string { return left + "·" + right },
	power: func(base, exponent string) string {
		switch {
		case exponent == "2":
			return base + "²"
		case exponent == "3":
			return base + "³"
		case utf8.RuneCountInString(exponent) == 1:
			return base + "^" + exponent
		}
		return base + "^(" + exponent + ")"
	},
}

var tex = style{
	spelling: map[string]string{
		"<": `\lt`, "≤": `\le`, "=": "=", "≥": `\ge`, ">": `\gt`, "+": "+", "−": "-", "negate": "-", ",": ",",
		"sqrt": `\sqrt{#}`, "log": `\log(#)`, "exp": `\exp(#)`, "abs": `\lvert # \rvert`,
		"floor": `\lfloor # \rfloor`, "ceil": `\lceil # \rceil`, "min": `\min(#)`, "max": `\max(#)`,
	},
	name: texName,
	product: func(left, right string) string {
		switch {
		case beginsWithDigitOrText.MatchString(right):
			return left + ` \cdot ` + right
		case endsWithMacroOrIndex.MatchString(left):
			return left + " " + right
		}
		return left + right
	},
	power: func(base, exponent string) string {
		if strings.Contains(base, "^") && !strings.HasSuffix(base, ")") {
			base = "(" + base + ")"
		}
		if len(exponent) == 1 {
			return base + "^" + exponent
		}
		return base + "^{" + exponent + "}"
	},
}

var (
	beginsWithDigitOrText = regexp.MustCompile(`^([\d.]|\\text)`)
	endsWithMacroOrIndex  = regexp.MustCompile(`(\\[a-zA-Z]+|_.)$`)

	powerOfTen = regexp.MustCompile(`^([\d.]+)[eE]\+?(-?\d+)$`)
	words      = regexp.MustCompile(`\b[a-z]{3,}([ '-][a-z]+)* ?`)
	bars       = regexp.MustCompile(`\|([^|]*)\|`)
	macro      = regexp.MustCompile(`(\\(?:psi|phi|pi|sigma|mu|omega|sum|int|le|ge|ne|rvert|rfloor|rceil))\x00(\pL?)`)
	texSymbols = strings.NewReplacer(
		"ψ", "\\psi\x00", "φ", "\\phi\x00", "π", "\\pi\x00", "σ", "\\sigma\x00", "μ", "\\mu\x00", "ω", "\\omega\x00",
		"Σ", "\\sum\x00", "∫", "\\int\x00", "≤", "\\le\x00", "≥", "\\ge\x00", "−", "-", "*", `^{\ast}`,
		"²", "^2", "≠", "\\ne\x00", "⌊", `\lfloor `, "⌋", " \\rfloor\x00", "⌈", `\lceil `, "⌉", " \\rceil\x00",
	)
)

// texName sets the words of a name as text, and its symbols as macros. A NUL marks where a macro
// ends, since a letter after it needs a space.
func texName(name string) string {
	name = powerOfTen.ReplaceAllString(name, `$1 \cdot 10^{$2}`)
	if !strings.Contains(name, `\cdot`) {
		name = words.ReplaceAllString(name, `\text{$0}`)
	}
	name = texSymbols.Replace(bars.ReplaceAllString(name, "\\lvert $1 \\rvert\x00"))
	return macro.ReplaceAllStringFunc(name, func(found string) string {
		return strings.TrimSpace(strings.Replace(found, "\x00", " ", 1))
	})
}
