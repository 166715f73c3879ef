package relation

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/threepass/internal/limit"
)

// The grammar, from the loosest binding to the tightest:
//
//	relation = sum sign sum {sign sum}
//	sum      = signed {("+" | "−") signed}
//	signed   = "−" signed | product
//	product  = touching {("·" | "/" | a space) touching}
//	touching = power {power}                 so n²/4ch has the denominator 4ch, as in the paper
//	power    = "√" power | atom ["^" power | raised digits]
//	atom     = number | name | name "(" sum {"," sum} ")" | a sum in brackets or bars

// Parse reads a relation. A fault in the text is a [*Slip].
func (v Vocabulary) Parse(text string) (*Relation, error) {
	s, err := v.scope()
	if err != nil {
		return nil, err
	}
	r := new(Relation)
	err = s.read(text, 0, func(p *parser) {
		r.Sides = append(r.Sides, Expression{p.sum(), s})
		for sign := p.sign(); sign != ""; sign = p.sign() {
			r.Signs, r.Sides = append(r.Signs, sign), append(r.Sides, Expression{p.sum(), s})
		}
		if len(r.Signs) == 0 && p.rest() == "" {
			p.fail("a relation needs one of <=, <, =, > and >=, and a second side")
		}
	})
	if err != nil {
		return nil, err
	}
	return r, nil
}

// ParseExpression reads one side of a relation.
func (v Vocabulary) ParseExpression(text string) (Expression, error) {
	s, err := v.scope()
	if err != nil {
		return Expression{}, err
	}
	n, err := s.expression(text, 0)
	return Expression{n, s}, err
}

func (s *scope) expression(text string, from int) (n *node, err error) {
	err = s.read(text, from, func(p *parser) { n = p.sum() })
	return n, err
}

// read applies a rule of the grammar to all of a text after some byte.
func (s *scope) read(text string, from int, rule func(*parser)) (err error) {
	if err := limit.Within("the relation's length", utf8.RuneCountInString(text), 0, MaxLength); err != nil {
		return err
	}
	defer func() {
		switch caught := recover().(type) {
		case nil:
		case *Slip:
			err = limit.Refuse("%w", caught)
		default:
			panic(caught)
		}
	}()
	p := &parser{scope: s, text: text, at: from}
	rule(p)
	p.skipSpace()
	if p.rest() != "" {
		p.fail("%q is out of place", p.next())
	}
	return nil
}

// A parser reads by recursive descent. A slip panics, and read recovers it.
type parser struct {
	*scope
	text   string
	at     int // a byte of the text
	depth  int
	inBars bool // the nearest open bracket is a |, so the next one after an operand closes it
}

func (p *parser) fail(format string, details ...any) {
	panic(&Slip{p.text, utf8.RuneCountInString(p.text[:p.at]) + 1, fmt.Sprintf(format, details...)})
}

func (p *parser) rest() string { return p.text[p.at:] }

func (p *parser) next() rune {
	r, _ := utf8.DecodeRuneInString(p.rest())
	return r
}

func (p *parser) skipSpace() {
	p.at = len(p.text) - len(strings.TrimLeftFunc(p.rest(), unicode.IsSpace))
}

// take passes over spaces and one of some spellings, or else over nothing.
func (p *parser) take(spellings ...string) bool {
	rest := strings.TrimLeftFunc(p.rest(), unicode.IsSpace)
	for _, spelling := range spellings {
		if strings.HasPrefix(rest, spelling) {
			p.at = len(p.text) - len(rest) + len(spelling)
			return true
		}
	}
	return false
}

func (p *parser) takeMinus() bool { return p.take("-", "−", "–") }

func (p *parser) sign() Sign {
	switch {
	case p.take("<=", "≤", "⩽"):
		return AtMost
	case p.take(">=", "≥", "⩾"):
		return AtLeast
	case p.take("<"):
		return Below
	case p.take(">"):
		return Above
	case p.take("==", "="):
		return Equal
	}
	p.skipSpace()
	return ""
}

// since is the text from some byte to here.
func (p *parser) since(start int) string { return strings.TrimSpace(p.text[start:p.at]) }

// node ends here, and began at the given byte.
func (p *parser) node(start int, op operator, operands ...*node) *node {
	return (&node{op: op, operands: operands, text: p.since(start)}).fold()
}

// nested applies a rule one level down.
func (p *parser) nested(rule func() *node) *node {
	if p.depth == MaxDepth {
		p.fail("the nesting is past the limit of %d levels", MaxDepth)
	}
	p.depth++
	defer func() { p.depth-- }()
	return rule()
}

// signed applies a rule after any signs.
func (p *parser) signed(rule func() *node) *node {
	start, again := p.at, func() *node { return p.signed(rule) }
	switch {
	case p.takeMinus():
		return p.node(start, negate, p.nested(again))
	case p.take("+"):
		return p.nested(again)
	}
	return rule()
}

func (p *parser) sum() *node {
	start := p.at
	n := p.signed(p.product)
	for {
		switch {
		case p.take("+"):
			n = p.node(start, add, n, p.signed(p.product))
		case p.takeMinus():
			n = p.node(start, subtract, n, p.signed(p.product))
		default:
			return n
		}
	}
}

func (p *parser) product() *node {
	start := p.at
	n := p.touching()
	for {
		switch {
		case p.take("*", "·", "⋅", "×"):
			n = p.node(start, multiply, n, p.signed(p.touching))
		case p.take("/"):
			n = p.node(start, divide, n, p.signed(p.touching))
		default:
			p.skipSpace()
			if !p.atFactor() {
				return n
			}
			n = p.node(start, multiply, n, p.touching())
		}
	}
}

func (p *parser) touching() *node {
	start := p.at
	n := p.power()
	for p.atFactor() {
		n = p.node(start, multiply, n, p.power())
	}
	return n
}

// atFactor reports whether a factor begins here, after an operand and with no sign between.
func (p *parser) atFactor() bool {
	switch r := p.next(); {
	case r == '|':
		return !p.inBars
	case '0' <= r && r <= '9' || r == '.':
		p.fail("a sign such as * or ^ is missing before this number")
	case unicode.IsLetter(r) || strings.ContainsRune("√([⌊⌈", r):
		return true
	}
	return p.longest(p.rest()) != ""
}

func (p *parser) power() *node {
	start := p.at
	p.skipSpace()
	if p.longest(p.rest()) == "" && p.take("√") {
		return p.node(start, root, p.nested(p.power))
	}
	base := p.atom()
	if exponent := p.raisedDigits(); exponent != nil {
		return p.node(start, raise, base, exponent)
	}
	if p.take("^", "**") {
		return p.node(start, raise, base, p.nested(func() *node { return p.signed(p.power) }))
	}
	return base
}
