// Package render writes results as text, JSON, CSV, Markdown and LaTeX.
package render

import (
	"bufio"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"io"

	"example.com/threepass/cmd/threepass/internal/screen"
	"example.com/threepass/internal/text"
	"example.com/threepass/internal/verdict"
)

// Format is a way to write a result.
type Format string

// The formats. Every view has the first two.
const (
	Text     Format = "text"
	JSON     Format = "json"
	CSV      Format = "csv"
	Markdown Format = "markdown"
	LaTeX    Format = "latex"
)

// A View is a result, ready to write. Its exported fields are its JSON form.
type View interface{ text(*page) }

// Output is a destination. Colour is for text on a terminal.
type Output struct {
	To     io.Writer
	Format Format
	Colour bool
	Note   func(string) // takes remarks that are no part of the result; may be nil
}

// page buffers the output, and keeps the first error for the end.
type page struct {
	*bufio.Writer
	colour bool
	note   func(string)
}

func (o Output) page() *page {
	return &page{bufio.NewWriterSize(screen.Share(o.To), 1<<16), o.Colour, o.Note}
}

// Write writes a view in a format that it has.
func (o Output) Write(v View) error {
	p := o.page()
	switch o.Format {
	case Text:
		v.text(p)
	case JSON:
		if err := newEncoder(p, "").Encode(v); err != nil {
			return err
		}
	case CSV:
		if err := p.csv(v.(tabular).csv()); err != nil {
			return err
		}
	case Markdown:
		v.(*Check).markdown(p)
	case LaTeX:
		v.(interface{ latex(*page) }).latex(p)
	}
	return p.Flush()
}

func newEncoder(to io.Writer, margin string) *json.Encoder {
	encoder := json.NewEncoder(to)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent(margin, "  ")
	return encoder
}

// A tabular result has a CSV form: a header, and then its rows.
type tabular interface{ csv() [][]string }

// longestCell is the most characters that a spreadsheet keeps in a cell.
const longestCell = 32_767

// csv writes rows, and remarks once on a cell that other programs may not read.
func (p *page) csv(rows [][]string) error {
	for _, row := range rows {
		for _, cell := range row {
			if len(cell) > longestCell && p.note != nil {
				p.note(fmt.Sprintf("a cell has %s characters; spreadsheets keep 32,767, and Python's csv module "+
					"refuses more than 131,072; --decimal leaves the rationals out", text.Count(len(cell))))
				p.note = nil
			}
		}
	}
	return csv.NewWriter(p).WriteAll(rows)
}

func (p *page) printf(format string, args ...any) { _, _ = fmt.Fprintf(p, format, args...) }

// line is printf with a line end.
func (p *page) line(format string, args ...any) { p.printf(format+"\n", args...) }

// verdict writes a verdict: green if expected, red if the opposite, yellow otherwise.
func (p *page) verdict(got, expected verdict.Verdict) string {
	if !p.colour {
		return string(got)
	}
	return verdict.Colour(string(got), got, expected)
}
