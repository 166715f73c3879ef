package text

import (
	"regexp"
	"strings"
	"unicode/utf8"
)

// Width is the width that text keeps to. Only a longer word, such as an exact
// rational, passes it: a number is never cut.
const Width = 80

var (
	unseen   = regexp.MustCompile(`\x1b\[\d+m|\pM`) // colours and combining marks
	unbroken = regexp.MustCompile(`(?:≈ )?(?:\[[^ \]]+, )?\S+`)
)

// WidthOf counts the columns that text takes.
func WidthOf(text string) int { return utf8.RuneCountInString(unseen.ReplaceAllString(text, "")) }

// Lines breaks text into lines at spaces, but not within an enclosure. A word too long
// for any line breaks after its commas.
func Lines(text string, width int) []string {
	if WidthOf(text) <= width && !strings.Contains(text, "\n") {
		return []string{text}
	}
	lines, used := []string{""}, 0
	for _, whole := range unbroken.FindAllString(text, -1) {
		parts := []string{whole}
		if WidthOf(whole) > width {
			parts = strings.SplitAfter(whole, ",")
		}
		for i, part := range parts {
			if i == 0 && used > 0 {
				part = " " + part
			}
			ends := used > width && strings.HasPrefix(part, " ≈") // a rational that is too long keeps its value
			if used > 0 && part != "" && used+WidthOf(part) > width && !ends {
				lines, used, part = append(lines, ""), 0, strings.TrimLeft(part, " ")
			}
			lines[len(lines)-1] += part
			used += WidthOf(part)
		}
	}
	return lines
}

// glue keeps a short relation, such as n = 5, on one line.
var glue = strings.NewReplacer(" = ", "\x00=\x00", " ≤ ", "\x00≤\x00", " ∈ ", "\x00∈\x00")

// Wrap makes a paragraph whose first line has one indent, and the rest another.
func Wrap(first, rest, words string) (paragraph string) {
	glued := glue.Replace(strings.Join(strings.Fields(words), " "))
	for _, line := range Lines(glued, Width-max(WidthOf(first), WidthOf(rest))) {
		paragraph += strings.TrimRight(first+strings.ReplaceAll(line, "\x00", " "), " ") + "\n"
		first = rest
	}
	return paragraph
}
