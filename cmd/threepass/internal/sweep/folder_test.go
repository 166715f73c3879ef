package sweep

import (
	"bytes"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/verdict"
	"example.com/threepass/proof"
)

// finished is a folder with a small sweep in it, and the warnings given since.
type finished struct {
	*Folder
	sweep    Sweep
	results  []*proof.Result
	warnings []string
}

func newFinished(t *testing.T) *finished {
	t.Helper()
	f := new(finished)
	f.Folder = &Folder{t.TempDir(), func(message string) { f.warnings = append(f.warnings, message) }}
	f.sweep, _ = New(2, 3, 2, 3, question(1, 3, "0"))
	f.sweep.KeepBlocks = true
	report := f.load(t, f.sweep)
	if err := report.Complete(t.Context(), f.Folder); err != nil {
		t.Fatal(err)
	}
	f.results = report.Results
	return f
}

func (f *finished) load(t *testing.T, s Sweep) *Report {
	t.Helper()
	report, err := s.Load(f.Folder)
	if err != nil {
		t.Fatal(err)
	}
	return report
}

func (f *finished) record(t *testing.T, h, g int) (name string, data []byte) {
	t.Helper()
	name = f.file(h, g, f.sweep.String())
	data, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	return name, data
}

func write(t *testing.T, name string, data []byte) {
	t.Helper()
	if err := os.WriteFile(name, data, 0o644); err != nil {
		t.Fatal(err)
	}
}

func TestResultsComeBackWhole(t *testing.T) {
	f := newFinished(t)
	if diff := cmp.Diff(f.results, f.load(t, f.sweep).Results); diff != "" || f.warnings != nil {
		t.Error(diff, f.warnings)
	}
}

func TestNoDamageGoesUnseen(t *testing.T) {
	f := newFinished(t)
	name, data := f.record(t, 3, 2)
	_, other := f.record(t, 2, 3)
	damaged := [][]byte{other, make([]byte, len(data)), bytes.Replace(data, []byte("held"), []byte("refuted"), 1)}
	for i := range len(data) - 1 {
		flipped := bytes.Clone(data)
		flipped[i] ^= 1
		damaged = append(damaged, data[:i], flipped)
	}
	for _, content := range damaged {
		write(t, name, content)
		f.warnings = nil
		report := f.load(t, f.sweep)
		if len(report.Missing()) != 1 || len(f.warnings) != 1 || report.Verdict() != verdict.Undecided {
			t.Fatalf("%q: %d missing, warnings %v", content, len(report.Missing()), f.warnings)
		}
	}
	if err := f.load(t, f.sweep).Complete(t.Context(), f.Folder); err != nil {
		t.Fatal(err)
	}
	if _, mended := f.record(t, 3, 2); !bytes.Equal(mended, data) {
		t.Errorf("mended as %s", mended)
	}
}

func TestOtherQuestionsAreNotMistakenForThisOne(t *testing.T) {
	f := newFinished(t)
	_, data := f.record(t, 3, 2)
	for _, q := range []proof.Question{
		question(1, 4, "0"), question(2, 3, "0"), question(1, open, "0"), question(1, 3, "1/1000"),
	} {
		write(t, f.file(3, 2, q.String()), data) // even under its name
		if report := f.load(t, Sweep{Question: q, Pairs: f.sweep.Pairs}); len(report.Missing()) != 2 {
			t.Errorf("%v: %d missing", q, len(report.Missing()))
		}
	}
}

func TestANewerFormatIsRefusedAndKept(t *testing.T) {
	f := newFinished(t)
	name, _ := f.record(t, 3, 2)
	write(t, name, []byte(`{"format": 2, "sha256": [], "result": "held"}`))
	if _, err := f.sweep.Load(f.Folder); !limit.Refused(err) || !strings.Contains(err.Error(), "format 2") {
		t.Errorf("got %v", err)
	}
}

func TestAFailureToSaveLosesNothing(t *testing.T) {
	f := newFinished(t)
	wider, _ := New(2, 4, 2, 3, f.sweep.Question)
	report := f.load(t, wider)
	err := report.Complete(t.Context(), &Folder{Path: f.Path + "/gone"})
	if err == nil || limit.Refused(err) || report.Verdict() != verdict.Held || len(f.load(t, wider).Missing()) != 1 {
		t.Errorf("got %v and %s", err, report.Verdict())
	}
}

// The folder was written in format 1, and is never to be rewritten.
func TestFormat1Opens(t *testing.T) {
	folder := &Folder{"testdata/format-1", func(message string) { t.Error(message) }}
	for _, c := range []struct {
		h, g    int
		q       proof.Question
		verdict verdict.Verdict
	}{
		{3, 2, question(1, open, "0"), verdict.Held},
		{1, 2, question(1, open, "0"), verdict.Held},
		{5, 4, question(200, open, "2.15"), verdict.Refuted},
		{2, 3, question(1, open, "0.1111112"), verdict.Refuted},
		{5, 4, question(1e14, 1e14, "16631/7680"), verdict.Undecided},
	} {
		s, _ := New(c.h, c.h, c.g, c.g, c.q)
		report, err := s.Load(folder)
		if err != nil || len(report.Missing()) != 0 || report.Verdict() != c.verdict {
			t.Fatalf("%+v: %+v, %v", c, report, err)
		}
		// Saving it again gives the same bytes, so no field was dropped.
		again := &Folder{Path: t.TempDir()}
		if err := again.save(*report.Results[0]); err != nil {
			t.Fatal(err)
		}
		stored, _ := os.ReadFile(folder.file(c.h, c.g, c.q.String()))
		saved, _ := os.ReadFile(again.file(c.h, c.g, c.q.String()))
		if !bytes.Equal(bytes.TrimSpace(saved), bytes.TrimSpace(stored)) {
			t.Errorf("%s became %s", stored, saved)
		}
	}
}
