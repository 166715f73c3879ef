package sweep

import (
	"bytes"
	"fmt"
	"os"

	"example.com/threepass/cmd/threepass/internal/outfile"
	"example.com/threepass/internal/limit"
	"example.com/threepass/proof/ledger"
)

// CheckLedgerName refuses, before the work, a file that could not be written after it, or
// that holds something other than a ledger.
func CheckLedgerName(name string) error {
	if err := outfile.Check(name); err != nil {
		return err
	}
	old, err := os.Stat(name)
	switch {
	case err != nil:
		return nil //nolint:nilerr // the file is new
	case !old.Mode().IsRegular():
		return limit.Refuse("%q is not a plain file; give a name such as proof.json", name)
	case old.Size() > 0 && !holdsLedger(name):
		return limit.Refuse("%q exists, and is no ledger that this program reads; "+
			"remove it, or choose another name", name)
	}
	return nil
}

func holdsLedger(name string) bool {
	file, err := os.Open(name)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }()
	_, err = ledger.Read(file)
	return err == nil
}

// ForgetBlockless drops the results that were stored without their blocks, so that
// Complete walks those pairs again. It returns their number.
func (r *Report) ForgetBlockless() (count int) {
	for i, result := range r.Results {
		if result != nil && len(result.Blocks) == 0 {
			r.Results[i] = nil
			count++
		}
	}
	return count
}

// WriteLedger writes the proof of a whole box that held. The file appears whole.
func (r *Report) WriteLedger(name string) error {
	var text bytes.Buffer
	l, err := r.whole().Ledger()
	if err == nil {
		err = l.Write(&text)
	}
	if err == nil {
		err = outfile.Write(name, text.Bytes())
	}
	if err != nil {
		return fmt.Errorf("cannot write the ledger: %w", err)
	}
	return nil
}
