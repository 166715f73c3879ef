package ledger

import "testing"

func TestRangesAreSetsOfIntegers(t *testing.T) {
	var all []Range
	for from := 1; from <= 4; from++ {
		for to := from; to <= 4; to++ {
			all = append(all, Range{From: from, To: to})
		}
	}
	for _, a := range all {
		for _, b := range all {
			members, shared := 0, false
			for n := range 6 {
				if a.Has(n) {
					members++
				}
				both := a.Has(n) && b.Has(n)
				shared = shared || both
				if a.Meet(b).Has(n) != both {
					t.Errorf("%v and %v, at %d", a, b, n)
				}
			}
			if members != a.To-a.From+1 || !a.Has(a.From) || a.Meet(b).Valid() != shared {
				t.Errorf("%v and %v", a, b)
			}
		}
	}
}
