package ledger

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"example.com/threepass/internal/limit"
)

// mostBytes is the limit on a file that Read takes.
const mostBytes = 1 << 30

// Write writes the ledger as JSON, with a line for each inequality, walk and block.
func (l *Ledger) Write(w io.Writer) error {
	data, err := json.Marshal(l)
	if err != nil {
		return err
	}
	for _, opening := range []string{"[", "},", "],"} {
		data = bytes.ReplaceAll(data, []byte(opening), []byte(opening+"\n"))
	}
	_, err = w.Write(append(data, '\n'))
	return err
}

// Read reads a ledger in UTF-8, or in UTF-16 with a byte-order mark. It checks the
// form alone: what the ledger says may be false.
func Read(r io.Reader) (*Ledger, error) {
	data, err := readJSON(io.LimitReader(transform.NewReader(r, unicode.BOMOverride(transform.Nop)), mostBytes+1))
	if err != nil {
		return nil, err
	}
	if len(data) == 0 {
		return nil, limit.Refuse("it is empty")
	}
	if len(data) > mostBytes {
		return nil, limit.Refuse("it is past the limit of 1 GiB")
	}
	// A newer format may change every field but this one.
	var version struct{ Format int }
	var syntax *json.SyntaxError
	err = json.Unmarshal(data, &version)
	switch {
	case errors.As(err, &syntax):
		return nil, limit.Refuse("it is cut short, or is not JSON: %s%w", line(data, syntax.Offset), err)
	case err != nil || version.Format < 1:
		return nil, limit.Refuse("it is not a ledger, as it has no format given as a plain integer")
	case version.Format > Format:
		return nil, limit.Refuse("it has format %d, and this program reads formats up to %d; upgrade threepass",
			version.Format, Format)
	}
	var l Ledger
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	var mistyped *json.UnmarshalTypeError
	err = decoder.Decode(&l)
	switch {
	case errors.As(err, &mistyped):
		return nil, limit.Refuse("it is not a ledger: %s%s cannot be the %.40s",
			line(data, mistyped.Offset), mistyped.Field, mistyped.Value)
	case err != nil:
		return nil, limit.Refuse("it is not a ledger: %w", err)
	}
	if err := checkNames(json.NewDecoder(bytes.NewReader(data)), data); err != nil {
		return nil, limit.Refuse("it is not a ledger: %w", err)
	}
	return &l, nil
}

// readJSON reads to the end, or as far as shows that the text is not one JSON value.
// Its only errors are the reader's.
func readJSON(r io.Reader) ([]byte, error) {
	var data bytes.Buffer
	decoder := json.NewDecoder(io.TeeReader(r, &data))
	err := decoder.Decode(new(skipped))
	if err == nil { // only the end should follow
		err = decoder.Decode(new(skipped))
	}
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) || errors.As(err, new(*json.SyntaxError)) {
		err = nil
	}
	return data.Bytes(), err
}

// skipped takes any JSON value, and keeps none of it.
type skipped struct{}

func (*skipped) UnmarshalJSON([]byte) error { return nil }

// checkNames reads one value, and wants each name in it once to an object, and in lower case.
// Package json folds case and lets a repeat win, so a file could show one statement and be
// checked for another.
func checkNames(d *json.Decoder, data []byte) error {
	opening, err := d.Token()
	if err != nil || opening != json.Delim('{') && opening != json.Delim('[') {
		return err
	}
	var seen []string
	for d.More() {
		if opening == json.Delim('{') {
			token, err := d.Token()
			name, _ := token.(string)
			switch {
			case err != nil:
				return err
			case strings.Trim(name, "abcdefghijklmnopqrstuvwxyz0123456789") != "":
				return fmt.Errorf("%sunknown field %q", line(data, d.InputOffset()), name)
			case slices.Contains(seen, name):
				return fmt.Errorf("%sthe field %q is given twice", line(data, d.InputOffset()), name)
			}
			seen = append(seen, name)
		}
		if err := checkNames(d, data); err != nil {
			return err
		}
	}
	_, err = d.Token()
	return err
}

func line(data []byte, offset int64) string {
	return fmt.Sprintf("line %d: ", 1+bytes.Count(data[:min(int(offset), len(data))], []byte("\n")))
}
