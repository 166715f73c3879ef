package property

import (
	"fmt"
	"hash/crc32"
	"math"
	"runtime"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"

	"example.com/threepass/exhaustive"
	"example.com/threepass/internal/vector"
	"example.com/threepass/shellsort"
)

// plainCosts sorts the input that a shuffle stands for.
func plainCosts(order []uint32, gaps []int) (costs []shellsort.Cost) {
	x := make([]int, len(order))
	for v, position := range order {
		x[position] = v
	}
	for _, gap := range gaps {
		costs = append(costs, shellsort.Pass(x, gap))
	}
	return costs
}

func TestTheSamplerGivesThePlainSortsCounts(t *testing.T) {
	const n, trials = 701, 45
	for _, gaps := range [][]int{
		{101, 10, 1}, {6, 4, 1}, {2, 3, 1}, {700, 301, 57, 4, 1}, {5000, 9, math.MaxInt, 1}, {7},
	} {
		for _, apart := range []bool{false, true} {
			var want []shellsort.Cost
			for trial := range trials {
				var s stream
				var first shellsort.Cost
				s.seed(1, trial)
				if apart {
					first = s.firstPass(n, gaps[0])
				}
				order := make([]uint32, n)
				s.shuffle(order)
				want = append(want, plainCosts(order, gaps)...)
				if apart {
					want[trial*len(gaps)] = first
				}
			}
			vector.Each(func(set vector.Set) {
				for _, least := range []int{1, 20, math.MaxInt} { // all in lanes, some, none
					s := newSampler(experiment{n: n, seed: 1, sorts: [][]int{gaps}, apart: apart})
					if !apart || len(gaps) > 1 {
						s.plans[0] = &lanePlan{least, slices.Repeat([]int{3}, len(gaps))}
					}
					if got, err := s.run(t.Context(), 0, 0, trials); err != nil || !slices.Equal(got, want) {
						t.Errorf("%v, apart %v, %v, lanes from %d: the costs differ; %v", gaps, apart, set, least, err)
					}
				}
			})
		}
	}
}

// The last pass of the first trial, and a checksum of all moves, are the first release's.
func TestSeedsKeepTheirMoves(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, c := range []struct {
		n        int
		gaps     []int
		trials   int
		seed     uint64
		last     int64
		checksum uint32
	}{
		{128, []int{85, 24, 9, 4, 1}, 300, 1, 184, 0x38b6d6bc},
		{1001, []int{701, 301, 132, 57, 23, 10, 4, 1}, 70, 18446744073709551615, 1372, 0x757e45f3},
		{7, []int{9, 7, 2, 3, 1}, 100, 0, 2, 0xa28073c1},
		{3000, []int{1}, 40, 2, 2261787, 0x64bbb77e},
		{10100, []int{101, 10, 1}, 35, 9007199254740993, 147946, 0xc2de55fe},
		{40001, []int{19930, 8858, 3937, 1750, 701, 301, 132, 57, 23, 10, 4, 1}, 18, 7, 57648, 0xe21b4851},
		{300000, []int{6, 4, 1}, 2, 3, 17239902, 0xdd8aec96},
	} {
		vector.Each(func(set vector.Set) {
			for _, cores := range []int{1, 3} {
				runtime.GOMAXPROCS(cores)
				samples, err := Simulate(t.Context(), c.n, c.gaps, c.trials, c.seed)
				if err != nil {
					t.Fatal(err)
				}
				hash := crc32.NewIEEE()
				for _, s := range samples {
					_, _ = fmt.Fprint(hash, s.Moves)
				}
				if last := samples[len(samples)-1].Moves[0]; last != c.last || hash.Sum32() != c.checksum {
					t.Errorf("n = %d, %v, %d cores: got %d and %#x", c.n, set, cores, last, hash.Sum32())
				}
			}
		})
	}
}

// wantLaw applies the χ² test to counts of outcomes. An impossible outcome fails at once.
func wantLaw[T comparable](t *testing.T, what string, seen map[T]float64, chances map[T]float64) {
	t.Helper()
	trials, statistic := 0.0, 0.0
	for outcome, count := range seen {
		trials += count
		if chances[outcome] == 0 {
			t.Fatalf("%s: %v cannot happen", what, outcome)
		}
	}
	for outcome, chance := range chances {
		excess := seen[outcome] - chance*trials
		statistic += excess * excess / (chance * trials)
	}
	if (distuv.ChiSquared{K: float64(len(chances) - 1)}).Survival(statistic) < 1e-6 {
		t.Errorf("%s: χ² = %.1f on %d cells", what, statistic, len(chances))
	}
}

