package claims

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/commands"
	"github.com/leanovate/gopter/gen"

	"example.com/threepass/shellsort"
)

var lemma1Step = Claim{
	ID: "lemma-1.step", Title: "Lemma 1, the induction step", Place: "Section 1, proof of Lemma 1", Standing: Proved,
	Statement: `If $X_{l'}$ is the next element above $X_l$, then $Y_{kl'}=Y_{kl}+[l \equiv k]$; $J_{kl}$ rises by $h$ modulo $g$ ` +
		`for that $k$ alone; $Q_{l'}=Q_l+[J_{ll}=j]-[J_{ll}=j']$; and $S_{jl'}=S_{jl}+[J_{ll}=j]$.`,
	Checks: lemma1StepChecks(1),
	Decoys: []Decoy{{"Q's step with j and j' exchanged", lemma1StepChecks(-1)}},
}

// stepModel is a column of the tables, kept up by the paper's recurrences.
type stepModel struct {
	gaps
	j, jPrime int
	word      []int // the classes of the values so far
	column    shellsort.Column
	q         int
}

func (m stepModel) String() string {
	return fmt.Sprintf("%v j=%d j'=%d, values entering the classes %v", m.gaps, m.j, m.jPrime, m.word)
}

// enter is the induction step, for a value in class k.
func (m stepModel) enter(k, sign int) stepModel {
	list := m.column.J[k]
	m.word = append(slices.Clone(m.word), k)
	m.column = shellsort.Column{Y: slices.Clone(m.column.Y), J: slices.Clone(m.column.J), S: slices.Clone(m.column.S)}
	m.column.Y[k]++
	m.column.J[k] = (list + m.h) % m.g
	m.column.S[list]++
	m.q += sign * (iverson(list == m.j) - iverson(list == m.jPrime))
	return m
}

// observe builds an array whose least values lie in the word's classes, sorts it,
// and reads the next value's column from the definitions.
func (m stepModel) observe(word []int) (shellsort.Column, int) {
	rows, used := 1, make([]int, m.h)
	for _, k := range word {
		used[k]++
		rows = max(rows, used[k]+1)
	}
	x := make([]int, m.h*rows)
	for i := range x {
		x[i] = len(word) + i // x[0] is the next value
	}
	for v, k := range word {
		x[k+m.h*used[k]] = v
		used[k]--
	}
	column := shellsort.Columns(x, m.h, m.g)[0]
	return column, column.Q(shellsort.Window(m.h, m.g, m.j, m.jPrime))
}

func lemma1StepChecks(sign int) Checks {
	return func(e Effort) []Check {
		runs := pick(e, 200, 3000)
		scope := "stateful: runs of up to 30 values entering random classes; coprime h, g ≤ 9; random j < j'"
		return []Check{{Random, scope, func(ctx context.Context, seed uint64) outcome { return runSteps(ctx, seed, runs, sign) }}}
	}
}

func runSteps(ctx context.Context, seed uint64, runs, sign int) outcome {
	var failure error
	shortest := 0
	agree := func(state commands.State, result commands.Result) *gopter.PropResult {
		m := state.(stepModel)
		column, q := m.observe(result.([]int))
		err := cmp.Or(equalInts("Y by definition = by the step", column.Y, m.column.Y), equalInts("J by definition = by the step", column.J, m.column.J),
			equalInts("S by definition = by the step", column.S, m.column.S), equal("Q by definition = by the step", q, m.q))
		if err != nil && (failure == nil || len(m.word) < shortest) {
			failure, shortest = at(m, err), len(m.word)
		}
		return gopter.NewPropResult(err == nil && ctx.Err() == nil, "")
	}
	pairs := slices.DeleteFunc(coprime(9, 9), func(p gaps) bool { return p.g == 1 })
	machine := &commands.ProtoCommands{
		NewSystemUnderTestFunc: func(commands.State) commands.SystemUnderTest { return new([]int) },
		InitialStateGen: func(p *gopter.GenParameters) *gopter.GenResult {
			m := stepModel{gaps: pairs[p.Rng.Intn(len(pairs))]}
			m.jPrime = 1 + p.Rng.Intn(m.g-1)
			m.j = p.Rng.Intn(m.jPrime)
			m.column, m.q = m.observe(nil)
			return gopter.NewGenResult(m, gopter.NoShrinker)
		},
		GenCommandFunc: func(state commands.State) gopter.Gen {
			return gen.IntRange(0, state.(stepModel).h-1).Map(func(k int) commands.Command {
				return &commands.ProtoCommand{
					Name: fmt.Sprint("enter ", k),
					RunFunc: func(system commands.SystemUnderTest) commands.Result {
						word := system.(*[]int)
						*word = append(*word, k)
						return *word
					},
					NextStateFunc:     func(state commands.State) commands.State { return state.(stepModel).enter(k, sign) },
					PostConditionFunc: agree,
				}
			})
		},
	}
	parameters := gopter.DefaultTestParametersWithSeed(int64(seed))
	parameters.MinSuccessfulTests, parameters.MinSize, parameters.MaxSize = runs, 1, 31
	result := commands.Prop(machine).Check(parameters)
	err := cmp.Or(failure, ctx.Err())
	if err == nil && !result.Passed() {
		err = fmt.Errorf("the stateful run ended as %v: %w", result.Status, result.Error)
	}
	return outcome{cases: int64(result.Succeeded + iverson(failure != nil)), err: err}
}
