package testseed

import (
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// The test runs itself again under each setting, and compares what rapid draws.
func TestTheSeedReachesRapid(t *testing.T) {
	if os.Getenv("TESTSEED_SUBJECT") != "" {
		rapid.Check(t, func(t *rapid.T) { fmt.Println(rapid.Uint64().Draw(t, "x")) })
		return
	}
	draws := func(environment string, flags ...string) string {
		subject := exec.CommandContext(t.Context(), os.Args[0], append(flags, "-test.run=^"+t.Name()+"$")...)
		subject.Env = slices.DeleteFunc(os.Environ(), func(v string) bool { return strings.Contains(v, "_SEED=") })
		subject.Env = append(subject.Env, strings.Fields("TESTSEED_SUBJECT=1 "+environment)...)
		output, err := subject.CombinedOutput()
		if err != nil {
			t.Fatalf("%s: %v\n%s", environment, err, output)
		}
		return string(output)
	}
	usual, five := draws(""), draws("THREEPASS_SEED=6 RAPID_SEED=7", "-rapid.seed=5")
	if usual != draws("", "-rapid.seed=1997") || usual == five {
		t.Error("the default seed is not 1997, or the seed changes nothing")
	}
	for _, environment := range []string{"THREEPASS_SEED=5", "RAPID_SEED=5 THREEPASS_SEED=6"} {
		if draws(environment) != five {
			t.Errorf("%s does not give the draws of the seed 5", environment)
		}
	}
}
