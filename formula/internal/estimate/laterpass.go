package estimate

import (
	"math"

	"example.com/threepass/internal/integer"
)

// LaterPass is the pass of the last of three or more gaps (h, g, f, …).
type LaterPass struct {
	Gaps   []int
	Points float64 // of its table, from the fourth pass on
	Order  int     // of the table's roots of unity
}

func (p LaterPass) sizes() (h, g, f float64) {
	return float64(p.Gaps[0]), float64(p.Gaps[1]), float64(p.Gaps[2])
}

// walkRows is the number of rows that the walks for ψ pass through, and of steps that they list.
// It is infinite if the rows of one step would not fit in memory.
func (p LaterPass) walkRows(bytesPerWeight float64) (rows, steps float64) {
	h, g, f := p.sizes()
	c := float64(integer.GCD(p.Gaps[1], p.Gaps[2]))
	drift := 2 * h * c / f // of one residue mod c against another
	states, walks := g/3+1, f-1
	if len(p.Gaps) > 4 {
		lists, period := g/c, f/c
		states, walks = math.Pow(binomial(lists+period-1, lists), c)*g/(g+f)*math.Pow(drift/2+1, c-1)/c, 1
		states = min(states, binomial(h+g-2, g-1))
	} else if c > 1 {
		states += drift / 4
	}
	if states*(h*bytesPerWeight+16*f/walks) > 1<<30 {
		return math.Inf(1), 0
	}
	return walks * g * states, f * g * h
}

// outcomes is for the costs of a walk's last rows.
func (p LaterPass) outcomes(rows float64) float64 {
	if len(p.Gaps) == 4 {
		return 0
	}
	return rows / float64(p.Gaps[1]) * p.cost()
}

func binomial(n, k float64) float64 {
	logFactorial := func(x float64) float64 {
		value, _ := math.Lgamma(x + 1)
		return value
	}
	return math.Exp(logFactorial(n) - logFactorial(k) - logFactorial(n-k))
}

// band is the number of Poisson weights that are not negligible.
func (p LaterPass) band() float64 {
	h, g, _ := p.sizes()
	return min(h/2+1, 14+15*math.Sqrt(h/g))
}

// ExactPsi is for the rational.
func (p LaterPass) ExactPsi() float64 {
	h, g, _ := p.sizes()
	words := h * math.Log2(g) / 64
	if len(p.Gaps) == 3 {
		return 1e-9 * (g*h*(150+8*words) + 5*words*words)
	}
	rows, steps := p.walkRows(100 + 16*words)
	return 1e-9*(rows*h*(100+h*(5+words/6))+100*steps) + p.outcomes(rows)
}

// PsiByWalk is for the same walk in floats.
func (p LaterPass) PsiByWalk() float64 {
	h, _, f := p.sizes()
	rows, steps := p.walkRows(16)
	if len(p.Gaps) > 4 {
		return 1e-9*(rows*(h*(10+p.band())+min(h, f)*(100+10*f))+30*steps) + p.outcomes(rows)
	}
	return 1e-9 * (rows*h*(10+p.band()) + 100*steps)
}

// PsiByPoints is for one walk at each point of the table of the gaps after the first.
func (p LaterPass) PsiByPoints(inner LaterPass) float64 {
	h, g, _ := p.sizes()
	return inner.table() + 1e-9*inner.Points/2*g*h*(5+p.band())
}

// table is for the costs and their transform.
func (p LaterPass) table() float64 {
	h, g, f := p.sizes()
	if len(p.Gaps) == 3 {
		return 3e-9 * g * h * h
	}
	c := float64(integer.GCD(p.Gaps[1], p.Gaps[2]))
	point := 3 * ((c-1)*float64(p.Order) + (g-c)*(f/c+2))
	if f == 4*c {
		point = 3 * ((c-1)*float64(p.Order) + g)
	}
	if c > 1 || math.Pow(g, f-1) > min(p.Points, 1<<24) { // every cost is computed afresh
		return p.Points * (1e-9*point + p.cost())
	}
	return 1e-9*p.Points*point + binomial(g+f-2, f-1)*p.cost()
}

// cost is for pushing one element's frontiers through the passes. It is infinite if they would
// not fit in memory.
func (p LaterPass) cost() (seconds float64) {
	for i := 2; i < len(p.Gaps)-1; i++ {
		from, to := p.Gaps[i-1], p.Gaps[i]
		if to > 1e7 {
			return math.Inf(1)
		}
		seconds += 12e-9 * float64(to) * float64(1+from/integer.GCD(from, to))
	}
	return seconds
}

// Mean is for the enclosure, without ψ.
func (p LaterPass) Mean(n int) float64 {
	h, g, _ := p.sizes()
	points := p.Points/(2*g) + 1
	nodes := min(3.6*math.Sqrt(float64(n))+8, 60*math.Sqrt(math.Sqrt(h)*g))
	// A point is followed until it is negligible, which is the sooner the more classes there are.
	followed := min(nodes, 50+nodes*math.Min(1, math.Pow(g, -h/2)*1e14))
	if len(p.Gaps) == 3 {
		points, followed = g*h/2, nodes/2
	}
	node := 0.15*g*g + 5*g + 3*math.Log2(h)
	return p.table() + 1e-9*(points*(4*g*g+100+followed*node)+nodes*(10000+300*g))
}
