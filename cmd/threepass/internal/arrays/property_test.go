package arrays

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"pgregory.net/rapid"
)

func pick(t *rapid.T, label string, choices ...string) string {
	return rapid.SampledFrom(choices).Draw(t, label)
}

func mustRat(t rapid.TB, text string) *big.Rat {
	r, ok := new(big.Rat).SetString(text)
	if !ok {
		t.Fatalf("math/big cannot read %q", text)
	}
	return r
}

// someDigits favours values that tie, or differ only past a machine word.
var someDigits = rapid.StringMatching(`[0-2]|[1-9][0-9]{0,24}|1234567890123456789[0-2]{0,3}`)

// drawValue returns a value and one of its spellings, with the given decimal mark.
func drawValue(t *rapid.T, mark string) (*big.Rat, string) {
	sign, digits := pick(t, "sign", "", "+", "-"), someDigits.Draw(t, "digits")
	exp := rapid.IntRange(-30, 30).Draw(t, "exp") * rapid.IntRange(0, 1).Draw(t, "scaled")
	value := mustRat(t, fmt.Sprintf("%s%se%d", sign, digits, exp))
	if shift := rapid.IntRange(0, len(digits)).Draw(t, "shift"); shift > 0 {
		digits = digits[:len(digits)-shift] + mark + digits[len(digits)-shift:] + pick(t, "zeros", "", "00")
		exp += shift
	}
	text := sign + pick(t, "padding", "", "0") + digits
	if exp != 0 {
		text += fmt.Sprintf(pick(t, "exponent", "e%d", "E%+03d"), exp)
	}
	return value, text
}

func drawEncoded(t *rapid.T, text string) string {
	text = strings.ReplaceAll(text, "\n", pick(t, "line end", "\n", "\r\n", "\r"))
	enc := rapid.SampledFrom([]encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, charmap.Windows1252, charmap.Windows1250,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
	}).Draw(t, "encoding")
	if _, isCodePage := enc.(*charmap.Charmap); !isCodePage {
		text = strings.ReplaceAll(text, "-", pick(t, "minus", "-", "−"))
	}
	encoded, err := enc.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return encoded
}

// checkArray compares the values and ranks of a with those of math/big.
func checkArray(t rapid.TB, a *Array, want []*big.Rat) {
	if len(a.Keys) != len(want) {
		t.Fatalf("read %d values; want %d", len(a.Keys), len(want))
	}
	sorted := slices.SortedFunc(slices.Values(want), (*big.Rat).Cmp)
	sorted = slices.CompactFunc(sorted, func(x, y *big.Rat) bool { return x.Cmp(y) == 0 })
	for i, got := range numbers(a) {
		key, _ := slices.BinarySearchFunc(sorted, want[i], (*big.Rat).Cmp)
		if a.Keys[i] != key || mustRat(t, got).Cmp(want[i]) != 0 {
			t.Fatalf("value %d is %s with key %d; want %s with key %d", i, got, a.Keys[i], want[i].RatString(), key)
		}
	}
	if a.Distinct() != (len(sorted) == len(want)) {
		t.Fatalf("Distinct() = %t with %d different values of %d", a.Distinct(), len(sorted), len(want))
	}
}

func TestListsMatchBig(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		mark, opt := ".", Options{}
		if rapid.Bool().Draw(t, "decimal comma") {
			mark, opt = ",", withComma
		}
		brackets, q := pick(t, "brackets", "  ", "[]", "()"), pick(t, "quote", "", `"`)
		text := pick(t, "preamble", "", "Größe\n", "# c, 1\n\n", "My data:\n\nkey\n") + brackets[:1]
		want := make([]*big.Rat, rapid.IntRange(1, 100).Draw(t, "n"))
		for i := range want {
			var spelled string
			want[i], spelled = drawValue(t, mark)
			text += q + spelled + q + pick(t, "separator", ", ", ";", "  ", "\t", "\n", ",\n", " # c\n\n")
		}
		a, err := Read(t.Context(), strings.NewReader(drawEncoded(t, text+brackets[1:])), opt)
		if err != nil {
			t.Fatal(err)
		}
		checkArray(t, a, want)
	})
}

func TestTablesMatchBig(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		delim, at := pick(t, "delimiter", ",", ";", "\t", " "), rapid.IntRange(0, 2).Draw(t, "column")
		row := func(cell, other string) string {
			return strings.Join(slices.Insert([]string{other, other}, at, cell), delim) + "\n"
		}
		text := pick(t, "title", "", "Results\n\n") + row("Key", "other")
		want := make([]*big.Rat, rapid.IntRange(2, 20).Draw(t, "n"))
		for i := range want {
			var spelled string
			want[i], spelled = drawValue(t, ".")
			text += row(spelled, pick(t, "other", "7", "Zoë", `"a, b; c"`))
		}
		opt := Options{Column: pick(t, "choice", "key", fmt.Sprint(at+1))}
		a, err := Read(t.Context(), strings.NewReader(drawEncoded(t, text)), opt)
		if err != nil {
			t.Fatal(err)
		}
		checkArray(t, a, want)
	})
}

func TestLongComment(t *testing.T) {
	comment := " # " + strings.Repeat("7 ", maxRowLength)
	got := numbers(mustRead(t, strings.NewReader(comment+"\n3"+comment+"\n1"+comment), Options{}))
	if !slices.Equal(got, []string{"3", "1"}) {
		t.Errorf("got %.20q; want 3 and 1", got)
	}
}

// TestLongLine crosses every buffer's end, and sorts by several radix passes.
func TestLongLine(t *testing.T) {
	const n = 200_000
	keys := rand.New(rand.NewPCG(1, 2)).Perm(n)
	for _, c := range []struct {
		format string
		opt    Options
	}{{"%d,", Options{}}, {"%d,0, ", withComma}, {`"%d";`, Options{}}, {"%d\r", Options{}}, {"%d、", Options{}}} {
		var text []byte
		for _, key := range keys {
			text = fmt.Appendf(text, c.format, 7*(key-n/2))
		}
		a := mustRead(t, strings.NewReader(strings.ReplaceAll(string(text), "-", "−")), c.opt)
		if !slices.Equal(a.Keys, keys) {
			t.Errorf("format %q: the keys differ from the permutation written", c.format)
		}
	}
}
