package claims

import (
	"fmt"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"example.com/threepass/check"
	"example.com/threepass/fixtures"
)

func TestEveryNumberedEquationBelongsToAClaim(t *testing.T) {
	var want []string
	for section, last := range []int{3, 4, 6, 7, 3, 6, 2, 7, 11, 3} {
		for i := range last {
			want = append(want, fmt.Sprintf("%d.%d", section, i+1))
		}
	}
	got := map[string]bool{}
	for _, c := range All() {
		for _, equation := range c.Equations {
			got[equation] = true
		}
	}
	diff := cmp.Diff(slices.Sorted(slices.Values(want)), slices.Sorted(maps.Keys(got)))
	if diff != "" || len(want) != 52 {
		t.Errorf("of %d equations: %s", len(want), diff)
	}
}

// Programs depend on these IDs, so none may go.
func TestIDsAreKept(t *testing.T) {
	const promised = `
		example-1 interleave lists lemma-1 lemma-1.floor lemma-1.step lemma-1.as-printed corollary-1 lemma-2 lemma-3
		lemma-3.fourier lemma-3.fourier.as-printed corollary-3 lemma-4 lemma-4.symmetry lemma-5 perturbation
		perturbation.effect perturbation.effect.sharp lemma-6 theorem-1 theorem-1.sharp psi lemma-7 lemma-7.sharp
		lemma-7.de-moivre lemma-7.shift corollary-7 corollary-7.sharp corollary-7.euler table-7 common-factor lemma-8
		lemma-8.sharp lemma-8.counts lemma-8.moments lemma-8.hunt theorem-2.first theorem-2.second
		theorem-2.second.sharp theorem-2.third theorem-2.third.sharp corollary-9 corollary-9.as-printed
		corollary-9.common-factor table-10 table-10.spread conjecture-1 conjecture-1.sharp conjecture-1.one-time
		conjecture-1.one-time.shift conjecture-1.one-time.sign conjecture-1.one-time.copy conjecture-1.all-times
		conjecture-1.all-times.chords conjecture-1.constants conjecture-1.limit running-time running-time.variance
		conjecture-2 conjecture-2.facts conjecture-2.cost conjecture-2.balance conjecture-2.arcs conjecture-2.trials
		conjecture-2.interlacing conjecture-2.moment conjecture-2.moment.poisson conjecture-2.moment.regular
		conjecture-2.moment.rows conjecture-2.moment.sum conjecture-2.steps conjecture-2.steps.count
		conjecture-2.steps.means conjecture-2.extra conjecture-2.regular conjecture-2.regular.taylor
		conjecture-2.shift conjecture-2.criterion conjecture-2.criterion.ends conjecture-2.criterion.decay
		conjecture-2.criterion.terms conjecture-2.criterion.sums conjecture-2.large-h conjecture-2.variation
		conjecture-2.regions guess-pointwise counters-11 true-cost true-cost.enclosure true-cost.comparisons best-gaps`
	for id := range strings.FieldsSeq(promised) {
		if !slices.ContainsFunc(All(), func(c Claim) bool { return c.ID == id }) {
			t.Errorf("%s is gone", id)
		}
	}
}

func TestEachClaimNamesTheFileThatStatesIt(t *testing.T) {
	for _, c := range All() {
		source, err := os.ReadFile("../" + c.Source)
		if err != nil || !strings.Contains(string(source), `"`+c.ID+`",`) {
			t.Errorf("%s is not stated in %q; give it Source: check.Here() (%v)", c.ID, c.Source, err)
		}
	}
}

func TestSelect(t *testing.T) {
	list, err := Select("corollary-9", "lemma-8.hunt", "corollary-9.as-printed", "table-7")
	var ids []string
	for _, c := range list {
		ids = append(ids, c.ID)
	}
	got := strings.Join(ids, " ")
	if err != nil || got != "table-7 lemma-8.hunt corollary-9 corollary-9.as-printed corollary-9.common-factor" {
		t.Errorf("got %s, %v", got, err)
	}
	for typed, want := range map[string]string{
		"lema-5": "lemma-5", "Lemma 6": "lemma-6", "hunt": "lemma-8.hunt",
		"(7.4)": "lemma-7.de-moivre", "table-1": "table-7",
	} {
		if _, err := Select(typed); !strings.Contains(fmt.Sprint(err), "the nearest are "+want) {
			t.Errorf("%s: got %v", typed, err)
		}
	}
}

