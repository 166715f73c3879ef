package render

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"example.com/threepass/cmd/threepass/internal/trial"
	"example.com/threepass/internal/text"
	"example.com/threepass/internal/verdict"
	"example.com/threepass/relation"
)

// Tried is the view of a relation that was tried on a box.
type Tried struct {
	Relation       string          `json:"relation"`
	TeX            string          `json:"tex"`
	Verdict        verdict.Verdict `json:"verdict"`
	Cases          int             `json:"cases"`
	BoxCases       int             `json:"box_cases"`
	Undecided      int             `json:"undecided"`
	Witness        *triedCase      `json:"witness,omitempty"`
	FirstUndecided *triedCase      `json:"first_undecided,omitempty"`
	Tightest       *triedCase      `json:"tightest,omitempty"`

	result    *trial.Result
	rationals Rationals
}

type triedCase struct {
	H      int       `json:"h"`
	G      int       `json:"g"`
	N      int       `json:"n"`
	Left   triedSide `json:"left"`
	Right  triedSide `json:"right"`
	Reason string    `json:"reason,omitempty"`
}

type triedSide struct {
	enclosure
	Exact string `json:"exact,omitempty"`
}

func (v *Tried) side(x relation.Value) triedSide {
	side := triedSide{enclosure: enclose(x.Enclosure)}
	if x.Exact != nil && v.rationals != Omitted {
		side.Exact = x.Exact.RatString()
	}
	return side
}

func (v *Tried) outcome(o *trial.Outcome) *triedCase {
	if o == nil {
		return nil
	}
	return &triedCase{o.Case[0], o.Case[1], o.Case[2], v.side(o.Left), v.side(o.Right), o.Doubt}
}

// NewTried makes the view.
func NewTried(r *trial.Result, rationals Rationals) *Tried {
	v := &Tried{
		Relation: r.Relation.String(), TeX: r.Relation.TeX(), Verdict: r.Verdict(),
		Cases: r.Cases, BoxCases: r.Box.Cases(), Undecided: r.Undecided,
		result: r, rationals: rationals,
	}
	v.Witness, v.FirstUndecided = v.outcome(r.Witness), v.outcome(r.Doubtful)
	if v.Verdict == verdict.Held {
		v.Tightest = v.outcome(r.Tightest)
	}
	return v
}

func (v *Tried) text(p *page) {
	r := v.result
	p.paragraph("", v.Relation)
	p.paragraph("", "The box has "+text.Counted(v.BoxCases, "case")+": "+v.box()+".")
	p.line("")
	word := p.verdict(v.Verdict, verdict.Held)
	switch {
	case r.Witness != nil:
		p.line("%s, first at %s", word, v.where(r.Witness))
		v.writeSides(p, r.Witness)
		if r.Doubtful != nil {
			p.paragraph("", fmt.Sprintf("Before it, %s stayed undecided, the first at %s.",
				text.Counted(r.Undecided, "case"), v.where(r.Doubtful)))
		}
	case v.Cases < v.BoxCases:
		p.line("%s: stopped after %s, of which none failed", word, text.Counted(v.Cases, "case"))
	case r.Doubtful != nil:
		p.line("%s in %s, and no other fails", word, text.Counted(r.Undecided, "case"))
		p.paragraph("", fmt.Sprintf("The first is %s: %s.", v.where(r.Doubtful), r.Doubtful.Doubt))
	default:
		p.line("%s in every case", word)
		if r.Tightest != nil {
			p.line("The tightest, relative to its larger side, is %s", v.where(r.Tightest))
			v.writeSides(p, r.Tightest)
		}
	}
}

// where names a case by the letters that the relation uses, or by all if it uses none.
func (v *Tried) where(o *trial.Outcome) string {
	var named []string
	for i, letter := range trial.Letters {
		if v.result.Relation.Uses(i) {
			named = append(named, fmt.Sprintf("%s = %d", letter, o.Case[i]))
		}
	}
	return cmp.Or(strings.Join(named, ", "), o.Case.String())
}

func (v *Tried) box() string {
	box := v.result.Box
	var sizes []string
	for _, r := range box.Sizes {
		sizes = append(sizes, r.String())
	}
	if len(sizes) > 12 {
		sizes = slices.Concat(sizes[:3], []string{"…"}, sizes[len(sizes)-1:])
	}
	return fmt.Sprintf("coprime h = %v and g = %v, with n = %s", box.H, box.G, strings.Join(sizes, ", "))
}

// writeSides gives the difference too, since the sides may agree in every digit that is shown.
func (v *Tried) writeSides(p *page, o *trial.Outcome) {
	write := func(side relation.Value) string {
		switch {
		case side.Exact == nil || v.rationals == Omitted && !side.Exact.IsInt():
			return enclose(side.Enclosure).String()
		case side.Exact.Num().BitLen()+side.Exact.Denom().BitLen() > 200:
			return enclose(side.Enclosure).String() + " (a long rational)"
		}
		return rational(side.Exact, false)
	}
	p.columns(layout{2, 2, false}, [][]string{
		{"left", write(o.Left)}, {"right", write(o.Right)}, {"left − right", write(o.Left.Minus(o.Right))},
	})
}

func (v *Tried) csv() [][]string {
	rows := [][]string{{
		"h", "g", "n", "verdict",
		"left_lower", "left_upper", "left_exact", "right_lower", "right_upper", "right_exact",
	}}
	for _, o := range v.result.Kept {
		left, right := v.side(o.Left), v.side(o.Right)
		rows = append(rows, []string{
			strconv.Itoa(o.Case[0]), strconv.Itoa(o.Case[1]), strconv.Itoa(o.Case[2]), string(o.Verdict),
			left.Lower, left.Upper, left.Exact, right.Lower, right.Upper, right.Exact,
		})
	}
	return rows
}
