package claims

import (
	"fmt"
	"strings"

	"example.com/threepass/check"
	"example.com/threepass/relation"
)

// A row holds the values of a formula's names for one part of a case, such as one k.
type row = []relation.Value

// table gives a formula one row for each part of a case, with a name for each column. A witness
// shows the columns that place lists, as in "j k".
func table(rows func(*check.T, check.Case) []row, place string, columns ...string) check.Parts {
	quantities := map[string]func(row) relation.Value{}
	for i, name := range columns {
		quantities[name] = func(r row) relation.Value {
			if len(r) != len(columns) {
				panic(fmt.Sprintf("a row of %d values, for the columns %q", len(r), columns))
			}
			return r[i]
		}
	}
	return check.Each(rows, quantities, strings.Fields(place)...)
}

// The three kinds of value.
var (
	whole    = relation.Int
	exactly  = relation.Exactly
	enclosed = relation.Enclosed
)
