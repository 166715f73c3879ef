//go:build ruleguard

// Package lint holds the project's own rules for gocritic, which golangci-lint runs.
package lint

import "github.com/quasilyte/go-ruleguard/dsl"

// A condition may declare a name of its own, as in `if err := f(); err != nil`, but changes nothing outside it.
func hiddenAssignment(m dsl.Matcher) {
	m.Match(
		`if $first; $_ { $*_ }`,
		`if $first; $_ { $*_ } else { $*_ }`,
		`if $first; $_ { $*_ } else if $*_ { $*_ }`,
		`if $first; $_ { $*_ } else if $*_ { $*_ } else { $*_ }`,
		`switch $first; { $*_ }`,
		`switch $first; $_ { $*_ }`,
	).
		Where(!m["first"].Text.Matches(`^[\pL\d_, ]+ :=`)).
		At(m["first"]).
		Report(`a statement hides in this condition; give it a line of its own`)
}
