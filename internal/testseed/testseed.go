// Package testseed makes rapid's property tests repeatable. A test binary that uses rapid imports it for its effect.
// The seed is the first that is set of -rapid.seed, RAPID_SEED and THREEPASS_SEED, or else 1997.
package testseed

import (
	"cmp"
	"flag"
	"fmt"
	"os"

	_ "pgregory.net/rapid" // declares the flags
)

func init() {
	for name, value := range map[string]string{
		"rapid.seed":       cmp.Or(os.Getenv("RAPID_SEED"), os.Getenv("THREEPASS_SEED"), "1997"),
		"rapid.nofailfile": "true",
		"rapid.shrinktime": "1s",
	} {
		if err := flag.Set(name, value); err != nil {
			panic(fmt.Sprintf("%q is no value for -%s: %v", value, name, err))
		}
	}
}
