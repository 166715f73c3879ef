package claims

import (
	"context"
	"errors"
	"fmt"
	"sync"

	"example.com/threepass/exhaustive"
	"example.com/threepass/internal/work"
	"example.com/threepass/property"
	"example.com/threepass/shellsort"
)

// The functions here make a Check from a source of cases and a predicate.

// judge passes on a predicate's answers. It names the case in a mismatch, and sets
// undecided cases aside so that the search for a counterexample goes on.
type judge struct {
	mu    sync.Mutex
	doubt string // the least in alphabetical order, for repeatability
}

func (j *judge) hear(err error, input func() string) error {
	var m *mismatch
	if errors.As(err, &m) && m.input == "" {
		m.input = input()
	}
	if !errors.As(err, new(*unsettled)) {
		return err
	}
	j.mu.Lock()
	defer j.mu.Unlock()
	if doubt := fmt.Sprintf("at %s: %v", input(), err); j.doubt == "" || doubt < j.doubt {
		j.doubt = doubt
	}
	return nil
}

func (j *judge) outcome(cases int64, err error) outcome {
	if err == nil && j.doubt != "" {
		err = &unsettled{j.doubt}
	}
	return outcome{cases: cases, err: err}
}

func judged[T any](j *judge, c T, err error) error {
	if err == nil {
		return nil
	}
	return j.hear(err, describe(c))
}

func describe[T any](c T) func() string { return func() string { return abridge(fmt.Sprint(c)) } }

// overGroups tries listed groups of cases. The predicate counts a group's cases.
func overGroups[T any](method Method, scope string, groups []T, predicate func(context.Context, T) (int64, error)) Check {
	return Check{method, scope, func(ctx context.Context, _ uint64) outcome {
		var j judge
		counts, passed := make([]int64, len(groups)), make([]bool, len(groups))
		err := work.Each(ctx, len(groups), func(ctx context.Context, i int) (err error) {
			counts[i], err = predicate(ctx, groups[i])
			err = judged(&j, groups[i], err)
			passed[i] = err == nil
			return err
		})
		var cases int64
		for i, count := range counts {
			if cases += count; !passed[i] {
				break
			}
		}
		return j.outcome(cases, err)
	}}
}

// over tries listed cases.
func over[T any](method Method, scope string, cases []T, predicate func(context.Context, T) error) Check {
	return overGroups(method, scope, cases, func(ctx context.Context, c T) (int64, error) { return 1, predicate(ctx, c) })
}

// random tries generated cases, and shrinks a counterexample.
func random[T any](scope string, cases int, gen property.Generator[T], predicate func(context.Context, T) error) Check {
	return Check{Random, scope, func(ctx context.Context, seed uint64) outcome {
		var j judge
		return j.outcome(property.Check(ctx, seed, cases, gen, func(c T) error { return judged(&j, c, predicate(ctx, c)) }))
	}}
}

// pure adapts a predicate that is too quick to need a context.
func pure[T any](predicate func(T) error) func(context.Context, T) error {
	return func(_ context.Context, c T) error { return predicate(c) }
}

// allInputs tries every permutation up to a size, with every coprime pair of gaps.
func allInputs(maxN int, detail string, predicate func(shellsort.Input) error) Check {
	scope := fmt.Sprintf("all permutations of n ≤ %d, every coprime h, g ≤ n + 1%s", maxN, detail)
	return Check{Exhaustive, scope, func(ctx context.Context, _ uint64) outcome {
		var j judge
		return j.outcome(exhaustive.Check(ctx, maxN, func(in shellsort.Input) error { return judged(&j, in, predicate(in)) }))
	}}
}

// randomInputs tries long arrays of several shapes.
func randomInputs(e Effort, detail string, predicate func(shellsort.Input) error) Check {
	maxN := pick(e, 100_000, 1_000_000)
	scope := fmt.Sprintf("uniform, sorted, reversed and nearly sorted arrays, n rising to %d, coprime h ≤ 3000 and g ≤ 32%s", maxN, detail)
	return random(scope, pick(e, 60, 150), property.Inputs(maxN, 3000, 32), pure(predicate))
}

// enumerated is the largest n whose permutations are all visited.
func enumerated(e Effort) int { return pick(e, 8, 10) }

// onInputs feeds one predicate from both sources of arrays.
func onInputs(detail string, predicate func(shellsort.Input) error) Checks {
	return func(e Effort) []Check {
		return []Check{allInputs(enumerated(e), detail, predicate), randomInputs(e, detail, predicate)}
	}
}
