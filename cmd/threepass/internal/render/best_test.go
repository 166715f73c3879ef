package render

import (
	"strings"
	"testing"

	"example.com/threepass/formula"
	"example.com/threepass/internal/interval"
	"example.com/threepass/means"
)

func TestOnlyCertifiedRanksAreShownAsProved(t *testing.T) {
	choices := []formula.Choice{
		{Gaps: []int{4, 1}, Rank: 1, Total: interval.Int(20)},
		{Gaps: []int{3, 1}, Rank: 2, Total: interval.Int(21)},
	}
	for certified, wanted := range [][]string{
		{"\n1? ", "\n2? ", "undecided: ", "\n1,false,", "\n2,false,"},
		{"\n1 ", "\n2? ", "held: ", "Ranks without", "\n1,true,", "\n2,false,"},
		{"\n1 ", "\n2 ", "held: ", "The ranks are", "\n1,true,", "\n2,true,"},
	} {
		ranking := formula.Ranking{Choices: choices, Certified: certified}
		view := NewBest(&means.Best{N: 12, Passes: 2, Ranking: ranking}, Brief)
		var shown strings.Builder
		for _, format := range []Format{Text, CSV} {
			if err := (Output{To: &shown, Format: format}).Write(view); err != nil {
				t.Fatal(err)
			}
		}
		for _, want := range wanted {
			if !strings.Contains(shown.String(), want) {
				t.Errorf("with %d certified, there is no %q in\n%s", certified, want, &shown)
			}
		}
	}
}
