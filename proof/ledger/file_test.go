package ledger

import (
	"bytes"
	"errors"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/unicode"

	"example.com/threepass/internal/limit"
)

// The file is in format 1, which every later version must read.
const file = `{"format":1,"h":"3..","g":"2","n":"1..9","margin":"-1/3","inequalities":[
{"h":"256..","g":"2","cells":16,"terms":2,"s0":0.1,"gain":0.30000000000000004,"loss":1e-7}],
"walks":[
{"h":3,"g":2,"blocks":[
{"n":"2","step":1,"at":2,"lo":0,"hi":0,"drift":0,"exact":true},
{"n":"3..","step":3,"at":6,"lo":0.5,"hi":0.75,"drift":0.25,"accuracy":0.01}]}]}
`

var content = &Ledger{
	Format: 1, H: Range{3, limit.Unbounded}, G: Range{2, 2}, N: Range{1, 9}, Margin: "-1/3",
	Inequalities: []Inequality{{Range{256, limit.Unbounded}, Range{2, 2}, 16, 2, 0.1, 0.30000000000000004, 1e-7}},
	Walks: []Walk{{3, 2, []Block{
		{N: Range{2, 2}, Step: 1, At: 2, Exact: true},
		{N: Range{3, limit.Unbounded}, Step: 3, At: 6, Lo: 0.5, Hi: 0.75, Drift: 0.25, Accuracy: 0.01},
	}}},
}

func TestWrite(t *testing.T) {
	var got bytes.Buffer
	if err := content.Write(&got); err != nil || got.String() != file {
		t.Errorf("%v\n%s", err, &got)
	}
}

func TestReadAsOtherSystemsSaveIt(t *testing.T) {
	little, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(file)
	big, _ := unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewEncoder().String(file)
	windows, spaced := strings.ReplaceAll(file, "\n", "\r\n"), strings.ReplaceAll(file, ",", " ,\n\t")
	for _, text := range []string{file, "\ufeff" + file, windows, spaced, little, big} {
		got, err := Read(strings.NewReader(text))
		if diff := cmp.Diff(content, got); err != nil || diff != "" {
			t.Errorf("%q: %v\n%s", text, err, diff)
		}
	}
}

func TestReadStopsAtTheFirstFault(t *testing.T) {
	for _, start := range []string{"", `{"format":1,`, file} {
		rest := bytes.NewReader(make([]byte, 1<<20))
		_, err := Read(io.MultiReader(strings.NewReader(start), rest))
		if !limit.Refused(err) || rest.Len() < 1<<19 {
			t.Errorf("%q: %v, with %d bytes unread", start, err, rest.Len())
		}
	}
}

func TestAReadErrorIsNotAnEnd(t *testing.T) {
	broken := errors.New("the disk broke")
	if _, err := Read(io.MultiReader(strings.NewReader(file), iotest.ErrReader(broken))); !errors.Is(err, broken) {
		t.Errorf("got %v", err)
	}
}

func TestReadRefuses(t *testing.T) {
	want := func(text, cause string) {
		t.Helper()
		if _, err := Read(strings.NewReader(text)); !limit.Refused(err) || !strings.Contains(err.Error(), cause) {
			t.Errorf("%q: got %v, and want %q", text, err, cause)
		}
	}
	want("", "empty")
	for end := 1; end < len(file)-1; end++ {
		want(file[:end], "cut short")
	}
	want(file+file, "line 7")
	want("[]", "no format")
	want("null", "no format")
	want(`{"format": 2, "walks": "other"}`, "upgrade")
	for _, c := range [][3]string{
		{`"format":1,`, ``, "no format"},
		{`"format":1`, `"format":"1"`, "no format"},
		{`"cells"`, `"trusted":true,"cells"`, `unknown field "trusted"`},
		{`"n":"1..9"`, `"n":"1..","N":"1..9"`, `line 1: unknown field "N"`},
		{`"walks"`, `"walkſ"`, `line 3: unknown field "walkſ"`},
		{`"margin"`, `"margin":"100","margin"`, `line 1: the field "margin" is given twice`},
		{`"format":1`, `"format":2,"format":1`, `"format" is given twice`},
		{`"lo":0.5`, `"lo":9,"l\u006f":0.5`, `line 6: the field "lo" is given twice`},
		{`"drift":0.25`, `"drift":NaN`, "line 6"},
		{`"drift":0.25`, `"drift":"NaN"`, "line 6: walks.blocks.drift"},
		{`"lo":0.5`, `"lo":1e999`, "1e999"},
		{`"at":6`, `"at":18446744073709551622`, "walks.blocks.at"},
		{`"at":6`, `"at":6.5`, "walks.blocks.at"},
		{`"g":"2"`, `"g":2`, "line 1: g"},
	} {
		want(strings.Replace(file, c[0], c[1], 1), c[2])
	}
	for _, r := range []string{
		"", "..", "..9", "9..1", "0..9", "-1..9", "1..1", "+1..9", "1...9", "1..9..", "1..x", "1e3",
		"1..1000000000000001", "1..9223372036854775807", "1..18446744073709551625", "9223372036854775807",
	} {
		want(strings.Replace(file, "1..9", r, 1), "not a range")
	}
}
