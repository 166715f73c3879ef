package input

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"example.com/threepass/cmd/threepass/internal/numeral"
)

var (
	gapSeparator = regexp.MustCompile(`\s*[,;]\s*|\s+`)
	// paddedGroup matches the start of 1,000 or 1 024, but not 005,003.
	paddedGroup = regexp.MustCompile(`(?:^|[\s,;])([1-9]\d{0,2}(?:[, ]\d{3})*[, ]0\d\d)(?:$|[\s,;])`)
)

// Gaps reads a list such as 5,3,1 or (5, 3, 1) and returns it in the order to run.
// The note says if a strictly ascending list from 1 was reversed, if gaps too large
// for an int were left out, or if two gaps may be one with a thousands mark.
func Gaps(text string) (gaps []int, note string, err error) {
	list, shown := unwrap(numeral.FoldText(text)), numeral.Quote(text)
	if group := groupedGap(list); group != "" {
		return nil, "", fmt.Errorf("in the gaps %s, %s could be one gap or several; "+
			"write %s for one, or put a comma and a space between gaps", shown, numeral.Quote(group), digitsOf(group))
	}
	list = strings.ReplaceAll(list, string(numeral.NoBreakSpace), " ")
	list = strings.TrimSpace(strings.TrimSuffix(list, ","))
	var notes []string
	for _, field := range gapSeparator.Split(list, -1) {
		if field == "" {
			return nil, "", fmt.Errorf("a gap is missing in %s; write a list such as 5,3,1", shown)
		}
		gap, err := Size(field)
		if errors.Is(err, errTooLarge) {
			notes = []string{"gaps of 2^63 or more do nothing at any n, and are left out"}
			continue
		}
		if err != nil {
			return nil, "", fmt.Errorf("in the gaps %s, %w", shown, err)
		}
		if gap < 1 || gap > math.MaxInt {
			return nil, "", fmt.Errorf("in the gaps %s, %d is not a gap; a gap is 1 or more", shown, gap)
		}
		gaps = append(gaps, int(gap))
	}
	if len(gaps) == 0 {
		return nil, "", fmt.Errorf("each of the gaps %s %w", shown, errTooLarge)
	}
	if ascendsFromOne(gaps) {
		slices.Reverse(gaps)
		spelled := make([]string, len(gaps))
		for i, gap := range gaps {
			spelled[i] = strconv.Itoa(gap)
		}
		notes = append(notes, "the gaps ascend from 1, so they run largest first: "+strings.Join(spelled, ","))
	} else if group := groupOutOfOrder(list, gaps); group != "" {
		notes = append(notes, fmt.Sprintf("read %q as two gaps; if it is one number, write %s", group, digitsOf(group)))
	}
	return gaps, strings.Join(notes, "; "), nil
}

// groupOutOfOrder returns two neighbours that read as one number, such as 1,750, if the
// first is less than the gaps on both sides of it. It returns "" if there are none.
func groupOutOfOrder(list string, gaps []int) string {
	for i := range len(gaps) - 1 {
		dips := gaps[i] < gaps[i+1] && (i == 0 || gaps[i] < gaps[i-1])
		for _, mark := range []string{",", " "} {
			group := strconv.Itoa(gaps[i]) + mark + strconv.Itoa(gaps[i+1])
			if dips && groupedSize.MatchString(group) && strings.Contains(list, group) {
				return group
			}
		}
	}
	return ""
}

// unwrap removes quotes and a pair of brackets from around a list.
func unwrap(list string) string {
	for _, pair := range []string{`""`, "''", "()", "[]", "{}"} {
		if len(list) >= 2 && list[0] == pair[0] && list[len(list)-1] == pair[1] {
			list = strings.TrimSpace(list[1 : len(list)-1])
		}
	}
	return list
}

// groupedGap returns a part of list that looks like one gap with thousands
// marks, or "" if there is none.
func groupedGap(list string) string {
	if m := paddedGroup.FindStringSubmatch(strings.ReplaceAll(list, string(numeral.NoBreakSpace), " ")); m != nil {
		return m[1]
	}
	words := strings.FieldsFunc(list, func(r rune) bool {
		return r == ';' || r != numeral.NoBreakSpace && unicode.IsSpace(r)
	})
	for _, word := range words {
		word = strings.Trim(word, ",")
		if len(words) > 1 && groupedSize.MatchString(word) {
			return word
		}
	}
	return ""
}

func ascendsFromOne(gaps []int) bool {
	for i := 1; i < len(gaps); i++ {
		if gaps[i] <= gaps[i-1] {
			return false
		}
	}
	return len(gaps) > 1 && gaps[0] == 1
}
