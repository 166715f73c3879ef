package relation

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"

	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
)

// A scope is a vocabulary whose definitions have been read.
type scope struct {
	names       map[string]*node // what each name stands for; a function's node has no operands yet
	definitions []*node
	slots       int
	steps       int // the most that any function called can be narrowed
}

func (v Vocabulary) scope() (*scope, error) {
	pi := &node{op: number, name: "π", constant: new(Enclosed(interval.Pi()))}
	s := &scope{names: map[string]*node{"pi": pi, "π": pi, "ln": {op: logarithm}}}
	for _, op := range []operator{root, logarithm, exponential, absolute, floor, ceiling, minimum, maximum} {
		s.names[string(op)] = &node{op: op}
	}
	for _, f := range v.Functions {
		for _, name := range f.Names {
			s.names[name] = &node{op: call, name: f.Names[0], function: &f}
		}
	}
	for _, name := range v.Variables {
		s.names[name] = &node{op: variable, name: name, slot: s.newSlot()}
	}
	for _, text := range v.Let {
		name, _, found := strings.Cut(text, " = ")
		if !found {
			return nil, limit.Refuse("a definition has the form \"name = expression\", unlike %q", text)
		}
		meaning, err := s.expression(text, len(name+" = "))
		if err != nil {
			return nil, err
		}
		s.names[name] = &node{
			op: definition, name: name, operands: []*node{meaning}, constant: meaning.constant, slot: s.newSlot(),
		}
		s.definitions = append(s.definitions, s.names[name])
	}
	return s, nil
}

func (s *scope) newSlot() int {
	s.slots++
	return s.slots - 1
}

// longest is the longest name with which a text begins, or "".
func (s *scope) longest(text string) (longest string) {
	for name := range s.names {
		if len(name) > len(longest) && strings.HasPrefix(text, name) {
			longest = name
		}
	}
	return longest
}

// nearest is the name most like a word, and the first in the alphabet among equals.
func (s *scope) nearest(word string) (nearest string) {
	distance := func(name string) int {
		edits := 2 * levenshtein.ComputeDistance(strings.ToLower(word), strings.ToLower(name))
		if (utf8.RuneCountInString(name) == 1) != (utf8.RuneCountInString(word) == 1) {
			edits++ // a word is more likely a slip for a word, and a letter for a letter
		}
		return edits
	}
	var names []string
	for name := range s.names {
		names = append(names, name)
	}
	slices.Sort(names)
	return slices.MinFunc(names, func(a, b string) int { return distance(a) - distance(b) })
}

func isNotLetter(r rune) bool { return !unicode.IsLetter(r) && r != '_' }
