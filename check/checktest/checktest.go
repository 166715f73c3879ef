// Package checktest runs claims under go test, each as a subtest named by its ID.
//
// The flags -check.effort and -check.seed choose the effort and the seed. Across packages,
// THREEPASS_FULL=1 and THREEPASS_SEED in the environment do the same. By default the
// effort is quick and the seed is fixed.
package checktest

import (
	"cmp"
	"context"
	"flag"
	"fmt"
	"os"
	"regexp"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"
	"testing"

	"example.com/threepass/check"
	"example.com/threepass/internal/work"
)

var (
	effort = flag.String("check.effort", "", "how far claims are checked: quick or full")
	seed   = flag.String("check.seed", "", "the seed of claims' random cases")
)

// Options returns the effort and the seed that were asked for.
func Options(t *testing.T) check.Options {
	t.Helper()
	o := check.Options{Effort: check.Quick}
	if os.Getenv("THREEPASS_FULL") != "" {
		o.Effort = check.Full
	}
	o.Effort = cmp.Or(check.Effort(*effort), o.Effort)
	digits := cmp.Or(*seed, os.Getenv("THREEPASS_SEED"), fmt.Sprint(check.DefaultSeed))
	number, err := strconv.ParseUint(digits, 10, 64)
	if err != nil {
		t.Fatalf("the seed must be a whole number below 2^64: %v", err)
	}
	o.Seed = number
	return o
}

// Run checks claims and their decoys. It fails the test unless every claim gets its
// expected verdict, compares each equation that it lists, and has all its decoys, at
// least one, refuted. With -v it prints the report.
func Run(t *testing.T, claims ...check.Claim) {
	t.Helper()
	each(t, claims, false, true)
}

// Claims is Run without the decoys. It returns the results of the subtests that ran.
func Claims(t *testing.T, claims ...check.Claim) []check.Result {
	t.Helper()
	return each(t, claims, false)
}

// Decoys is Run with only the decoys. It returns the results of the subtests that ran.
func Decoys(t *testing.T, claims ...check.Claim) []check.Result {
	t.Helper()
	return each(t, claims, true)
}

func each(t *testing.T, claims []check.Claim, decoys ...bool) []check.Result {
	t.Helper()
	options := Options(t)
	subtest := func(ctx context.Context, i int) (results []check.Result, _ error) {
		t.Run(claims[i].ID, func(t *testing.T) {
			o := options
			for _, ofDecoys := range decoys {
				o.Decoys = ofDecoys
				results = append(results, run(ctx, t, claims[i], o)...)
			}
		})
		return results, nil
	}
	results, err := work.Map(t.Context(), len(claims), subtest)
	if err != nil || len(claims) == 0 {
		t.Errorf("of %d claims, not all were run: %v", len(claims), err)
	}
	return slices.Concat(results...)
}

func run(ctx context.Context, t *testing.T, c check.Claim, o check.Options) []check.Result {
	results := check.Run(ctx, []check.Claim{c}, o)
	if len(results) == 0 {
		t.Errorf("%s has no decoy, so nothing shows that its checks can fail", c.ID)
		return nil
	}
	for _, r := range results {
		if r.Witness != nil {
			r.Witness.Replay = replay(t, o)
		}
		if r.Verdict != r.Expected {
			t.Fail()
		}
		for _, equation := range uncompared(r) {
			t.Errorf("%s lists (%s), but no comparison that ran cites it", c.ID, equation)
		}
	}
	_, _ = fmt.Fprint(t.Output(), check.Report{Results: results, Options: o, Detailed: true}.Text())
	return results
}

// uncompared lists the equations of a claim that held without them.
func uncompared(r check.Result) []string {
	return slices.DeleteFunc(slices.Clone(r.Claim.Equations), func(equation string) bool {
		cites := func(e check.Evidence) bool { return strings.Contains(e.Relations, "("+equation+")") }
		return r.Verdict != check.Held || slices.ContainsFunc(r.Evidence, cites)
	})
}

// replay is the command that runs this subtest again, on the code as it then stands.
func replay(t *testing.T, o check.Options) string {
	pkg := "."
	if info, ok := debug.ReadBuildInfo(); ok && info.Path != "" {
		pkg = strings.TrimSuffix(info.Path, ".test")
	}
	pattern := strings.ReplaceAll(regexp.QuoteMeta(t.Name()), "/", "$/^")
	return fmt.Sprintf("go test %s -v -run '^%s$' -check.effort %s -check.seed %d", pkg, pattern, o.Effort, o.Seed)
}
