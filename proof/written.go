package proof

import (
	"encoding/json"
	"fmt"

	"example.com/threepass/internal/verdict"
	"example.com/threepass/proof/ledger"
)

// Ledger returns the proof in the form that package audit checks. Only a proof that
// held has one.
func (p *Proof) Ledger() (*ledger.Ledger, error) {
	if v := p.Verdict(); v != verdict.Held {
		return nil, fmt.Errorf("the verdict is %s, so there is no proof to write", v)
	}
	l := &ledger.Ledger{
		Format: ledger.Format,
		H:      p.H, G: p.G, N: Range{From: p.From, To: p.To}, Margin: p.Margin.RatString(),
		Inequalities: append([]ledger.Inequality{}, p.Inequalities...), Walks: []ledger.Walk{},
	}
	for _, result := range p.Results {
		if len(result.Blocks) == 0 {
			return nil, fmt.Errorf("the result for (%d, %d) has no blocks", result.H, result.G)
		}
		walk := ledger.Walk{H: result.H, G: result.G}
		for _, b := range result.Blocks {
			walk.Blocks = append(walk.Blocks, b.written())
		}
		l.Walks = append(l.Walks, walk)
	}
	return l, nil
}

func (b Block) written() ledger.Block {
	return ledger.Block{N: Range{From: b.From, To: b.To}, Step: b.Step, At: b.At,
		Lo: b.Deficit.Lo, Hi: b.Deficit.Hi, Drift: b.Drift, Accuracy: b.Accuracy, Exact: b.Exact}
}

// MarshalJSON writes the block as a ledger has it.
func (b Block) MarshalJSON() ([]byte, error) { return json.Marshal(b.written()) }

// UnmarshalJSON reads what MarshalJSON writes.
func (b *Block) UnmarshalJSON(data []byte) error {
	var w ledger.Block
	err := json.Unmarshal(data, &w)
	*b = Block{
		From: w.N.From, To: w.N.To, Step: w.Step, At: w.At,
		Deficit: Bounds{w.Lo, w.Hi}, Drift: w.Drift, Accuracy: w.Accuracy, Exact: w.Exact,
	}
	return err
}
