package means

import (
	"context"
	"fmt"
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
	{ // The count over all inputs, made for a later pass: no time.
		applies: request.isCounted,
		allowed: noTime,
		find:    request.movesByCount,
	},
	{ // The rational of a formula, where it was asked for: polynomial in n.
		applies: func(r request) bool { return r.hasRational() && r.needsRational() },
		allowed: allTheTime,
		find:    request.movesByFormula,
	},
	{ // The same, where it is quick.
		applies: func(r request) bool { return r.hasRational() && !r.needsRational() },
		allowed: func(r request) float64 { return r.quick },
		find:    request.movesByFormula,
	},
	{ // The count over all inputs, where it is quick, or where programs rely on a rational.
		applies: func(r request) bool { return !r.hasRational() },
		allowed: quickUnlessLawful,
		find:    request.movesByCount,
	},
	{ // ψ·n less the enclosed deficit: the time grows with the gaps, and hardly with n.
		applies: func(r request) bool { return !r.needsRational() && r.hasDeficit() },
		allowed: allTheTime,
		find:    request.movesByDeficit,
	},
	{ // The enclosure of any other formula: likewise. From the fourth pass on it is exponential in g.
		applies: func(r request) bool { return !r.needsRational() && !r.hasDeficit() },
		allowed: allTheTime,
		find:    request.enclosedMoves,
	},
	{ // The count over all inputs: exponential in the first gap.
		applies: func(r request) bool { return !r.hasRational() },
		allowed: hurriedUnlessLast,
		find:    request.movesByCount,
	},
}

// comparisonsMethods are the ways to its mean comparisons, which are moves + n − minima.
var comparisonsMethods = []method{
	{ // The count over all inputs: no time if it is made, and otherwise exponential in the first gap.
		applies: func(r request) bool { return r.isCounted() || !r.hasMinima() },
		allowed: quickCount,
		find:    request.comparisonsByCount,
	},
	{ // The minima as a rational: polynomial in the gaps, or for a first pass in n.
		applies: func(r request) bool { return r.hasMinima() && r.moves.Exact != nil },
		allowed: quickUnlessExact,
		find:    request.comparisonsByMinima,
	},
	{ // The minima enclosed: linear in the gaps.
		applies: request.hasMinima,
		allowed: func(request) float64 { return comparisonsSeconds },
		find:    request.enclosedComparisons,
	},
	{ // The minima between two closed forms: no time.
		applies: func(request) bool { return true },
		allowed: noTime,
		find:    request.roughComparisons,
	},
}

// A request is for one working pass of a computation.
type request struct {
	*computation
	gaps   []int // those that decide its work, and its own
	isLast bool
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

// Where the methods apply.

func (r request) isCounted() bool {
	_, counted := r.counted[fmt.Sprint(r.gaps)]
	return counted
}

func (r request) hasDeficit() bool { return len(r.gaps) == 3 && r.pair != nil }

// hasRational reports whether a formula gives the moves exactly.
func (r request) hasRational() bool { return len(r.gaps) <= 3 }

// needsRational reports whether a rational was asked for. An earlier pass of two gaps is
// excused if the last one is unknown anyway.
func (r request) needsRational() bool {
	return r.exact && (len(r.gaps) != 2 || r.Last().Unknown == nil)
}

// ended keeps a context's limits. A method asked in it still refuses what it would, but does no work.
func ended(ctx context.Context) context.Context {
	ctx, end := context.WithCancel(ctx)
	end()
	return ctx
}

// isEnclosable reports whether a formula would enclose the moves.
func (r request) isEnclosable(ctx context.Context) bool {
	_, err := r.enclosedMoves(ended(ctx))
	return !limit.Refused(err)
}

// hasMinima reports whether a formula gives the minima.
func (r request) hasMinima() bool {
	return len(r.gaps) < 3 || len(r.gaps) == 3 && r.gaps[1]%r.gaps[2] == 0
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
	if r.isLast {
		return r.most
	}
	return hurriedSeconds
}

// quickCount is more than a formula's rational is allowed, since a count serves every earlier pass too.
func quickCount(r request) float64 { return 4 * r.quick }

// quickUnlessLawful keeps a promise: a last pass whose whole law is in reach has an exact mean.
func quickUnlessLawful(r request) float64 {
	if !r.isLast {
		return quickCount(r)
	}
	_, err := exhaustive.Laws(ended(limit.WithSeconds(context.Background(), r.most)), r.N, r.gaps)
	if limit.Refused(err) {
		return quickCount(r)
	}
	return r.most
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

// count finds the pass's means over all inputs, and keeps those of the earlier passes, which
// come with them.
func (r request) count(ctx context.Context) (exhaustive.PassTotals, error) {
	if !r.isCounted() {
		passes, err := exhaustive.PassMeans(ctx, r.N, r.gaps)
		if err != nil {
			return exhaustive.PassTotals{}, err
		}
		for i, pass := range passes {
			r.counted[fmt.Sprint(r.gaps[:i+1])] = pass
		}
	}
	return r.counted[fmt.Sprint(r.gaps)], nil
}

func (r request) movesByCount(ctx context.Context) (*Value, error) {
	pass, err := r.count(ctx)
	return exactly(pass.Moves, err)
}

func (r request) movesByFormula(ctx context.Context) (*Value, error) {
	return exactly(formula.PassMean(ctx, formula.Moves, r.gaps, r.N))
}

func (r request) enclosedMoves(ctx context.Context) (*Value, error) {
	return enclosed(formula.EnclosePassMean(ctx, formula.Moves, r.gaps, r.N, accuracy))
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

// movesNearPsi is the last resort, for a later pass that every method has refused. The refusal stands
// unless the enclosure's ends are within a factor of two.
func (r request) movesNearPsi(ctx context.Context, refusal error) (*Value, error) {
	if r.N/r.gaps[0]/r.gaps[1] < r.gaps[1] { // below hg² it would say nothing: spare the time for ψ
		return nil, refusal
	}
	moves, err := formula.EncloseMovesNearPsi(limit.WithSeconds(ctx, r.most), r.gaps, r.N)
	if limit.Refused(err) || err == nil && moves.Hi > 2*moves.Lo {
		return nil, refusal
	}
	return enclosed(moves, err)
}

func (r request) comparisonsByCount(ctx context.Context) (*Value, error) {
	pass, err := r.count(ctx)
	return exactly(pass.Comparisons, err)
}

func (r request) comparisonsByMinima(ctx context.Context) (*Value, error) {
	return r.comparisonsFrom(exactly(formula.Minima(ctx, r.gaps, r.N)))
}

func (r request) enclosedComparisons(ctx context.Context) (*Value, error) {
	width := accuracy * max(r.moves.Enclosure.Lo, 1)
	return r.comparisonsFrom(enclosed(formula.EncloseMinima(ctx, r.gaps, r.N, width)))
}

func (r request) roughComparisons(ctx context.Context) (*Value, error) {
	return r.comparisonsFrom(enclosed(formula.EncloseMinima(ctx, r.gaps, r.N, math.Inf(1))))
}

func (r request) comparisonsFrom(minima *Value, err error) (*Value, error) {
	return r.moves.add(whole(r.N)).add(minima.negated()), err
}
