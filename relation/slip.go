package relation

import (
	"fmt"
	"strings"
	"unicode"
)

// Slip is a fault in a text.
type Slip struct {
	Text    string
	Column  int // counts characters, from 1
	Problem string
}

// Error gives the problem, and then the text around it with a mark below the place.
func (s *Slip) Error() string {
	const before, after = 50, 20
	text, at := []rune(s.Text), s.Column-1
	from, to := max(at-before, 0), min(at+after, len(text))
	shown := strings.Map(func(r rune) rune {
		if unicode.IsGraphic(r) {
			return r
		}
		return ' '
	}, string(text[from:to]))
	return fmt.Sprintf("column %d: %s\n  %s\n  %s^", s.Column, s.Problem, shown, strings.Repeat(" ", at-from))
}
