package relation

import (
	"context"
	"fmt"

	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
)

// An evaluation computes expressions for one case.
type evaluation struct {
	ctx    context.Context
	values Values
	kept   []keptValue // by slot
	step   int         // of narrowing

	estimate *Cost // if it is set, the work is added to it, and no function is called
}

// keptValue is a value, with the kind of pass that found it.
type keptValue struct {
	Value
	known, exact bool
	step         int
}

func (s *scope) evaluation(ctx context.Context, values Values) *evaluation {
	return &evaluation{ctx: ctx, values: values, kept: make([]keptValue, s.slots)}
}

var (
	unknown = Enclosed(interval.Whole())
	standIn = Enclosed(interval.Pi()) // for a value that an estimate goes without
)

// value computes a node. Unless exact is set, it does so in enclosures alone, but for exponents and
// the arguments of calls.
func (e *evaluation) value(n *node, exact bool) (v Value, err error) {
	switch {
	case n.constant != nil:
		v = *n.constant
	case n.op == variable || n.op == definition || n.op == call:
		v, err = e.keep(n, exact)
	default:
		v, err = e.operate(n, exact)
	}
	switch {
	case err != nil:
		return unknown, err
	case !v.sound():
		return unknown, doubt(n.text + " has no enclosure")
	case !exact:
		return Enclosed(v.Enclosure), nil
	}
	return v, nil
}

// keep computes a variable once, and a definition or a call again only if it can do better.
func (e *evaluation) keep(n *node, exact bool) (v Value, err error) {
	kept := &e.kept[n.slot]
	switch {
	case kept.known && (n.op == variable || kept.Exact != nil || kept.step == e.step && (kept.exact || !exact)):
		return kept.Value, nil
	case n.op == variable:
		v = e.values(n.slot)
	case n.op == definition:
		v, err = e.value(n.operands[0], exact)
	default:
		v, err = e.call(n)
		if kept.known && limit.Refused(err) { // a narrower one is out of reach
			v, err = kept.Value, nil
		}
	}
	if err == nil {
		*kept = keptValue{Value: v, known: true, exact: exact || n.op == call, step: e.step}
	}
	return v, err
}

func (e *evaluation) arguments(n *node) ([]Value, error) {
	arguments := make([]Value, len(n.operands))
	for i, operand := range n.operands {
		argument, err := e.value(operand, true)
		if err != nil {
			return nil, err
		}
		arguments[i] = argument
	}
	return arguments, nil
}

func (e *evaluation) call(n *node) (Value, error) {
	arguments, err := e.arguments(n)
	if err != nil {
		return unknown, err
	}
	if e.estimate != nil {
		if n.function.Cost != nil {
			cost := n.function.Cost(arguments)
			*e.estimate = Cost{e.estimate.Once + cost.Once, e.estimate.Each + cost.Each}
		}
		return standIn, nil
	}
	v, err := n.function.Value(e.ctx, arguments, min(e.step, n.function.Steps))
	if err != nil {
		return unknown, fmt.Errorf("in %s: %w", n.text, err)
	}
	return v, nil
}

// operate applies an operator to one operand, or to several from left to right.
func (e *evaluation) operate(n *node, exact bool) (Value, error) {
	v, err := e.value(n.operands[0], exact)
	if err != nil {
		return unknown, err
	}
	if len(n.operands) == 1 {
		v, err = e.apply(n.op, v, Value{})
	}
	for i := 1; i < len(n.operands) && err == nil; i++ {
		operand, operandErr := e.value(n.operands[i], exact || n.op == raise)
		if operandErr != nil {
			return unknown, operandErr
		}
		v, err = e.apply(n.op, v, operand)
	}
	switch {
	case err != nil:
		return unknown, fmt.Errorf("in %s: %w", n.text, err)
	case v.Exact != nil && bits(v.Exact) > 10_000: // such steps are slow enough to interrupt
		return v, e.ctx.Err()
	}
	return v, nil
}

func (e *evaluation) apply(op operator, a, b Value) (Value, error) {
	v, err := op.apply(a, b)
	if e.estimate == nil {
		return v, err
	}
	words := 0.0
	for _, x := range []Value{a, b, v} {
		if base, _ := x.parts(); base != nil && !base.IsInt() {
			words = max(words, float64(bits(base))/64)
		} else if base != nil { // no gcd
			words = max(words, float64(bits(base))/640)
		}
	}
	e.estimate.Each += 1e-6 + 1e-9*words*words
	if err != nil {
		return standIn, nil //nolint:nilerr // the rest is still to be estimated
	}
	return v, nil
}
