// Package testseed makes rapid's property tests repeatable. A test binary that
// uses rapid imports it for its effect; -rapid.seed still overrides it.
package testseed

import (
	"flag"

	_ "pgregory.net/rapid" // declares the flags
)

func init() {
	for name, value := range map[string]string{"rapid.seed": "1997", "rapid.nofailfile": "true", "rapid.shrinktime": "1s"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
}
