// Package numeral reads one decimal number exactly, however it was typed. The reader
// of flags and the reader of arrays share it.
package numeral

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"
)

const (
	// NoBreakSpace is what FoldRune makes of any space that may group thousands.
	NoBreakSpace = '\u00a0'
	// Invisible is what FoldRune makes of a rune that is to be dropped, as strings.Map does.
	Invisible = -1
)

var typographic = map[rune]rune{
	'−': '-', '–': '-', '‐': '-', '‑': '-', '‒': '-',
	'“': '"', '”': '"', '„': '"', '‘': '\'', '’': '\'', '、': ',',
	'\u0085': '\n', '\u2028': '\n', '\u2029': '\n',
	NoBreakSpace: NoBreakSpace, '\u2007': NoBreakSpace, '\u2009': NoBreakSpace, '\u202f': NoBreakSpace,
	'\u200b': Invisible, '\u200e': Invisible, '\u200f': Invisible,
	'\u202a': Invisible, '\u202c': Invisible, '\u2060': Invisible,
}

// FoldRune maps typographic and full-width characters to the ones they stand for.
func FoldRune(r rune) rune {
	if r < utf8.RuneSelf {
		return r
	}
	if plain, found := typographic[r]; found {
		return plain
	}
	if unicode.IsSpace(r) || r == '\ufeff' { // a byte-order mark, perhaps where two files were joined
		return ' '
	}
	return cmp.Or(width.LookupRune(r).Folded(), r)
}

// FoldText folds and trims a typed argument.
func FoldText(text string) string { return strings.TrimSpace(strings.Map(FoldRune, text)) }

// Quote shows a user's text in a message: escaped, and cut short if long.
func Quote(text string) string {
	if short := fmt.Sprintf("%.60s", text); short != text {
		text = short + "…"
	}
	return strconv.Quote(text)
}
