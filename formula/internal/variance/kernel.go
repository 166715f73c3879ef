package variance

import (
	"math"

	"example.com/threepass/formula/internal/layout"
	"example.com/threepass/formula/internal/numeric"
	"example.com/threepass/formula/internal/product"
	"example.com/threepass/internal/interval"
)

// A kernel evaluates H = E (C − ψ)(C′ − ψ) from the classes' laws, by (V6).
type kernel struct {
	g      int
	runs   [2]layout.Run
	plan   *product.Plan
	waves  []wave  // for d = 1, …, g/2
	cutoff float64 // L

	errors bounded           // those that are the same at every node
	perLaw interval.Interval // the error for each unit of the laws' distance
}

func newKernel(p pair, runs [2]layout.Run, s settings) *kernel {
	h, g := interval.Int(p.h), p.g
	k := &kernel{g: g, runs: runs, plan: product.NewPlan(p.h, g, runs[0].Classes)}
	centre := two.Mul(p.psi).Div(interval.Int(g - 1))
	windows := interval.Frac((g-1)*(g-1), 4)
	var aliasing, blur interval.Interval
	count := 0
	for d := 1; 2*d <= g; d++ {
		w := newWave(p.h, p.h*d/g, centre, s.allowed[waveError]/(2*h.Hi*windows.Hi), s.tablePlaces)
		k.waves = append(k.waves, w)
		aliasing, blur, count = aliasing.Max(w.aliasing), blur.Max(w.blur), max(count, len(w.terms)-1)
	}
	reach := interval.Int(2 * count).Add(centre) // R
	mass := windows.Mul(reach.Pow(2))
	k.cutoff = max(math.Log(mass.Hi/s.allowed[droppedError])+1.125, 1)

	unit := interval.Point(numeric.Unit)
	perClass := interval.Point(7).Mul(blur).Add(interval.Int(5*g + 112).Mul(unit))
	additions := interval.Int((count+1)*(2*count+1) + g*(g/2)*(g/2))
	eta := h.Add(two).Mul(perClass).Add(additions.Mul(unit))

	k.errors.errors[waveError] = windows.Mul(two).Mul(h).Mul(aliasing)
	k.errors.errors[droppedError] = mass.Mul(interval.Point(1.125).Sub(interval.Point(k.cutoff)).Exp())
	k.errors.errors[roundingError] = mass.Mul(two).Mul(eta)
	if !(eta.Hi <= 0.125) {
		k.errors.errors[roundingError] = interval.Whole()
	}
	k.perLaw = windows.Mul(h).Mul(reach).Add(two.Mul(mass))
	return k
}

// An evaluator is a kernel with the memory that one core needs.
type evaluator struct {
	*kernel
	sums       [2]*windowSums // none for a run without classes
	multiplier *multiplier

	waiting      int // the lanes in use
	steps        steps
	coefficients [lanes]complex128
}

func (k *kernel) newEvaluator() *evaluator {
	ev := &evaluator{kernel: k, multiplier: newMultiplier(k.plan)}
	for i, run := range k.runs {
		if run.Classes > 0 {
			ev.sums[i], ev.multiplier.factors[i] = newWindowSums(k.g), make([]factor, k.g)
		}
	}
	return ev
}

// evaluate returns H, for the classes' roles in each run.
func (ev *evaluator) evaluate(roles [2]classRoles) bounded {
	var distance interval.Interval
	for i, sums := range ev.sums {
		if sums != nil {
			sums.set(roles[i])
			distance = distance.Max(roles[i].distance())
		}
	}
	total := 0.0
	for d := 1; 2*d <= ev.g; d++ {
		for e := 1; 2*e <= ev.g; e++ {
			for offset := range ev.g {
				total += ev.share(d) * ev.share(e) * ev.windowPair(d, e, offset)
			}
		}
	}
	result := ev.errors
	result.value, result.errors[lawError] = interval.Point(total), ev.perLaw.Mul(distance)
	return result
}

// share is 1/2, as an inversion has two ends, and half that for a window that is its own complement.
func (k *kernel) share(d int) float64 {
	if 2*d == k.g {
		return 0.25
	}
	return 0.5
}

// windowPair sums over the pairs of frequencies that (V9) does not let it drop.
func (ev *evaluator) windowPair(d, e, offset int) (sum float64) {
	var damp damping
	for i, sums := range ev.sums {
		if sums != nil {
			cycle, cycles := sums.factors(ev.multiplier.factors[i], d, e, offset), float64(ev.runs[i].Classes/ev.g)
			damp.x, damp.y = damp.x+cycles*cycle.x, damp.y+cycles*cycle.y
			damp.sum, damp.difference = damp.sum+cycles*cycle.sum, damp.difference+cycles*cycle.difference
		}
	}
	even, odd := damp.sum+damp.difference, damp.sum-damp.difference
	for _, x := range ev.waves[d-1].terms {
		a := -real(x.step) // 1 − cos θ
		if damp.x*a > ev.cutoff {
			break
		}
		for _, y := range ev.waves[e-1].paired {
			b := -real(y.step)
			apart := damp.x*a + damp.y*b
			if apart > ev.cutoff {
				break
			}
			if apart+even*(a+b-a*b)+odd*imag(x.step)*imag(y.step) > ev.cutoff {
				continue
			}
			ev.steps.x.set(ev.waiting, x.step)
			ev.steps.y.set(ev.waiting, y.step)
			ev.coefficients[ev.waiting] = x.coefficient * y.coefficient
			ev.waiting++
			if ev.waiting == lanes {
				sum += ev.flush()
			}
		}
	}
	return sum + ev.flush()
}

// flush returns the sum over the lanes in use, and frees them.
func (ev *evaluator) flush() (sum float64) {
	if ev.waiting == 0 {
		return 0
	}
	products := ev.multiplier.run(&ev.steps)
	for lane, coefficient := range ev.coefficients[:ev.waiting] {
		sum += real(coefficient)*products.re[lane] - imag(coefficient)*products.im[lane]
	}
	ev.waiting = 0
	return sum
}
