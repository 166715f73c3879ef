package cli

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// droppedValues has a remark for each value of a flag that a later one replaced. The flags that
// gather their values, such as --gaps in mean, drop none.
func droppedValues(command *cobra.Command, args []string) (remarks []string) {
	flags := pflag.NewFlagSet(command.Name(), pflag.ContinueOnError)
	flags.SetOutput(io.Discard)
	flags.AddFlagSet(command.Flags())
	earlier := map[string]string{}
	_ = flags.ParseAll(args, func(f *pflag.Flag, value string) error { // cobra has reported any error
		_, gathers := f.Value.(pflag.SliceValue)
		if before, given := earlier[f.Name]; given && before != value && !gathers {
			remarks = append(remarks,
				fmt.Sprintf("--%s takes one value here, so %q replaces the earlier %q", f.Name, value, before))
		}
		earlier[f.Name] = value
		return nil
	})
	return remarks
}
