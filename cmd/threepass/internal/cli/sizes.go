package cli

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"example.com/threepass/cmd/threepass/internal/input"
	"example.com/threepass/internal/limit"
)

// sizes is what -n and --points say.
type sizes struct {
	list    []int // increasing
	several bool  // a list or a range was typed, even if it holds one size
}

func (s sizes) largest() int { return s.list[len(s.list)-1] }

// even reports whether no size is skipped.
func (s sizes) even() bool { return s.largest()-s.list[0] == len(s.list)-1 }

// sizesFlags declares -n and --points, and returns their reader. Without --points, a range stands
// for usualPoints sizes; or for all of its sizes, if that is 0.
func sizesFlags(command *cobra.Command, usualPoints int) func() (sizes, error) {
	typed := command.Flags().StringArrayP("n", "n", nil,
		"the `SIZES`: one, a list or a range, such as 1e6, 100,1e3 or 1..200 (required)")
	usage := "take K sizes of a range, evenly spaced in log n"
	if usualPoints != 0 {
		usage += fmt.Sprintf(" (default: %d)", usualPoints)
	}
	points := flag(command, "points", "K", "", usage, size)
	return func() (sizes, error) {
		if len(*typed) == 0 {
			return sizes{}, limit.Refuse("-n is required, as in -n 1000 or -n 100..1e5 --points 4")
		}
		expand := everySize
		switch {
		case command.Flags().Changed("points"):
			if err := checkPoints(*points, *typed); err != nil {
				return sizes{}, err
			}
			expand = func(r input.Range) ([]int, error) { return r.Points(*points), nil }
		case usualPoints != 0:
			expand = func(r input.Range) ([]int, error) { return r.Steps(usualPoints), nil }
		}
		return readSizes(*typed, expand)
	}
}

func checkPoints(points int, typed []string) error {
	if !strings.Contains(strings.Join(typed, " "), "..") {
		return limit.Refuse("--points takes sizes from a range, and -n has none; write one as in -n 100..1e5")
	}
	return limit.Within("--points", points, 2, limit.Sizes)
}

func everySize(r input.Range) (list []int, _ error) {
	if count := r.To - r.From + 1; count > limit.Sizes {
		return nil, limit.Refuse(
			"%d sizes are past the limit of %d; take a part, such as -n %d..%d, or add --points 25",
			count, limit.Sizes, r.From, r.From+999)
	}
	for n := r.From; n <= r.To; n++ {
		list = append(list, int(n))
	}
	return list, nil
}

func readSizes(typed []string, expand func(input.Range) ([]int, error)) (sizes, error) {
	s := sizes{several: len(typed) > 1}
	for _, text := range typed {
		ranges, err := input.SizeRanges(text)
		if err != nil {
			return s, limit.Refuse("-n: %w", err)
		}
		s.several = s.several || len(ranges) > 1 || strings.Contains(text, "..")
		for _, r := range ranges {
			if err := limit.Size(int(r.To)); err != nil {
				return s, err
			}
			list, err := expand(r)
			if err != nil {
				return s, err
			}
			s.list = append(s.list, list...)
		}
	}
	slices.Sort(s.list)
	s.list = slices.Compact(s.list)
	return s, limit.Within("the number of sizes", len(s.list), 1, limit.Sizes)
}
