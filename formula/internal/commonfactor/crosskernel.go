package commonfactor

import (
	"math"
	"math/cmplx"

	"example.com/threepass/formula/internal/layout"
	"example.com/threepass/formula/internal/numeric"
	"example.com/threepass/formula/internal/product"
	"example.com/threepass/internal/interval"
)

// A crossKernel encloses M(t), for all t up to some end. It computes χ in plain
// floats, from sums and products alone, and adds the bound (X9). It serves one
// goroutine.
type crossKernel struct {
	factored
	plans   []*product.Plan
	end     float64 // T
	wave    triangleWave
	dropped float64           // what the frequencies left out may add
	reach   int               // R: the law is kept within this distance of its centre
	rows    int               // that part of the law fits this many rows of g
	lawErr  interval.Interval // ε of (X8)
	tones   []crossFrequency  // made when first needed

	law     []float64
	parts   [3][]complex128   // for q − 1, q and q + 1 trials, by a: E[x^⌊Y/g⌋; Y ≡ a]
	factors [2][]product.Dual // for q and q + 1 elements, by a: φ + εω
	slots   []product.Dual
	lists   [][]product.Dual // by run of subarrays, and j: Φ + εΩ
}

type crossFrequency struct {
	x      complex128        // exp(iθ)
	weight interval.Interval // κ
	rest   interval.Interval // the weight of all higher frequencies
	slack  interval.Interval // bounds the rounding error of χ and of Φ, here and at lower frequencies
}

func (p factored) newCrossKernel(plans []*product.Plan, end interval.Interval, allowed allowance) *crossKernel {
	k := &crossKernel{factored: p, plans: plans, end: end.Hi, dropped: allowed.dropped}
	k.wave = p.newTriangleWave(end, allowed.aliasing)
	variance := interval.Int(p.classSize() - 1).Mul(interval.Point(end.Hi))
	k.reach = reachFor(variance.Hi, allowed.law/(8*float64(p.h)*float64(k.wave.count))) + 1
	k.rows = 2*k.reach/p.g + 2
	roundings := variance.Sqrt().Mul(interval.Point(11)).Add(interval.Int(2*k.rows + 2*p.g + 22))
	k.lawErr = interval.Point(numeric.Unit).Mul(roundings)
	if k.reach < p.classSize()-1 {
		tail, _ := bernstein(variance, k.reach-1)
		k.lawErr = k.lawErr.Add(interval.Point(4).Mul(tail))
	}

	k.law = make([]float64, k.rows*p.g)
	for i := range k.parts {
		k.parts[i] = make([]complex128, p.g)
	}
	k.factors = [2][]product.Dual{make([]product.Dual, p.g), make([]product.Dual, p.g)}
	for _, products := range plans {
		k.slots = append(k.slots, make([]product.Dual, max(products.Slots()-len(k.slots), 0))...)
		k.lists = append(k.lists, make([]product.Dual, p.g))
	}
	return k
}

// tone returns frequency a. The lower ones must have been asked for before.
func (k *crossKernel) tone(a int) crossFrequency {
	if a < len(k.tones) {
		return k.tones[a]
	}
	before := crossFrequency{rest: interval.Int(k.wave.count)}
	if a != 0 {
		before = k.tones[a-1]
	}
	half, weight := k.wave.frequency(a)
	cosine, sine := interval.Point(1).Sub(interval.Point(2).Mul(half.Pow(2))), interval.SinPiFrac(2*a+1, 2*k.wave.count)
	root := interval.Point(cosine.Width()).Add(interval.Point(sine.Width())) // ζ of (X9)
	eta := root.Mul(interval.Int(k.rows + 2)).Add(interval.Point(numeric.Unit).Mul(interval.Int(4*k.rows + k.g + 16)))
	slack := interval.Interval{Hi: max(expm1Bound(eta.Add(k.lawErr).Mul(interval.Int(2*k.h+2))).Hi, before.slack.Hi)}
	k.tones = append(k.tones, crossFrequency{complex(cosine.Mid(), sine.Mid()), weight, before.rest.Sub(weight), slack})
	return k.tones[a]
}

// mean encloses M at every point of t, a narrow interval in (0, 1).
func (k *crossKernel) mean(t interval.Interval) (sum interval.Interval) {
	if t.Hi > k.end { // (X4) and (X8) hold only up to T
		return interval.Whole()
	}
	one, chance := interval.Point(1), t.Mid()
	k.setLaw(chance)
	// The joint law of two subarrays moves by at most this from chance to t.
	shift := interval.Point(t.Width()).Mul(interval.Int(2 * k.longest()).Div(t.Mul(one.Sub(t))).Sqrt())
	for a := 0; ; a++ {
		f := k.tone(a)
		k.setFactors(chance, f.x)
		modulus := k.setLists()
		sum = sum.Add(f.weight.Mul(one.Sub(interval.Point(real(k.character(f.x))))))
		if a+1 == k.wave.count || f.rest.Hi*modulus <= k.dropped {
			return sum.Add(k.wave.remainder(f.rest, interval.Point(modulus), f.slack.Add(shift)))
		}
	}
}

