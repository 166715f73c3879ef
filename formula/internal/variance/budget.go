package variance

import (
	"example.com/threepass/formula/internal/numeric"
	"example.com/threepass/internal/interval"
)

// The sources of error, each with its bound in docs/methods/variance.md.
const (
	waveError     = iota // (V8)
	lawError             // (V10)
	droppedError         // (V11)
	roundingError        // (V12)
	gaussError           // (V4), the first term
	residualError        // (V4), the second
	plateauError         // (V5), along a row
	farError             // (V5), between the rows; and (V14)
	errorSources
)

// A bounded is a computed value, and a bound on each of its errors.
type bounded struct {
	value  interval.Interval
	errors [errorSources]interval.Interval
}

// plus returns b + weight·other, for a weight that is not negative.
func (b bounded) plus(weight interval.Interval, other bounded) bounded {
	b.value = b.value.Add(weight.Mul(other.value))
	for source, bound := range other.errors {
		b.errors[source] = b.errors[source].Add(weight.Mul(bound))
	}
	return b
}

func (b bounded) enclosure() interval.Interval { return b.value.Widen(numeric.Sum(b.errors[:])) }

// settings say how much each source may add to the result, and to how many binary places the laws,
// the waves' tables and the nodes are rounded. They choose the parameters. No bound rests on them.
type settings struct {
	allowed                            [errorSources]float64
	lawPlaces, tablePlaces, nodePlaces int
}

// aimingAt shares out the width of an enclosure.
func aimingAt(width float64) settings {
	s := settings{lawPlaces: 50, tablePlaces: 60, nodePlaces: 53}
	s.allowed[waveError], s.allowed[droppedError], s.allowed[gaussError] = width/8, width/8, width/8
	s.allowed[plateauError], s.allowed[farError] = width/32, width/32
	return s
}

// over returns the settings for a part that the result takes with the given weight.
func (s settings) over(weight float64) settings {
	for source := range s.allowed {
		s.allowed[source] /= weight
	}
	return s
}
