package commonfactor

import (
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"example.com/threepass/exhaustive"
	. "example.com/threepass/formula/internal/testkit"
)

func TestPassThreeMeansAreThoseOfTheExactLaws(t *testing.T) {
	ctx := t.Context()
	for first := 1; first <= 12; first++ {
		for second := 1; second <= 12; second++ {
			for i := range ByEffort(2, 15) {
				n := (13 + 11*i) % 15
				for _, third := range []int{1, 2 + (first+second+i)%6} {
					want := Must(exhaustive.Laws(ctx, n, []int{first, second, third}))[2].Mean()
					if got := Must(PassThreeMean(ctx, first, second, third, n)); got.Cmp(want) != 0 {
						t.Fatalf("(%d, %d, %d), n = %d: got %v, want %v", first, second, third, n, got, want)
					}
				}
			}
		}
	}
}

// The values come from separate programs.
func TestLongerPassThreeMeans(t *testing.T) {
	for c, text := range map[[4]int]string{
		{6, 4, 1, 20}:  "456479/21945",
		{9, 6, 1, 30}:  "809503/14630",
		{4, 10, 1, 30}: "4024475184397/83181770100",
		{6, 4, 1, 60}:  "370798006713465406106210/4037796735323846542047",
		{9, 4, 2, 31}:  "1398150892/98423325",
	} {
		want, _ := new(big.Rat).SetString(text)
		if got := Must(PassThreeMean(t.Context(), c[0], c[1], c[2], c[3])); got.Cmp(want) != 0 {
			t.Errorf("%v: got %v", c, got)
		}
	}
	got := Must(LastPassMean(t.Context(), 15, 9, 100)).FloatString(30)
	if !strings.HasPrefix(got, "381.396044034651643824") {
		t.Errorf("got %s", got)
	}
}

// Long lists, and many of them, so that the rules for j' − j repeat.
func TestPassThreeMeansOfWideSecondGaps(t *testing.T) {
	random := rand.New(rand.NewPCG(8, 2))
	for range ByEffort(30, 400) {
		first := []int{4, 4, 6}[random.IntN(3)]
		gaps := []int{first, (2 + random.IntN(2)) * (2 + random.IntN(7)), 1 + random.IntN(11)}
		n := 22 + random.IntN(30-4*first)
		want := Must(exhaustive.Laws(t.Context(), n, gaps))[2].Mean()
		if got := Must(PassThreeMean(t.Context(), gaps[0], gaps[1], gaps[2], n)); got.Cmp(want) != 0 {
			t.Fatalf("%v, n = %d: got %v, want %v", gaps, n, got, want)
		}
	}
}
