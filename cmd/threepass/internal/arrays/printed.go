package arrays

import (
	"regexp"
	"strconv"
	"strings"

	"example.com/threepass/cmd/threepass/internal/numeral"
)

// What programs print around an array, and inside it.
var (
	// An announcement is text above the values, whatever numbers it has.
	announcement = regexp.MustCompile(`^(//|% |/\*.*\*/ *$` + // a comment
		`|(>+|\?|julia>|.*\bgp >|In ?\[\d+\]:=?) *\pL` + // a command after its prompt
		`|(%\d+|\pL\S*) *= *$|\d+(-element|×\d+) \pL` + // "x =", "3-element Vector{Int64}:"
		`|\[\d+\] +"\pL)`) // words or letters, as R prints them
	// A position says which value comes next: R's "[9]", MATLAB's "Columns 9 through 16".
	// OEIS's "%T" and an empty prompt say nothing.
	position = regexp.MustCompile(`^(?:\[(\d+)\] +|Columns? (\d+)(?: (?:through|and) \d+)?:? *$` +
		`|%[STU] A\d{6} |(?:>+|julia>) *$)`)
	// A scaleFactor multiplies all that MATLAB prints below it.
	scaleFactor = regexp.MustCompile(`^(1\.0+e[-+]\d{2,3}|10{1,9}|0\.0{0,9}1) +\* *$`)
	// A seriesFooter ends a pandas Series, whose first column is an index.
	seriesFooter = regexp.MustCompile(`^((Name|Length|Freq): .*, )?dtype: \w+ *$`)
	// An elision stands for values that were not printed.
	elision = regexp.MustCompile(`(^|[\s,\d])(\.\.\.|…|⋮|<<\d+>>)|(^|\s)\.\.(\s|$)|\[?\+\+\+|max\.print`)
	// A typedNumber has its type around it or after it: np.int64(62), 62L, 1.5f, 62_u8, 62n, 1.5`.
	typedNumber = regexp.MustCompile(`^(?:` + typeCall + `([^()]+)\)` +
		`|(.*?[\d.])(?:[uUlL]{1,3}|[fFdDn]|f0|\x60[\d.]*|_?[iuf](?:8|16|32|64|128|size)))$`)
	typeName = regexp.MustCompile(`^` + typeCall)
	// spelling turns the exponents of Mathematica and PARI/GP into the usual ones.
	spelling = strings.NewReplacer("`*^", "e", "*^", "e", " E", "e")

	// A listStart is an opening bracket before a value, a closing bracket or the line's end.
	listStart = regexp.MustCompile(`[\[({]\s*([-+.'"]*\d|(?i:-?(nan?|inf|none|null))\b|['"]\pL['"]|` +
		typeCall + `|[\])}]|/[/*]|$)`)
	// A bound is a whole number in brackets, or none, that is part of a name: "a[4]", "Out[1]", "[]int", "zeros(4)".
	bound = regexp.MustCompile(`([\[(] *\d* *[\])])+ *[\pL=:/\[{]|\pL\[\d+\]|\pL\pL ?\(\d+\)`)
	// A noLead text is a value, or has only brackets.
	noLead = regexp.MustCompile(`^[\s"']*[-+.]?\d|^[\s\[({,;]*$`)
	// A codeLead ends as an assignment or a call does, and not as prose before a parenthesis.
	codeLead = regexp.MustCompile(`([-=:)\]>] *|\S)$`)
	// A bareLead comes before values with no brackets: "x =", "Input:", or an OEIS number.
	bareLead = regexp.MustCompile(`^(A\d{6} ,|[%\pL][^\s,;]* *(=|<-|: ))`)
	// A repetition is Rust's [7; 4], which is four values.
	repetition = regexp.MustCompile(`(\b(let|const|static) .*= *&?|vec!)\[[^,;\]]*;`)
	// A looseNumber is no part of a name.
	looseNumber = regexp.MustCompile(`(^|[^\pL\d_])\d`)
)

const typeCall = `(?:np\.|numpy\.)?(?i:u?int|float)\d*\(`

// cutLead splits a line before its list, if a name, call, declaration or assignment
// leads up to one. The list starts at the first bracket of values that is not a bound.
func cutLead(text string) (lead, rest string) {
	masked := bound.ReplaceAllStringFunc(text[:min(len(text), maxValueLength)], func(b string) string {
		end := strings.LastIndexAny(b, closers) + 1
		return strings.Repeat("_", end) + b[end:]
	})
	if m := listStart.FindStringIndex(masked); m != nil && !noLead.MatchString(text[:m[0]]) {
		return text[:m[0]], text[m[0]:]
	}
	return "", text
}

// opensList reports whether a line starts a list in code, and leaves it to the next.
func opensList(text string) bool {
	lead, rest := cutLead(text)
	return codeLead.MatchString(lead) && !strings.ContainsAny(rest, closers)
}

// startLine takes what a program prints before the values of a line, and returns the rest.
func (l *list) startLine(text string, first bool) (string, error) {
	if len(l.values) == 0 && scaleFactor.MatchString(text) {
		factor := strings.Fields(text)[0]
		l.note(l.line, "multiplied the values by %s; they have only the digits that were printed", factor)
		d, err := numeral.ParseDecimal(factor)
		l.scale, l.code = d.Exp, true
		return "", err
	}
	if !numeral.IsDigit(text[0]) && text[0] != '-' { // most lines need no closer look
		m := position.FindStringSubmatch(text)
		if m != nil && (m[1] == "" || m[0] != text && !endsValue[text[len(m[0])]]) {
			if at, due := m[1]+m[2], strconv.Itoa(len(l.values)+1); at != "" && at != due {
				return "", fail(l.line, "%s stands where value %s is due; "+
					"give the whole printout of one array, in one row", numeral.Quote(strings.TrimSpace(m[0])), due)
			}
			l.code = true
			return text[len(m[0]):], nil
		}
	}
	if first {
		return l.skipLead(text)
	}
	return text, nil
}

// skipLead takes what leads up to the values in their first line, and returns the rest.
func (l *list) skipLead(text string) (rest string, err error) {
	lead, _ := cutLead(text)
	l.code = lead != ""
	if !l.code && l.peek(0).number == 0 { // in the only line, since "n = 3" may stand above the values
		lead = bareLead.FindString(text)
	}
	switch {
	case lead == "" && !endsValue[text[0]] && classify(text) == labelLine:
		return "", fail(l.line, "%s mixes words and numbers; "+
			"put # before a title, put [ ] around the values, or pick a column with --column", numeral.Quote(text))
	case lead == "":
		return text, nil
	case repetition.MatchString(text):
		return "", fail(l.line, "%s repeats a value; write the values out, with commas between them",
			numeral.Quote(text))
	}
	l.note(l.line, "skipped %s before the values", numeral.Quote(strings.TrimSpace(lead)))
	for _, c := range []byte(lead) {
		if err == nil && strings.IndexByte(openers+closers, c) >= 0 {
			err = l.bracket(c)
		}
	}
	l.closed = false
	return text[len(lead):], err
}
