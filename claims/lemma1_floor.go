package claims

import (
	"cmp"
	"fmt"
	"iter"
	"math/big"
	"math/rand/v2"
	"slices"

	"example.com/threepass/internal/integer"
	"example.com/threepass/property"
	"example.com/threepass/shellsort"
)

var lemma1Floor = Claim{
	ID: "lemma-1.floor", Title: "Lemma 1, for the least element", Place: "Section 1, proof of Lemma 1", Standing: Proved,
	Statement: `For coprime $h,g$ and $j \lt j'$, the set $H$ has $d$ elements, and exactly $\lfloor hd/g \rfloor$ of ` +
		`$0,\dots,h-1$ lie in it modulo $g$. Those $\equiv hd$ number $\lceil -h(d-1)/g \rceil-\lceil -hd/g \rceil = ` +
		`\lfloor hd/g \rfloor-\lfloor h(d-1)/g \rfloor$. Going from $(j,j')$ to $(j+1,j'+1)$ changes neither $d$ nor the count.`,
	Checks: lemma1FloorChecks(floor),
	Decoys: []Decoy{{"⌈hd/g⌉ for ⌊hd/g⌋", lemma1FloorChecks(ceiling)}},
}

var lemma1AsPrinted = Claim{
	ID: "lemma-1.as-printed", Title: "The size of H, as printed", Place: "Section 1, after (1.2)", Standing: Misprinted,
	Statement: `The set $H$ of (1.2) consists of $h$ numbers. (It consists of $d$.)`,
	Checks:    func(Effort) []Check { return []Check{windowSizes(func(h, _ int) int { return h })} },
	Decoys: []Decoy{{"d + 1 numbers, counting j too", func(Effort) []Check {
		return []Check{windowSizes(func(_, d int) int { return d + 1 })}
	}}},
}

func windowSizes(size func(h, d int) int) Check {
	return over(Exact, "the size of H: coprime h, g ≤ 30, all j < j'", coprime(30, 30), pure(func(p gaps) error {
		for j := range p.g {
			for d := 1; d < p.g; d++ {
				jPrime := (j + p.h*d) % p.g
				window := shellsort.Window(p.h, p.g, j, jPrime)
				slices.Sort(window)
				if got, want := len(slices.Compact(window)), size(p.h, d); j < jPrime && got != want {
					return differ(fmt.Sprintf("|H| is as stated, at j=%d j'=%d", j, jPrime), got, want)
				}
			}
		}
		return nil
	}))
}

// longGaps is a coprime pair whose h may not fit a word.
type longGaps struct {
	h *big.Int
	g int
}

func (p longGaps) String() string { return fmt.Sprintf("h=%v g=%d", p.h, p.g) }

// tally counts the x < h by their residue mod g: one by one if it can.
func (p longGaps) tally() (counts law, step int) {
	turns, rest := new(big.Int).DivMod(p.h, integer.Big(p.g), new(big.Int))
	counts, step = newLaw(p.g), int(rest.Int64())
	if p.h.BitLen() <= 10 {
		for x := range int(p.h.Int64()) {
			counts[x%p.g].Add(counts[x%p.g], big.NewInt(1))
		}
		return counts, step
	}
	for x, count := range counts {
		count.Add(turns, integer.Big(iverson(x < step)))
	}
	return counts, step
}

func lemma1FloorChecks(round func(*big.Rat) *big.Rat) Checks {
	holds := pure(func(p longGaps) error {
		counts, step := p.tally()
		inside, slope := newLaw(p.g), ratio(p.h, integer.Big(p.g)) // by j: the x in H
		for d := 1; d < p.g; d++ {
			now, before := mul(slope, whole(d)), mul(slope, whole(d-1))
			solutions, want := new(big.Rat).SetInt(counts[step*d%p.g]), round(now).Num()
			if err := cmp.Or(
				equalRats("solutions of x ≡ hd = difference of ceilings", solutions, sub(ceiling(sub(whole(0), before)), ceiling(sub(whole(0), now)))),
				equalRats("solutions of x ≡ hd = difference of floors", solutions, sub(floor(now), floor(before))),
			); err != nil {
				return err
			}
			// The pairs j < j' at distance d are (0, hd mod g) and its shifts.
			for j, count := range inside {
				jPrime := (j + step*d) % p.g
				if count.Add(count, counts[jPrime]); j < jPrime && count.Cmp(want) != 0 {
					return differ(fmt.Sprintf("count in H = ⌊hd/g⌋, at j=%d j'=%d", j, jPrime), count, want)
				}
			}
		}
		return nil
	})
	return func(e Effort) []Check {
		var small []longGaps
		for _, p := range coprime(100, 100) {
			small = append(small, longGaps{integer.Big(p.h), p.g})
		}
		return []Check{
			over(Exact, "all coprime h, g ≤ 100, all j < j'", small, holds),
			random("h of 65 to 256 bits, g ≤ 200", pick(e, 100, 2000), randomLongGaps(), holds),
			windowSizes(func(_, d int) int { return d }),
		}
	}
}

func randomLongGaps() property.Generator[longGaps] {
	return property.Generator[longGaps]{
		Draw: func(rng *rand.Rand, _ float64) longGaps {
			rest, g := property.Coprime(rng, 200, 200)
			turns := big.NewInt(1)
			for range 64 + rng.IntN(183) {
				turns.Lsh(turns, 1).Add(turns, big.NewInt(rng.Int64N(2)))
			}
			return longGaps{turns.Mul(turns, integer.Big(g)).Add(turns, integer.Big(rest)), g}
		},
		Shrink: func(p longGaps) iter.Seq[longGaps] {
			if least := new(big.Int).Mod(p.h, integer.Big(p.g)); least.Sign() > 0 && least.Cmp(p.h) < 0 {
				return slices.Values([]longGaps{{least, p.g}})
			}
			return slices.Values([]longGaps{})
		},
	}
}
