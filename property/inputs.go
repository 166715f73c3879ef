package property

import (
	"iter"
	"math"
	"math/rand/v2"
	"slices"

	"example.com/threepass/internal/integer"
	"example.com/threepass/shellsort"
)

// Inputs generates coprime gaps h ≤ maxH and g ≤ maxG, and permutations: uniform,
// sorted, reversed and nearly sorted. Over a run, n grows geometrically to maxN.
func Inputs(maxN, maxH, maxG int) Generator[shellsort.Input] {
	return Generator[shellsort.Input]{
		Draw: func(rng *rand.Rand, size float64) shellsort.Input {
			n := int(math.Round(math.Pow(float64(maxN), size)))
			h, g := Coprime(rng, maxH, maxG)
			for g == 1 && maxG > 1 && size > 0.5 { // one list would waste a long array
				h, g = Coprime(rng, maxH, maxG)
			}
			return shellsort.Input{H: h, G: g, X: permutation(rng, n)}
		},
		Shrink: shrinkInput,
	}
}

// Scale draws an integer from 1 to most, with its logarithm about uniform, so that
// small and large values are both common.
func Scale(rng *rand.Rand, most int) int {
	return max(min(int(math.Pow(float64(most)+1, rng.Float64())), most), 1)
}

// Coprime draws coprime h ≤ maxH and g ≤ maxG, by Scale.
func Coprime(rng *rand.Rand, maxH, maxG int) (h, g int) {
	for {
		h, g = Scale(rng, maxH), Scale(rng, maxG)
		if integer.GCD(h, g) == 1 {
			return h, g
		}
	}
}

func permutation(rng *rand.Rand, n int) []int {
	shape := rng.IntN(6)
	if shape >= 3 || n == 0 {
		return rng.Perm(n)
	}
	x := make([]int, n)
	for i := range x {
		x[i] = i
	}
	switch shape {
	case 1:
		slices.Reverse(x)
	case 2:
		for range n/10 + 1 {
			i := rng.IntN(n)
			j := min(i+Scale(rng, 30), n-1)
			x[i], x[j] = x[j], x[i]
		}
	}
	return x
}

// shrinkInput tries shorter arrays, smaller gaps, and then fewer inversions.
func shrinkInput(in shellsort.Input) iter.Seq[shellsort.Input] {
	return func(yield func(shellsort.Input) bool) {
		n, going := len(in.X), true
		try := func(h, g int, x []int) {
			going = going && (integer.GCD(h, g) != 1 || yield(shellsort.Input{H: h, G: g, X: x}))
		}
		for cut := (n + 1) / 2; cut > 0 && going; cut /= 2 {
			for start := 0; start < n && going; start += max(cut, n/16) {
				try(in.H, in.G, without(in.X, start, min(start+cut, n)))
			}
		}
		for h := range Smaller(in.H, 1) {
			try(h, in.G, in.X)
			for g := range Smaller(in.G, 1) {
				try(h, g, in.X)
			}
		}
		for g := range Smaller(in.G, 1) {
			try(in.H, g, in.X)
		}
		for i := 1; i < min(n, 64) && going; i++ {
			if in.X[i-1] > in.X[i] {
				x := slices.Clone(in.X)
				x[i-1], x[i] = x[i], x[i-1]
				try(in.H, in.G, x)
			}
		}
	}
}

// Smaller yields integers from least up toward x, halving the distance: the
// candidates for shrinking x.
func Smaller(x, least int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for distance := x - least; distance > 0; distance /= 2 {
			if !yield(x - distance) {
				return
			}
		}
	}
}

// without removes x[from:to] from a permutation, and renumbers the rest.
func without(x []int, from, to int) []int {
	removed := make([]int, len(x)+1) // of the values below each
	for _, v := range x[from:to] {
		removed[v+1] = 1
	}
	for v := range x {
		removed[v+1] += removed[v]
	}
	rest := slices.Concat(x[:from], x[to:])
	for i, v := range rest {
		rest[i] = v - removed[v]
	}
	return rest
}
