package check

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"

	"example.com/threepass/internal/limit"
)

// Select returns the claims of a list that have the given IDs, and their dotted
// sub-claims, in the list's order; with no IDs, all of them. The error for an unknown ID
// suggests the nearest ones. The list must have unique IDs, checks and decoys, known
// dependencies and no cycles.
func Select(list []Claim, ids ...string) ([]Claim, error) {
	all := slices.Clone(list)
	if err := validate(all); err != nil {
		return nil, err
	}
	for _, id := range ids {
		if !slices.ContainsFunc(all, func(c Claim) bool { return c.under(id) }) {
			return nil, unknown(all, id)
		}
	}
	if len(ids) == 0 {
		return all, nil
	}
	return slices.DeleteFunc(all, func(c Claim) bool { return !slices.ContainsFunc(ids, c.under) }), nil
}

func (c Claim) under(id string) bool { return c.ID == id || strings.HasPrefix(c.ID, id+".") }

func unknown(all []Claim, id string) error {
	return limit.Refuse("there is no claim %q; the nearest are %s", id, strings.Join(nearest(all, id), ", "))
}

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
	var ids []string
	for _, c := range all[:min(len(all), 3)] {
		ids = append(ids, c.ID)
	}
	return ids
}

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
