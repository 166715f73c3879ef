package check

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"math/big"
	"os"
	"path/filepath"

	"example.com/threepass/shellsort"
)

// mismatch refutes a statement.
type mismatch struct {
	relation, left, right string
	input, within         string           // the case, and the place inside it
	array                 *shellsort.Input // the case, if it is an array
}

func (m *mismatch) Error() string {
	return fmt.Sprintf("%s fails: the sides are %s and %s", m.relation, m.left, m.right)
}

// unsettled leaves a statement undecided.
type unsettled string

func (u unsettled) Error() string { return string(u) }

// longestShown is the most values that a witness lists, if it can save them instead.
const longestShown = 200

func (m *mismatch) witness() *Witness {
	w := &Witness{Input: m.input, Relation: m.relation, Left: m.left, Right: m.right}
	if in := m.array; in != nil {
		if len(in.X) > longestShown {
			w.File = save(*in)
		}
		if w.File == "" {
			w.Input = fmt.Sprintf("h=%d g=%d X=%v", in.H, in.G, in.X)
		}
	}
	if m.within != "" {
		w.Input += " " + m.within
	}
	return w
}

// save writes an array in the folder for temporary files, under a name that its content
// fixes. It returns "" if it cannot.
func save(in shellsort.Input) string {
	content := fmt.Appendf(nil, "# threepass trace --gaps %d,%d,1 FILE\n", in.H, in.G)
	for _, value := range in.X {
		content = fmt.Appendln(content, value)
	}
	file, err := os.CreateTemp("", "threepass-witness-*")
	if err != nil {
		return ""
	}
	defer func() { _ = os.Remove(file.Name()) }() // gone already, if it was renamed
	sum := sha256.Sum256(content)
	name := filepath.Join(os.TempDir(), fmt.Sprintf("threepass-witness-%x.txt", sum[:6]))
	_, err = file.Write(content)
	if err := errors.Join(err, file.Close()); err != nil {
		return ""
	}
	if err := os.Rename(file.Name(), name); err != nil {
		return ""
	}
	return name
}

// withDecimal writes a side that is a fraction as "7/6 ≈ 1.16666666667", and any other as it is.
func withDecimal(side string) string {
	r, isNumber := new(big.Rat).SetString(side)
	if !isNumber || r.IsInt() || r.RatString() != side {
		return side
	}
	if places, finite := r.FloatPrec(); finite && places <= 10 {
		return side + " = " + r.FloatString(places)
	}
	return side + " ≈ " + new(big.Float).SetRat(r).Text('g', 12)
}
