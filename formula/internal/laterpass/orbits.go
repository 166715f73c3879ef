package laterpass

import (
	"context"
	"math/bits"
)

// An orbit is a point z with its rotations z^σ = (z_{i+σ}/z_σ), and their conjugates.
type orbit struct {
	grid
	twice []int // the exponents of z, twice over
	image []int
}

func (d grid) newOrbit() *orbit { return &orbit{d, make([]int, 2*d.g), make([]int, d.g)} }

func (o *orbit) moveTo(index int) {
	o.exponents(o.twice, index)
	copy(o.twice[o.g:], o.twice[:o.g])
}

// reduce brings an exponent above −H to the range from 0 to H − 1.
func (o *orbit) reduce(exponent int) int { return exponent + exponent>>(bits.UintSize-1)&o.order }

// member returns the index of z^σ if the sign is 1, and of its conjugate if it is −1.
func (o *orbit) member(sigma, sign int) (index int) {
	rotated := o.twice[sigma : sigma+o.g]
	if o.common == 1 {
		for _, exponent := range rotated[1:] {
			index = index*o.order + o.reduce(sign*(exponent-rotated[0]))
		}
		return index
	}
	for i := 1; i < o.g; i++ {
		o.image[i] = o.reduce(sign * (rotated[i] - rotated[0]))
		digit := o.image[i]
		if i >= o.common {
			digit = o.reduce(digit-o.image[i%o.common]) / (o.order / o.period)
		}
		index = index*o.radix(i) + digit
	}
	return index
}

// A leader is the first point of an orbit.
type leader struct{ index, members int32 }

func (d grid) leaders(ctx context.Context, size int) (list []leader) {
	o, seen := d.newOrbit(), make([]uint64, size/64+1)
	for index := range size {
		if seen[index/64]>>(index%64)&1 != 0 {
			continue
		}
		if ctx.Err() != nil {
			return nil
		}
		o.moveTo(index)
		var members int32
		for sigma := range d.g {
			for _, member := range [2]uint{uint(o.member(sigma, 1)), uint(o.member(sigma, -1))} {
				members += int32(^seen[member/64] >> (member % 64) & 1)
				seen[member/64] |= 1 << (member % 64)
			}
		}
		list = append(list, leader{int32(index), members})
	}
	return list
}

// orbits takes one point for each orbit, with κ_σ = (members/g)·ĉ(z^σ)·z_σ^(1−h).
func (t *table) orbits(ctx context.Context, h int) (expansion, error) {
	leaders := t.leaders(ctx, len(t.coefficients))
	reader := func() func([]term, int) {
		o := t.newOrbit()
		return func(terms []term, point int) {
			o.moveTo(int(leaders[point].index))
			for sigma := range terms { // a loop of its own, so that the reads overlap
				terms[sigma].own = t.coefficients[o.member(sigma, 1)]
			}
			share := float64(leaders[point].members) / float64(t.g*len(t.coefficients))
			for sigma, exponent := range o.twice[:t.g] {
				phase := t.roots.values[(t.order-exponent)*(h-1)%t.order]
				terms[sigma] = term{t.roots.values[exponent], scaled(terms[sigma].own*phase, share)}
			}
		}
	}
	// A coefficient stands for its conjugate too.
	return expansion{len(leaders), reader, t.roots.slack, t.slack.Add(t.slack)}, ctx.Err()
}
