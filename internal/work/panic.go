package work

import (
	"fmt"
	"path"
	"runtime"
	"strings"
)

// Abort is a panic that only carries an error out to Safely.
type Abort struct{ Cause error }

// Safely runs f, and returns a panic as an error that names its line. It is called an
// internal error only if the line is this module's, and not a caller's or a test's.
func Safely(f func() error) (err error) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case Abort:
			err = r.Cause
		default:
			at, ours := culprit()
			err = fmt.Errorf("panic: %v (%s:%d)", r, path.Base(at.File), at.Line)
			if ours {
				err = fmt.Errorf("internal error: %w", err)
			}
		}
	}()
	return f()
}

// culprit finds a panic's innermost frame outside Go's own library.
func culprit() (at runtime.Frame, ours bool) {
	var callers [64]uintptr
	frames := runtime.CallersFrames(callers[:runtime.Callers(2, callers[:])])
	deferred, _ := frames.Next()
	panicking, more := frames.Next()
	module, _, _ := strings.Cut(deferred.Function, "internal/work.")
	library := strings.TrimSuffix(panicking.File, "runtime/panic.go")
	for more {
		at, more = frames.Next()
		// Under -trimpath the library's paths have no prefix, but a module's start with a host.
		top, _, _ := strings.Cut(at.File, "/")
		inModule := strings.Contains(top, ".") || strings.HasSuffix(at.File, "_test.go")
		if !strings.HasPrefix(at.File, library) || library == "" && inModule {
			break
		}
	}
	return at, strings.HasPrefix(at.Function, module) && !strings.HasSuffix(at.File, "_test.go")
}
