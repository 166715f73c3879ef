package sweep

import (
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/rogpeppe/go-internal/robustio"

	"example.com/threepass/cmd/threepass/internal/outfile"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/verdict"
	"example.com/threepass/proof"
)

// format is the version of the records, which docs/manual/sweep.md describes. Every later
// version of the program must read every earlier format.
const format = 1

// Folder keeps one small file for each pair and question. A file appears whole, by
// renaming, and its content depends only on its name; so any number of processes
// may share a folder without locks.
type Folder struct {
	Path string
	Warn func(message string) // told of each damaged record
}

// record is a file's content. The checksum is of the result's bytes as stored.
type record struct {
	Format   int             `json:"format"`
	Checksum string          `json:"sha256"`
	Result   json.RawMessage `json:"result"`
}

// walked is a stored result. A program that knows nothing of blocks skips them, and a
// record without them is whole.
type walked struct {
	proof.Result
	Blocks []proof.Block `json:"blocks,omitempty"`
}

const (
	mostBytes  = 64 << 20 // of a record
	mostBlocks = 200_000  // a longer walk's blocks are not stored
)

// OpenFolder makes the folder if need be.
func OpenFolder(path string, warn func(string)) (*Folder, error) {
	if err := os.MkdirAll(path, 0o777); err != nil {
		return nil, limit.Refuse("cannot use %q as the folder for results: %w", path, err)
	}
	return &Folder{path, warn}, nil
}

func checksum(data []byte) string { return fmt.Sprintf("%x", sha256.Sum256(data)) }

func (f *Folder) file(h, g int, question string) string {
	return filepath.Join(f.Path, fmt.Sprintf("h%d-g%d-%s.json", h, g, checksum([]byte(question))[:12]))
}

// list returns the folder's files. Only these are opened: NFS remembers a failed look-up
// for up to a minute, and would hide a record that another node has written since.
func (f *Folder) list() (map[string]bool, error) {
	entries, err := os.ReadDir(f.Path)
	present := map[string]bool{}
	for _, entry := range entries {
		present[filepath.Join(f.Path, entry.Name())] = true
	}
	return present, err
}

// load returns the stored result, or nil if there is no sound one.
func (f *Folder) load(p integer.Pair, q proof.Question) (*proof.Result, error) {
	name := f.file(p.H, p.G, q.String())
	var data []byte
	info, err := os.Stat(name)
	if err == nil && info.Size() <= mostBytes {
		data, err = robustio.ReadFile(name)
	}
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	if err != nil {
		return nil, err
	}

	// A newer format may change every field but this one.
	var version struct{ Format int }
	if json.Unmarshal(data, &version) == nil && version.Format > format {
		return nil, limit.Refuse("%s has format %d, and this program reads formats up to %d; "+
			"upgrade threepass, or choose another --out", name, version.Format, format)
	}
	var stored record
	var result walked
	var damage string
	switch {
	case json.Unmarshal(data, &stored) != nil || stored.Format != format:
		damage = "it is cut short or is not a record"
	case stored.Checksum != checksum(stored.Result) || json.Unmarshal(stored.Result, &result) != nil:
		damage = "its checksum is wrong"
	case result.H != p.H || result.G != p.G || result.Question != q.String():
		damage = "it answers another question"
	default:
		result.Result.Blocks = result.Blocks
		return &result.Result, nil
	}
	f.Warn(fmt.Sprintf("%s is damaged (%s), so that pair counts as not computed", name, damage))
	return nil, nil
}

func (f *Folder) save(result proof.Result) error {
	stored := walked{Result: result}
	if result.Verdict == verdict.Held && len(result.Blocks) <= mostBlocks {
		stored.Blocks = result.Blocks
	}
	body, err := json.Marshal(stored)
	if err != nil {
		return err
	}
	data, err := json.Marshal(record{format, checksum(body), body})
	if err == nil {
		err = outfile.Write(f.file(result.H, result.G, result.Question), append(data, '\n'))
	}
	if err != nil {
		return fmt.Errorf("cannot save the result for h = %d, g = %d: %w; "+
			"those saved before are kept, and the same command resumes", result.H, result.G, err)
	}
	return nil
}
