// Package means finds the mean moves and comparisons of each pass of any list of gaps, by
// the best method that reaches them. [Compute] returns what `threepass mean` prints, and
// [FindBest] what `threepass best` does.
//
// It chooses among the formulas of package formula and the exact laws of package exhaustive.
package means

import (
	"cmp"
	"context"
	"slices"

	"example.com/threepass/exhaustive"
	"example.com/threepass/formula"
	"example.com/threepass/internal/limit"
)

// Options change how hard Compute works. The zero value is what `threepass mean` uses.
type Options struct {
	// Exact asks for rational moves even where they are slow. The last pass's moves are
	// then a rational or unknown.
	Exact bool
	// SharedBy is the number of requests that share the time limit, if there are several.
	// Each may take twice an equal part.
	SharedBy int
	// Variance asks for the variance of each pass's moves too.
	Variance bool
}

// Pass is one pass's means.
type Pass struct {
	Gap                int
	Moves, Comparisons *Value // nil if unknown
	Unknown, Uncounted error  // why the moves are unknown, and why the comparisons are
	Variance           *Value // of the moves; nil if unknown, or not asked for
	NoVariance         error  // why it is unknown
	NearPsi            bool   // whether the moves are out of reach, and only enclosed around ψ·n
}

// Result holds the means, and for coprime (h, g, 1) also ψ·n and the deficit.
type Result struct {
	N                  int
	Passes             []Pass
	Moves, Comparisons *Value // of the whole sort; nil if unknown
	PsiN, Deficit      *Value // the deficit is ψ·n less the last pass's moves
	VarianceLimit      *Value // of the last pass's variance/n, if variances were asked for and it is quick
	Enclosable         bool   // whether a formula encloses the last pass
}

// Last is the last pass.
func (r *Result) Last() Pass { return r.Passes[len(r.Passes)-1] }

// Compute finds what it can of the means over all n! inputs. A pass that is out of reach,
// or was interrupted, is unknown; only a bad request is an error.
func Compute(ctx context.Context, n int, gaps []int, options Options) (*Result, error) {
	requests := float64(max(options.SharedBy, 1))
	c := computation{
		exact: options.Exact,
		quick: min(quickSeconds, 10*quickSeconds/requests),
		most:  min(limit.Seconds, 2*limit.Seconds/requests),
	}
	result, err := c.run(ctx, n, gaps)
	if err == nil && options.Variance {
		c.addVariances(ctx)
	}
	return result, err
}

// A computation is one call of Compute.
type computation struct {
	Result
	exact       bool
	quick, most float64                          // the seconds for a rational that was not asked for, and for any value
	working     []int                            // the gaps of the passes that move something
	pair        *formula.Pair                    // if the gaps are a coprime (h, g, 1)
	counted     map[string]exhaustive.PassTotals // by the deciding gaps, once a method has found them
}

func (c *computation) run(ctx context.Context, n int, gaps []int) (*Result, error) {
	if err := cmp.Or(limit.Size(n), limit.Sort(n, gaps)); err != nil {
		return nil, err
	}
	c.Result = Result{N: n, Passes: make([]Pass, len(gaps))}
	var places []int // of the working passes
	for p, gap := range gaps {
		c.Passes[p] = Pass{Gap: gap, Moves: whole(0), Comparisons: whole(max(n-gap, 0))}
		// A sort survives later ones, so a multiple of an earlier gap moves nothing.
		if gap < n && !slices.ContainsFunc(c.working, func(earlier int) bool { return gap%earlier == 0 }) {
			c.working, places = append(c.working, gap), append(places, p)
		}
	}
	c.counted = map[string]exhaustive.PassTotals{}
	c.Enclosable = len(c.working) == 0
	if len(gaps) == 3 && gaps[2] == 1 {
		c.pair, _ = formula.NewPair(gaps[0], gaps[1]) // nil unless they are coprime
	}
	// The last pass comes first: if it is refused, the others must not delay the answer.
	for i, p := range slices.Backward(places) {
		c.Passes[p] = c.findPass(ctx, i+1)
	}
	c.addUp(ctx)
	return &c.Result, nil
}

// findPass finds the means of a working pass. The first has the number 1.
func (c *computation) findPass(ctx context.Context, number int) Pass {
	pass := Pass{Gap: c.working[number-1]}
	gaps, _ := formula.DecidingGaps(c.working[:number], c.N) // run has checked them
	r := request{computation: c, gaps: gaps, isLast: number == len(c.working)}
	if r.isLast {
		c.Enclosable = len(gaps) <= 3 || r.isEnclosable(ctx)
	}
	pass.Moves, pass.Unknown = r.byFirstOf(ctx, movesMethods)
	if limit.Refused(pass.Unknown) && len(gaps) > 3 && !c.exact {
		pass.Moves, pass.Unknown = r.movesNearPsi(ctx, pass.Unknown)
		pass.NearPsi = pass.Unknown == nil
	}
	if pass.Unknown != nil {
		pass.Uncounted = pass.Unknown
		if !c.exact || len(gaps) <= 3 { // an exact third pass is worth the wait, if it was asked for
			c.exact, c.most = false, min(c.most, hurriedSeconds)
		}
		return pass
	}
	r.moves = pass.Moves
	pass.Comparisons, pass.Uncounted = r.byFirstOf(ctx, comparisonsMethods)
	return pass
}

// addUp sets the totals, ψ·n and the deficit.
func (c *computation) addUp(ctx context.Context) {
	c.Moves, c.Comparisons = whole(0), whole(0)
	for _, pass := range c.Passes {
		c.Moves, c.Comparisons = c.Moves.add(pass.Moves), c.Comparisons.add(pass.Comparisons)
	}
	last := c.Last().Moves
	if c.pair == nil || last == nil {
		return
	}
	c.PsiN, _ = exactly(c.pair.PsiTimes(limit.WithSeconds(ctx, c.most), c.N)) // nil if ψ is out of reach
	if c.Deficit == nil {
		c.Deficit = c.PsiN.add(last.negated())
	}
}
