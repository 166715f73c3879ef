package render

import (
	"strings"
	"testing"

	"example.com/threepass/claims"
	"example.com/threepass/internal/interval"
)

func TestEveryStatementReadsOnATerminal(t *testing.T) {
	for _, c := range claims.All() {
		if text := plainMath(c.Statement); strings.ContainsAny(text, `\$`) || strings.Count(c.Statement, "$")%2 != 0 {
			t.Errorf("%s: %s", c.ID, text)
		}
	}
}

func TestOnlyCertainDigitsAreShown(t *testing.T) {
	for x, want := range map[interval.Interval]string{
		{Lo: 1.23449, Hi: 1.23451}:        "1.23",
		{Lo: 2.5, Hi: 2.5}:                "2.5",
		{Lo: 99.9999999, Hi: 100.0000001}: "100",
		{Lo: -1, Hi: 1}:                   "[-1, 1]",
		{}:                                "0",
	} {
		if got := certain(x, 4); got != want {
			t.Errorf("%v: got %s", x, got)
		}
	}
}

func TestColourMarksTheExpectedVerdict(t *testing.T) {
	p := &page{colour: true}
	got := p.verdict(claims.Refuted, claims.Refuted) + p.verdict(claims.Refuted, claims.Held) +
		p.verdict(claims.Undecided, claims.Held)
	if got != "\x1b[32mrefuted\x1b[0m\x1b[31mrefuted\x1b[0m\x1b[33mundecided\x1b[0m" {
		t.Errorf("got %q", got)
	}
}
