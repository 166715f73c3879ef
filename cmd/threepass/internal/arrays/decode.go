package arrays

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	utf16 "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"example.com/threepass/cmd/threepass/internal/numeral"
)

// guard returns a reader of r that fails past limit bytes, or when ctx ends.
func guard(ctx context.Context, r io.Reader, limit int64) io.Reader {
	tooLarge := fmt.Errorf("the input is larger than the limit of %d bytes; use a shorter array", limit)
	if limit == 0 {
		limit = math.MaxInt64 - 1
	} else if limit%(1<<20) == 0 {
		tooLarge = fmt.Errorf("the input is larger than the limit of %d MiB; use a shorter array", limit>>20)
	}
	out, in := io.Pipe() // the first reason for closing it is the one that out gives
	context.AfterFunc(ctx, func() { in.CloseWithError(ctx.Err()) })
	if file, ok := r.(interface{ Stat() (fs.FileInfo, error) }); ok {
		if info, err := file.Stat(); err == nil && info.IsDir() {
			in.CloseWithError(errors.New("the input is a directory; give a text file"))
			return out
		} else if err == nil && info.Mode().IsRegular() && info.Size() > limit {
			in.CloseWithError(tooLarge)
			return out
		}
	}
	go func() {
		_, err := io.CopyN(in, r, limit+1)
		if err == nil {
			err = tooLarge
		}
		in.CloseWithError(err)
	}()
	return out
}

var binaryKinds = map[string]string{
	"PK\x03\x04":       "a zip archive or a workbook (xlsx, ods)",
	"\xd0\xcf\x11\xe0": "an Office document (xls, doc)",
	"\x1f\x8b":         "a gzip archive",
	"%PDF-":            "a PDF document",
	"\x93NUMPY":        "a NumPy array",
	`{\rtf`:            "a rich text document",
}

func notText(kind string) error {
	return fmt.Errorf("the input is %s, not plain text; save the values as CSV or text", kind)
}

// decode converts UTF-16 and UTF-32 to UTF-8. Other text passes unchanged.
func decode(r io.Reader) (io.Reader, error) {
	br := bufio.NewReader(r)
	head, err := br.Peek(256)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	starts := func(prefix string) bool { return strings.HasPrefix(string(head), prefix) }
	for magic, kind := range binaryKinds {
		if starts(magic) {
			return nil, notText(kind)
		}
	}
	var zeros [2]int // in UTF-16 with no byte-order mark, most pairs of bytes have one zero
	for i, c := range head[:len(head)&^1] {
		if c == 0 && head[i^1] != 0 {
			zeros[i%2]++
		}
	}
	switch {
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM).NewDecoder().Reader(br), nil
	case starts("\xff\xfe"), starts("\xfe\xff"), zeros[1] > len(head)/4:
		return utf16.UTF16(utf16.LittleEndian, utf16.UseBOM).NewDecoder().Reader(br), nil
	case zeros[0] > len(head)/4:
		return utf16.UTF16(utf16.BigEndian, utf16.UseBOM).NewDecoder().Reader(br), nil
	}
	return br, nil
}

// foldBlock returns folded UTF-8. Bytes that are not UTF-8 are read as Windows-1252:
// code pages agree on digits and separators, so a wrong guess garbles only words.
func foldBlock(raw []byte) string {
	text := make([]byte, 0, len(raw))
	for len(raw) > 0 {
		r, size := utf8.DecodeRune(raw)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(raw[0])
		}
		startsFile := r == '\ufeff' && (len(text) == 0 || text[len(text)-1] == '\n')
		r = numeral.FoldRune(r)
		if r != numeral.Invisible && !startsFile {
			text = utf8.AppendRune(text, r)
		}
		raw = raw[size:]
	}
	return string(text)
}
