// Package ledger is the written form of a proof: what package proof writes, and what
// package audit checks. docs/manual/audit.md describes the file.
package ledger

// Format is the version of the file.
const Format = 1

// Ledger states that D(n) ≥ Margin for every n in N, and every coprime pair with h in H
// and g in G; and it lists the reasons.
type Ledger struct {
	Format       int          `json:"format"`
	H            Range        `json:"h"`
	G            Range        `json:"g"`
	N            Range        `json:"n"`
	Margin       string       `json:"margin"` // an integer, or a fraction such as 43/20
	Inequalities []Inequality `json:"inequalities"`
	Walks        []Walk       `json:"walks"`
}

// Inequality is the criterion on one pair or region. Each of H and G is one gap below
// 256, or all from 256 on. The other fields are as in package criterion.
type Inequality struct {
	H     Range   `json:"h"`
	G     Range   `json:"g"`
	Cells int     `json:"cells"`
	Terms int     `json:"terms"`
	S0    float64 `json:"s0"`
	Gain  float64 `json:"gain"`
	Loss  float64 `json:"loss"`
}

// Walk covers one pair's sizes with blocks, in the order of their first sizes.
type Walk struct {
	H      int     `json:"h"`
	G      int     `json:"g"`
	Blocks []Block `json:"blocks"`
}

// Block states that Lo ≤ D(At) ≤ Hi, and that D is within Drift of D(At) at every
// Step-th size of N, from its first.
type Block struct {
	N        Range   `json:"n"`
	Step     int     `json:"step"` // 1 or h
	At       int     `json:"at"`
	Lo       float64 `json:"lo"`
	Hi       float64 `json:"hi"`
	Drift    float64 `json:"drift"`
	Accuracy float64 `json:"accuracy,omitempty"` // at which Pair.Deficit gave Lo and Hi
	Exact    bool    `json:"exact,omitempty"`    // or else they are a rational's rounding
}
