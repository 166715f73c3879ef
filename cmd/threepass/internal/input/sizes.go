package input

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"example.com/threepass/cmd/threepass/internal/numeral"
)

// SizeRanges reads a list of sizes and closed ranges, such as 100,1e3 or 10..1e5.
func SizeRanges(text string) (ranges []Range, err error) {
	list := unwrap(numeral.FoldText(text))
	if group := groupedGap(list); group != "" {
		return nil, fmt.Errorf("%s could be one size or several; write %s for one",
			numeral.Quote(group), digitsOf(group))
	}
	for field := range strings.SplitSeq(list, ",") {
		r, err := ParseRange(field)
		if err != nil {
			return nil, err
		}
		if r.Open {
			return nil, fmt.Errorf("the range %s needs an end, as in 100..1e5", r)
		}
		ranges = append(ranges, r)
	}
	return ranges, nil
}

// Points returns count ≥ 2 sizes of a closed range, evenly spaced in log n, with both ends.
// Sizes that would round alike are moved apart, and a shorter range gives all that it has.
func (r Range) Points(count int) []int {
	from, to := int(r.From), int(r.To)
	count = min(count-1, to-from) + 1
	base := max(from, 1)
	logRatio := math.Log1p(float64(to-base) / float64(base))
	sizes := []int{from}
	for i := 1; i < count-1; i++ {
		above := float64(base) * math.Expm1(logRatio*float64(i)/float64(count-1))
		n := base + int(math.Round(above))
		if n > 1e13 && to/2 > from { // the last digits are rounding errors
			n = (n + 50) / 100 * 100
		}
		sizes = append(sizes, min(max(n, sizes[i-1]+1), to-(count-1-i)))
	}
	return slices.Compact(append(sizes, to))
}

// Steps is like Points, but steps from each rounded size to the next. It gives the sizes that
// compare takes without --points, which must not change: a seed fixes the results at them.
func (r Range) Steps(count int) []int {
	n, to := int(r.From), int(r.To)
	sizes := []int{n}
	for left := count - 1; n < to; left-- {
		if left == 1 {
			return append(sizes, to)
		}
		step := float64(n) * (math.Pow(float64(to)/float64(max(n, 1)), 1/float64(left)) - 1)
		n += max(min(int(math.Round(step)), to-n-left+1), 1)
		sizes = append(sizes, n)
	}
	return sizes
}
