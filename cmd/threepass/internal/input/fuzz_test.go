package input

import (
	"fmt"
	"math/big"
	"slices"
	"testing"
)

// FuzzTyped checks the readers of arguments against math/big and their own output.
func FuzzTyped(f *testing.F) {
	for text := range goodSizes {
		f.Add(text)
	}
	for text := range goodRationals {
		f.Add(text)
	}
	for _, text := range []string{"2..12", "1..", "2-12", "(5, 3, 1)", "1,4,10", "1,000,1"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		n, sizeErr := Size(text)
		if r, err := Rational(text); n < 0 || err == nil && sizeErr == nil && r.Cmp(big.NewRat(n, 1)) != 0 {
			t.Errorf("Size gives %d, Rational %v", n, r)
		}
		if r, err := ParseRange(text); err == nil {
			if again, err := ParseRange(r.String()); again != r || err != nil {
				t.Errorf("the range %v reads back as %v, %v", r, again, err)
			}
		}
		if gaps, _, err := Gaps(text); err == nil {
			if again, _, err := Gaps(fmt.Sprint(gaps)); !slices.Equal(again, gaps) || slices.Min(gaps) < 1 {
				t.Errorf("the gaps %v read back as %v, %v", gaps, again, err)
			}
		}
	})
}