func TestFind(t *testing.T) {
	for name, want := range map[string]string{
		"lemma-3": "lemma-3", "Lemma 3": "lemma-3", "lemma_3": "lemma-3", "lemma-3.fourier": "lemma-3.fourier",
		"(7.7)": "corollary-7", "7.7": "corollary-7", "equation (8.10)": "lemma-8", "8.1": "lemma-8",
		"S4": "conjecture-2.moment", "lemma s4": "conjecture-2.moment", "S1": "conjecture-2.balance",
		"S3(b)": "conjecture-2.interlacing", "S3": "conjecture-2.trials conjecture-2.interlacing",
		"S11":          "conjecture-2.regions",
		"Corollary F4": "running-time", "Hunt's formula": "lemma-8.hunt", "Conjecture 2": "conjecture-2",
		"Theorem 2": "theorem-2.first theorem-2.second theorem-2.second.sharp theorem-2.third theorem-2.third.sharp",
		"":          "", "7": "", "(7.8)": "", "S99": "", "Lemma 9": "", "lemma": "", "s4(": "",
	} {
		found, err := Find(name)
		var ids []string
		for _, c := range found {
			ids = append(ids, c.ID)
		}
		if got := strings.Join(ids, " "); got != want || (err == nil) != (want != "") {
			t.Errorf("%q found %q, not %q; %v", name, got, want, err)
		}
	}
}

func TestTheGroupsKeepThePaperApartFromUs(t *testing.T) {
	groups := map[string]check.Group{}
	for _, c := range All() {
		groups[c.ID] = c.Group
		if c.Group == Paper && !strings.HasPrefix(c.Place, "Section") {
			t.Errorf("%s is shown as the paper's, but its place is %q", c.ID, c.Place)
		}
	}
	for _, id := range ourTheorems {
		if groups[id] != OurTheorems {
			t.Errorf("%s is in the group %q", id, groups[id])
		}
	}
	for id, want := range map[string]check.Group{
		"lemma-1": Paper, "table-10": Paper, "lemma-1.as-printed": Errata, "conjecture-2.cost": OurSteps,
		"theorem-1.sharp": Observations, "guess-pointwise": Observations,
	} {
		if groups[id] != want {
			t.Errorf("%s is in the group %q", id, groups[id])
		}
	}
}

// The two proofs share steps, whose IDs begin with conjecture-2.
func TestNeitherConjectureRestsOnTheOther(t *testing.T) {
	var results []Result
	for _, c := range All() {
		results = append(results, Result{Claim: c})
	}
	page := Report(results, Options{}).Markdown()
	intoFirst := regexp.MustCompile(`\["(.*)"\].* --> .*"conjecture-1"`).FindAllStringSubmatch(page, -1)
	if len(intoFirst) == 0 || regexp.MustCompile(`"conjecture-.*--> .*"conjecture-`).MatchString(page) {
		t.Errorf("the arrows into the first conjecture are %q", intoFirst)
	}
}

func TestEveryFalseErratumHasItsClaim(t *testing.T) {
	var want, got []string
	for _, e := range fixtures.Errata() {
		if strings.HasPrefix(e.Kind, "false") {
			want = append(want, e.Claim)
		}
	}
	for _, c := range All() {
		if c.Standing == Misprinted {
			got = append(got, c.ID)
		}
	}
	if diff := cmp.Diff(slices.Sorted(slices.Values(want)), slices.Sorted(slices.Values(got))); diff != "" {
		t.Error(diff)
	}
}

func TestTheWorkedExample(t *testing.T) {
	printed := fixtures.Example()
	inputs := fixtures.WorkedExample{H: printed.H, G: printed.G, X: printed.X, J: printed.J, JPrime: printed.JPrime}
	if diff := cmp.Diff(printed, workExample(inputs, floorOffset)); diff != "" {
		t.Error(diff)
	}
}
