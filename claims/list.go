package claims

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"

	"example.com/threepass/internal/limit"
)

// All returns the claims, in the paper's order.
func All() []Claim {
	return []Claim{
		example1, interleave, lists, lemma1, lemma1Floor, lemma1Step, lemma1AsPrinted, corollary1,
		lemma2,
		lemma3, lemma3Fourier, lemma3FourierAsPrinted, corollary3,
		lemma4, lemma4Symmetry,
		lemma5, perturbation,
		perturbationEffect, lemma6, theorem1,
		psi, lemma7, lemma7DeMoivre, lemma7Shift, corollary7, corollary7Euler, table7,
		commonFactor, lemma8, lemma8Counts, lemma8Moments, lemma8Hunt,
		theorem2First, theorem2Second, theorem2Third, corollary9, corollary9AsPrinted, corollary9CommonFactor,
		table10, table10Spread, conjecture1, conjecture2,
		counters11,
	}
}

// Select returns the claims with the given IDs and their dotted sub-claims, in the
// paper's order; with no IDs, all of them. The error for an unknown ID suggests the
// nearest ones.
func Select(ids ...string) ([]Claim, error) {
	all := All()
	if err := validate(all); err != nil {
		return nil, err
	}
	for _, id := range ids {
		if !slices.ContainsFunc(all, func(c Claim) bool { return c.under(id) }) {
			return nil, limit.Refuse("there is no claim %q; the nearest are %s", id, strings.Join(nearest(all, id), ", "))
		}
	}
	return slices.DeleteFunc(all, func(c Claim) bool { return len(ids) > 0 && !slices.ContainsFunc(ids, c.under) }), nil
}

func (c Claim) under(id string) bool { return c.ID == id || strings.HasPrefix(c.ID, id+".") }

func nearest(all []Claim, id string) []string {
	id = strings.ToLower(id[:min(len(id), 100)])
	distance := func(c Claim) int {
		if slices.Contains(c.Equations, strings.Trim(id, "()")) {
			return -1
		}
		whole := levenshtein.ComputeDistance(c.ID, id)
		if strings.Contains(c.ID, id) {
			return min(whole, 1)
		}
		head, _, _ := strings.Cut(c.ID, ".")
		return min(whole, levenshtein.ComputeDistance(head, id)+1)
	}
	all = slices.Clone(all)
	slices.SortStableFunc(all, func(a, b Claim) int { return cmp.Compare(distance(a), distance(b)) })
	return []string{all[0].ID, all[1].ID, all[2].ID}
}

// validate wants unique IDs, checks and decoys, known dependencies, and no cycles.
func validate(list []Claim) error {
	byID := map[string]Claim{}
	for _, c := range list {
		if _, twice := byID[c.ID]; twice {
			return fmt.Errorf("two claims have the ID %s", c.ID)
		}
		if c.Checks == nil || len(c.Decoys) == 0 {
			return fmt.Errorf("%s lacks a check or a decoy", c.ID)
		}
		byID[c.ID] = c
	}
	var follow func(path []string) error
	follow = func(path []string) error {
		id := path[len(path)-1]
		for _, used := range byID[id].Uses {
			if _, known := byID[used]; !known {
				return fmt.Errorf("%s uses the unknown claim %s", id, used)
			}
			if slices.Contains(path, used) {
				return fmt.Errorf("a cycle: %s uses %s", strings.Join(path, " uses "), used)
			}
			if err := follow(append(path, used)); err != nil {
				return err
			}
		}
		return nil
	}
	for _, c := range list {
		if err := follow([]string{c.ID}); err != nil {
			return err
		}
	}
	return nil
}
