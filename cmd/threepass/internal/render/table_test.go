package render

import (
	"math/big"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"example.com/threepass/cmd/threepass/internal/table"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/text"
)

// widestTables have the longest cells of the paper's rows, and of all rows. The row for
// g = 100 has only the right lengths.
func widestTables(t *testing.T) []*Table {
	t.Helper()
	var rows []table.Row
	for _, g := range []int{2, 32} {
		row, err := table.NewRow(t.Context(), g)
		if err != nil {
			t.Fatal(err)
		}
		rows = append(rows, row)
	}
	last := table.Row{
		G: 100, H: 10001, N: 100010000,
		PsiN: big.NewRat(2e11, 1), Mean: interval.Point(2e11), Deficit: interval.Point(2.9451e9),
	}
	return []*Table{NewTable(rows), NewTable(append(rows, last))}
}

func TestTheTableFitsATerminalInOnePiece(t *testing.T) {
	for _, v := range widestTables(t) {
		shown := written(v.text)
		for i, line := range strings.Split(shown, "\n") {
			if text.WidthOf(line) > 80 || i == 0 && !strings.HasSuffix(line, "ratio") {
				t.Fatalf("got\n%s", shown)
			}
		}
	}
}

func TestTheTableFitsAnArticle(t *testing.T) {
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("needs pdflatex")
	}
	source := `\documentclass{article}\begin{document}`
	for _, v := range widestTables(t) {
		source += written(v.latex) + "\n"
	}
	latex := exec.CommandContext(t.Context(), "pdflatex", "-interaction=nonstopmode", "-draftmode", "table.tex")
	latex.Dir = t.TempDir()
	if err := os.WriteFile(filepath.Join(latex.Dir, "table.tex"), []byte(source+`\end{document}`), 0o666); err != nil {
		t.Fatal(err)
	}
	if log, err := latex.CombinedOutput(); err != nil || strings.Contains(string(log), "Overfull") {
		t.Errorf("%v\n%s", err, log)
	}
}
