package check

import (
	"context"
	"fmt"
	"strings"

	"example.com/threepass/internal/work"
	"example.com/threepass/property"
)

// A Source yields cases of type C. It describes itself, and says how many cases it has
// and how far they reach; a check that falls short of that is undecided.
type Source[C any] struct {
	method Method
	scope  string
	plan   func() (cases int64, reach Reach)
	visit  func(ctx context.Context, s *session[C]) (tally, error)
}

// By returns the source with another method. A list or a grid is Certified unless it is
// given one.
func (s Source[C]) By(method Method) Source[C] {
	s.method = method
	return s
}

// On is the check of a statement on every case of a source. The statement may be called
// from several goroutines. It may change a case that has a Clone method, as arrays do;
// changing any other is an error.
func On[C any](source Source[C], statement func(t *T, c C)) Check {
	return Check{source.method, source.scope, func(ctx context.Context, seed uint64) (tally, error) {
		seen, err := source.visit(ctx, &session[C]{seed, statement})
		if err != nil {
			return seen, err
		}
		cases, reach := source.plan()
		switch {
		case seen.doubt != "":
			return seen, unsettled(seen.doubt)
		case seen.tried < cases || seen.reached.and(reach) != seen.reached:
			return seen, unsettled(fmt.Sprintf(
				"a check fell short of its scope: it tried %d cases of %d, and reached {%v} of {%v}",
				seen.tried, cases, seen.reached, reach))
		case len(seen.relations) == 0:
			return seen, unsettled("a check compared nothing")
		}
		return seen, nil
	}}
}

// List is the source of the given cases. A case with a method Reach() Reach has a size.
func List[C any](cases ...C) Source[C] {
	names := make([]string, len(cases))
	for i, c := range cases {
		names[i] = fmt.Sprint(c)
	}
	return listed(strings.Join(names, "; "), func() []C { return cases })
}

// listed tries cases on all cores, and counts those up to the first that fails.
func listed[C any](scope string, list func() []C) Source[C] {
	return Source[C]{
		method: Certified, scope: scope,
		plan: func() (cases int64, reach Reach) {
			for _, c := range list() {
				cases, reach = cases+1, reach.and(reachOf(c))
			}
			return cases, reach
		},
		visit: func(ctx context.Context, s *session[C]) (seen tally, _ error) {
			cases := list()
			tallies, passed := make([]tally, len(cases)), make([]bool, len(cases))
			err := work.Each(ctx, len(cases), func(ctx context.Context, i int) error {
				err := s.tryCopy(s.newT(ctx), cases[i], &tallies[i])
				passed[i] = err == nil
				return err
			})
			for i, one := range tallies {
				seen.add(one)
				if !passed[i] {
					break
				}
			}
			return seen, err
		},
	}
}

// Generate is the source of so many random cases of your own type, which it calls by
// the given words. A counterexample is shrunk.
func Generate[C any](count int, what string, gen property.Generator[C]) Source[C] {
	return generated(count, fmt.Sprintf("%d random %s", count, what), Reach{}, gen)
}

func generated[C any](count int, scope string, reach Reach, gen property.Generator[C]) Source[C] {
	return Source[C]{
		method: Random, scope: scope,
		plan: func() (int64, Reach) { return int64(count), reach },
		visit: func(ctx context.Context, s *session[C]) (seen tally, _ error) {
			t, into := s.newT(ctx), &seen
			_, err := property.Check(ctx, s.seed, count, gen, func(c C) error {
				t.seed = s.seed + uint64(seen.tried)
				err := s.tryCopy(t, c, into)
				if err != nil {
					into = new(tally) // what follows is shrinking
				}
				return err
			})
			return seen, err
		},
	}
}
