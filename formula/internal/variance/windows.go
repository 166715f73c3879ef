package variance

import "example.com/threepass/internal/interval"

// A role is a class's law and weight when it holds certain of the two elements.
type role struct {
	law    roundedLaw
	weight float64
	shift  int // added to Y(u): 1 if the class holds an element of value t < u
}

func (r role) at(g, a, b int) float64 { return r.law.chances[a%g*g+(b+g-r.shift)%g] }

// classRoles is the table under (V6), for the classes of one run.
type classRoles struct{ neither, first, second, both role }

func (c classRoles) distance() interval.Interval {
	return c.neither.law.distance.Max(c.first.law.distance).Max(c.second.law.distance).Max(c.both.law.distance)
}

// A corner holds the sums of the laws up to a point (a, b), continued periodically.
type corner struct {
	neither float64 // over both coordinates
	first   float64 // over the second coordinate, at a
	second  float64 // over the first coordinate, at b
	both    float64 // the chance of (a, b) alone
}

// An edge holds the same for one coordinate: the marginal law of neither summed up to a point, and
// that of the coordinate's own element at the point.
type edge struct{ sum, end float64 }

// windowSums gives the factor for any two windows from four corners. No sum passes 4, so all are exact.
type windowSums struct {
	g, side       int
	roles         classRoles
	corners       []corner
	rows, columns []edge
}

func newWindowSums(g int) *windowSums {
	side := g + g/2
	return &windowSums{
		g: g, side: side, corners: make([]corner, side*side), rows: make([]edge, side), columns: make([]edge, side),
	}
}

func (w *windowSums) set(roles classRoles) {
	g, side := w.g, w.side
	w.roles = roles
	for a := range side {
		var neither, first float64
		for b := range side {
			var above corner
			if a > 0 {
				above = w.corners[(a-1)*side+b]
			}
			neither += roles.neither.at(g, a, b)
			first += roles.first.at(g, a, b)
			second := above.second + roles.second.at(g, a, b)
			w.corners[a*side+b] = corner{above.neither + neither, first, second, roles.both.at(g, a, b)}
		}
	}
	for i := range side {
		row, column := w.corners[i*side+g-1], w.corners[(g-1)*side+i]
		w.rows[i], w.columns[i] = edge{row.neither, row.first}, edge{column.neither, column.second}
	}
}

// A damping holds the four coefficients of (V9), which say how fast the product falls with θ and θ′.
type damping struct{ x, y, sum, difference float64 }

// factors sets into[a] for the windows a < Y(t) ≤ a + d and b < Y(u) ≤ b + e, where b = a + offset.
// It returns the damping of one whole cycle.
func (w *windowSums) factors(into []factor, d, e, offset int) (cycle damping) {
	firstWeight, secondWeight, bothWeight := w.roles.first.weight, w.roles.second.weight, w.roles.both.weight
	b := offset
	for a := range into {
		near, far := w.corners[a*w.side+b:], w.corners[(a+d)*w.side+b:]
		c00, c01, c10, c11 := &near[0], &near[e], &far[0], &far[e]
		inX, inY := w.rows[a+d].sum-w.rows[a].sum, w.columns[b+e].sum-w.columns[b].sum
		inXY := (c11.neither - c10.neither) - (c01.neither - c00.neither)
		f := &into[a]
		f.inX, f.inY, f.inXY = inX, inY, inXY
		f.first = firstWeight * (w.rows[a].end + w.rows[a+d].end)
		f.firstInY = firstWeight * ((c01.first - c00.first) + (c11.first - c10.first))
		f.second = secondWeight * (w.columns[b].end + w.columns[b+e].end)
		f.secondInX = secondWeight * ((c10.second - c00.second) + (c11.second - c01.second))
		f.both = bothWeight * ((c00.both + c01.both) + (c10.both + c11.both))

		onlyX, onlyY := inX-inXY, inY-inXY
		outside := 1 - inX - onlyY
		cycle.x += outside*onlyX + onlyY*inXY
		cycle.y += outside*onlyY + onlyX*inXY
		cycle.sum += outside * inXY
		cycle.difference += onlyX * onlyY
		b++
		if b == w.g {
			b = 0
		}
	}
	return cycle
}
