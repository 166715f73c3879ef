// Package decoy makes the wrong versions that several packages of claims need.
package decoy

import "example.com/threepass/check"

// Named is check.Swap with a name of its own.
func Named(name, wrong, right string, checks check.Checks) check.Decoy {
	return check.Decoy{Name: name, Checks: checks.Reading(wrong, right)}
}
