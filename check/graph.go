package check

import (
	"fmt"
	"slices"
	"strings"
)

// graphHead narrows the graph, since a page scales a wide one down.
const graphHead = `
## What rests on what

An arrow runs from a claim to one whose proof uses it. A box stands for its dotted sub-claims too, and is green if
every verdict in it is the expected one. The steps of a proof have no box; arrows pass through them.

` + "```mermaid" + `
%%{init: {"flowchart": {"nodeSpacing": 10, "rankSpacing": 24, "padding": 5}}}%%
graph TD
`

const graphFoot = "  classDef expected fill:#cdebd0,color:#000\n  classDef not fill:#f6c9c9,color:#000\n```\n"

func parent(id string) string {
	head, _, _ := strings.Cut(id, ".")
	return head
}

// dependencies has a box for each claim with its dotted sub-claims.
type dependencies struct {
	boxes      []string
	uses       map[string][]string
	surprising map[string]bool
}

// dependencies gives a step no box: what uses it rests on what it uses. Two proofs can share a step, so
// the parent of its ID need not be among those.
func (r Report) dependencies() dependencies {
	steps := map[string]Claim{}
	for _, result := range r.Results {
		if r.isStep(result.Claim) {
			steps[result.Claim.ID] = result.Claim
		}
	}
	d := dependencies{uses: map[string][]string{}, surprising: map[string]bool{}}
	for _, result := range r.Results {
		box := parent(result.Claim.ID)
		d.surprising[box] = d.surprising[box] || result.Verdict != result.Expected
		if r.isStep(result.Claim) {
			continue
		}
		if !slices.Contains(d.boxes, box) {
			d.boxes = append(d.boxes, box)
		}
		for _, id := range pastSteps(result.Claim.Uses, steps, map[string]bool{}) {
			if used := parent(id); used != box && !slices.Contains(d.uses[box], used) {
				d.uses[box] = append(d.uses[box], used)
			}
		}
	}
	return d
}

// pastSteps replaces each step among the IDs by the claims that it uses.
func pastSteps(ids []string, steps map[string]Claim, seen map[string]bool) (claims []string) {
	for _, id := range ids {
		step, isStep := steps[id]
		if !isStep {
			claims = append(claims, id)
		} else if !seen[id] {
			seen[id] = true
			claims = append(claims, pastSteps(step.Uses, steps, seen)...)
		}
	}
	return claims
}

// graph draws what rests on what. To stay legible it leaves out lone claims, and the arrows that
// others imply.
func (r Report) graph() string {
	d := r.dependencies()
	var arrows string
	for _, box := range d.boxes {
		for _, used := range d.uses[box] {
			implies := func(other string) bool {
				return other != used && d.restsOn(other, used, map[string]bool{box: true})
			}
			if slices.Contains(d.boxes, used) && !slices.ContainsFunc(d.uses[box], implies) {
				arrows += fmt.Sprintf("  %s --> %s\n", d.draw(used), d.draw(box))
			}
		}
	}
	if arrows == "" {
		return ""
	}
	return graphHead + arrows + graphFoot
}

func (d dependencies) draw(box string) string {
	class := "expected"
	if d.surprising[box] {
		class = "not"
	}
	return fmt.Sprintf("n%d[%q]:::%s", slices.Index(d.boxes, box), box, class)
}

func (d dependencies) restsOn(box, base string, seen map[string]bool) bool {
	if seen[box] {
		return false
	}
	seen[box] = true
	through := func(used string) bool { return d.restsOn(used, base, seen) }
	return box == base || slices.ContainsFunc(d.uses[box], through)
}
