package arrays

import (
	"bytes"
	"math/rand/v2"
	"strconv"
	"testing"
)

// BenchmarkRead reads and ranks 10^7 values in random order.
func BenchmarkRead(b *testing.B) {
	const n = 10_000_000
	for _, c := range []struct {
		name  string
		spell func(dst []byte, key int) []byte
	}{
		{"integers", func(dst []byte, key int) []byte { return strconv.AppendInt(dst, int64(key), 10) }},
		{"decimals", func(dst []byte, key int) []byte { return strconv.AppendFloat(dst, float64(key)/7, 'g', -1, 64) }},
	} {
		b.Run(c.name, func(b *testing.B) {
			var text []byte
			for _, key := range rand.New(rand.NewPCG(1, 2)).Perm(n) {
				text = append(c.spell(text, key), '\n')
			}
			b.SetBytes(int64(len(text)))
			b.ReportAllocs()
			for b.Loop() {
				if a, err := Read(b.Context(), bytes.NewReader(text), Options{}); err != nil || len(a.Keys) != n {
					b.Fatalf("not all values were read: %v", err)
				}
			}
		})
	}
}
