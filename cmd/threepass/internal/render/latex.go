package render

import (
	"regexp"
	"strings"
)

var (
	listCell   = regexp.MustCompile(`^\d+(, ?\d+)+$`)
	numberCell = regexp.MustCompile(`^[-+\[]*\d[-+\d.e, \]%]*$`)
	exponent   = regexp.MustCompile(`e\+?(-?\d+)`)
	latexSigns = strings.NewReplacer(
		"%", `\%`, "#", `\#`, "–", "--", "ψ·n", `$\psi n$`, "÷ log₂ n!", `$\div\log_2 n!$`, "±", `$\pm$`,
		"σ", `$\sigma$`)
)

// latexCell sets numbers and lists of gaps as mathematics.
func latexCell(cell string) string {
	switch {
	case cell == "n":
		return "$n$"
	case listCell.MatchString(cell):
		return "$(" + strings.ReplaceAll(cell, " ", "") + ")$"
	case numberCell.MatchString(cell):
		return "$" + latexSigns.Replace(exponent.ReplaceAllString(cell, `\cdot10^{$1}`)) + "$"
	}
	return latexSigns.Replace(cell)
}

// beginTabular starts a table that needs no package. Its title is a comment, to make a caption of.
func (p *page) beginTabular(title string, columns []string) {
	size := ""
	if len(columns) > 4 {
		size = `\footnotesize\setlength{\tabcolsep}{3pt}`
	}
	p.line("%% %s", title)
	p.line(`\noindent{%s%%`, size)
	p.line(`\begin{tabular}{@{}%s@{}}`, strings.Repeat("r", len(columns)))
	p.line(`\hline`)
	p.tabularRows([][]string{columns})
	p.line(`\hline`)
}

func (p *page) tabularRows(rows [][]string) {
	for _, row := range rows {
		cells := make([]string, len(row))
		for i, cell := range row {
			cells[i] = latexCell(cell)
		}
		p.line(`%s \\`, strings.Join(cells, " & "))
	}
}

func (p *page) endTabular() { p.line(`\hline` + "\n" + `\end{tabular}}`) }

// tabular writes a whole table, whose first row is its header.
func (p *page) tabular(title string, rows [][]string) {
	p.beginTabular(title, rows[0])
	p.tabularRows(rows[1:])
	p.endTabular()
}
