package check

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"

	"example.com/threepass/internal/integer"
	"example.com/threepass/property"
	"example.com/threepass/shellsort"
)

// visited lists a source's cases, with its evidence.
func visited[C any](t *testing.T, source Source[C]) (cases []C, e Evidence) {
	t.Helper()
	var mu sync.Mutex
	r := resultOf(t, On(source, func(t *T, c C) {
		holds(t)
		mu.Lock()
		defer mu.Unlock()
		cases = append(cases, c)
	}))
	if r.Verdict != Held || r.Cases() != int64(len(cases)) {
		t.Fatalf("%s: %s after %d cases, counted as %d; %s", source.scope, r.Verdict, len(cases), r.Cases(), r.Reason)
	}
	return cases, r.Evidence[0]
}

func TestAGridIsWhatItSays(t *testing.T) {
	even := Where("n is even", func(c Case) bool { return c.N%2 == 0 })
	for want, axes := range map[string][]Axis{
		"coprime 2 ≤ h, g ≤ 4: h=2 g=3, h=3 g=2, h=3 g=4, h=4 g=3": {
			Coprime(2, 4, 4),
		},
		"coprime 1 ≤ h ≤ 2 and 1 ≤ g ≤ 1, and (h, g) = (5, 3): h=1 g=1, h=2 g=1, h=5 g=3": {
			Coprime(1, 2, 1).And(Pairs([2]int{5, 3})),
		},
		"h = 5; n ∈ {7, h, h + 1, 11h, 4h − 1}: h=5 n=19, h=5 n=5, h=5 n=55, h=5 n=6, h=5 n=7": {
			H.In(5), N.Near(H, Linear{0, 7}, Linear{1, 0}, Linear{1, 1}, Linear{11, 0}, Linear{4, -1}),
		},
		"0 ≤ n ≤ 3; where n is even; c ∈ {2, 10^6}: c=1000000 n=0, c=1000000 n=2, c=2 n=0, c=2 n=2": {
			N.Range(0, 3), even, C.In(2, 1e6),
		},
		"p with a denominator up to 3: p=0, p=1, p=1/2, p=1/3, p=2/3": {
			Chance.Denominators(3),
		},
		"g = 3; m = g²; t = 1/2: m=9 g=3 t=1/2": {
			G.In(3), M.Is("g²", func(c Case) int { return c.G * c.G }), Time.In(big.NewRat(1, 2)),
		},
	} {
		cases, e := visited(t, Grid(axes...))
		var names []string
		for _, c := range cases {
			names = append(names, c.String())
		}
		if got := e.Scope + ": " + strings.Join(slices.Sorted(slices.Values(names)), ", "); got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}

func TestDrawSpreadsOverItsAxes(t *testing.T) {
	cases, e := visited(t, Draw(2000, Coprime(2, 1000, 30), N.Range(5, 1e12), C.In(2, 3), Time.Denominators(10)))
	kinds := map[string]int{}
	for _, c := range cases {
		badTime := c.T.Sign() <= 0 || c.T.IsInt() || c.T.Denom().Int64() > 10
		if integer.GCD(c.H, c.G) != 1 || min(c.H, c.G) < 2 || c.N < 5 || badTime {
			t.Fatalf("drew %v", c)
		}
		for kind, met := range map[string]bool{
			"g > h": c.G > c.H, "h > 200": c.H > 200, "n < 100": c.N < 100, "n > 10^10": c.N > 1e10, "c = 2": c.C == 2,
			"t > 1/2": 2*c.T.Num().Int64() > c.T.Denom().Int64(),
		} {
			kinds[kind] += iverson(met)
		}
	}
	for kind, count := range kinds {
		if count < 150 {
			t.Errorf("only %d cases have %s", count, kind)
		}
	}
	want := Reach{N: 1e12, H: 997, G: 30}
	if e.Reached.and(want) != e.Reached || e.Reached.H > 1000 || e.Method != Random {
		t.Errorf("got %+v", e)
	}
}

func TestDrawShrinksWithinItsAxes(t *testing.T) {
	source := Draw(100, Coprime(2, 1000, 30), N.Range(1, 1e9), Where("n ≥ 50", func(c Case) bool { return c.N >= 50 }))
	r := resultOf(t, On(source, func(t *T, c Case) { t.AtMostInt("h ≤ 3", c.H, 3) }))
	least := []string{"h=4 g=3 n=50", "h=5 g=2 n=50"}
	if r.Verdict != Refuted || !slices.Contains(least, r.Witness.Input) || r.Cases() > 10 {
		t.Errorf("%+v after %d cases", r.Witness, r.Cases())
	}
}

func TestPermutationsAreAllThere(t *testing.T) {
	var seen sync.Map
	r := resultOf(t, On(Permutations(4), func(t *T, in shellsort.Input) {
		_, twice := seen.LoadOrStore(in.String(), true)
		t.Equal("new", iverson(twice), 0)
		slices.Sort(in.X)
	}))
	e := r.Evidence[0]
	if r.Verdict != Held || e.Cases != 1+3+2*7+6*11+24*19 || e.Reached != (Reach{N: 4, H: 5, G: 5}) {
		t.Errorf("%s, %+v", r.Verdict, e)
	}
}

func TestArraysAreSeldomTrivial(t *testing.T) {
	cases, e := visited(t, Arrays(500, 20_000))
	uniform, wide, total := 0, 0, 0
	for _, in := range cases {
		n := len(in.X)
		sorted := slices.Compact(slices.Sorted(slices.Values(in.X)))
		badGaps := min(in.H, in.G) < 2 || max(in.H, in.G) > n/2 || integer.GCD(in.H, in.G) != 1
		if len(sorted) != n || sorted[n-1] != n-1 || badGaps {
			t.Fatalf("drew %v", in)
		}
		inversions := int(shellsort.Inversions(in.X))
		uniform += iverson(n*n/8 < inversions && inversions < 3*n*n/8)
		wide += iverson(in.G > in.H)
		total += n
	}
	badMix := uniform < 425 || uniform > 475 || wide < 100 || wide > 400
	if badMix || total > 10*20_000 || e.Reached != (Reach{N: 20_000, H: 3001, G: 32}) {
		t.Errorf("%d uniform, %d with g > h, %d elements; %+v", uniform, wide, total, e)
	}
	for maxN := range 12 {
		visited(t, Arrays(10, maxN))
	}
}

func TestFallingShortOfTheScopeIsUndecided(t *testing.T) {
	draw := property.Generator[Case]{Draw: func(*rand.Rand, float64) Case { return Case{N: 5000, H: 9, G: 9, M: 9} }}
	fewer := Grid(N.Range(1, 9))
	fewer.visit = Grid(N.Range(2, 9)).visit
	sources := []Source[Case]{fewer}
	for _, promised := range []Reach{{N: 5001}, {H: 10}, {G: 10}, {M: 10}} {
		sources = append(sources, generated(9, "", promised, draw))
	}
	for i, source := range sources {
		r := resultOf(t, On(source, func(t *T, _ Case) { holds(t) }))
		if r.Verdict != Undecided || !strings.Contains(r.Reason, "fell short") {
			t.Errorf("source %d: %s; %s", i, r.Verdict, r.Reason)
		}
	}
}

func TestEvidenceIsMeasured(t *testing.T) {
	r := resultOf(t, On(Grid(N.In(1, 6, 2)).By(Exact), func(t *T, c Case) {
		t.Within("n ≤ 9, at j=%d", Int(-c.N), Int(9), 0)
		t.WithinRat("(1.1)", big.NewRat(1, 2), big.NewRat(1, 1))
		t.Visited(int64(10 * c.N))
		t.Note("a note")
		t.Skipped("some")
	}))
	want := Evidence{
		Method: Exact, Scope: "n ∈ {1, 6, 2}", Cases: 90, Note: "used 0.667 of the allowance, at n=6; a note",
		Reached: Reach{N: 6}, Used: 0.667, Relations: "(1.1)\nn ≤ 9", Skipped: "some",
	}
	if r.Evidence[0] != want {
		t.Errorf("got %+v", r.Evidence[0])
	}
}

func TestASlipNeverMisleads(t *testing.T) {
	sorts := func(t *T, in shellsort.Input) { t.AtMostInt("few moves", int(shellsort.Pass(in.X, 1).Moves), 2) }
	reversed := List(shellsort.Input{X: []int{2, 1, 0}})
	for _, source := range []Source[shellsort.Input]{Permutations(5), Arrays(20, 50), reversed} {
		w := resultOf(t, On(source, sorts)).Witness
		if w == nil || strings.Contains(w.Input, "X=[0 1 2") || w.Left != "3" {
			t.Errorf("%s: %+v", source.scope, w)
		}
	}
	own := property.Generator[[]int]{Draw: func(*rand.Rand, float64) []int { return []int{2, 1} }}
	for _, source := range []Source[[]int]{List([]int{2, 1}), Generate(3, "pairs", own)} {
		r := resultOf(t, On(source, func(t *T, x []int) { slices.Sort(x); fails(t) }))
		if r.Verdict != Error || !strings.Contains(r.Reason, "at [2 1]: the statement changed its case") {
			t.Errorf("%s: %s; %s", source.scope, r.Verdict, r.Reason)
		}
	}
	r := resultOf(t, On(Permutations(3), func(t *T, in shellsort.Input) { t.Equal("", []int{0, 0}[len(in.X)], 0) }))
	if !strings.HasPrefix(r.Reason, "at h=1 g=1 X=[0 1]: panic: ") || !strings.Contains(r.Reason, "(source_test.go:") {
		t.Errorf("got %s", r.Reason)
	}
}

func TestALongWitnessIsWholeOrSaved(t *testing.T) {
	folder := t.TempDir()
	witness := func(n int, temporary string) *Witness {
		for _, name := range []string{"TMPDIR", "TMP"} {
			t.Setenv(name, temporary)
		}
		array := List(shellsort.Input{H: 3, G: 2, X: rand.New(rand.NewPCG(1, 1)).Perm(n)})
		return resultOf(t, On(array, func(t *T, _ shellsort.Input) { fails(t) })).Witness
	}
	for _, c := range []struct {
		n         int
		temporary string
	}{{longestShown, folder}, {1001, folder + "/none"}} {
		if w := witness(c.n, c.temporary); len(strings.Fields(w.Input)) != 2+c.n || w.File != "" {
			t.Errorf("got %+v", w)
		}
	}
	content, err := os.ReadFile(witness(1001, folder).File)
	_, values, _ := strings.Cut(string(content), "--gaps 3,2,1 FILE\n")
	entries, _ := os.ReadDir(folder)
	want := rand.New(rand.NewPCG(1, 1)).Perm(1001)
	if err != nil || fmt.Sprint(strings.Fields(values)) != fmt.Sprint(want) || len(entries) != 1 {
		t.Errorf("%.60s, %v", content, err)
	}
}
