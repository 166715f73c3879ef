package asymptotic

import (
	"cmp"
	"fmt"
	"slices"

	"example.com/threepass/check"
)

// edits drop each term, scale each main term by 1.001, and raise its exponent by 1/100. They halve
// a tight allowance, and add the formula's own edits. Those must change an exponent of each error
// term; where none does, an edit that changes nothing is left, and is an error.
func (f Formula) edits(prefix string) (edits []check.Edit) {
	add := func(name string, main, errors []Term) {
		wrong := f
		wrong.Main, wrong.Error = main, errors
		edits = append(edits, check.Put(wrong.text(), f.text()).Named(name))
	}
	for _, s := range f.Wrong {
		wrong := f.With(s.Wrong, s.Right)
		add(cmp.Or(s.Name, prefix+s.Wrong+" for "+s.Right), wrong.Main, wrong.Error)
	}
	for i, term := range f.Main {
		add(prefix+"without "+string(term), with(f.Main, i), f.Error)
		for _, factor := range []Term{"1.001", Term(fmt.Sprintf("%c^(1/100)", cmp.Or(f.Grows, 'n')))} {
			if !slices.Contains(f.Spare, term) {
				add(prefix+string(factor+" times "+term), with(f.Main, i, factor+"·"+term), f.Error)
			}
		}
	}
	for i, term := range f.Error {
		if slices.Contains(f.Spare, term) {
			continue
		}
		add(prefix+"without the error term "+string(term), f.Main, with(f.Error, i))
		if !exponentIsTried(term, f.Wrong) {
			add(prefix+"another exponent in "+string(term), f.Main, f.Error)
		}
	}
	if f.Tight {
		add(prefix+"half the allowance", f.Main, []Term{Term("(" + sum(f.Error, " + ") + ")/2")})
	}
	return edits
}

// exponentIsTried reports whether a swap changes an exponent of the term, or it has none.
func exponentIsTried(term Term, swaps []check.Edit) bool {
	const letters = "hgcmpσφ"
	exponents := func(t Term) string { return fmt.Sprint(t.Exponent(letters)) }
	own := exponents(term)
	return slices.ContainsFunc(swaps, func(s check.Edit) bool {
		wrong := term.With(s.Wrong, s.Right)
		return wrong != term && exponents(wrong) != own
	}) || own == exponents("1")
}

// with puts other terms, or none, for term i.
func with(terms []Term, i int, others ...Term) []Term {
	return slices.Replace(slices.Clone(terms), i, i+1, others...)
}
