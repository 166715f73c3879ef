package cli

import (
	"context"
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"time"

	"golang.org/x/term"

	"example.com/threepass/cmd/threepass/internal/screen"
	"example.com/threepass/internal/work"
)

func isTerminal(f *os.File) bool { return term.IsTerminal(int(f.Fd())) }

func wantsColour() bool {
	declined := os.Getenv("NO_COLOR") != "" || os.Getenv("TERM") == "dumb"
	return isTerminal(os.Stdout) && !declined && enableColour(os.Stdout)
}

// progress is how far a command, and its latest job, have come.
type progress struct {
	sync.Mutex
	start, jobStart time.Time
	done            float64
}

func (p *progress) report(done float64) {
	p.Lock()
	defer p.Unlock()
	p.done = done
	if done == 0 {
		p.jobStart = time.Now()
	}
}

// String draws a clock, and a bar if the job has run long enough to tell its length. More jobs may follow.
func (p *progress) String() string {
	p.Lock()
	defer p.Unlock()
	text := fmt.Sprintf("working for %v", time.Since(p.start).Truncate(time.Second))
	if elapsed := time.Since(p.jobStart); p.done > 0 && p.done < 1 && elapsed >= time.Second/2 {
		left := time.Duration(min(float64(elapsed)*(1-p.done)/p.done, 1e18)).Round(time.Second)
		bar, percent := strings.Repeat("=", int(20*p.done)), int(100*p.done)
		text += fmt.Sprintf(" [%-20s] %d%% of this step, about %v left", bar, percent, max(left, time.Second))
	}
	return text
}

// withProgress shows a line of progress from the first second on, whether or not the work
// reports any, until stop is called or the context ends.
func withProgress(ctx context.Context, terminal io.Writer) (_ context.Context, stop func()) {
	p := &progress{start: time.Now()}
	showing, cancel := context.WithCancel(ctx)
	var drawing sync.WaitGroup
	drawing.Go(func() {
		defer screen.Clear()
		for pause := time.Second; ; pause = time.Second / 5 {
			select {
			case <-showing.Done():
				return
			case <-time.After(pause):
				screen.Show(terminal, p.String())
			}
		}
	})
	return work.WithMeter(ctx, p.report), func() {
		cancel()
		drawing.Wait()
	}
}
