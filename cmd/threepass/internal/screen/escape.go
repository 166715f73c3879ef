package screen

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Escape spells out what a terminal would obey and not show, such as an escape code in
// a file's name. Line ends and tabs stay.
func Escape(message string) string {
	var shown strings.Builder
	for message != "" {
		r, size := utf8.DecodeRuneInString(message)
		char := message[:size]
		obeyed := unicode.In(r, unicode.Cc, unicode.Bidi_Control) && r != '\n' && r != '\t'
		if obeyed || !utf8.ValidString(char) {
			char = strings.Trim(strconv.Quote(char), `"`)
		}
		shown.WriteString(char)
		message = message[size:]
	}
	return shown.String()
}
