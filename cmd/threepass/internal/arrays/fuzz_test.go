package arrays

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"
)

// FuzzRead checks that whatever is accepted is valid JSON that reads back the same.
func FuzzRead(f *testing.F) {
	for _, c := range accepted {
		for _, text := range c.texts {
			f.Add(text, c.opt.Column, c.opt.Decimal)
		}
	}
	for _, c := range refused {
		f.Add(c.text, c.opt.Column, c.opt.Decimal)
	}
	f.Fuzz(func(t *testing.T, text, column, mark string) {
		a, err := Read(t.Context(), strings.NewReader(text), Options{Column: column, Decimal: mark})
		if err != nil {
			return
		}
		written := "[" + strings.Join(numbers(a), ", ") + "]"
		if !json.Valid([]byte(written)) {
			t.Fatalf("%s is not JSON", written)
		}
		b := mustRead(t, strings.NewReader(written), Options{})
		if !slices.Equal(a.Keys, b.Keys) || !slices.Equal(numbers(a), numbers(b)) {
			t.Fatalf("%s reads back as %v", written, numbers(b))
		}
	})
}
