package arrays

import (
	"strings"
	"testing"

	"example.com/threepass/cmd/threepass/internal/numeral"
)

// refused lists texts with the parts that their message must have.
var refused = []struct {
	text string
	opt  Options
	want []string
}{
	// Malformed values, which must not pass for headers.
	{"12a\n1\n2", Options{}, []string{"line 1", `"12a"`}},
	{"NaN\n1\n2", Options{}, []string{"line 1", `"NaN"`, "missing"}},
	{"value\n-inf\n1", Options{}, []string{"line 2", `"-inf"`}},
	{"value\n#DIV/0!\n1", Options{}, []string{"line 2", `"#DIV/0!"`}},
	{"1\n#N/A\n2", Options{}, []string{"line 2", `"#N/A"`}},
	{"5\n#NV\n3", Options{}, []string{"line 2", `"#NV"`, "missing"}},
	{"5 #WERT! 3", Options{}, []string{`"#WERT!"`}},
	{"5\n#¿NOMBRE?\n3", Options{}, []string{`"#¿NOMBRE?"`}},
	{"5\n#Н/Д\n3", Options{}, []string{`"#Н/Д"`}},
	{"a,b\n5,1\n#BEZUG!,2", Options{Column: "a"}, []string{`"#BEZUG!"`}},
	{"5\n#####\n3", Options{}, []string{"line 2", `"#####"`, "too wide"}},
	{"#####\n#####\n3", Options{}, []string{"line 1", "too wide"}},
	{"# keys\n5\n#####", Options{Column: "1"}, []string{"line 3", "too wide"}},
	{"5\t#####\t3", Options{}, []string{`"#####"`}},
	{"5 ##### 3", Options{}, []string{`"#####"`}},
	{"5 #####", Options{}, []string{`"#####"`}},
	{"a,b\n5,1\n#####,2", Options{Column: "a"}, []string{`"#####"`}},
	{"1..2\n3", Options{}, []string{"line 1", `"1..2"`}},
	{"3 4 x\n5", Options{}, []string{"line 1", `"x"`}},
	{"x 3 4\n5", Options{}, []string{"line 1", `"x"`}},
	{"x,3\n5", Options{}, []string{"line 1", `"x"`}},
	{"$5\n6", Options{}, []string{"line 1", `"$5"`}},
	{"-\n6", Options{}, []string{"line 1", `"-"`}},
	{"value\nabout 1.5\n2", Options{}, []string{"line 2", `"about 1.5"`}},
	{"my array is 3 4\n5", Options{}, []string{"line 1", "mixes words and numbers"}},
	{"1\r\n\r\n# c\r2\ntotal", Options{}, []string{"line 5", `"total"`}},
	{"1 2-", Options{}, []string{"write -2"}},
	{"1 0x1f", Options{}, []string{`"0x1f"`}},
	{"1,#2,3", Options{}, []string{`"#2"`}},
	{"1e1000000000", Options{}, []string{"limit of ±999999999"}},
	{"only words\nhere", Options{}, []string{"line 2", "no numbers"}},

	// Structure.
	{"1,,2", Options{}, []string{"line 1", "empty"}},
	{`1,"",2`, Options{}, []string{"line 1", "empty"}},
	{"62\t\t83", Options{}, []string{"line 1", "empty", `"83"`}},
	{"1\t2\n\t3", Options{}, []string{"line 2", "empty"}},
	{"\t2\n3\t4", Options{}, []string{"line 2", "empty"}},
	{"1;2\n;3", Options{}, []string{"line 2", "empty"}},
	{"[1,\n2", Options{}, []string{"line 1", "never closed"}},
	{"[1, 2)", Options{}, []string{"no opening bracket"}},
	{"[1, 2] 3", Options{}, []string{"follows the closing bracket"}},
	{"[[1, 2], [3, 4]]", Options{}, []string{"one pair of brackets"}},
	{"1\n(83)\n2", Options{}, []string{"line 2", "negative"}},
	{"\"1\n2", Options{}, []string{"line 1", "not closed"}},
	{`"1"2`, Options{}, []string{"follows a closing quote"}},
	{`"1 2 3"`, Options{}, []string{"holds one value"}},

	// Two readings.
	{"1,5;2,5", Options{}, []string{"line 1", `"1,5"`, "--decimal comma"}},
	{"1,5 2,5", Options{}, []string{`"1,5"`, "--decimal comma"}},
	{"1,5, 2,5", Options{}, []string{`"1,5"`, "--decimal comma"}},
	{"value\n7\n2,5\n", Options{}, []string{"line 3", `"2,5"`, "--decimal point", "--decimal comma"}},
	{"1,000 2,000", Options{}, []string{`"1,000"`, "thousands"}},
	{"1,000,2,000", Options{}, []string{`"1,000"`, "thousands"}},
	{"1,250 2,500", withPoint, []string{`"1,250"`, "thousands"}},
	{"100,050", Options{}, []string{`"100,050"`, "thousands"}},
	{"1,234.5\n17.5", Options{}, []string{`"1,234.5"`, "thousands"}},
	{"1.234,5\n17", Options{}, []string{`"1.234,5"`, "--decimal comma"}},
	{"1 000 2 000", Options{}, []string{`"1 000"`, "thousands"}},
	{"62\n1 800\n53", Options{}, []string{"line 2", `"1 800"`}},
	{"1 234,5; 7", withComma, []string{`"1 234,5"`}},
	{"1\u00a0234 5", Options{}, []string{"--decimal point", "1234"}},
	{"7\n\"1,800\"", Options{}, []string{"line 2", "as 1800", "for 1.8"}},
	{"1,5 2.5", withComma, []string{`"2.5"`, "--decimal point"}},
	{"1,2,3", withComma, []string{"semicolons"}},

	{"Nr;Wert\n1;1.250\n2;980\n3;12.400", Options{Column: "wert"}, []string{
		"line 2", `"1.250"`, "thousands", "as 1.25", "--decimal comma for 1250",
	}},
	{"1,62\n2,83\n3,18", Options{}, []string{`"1,62"`, "--column"}},
	{"1 000\n2 000\n3 000", Options{}, []string{"thousands"}},
	{"28 197 066 630 751\n31 296 916", Options{}, []string{"thousands"}},
	{"x = [1,5; 2,5]", Options{}, []string{"--decimal comma"}},

	// Printouts that are not one whole array.
	{"array([   0,    1,    2, ..., 1997, 1998, 1999], shape=(2000,))", Options{}, []string{"elided", `"..."`}},
	{"[   0    1    2 ... 1997 1998 1999]", Options{}, []string{"elided"}},
	{"0     62\n1     83\n      ..\n99    53\nLength: 100, dtype: int64", Options{}, []string{"line 3", "elided"}},
	{"0     62\n1     83\n      ..\n99    53\nLength: 100, dtype: int64", Options{Column: "2"}, []string{
		"line 3", "elided",
	}},
	{"100-element Vector{Int64}:\n 62\n  ⋮\n 53", Options{}, []string{"line 3", "elided"}},
	{"{62, 83, <<96>>, 18, 53}", Options{}, []string{"elided"}},
	{"%1 = [62, 83, 1[+++]", Options{}, []string{"elided"}},
	{"[1] 62 83\n [ reached getOption(\"max.print\") -- omitted 2 entries ]", Options{}, []string{"elided"}},
	{"[62, 83] ...", Options{}, []string{"elided"}},
	{"[1] 62 83\n[5] 18 53", Options{}, []string{"line 2", "value 3 is due"}},
	{"Columns 1 through 2\n1 2\n4 5\nColumn 3\n3\n6", Options{}, []string{"line 4", "value 5 is due"}},
	{"x = [1, 2]\ny = [3, 4]", Options{}, []string{"line 2", "follows the closing bracket"}},
	{"x = [1, 2] * 3", Options{}, []string{"follows the closing bracket"}},
	{"array([[1, 2], [nan, nan]])", Options{}, []string{"follows the closing bracket"}},
	{"array([nan, 1., 2.])", Options{}, []string{"missing"}},
	{"array([62, 83]", Options{}, []string{"never closed"}},
	{"x = [\n62,\n83,", Options{}, []string{"never closed"}},
	{"[1, sqrt(2)]", Options{}, []string{`"sqrt"`}},
	{"n = 3\n3 1 2", Options{}, []string{"mixes words and numbers"}},
	{"int a[4];", Options{}, []string{"line 1"}},
	{"integer(0)", Options{}, []string{"line 1"}},
	{"1 2 [3 4]", Options{}, []string{"opens inside"}},
	{"let a = vec![7; 4];", Options{}, []string{"repeats"}},
	{"3 // 2", Options{}, []string{`"//"`}},
	{"5L 6L", Options{}, []string{`"5L"`}},
	{"SORT EXAMPLE", Options{}, []string{"letters with spaces"}},
	{"NaN", Options{}, []string{"missing"}},
	{"score", Options{Header: true}, []string{"no numbers"}},
	{"x", Options{}, []string{"no numbers"}},

	// Columns.
	{"a,b\n1,2\n3,4", Options{}, []string{"line 1", `"a", "b"`, "--column"}},
	{"Title\na; b\n1; 2", Options{}, []string{"line 2", "--column"}},
	{"a b c\n1 2 3\n4 5 6", Options{}, []string{"3 columns"}},
	{"run id  time\n1  2", Options{}, []string{`"run id", "time"`}},
	{",a,b\n0,7,5\n1,8,6", Options{}, []string{"3 columns"}},
	{"  a b\n0 7 5\n1 8 6\n2 9 4", Options{}, []string{`"a", "b"`, "--column"}},
	{",x\n0,\n1,5.0\n2,7.0", Options{}, []string{"2 columns"}},
	{"name,score\nAda,3\nBo,1", Options{}, []string{"line 1", "--column"}},
	{"name score\nAda 3\nBo 1", Options{}, []string{"line 1", "--column"}},
	{"a,b\n1,2", Options{Column: "c"}, []string{"line 1", `"c"`, `"a", "b"`}},
	{"1,2", Options{Column: "c"}, []string{"no header"}},
	{"#,score\n1,5\n2,3", Options{}, []string{`"#", "score"`, "--column"}},
	{"# the best score\n1 2", Options{Column: "score"}, []string{"no header"}},
	{"name,2024\nA,6", Options{Column: "c", Header: true}, []string{`"name", "2024"`}},
	{"a,a\n1,2", Options{Column: "a"}, []string{"columns 1 and 2"}},
	{"a,b\n1,2", Options{Column: "3"}, []string{"no column 3", "1 to 2"}},
	{"a,b\n", Options{Column: "b"}, []string{"no numbers"}},
	{"a,b\n1,\n2,3", Options{Column: "b"}, []string{"line 2", "empty"}},
	{"a,b\n1,2\n3", Options{Column: "a"}, []string{"line 3", "line 1 has 2"}},
	{"a,b\n1,5,2", Options{Column: "b"}, []string{"line 2", "3 cells"}},
	{"a,b\n1,5,2", Options{Column: "2"}, []string{"line 2", "3 cells"}},
	{"a,b\nAda,absent\nBo,1", Options{Column: "b"}, []string{"line 2", `"absent"`}},
	{"a,b\nAda,absent\nBo,1", Options{Column: "2"}, []string{"line 2", "Ada,absent"}},
	{"a\n1,5\n2,5", Options{Column: "1"}, []string{"line 2", "--decimal comma"}},
	{"a,b\n\"x\ny\",1\nz,w", Options{Column: "b"}, []string{"line 4", `"w"`}},
	{"a,b\n\"x,1\ny,2", Options{Column: "b"}, []string{"line 2", "not closed"}},
	{"a,b\nx,1\ny,2\nTotal,3\n", Options{Column: "b"}, []string{"line 4", "summary"}},

	// Not text, and bad options.
	{"PK\x03\x04\x14\x00", Options{}, []string{"xlsx", "CSV"}},
	{"\x1f\x8b\x08", Options{}, []string{"gzip"}},
	{"1 2 3 4\x00\x01", Options{}, []string{"binary"}},
	{"1", Options{Column: "0"}, []string{"--column"}},
	{"1", Options{Decimal: "dot"}, []string{"point or comma"}},
}

func TestReadRefuses(t *testing.T) {
	for _, c := range refused {
		t.Run(numeral.Quote(c.text), func(t *testing.T) {
			_, err := Read(t.Context(), strings.NewReader(c.text), c.opt)
			wantError(t, err, c.want...)
		})
	}
}
