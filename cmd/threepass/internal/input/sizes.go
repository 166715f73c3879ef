package input

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"example.com/threepass/cmd/threepass/internal/numeral"
)

// spreadSizes is the most sizes that a range in Sizes stands for.
const spreadSizes = 25

// Sizes reads a list of sizes and ranges, such as 100,1e3 or 10..1e5, and returns the
// sizes in increasing order. A range stands for at most 25 sizes, from end to end and
// evenly spaced in log n.
func Sizes(text string) (sizes []int, err error) {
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
		sizes = append(sizes, spread(int(r.From), int(r.To))...)
	}
	slices.Sort(sizes)
	return slices.Compact(sizes), nil
}

func spread(from, to int) []int {
	sizes := []int{from}
	for n, left := from, spreadSizes-1; n < to; left-- {
		if left == 1 {
			return append(sizes, to)
		}
		step := float64(n) * (math.Pow(float64(to)/float64(max(n, 1)), 1/float64(left)) - 1)
		n += max(min(int(math.Round(step)), to-n-left+1), 1)
		sizes = append(sizes, n)
	}
	return sizes
}