// The first pass is drawn apart, so its moves and comparisons might each have the right
// law and still be wrongly joined, to each other or to the later passes.
func TestAllCountsHaveTheRightJointLaw(t *testing.T) {
	const n, trials = 7, 150_000
	type outcome [3]shellsort.Cost
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1)) // so one permutation is visited at a time
	for _, gaps := range [][]int{{2, 3, 1}, {3, 2, 1}} {
		chances, seen := map[outcome]float64{}, map[outcome]float64{}
		if _, err := exhaustive.Permutations(t.Context(), n, func(x []int) error {
			x = slices.Clone(x)
			chances[outcome{shellsort.Pass(x, gaps[0]), shellsort.Pass(x, gaps[1]), shellsort.Pass(x, 1)}] += 1.0 / 5040
			return nil
		}); err != nil {
			t.Fatal(err)
		}
		sampler := newSampler(experiment{n: n, seed: 1, sorts: [][]int{gaps}, apart: true})
		costs, _ := sampler.run(t.Context(), 0, 0, trials)
		for trial := range slices.Chunk(costs, 3) {
			seen[outcome(trial)]++
		}
		wantLaw(t, fmt.Sprint(gaps), seen, chances)
	}
}

// The last word gives a draw below 2^18 and one below 2^18 + 1. With 32 random bits,
// only 14 would be left for the second, and it would be a multiple of 16.
func TestTheShuffleHasEnoughRandomBits(t *testing.T) {
	order, seen := make([]uint32, 1<<18+1), map[int]float64{}
	for trial := range 60 {
		var s stream
		s.seed(1, trial)
		s.shuffle(order)
		seen[slices.Index(order, 1<<18)%4]++
	}
	wantLaw(t, "the last draw mod 4", seen, map[int]float64{0: 0.25, 1: 0.25, 2: 0.25, 3: 0.25})
}

// If 32 bits chose a trial's stream, these trials would have about 18 pairs of equal
// shuffles. Among the 24! orders, the chance of any is below 10^−12.
func TestTrialsDoNotRepeatTheirShuffles(t *testing.T) {
	seen := map[[24]uint8]int{}
	order := make([]uint32, 24)
	for trial := range 400_000 {
		var s stream
		var key [24]uint8
		s.seed(1, trial)
		s.shuffle(order)
		for v, position := range order {
			key[v] = uint8(position)
		}
		if earlier, repeated := seen[key]; repeated {
			t.Fatalf("trials %d and %d have the same input", earlier, trial)
		}
		seen[key] = trial
	}
}

func wantSummary(t *testing.T, what string, got Summary, values []float64) {
	t.Helper()
	mean, sd := stat.MeanStdDev(values, nil)
	near := func(a, b float64) bool { return math.Abs(a-b) <= 1e-9*math.Abs(b) }
	stdErr := stat.StdErr(sd, float64(len(values)))
	if got.Trials != len(values) || !near(got.Mean(), mean) || !near(got.SD(), sd) ||
		!near(got.StandardError(), stdErr) {
		t.Errorf("%s: got %v, sd %v in %d trials; want %v, sd %v", what, got.Mean(), got.SD(), got.Trials, mean, sd)
	}
}

func wantCosts(t *testing.T, what string, got Costs, costs []shellsort.Cost) {
	t.Helper()
	var moves, comparisons []float64
	for _, cost := range costs {
		moves, comparisons = append(moves, float64(cost.Moves)), append(comparisons, float64(cost.Comparisons))
	}
	wantSummary(t, what+", moves", got.Moves, moves)
	wantSummary(t, what+", comparisons", got.Comparisons, comparisons)
}

func TestSummariesAreOfTheTrials(t *testing.T) {
	gaps := []int{13, 4, 1}
	for _, trials := range []int{2, 3, 2500} {
		got, err := SimulateSort(t.Context(), 200, gaps, trials, 5)
		if err != nil {
			t.Fatal(err)
		}
		sampler := newSampler(experiment{n: 200, seed: 5, sorts: [][]int{gaps}, apart: true})
		costs, _ := sampler.run(t.Context(), 0, 0, trials)
		var columns [4][]shellsort.Cost
		for trial := range slices.Chunk(costs, 3) {
			sum := shellsort.Cost{}
			for p, cost := range trial {
				columns[p] = append(columns[p], cost)
				sum.Moves += cost.Moves
				sum.Comparisons += cost.Comparisons
			}
			columns[3] = append(columns[3], sum)
		}
		for p, pass := range got.Passes {
			wantCosts(t, fmt.Sprint("pass ", p+1), pass.Cost, columns[p])
		}
		wantCosts(t, "the total", got.Total, columns[3])
	}
}

