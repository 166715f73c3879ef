//go:build unix

package outfile

import (
	"io/fs"
	"os"
	"strings"
	"syscall"
	"testing"

	"example.com/threepass/internal/limit"
)

func must(t *testing.T, errs ...error) {
	t.Helper()
	for _, err := range errs {
		if err != nil {
			t.Fatal(err)
		}
	}
}

func wantFile(t *testing.T, name, content string, mode fs.FileMode) {
	t.Helper()
	info, err := os.Lstat(name)
	must(t, err)
	if data, _ := os.ReadFile(name); string(data) != content || info.Mode() != mode {
		t.Errorf("%s has %q and the mode %v; want %q and %v", name, data, info.Mode(), content, mode)
	}
}

func TestModes(t *testing.T) {
	t.Chdir(t.TempDir())
	defer syscall.Umask(syscall.Umask(0o027))
	must(t, Write("file", []byte("new")))
	wantFile(t, "file", "new", 0o640)
	for _, mode := range []fs.FileMode{0o600, 0o666} {
		must(t, os.Chmod("file", mode), Write("file", []byte("again")))
		wantFile(t, "file", "again", mode)
	}
}

func TestLinksAreFollowed(t *testing.T) {
	t.Chdir(t.TempDir())
	defer syscall.Umask(syscall.Umask(0o022))
	must(t, os.MkdirAll("a/b", 0o777), os.Symlink("a/b", "short"), os.Symlink("../file", "a/b/link"))
	for _, content := range []string{"before the file exists", "after"} {
		if !Same("short/link", "./a/file") || Same("short/link", "file") || Same("a/file", "a/other") {
			t.Errorf("Same is wrong %s", content)
		}
		must(t, Check("short/link"), Write("short/link", []byte(content)))
		wantFile(t, "a/file", content, 0o644)
	}
}

func TestAPipeIsWrittenTo(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, syscall.Mkfifo("pipe", 0o600), Check("pipe"))
	reader, err := os.OpenFile("pipe", os.O_RDONLY|syscall.O_NONBLOCK, 0)
	must(t, err, Write("pipe", []byte("data")))
	got := make([]byte, 4)
	_, err = reader.Read(got)
	must(t, err, reader.Close())
	if string(got) != "data" {
		t.Errorf("read %q", got)
	}
}

func TestCheckRefuses(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.Mkdir("folder", 0o555), os.WriteFile("kept", nil, 0o444), os.Symlink("loop", "loop"))
	causes := map[string]string{
		"-":                      "standard output",
		"folder":                 "is a folder",
		"absent/file":            `no folder "absent"`,
		"kept/file":              "not a directory",
		"loop":                   "links",
		strings.Repeat("x", 300): "too long",
	}
	if os.Geteuid() != 0 { // root may write anywhere
		causes["kept"], causes["folder/file"] = "cannot replace", "cannot write in the folder"
	}
	for name, want := range causes {
		if err := Check(name); !limit.Refused(err) || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v; want %q", name, err, want)
		}
	}
	must(t, Check("new"))
	if entries, _ := os.ReadDir("."); len(entries) != 3 {
		t.Errorf("the checks left %v", entries)
	}
}
