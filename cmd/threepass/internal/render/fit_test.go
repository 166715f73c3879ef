package render

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	_ "example.com/threepass/internal/testseed"
)

func written(write func(*page)) string {
	var text strings.Builder
	p := Output{To: &text}.page()
	write(p)
	_ = p.Flush()
	return text.String()
}

func TestEveryTableFitsAndKeepsItsWords(t *testing.T) {
	cell := rapid.StringMatching(`[a-zψ]{0,14}|([a-z]{1,12} ){1,14}z`)
	rapid.Check(t, func(t *rapid.T) {
		rows := rapid.SliceOfN(rapid.SliceOfN(cell, 1, 9), 1, 4).Draw(t, "rows")
		l := rapid.SampledFrom([]layout{left, right, tight}).Draw(t, "layout")
		text := written(func(p *page) { p.columns(l, rows) })
		for line := range strings.SplitSeq(text, "\n") {
			if len([]rune(line)) > 80 {
				t.Fatalf("too wide:\n%s", text)
			}
		}
		shown := strings.Fields(text)
		for _, word := range strings.Fields(strings.Join(slices.Concat(rows...), " ")) {
			i := slices.Index(shown, word)
			if i < 0 {
				t.Fatalf("%s is lost:\n%s", word, text)
			}
			shown = slices.Delete(shown, i, i+1)
		}
	})
}

func TestWideTablesBreakCleanly(t *testing.T) {
	wide := func(digit string) string { return strings.Repeat(digit, 18) }
	rational := strings.Repeat("7", 90) + "/3"
	upper := "3  2  " + wide("1") + "  " + wide("2") + "  " + wide("3") + "\n3  4  " + wide("1")
	for want, rows := range map[string][][]string{
		// Two columns name a row, so both are repeated.
		upper + "\n\n3  2  " + wide("4") + "\n": {
			{"3", "2", wide("1"), wide("2"), wide("3"), wide("4")}, {"3", "4", wide("1")}},
		"gap 3  " + rational + " ≈ 2.6e89\n":           {{"gap 3", rational + " ≈ 2.6e89"}},
		"\x1b[32mheld\x1b[0m     a\nrefuted  b\n":      {{"\x1b[32mheld\x1b[0m", "a"}, {"refuted", "b"}},
		strings.Repeat("1000,", 15) + "    5\n400,1\n": {{strings.Repeat("1000,", 15) + "400,1", "5"}},
	} {
		if got := written(func(p *page) { p.columns(left, rows) }); got != want {
			t.Errorf("got\n%s\nnot\n%s", got, want)
		}
	}
}

func TestAParagraphKeepsAnEnclosureTogether(t *testing.T) {
	start := strings.Repeat("ψ", 70)
	got := written(func(p *page) { p.paragraph("  ", start+" [1.25, 1.5] or\n so") })
	if got != "  "+start+"\n  [1.25, 1.5] or so\n" {
		t.Errorf("got\n%s", got)
	}
}
