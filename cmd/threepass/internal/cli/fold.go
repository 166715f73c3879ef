package cli

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/spf13/cobra"

	"example.com/threepass/internal/text"
)

var (
	// hanging is a line's indent, and a first column such as a flag's name.
	hanging = regexp.MustCompile(`^(?: +\S.*?  +| *)`)
	// A quoted command is to be copied, so it is never broken.
	quotedCommand = regexp.MustCompile("`[^`]*`")
	glue, unglue  = strings.NewReplacer(" ", "\x00", ",", "\x01"), strings.NewReplacer("\x00", " ", "\x01", ",")
)

// fold breaks the lines that are too wide, each under its last column.
func fold(message string) string {
	lines := strings.Split(message, "\n")
	for i, line := range lines {
		if text.WidthOf(line) > text.Width {
			lead := hanging.FindString(line)
			width := text.WidthOf(lead)
			parts := text.Lines(quotedCommand.ReplaceAllStringFunc(line[len(lead):], glue.Replace), text.Width-width)
			lines[i] = lead + unglue.Replace(strings.Join(parts, "\n"+strings.Repeat(" ", width)))
		}
	}
	return strings.Join(lines, "\n")
}

// foldHelp folds the help of root and of every command under it.
func foldHelp(root *cobra.Command) {
	help := root.HelpFunc()
	root.SetHelpFunc(func(command *cobra.Command, args []string) {
		var page strings.Builder
		out := command.OutOrStdout()
		command.SetOut(&page)
		help(command, args)
		command.SetOut(out)
		_, _ = fmt.Fprint(out, fold(page.String()))
	})
}
