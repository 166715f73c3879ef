package main

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/sys/unix"

	"example.com/threepass/internal/text"
)

// onTerminal starts threepass on a new pseudo-terminal, and returns what it shows.
func onTerminal(t *testing.T, args string) (*exec.Cmd, *bufio.Reader) {
	t.Helper()
	screen, err := os.OpenFile("/dev/ptmx", os.O_RDWR|unix.O_NOCTTY, 0)
	if err != nil {
		t.Skip("needs a pseudo-terminal:", err)
	}
	t.Cleanup(func() { _ = screen.Close() })
	number, err := unix.IoctlGetInt(int(screen.Fd()), unix.TIOCGPTN)
	if err == nil {
		err = unix.IoctlSetPointerInt(int(screen.Fd()), unix.TIOCSPTLCK, 0)
	}
	if err != nil {
		t.Fatal(err)
	}
	terminal, err := os.OpenFile(fmt.Sprint("/dev/pts/", number), os.O_RDWR|unix.O_NOCTTY, 0)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = terminal.Close() }()
	command := exec.CommandContext(t.Context(), "threepass", strings.Fields(args)...)
	command.Stdout, command.Stderr = terminal, terminal
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	return command, bufio.NewReader(screen)
}

func TestARefusalFitsATerminal(t *testing.T) {
	command, screen := onTerminal(t, "distribution -n 100 --gaps 9,7,4,1")
	shown, _ := io.ReadAll(screen) // a terminal ends with an error
	const advice = "`threepass simulate -n 100 --gaps 9,7,4,1`"
	if code := exitCode(command.Wait()); code != 2 || !strings.Contains(string(shown), advice) {
		t.Errorf("exit code %d\n%s", code, shown)
	}
	for line := range strings.FieldsFuncSeq(string(shown), func(r rune) bool { return r == '\r' || r == '\n' }) {
		if text.WidthOf(line) > text.Width {
			t.Errorf("too wide: %s", line)
		}
	}
}

// Left alone, each would run for a minute or more.
func TestLongWorkShowsProgressAndStops(t *testing.T) {
	for _, args := range []string{
		"distribution -n 1000 --gaps 1", "mean -n 10000 --gaps 5,3,1 --exact",
		"simulate -n 1000 --gaps ciura --trials 1e9",
		"try deficit>=0 -n 1..20000",
	} {
		command, screen := onTerminal(t, args)
		if shown, err := screen.ReadString('%'); err != nil || !strings.Contains(shown, "working for") {
			t.Fatalf("%s: %v\n%s", args, err, shown)
		}
		if err := command.Process.Signal(os.Interrupt); err != nil {
			t.Fatal(err)
		}
		shown, _ := io.ReadAll(screen)
		code := exitCode(command.Wait())
		if code != 3 || !strings.HasSuffix(string(shown), "threepass: interrupted\r\n") {
			t.Errorf("%s: exit code %d\n%s", args, code, shown)
		}
	}
}

func TestTheWaitForSlurmShowsProgress(t *testing.T) {
	folder := standIns(t, "echo 7; exec sleep 600", "true")
	command, screen := onTerminal(t, "sweep --h 3 --g 2 --slurm 1 --out "+filepath.Join(folder, "out"))
	for shown := ""; !strings.Contains(shown, "working for"); {
		line, err := screen.ReadString('\r')
		if err != nil {
			t.Fatal(err)
		}
		shown = line
	}
	if err := command.Process.Signal(os.Interrupt); err != nil {
		t.Fatal(err)
	}
	shown, _ := io.ReadAll(screen)
	if exitCode(command.Wait()) != 3 || !strings.Contains(string(shown), "`scancel 7`") {
		t.Errorf("got %s", shown)
	}
}
