package input

import (
	"errors"
	"fmt"
	"math/big"
	"strings"

	"example.com/threepass/cmd/threepass/internal/numeral"
)

// maxRationalExponent bounds the numbers that Rational expands.
const maxRationalExponent = 1000

var errNotRational = errors.New("is not a number; write one such as 2.15, -1, 1/8 or 1e-3")

// Rational reads a decimal such as 2.15 or 1e-3, or a quotient of two such as
// 1/8, exactly.
func Rational(text string) (*big.Rat, error) {
	if len(text) > maxTyped {
		return nil, fmt.Errorf("%s %w", numeral.Quote(text), errTooLong)
	}
	top, bottom, isQuotient := strings.Cut(numeral.FoldText(text), "/")
	if !isQuotient {
		bottom = "1"
	}
	num, err := parseRat(top)
	if err != nil {
		return nil, fmt.Errorf("%s %w", numeral.Quote(text), err)
	}
	den, err := parseRat(bottom)
	if err != nil {
		return nil, fmt.Errorf("%s %w", numeral.Quote(text), err)
	}
	if den.Sign() == 0 {
		return nil, fmt.Errorf("%s divides by zero", numeral.Quote(text))
	}
	return num.Quo(num, den), nil
}

func parseRat(text string) (*big.Rat, error) {
	d, err := numeral.Unstated.Read(strings.TrimSpace(text))
	switch {
	case errors.Is(err, numeral.ErrSyntax) && strings.Contains(text, ","):
		return nil, errors.New("has a comma; write decimals with a point and no thousands marks, as in 2.15")
	case errors.Is(err, numeral.ErrSyntax):
		return nil, errNotRational
	case err != nil || max(d.Exp, -d.Exp) > maxRationalExponent:
		return nil, fmt.Errorf("has an exponent past the limit of ±%d", maxRationalExponent)
	}
	r, ok := new(big.Rat).SetString(string(d.AppendJSON(nil)))
	if !ok {
		return nil, errNotRational
	}
	return r, nil
}
