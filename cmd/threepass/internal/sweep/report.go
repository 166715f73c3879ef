package sweep

import (
	"example.com/threepass/formula"
	"example.com/threepass/internal/verdict"
	"example.com/threepass/proof"
)

// Report is a sweep's results so far.
type Report struct {
	Sweep
	Results []*proof.Result // by pair; nil where there is none yet
}

// Missing lists the indices of the pairs without a result.
func (r *Report) Missing() []int {
	var missing []int
	for i, result := range r.Results {
		if result == nil {
			missing = append(missing, i)
		}
	}
	return missing
}

// Finished lists the results that there are.
func (r *Report) Finished() []*proof.Result {
	var finished []*proof.Result
	for _, result := range r.Results {
		if result != nil {
			finished = append(finished, result)
		}
	}
	return finished
}

// whole is the proof so far for the whole box, which a shard does not have.
func (r *Report) whole() *proof.Proof {
	p := *r.Begun
	p.Results = r.Results
	return &p
}

// Regions parts the box by argument. A shard's regions are its own pairs.
func (r *Report) Regions() (regions []proof.Region) {
	if r.Begun != nil {
		return r.whole().Regions()
	}
	for i, p := range r.Pairs {
		box := proof.Box{H: proof.Range{From: p.H, To: p.H}, G: proof.Range{From: p.G, To: p.G}}
		own := proof.Proof{Box: box, Question: r.Question, Leftovers: r.Pairs[i : i+1], Results: r.Results[i : i+1]}
		regions = append(regions, own.Regions()...)
	}
	return regions
}

// Verdict is held only if the whole box is covered; or, for a shard, only if there are
// pairs, and every one held.
func (r *Report) Verdict() verdict.Verdict {
	if r.Begun != nil {
		return r.whole().Verdict()
	}
	all := verdict.Held
	if len(r.Pairs) == 0 || len(r.Missing()) > 0 {
		all = verdict.Undecided
	}
	for _, result := range r.Finished() {
		all = all.And(result.Verdict)
	}
	return all
}

// Located is a value, and where it was found.
type Located struct {
	H, G, N int
	Value   formula.Enclosure
}

// Witness is the first pair's counterexample, or nil.
func (r *Report) Witness() *Located {
	results := r.Finished()
	if r.Begun != nil && r.Begun.Witness != nil {
		results = append(results, r.Begun.Witness)
	}
	for _, result := range results {
		if w := result.Witness; w != nil {
			return &Located{result.H, result.G, w.N, w.Deficit.Enclosure()}
		}
	}
	return nil
}

// Extremes returns the smallest deficit and conjecture 1's largest ratio among the
// sizes evaluated, or nil if there were none.
func (r *Report) Extremes() (deficit, ratio *Located) {
	for _, result := range r.Finished() {
		if result.Least == nil {
			continue
		}
		least := result.Least.Deficit.Enclosure()
		if deficit == nil || least.Hi < deficit.Value.Hi {
			deficit = &Located{result.H, result.G, result.Least.N, least}
		}
		most := proof.Ratio(result.H, result.G, result.Greatest.Deficit.Enclosure())
		if ratio == nil || most.Lo > ratio.Value.Lo {
			ratio = &Located{result.H, result.G, result.Greatest.N, most}
		}
	}
	return deficit, ratio
}
