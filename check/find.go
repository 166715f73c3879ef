package check

import (
	"regexp"
	"slices"
	"strings"
)

// label matches the name of a lemma that has a letter, such as "s4" or "lemma s3(a)".
var label = regexp.MustCompile(`^(?:[a-z]+ )?([a-z]\d+)(\([a-z]\))?$`)

// Find returns the claims of a list that a person means by a name. That is an ID, also with spaces as
// in "Lemma 3"; the part before the dot that some IDs share; an equation, as "(7.7)" or "7.7"; a title;
// a theorem's name in Coq; or a label in a title or else in a place, as "S4". The error for an
// unknown name suggests the nearest IDs.
func Find(list []Claim, name string) ([]Claim, error) {
	words := strings.Join(strings.Fields(strings.ToLower(name)), " ")
	if words == "" {
		return nil, unknown(list, name)
	}
	id := strings.ReplaceAll(words, " ", "-")
	equation := strings.Trim(strings.TrimPrefix(words, "equation"), " ()")
	where := func(meant func(Claim) bool) []Claim {
		return slices.DeleteFunc(slices.Clone(list), func(c Claim) bool { return !meant(c) })
	}
	for _, found := range [][]Claim{
		where(func(c Claim) bool { return c.ID == name || c.ID == id }),
		where(func(c Claim) bool { return c.under(name) || c.under(id) }),
		where(func(c Claim) bool { return slices.Contains(c.Equations, equation) }),
		where(func(c Claim) bool { return strings.EqualFold(c.Title, words) || strings.EqualFold(c.Coq, words) }),
		outermost(where(func(c Claim) bool { return hasLabel(c.Title, words) })),
		outermost(where(func(c Claim) bool { return hasLabel(c.Place, words) })),
	} {
		if len(found) > 0 {
			return found, nil
		}
	}
	return nil, unknown(list, name)
}

// hasLabel reports whether a heading has the label that the words name.
func hasLabel(heading, words string) bool {
	parts := label.FindStringSubmatch(words)
	if parts == nil {
		return false
	}
	whole := regexp.MustCompile(`(?i)\b` + parts[1] + `\b` + regexp.QuoteMeta(parts[2]))
	return whole.MatchString(heading)
}

// outermost drops the claims that are under another of the list.
func outermost(list []Claim) []Claim {
	return slices.DeleteFunc(slices.Clone(list), func(c Claim) bool {
		return slices.ContainsFunc(list, func(above Claim) bool { return above.ID != c.ID && c.under(above.ID) })
	})
}
