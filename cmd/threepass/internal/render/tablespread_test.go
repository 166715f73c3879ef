package render

import (
	"strings"
	"testing"

	"example.com/threepass/cmd/threepass/internal/table"
	"example.com/threepass/internal/interval"
)

func TestAnUncertifiedDeviationSaysSoInEveryFormat(t *testing.T) {
	row, err := table.NewRow(t.Context(), 5)
	if err != nil {
		t.Fatal(err)
	}
	row.Spread = &table.Spread{SD: interval.Point(197.474)}
	for format, want := range map[Format]string{
		Text:  "197.5 11.2 not certified",
		LaTeX: "197.5 & 11.2 & not certified",
		CSV:   ",195,197.5,false,,",
		JSON:  `"sd": { "certified": false, "value": 197.5 }`,
	} {
		var written strings.Builder
		if err := (Output{To: &written, Format: format}).Write(NewTable([]table.Row{row})); err != nil {
			t.Fatal(err)
		}
		if !strings.Contains(strings.Join(strings.Fields(written.String()), " "), want) {
			t.Errorf("%v has no %q:\n%s", format, want, &written)
		}
	}
}
