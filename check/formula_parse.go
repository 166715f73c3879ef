package check

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"example.com/threepass/relation"
)

type parsedFormula struct {
	relations     []parsedRelation
	variables     []variable
	divisions     []Parts // the formula's Parts, and then its Sums
	shares, meets bool
}

type parsedRelation struct {
	*relation.Relation
	conditions []*relation.Relation
	links      []string // each comparison of the chain, as the evidence names it
}

// A variable is a quantity of the case, a quantity of a part, or a sum over parts.
type variable struct {
	name     string
	quantity Quantity // of the case

	division, index int // which parts, and which of their quantities

	term    *relation.Expression // of a sum
	varies  bool                 // the sum may change from part to part of another division
	nameTeX string               // how package relation writes the sum, which it takes for a name
}

// parse numbers the variables: the case's letters, its quantities, those of the parts, and the sums.
func (f Formula) parse() (parsedFormula, error) {
	if len(f.Holds) == 0 || f.Cases == nil {
		return parsedFormula{}, errors.New("a formula needs Holds and Cases")
	}
	parsed := parsedFormula{divisions: append([]Parts{f.Parts}, f.Sums...), shares: f.Shares, meets: f.Meets}
	for _, names := range []Names{letters, f.Names} {
		for _, name := range slices.Sorted(maps.Keys(names)) {
			parsed.variables = append(parsed.variables, variable{name: name, quantity: names[name]})
		}
	}
	for division, parts := range parsed.divisions {
		for index, name := range parts.names {
			parsed.variables = append(parsed.variables, variable{name: name, division: division, index: index})
		}
	}
	texts := slices.Concat(f.Let, f.Holds)
	for _, function := range f.Functions {
		texts = append(texts, function.Parameters...)
	}
	allText := strings.Join(texts, "\n")
	unused := func(v variable) bool { return !strings.Contains(allText, v.name) }
	parsed.variables = slices.DeleteFunc(parsed.variables, unused) // each would cost time in every decision
	firstSum := len(parsed.variables)
	parsed.findSums(allText)

	vocabulary := relation.Vocabulary{Functions: f.Functions, Let: f.Let}
	for _, v := range parsed.variables {
		vocabulary.Variables = append(vocabulary.Variables, v.name)
	}
	for i := firstSum; i < len(parsed.variables); i++ {
		if err := parsed.parseSum(vocabulary, &parsed.variables[i]); err != nil {
			return parsedFormula{}, err
		}
	}
	for _, text := range f.Holds {
		r, err := parseRelation(vocabulary, text, f.Given)
		if err != nil {
			return parsedFormula{}, err
		}
		parsed.relations = append(parsed.relations, r)
	}
	return parsed, nil
}

func parseRelation(vocabulary relation.Vocabulary, text, given string) (p parsedRelation, err error) {
	label, body := splitLabel(text)
	chain, conditions, conditional := strings.Cut(body, ", if ")
	p.Relation, err = vocabulary.Parse(chain)
	if err != nil {
		return p, err
	}
	for i := range p.Signs {
		p.links = append(p.links, label+p.Link(i)+strings.TrimPrefix(body, chain)+given)
	}
	if !conditional {
		return p, nil
	}
	for text := range strings.SplitSeq(conditions, " and ") {
		condition, err := vocabulary.Parse(text)
		if err != nil {
			return p, err
		}
		p.conditions = append(p.conditions, condition)
	}
	return p, nil
}

// tex writes the relation and its conditions, between dollar signs.
func (p parsedRelation) tex() string {
	text, joint := "$"+p.TeX()+"$", " if "
	for _, condition := range p.conditions {
		text, joint = text+joint+"$"+condition.TeX()+"$", " and "
	}
	return text
}

// findSums adds a variable for each Σ_d[…] of a text. One that is not closed is left for the parser to refuse.
func (f *parsedFormula) findSums(text string) {
	for division, parts := range f.divisions {
		opening := "Σ_" + strings.Join(parts.place, ",") + "["
		for rest := text; strings.Contains(rest, opening); {
			_, rest, _ = strings.Cut(rest, opening)
			name := opening + throughClosing(rest)
			isNew := !slices.ContainsFunc(f.variables, func(v variable) bool { return v.name == name })
			if name != opening && isNew {
				f.variables = append(f.variables, variable{name: name, division: division})
			}
		}
	}
}

// throughClosing is a text up to and with the first ] that it has not opened, or "".
func throughClosing(text string) string {
	for i, r := range text {
		if r == ']' && strings.Count(text[:i], "[") == strings.Count(text[:i], "]") {
			return text[:i+1]
		}
	}
	return ""
}

func (f parsedFormula) parseSum(vocabulary relation.Vocabulary, sum *variable) error {
	_, bracketed, _ := strings.Cut(sum.name, "[")
	term, err := vocabulary.ParseExpression(strings.TrimSuffix(bracketed, "]"))
	if err != nil {
		return fmt.Errorf("in %s: %w", sum.name, err)
	}
	asName, err := relation.Vocabulary{Variables: []string{sum.name}}.ParseExpression(sum.name)
	if err != nil {
		return err
	}
	sum.term, sum.nameTeX = &term, asName.TeX()
	side := relation.Relation{Sides: []relation.Expression{term}}
	for i, v := range f.variables {
		isSum := strings.HasPrefix(v.name, "Σ_")
		if v.quantity == nil && (v.division != sum.division || isSum) && side.Uses(i) {
			sum.varies = true
		}
	}
	return nil
}

// sumsInTeX sets the terms of the sums as formulas.
func (f parsedFormula) sumsInTeX(tex string) string {
	for _, v := range f.variables {
		if v.term != nil {
			sign, _, _ := strings.Cut(v.nameTeX, "[")
			tex = strings.ReplaceAll(tex, v.nameTeX, sign+"["+v.term.TeX()+"]")
		}
	}
	return tex
}
