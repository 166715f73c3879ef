// Package table sets section 10's printed table beside the true values.
package table

import (
	"context"
	"math"
	"math/big"

	"example.com/threepass/fixtures"
	"example.com/threepass/formula"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/work"
)

// Row is the case h = g² + 1, n = g²h.
type Row struct {
	G, H, N       int
	PsiN          *big.Rat
	Mean, Deficit formula.Enclosure
	Printed       *fixtures.Table10Row // nil beyond the paper's rows
	Spread        *Spread              // nil until AddSpreads finds it
}

// NewRow certifies one row.
func NewRow(ctx context.Context, g int) (Row, error) {
	row := Row{G: g}
	row.H, row.N = fixtures.Table10Size(g)
	if printed := fixtures.Table10(); g <= len(printed) {
		row.Printed = &printed[g-1]
	}
	pair, err := formula.NewPair(row.H, g)
	if err != nil {
		return Row{}, err
	}
	row.Deficit, err = pair.Deficit(ctx, row.N, 1e-9)
	if err != nil {
		return Row{}, err
	}
	row.PsiN, err = pair.PsiTimes(ctx, row.N)
	if err != nil {
		return Row{}, err
	}
	row.Mean = interval.Rat(row.PsiN).Sub(row.Deficit)
	return row, nil
}

// Rows certifies the rows from one g to another. With an error, it returns those
// that had finished.
func Rows(ctx context.Context, from, to int) ([]Row, error) {
	for _, g := range []int{from, to} {
		if err := limit.Within("g", g, 1, limit.TableRow); err != nil {
			return nil, err
		}
	}
	rows := make([]Row, to-from+1)
	cost := func(i int) float64 { return math.Pow(float64(from+i), 4) }
	err := work.EachWeighted(ctx, len(rows), cost, func(ctx context.Context, i int) (err error) {
		rows[i], err = NewRow(ctx, from+i)
		return err
	})
	var finished []Row
	for _, row := range rows {
		if row.G != 0 {
			finished = append(finished, row)
		}
	}
	return finished, err
}

// StandardError encloses the printed σ/√r. It reports false if the row has none.
func (r Row) StandardError() (formula.Enclosure, bool) {
	if r.Printed == nil || r.Printed.RootTrials == 0 {
		return formula.Enclosure{}, false
	}
	return fixtures.Value(r.Printed.Sigma).Div(interval.Int(r.Printed.RootTrials)), true
}

// Distance returns printed − true mean in standard errors: as it stands, and after
// allowing for the printed mean's rounding. The row must have a standard error.
func (r Row) Distance() (plain, allowed float64) {
	standardError, _ := r.StandardError()
	plain = fixtures.Value(r.Printed.Mean).Sub(r.Mean).Div(standardError).Mid()
	if excess := math.Abs(plain) - fixtures.Rounding(r.Printed.Mean).Div(standardError).Mid(); excess > 0 {
		allowed = math.Copysign(excess, plain)
	}
	return plain, allowed
}
