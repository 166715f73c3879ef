package input

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"example.com/threepass/cmd/threepass/internal/numeral"
)

// Range is the whole numbers From to To inclusive. If Open, it has no upper
// end and To is 0.
type Range struct {
	From, To int64
	Open     bool
}

// otherRange matches the ranges of other programs, such as 2-12 and 2:12.
var otherRange = regexp.MustCompile(`^(\d[\d_^e]*\d|\d)\s*(?:-|—|:|…|\.{3,}|\.\.=|to)\s*(\d[\d_^e]*)?$`)

// ParseRange reads 7, 2..12 or 1.., where each end is a Size.
func ParseRange(text string) (Range, error) {
	folded := numeral.FoldText(text)
	if m := otherRange.FindStringSubmatch(folded); m != nil && len(folded) <= maxTyped {
		return Range{}, fmt.Errorf("%s is not a range; write %s..%s", numeral.Quote(text), m[1], m[2])
	}
	left, right, hasDots := strings.Cut(folded, "..")
	if left == "" || strings.HasPrefix(right, ".") {
		return Range{}, fmt.Errorf("%s is not a range; write one such as 7, 2..12 or 1.. (no upper end)",
			numeral.Quote(text))
	}
	from, err := Size(left)
	switch {
	case err != nil:
		return Range{}, fmt.Errorf("in a range such as 7 or 2..12, %w", err)
	case !hasDots:
		return Range{From: from, To: from}, nil
	case right == "":
		return Range{From: from, Open: true}, nil
	}
	to, err := Size(right)
	if err != nil {
		return Range{}, fmt.Errorf("in the range %s, %w", numeral.Quote(text), err)
	}
	if to < from {
		return Range{}, fmt.Errorf("the range %s runs backwards; write %d..%d", numeral.Quote(text), to, from)
	}
	return Range{From: from, To: to}, nil
}

// String returns the shortest of the forms 7, 2..12 and 1.. that denotes r.
func (r Range) String() string {
	switch {
	case r.Open:
		return fmt.Sprintf("%d..", r.From)
	case r.From == r.To:
		return strconv.FormatInt(r.From, 10)
	}
	return fmt.Sprintf("%d..%d", r.From, r.To)
}
