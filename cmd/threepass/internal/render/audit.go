package render

import (
	"fmt"
	"math/big"
	"strconv"

	"example.com/threepass/internal/text"
	"example.com/threepass/proof/audit"
	"example.com/threepass/proof/ledger"
)

// Audit is the view of a checked ledger.
type Audit struct {
	Verdict   string `json:"verdict"`          // accepted or rejected
	Reason    string `json:"reason,omitempty"` // why it is rejected
	*Accepted        // nil if it is rejected
}

// Accepted is what an accepted ledger states, and how much of it was checked.
type Accepted struct {
	H               ledger.Range `json:"h"`
	G               ledger.Range `json:"g"`
	Sizes           ledger.Range `json:"sizes"`
	Margin          string       `json:"margin"`
	WholeConjecture bool         `json:"whole_conjecture"`
	Inequalities    int          `json:"inequalities"`
	Walks           int          `json:"walks"`
	Blocks          int          `json:"blocks"`
	Recomputed      int          `json:"recomputed"`
	Deficits        string       `json:"deficits"` // all or sample
	Seed            string       `json:"seed,omitempty"`
}

// NewAudit makes the view of an accepted ledger.
func NewAudit(l *ledger.Ledger, r audit.Report, seed uint64) *Audit {
	a := &Accepted{
		H: l.H, G: l.G, Sizes: l.N, Margin: l.Margin, WholeConjecture: r.WholeConjecture,
		Inequalities: r.Inequalities, Walks: r.Walks, Blocks: r.Blocks, Recomputed: r.Recomputed, Deficits: "all",
	}
	if r.Recomputed < r.Blocks {
		a.Deficits, a.Seed = "sample", strconv.FormatUint(seed, 10)
	}
	return &Audit{Verdict: "accepted", Accepted: a}
}

// NewRejection makes the view of a rejected ledger.
func NewRejection(reason string) *Audit { return &Audit{Verdict: "rejected", Reason: reason} }

func (v *Audit) text(p *page) {
	if v.Accepted == nil {
		p.paragraph("", "rejected: "+v.Reason)
		return
	}
	deficits, heading := "all "+text.Count(v.Blocks)+" recomputed", "accepted: the ledger proves that"
	if v.Deficits == "sample" {
		deficits = fmt.Sprintf("a sample of %s recomputed, with seed %s", text.Count(v.Recomputed), v.Seed)
		others := text.Counted(v.Blocks-v.Recomputed, "deficit")
		heading = fmt.Sprintf("accepted on a sample: if its other %s are right, the ledger proves that", others)
	}
	p.columns(left, [][]string{
		{"cover", "every pair of the box, and every size of " + text.Counted(v.Walks, "walk")},
		{"inequalities", "all " + text.Count(v.Inequalities) + " recomputed"},
		{"drifts", "all " + text.Count(v.Blocks) + " recomputed"},
		{"deficits", deficits},
	})
	p.line("")
	margin, _ := new(big.Rat).SetString(v.Margin)
	p.paragraph("", heading)
	p.paragraph("  ", statement(margin, v.Sizes, everyPair(v.H, v.G)))
	if v.WholeConjecture {
		p.line("That is the whole of the second conjecture.")
	} else {
		p.line("That is not the whole of the second conjecture.")
	}
}
