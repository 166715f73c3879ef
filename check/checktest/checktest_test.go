package checktest_test

import (
	"os"
	"os/exec"
	"strings"
	"testing"

	"example.com/threepass/check"
	"example.com/threepass/check/checktest"
)

func atMost(most int) check.Checks {
	return func(e check.Effort) []check.Check {
		small := func(is *check.T, c check.Case) { is.AtMostInt("(1.1) n is small", c.N, most) }
		return []check.Check{check.On(check.Draw(20, check.N.Range(1, check.Pick(e, 9, 99))), small)}
	}
}

// TestSubject is run by the test below, in a process of its own, since most of it fails.
func TestSubject(t *testing.T) {
	if os.Getenv("CHECKTEST_SUBJECT") == "" {
		t.Skip("run by TestWhatFails")
	}
	decoys := []check.Decoy{{Name: "8", Checks: atMost(8)}}
	checktest.Run(t,
		check.Claim{ID: "true.one", Equations: []string{"1.1"}, Checks: atMost(9), Decoys: decoys},
		check.Claim{ID: "false", Checks: atMost(7), Decoys: decoys},
		check.Claim{ID: "no-decoy", Checks: atMost(9)},
		check.Claim{ID: "true-decoy", Checks: atMost(9), Decoys: []check.Decoy{{Name: "9", Checks: atMost(9)}}},
		check.Claim{ID: "uncomputed", Equations: []string{"1.1", "1.2"}, Checks: atMost(9), Decoys: decoys},
	)
}

func TestWhatFails(t *testing.T) {
	for _, c := range []struct {
		environment, arguments string
		want                   []string
	}{
		{"", "-test.run TestSubject", []string{
			"--- PASS: TestSubject/true.one", "--- FAIL: TestSubject/false",
			"--- FAIL: TestSubject/no-decoy", "--- FAIL: TestSubject/true-decoy",
			"--- FAIL: TestSubject/uncomputed", "lists (1.2)",
			"replay: go test example.com/threepass/check/checktest " +
				"-v -run '^TestSubject$/^false$' -check.effort quick -check.seed 1\n",
		}},
		{"", "-test.run TestSubject/true.one -check.effort full -check.seed 5", []string{
			`--- FAIL`, `'^TestSubject$/^true\.one$' -check.effort full -check.seed 5`,
		}},
		{"THREEPASS_FULL=1 THREEPASS_SEED=6", "-test.run TestSubject/true.one", []string{"full effort, seed 6"}},
		{"", "-test.run TestSubject -check.seed -1", []string{"the seed must be"}},
	} {
		subject := exec.CommandContext(t.Context(), os.Args[0], strings.Fields("-test.v "+c.arguments)...)
		settings := strings.Fields("CHECKTEST_SUBJECT=1 THREEPASS_FULL= THREEPASS_SEED= " + c.environment)
		subject.Env = append(os.Environ(), settings...)
		output, _ := subject.CombinedOutput()
		for _, want := range c.want {
			if !strings.Contains(string(output), want) {
				t.Errorf("%s: %q is not in\n%s", c.arguments, want, output)
			}
		}
	}
}
