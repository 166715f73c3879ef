//go:build unix

package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"time"
)

// measured is one run of a program, from its start to its end.
type measured struct {
	output    string
	seconds   float64
	megabytes float64 // at the peak
}

func run(cores int, stdin, program string, args ...string) measured {
	if _, err := exec.LookPath(program); err != nil {
		log.Fatalf("this row needs %s; on Debian, install gcc, pari-gp and git", program)
	}
	command := exec.Command(program, args...)
	command.Env = append(os.Environ(), fmt.Sprint("GOMAXPROCS=", cores))
	command.Stdin, command.Stderr = strings.NewReader(stdin), os.Stderr
	start := time.Now()
	output := must(command.Output())
	usage := command.ProcessState.SysUsage().(*syscall.Rusage)
	m := measured{string(output), time.Since(start).Seconds(), float64(usage.Maxrss) / 1024}
	if runtime.GOOS == "darwin" { // which counts bytes
		m.megabytes /= 1024
	}
	return m
}

// median runs a short job five times, a longer one three times, and a long one once.
func median(job func() measured) measured {
	runs := []measured{job()}
	for len(runs) < 5 && runs[0].seconds < 2 || len(runs) < 3 && runs[0].seconds < 6 {
		runs = append(runs, job())
	}
	slices.SortFunc(runs, func(a, b measured) int { return cmp.Compare(a.seconds, b.seconds) })
	return runs[len(runs)/2]
}

func build(tool string, args ...string) { run(runtime.NumCPU(), "", tool, args...) }

func forJSON(program string, cores int, line string) measured {
	return median(func() measured {
		return run(cores, "", program, append(strings.Fields(line), "--format", "json")...)
	})
}

func threepass(cores int, line string) measured {
	return forJSON(filepath.Join(folder, "threepass"), cores, line)
}

// firstRelease is the commit that some rows are measured against.
const firstRelease = "98fa5bb"

// released runs the first release on one core. It builds it from the history when first needed.
func released(line string) measured {
	source := filepath.Join(folder, firstRelease)
	program := filepath.Join(source, "threepass")
	if os.Mkdir(source, 0o777) == nil {
		top := strings.TrimSpace(run(1, "", "git", "rev-parse", "--show-toplevel").output)
		build("git", "-C", top, "archive", "-o", source+".tar", firstRelease)
		build("tar", "-x", "-f", source+".tar", "-C", source)
		build("go", "build", "-C", source, "-o", program, "./cmd/threepass")
	}
	return forJSON(program, 1, line)
}

// baseline runs a program in C once. It builds it when first needed.
func baseline(name, line string) measured {
	program := filepath.Join(folder, name)
	if _, err := os.Stat(program); err != nil {
		build("gcc", "-O3", "-march=native", "-o", program, filepath.Join(folder, "baselines", name+".c"), "-lm")
	}
	return run(1, "", program, strings.Fields(line)...)
}

func gp(expression string) measured {
	return median(func() measured {
		script := filepath.Join(folder, "baselines", "exact.gp")
		return run(1, "print("+expression+")\n", "gp", "-q", "-f", "-s", "2G", "-D", "nbthreads=1", script)
	})
}

// decode reads the JSON that a run printed.
func decode[T any](m measured) (value T) {
	check(json.Unmarshal([]byte(m.output), &value))
	return value
}
