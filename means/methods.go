package means

import (
	"context"
	"math"

	"example.com/threepass/exhaustive"
	"example.com/threepass/formula"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
)

// A method is one way to a mean of a pass. Its find estimates the time that it would take,
// and refuses at once if that is more than it is allowed.
type method struct {
	applies func(request) bool
	allowed func(request) (seconds float64)
	find    func(request, context.Context) (*Value, error)
}

// movesMethods are the ways to a pass's mean moves, in the order in which they are tried.
var movesMethods = []method{
	{ // An exact law, found for a later pass: no time.
		applies: request.hasLaw,
		allowed: noTime,
		find:    request.movesByLaw,
	},
	{ // The rational of a formula, where nothing else will do: polynomial in n.
		applies: func(r request) bool { return r.number <= 3 && r.needsRational() },
		allowed: allTheTime,
		find:    request.movesByFormula,
	},
	{ // The same, where it is quick.
		applies: request.mayBeEnclosed,
		allowed: func(r request) float64 { return r.quick },
		find:    request.movesByFormula,
	},
	{ // ψ·n less the enclosed deficit: the time grows with the gaps, and hardly with n.
		applies: func(r request) bool { return r.mayBeEnclosed() && r.hasDeficit() },
		allowed: allTheTime,
		find:    request.movesByDeficit,
	},
	{ // The enclosure of any other formula: likewise.
		applies: func(r request) bool { return r.mayBeEnclosed() && !r.hasDeficit() },
		allowed: allTheTime,
		find:    request.enclosedMoves,
	},
	{ // The exact law: exponential in the first gap.
		applies: func(r request) bool { return r.number > 3 },
		allowed: hurriedUnlessLast,
		find:    request.movesByLaw,
	},
}

// comparisonsMethods are the ways to its mean comparisons, which are moves + n − minima.
var comparisonsMethods = []method{
	{ // The exact law: no time if it is known, and otherwise exponential in the first gap.
		applies: func(r request) bool { return !r.takesMinima() },
		allowed: func(request) float64 { return hurriedSeconds },
		find:    request.comparisonsByLaw,
	},
	{ // The minima as a rational: polynomial in the gaps, or for a first pass in n.
		applies: func(r request) bool { return r.takesMinima() && r.moves.Exact != nil },
		allowed: quickUnlessExact,
		find:    request.comparisonsByMinima,
	},
	{ // The minima enclosed: linear in the gaps.
		applies: request.takesMinima,
		allowed: func(request) float64 { return comparisonsSeconds },
		find:    request.enclosedComparisons,
	},
	{ // The minima between two closed forms: no time.
		applies: request.takesMinima,
		allowed: noTime,
		find:    request.roughComparisons,
	},
}

// A request is for one working pass of a computation.
type request struct {
	*computation
	number int    // among the working passes, from 1
	moves  *Value // once they are known
}

// byFirstOf takes the first method that applies and does not refuse. If all refuse, the
// error is the last one's.
func (r request) byFirstOf(ctx context.Context, methods []method) (*Value, error) {
	refusal := limit.Refuse("no method applies")
	for _, m := range methods {
		if !m.applies(r) {
			continue
		}
		value, err := m.find(r, limit.WithSeconds(ctx, min(m.allowed(r), r.most)))
		if !limit.Refused(err) {
			return value, err
		}
		refusal = err
	}
	return nil, refusal
}

// gaps are the working gaps, up to this pass's.
func (r request) gaps() []int { return r.working[:r.number] }

// Where the methods apply.

func (r request) hasLaw() bool { return r.number <= len(r.laws) }

func (r request) hasDeficit() bool { return r.number == 3 && r.pair != nil }

func (r request) mayBeEnclosed() bool { return r.number <= 3 && !r.needsRational() }

// needsRational reports whether the pass has no enclosure, or a rational was asked for. A
// second pass is excused if the last one is unknown anyway.
func (r request) needsRational() bool {
	if r.number == 3 && r.working[2] != 1 {
		return true
	}
	return r.exact && (r.number != 2 || r.Last().Unknown == nil)
}

// takesMinima reports whether a formula gives the minima, and no law is at hand.
func (r request) takesMinima() bool {
	hasFormula := r.number < 3 || r.number == 3 && r.working[1]%r.working[2] == 0
	return hasFormula && !r.hasLaw()
}

// What they are allowed, in estimated seconds of one core.

const (
	quickSeconds       = 0.5 // for a rational that was not asked for
	hurriedSeconds     = 2   // for each earlier pass, once a later one is refused
	comparisonsSeconds = 10  // for a pass's comparisons
)

func noTime(request) float64 { return 0 }

func allTheTime(r request) float64 { return r.most }

func hurriedUnlessLast(r request) float64 {
	if r.number == len(r.working) {
		return r.most
	}
	return hurriedSeconds
}

func quickUnlessExact(r request) float64 {
	if r.exact {
		return comparisonsSeconds
	}
	return r.quick / 5
}

// How they compute.

// accuracy is the relative width at which enclosures aim.
const accuracy = 1e-10

// law finds the pass's exact law, and keeps those of the earlier passes, which come with it.
func (r request) law(ctx context.Context) (exhaustive.Law, error) {
	if !r.hasLaw() {
		laws, err := exhaustive.Laws(ctx, r.N, r.gaps())
		if err != nil {
			return exhaustive.Law{}, err
		}
		r.laws = laws
	}
	return r.laws[r.number-1], nil
}

func (r request) movesByLaw(ctx context.Context) (*Value, error) {
	law, err := r.law(ctx)
	if err != nil {
		return nil, err
	}
	return exactly(law.Mean(), nil)
}

func (r request) movesByFormula(ctx context.Context) (*Value, error) {
	return exactly(formula.PassMean(ctx, formula.Moves, r.gaps(), r.N))
}

func (r request) enclosedMoves(ctx context.Context) (*Value, error) {
	return enclosed(formula.EnclosePassMean(ctx, formula.Moves, r.gaps(), r.N, accuracy))
}

// movesByDeficit keeps the deficit, which is narrower than ψ·n less the mean would be.
func (r request) movesByDeficit(ctx context.Context) (*Value, error) {
	deficit, err := r.pair.Deficit(ctx, r.N, accuracy)
	if err != nil {
		return nil, err
	}
	psiN, err := r.pair.PsiTimes(ctx, r.N)
	if err != nil {
		return nil, err
	}
	r.Deficit = &Value{Enclosure: deficit}
	return &Value{Enclosure: interval.Rat(psiN).Sub(deficit)}, nil
}

func (r request) comparisonsByLaw(ctx context.Context) (*Value, error) {
	law, err := r.law(ctx)
	return exactly(law.Comparisons, err)
}

func (r request) comparisonsByMinima(ctx context.Context) (*Value, error) {
	return r.comparisonsFrom(exactly(formula.Minima(ctx, r.gaps(), r.N)))
}

func (r request) enclosedComparisons(ctx context.Context) (*Value, error) {
	width := accuracy * max(r.moves.Enclosure.Lo, 1)
	return r.comparisonsFrom(enclosed(formula.EncloseMinima(ctx, r.gaps(), r.N, width)))
}

func (r request) roughComparisons(ctx context.Context) (*Value, error) {
	return r.comparisonsFrom(enclosed(formula.EncloseMinima(ctx, r.gaps(), r.N, math.Inf(1))))
}

func (r request) comparisonsFrom(minima *Value, err error) (*Value, error) {
	return r.moves.add(whole(r.N)).add(minima.negated()), err
}
