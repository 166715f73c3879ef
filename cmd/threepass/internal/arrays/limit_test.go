package arrays

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"
)

// endless repeats a text for ever.
type endless struct {
	text string
	at   int
}

func newEndless(start, unit string) io.Reader {
	return io.MultiReader(strings.NewReader(start), &endless{text: strings.Repeat(unit, 4096)})
}

func (e *endless) Read(p []byte) (int, error) {
	n := copy(p, e.text[e.at:])
	e.at = (e.at + n) % len(e.text)
	return n, nil
}

var endlessInputs = []struct{ name, start, unit, column, want string }{
	{"values", "", "1\n", "", "limit of 1000 values"},
	{"one line", "", "1,", "", "limit of 1000 values"},
	{"rows", "a,b\n", "1,2\n", "b", "limit of 1000 values"},
	{"comment", "#", "x", "", "limit of 2 MiB"},
	{"comments", "", "# c\n", "", "limit of 2 MiB"},
	{"blank lines", "1", "\n", "", "limit of 2 MiB"},
	{"digits", "", "1", "", "limit of 10000 characters"},
	{"words", "", "yes\n", "", "limit of 100 lines"},
	{"letters", "", "y\n", "", "limit of 1000 values"},
	{"code", "x = [", "1, ", "", "limit of 1000 values"},
	{"row", "a,b\n", "1,", "b", "limit of 1048576 bytes"},
	{"quote", "a,b\n\"", "x\n", "b", "not closed"},
	{"brackets", "", "[", "", "brackets"},
	{"zeros", "", "\x00", "", "binary"},
}

func TestEndlessInput(t *testing.T) {
	for _, c := range endlessInputs {
		t.Run(c.name, func(t *testing.T) {
			opt := Options{MaxBytes: 2 << 20, MaxValues: 1000, Column: c.column}
			_, err := Read(t.Context(), newEndless(c.start, c.unit), opt)
			wantError(t, err, c.want)
		})
	}
}

func TestLimitsAreInclusive(t *testing.T) {
	const text = "3 1 2"
	if a := mustRead(t, strings.NewReader(text), Options{MaxBytes: 5, MaxValues: 3}); len(a.Keys) != 3 {
		t.Errorf("read %d values; want 3", len(a.Keys))
	}
	_, err := Read(t.Context(), strings.NewReader(text), Options{MaxBytes: 4})
	wantError(t, err, "limit of 4 bytes")
	_, err = Read(t.Context(), strings.NewReader(text), Options{MaxValues: 2})
	wantError(t, err, "limit of 2 values")
}

func TestLargeFileIsNotRead(t *testing.T) {
	path := filepath.Join(t.TempDir(), "values.txt")
	if err := os.WriteFile(path, []byte("3 1 2"), 0o600); err != nil {
		t.Fatal(err)
	}
	f, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = f.Close() }()
	_, err = Read(t.Context(), f, Options{MaxBytes: 4})
	wantError(t, err, "limit of 4 bytes")
	if at, err := f.Seek(0, io.SeekCurrent); at != 0 || err != nil {
		t.Errorf("the file is at offset %d, %v; want 0", at, err)
	}
}

func TestReadErrorIsNotAnEnd(t *testing.T) {
	for _, column := range []string{"", "1"} {
		r := io.MultiReader(strings.NewReader(strings.Repeat("1\n", 500)), iotest.ErrReader(io.ErrUnexpectedEOF))
		if _, err := Read(t.Context(), r, Options{Column: column}); !errors.Is(err, io.ErrUnexpectedEOF) {
			t.Errorf("column %q: got %v; want the reader's error", column, err)
		}
	}
}

func TestCancelEndsBlockedRead(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	r, w := io.Pipe()
	defer func() { _ = w.Close() }()
	go func() {
		_, _ = w.Write([]byte("1 2 ")) // returns once Read is reading
		cancel()
	}()
	if _, err := Read(ctx, r, Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v; want context.Canceled", err)
	}
}

func TestOpenStreamIsRefused(t *testing.T) {
	r, w := io.Pipe()
	defer func() { _ = w.Close() }()
	go func() { _, _ = w.Write([]byte(strings.Repeat("1\n", 1001))) }()
	_, err := Read(t.Context(), r, Options{MaxValues: 1000})
	wantError(t, err, "limit of 1000 values")
}

func TestCancelEndsSort(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := sortEntries(ctx, make([]entry, minRadix), nil); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v; want context.Canceled", err)
	}
}
