package main

import (
	"bytes"
	"errors"
	"os/exec"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"example.com/threepass/internal/text"
)

// TestMain puts the program on the PATH, as threepass.
func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"threepass": main}) }

// TestScripts runs testdata/*.txtar. There, `exits N ARGS…` runs threepass and wants that exit code.
func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{Dir: "testdata", Cmds: map[string]func(*testscript.TestScript, bool, []string){
		"exits": func(ts *testscript.TestScript, _ bool, args []string) {
			if got := exitCode(ts.Exec("threepass", args[1:]...)); got != int(args[0][0]-'0') {
				ts.Fatalf("exit code %d", got)
			}
			if strings.Contains(ts.ReadFile("stderr"), "panic") {
				ts.Fatalf("a panic")
			}
		},
	}})
}

func exitCode(err error) int {
	var exit *exec.ExitError
	if errors.As(err, &exit) {
		return exit.ExitCode()
	}
	if err != nil {
		return -2
	}
	return 0
}

// process is a run of a program, with its output kept.
type process struct {
	*exec.Cmd
	stdout, stderr bytes.Buffer
}

func start(t *testing.T, program string, args ...string) *process {
	t.Helper()
	p := &process{Cmd: exec.CommandContext(t.Context(), program, args...)}
	p.Stdout, p.Stderr = &p.stdout, &p.stderr
	if err := p.Start(); err != nil {
		t.Fatal(err)
	}
	return p
}

// finish waits for the process, and wants the given exit code.
func (p *process) finish(t *testing.T, code int) *process {
	t.Helper()
	if got := exitCode(p.Wait()); got != code {
		t.Fatalf("%v: exit code %d, not %d\n%s%s", p.Args, got, code, &p.stdout, &p.stderr)
	}
	return p
}

const commands = "check explain try psi mean best distribution simulate compare table sweep audit trace"

func TestHelpFits(t *testing.T) {
	for name := range strings.FieldsSeq(commands + " completion --help") {
		for line := range strings.SplitSeq(start(t, "threepass", name, "--help").finish(t, 0).stdout.String(), "\n") {
			if text.WidthOf(line) > text.Width {
				t.Errorf("%s: %s", name, line)
			}
		}
	}
}

func TestEveryCommandHasAnExample(t *testing.T) {
	for name := range strings.FieldsSeq(commands) {
		_, examples, _ := strings.Cut(start(t, "threepass", name, "--help").finish(t, 0).stdout.String(), "Examples:")
		if !strings.Contains(examples, "threepass "+name) {
			t.Errorf("%s has none", name)
		}
	}
}
