package check

import (
	"context"
	"errors"
	"fmt"
	"hash/fnv"

	"example.com/threepass/internal/work"
)

// DefaultSeed is the seed of the tests, of CHECKS.md and of the command line.
const DefaultSeed = 1

// Options say how to run claims.
type Options struct {
	Effort Effort // Quick, if empty
	Seed   uint64
	Decoys bool // run the decoys instead, each expected to be refuted
}

// Result is the outcome for a claim, or for one of its decoys.
type Result struct {
	Claim             Claim
	Decoy             string // its name, if this is a decoy's result
	Verdict, Expected Verdict
	Evidence          []Evidence
	Witness           *Witness // if refuted
	Reason            string   // if undecided, or an error
}

// Evidence is what one check covered. All but its method and scope is measured as the
// cases run.
type Evidence struct {
	Method Method
	Scope  string
	Cases  int64
	Note   string // such as where a bound was nearest to failing

	Reached   Reach
	Used      float64 // the largest share of a bound's allowance, rounded up; 0 if there is no bound
	Relations string  // those that were compared, one to a line
	Skipped   string  // what the effort left out of a finite task
}

// Witness is a concrete case in which a statement fails.
type Witness struct {
	Input       string
	Relation    string // what should have held between the two sides
	Left, Right string
	Replay      string // how to find it again

	File string // holds the array, if that is too long for Input; `threepass trace` reads it
}

const interrupted = "interrupted"

// Run checks the claims on all cores, and returns a result for each claim, or for
// each decoy. A panic is its own claim's error. If the context ends, the claims that
// had not finished are undecided.
func Run(ctx context.Context, list []Claim, o Options) []Result {
	if o.Effort == "" {
		o.Effort = Quick
	}
	var results []Result
	var checks []Checks
	for _, c := range list {
		c = c.Written()
		if !o.Decoys {
			results = append(results, Result{Claim: c, Expected: c.Expected()})
			checks = append(checks, c.Checks)
			continue
		}
		for _, decoy := range c.Decoys {
			results = append(results, Result{Claim: c, Decoy: decoy.Name, Expected: Refuted})
			checks = append(checks, decoy.Checks)
		}
	}
	for i := range results {
		results[i].Verdict, results[i].Reason = Undecided, interrupted
	}
	// The only error can be the context's, which the results already show.
	_ = work.Each(ctx, len(results), func(ctx context.Context, i int) error {
		r := &results[i]
		r.conclude(work.Safely(func() error { return r.gather(ctx, checks[i], o) }), o)
		return nil
	})
	return results
}

// gather runs checks until one refutes or fails. One that cannot decide does not stop
// the others.
func (r *Result) gather(ctx context.Context, checks Checks, o Options) error {
	if o.Effort != Quick && o.Effort != Full {
		return fmt.Errorf("the effort must be quick or full, not %q", o.Effort)
	}
	if checks == nil {
		checks = Always()
	}
	var doubt error
	for i, check := range checks(o.Effort) {
		if check.run == nil {
			return errors.New("a check has no statement; make it with check.On")
		}
		stream := fnv.New64a() // so that no claim's cases depend on which others run
		_, _ = fmt.Fprint(stream, o.Seed, r.Claim.ID, i)
		seen, err := check.run(ctx, stream.Sum64())
		r.Evidence = append(r.Evidence, seen.evidence(check))
		if errors.As(err, new(unsettled)) {
			doubt = err
		} else if err != nil {
			return err
		}
	}
	if len(r.Evidence) == 0 {
		return unsettled("there are no checks")
	}
	return doubt
}

func (r *Result) conclude(err error, o Options) {
	var m *mismatch
	switch {
	case err == nil:
		r.Verdict, r.Reason = Held, ""
	case errors.As(err, &m):
		r.Verdict, r.Reason, r.Witness = Refuted, "", m.witness()
		r.Witness.Replay = fmt.Sprintf("check.Run on %s, with %#v", r.Claim.ID, o)
	case errors.Is(err, context.Canceled):
		r.Verdict, r.Reason = Undecided, interrupted
	case errors.As(err, new(unsettled)), errors.Is(err, context.DeadlineExceeded):
		r.Verdict, r.Reason = Undecided, err.Error()
	default:
		r.Verdict, r.Reason = Error, err.Error()
	}
}
