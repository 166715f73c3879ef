package cli

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"example.com/threepass/cmd/threepass/internal/input"
	"example.com/threepass/cmd/threepass/internal/render"
	"example.com/threepass/internal/limit"
	"example.com/threepass/shellsort"
)

// A gapChoice is what --gaps says: a sequence by its name, or else a list.
type gapChoice struct {
	sequence shellsort.Sequence
	list     []int
}

// String is the name, or the list.
func (c gapChoice) String() string {
	if c.list == nil {
		return c.sequence.Name
	}
	return commas(c.list)
}

// at returns the gaps for n elements.
func (c gapChoice) at(n int) ([]int, error) {
	if err := limit.Size(n); err != nil {
		return nil, err
	}
	gaps := c.list
	if gaps == nil {
		gaps = c.sequence.Gaps(n)
	}
	return gaps, limit.Sort(n, gaps)
}

// sorting is at, for a command that needs the last gap to be 1.
func (c gapChoice) sorting(n int) ([]int, error) {
	gaps, err := c.at(n)
	if err != nil {
		return nil, err
	}
	if why := unfinishedSort(gaps); why != "" {
		return nil, limit.Refuse("%s", why)
	}
	return gaps, nil
}

// sort is sorting, with the size and the name.
func (c gapChoice) sort(n int) (render.Sort, error) {
	gaps, err := c.sorting(n)
	return render.Sort{N: n, Name: c.String(), Gaps: gaps}, err
}

func sequenceNames() (names []string) {
	for _, s := range shellsort.Sequences() {
		names = append(names, s.Name)
	}
	return names
}

func parseGaps(text string) (gapChoice, error) {
	name := strings.ToLower(strings.TrimSpace(text))
	if s, found := shellsort.Named(name); found {
		return gapChoice{sequence: s}, nil
	}
	if strings.IndexFunc(name, unicode.IsLetter) == 0 {
		return gapChoice{}, limit.Refuse("--gaps: no sequence is named %q; give a list such as 5,3,1, or one of\n  %s",
			text, strings.Join(sequenceNames(), ", "))
	}
	list, remark, err := input.Gaps(text)
	if err != nil {
		return gapChoice{}, limit.Refuse("--gaps: %w", err)
	}
	if remark != "" {
		note(remark)
	}
	return gapChoice{list: list}, nil
}

const gapsUsage = "the `GAPS`: a list such as 5,3,1, or a name such as ciura"

func completeGaps(command *cobra.Command) { complete(command, "gaps", sequenceNames()) }

// gapChoiceFlag declares --gaps for a command that takes one list, and returns its reader.
func gapChoiceFlag(command *cobra.Command) func(words []string) (gapChoice, error) {
	text := command.Flags().String("gaps", "", gapsUsage+" (required)")
	completeGaps(command)
	return func(words []string) (gapChoice, error) { return parseGapWords(*text, words) }
}

// A gapsReader reads lists of gaps, given the words that follow no flag.
type gapsReader func(words []string) ([]gapChoice, error)

// gapListsFlag declares a --gaps that may be repeated.
func gapListsFlag(command *cobra.Command) gapsReader {
	texts := command.Flags().StringArray("gaps", nil, gapsUsage+"; repeat it for more (required)")
	completeGaps(command)
	return func(words []string) (lists []gapChoice, _ error) {
		switch {
		case len(*texts) == 0:
			return nil, errNoGaps
		case len(*texts) > 1 && len(words) != 0:
			return nil, strayWord(words[0])
		}
		for _, text := range *texts {
			list, err := parseGapWords(text, words)
			if err != nil {
				return nil, err
			}
			lists = append(lists, list)
		}
		return lists, nil
	}
}

var errNoGaps = limit.Refuse("--gaps is required, as in --gaps 5,3,1 or --gaps ciura")

func strayWord(word string) error {
	return limit.Refuse("%q follows no flag; write each sequence as one word behind its own --gaps, "+
		"as in --gaps 13,4,1 --gaps ciura", word)
}

// parseGapWords reads the text of --gaps. The words after it are more gaps, as in --gaps 5 3 1.
func parseGapWords(text string, words []string) (gapChoice, error) {
	if text == "" {
		return gapChoice{}, errNoGaps
	}
	if len(words) != 0 && slices.Contains(sequenceNames(), strings.ToLower(text)) {
		return gapChoice{}, limit.Refuse("--gaps %s is a whole sequence, so %q cannot follow it", text, words[0])
	}
	return parseGaps(strings.Join(append([]string{text}, words...), " "))
}

func commas(gaps []int) string {
	return strings.ReplaceAll(strings.Trim(fmt.Sprint(gaps), "[]"), " ", ",")
}

// unfinishedSort says why gaps do not sort, or returns "".
func unfinishedSort(gaps []int) string {
	if last := gaps[len(gaps)-1]; last != 1 {
		return fmt.Sprintf("the last gap is %d, not 1, so the array may not end sorted; try --gaps %s,1",
			last, commas(gaps))
	}
	return ""
}
