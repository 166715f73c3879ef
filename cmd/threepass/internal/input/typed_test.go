package input

import (
	"math"
	"slices"
	"strings"
	"testing"

	"example.com/threepass/cmd/threepass/internal/numeral"
)

var goodSizes = map[string]int64{
	"0": 0, "-0": 0, "010": 10, " +7 ": 7, "１２": 12, "12.0": 12, "120e-1": 12,
	"1000000": 1e6, "1e6": 1e6, "1E+06": 1e6, "2.5e6": 25e5, "1_000_000": 1e6, "0e999999999": 0,
	"10^6": 1e6, "10**6": 1e6, "2 ^ 20": 1 << 20, "2^62": 1 << 62, "2^2^3": 256, "7^0": 1, "1^1e18": 1, "0^5": 0,
	"9223372036854775807": math.MaxInt64,
}

func TestSize(t *testing.T) {
	for text, want := range goodSizes {
		if got, err := Size(text); got != want || err != nil {
			t.Errorf("Size(%q) = %d, %v; want %d", text, got, err, want)
		}
	}
}

func TestSizeRefuses(t *testing.T) {
	for message, texts := range map[string][]string{
		"too large":          {"9223372036854775808", "1e19", "2^63", "1e999999999", "10^10^10", "2^1e18"},
		"limit":              {"1e99999999999999999999", strings.Repeat("1", 2000)},
		"negative":           {"-1", "−5", "-2^2"},
		"not a whole number": {"1.5", "1e-1", "10^-1", "1e-999999999", "1.0000000000000000000001"},
		"write 1000000":      {"1,000,000", "1 000 000", "1.000.000"},
		"write 1000":         {"1.000"},
		"not a size":         {"", "ten", "0x10", "1e", "^2", "2^", "1k", "1__0", "1/2", "NaN"},
	} {
		for _, text := range texts {
			t.Run(numeral.Quote(text), func(t *testing.T) {
				_, err := Size(text)
				wantError(t, err, message)
			})
		}
	}
}

func TestParseRange(t *testing.T) {
	for _, c := range []struct {
		text, canonical string
		want            Range
	}{
		{"7", "7", Range{From: 7, To: 7}},
		{"7..07", "7", Range{From: 7, To: 7}},
		{"20e-1", "2", Range{From: 2, To: 2}},
		{" 2 .. 12 ", "2..12", Range{From: 2, To: 12}},
		{"2.5e1..10^2", "25..100", Range{From: 25, To: 100}},
		{"1..", "1..", Range{From: 1, Open: true}},
	} {
		if got, err := ParseRange(c.text); got != c.want || got.String() != c.canonical || err != nil {
			t.Errorf("ParseRange(%q) = %#v, %v; want %s", c.text, got, err, c.canonical)
		}
	}
}

func TestParseRangeRefuses(t *testing.T) {
	for message, texts := range map[string][]string{
		"write 2..12": {"2-12", "2–12", "2:12", "2...12", "2 to 12", "12..2"},
		"not a range": {"", "..", "..5", "0...5e1"},
		"not a size":  {"1..x", "1..2..3", "2,12"},
		"negative":    {"-1..3"},
		"too large":   {"1..1e30"},
	} {
		for _, text := range texts {
			t.Run(text, func(t *testing.T) {
				_, err := ParseRange(text)
				wantError(t, err, message)
			})
		}
	}
}

func TestGaps(t *testing.T) {
	for _, c := range []struct {
		texts []string
		want  []int
		noted bool
	}{
		{[]string{"5,3,1", "5 3 1", "(5, 3, 1)", "[5,3,1]", "{5;3;1}"}, []int{5, 3, 1}, false},
		{[]string{`"5,3,1"`, "5,3,1,", "005,003,001", "５，３，１"}, []int{5, 3, 1}, false},
		{[]string{"1,4,10,23"}, []int{23, 10, 4, 1}, true},
		{[]string{"1,3,1e18,1e19,2^70", "1e30,1e18,3,1"}, []int{1e18, 3, 1}, true},
		{[]string{"1 2"}, []int{2, 1}, true},
		{[]string{"1"}, []int{1}, false},
		{[]string{"2,3,1"}, []int{2, 3, 1}, false},
		{[]string{"1,3,3"}, []int{1, 3, 3}, false},
		{[]string{"3,5"}, []int{3, 5}, false},
		{[]string{"701,301,132,1", "701 301 132 1"}, []int{701, 301, 132, 1}, false},
		{[]string{"10^3,1e2,1", "1_000, 100, 1"}, []int{1000, 100, 1}, false},
	} {
		for _, text := range c.texts {
			got, note, err := Gaps(text)
			if !slices.Equal(got, c.want) || (note != "") != c.noted || err != nil {
				t.Errorf("Gaps(%q) = %v, %q, %v; want %v", text, got, note, err, c.want)
			}
		}
	}
}

func TestGapsThatMayBeOneNumber(t *testing.T) {
	for text, want := range map[string]string{
		"1,750,701,301,132,57,23,10,4,1": `read "1,750" as two gaps; if it is one number, write 1750`,
		"1,4,10,301,701,1,750":           `read "1,750" as two gaps; if it is one number, write 1750`,
		"8929 3 905 929 1":               `read "3 905" as two gaps; if it is one number, write 3905`,
		"1, 750, 701, 1":                 "",
		"2,75,7,1":                       "",
		"2,7500,7,1":                     "",
		"750,701,1":                      "",
	} {
		if _, note, err := Gaps(text); note != want || err != nil {
			t.Errorf("Gaps(%q) notes %q, %v; want %q", text, note, err, want)
		}
	}
}

func TestGapsRefuses(t *testing.T) {
	for message, texts := range map[string][]string{
		"one gap or several": {"1,000,1", "1 000 1", "10,001,100,1", "1,750, 701, 1", "1,750;1", "1\u00a0750 1"},
		"missing":            {"", "[]", "5,,1", ",1"},
		"too large":          {"1e19", "1e20,1e19"},
		"1 or more":          {"5,0,1"},
		"negative":           {"5,-3,1"},
		"whole number":       {"5.3,1"},
		"not a size":         {"(5,3,1", "5,x,1", "5-3-1"},
	} {
		for _, text := range texts {
			t.Run(text, func(t *testing.T) {
				_, _, err := Gaps(text)
				wantError(t, err, message)
			})
		}
	}
}

var goodRationals = map[string]string{
	"2.15": "43/20", "-1": "-1", "−.5": "-1/2", "1/8": "1/8", "010/8": "5/4", "1e-3": "1/1000",
	"1.5 / -0.25": "-6", "-0": "0", "9007199254740993": "9007199254740993", "1e30": "1" + strings.Repeat("0", 30),
}

func TestRational(t *testing.T) {
	for text, want := range goodRationals {
		if got, err := Rational(text); err != nil || got.RatString() != want {
			t.Errorf("Rational(%q) = %v, %v; want %s", text, got, err, want)
		}
	}
}

func TestRationalRefuses(t *testing.T) {
	for message, texts := range map[string][]string{
		"not a number": {"", "0x10", "0b1/2", "1p3", "1/2/3", "1/", "inf", "1 1/2"},
		"zero":         {"1/0", "0/0.0"},
		"comma":        {"2,15"},
		"limit":        {"1e1001", "1e-999999999", "1/1e99999999999", strings.Repeat("9", 2000)},
	} {
		for _, text := range texts {
			t.Run(numeral.Quote(text), func(t *testing.T) {
				_, err := Rational(text)
				wantError(t, err, message)
			})
		}
	}
}
