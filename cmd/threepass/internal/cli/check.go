package cli

import (
	"context"
	"os"
	"runtime"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"example.com/threepass/claims"
	"example.com/threepass/cmd/threepass/internal/render"
)

func completeIDs(_ *cobra.Command, _ []string, prefix string) (ids []string, _ cobra.ShellCompDirective) {
	for _, c := range claims.All() {
		if strings.HasPrefix(c.ID, prefix) {
			ids = append(ids, cobra.CompletionWithDesc(c.ID, c.Title))
		}
	}
	return ids, cobra.ShellCompDirectiveNoFileComp
}

func checkCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "check [ID...]", Short: "Check the paper's claims",
		Long: "Check the paper's claims: all of them, or those named and their dotted sub-claims.",
		Example: "  threepass check\n  threepass check lemma-1 theorem-2 --effort full\n" +
			"  threepass check --decoys",
		ValidArgsFunction: completeIDs,
	}
	output, seed := formatFlag(command, render.CSV, render.Markdown), seedFlag(command)
	effort := choice(command, "effort", "quick takes seconds, and full many minutes", claims.Quick, claims.Full)
	decoys := command.Flags().Bool("decoys", false, "run the wrong versions instead, each expected to be refuted")
	command.RunE = action(func(ctx context.Context, ids []string) error {
		list, err := claims.Select(ids...)
		if err != nil {
			return err
		}
		options := claims.Options{Effort: *effort, Seed: *seed, Decoys: *decoys}
		results := runClaims(ctx, list, options)
		for _, r := range results {
			if r.Witness != nil && viaGoRun() { // the installed command may be other code
				r.Witness.Replay = "go run example.com/threepass/cmd/" + r.Witness.Replay
			}
		}
		if err := output().Write(render.NewCheck(results, options, len(ids) > 0)); err != nil {
			return err
		}
		return judgeAll(results)
	})
	return command
}

// viaGoRun reports whether this program is one that `go run` built.
func viaGoRun() bool {
	program, _ := os.Executable()
	return strings.Contains(program, "go-build")
}

// judgeAll lets an opposite verdict outrank an undecided one.
func judgeAll(results []claims.Result) status {
	for _, code := range []status{opposite, unfinished} {
		earns := func(r claims.Result) bool { return judge(r.Verdict, r.Expected) == code }
		if slices.ContainsFunc(results, earns) {
			return code
		}
	}
	return done
}

func explainCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "explain [NAME]", Short: "Show a claim, its statement in Coq, and how it is checked",
		Long: "Show a claim, its statement in Coq, and how it is checked. Name it by its ID, by\n" +
			"an equation's number, or by a lemma's name. With no name, list the claims.",
		Example:           "  threepass explain lemma-3\n  threepass explain 7.7\n  threepass explain Lemma S4",
		ValidArgsFunction: completeIDs,
	}
	output := formatFlag(command)
	command.RunE = action(func(ctx context.Context, words []string) error {
		view, err := explain(ctx, words)
		if err != nil {
			return err
		}
		return output().Write(view)
	})
	return command
}

// runClaims keeps a block that it never touches. The checks make much garbage and keep little, and the
// block makes collections rare. Unlike a larger GOGC, it does not multiply what a large check needs.
func runClaims(ctx context.Context, list []claims.Claim, options claims.Options) []claims.Result {
	ballast := make([]byte, 32<<20)
	defer runtime.KeepAlive(ballast)
	return claims.Run(ctx, list, options)
}

// explain runs the quick checks of the claims that are named, since only a run shows what they compare.
func explain(ctx context.Context, words []string) (*render.Explanation, error) {
	if len(words) == 0 {
		return render.NewClaimList(claims.All())
	}
	list, err := claims.Find(strings.Join(words, " "))
	if err != nil {
		return nil, err
	}
	results := claims.Run(ctx, list, claims.Options{Effort: claims.Quick, Seed: claims.DefaultSeed})
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	return render.NewExplanation(results)
}
