package claims_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.com/threepass/check"
	"example.com/threepass/claims"
)

// What the claims' evidence must be like, beyond their verdicts.

func TestEveryProvedStatementHasARandomCheck(t *testing.T) {
	excused := map[string]string{
		"corollary-9":            "it has no parameter",
		"conjecture-1.constants": "it has no parameter",
		"running-time":           "its constants are for the rows of section 10's table",
		"four-gaps":              "it has no parameter",
		"best-gaps":              "every size that its plain twin can reach is tried",
	}
	for _, c := range claims.All() {
		isRandom := func(k check.Check) bool { return k.Method == check.Random }
		random := slices.ContainsFunc(c.Checks(check.Quick), isRandom)
		proved := c.Standing == check.Proved || c.Standing == check.ProvedHere
		if proved && random == (excused[c.ID] != "") {
			t.Errorf("%s: a random check is %t, and the excuse %q", c.ID, random, excused[c.ID])
		}
	}
}

// unlabelled lists the equations that have no comparison of their own. A comparison has one label,
// at its start; to mention an equation later does not count.
func unlabelled(equations []string, evidence []check.Evidence) []string {
	labels := map[string]bool{}
	for _, e := range evidence {
		for relation := range strings.Lines(e.Relations) {
			label, _, _ := strings.Cut(relation, " ")
			labels[label] = true
		}
	}
	return slices.DeleteFunc(slices.Clone(equations), func(equation string) bool { return labels["("+equation+")"] })
}

func wantEachEquationCompared(t *testing.T, r check.Result) {
	t.Helper()
	for _, equation := range unlabelled(r.Claim.Equations, r.Evidence) {
		t.Errorf("%s lists (%s), but no comparison that ran begins with that label", r.Claim.ID, equation)
	}
}

func TestOneComparisonAnswersForOneEquation(t *testing.T) {
	evidence := []check.Evidence{{Relations: "(1.1) and (1.2) x = y\n(1.3) y = z, from (1.4)\nz = w, by (1.5)"}}
	got := unlabelled([]string{"1.1", "1.2", "1.3", "1.4", "1.5"}, evidence)
	if !slices.Equal(got, []string{"1.2", "1.4", "1.5"}) {
		t.Errorf("got %v", got)
	}
}

// wantLargeCases holds the checks to sizes that their own scopes could quietly give up.
func wantLargeCases(t *testing.T, r check.Result) {
	t.Helper()
	least, listed := map[string]struct {
		cases int64
		n, m  int
	}{
		"lemma-1": {cases: 500, n: 1e6}, "lemma-3": {m: 1e7}, "lemma-7": {m: 1e7},
		"theorem-1": {n: 1e9}, "lemma-8": {n: 1e9},
		"theorem-2.first": {n: 1e9}, "theorem-2.second": {n: 1e9}, "theorem-2.third": {n: 1e9},
	}[r.Claim.ID]
	if listed && !slices.ContainsFunc(r.Evidence, func(e check.Evidence) bool {
		return e.Method == check.Random && e.Cases >= least.cases && e.Reached.N >= least.n && e.Reached.M >= least.m
	}) {
		t.Errorf("%s: no random check reaches %+v", r.Claim.ID, least)
	}
}

// wantSharpness wants each bound of a sharp claim to use half of its allowance.
func wantSharpness(t *testing.T, r check.Result) {
	t.Helper()
	used := map[string]float64{}
	for _, e := range r.Evidence {
		used[e.Relations] = max(used[e.Relations], e.Used)
	}
	for relation, share := range used {
		if strings.HasSuffix(r.Claim.ID, ".sharp") && share < 0.5 {
			t.Errorf("%s uses only %g of %s", r.Claim.ID, share, relation)
		}
	}
}

// evidenceOf keeps TestClaims' evidence by ID, so that TestDecoys need not gather it again.
var evidenceOf = map[string][]check.Evidence{}

func trueRelations(t *testing.T, c check.Claim) (relations []string) {
	t.Helper()
	if evidenceOf[c.ID] == nil {
		evidenceOf[c.ID] = check.Run(t.Context(), []check.Claim{c}, check.Options{Seed: check.DefaultSeed})[0].Evidence
	}
	for _, e := range evidenceOf[c.ID] {
		relations = append(relations, strings.Split(e.Relations, "\n")...)
	}
	return slices.Compact(relations)
}

// otherCases are the decoys that put the true relation to cases that it does not cover.
var otherCases = []string{
	"strict from k = 1, for every t", "coprimality dropped", "g = 1 allowed",
	"a down to ⌊mp⌋ − 1", "gcd(g, f) = 2 allowed",
	"3/2 at (1/2, 1/4) with no conjecture", "(2/5, 1/5) is the best", "g = Θ(h^(2/5))", "c = n^(2/27)",
}

// wantOwnRelation wants a decoy's witness not to blame the true statement.
func wantOwnRelation(t *testing.T, r check.Result) {
	t.Helper()
	relation, place, _ := strings.Cut(r.Witness.Relation, ", at ")
	isTrue := slices.Contains(trueRelations(t, r.Claim), relation) && !strings.Contains(place, ", with ")
	if isTrue && !slices.Contains(otherCases, r.Decoy) {
		t.Errorf("%s, %s: the witness shows the true relation, %s", r.Claim.ID, r.Decoy, relation)
	}
}

// formulaSubject finds the start of an asymptotic formula, whose subject is in words or a mean.
var formulaSubject = regexp.MustCompile(`^(\([\d.]+\) )?\|(the [^|]*?|E\|.*?\||E V_l\(t\)|Pr\[.*?\]|ψ|Σ f\(d\)) − `)

// wantDecoysOfEachFormula wants a wrong version of every "|x − …| ≤ …" of a claim.
func wantDecoysOfEachFormula(t *testing.T, c check.Claim, witnessed []string) {
	t.Helper()
	for _, relation := range trueRelations(t, c) {
		subject := formulaSubject.FindString(relation)
		hasSubject := func(w string) bool { return strings.HasPrefix(w, strings.TrimSuffix(subject, " − ")) }
		if subject != "" && !slices.ContainsFunc(witnessed, hasSubject) {
			t.Errorf("%s has no decoy of %s", c.ID, relation)
		}
	}
}
