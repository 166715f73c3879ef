package check

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"example.com/threepass/relation"
)

// Formula is a statement about numbers, typed once in the language of package relation. What a
// report prints, what is checked and what a decoy edits are all that text. [Claim.Stating] puts it
// in a claim.
//
// The text may use the letters of a [Case]: h, g, c, n, m, t and p. Any other name may be any text,
// such as "E|Z − a|", and hides a letter of the same spelling.
//
// A relation may end in conditions, as in "x = y, if g = 2 and r = 0". And Σ_d[x] is the sum of x
// over the parts whose place is d, whether they are the formula's Parts or among its Sums.
type Formula struct {
	Let   []string // definitions, such as "σ = √(mp(1 − p))"
	Holds []string // relations or chains; each may begin with a label and a colon, as in "(7.3): |x| ≤ 1/σ"
	Given string   // follows each relation in the evidence, as in ", where l = n − 1"

	Names     Names               // quantities of the case
	Parts     Parts               // if set, the relations must hold for each part of each case
	Sums      []Parts             // parts that serve only in sums
	Functions []relation.Function // such as paper.Functions(), for ψ and the means

	Shares bool // measure the share of y that x uses in every x ≤ y, and not only in |x| ≤ y
	Meets  bool // an equation holds if the enclosures of its sides meet; see [T.Meets]

	Cases func(Effort) []Source[Case]
	Wrong []Edit // the decoys
}

// A Quantity is computed from a case.
type Quantity = func(*T, Case) relation.Value

// Names are quantities, by the names that a text calls them. Each is computed at most once for a case.
type Names map[string]Quantity

// Cases tries the same sources at every effort.
func Cases(sources ...Source[Case]) func(Effort) []Source[Case] {
	return func(Effort) []Source[Case] { return slices.Clone(sources) }
}

// An Edit makes a decoy from a formula's text.
type Edit struct {
	Name         string // "Wrong for Right", if empty
	Wrong, Right string
}

// Put is the edit that puts wrong for right, wherever that stands in the definitions and relations.
func Put(wrong, right string) Edit { return Edit{Wrong: wrong, Right: right} }

// Named gives the decoy a name of its own.
func (e Edit) Named(name string) Edit {
	e.Name = name
	return e
}

// With is the formula with wrong put for right. A witness shows the edited text.
func (f Formula) With(wrong, right string) Formula {
	edited := f
	edited.Let, edited.Holds = nil, nil
	for _, text := range f.Let {
		edited.Let = append(edited.Let, strings.ReplaceAll(text, right, wrong))
	}
	for _, text := range f.Holds {
		_, body := splitLabel(text)
		edited.Holds = append(edited.Holds, strings.TrimSuffix(text, body)+strings.ReplaceAll(body, right, wrong))
	}
	if !slices.Equal(edited.Let, f.Let) {
		edited.Given += ", with " + wrong + " for " + right
	}
	return edited
}

// splitLabel returns the label with a space after it, or "".
func splitLabel(text string) (label, body string) {
	if label, body, found := strings.Cut(text, ": "); found {
		return label + " ", body
	}
	return "", text
}

// Decoys makes a decoy of each edit. One that changes nothing is an error when it is run.
func (f Formula) Decoys() (decoys []Decoy) {
	for _, edit := range f.Wrong {
		wrong := f.With(edit.Wrong, edit.Right)
		checks := wrong.Checks
		if slices.Equal(wrong.Let, f.Let) && slices.Equal(wrong.Holds, f.Holds) {
			checks = failing(fmt.Errorf("putting %q for %q changes nothing", edit.Wrong, edit.Right))
		}
		decoys = append(decoys, Decoy{cmp.Or(edit.Name, edit.Wrong+" for "+edit.Right), checks})
	}
	return decoys
}

// Stating returns the claim with the formulas' checks and decoys after its own. It reads no text, so
// a package variable costs little to make; [Claim.Written] puts the relations in the Statement.
// A slip in a text gives the claim the verdict Error.
func (c Claim) Stating(formulas ...Formula) Claim {
	all := []Checks{c.Checks}
	c.Decoys, c.Formulas = slices.Clone(c.Decoys), slices.Concat(c.Formulas, formulas)
	c.unwritten = slices.Concat(c.unwritten, formulas)
	for _, f := range formulas {
		all, c.Decoys = append(all, f.Checks), append(c.Decoys, f.Decoys()...)
	}
	c.Checks = joined(all...)
	return c
}

// Written returns the claim with its formulas' relations in its Statement. Each @ there stands for the
// next relation; any that are left follow the Statement, and then the definitions. [Run] calls it,
// and a second call changes nothing.
func (c Claim) Written() Claim {
	if len(c.unwritten) == 0 {
		return c
	}
	relations, definitions := inTeX(c.unwritten)
	c.unwritten = nil
	for ; len(relations) > 0 && strings.Contains(c.Statement, "@"); relations = relations[1:] {
		c.Statement = strings.Replace(c.Statement, "@", relations[0], 1)
	}
	if strings.Contains(c.Statement, "@") {
		c.Checks = joined(c.Checks, failing(errors.New("the Statement has more @ than there are relations")))
	}
	if len(relations) > 0 {
		c.Statement = strings.TrimSpace(c.Statement + " " + strings.Join(relations, ", and ") + ".")
	}
	if len(definitions) > 0 {
		c.Statement += " Here " + strings.Join(definitions, " and ") + "."
	}
	return c
}

// inTeX writes the formulas' relations, and each of their definitions once.
func inTeX(formulas []Formula) (relations, definitions []string) {
	for _, f := range formulas {
		parsed, _ := f.parse() // its checks report a slip
		for _, p := range parsed.relations {
			relations = append(relations, parsed.sumsInTeX(p.tex()))
			for _, definition := range p.DefinitionsTeX() {
				definition = "$" + parsed.sumsInTeX(definition) + "$"
				if !slices.Contains(definitions, definition) {
					definitions = append(definitions, definition)
				}
			}
		}
	}
	return relations, definitions
}

// joined makes the checks of each part that is not nil.
func joined(parts ...Checks) Checks {
	return func(e Effort) (checks []Check) {
		for _, part := range parts {
			if part != nil {
				checks = append(checks, part(e)...)
			}
		}
		return checks
	}
}

// Checks tries the formula on its cases.
func (f Formula) Checks(e Effort) (checks []Check) {
	parsed, err := f.parse()
	if err != nil {
		return failing(err)(e)
	}
	for _, source := range f.Cases(e) {
		checks = append(checks, On(source, parsed.statement))
	}
	return checks
}
