package trial

import (
	"context"
	"errors"
	"testing"

	"example.com/threepass/cmd/threepass/internal/input"
	"example.com/threepass/internal/verdict"
	"example.com/threepass/internal/work"
)

func TestAnInterruptedTrialIsUndecided(t *testing.T) {
	r, err := Parse("n > 0")
	if err != nil {
		t.Fatal(err)
	}
	one := input.Range{From: 1, To: 1}
	box, err := NewBox(one, one, []input.Range{{From: 1, To: 50_000}})
	if err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	result, err := Run(work.WithMeter(ctx, func(done float64) {
		if done > 0.5 {
			cancel()
		}
	}), r, box, true)
	if !errors.Is(err, context.Canceled) || result.Verdict() != verdict.Undecided || result.Cases != len(result.Kept) {
		t.Fatalf("%s after %d cases, with %d kept: %v", result.Verdict(), result.Cases, len(result.Kept), err)
	}
	for i, outcome := range result.Kept {
		if outcome.Case != (Case{1, 1, i + 1}) {
			t.Fatalf("case %d is %v", i, outcome.Case)
		}
	}
}
