package asymptotic

import (
	"math/big"
	"strings"
	"unicode"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/internal/integer"
	"example.com/threepass/relation"
)

// A Term is an expression in the language of package relation, such as "√(π/ch) (h−1) n^(3/2)/8g".
// Each of its letters is one variable.
type Term string

// With puts one piece of text for another.
func (t Term) With(other, piece string) Term {
	return Term(strings.ReplaceAll(string(t), piece, other))
}

// Exponent gives the term's power of n, as a function of those of the free letters; the
// others are constants. The powers must not be negative, so that h − 1 grows as h does.
func (t Term) Exponent(free string) Line {
	var letters relation.Vocabulary
	for _, letter := range t {
		if unicode.IsLetter(letter) {
			letters.Variables = append(letters.Variables, string(letter))
		}
	}
	expression := check.Must(letters.ParseExpression(string(t)))
	at := func(raised rune) *big.Rat {
		return check.Must(expression.Growth(func(letter string) *big.Rat {
			return rat.Int(integer.Iverson(letter == "n" || letter == string(raised)))
		}))
	}
	line := Line{at('n')}
	for _, letter := range free {
		slope := rat.Int(0)
		if strings.ContainsRune(string(t), letter) {
			slope = rat.Sub(at(letter), line[0])
		}
		line = append(line, slope)
	}
	return line
}
