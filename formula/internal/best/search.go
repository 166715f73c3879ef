// Package best searches for the gaps of least mean cost, and proves the others worse.
package best

import (
	"cmp"
	"context"
	"math"
	"math/big"
	"slices"

	"example.com/threepass/formula/internal/estimate"
	"example.com/threepass/formula/internal/sortcost"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/work"
)

// A Choice is a list of gaps, with its mean total cost.
type Choice struct {
	Gaps  []int
	Rank  int // from 1; choices whose totals are equal share one
	Total interval.Interval
	Exact *big.Rat // the total, if it was quick or was needed; or nil
}

// A Ranking is the result of a search for the best gaps.
type Ranking struct {
	// Choices holds the best choices in order, and all that tie with the last of them.
	Choices []Choice
	// Certified is how many of them, from the first, are proved to have their ranks
	// among all choices. If it is 0, the best is not known.
	Certified int
	// Enclosed is how many totals were enclosed. Lower bounds excluded the other choices.
	Enclosed int
}

// MostChoices is the longest ranking that Find gives, ties apart.
const MostChoices = 100

// Find ranks the count best choices of at most 2 or 3 gaps, by mean total cost.
// The choices are (1), every (H, 1), and for 3 passes every (H, G, 1), with 1 < H, G < n
// and G no multiple of H. Any other list has a pass that moves nothing, and costs no
// less than it does without that pass. See docs/proofs/best-gaps.md.
//
// If the context ends, it returns the best choices so far, uncertified, with the error.
func Find(ctx context.Context, cost sortcost.Cost, passes, n, count int) (Ranking, error) {
	if err := cmp.Or(cost.Check(), limit.Within("the number of passes", passes, 2, 3), limit.Size(n),
		limit.Within("the number of choices", count, 1, MostChoices)); err != nil {
		return Ranking{}, err
	}
	if passes == 3 {
		seconds := estimate.BestGaps(n, count, cost == sortcost.Comparisons)
		if err := limit.Time(ctx, "the search for the best three gaps", seconds); err != nil {
			return Ranking{}, err
		}
	}
	s := &search{cost: cost, n: n, count: count, ceiling: math.Inf(1), seen: map[[2]int]bool{}}
	if err := s.run(ctx, passes); err != nil {
		return Ranking{Choices: s.ranking().Choices, Enclosed: len(s.seen)}, err
	}
	return s.ranking(), nil
}

// A search keeps the choices that may yet be among the best.
type search struct {
	cost       sortcost.Cost
	n, count   int
	contenders []Choice
	ceiling    float64         // count choices cost no more than this
	seen       map[[2]int]bool // the choices enclosed, by their first two gaps
}

// The accuracies of a glance at an unlikely choice, of a first enclosure, and of a contender's.
const coarsely, roughly, finely = 5e-2, 1e-5, 1e-11

func (s *search) run(ctx context.Context, passes int) error {
	if err := s.admit(ctx, s.guesses(passes)); err != nil {
		return err
	}
	survivors, err := s.unexcluded(ctx, passes)
	if err != nil {
		return err
	}
	if err := s.admit(ctx, survivors); err != nil {
		return err
	}
	return s.refine(ctx)
}

// admit encloses the totals of choices, whose Totals so far are lower bounds, unless the
// falling ceiling excludes them first.
func (s *search) admit(ctx context.Context, choices []Choice) error {
	const batch = 4 // fixed, so that the number of cores changes nothing
	slices.SortStableFunc(choices, func(a, b Choice) int { return cmp.Compare(a.Total.Lo, b.Total.Lo) })
	ctx, advance := work.Track(ctx, float64(len(choices)))
	for len(choices) != 0 {
		next := choices[:min(batch, len(choices))]
		err := work.Each(ctx, len(next), func(ctx context.Context, i int) error { return s.screen(ctx, &next[i]) })
		if err != nil {
			return err
		}
		for _, choice := range next {
			s.seen[firstTwoGaps(choice.Gaps)] = true
		}
		s.contenders = append(s.contenders, next...)
		s.lowerCeiling()
		before := len(choices)
		choices = slices.DeleteFunc(choices[len(next):], s.excluded)
		advance(float64(before - len(choices)))
	}
	return nil
}

