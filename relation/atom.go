package relation

import (
	"math/big"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// brackets are the pairs, with the operator that each applies, if any.
var brackets = []struct {
	open, close string
	op          operator
}{{"(", ")", ""}, {"[", "]", ""}, {"|", "|", absolute}, {"⌊", "⌋", floor}, {"⌈", "⌉", ceiling}}

var (
	numeral = regexp.MustCompile(`^(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?(\d+))?`)
	padded  = regexp.MustCompile(`^0\d`) // as in 1,000
	raised  = regexp.MustCompile(`^⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+`)
	lowered = strings.NewReplacer(strings.Split("⁻ - ⁰ 0 ¹ 1 ² 2 ³ 3 ⁴ 4 ⁵ 5 ⁶ 6 ⁷ 7 ⁸ 8 ⁹ 9", " ")...)
)

func (p *parser) atom() *node {
	if name := p.longest(p.rest()); name != "" {
		return p.named(name)
	}
	start := p.at
	for _, pair := range brackets {
		if !p.take(pair.open) {
			continue
		}
		inside := p.inside(pair.close)
		p.close(pair.close)
		if pair.op != "" {
			return p.node(start, pair.op, inside)
		}
		bracketed := *inside
		bracketed.text = p.since(start)
		return &bracketed
	}
	switch {
	case numeral.MatchString(p.rest()):
		return p.number()
	case unicode.IsLetter(p.next()):
		p.unknownName()
	case p.rest() == "":
		p.fail("the text ends where a number or a name should come")
	}
	p.fail("a number or a name should come here, not %q", p.next())
	return nil
}

// inside reads a sum within brackets that end as given.
func (p *parser) inside(closing string) *node {
	outer := p.inBars
	p.inBars = closing == "|"
	defer func() { p.inBars = outer }()
	return p.nested(p.sum)
}

func (p *parser) close(closing string) {
	if !p.take(closing) {
		p.fail("a closing %s is missing", closing)
	}
}

func (p *parser) number() *node {
	match := numeral.FindStringSubmatch(p.rest())
	switch {
	case padded.MatchString(match[0]):
		p.fail("a number has no leading 0, and no commas")
	case len(match[1]) > 4:
		p.fail("the power of ten is past the limit of 9999")
	}
	p.at += len(match[0])
	return literal(match[0])
}

func literal(digits string) *node {
	r, _ := new(big.Rat).SetString(digits)
	return &node{op: number, text: digits, name: digits, constant: new(Exactly(r))}
}

// raisedDigits reads an exponent such as ³ or ⁻¹, if there is one.
func (p *parser) raisedDigits() *node {
	match := raised.FindString(p.rest())
	if match == "" {
		return nil
	}
	start := p.at
	p.at += len(match)
	digits, negative := strings.CutPrefix(lowered.Replace(match), "-")
	if negative {
		return p.node(start, negate, literal(digits))
	}
	return literal(digits)
}

// unknownName blames the whole word, since its first letters may have been read as variables.
func (p *parser) unknownName() {
	p.at = len(strings.TrimRightFunc(p.text[:p.at], unicode.IsLetter))
	word := p.rest()
	if end := strings.IndexFunc(word, isNotLetter); end >= 0 {
		word = word[:end]
	}
	p.fail("%q is not a known name; the nearest is %q", word, p.nearest(word))
}

func (p *parser) named(name string) *node {
	start, n := p.at, *p.names[name]
	p.at += len(name)
	switch n.op {
	case number, variable, definition:
		n.text = name
		return &n
	case call:
		return p.call(start, n)
	}
	arguments := p.arguments()
	several := n.op == minimum || n.op == maximum
	switch {
	case arguments == nil:
		p.wantBrackets(start, name, "x")
	case several != (len(arguments) > 1):
		p.at = start
		p.fail("%s takes %s", name, map[bool]string{false: "one argument", true: "two arguments or more"}[several])
	}
	return p.node(start, n.op, arguments...)
}

// arguments reads a list in brackets, or returns nil if none follows.
func (p *parser) arguments() (arguments []*node) {
	if !p.take("(") {
		return nil
	}
	for more := true; more; more = p.take(",") {
		arguments = append(arguments, p.inside(")"))
	}
	p.close(")")
	return arguments
}

func (p *parser) wantBrackets(start int, name, parameters string) {
	if r, _ := utf8.DecodeRuneInString(p.rest()); unicode.IsLetter(r) && p.longest(p.rest()) == "" {
		p.unknownName()
	}
	p.at = start
	p.fail("%s needs brackets, as in %s(%s)", name, name, parameters)
}

func (p *parser) call(start int, n node) *node {
	name, parameters := p.since(start), n.function.Parameters
	n.operands = p.arguments()
	if n.operands == nil {
		n.bare = true
		for _, parameter := range parameters {
			n.operands = append(n.operands, p.names[parameter])
		}
	}
	noValue := func(operand *node) bool { return operand == nil || operand.op != variable && operand.op != definition }
	switch list := strings.Join(parameters, ", "); {
	case n.bare && slices.ContainsFunc(n.operands, noValue):
		p.wantBrackets(start, name, list)
	case len(n.operands) != len(parameters):
		p.at = start
		p.fail("%s takes the arguments (%s), but has %d", name, list, len(n.operands))
	}
	n.text, n.slot, p.steps = p.since(start), p.newSlot(), max(p.steps, n.function.Steps)
	return &n
}
