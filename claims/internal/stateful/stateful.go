// Package stateful drives shellsort.Counters with gopter's commands, beside arrays that
// are really sorted.
package stateful

import (
	"fmt"
	"slices"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/commands"
	"github.com/leanovate/gopter/gen"

	"example.com/threepass/check"
	"example.com/threepass/shellsort"
)

// A Step is a statement about one value's entering class k: the columns of that value and
// of the next are read from a sorted array.
type Step = func(is *check.T, k int, before, after shellsort.Column)

// The model is the word of the classes that the values have entered, least value first.
type word []int

// Enter lets up to so many values enter random classes of the counters. After each, the
// counters must match the array's column, and the step must hold. A failing run is shrunk.
func Enter(is *check.T, h, g, values int, step Step) {
	var report func(*check.T) // of the shortest run that failed
	shortest := values + 2
	agrees := func(state commands.State, result commands.Result) *gopter.PropResult {
		w, counters := state.(word), result.(shellsort.Counters)
		compare := func(is *check.T) {
			before, after := w[:len(w)-1].next(h, g), w.next(h, g)
			is.EqualInts("the counters' Y = the sorted array's", counters.Y, after.Y)
			is.EqualInts("the counters' J = the sorted array's", counters.J, after.J)
			for j, at := range counters.At {
				is.Equal("the counters' classes at list j = the sorted array's, at j=%d", at, after.Q([]int{j}), j)
			}
			step(is, w[len(w)-1], before, after)
			is.Where(func() string { return fmt.Sprint("with values entering the classes ", w) })
		}
		passed := is.Passes(compare)
		if !passed && len(w) < shortest {
			report, shortest = compare, len(w)
		}
		return gopter.NewPropResult(passed, "")
	}
	enter := func(k int) commands.Command {
		return &commands.ProtoCommand{
			Name: fmt.Sprint("enter ", k),
			RunFunc: func(system commands.SystemUnderTest) commands.Result {
				c := system.(*shellsort.Counters)
				c.Enter(k)
				return shellsort.Counters{Y: slices.Clone(c.Y), J: slices.Clone(c.J), At: slices.Clone(c.At)}
			},
			NextStateFunc: func(state commands.State) commands.State {
				return append(slices.Clone(state.(word)), k)
			},
			PostConditionFunc: agrees,
		}
	}
	machine := &commands.ProtoCommands{
		NewSystemUnderTestFunc: func(commands.State) commands.SystemUnderTest {
			c := new(shellsort.Counters)
			c.Reset(h, g)
			return c
		},
		InitialStateGen: gen.Const(word{}),
		GenCommandFunc:  func(commands.State) gopter.Gen { return gen.IntRange(0, h-1).Map(enter) },
	}
	parameters := gopter.DefaultTestParametersWithSeed(int64(is.Seed()))
	parameters.MinSuccessfulTests, parameters.MinSize, parameters.MaxSize = 1, values, values
	switch result := commands.Prop(machine).Check(parameters); {
	case report != nil:
		report(is)
	case !result.Passed():
		is.Undecided(fmt.Sprintf("the stateful run ended as %v: %v", result.Status, result.Error))
	}
}

// next builds an array whose least values lie in the word's classes, sorts it, and reads
// the next value's column from the definitions.
func (w word) next(h, g int) shellsort.Column {
	rows, used := 1, make([]int, h)
	for _, k := range w {
		used[k]++
		rows = max(rows, used[k]+1)
	}
	x := make([]int, h*rows)
	for i := range x {
		x[i] = len(w) + i // x[0] is the next value
	}
	for v, k := range w {
		x[k+h*used[k]] = v
		used[k]--
	}
	return shellsort.Columns(x, h, g)[0]
}
