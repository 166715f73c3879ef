package cli

import (
	"os"

	"golang.org/x/sys/windows"
)

// enableColour turns on the console's virtual-terminal mode, and reports whether it could.
func enableColour(f *os.File) bool {
	const escapeCodes = windows.ENABLE_PROCESSED_OUTPUT | windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING
	console, mode := windows.Handle(f.Fd()), uint32(0)
	return windows.GetConsoleMode(console, &mode) == nil &&
		windows.SetConsoleMode(console, mode|escapeCodes) == nil
}
