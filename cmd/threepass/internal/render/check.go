package render

import (
	"fmt"
	"strings"

	"example.com/threepass/check"
	"example.com/threepass/claims"
)

// Check is the view of claims' results.
type Check struct {
	Effort claims.Effort `json:"effort"`
	Seed   uint64        `json:"seed"`
	Claims []claimResult `json:"claims"`

	SeedString string `json:"seed_string"` // for readers that round numbers past 2^53

	report check.Report
}

type claimResult struct {
	ID        string          `json:"id"`
	Decoy     string          `json:"decoy,omitempty"`
	Standing  claims.Standing `json:"standing"`
	Equations []string        `json:"equations"`
	Verdict   claims.Verdict  `json:"verdict"`
	Expected  claims.Verdict  `json:"expected"`
	Evidence  []evidence      `json:"evidence"`
	Witness   *witness        `json:"witness,omitempty"`
	Reason    string          `json:"reason,omitempty"`

	provenance
}

// provenance leads from a claim to its proof and its code.
type provenance struct {
	Group   check.Group `json:"group"`
	Source  string      `json:"source"`
	Coq     string      `json:"coq,omitempty"`
	CoqNote string      `json:"coq_note,omitempty"`
}

func newClaimResult(r claims.Result) claimResult {
	c := r.Claim
	v := claimResult{
		ID: c.ID, Decoy: r.Decoy, Standing: c.Standing, Equations: append([]string{}, c.Equations...),
		Verdict: r.Verdict, Expected: r.Expected, Evidence: []evidence{}, Reason: r.Reason,
		Witness: (*witness)(r.Witness), provenance: provenance{c.Group, c.Source, c.Coq, c.CoqNote},
	}
	if r.Decoy != "" { // the theorem is about the true statement
		v.Coq, v.CoqNote = "", ""
	}
	for _, e := range r.Evidence {
		v.Evidence = append(v.Evidence, newEvidence(e))
	}
	return v
}

type evidence struct {
	Method claims.Method `json:"method"`
	Scope  string        `json:"scope"`
	Cases  int64         `json:"cases"`
	Note   string        `json:"note,omitempty"`

	Skipped   string   `json:"skipped,omitempty"`
	Reached   *reach   `json:"reached,omitempty"`
	Used      float64  `json:"used,omitempty"`
	Relations []string `json:"relations,omitempty"`
}

type reach struct {
	N int `json:"n,omitempty"`
	H int `json:"h,omitempty"`
	G int `json:"g,omitempty"`
	M int `json:"m,omitempty"`
}

func newEvidence(e check.Evidence) evidence {
	v := evidence{Method: e.Method, Scope: e.Scope, Cases: e.Cases, Note: e.Note, Skipped: e.Skipped, Used: e.Used}
	if e.Reached != (check.Reach{}) {
		v.Reached = new(reach(e.Reached))
	}
	if e.Relations != "" {
		v.Relations = strings.Split(e.Relations, "\n")
	}
	return v
}

type witness struct {
	Input    string `json:"input"`
	Relation string `json:"relation"`
	Left     string `json:"left"`
	Right    string `json:"right"`
	Replay   string `json:"replay"`
	File     string `json:"file,omitempty"`
}

// NewCheck makes the view. If it is detailed, its text shows all evidence and witnesses.
func NewCheck(results []claims.Result, o claims.Options, detailed bool) *Check {
	v := &Check{Effort: o.Effort, Seed: o.Seed, SeedString: fmt.Sprint(o.Seed), report: claims.Report(results, o)}
	v.report.Detailed = detailed
	for _, r := range results {
		v.Claims = append(v.Claims, newClaimResult(r))
	}
	return v
}

func (v *Check) text(p *page) {
	v.report.Colour = p.colour
	p.printf("%s", v.report.Text())
}

func (v *Check) markdown(p *page) { p.printf("%s", v.report.Markdown()) }

func (v *Check) csv() [][]string {
	rows := [][]string{{"id", "decoy", "standing", "equations", "verdict", "expected", "cases"}}
	for _, r := range v.report.Results {
		rows = append(rows, []string{
			r.Claim.ID, r.Decoy, string(r.Claim.Standing), strings.Join(r.Claim.Equations, " "),
			string(r.Verdict), string(r.Expected), fmt.Sprint(r.Cases()),
		})
	}
	return rows
}
