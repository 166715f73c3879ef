package coq_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"example.com/threepass/check"
	"example.com/threepass/fixtures"
	"example.com/threepass/formula"
	"example.com/threepass/internal/integer"
	"example.com/threepass/shellsort"
)

// A question is a term for Coq to evaluate to a list of integers, with the Go program's answer.
type question struct{ term, answer string }

type questions []question

func (qs *questions) list(answer []int, format string, args ...any) {
	*qs = append(*qs, question{"map Z.of_nat (" + fmt.Sprintf(format, args...) + ")", fmt.Sprint(answer)})
}

func (qs *questions) number(answer int, format string, args ...any) {
	qs.list([]int{answer}, "["+format+"]", args...)
}

func (qs *questions) rational(answer *big.Rat, format string, args ...any) {
	term := "lowest_terms (" + fmt.Sprintf(format, args...) + ")"
	*qs = append(*qs, question{term, fmt.Sprintf("[%v %v]", answer.Num(), answer.Denom())})
}

const prelude = `From Coq Require Import List ZArith QArith.
From ThreePass Require Import Statement Paper.
Import ListNotations.
Definition lowest_terms (q : Q) : list Z := [Qnum (Qred q); Zpos (Qden (Qred q))].
Open Scope nat_scope.
`

var (
	printedList = regexp.MustCompile(`= (\[[^\]]*\])\s+: list Z`)
	punctuation = strings.NewReplacer("%Z", "", ";", "")
)

// The proofs and the program speak of the same things.
func TestCoqsDefinitionsHaveTheProgramsValues(t *testing.T) {
	needCoq(t)
	var qs questions
	qs.ofMeans(t)
	qs.ofCrossInversions(t)
	rng := rand.New(rand.NewPCG(1, 2))
	qs.ofArray(fixtures.Example().X, 5, 3)
	for h := 1; h <= 5; h++ {
		for g := 1; g <= 5; g++ {
			qs.ofArray(rng.Perm(h-1), h, g)
			qs.ofArray(rng.Perm(13+rng.IntN(8)), h, g)
		}
	}

	folder := t.TempDir()
	for _, file := range []string{"Statement.v", "Paper.v"} {
		compile(t, folder, filepath.Join(folder, file), read(t, file))
	}
	var source strings.Builder
	for _, q := range qs {
		source.WriteString("Eval vm_compute in " + q.term + ".\n")
	}
	printed := compile(t, folder, filepath.Join(folder, "Values.v"), prelude+source.String())
	answers := printedList.FindAllStringSubmatch(printed, -1)
	if len(answers) != len(qs) {
		t.Fatalf("Coq answered %d of %d questions", len(answers), len(qs))
	}
	for i, q := range qs {
		if got := strings.Join(strings.Fields(punctuation.Replace(answers[i][1])), " "); got != q.answer {
			t.Errorf("%s is %s in Coq, and %s in Go", q.term, got, q.answer)
		}
	}
	t.Logf("%d terms compared", len(qs))
}

// ofMeans takes gaps in either order, and with common factors.
func (qs *questions) ofMeans(t *testing.T) {
	ctx := t.Context()
	for _, n := range []int{0, 1, 3, 5, 6} {
		for h := 1; h <= 5; h++ {
			qs.rational(check.Must(formula.FirstPassMean(h, n)), "first_pass %d %d", h, n)
			for g := 1; g <= 4; g++ {
				last := check.Must(formula.LastPassMean(ctx, h, g, n))
				qs.rational(last, "mean %d %d %d", h, g, n)
				qs.rational(last, "third_pass %d %d %d", h, g, n)
				qs.rational(check.Must(formula.SecondPassMean(ctx, h, g, n)), "second_pass %d %d %d", h, g, n)
			}
		}
	}
	for _, p := range integer.CoprimePairs(1, 8, 1, 7) {
		qs.rational(check.Must(formula.Psi(ctx, p.H, p.G)), "psi %d %d", p.H, p.G)
	}
}

// ofCrossInversions takes them as the claims do: all inversions, less those that a c-sort would remove.
func (qs *questions) ofCrossInversions(t *testing.T) {
	for _, c := range []int{1, 2, 3} {
		for _, p := range integer.CoprimePairs(1, 3, 1, 2) {
			for _, n := range []int{2, 5, 6} {
				all := check.Must(formula.LastPassMean(t.Context(), c*p.H, c*p.G, n))
				within := check.Must(formula.PassThreeMean(t.Context(), c*p.H, c*p.G, c, n))
				qs.rational(new(big.Rat).Sub(all, within), "cross %d %d %d %d", c, p.H, p.G, n)
			}
		}
	}
}

func coqList(x []int) string { return strings.ReplaceAll(fmt.Sprint(x), " ", "; ") }

func (qs *questions) ofArray(x []int, h, g int) {
	X, sorted := coqList(x), append([]int{}, x...)
	qs.number(int(shellsort.Inversions(x)), "inversions %s", X)
	cost := shellsort.Pass(sorted, h)
	qs.number(int(cost.Moves), "moves %d %s", h, X)
	qs.list(sorted, "pass %d %s", h, X)
	shellsort.Pass(sorted, g)
	qs.list(sorted, "X'' %d %d %s", h, g, X)

	// Each table is asked for whole, a column after another.
	const table = "flat_map (fun l => map (fun k => %s k l) (seq 0 %d)) (seq 0 %d)"
	var Y, J, S []int
	columns := shellsort.Columns(x, h, g)
	for _, column := range columns {
		Y, J, S = append(Y, column.Y...), append(J, column.J...), append(S, column.S...)
	}
	qs.list(Y, table, fmt.Sprintf("Y %d %s", h, X), h, len(x))
	qs.list(J, table, fmt.Sprintf("J %d %d %s", h, g, X), h, len(x))
	qs.list(S, table, fmt.Sprintf("S_ %d %d %s", h, g, X), g, len(x))
	if integer.GCD(h, g) != 1 {
		return // Lemma 1's d need not exist
	}

	lists := shellsort.Lists(sorted, g)
	for jPrime := range g {
		for j := range jPrime {
			H := shellsort.Window(h, g, j, jPrime)
			qs.list(H, "H %d %d %d %d", h, g, j, jPrime)
			qs.number(len(H), "d %d %d %d %d", h, g, j, jPrime)

			Q, sum := make([]int, len(x)), 0
			for l, column := range columns {
				Q[l] = column.Q(H)
				sum += integer.Abs(Q[l]-h*len(H)/g) * integer.Iverson(column.J[l%h] == j)
			}
			between := shellsort.Inversions(shellsort.Interleave(lists[j], lists[jPrime]))
			arguments := fmt.Sprintf("%d %d %s %d %d", h, g, X, j, jPrime)
			qs.list(Q, "map (Q_ %s) (seq 0 %d)", arguments, len(x))
			qs.number(int(between), "between %s", arguments)
			qs.number(sum, "sum_1_4 %s", arguments)
		}
	}
}
