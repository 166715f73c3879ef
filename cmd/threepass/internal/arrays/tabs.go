package arrays

import "example.com/threepass/cmd/threepass/internal/numeral"

// tabs watches for empty cells between tabs, which part a spreadsheet's cells but also
// indent a column.
type tabs struct {
	run      int  // since the last value, or the line's start
	indent   int  // of the first line with a value
	uneven   line // the first value whose line has another indent
	separate bool // tabs alone have stood between two values
}

// checkTabs refuses an empty cell before a value. Within brackets, tabs are only spacing.
func (l *list) checkTabs(value string) error {
	t, run := &l.tabs, l.tabs.run
	t.run = 0
	switch {
	case l.opened > 0:
	case len(l.values) == 0:
		t.indent = run
	case !l.inLine && run != t.indent && t.uneven.number == 0:
		t.uneven = line{number: l.line, text: value}
	case l.inLine && !l.due && run > 1:
		return fail(l.line, "a value is empty before %s; fill it in, or leave one tab between values",
			numeral.Quote(value))
	case l.inLine && !l.due:
		t.separate = true
	}
	if t.separate && t.uneven.number > 0 {
		return fail(t.uneven.number, "the tabs before %s differ from the first row's, so a value is empty; "+
			"fill it in, or start every row alike", numeral.Quote(t.uneven.text))
	}
	return nil
}
