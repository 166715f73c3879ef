package main

import (
	"encoding/json"
	"math/big"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

// resultRows returns the cells of the table under a heading of docs/results.md, without its header.
func resultRows(t *testing.T, title string) (rows [][]string) {
	t.Helper()
	_, rest, _ := strings.Cut(pages(t)["../../docs/results.md"], "\n## "+title+"\n")
	section, _, _ := strings.Cut(rest, "\n#")
	for _, line := range regexp.MustCompile(`(?m)^\| (\d.*) \|$`).FindAllStringSubmatch(section, -1) {
		rows = append(rows, strings.Split(strings.ReplaceAll(line[1], "`", ""), " | "))
	}
	if len(rows) == 0 {
		t.Fatalf("no rows under %q", title)
	}
	return rows
}

// bounds is an enclosure in the command's JSON.
type bounds struct{ Lower, Upper string }

// wantDigits wants both ends of the enclosure to round to the number shown.
func wantDigits(t *testing.T, shown string, value bounds) {
	t.Helper()
	want := strings.ReplaceAll(shown, ",", "")
	_, decimals, _ := strings.Cut(want, ".")
	for _, end := range []string{value.Lower, value.Upper} {
		exact, ok := new(big.Rat).SetString(end)
		if !ok || exact.FloatString(len(decimals)) != want {
			t.Errorf("the page has %s, and the command %v", shown, value)
		}
	}
}

// ask runs threepass, and reads its JSON.
func ask[Answer any](t *testing.T, args ...string) (answer Answer) {
	t.Helper()
	run := start(t, "threepass", append(args, "--format", "json")...).finish(t, 0)
	if err := json.Unmarshal(run.stdout.Bytes(), &answer); err != nil {
		t.Fatal(err)
	}
	return answer
}

type bestAnswer struct {
	Gaps  json.RawMessage
	Total bounds
	Ties  []json.RawMessage
	Paper []struct{ Total bounds } // sections 9 and 10
}

// wantBest wants the gaps shown to be the only best ones, with the total shown.
func wantBest(t *testing.T, gaps, total string, args ...string) bestAnswer {
	t.Helper()
	best := ask[bestAnswer](t, append([]string{"best", "--top", "1"}, args...)...)
	found := strings.Join(strings.Fields(string(best.Gaps)), "")
	if found != "["+gaps+"]" || len(best.Ties) > 0 {
		t.Errorf("%v: the page has %s, and the command %s with %d ties", args, gaps, found, len(best.Ties))
	}
	wantDigits(t, total, best.Total)
	return best
}

// percentAbove encloses the percentage by which x exceeds y, both positive.
func percentAbove(x, y bounds) bounds {
	percent := func(above, below string) string {
		ratio, _ := new(big.Rat).SetString(above)
		divisor, _ := new(big.Rat).SetString(below)
		ratio.Quo(ratio, divisor).Sub(ratio, big.NewRat(1, 1))
		return ratio.Mul(ratio, big.NewRat(100, 1)).String()
	}
	return bounds{percent(x.Lower, y.Upper), percent(x.Upper, y.Lower)}
}

func TestResultsHasTheBestGaps(t *testing.T) {
	digits := strings.NewReplacer(",", "", "10⁴", "10000", "10⁵", "100000", "10⁶", "1000000")
	full := os.Getenv("THREEPASS_FULL") != ""
	for _, row := range resultRows(t, "The best gaps") {
		size := digits.Replace(row[0])
		n, err := strconv.Atoi(size)
		if err != nil {
			t.Fatal(err)
		}
		wantBest(t, row[1], row[2], "-n", size, "--passes", "2")
		quick := n <= 10_000 && n != 100 // the search's bounds are weak at 100
		if quick || full && n <= 100_000 {
			moves := wantBest(t, row[3], row[4], "-n", size)
			wantBest(t, row[5], row[6], "-n", size, "--cost", "comparisons")
			wantDigits(t, strings.TrimSuffix(row[7], "%"), percentAbove(moves.Paper[1].Total, moves.Total))
		}
	}
}

func TestResultsHasTheMeansOfFourGaps(t *testing.T) {
	type meanAnswer struct {
		Passes []bounds
		Total  struct{ Moves bounds }
	}
	rows := resultRows(t, "Four gaps")
	if os.Getenv("THREEPASS_FULL") == "" {
		rows = rows[:3]
	}
	for _, row := range rows {
		gaps := strings.Split(row[0], ", ")
		wantDigits(t, row[1], ask[bounds](t, append([]string{"psi"}, gaps[:len(gaps)-1]...)...))
		if row[2] != "out of reach" {
			mean := ask[meanAnswer](t, "mean", "-n", "1000", "--gaps", row[0])
			wantDigits(t, row[2], mean.Passes[len(gaps)-1])
			wantDigits(t, row[3], mean.Total.Moves)
		}
	}
}