// screen encloses a total well enough to exclude it, or else roughly. Below a few thousand elements
// the lower bounds leave many choices whose second gap is far too large, and a glance excludes those.
func (s *search) screen(ctx context.Context, choice *Choice) error {
	if second := firstTwoGaps(choice.Gaps)[1]; math.Pow(float64(second)/2, 4) > float64(s.n) {
		if err := s.enclose(ctx, choice, coarsely); err != nil || s.excluded(*choice) {
			return err
		}
	}
	return s.enclose(ctx, choice, roughly)
}

func firstTwoGaps(gaps []int) (first [2]int) {
	copy(first[:], gaps)
	return first
}

func (s *search) encloseEach(ctx context.Context, choices []Choice, accuracy float64) error {
	return work.Each(ctx, len(choices), func(ctx context.Context, i int) error {
		return s.enclose(ctx, &choices[i], accuracy)
	})
}

// enclose narrows a total. One that is out of reach keeps its bound.
func (s *search) enclose(ctx context.Context, choice *Choice, accuracy float64) error {
	total, err := sortcost.EncloseTotalMean(ctx, s.cost, choice.Gaps, s.n, accuracy)
	if err == nil {
		choice.Total = total
	}
	return unlessRefused(err)
}

func unlessRefused(err error) error {
	if limit.Refused(err) {
		return nil
	}
	return err
}

func (s *search) excluded(choice Choice) bool { return choice.Total.Lo > s.ceiling }

// lowerCeiling sorts the contenders, and drops those that count others are proved to beat.
func (s *search) lowerCeiling() {
	slices.SortFunc(s.contenders, func(a, b Choice) int {
		order, _ := compareTotals(a, b)
		return cmp.Or(order, cmp.Compare(a.Total.Hi, b.Total.Hi),
			cmp.Compare(len(a.Gaps), len(b.Gaps)), slices.Compare(a.Gaps, b.Gaps))
	})
	if len(s.contenders) >= s.count {
		byUpperEnd := func(a, b Choice) int { return cmp.Compare(a.Total.Hi, b.Total.Hi) }
		highest := slices.MaxFunc(s.contenders[:s.count], byUpperEnd)
		s.ceiling = min(s.ceiling, highest.Total.Hi)
	}
	s.contenders = slices.DeleteFunc(s.contenders, s.excluded)
}

// compareTotals compares two totals, if what is known of them decides it.
func compareTotals(a, b Choice) (order int, decided bool) {
	switch {
	case a.Exact != nil && b.Exact != nil:
		return a.Exact.Cmp(b.Exact), true
	case a.Total.Hi < b.Total.Lo:
		return -1, true
	case b.Total.Hi < a.Total.Lo:
		return 1, true
	}
	return 0, false
}

// refine narrows the contenders' totals, and takes rationals where they are quick or
// where two totals are still not told apart.
func (s *search) refine(ctx context.Context) error {
	err := s.encloseEach(ctx, s.contenders, finely)
	s.lowerCeiling()
	if err != nil {
		return err
	}
	before := slices.Clone(s.contenders)
	err = work.Each(ctx, len(before), func(ctx context.Context, i int) error {
		overlaps := func(other Choice) bool {
			_, decided := compareTotals(before[i], other)
			return !decided
		}
		if !slices.ContainsFunc(slices.Concat(before[:i], before[i+1:]), overlaps) {
			ctx = limit.WithSeconds(ctx, 0.01)
		}
		exact, err := sortcost.TotalMean(ctx, s.cost, before[i].Gaps, s.n)
		if err == nil {
			s.contenders[i].Exact, s.contenders[i].Total = exact, interval.Rat(exact)
		}
		return unlessRefused(err)
	})
	s.lowerCeiling()
	return err
}

// ranking certifies a rank if that choice, and each before it, is proved to cost no
// more than every later contender.
func (s *search) ranking() Ranking {
	r := Ranking{Enclosed: len(s.seen)}
	for i, choice := range s.contenders {
		choice.Rank = i + 1
		if i != 0 {
			if order, decided := compareTotals(r.Choices[i-1], choice); decided && order == 0 {
				choice.Rank = r.Choices[i-1].Rank
			}
		}
		if choice.Rank > s.count {
			break
		}
		r.Choices = append(r.Choices, choice)
		mayBeLess := func(later Choice) bool {
			order, decided := compareTotals(choice, later)
			return !decided || order > 0
		}
		if r.Certified == i && !slices.ContainsFunc(s.contenders[i+1:], mayBeLess) {
			r.Certified++
		}
	}
	return r
}