func TestSumsPass64Bits(t *testing.T) {
	for _, sign := range []int64{1, -1} {
		var halves [2]Summary
		var values []float64
		for i := range int64(5000) {
			count := sign * (2e16 - i*5e12) // of both signs
			halves[i%2].add(count)
			values = append(values, float64(count))
		}
		halves[0].merge(halves[1])
		wantSummary(t, "large counts", halves[0], values)
	}
}

func TestCompareSortsTheSameInputs(t *testing.T) {
	const n, trials = 300, 700
	sorts := [][]int{{40, 13, 4, 1}, {132, 57, 23, 10, 4, 1}, {1}, {40, 13, 4, 1}}
	got, err := Compare(t.Context(), n, sorts, trials, 3)
	if err != nil {
		t.Fatal(err)
	}
	totals, order := make([][]shellsort.Cost, len(sorts)), make([]uint32, n)
	for trial := range trials {
		var s stream
		s.seed(3, trial)
		s.shuffle(order)
		for i, gaps := range sorts {
			totals[i] = append(totals[i], total(plainCosts(order, gaps)))
		}
	}
	for i, contender := range got {
		wantCosts(t, fmt.Sprint("sort ", i), contender.Total, totals[i])
		for j := range i + 1 {
			excess := slices.Clone(totals[i])
			for trial, other := range totals[j] {
				excess[trial].Moves -= other.Moves
				excess[trial].Comparisons -= other.Comparisons
			}
			wantCosts(t, fmt.Sprint("sort ", i, " less ", j), contender.Excess[j], excess)
		}
	}
}

func TestDiffersFromZero(t *testing.T) {
	// At the level 0.01, Student's limits are 63.66 for two counts and 2.576 for very many.
	many := func(ones int) []int64 {
		return append(slices.Repeat([]int64{1}, ones), slices.Repeat([]int64{-1}, 1e6-ones)...)
	}
	for want, cases := range map[bool][][]int64{
		true:  {{63, 65}, {-63, -65}, {2, 2, 2, 2, 2, 2, 2, 2}, many(501_290)},
		false: {{62, 64}, {5}, {2, 2, 2, 2, 2, 2, 2}, make([]int64, 99), many(501_286)},
	} {
		for _, counts := range cases {
			var s Summary
			for _, count := range counts {
				s.add(count)
			}
			if s.DiffersFromZero(0.01) != want {
				t.Errorf("%v ± %v in %d trials: want %v", s.Mean(), s.StandardError(), s.Trials, want)
			}
		}
	}
}

// The figure is that of github.com/mkdokken/ShellSort, from 50 billion trials.
func TestAPublishedMean(t *testing.T) {
	gaps := []int{85, 24, 9, 4, 1}
	simulated, _ := SimulateSort(t.Context(), 128, gaps, 200_000, 1)
	compared, _ := Compare(t.Context(), 128, [][]int{gaps}, 200_000, 1)
	for _, s := range []Summary{simulated.Total.Comparisons, compared[0].Total.Comparisons} {
		if !(math.Abs(s.Mean()-1002.2485) < 4*s.StandardError()) {
			t.Errorf("got %v ± %v", s.Mean(), s.StandardError())
		}
	}
}

func TestLanesAreChosenByCost(t *testing.T) {
	vector.Each(func(set vector.Set) {
		for _, c := range []struct {
			n, trials int
			gaps      []int
			lanes     bool
		}{
			{1000, 40, []int{301, 132, 57, 23, 10, 4, 1}, true},
			{1000, 2, []int{301, 132, 57, 23, 10, 4, 1}, false},
			{5000, 40, []int{3, 1}, false},
		} {
			s := newSampler(experiment{n: c.n, sorts: [][]int{c.gaps}})
			_, err := s.run(t.Context(), 0, 0, c.trials)
			if err != nil || (s.rows != nil) != (c.lanes && set != vector.Portable) {
				t.Errorf("%v: %+v: %v", set, c, err)
			}
		}
	})
}
