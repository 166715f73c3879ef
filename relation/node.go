package relation

import "context"

// An operator is the kind of a node. That of a function of the language is its name.
type operator string

const (
	number     operator = "number"
	variable   operator = "variable"
	definition operator = "definition" // its operand is what it stands for
	call       operator = "call"

	add      operator = "+"
	subtract operator = "−"
	multiply operator = "·"
	divide   operator = "/"
	raise    operator = "^"
	negate   operator = "negate"

	root        operator = "sqrt"
	logarithm   operator = "log"
	exponential operator = "exp"
	absolute    operator = "abs"
	floor       operator = "floor"
	ceiling     operator = "ceil"
	minimum     operator = "min"
	maximum     operator = "max"
)

// A node is an operator with its operands.
type node struct {
	op       operator
	operands []*node
	text     string // as typed
	name     string // as written, for a number, a name or a call
	constant *Value // its value, if that needs no variable

	slot     int // where an evaluation keeps the value of a variable, a definition or a call
	function *Function
	bare     bool // a call without brackets
}

// fold computes a node whose operands are constants, so that no case need do so.
func (n *node) fold() *node {
	for _, operand := range n.operands {
		if operand.constant == nil {
			return n
		}
	}
	e := evaluation{ctx: context.Background()}
	if value, err := e.operate(n, true); err == nil { // otherwise the first case meets the error
		n.constant = &value
	}
	return n
}
