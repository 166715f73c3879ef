// Package asymptotic states formulas with an O(·). No finite run proves one, so a formula
// fixes its constants, and the check measures how much of the allowance is used. Its
// decoys drop, scale and change each term.
package asymptotic

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
)

// Formula says that a true value is within the sum of some error terms of the sum of some
// main terms: |Of − Main| ≤ Error.
type Formula struct {
	Label, Of   string // such as "(9.1)" and "the first pass's mean"
	Given       string // ends the relation
	Let         []string
	Main, Error []Term
	Strict      bool // < for ≤

	Truth check.Quantity // the value of Of
	Names check.Names
	Cases cases.List

	Grows rune         // the letter that tends to infinity; n, if none is given
	Wrong []check.Edit // decoys besides the usual ones, such as a lower exponent; they edit the terms alone
	Spare []Term       // too small to show if dropped (errors) or scaled (main); the claim says so
	Tight bool         // at least half of the allowance is used
}

// Sharp is the formula with the true order of its error, and a tight constant.
func (f Formula) Sharp(terms []Term, wrong ...check.Edit) Formula {
	f.Spare = slices.DeleteFunc(slices.Clone(f.Spare), func(t Term) bool { return !slices.Contains(f.Main, t) })
	f.Error, f.Wrong, f.Tight, f.Strict = terms, wrong, true, false
	return f
}

// On is the formula with other cases.
func (f Formula) On(list cases.List) Formula {
	f.Cases = list
	return f
}

// With is the formula with one piece of text put for another in its terms.
func (f Formula) With(wrong, right string) Formula {
	swap := func(terms []Term) (swapped []Term) {
		for _, term := range terms {
			swapped = append(swapped, term.With(wrong, right))
		}
		return swapped
	}
	f.Main, f.Error = swap(f.Main), swap(f.Error)
	return f
}

func sum(terms []Term, sign string) string {
	var texts []string
	for _, term := range terms {
		texts = append(texts, string(term))
	}
	return strings.Join(texts, sign)
}

// text is the relation.
func (f Formula) text() string {
	residual := sum(append([]Term{Term(f.Of)}, f.Main...), " − ")
	sign := "≤"
	if f.Strict {
		sign = "<"
	}
	return fmt.Sprintf("|%s| %s %s", residual, sign, cmp.Or(sum(f.Error, " + "), "0"))
}

// plain is the formula for package check, without its decoys.
func (f Formula) plain() check.Formula {
	names := check.Names{f.Of: f.Truth}
	maps.Copy(names, f.Names)
	text := strings.TrimPrefix(f.Label+": "+f.text(), ": ")
	return check.Formula{Let: f.Let, Holds: []string{text}, Given: f.Given, Names: names, Cases: f.Cases}
}

// Checks tries the formula on its cases.
func (f Formula) Checks(e check.Effort) []check.Check { return f.plain().Checks(e) }

// Formulas gives the formulas of one claim, with their decoys, for [check.Claim.Stating].
func Formulas(formulas ...Formula) (list []check.Formula) {
	for i, f := range formulas {
		prefix, sameLabel := "", func(earlier Formula) bool { return earlier.Label == f.Label }
		if f.Label != "" && slices.ContainsFunc(formulas[:i], sameLabel) {
			prefix = f.Of + " "
		} else if len(formulas) > 1 {
			prefix = cmp.Or(f.Label, f.Of) + " "
		}
		stated := f.plain()
		stated.Wrong = f.edits(prefix)
		list = append(list, stated)
	}
	return list
}