// setLaw sets the law of q − 1 trials, from a multiple of g on. Each weight comes from
// its neighbour's, with five roundings.
func (k *crossKernel) setLaw(t float64) {
	m, odds := k.classSize()-1, t/(1-t)
	centre := int(float64(m) * t)
	least, most := max(centre-k.reach, 0), min(centre+k.reach, m)
	start := least - least%k.g
	clear(k.law)
	k.law[centre-start] = 1
	for y := centre; y < most; y++ {
		k.law[y+1-start] = k.law[y-start] * (float64(m-y) / float64(y+1) * odds)
	}
	for y := centre; y > least; y-- {
		k.law[y-1-start] = k.law[y-start] * (float64(y) / float64(m-y+1) / odds)
	}
	sum := 0.0
	for row := range k.rows {
		part := 0.0
		for _, weight := range k.law[row*k.g:][:k.g] {
			part += weight
		}
		sum += part
	}
	for y := range k.law {
		k.law[y] /= sum
	}
}

func scaled(r float64, z complex128) complex128 { return complex(r*real(z), r*imag(z)) }

// setFactors sets φ + εω of (X1), less a power of x that is common to all.
func (k *crossKernel) setFactors(t float64, x complex128) {
	fewest, power := k.parts[0], complex(1, 0)
	clear(fewest)
	for row := range k.rows {
		for a, weight := range k.law[row*k.g:][:k.g] {
			fewest[a] += scaled(weight, power)
		}
		power *= x
	}
	for extra, factors := range k.factors {
		fewer, all, size := k.parts[extra], k.parts[extra+1], float64(k.classSize()+extra)
		before := x * fewer[k.g-1]
		var upTo, above complex128 // ⌈(Y − a)/g⌉ is ⌊Y/g⌋ + [Y mod g > a]
		for a, part := range fewer {
			all[a], before = scaled(1-t, part)+scaled(t, before), part
			upTo += all[a]
			factors[a] = product.Dual{Value: upTo, Tagged: scaled(size, part)}
		}
		for a := k.g - 1; a >= 0; a-- {
			factors[a].Value += x * above
			above += all[a]
		}
	}
}

// setLists sets Φ + εΩ of (X2), and returns the largest |Φ|.
func (k *crossKernel) setLists() float64 {
	largest := 0.0
	for i, subarray := range k.subarrays() {
		for rho, r := range layout.Runs(k.h, subarray.Size) {
			if r.Classes != 0 {
				copy(k.slots[rho*k.g:], k.factors[r.Size-k.classSize()])
			}
		}
		p := k.plans[i]
		k.slots[p.One()] = product.Dual{Value: 1}
		products := k.slots[p.One()+1:]
		for s, step := range p.Steps {
			products[s] = k.slots[step[0]].Times(k.slots[step[1]])
		}
		for j, arc := range p.Arcs {
			list := k.slots[arc].Times(k.slots[p.Cycles])
			k.lists[i][j] = list
			largest = max(largest, real(list.Value)*real(list.Value)+imag(list.Value)*imag(list.Value))
		}
	}
	return math.Sqrt(largest)
}

// character is χ: the average of E x^(S' − S − [J' < J]), which is Φ' times the
// conjugate of Ω, and of x if the other list starts earlier.
func (k *crossKernel) character(x complex128) complex128 {
	var sum complex128
	subarrays, back := k.subarrays(), cmplx.Conj(x)
	for a, own := range subarrays {
		for b, other := range subarrays {
			var owns, others, earlier, level, later complex128 // the last three: j' < j, j' = j, j' > j
			for j := range k.g {
				omega, phi := cmplx.Conj(k.lists[a][j].Tagged), k.lists[b][j].Value
				earlier, level, later = earlier+omega*others, level+omega*phi, later+owns*phi
				owns, others = owns+omega, others+phi
			}
			sum += scaled(float64(own.PairsBefore(other)), later+level+back*earlier)
			sum += scaled(float64(other.PairsBefore(own)), later+back*(level+earlier))
		}
	}
	return scaled(1/(float64(k.g*(k.c-1))*float64(k.n)), sum)
}
