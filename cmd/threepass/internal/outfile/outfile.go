// Package outfile writes the command's files: plots, ledgers and records. A file appears
// whole or not at all, so a write that fails leaves an older file as it was.
package outfile

import (
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/rogpeppe/go-internal/robustio"

	"example.com/threepass/internal/limit"
)

// Check refuses, before the work, a name that could not be written after it.
func Check(name string) error {
	if name == "-" {
		return limit.Refuse("the result goes to standard output, so - cannot; give the name of a file")
	}
	if old, err := os.Stat(name); err == nil {
		switch stdout, _ := os.Stdout.Stat(); {
		case old.IsDir():
			return limit.Refuse("%q is a folder; give the name of a plain file", name)
		case !old.Mode().IsRegular():
			return nil // Write does not replace it
		case os.SameFile(old, stdout):
			return limit.Refuse("standard output goes to %q too; give each its own file", name)
		}
		file, err := os.OpenFile(name, os.O_WRONLY, 0) // a rename would pass over its protection
		if err != nil {
			return limit.Refuse("cannot replace %q: %w", name, cause(err))
		}
		_ = file.Close()
	} else if !errors.Is(err, fs.ErrNotExist) {
		return limit.Refuse("cannot write %q: %w", name, cause(err))
	}
	folder := filepath.Dir(target(name))
	probe, err := createIn(folder, 0o600)
	if errors.Is(err, fs.ErrNotExist) {
		return limit.Refuse("there is no folder %q", folder)
	}
	if err != nil {
		return limit.Refuse("cannot write in the folder %q: %w", folder, cause(err))
	}
	return cmp.Or(probe.Close(), os.Remove(probe.Name()))
}

// Same reports whether two names, which need not exist yet, are of one file.
func Same(a, b string) bool {
	exist := func(a, b string) bool {
		first, _ := os.Stat(a)
		second, _ := os.Stat(b)
		return os.SameFile(first, second)
	}
	a, b = target(a), target(b)
	return exist(a, b) || filepath.Base(a) == filepath.Base(b) && exist(filepath.Dir(a), filepath.Dir(b))
}

// Write leaves the named file either as it was or with all the data. An old file keeps
// its mode, and a new one has the umask's. A link is followed, and a pipe or a device is
// written to.
func Write(name string, data []byte) error {
	old, err := os.Stat(name)
	switch {
	case err != nil:
		err = replace(target(name), data, nil)
	case old.Mode().IsRegular():
		err = replace(target(name), data, old)
	default:
		err = os.WriteFile(name, data, 0o666)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", name, cause(err))
	}
	return nil
}

// replace writes under another name, and renames. If there is no old file, old is nil.
func replace(name string, data []byte, old fs.FileInfo) error {
	mode := fs.FileMode(0o666)
	if old != nil {
		mode = old.Mode().Perm()
	}
	draft, err := createIn(filepath.Dir(name), mode)
	if err != nil {
		return err
	}
	if old != nil {
		_ = draft.Chmod(mode) // undoes the umask; some shared filesystems have no modes
	}
	_, err = draft.Write(data)
	err = cmp.Or(err, draft.Sync(), draft.Close())
	if err == nil {
		err = robustio.Rename(draft.Name(), name) // on Windows, it waits for readers
	}
	if err != nil {
		_ = os.Remove(draft.Name()) // a leftover is never read
	}
	return err
}

// createIn is os.CreateTemp with a mode, to which the umask applies.
func createIn(folder string, mode fs.FileMode) (*os.File, error) {
	return os.OpenFile(filepath.Join(folder, ".writing-"+rand.Text()), os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
}

// target follows links, even to a file that does not exist yet.
func target(name string) string {
	const mostLinks = 40 // as on Linux
	for range mostLinks {
		folder, base := filepath.Split(name)
		if resolved, err := filepath.EvalSymlinks(folder); err == nil { // so that ".." means what it does to the system
			name = filepath.Join(resolved, base)
		}
		next, err := os.Readlink(name)
		if err != nil {
			break
		}
		if !filepath.IsAbs(next) {
			next = filepath.Dir(name) + string(filepath.Separator) + next
		}
		name = next
	}
	return name
}

// cause drops the name from a file's error, since it may be the draft's.
func cause(err error) error { return cmp.Or(errors.Unwrap(err), err) }
