package cli

import (
	"errors"
	"math"
	"strings"

	"github.com/spf13/cobra"

	"example.com/threepass/cmd/threepass/internal/figure"
	"example.com/threepass/cmd/threepass/internal/input"
	"example.com/threepass/cmd/threepass/internal/render"
	"example.com/threepass/internal/limit"
)

// overSizes is a request for a plot over n.
type overSizes struct {
	file string // or "", for no plot
	per  divisor
}

// A divisor is a function of n by which a plot's values are divided. The zero value is none.
type divisor struct {
	name string
	at   func(n int) float64
}

var perLog2Factorial = divisor{"log₂ n!", render.Log2Factorial}

func parseDivisor(text string) (divisor, error) {
	power := "1"
	switch typed := strings.ToLower(strings.ReplaceAll(text, " ", "")); {
	case typed == "nlogn":
		return divisor{"(n log₂ n)", func(n int) float64 { return float64(n) * math.Log2(float64(n)) }}, nil
	case strings.HasPrefix(typed, "n^"):
		power = strings.Trim(typed[2:], "()")
	case typed != "n":
		return divisor{}, errors.New("write n, nlogn, or a power such as n^1.5 or n^5/3")
	}
	exact, err := input.Rational(power)
	if err != nil {
		return divisor{}, err
	}
	exponent, _ := exact.Float64()
	if exponent <= 0 || exponent > 4 {
		return divisor{}, errors.New("the power must be above 0, and at most 4")
	}
	name := strings.TrimSuffix("n^("+power+")", "^(1)")
	return divisor{name, func(n int) float64 { return math.Pow(float64(n), exponent) }}, nil
}

// overSizesFlags declares --plot and --per.
func overSizesFlags(command *cobra.Command, what string) func() (overSizes, error) {
	file := plotFlag(command, what)
	per := flag(command, "per", "F", "", "divide the plot's values by n, nlogn, or a power such as n^1.5", parseDivisor)
	return func() (overSizes, error) {
		if *file == "" && per.at != nil {
			return overSizes{}, limit.Refuse("--per scales a plot, and so needs --plot")
		}
		return overSizes{*file, *per}, nil
	}
}

// draw writes the plot, if one was asked for. It has no point where the divisor is 0.
func (o overSizes) draw(curves figure.Curves) error {
	if o.file == "" {
		return nil
	}
	if o.per.at == nil {
		return curves.Draw(o.file)
	}
	curves.Quantity += " / " + o.per.name
	for i, series := range curves.Series {
		curves.Series[i].Points = nil
		for _, p := range series.Points {
			if by := o.per.at(p.N); by > 0 {
				scaled := figure.Point{N: p.N, Value: p.Value / by, Error: p.Error / by, Doubt: p.Doubt / by}
				curves.Series[i].Points = append(curves.Series[i].Points, scaled)
			}
		}
	}
	return curves.Draw(o.file)
}
