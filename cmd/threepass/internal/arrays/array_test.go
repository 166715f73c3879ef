package arrays

import (
	"strings"
	"testing"
	"testing/iotest"

	"github.com/google/go-cmp/cmp"

	"example.com/threepass/cmd/threepass/internal/numeral"
)

var (
	withPoint = Options{Decimal: "point"}
	withComma = Options{Decimal: "comma"}
)

// accepted lists, for each kind of input, texts that hold the same values.
var accepted = []struct {
	kind  string
	opt   Options
	want  string
	texts []string
}{
	{"separators", Options{}, "3 1 2", []string{
		"3,1,2", "3, 1, 2", "3;1;2", "3 1 2", "3\t1\t2", "3\n1\n2\n", "3\r\n1\r\n2", "3\r1\r2\r", "3,\n1,\n2,\n",
		" 3 ,1  ;\t2 ", "3\u00a01\u00a02", "3、1，2", "3,1,2,,\n,,,,\n", "3 1\n2", "3\u20281\u20282\x1a",
	}},
	{"brackets and quotes", Options{}, "3 1 2", []string{
		"[3,1,2]", "(3, 1, 2)", "{3 1 2}", "[\n  3,\n  1,\n  2\n]\n", "[[3, 1, 2]];", `"3","1","2"`, "['3', '1', '2']",
		"“3” “1” “2”",
	}},
	{"text around the values", Options{}, "3 1 2", []string{
		"value\n3\n1\n2", "My data\n\"\"\nSort key\n3\n1\n2", "# c\n\n3 # three\n#4\n1\n  \n2", "value,\n3,\n1,\n2,",
		"```csv\nx1\n3\n1\n2\n```\n", "sep=;\nvalue\n3\n1\n2", "Table 1\nvalue\n-----\n3\n1\n2",
		"Sample of 3 keys\n3 1 2", "Example, from a book\n3,1,2", "My three keys:\n3 1 2", "My three keys\n[3 1 2]",
		"My three keys\n3, 1, 2", "time\n(ms)\n3\n1\n2", "dtype: int\n3\n1\n2", "keys\ndtype: int32\n[3 1 2]",
	}},
	{"encodings", Options{}, "3 -1", []string{
		"\ufeff3 −1", "\ufeff# c\n3\n\ufeff-1", "Gr\xf6\xdfe\n3\n\x961", "\xc7\xed\xe0\xf7\n3\n-1", "値\n３\n－１",
		"[ \x1b[33m3\x1b[39m, \x1b[1;33m-1\x1b[0m ]", "\xff\xfe3\x00 \x00\x12\x221\x00", "\xfe\xff\x003\x00 \x00-\x001",
		"3\x00 \x00-\x001\x00", "\x003\x00 \x00-\x001",
	}},
	{"spellings", Options{}, "8 0.5 -1500 0 1000", []string{"08 .5 -1.5e3 -0 1_000", "+8. 5E-1 −01500.00 0e9 1'000"}},
	{"exact values", Options{},
		"9007199254740993 1e400 -1e-999999999 1.5e999999999 0.12345678901234567890123", []string{
			"9007199254740993 10e399 -1e-999999999 15e999999998 0.123456789012345678901230",
		}},
	{"wrapped rows", Options{}, "1 2 3 4 5", []string{"1,2,3\n4,5", "1,2\n3,4,5", "1 2\n3 4\n5", "1\t2\n3\t4\n5\t"}},
	{"groups of three", Options{}, "5 123 45 678", []string{
		"5,123,45,678", "5 123 45 678", "[  5 123  45 678]", "5, 123\n45, 678",
	}},
	{"one run", Options{}, "100 200 300", []string{"100,200,300", "[100,200,300]", "100 200 300", "100 200\n300"}},
	{"padded", Options{}, "10 0 7", []string{"010,000,007", "010 000 007", "10, 000, 007"}},
	{"decimal comma", withComma, "1.5 -0.25 1234.5", []string{
		"1,5;-0,25;1234,5", "1,5, -,25, 1.234,5", "Wert\n1,5\n-0,25\n1\u202f234,5\n", `"1,5","-0,25","1 234,5"`,
	}},
	{"decimal point", withPoint, "1 5 1800 2", []string{"1,5\n1800,2", "1\n5\n\"1,800\"\n2"}},
	{"column by name", Options{Column: "score"}, "3 1", []string{
		"name,score\nAda,3\nBo,1", "Title\n\nScore ;id\n3;7\n;\n1;8\n", "\tscore\n0\t3\n1\t1",
		"id  score\n7   3\n8   1 # c", "name,score\n\"Lee, \"\"A\"\"\",3\n\"two\n\nlines\",\"1\"", "score\n3\n1",
		"Item #,score,SCORE\nRoom #3,3,0\n,1,\n", "2024,score,\n7,3,\n8,1,", "The score table\nid,score\n7,3\n8,1",
		"```\nid,score\n7,3\n8,1\n```",
	}},
	{"column named in words", Options{Column: "größe in m"}, "3 1", []string{
		"Gr\xf6\xdfe in m\n3\n1", "id\tGröße in m\n7\t3\n8\t1",
	}},
	{"column by number", Options{Column: "2"}, "3 1", []string{
		"7,3\n8,1", "Title\nname,score\nAda,3\nBo,1", "7 3 0\n8 1 0", "Ada 3\nBo 1",
		"name score city\nAda 3 Rome\nBo 1 Oslo", "Table 1\na;b\n7;3\n8;1", "a,b,c\n7,3,\n8,1,x",
	}},
	{"a first row with marks in its text", Options{Column: "2"}, "3 1", []string{
		"name,score\nAda\tL,3\nBo,1", "name,score\nAda&nbsp;,3\nBo,1", "name,score\n\"Ada\nL\",3\nBo,1",
	}},
	{"column with decimal commas", Options{Column: "1", Decimal: "comma"}, "1.5 2.5", []string{
		"a;b\n1,5;7\n2,5;8", "a\n1,5\n2,5", "a,b\n\"1,5\",7\n\"2,5\",8", "1,5 7\n2,5 8",
	}},
	{"NumPy", Options{}, "62 83 18", []string{
		"array([62, 83, 18])", "[62 83 18]", "array([62., 83.,\n       18.], dtype=float32)",
		"array([62, 83, 18],\n      dtype='<i8')", "[np.int64(62), np.int64(83), np.int64(18)]",
		"[np.float64(62.0),\n np.float64(83.0),\n np.float64(18.0)]",
		"6.200000000000000000e+01\n8.300000000000000000e+01\n1.800000000000000000e+01\n",
		">>> np.random.choice(100, 3)\narray([62, 83, 18])\n>>> ", "In [1]: x\nOut[1]: array([62, 83, 18])",
		">>> x = np.array([62, 83, 18], dtype=np.int64)",
	}},
	{"pandas", Options{}, "62 83 18", []string{
		"0    62\n1    83\n2    18\ndtype: int64", "7    62\n3    83\n5    18\nName: key 1, dtype: int64",
		"a    62\nb    83\nc    18\ndtype: int64", ",0\n0,62\n1,83\n2,18", ",key\n7,62\n3,83\n5,18",
		"\t0\n0\t62\n1\t83\n2\t18", "    0\n0  62\n1  83\n2  18", "    x\n0  62\n1  83\n2  18",
	}},
	{"the column beside an index", Options{Column: "2"}, "62 83 18", []string{
		",0\n0,62\n1,83\n2,18", "0    62\n1    83\n2    18\nName: x, dtype: int64",
		"    0  1\n0  62  5\n1  83  6\n2  18  7", "1 62\n2 83\n3 18",
	}},
	{"a header with no name for the index", Options{Column: "x"}, "62 83 18", []string{
		"\"x\"\n\"1\" 62\n\"2\" 83\n\"3\" 18", "   w   x\n0  5  62\n1  6  83\n2  7  18",
		"\"\",\"x\"\n\"1\",62\n\"2\",83\n\"3\",18",
	}},
	{"R", Options{}, "62 83 18", []string{
		"[1] 62 83 18", "> x\n [1] 62 83\n [3] 18\n> ", "c(62, 83, 18)", "x <- c(62L, 83L, \n18L)",
		"x <-\nc(62L, 83L, 18L)", "\"x\"\n\"1\" 62\n\"2\" 83\n\"3\" 18", "\"\",\"x\"\n\"1\",62\n\"2\",83\n\"3\",18",
	}},
	{"R's write", Options{}, "28 197 666 630 751 31 296 916", []string{"28 197 666 630 751\n31 296 916"}},
	{"R's write, with points", withPoint, "28 197 666 630 751 31 296 916", []string{"28 197 666 630 751\n31 296 916"}},
	{"Julia", Options{}, "62 83 18", []string{
		"3-element Vector{Int64}:\n 62\n 83\n 18", "julia> x = [62 83 18]\n1×3 Matrix{Int64}:\n 62  83  18",
		"Int32[62, 83, 18]", "[62.0f0, 83.0f0, 18.0f0]",
	}},
	{"MATLAB and Octave", Options{}, "62 83 18", []string{
		"x = [62 83 18];", "x = [62; 83; 18]'", "% 3 keys\nx = [62 83 18]; % keys",
		">> x\n\nx =\n\n    62    83    18\n", "x =\n\n  1×3 int32 row vector\n\n   62   83   18",
		"ans =\n\n  Columns 1 through 2\n\n    62    83\n\n  Column 3\n\n    18",
		"x =\n\n Columns 1 and 2:\n\n   62   83\n\n Column 3:\n\n   18",
		"x =\n\n   1.0e+03 *\n\n  Columns 1 through 2\n\n    0.0620    0.0830\n\n  Column 3\n\n    0.0180",
		"x =\n   1.0e-02 *\n   6200\n   8300\n   1800",
	}},
	{"Mathematica and PARI/GP", Options{}, "62 83 18", []string{
		"Out[1]= {62, 83, 18}", "In[1]:= RandomSample[Range[99], 3]\n\nOut[1]//InputForm= {62, 83, 18}",
		"List[62, 83, 18]", "{6.2*^1, 83.`, 180.`*^-1}", "%1 = [62, 83, 18]", "? v\n%2 = Vecsmall([62, 83, 18])",
		"[62, 83, 18]~", "[6.2000 E1, 83, 180.00 E-1]",
	}},
	{"source code", Options{}, "62 83 18", []string{
		"int a[3] = {62, 83, 18};", "static const long a[] = { // keys\n  62L, /* 7 */ 83UL,\n  // 5,\n  18,\n};",
		"const int a[3] =\n{62, 83, 18};", "std::array<int, 3> a{{62, 83, 18}};", "a := [3]int{62, 83, 18}",
		"var a = [...]int64{\n\t62,\n\t83,\n\t18,\n}", "// 3 keys\n[]int{62,83,18}",
		"int[] a = new int[] {62, 83, 18};", "var a = List.of(62f, 83d, 18);", "a: list[int] = [62, 83, 18]",
		"a = 62, 83, 18", "Input: 62 83 18", "let a: [i32; 3] = [62, 83, 18];", "let a = vec![62_u8, 83u8, 18];",
		"const a = [62n, 83n, 18n];", "Int32Array(3) [ 62, 83, 18 ]", "(3) [62, 83, 18]", `{"keys": [62, 83, 18]}`,
		"```go\nkeys := []int{62, 83, 18}\n```",
	}},
	{"OEIS", Options{}, "62 83 18", []string{
		"1 62\n2 83\n3 18", "# b-file\n0 62\n1\t83\n2 18\n\n", "-1 62\n0 83\n1 18", "62, 83, 18", "A000001 ,62,83,18,",
		"%S A000001 62,83,\n%T A000001 18",
	}},
	{"one value", Options{}, "4", []string{
		"[4]", "array([4])", "c(4)", "[1] 4", "x = 4", "int a[1] = {4};", "Out[1]= {4}", "0    4\ndtype: int64",
		"[np.int64(4)]",
	}},
	{"no index", Options{}, "1 62 2 83 4 18", []string{"1 62\n2 83\n4 18", "[1 62\n2 83\n4 18]", "1 62 2\n83 4 18"}},
	{"rows of a list", Options{}, "1 62 2 83", []string{"1 62\n2 83;", "1, 62,\n2, 83"}},
	{"letters", Options{}, `"S" "O" "R" "T"`, []string{
		"S O R T", "Input:\nS,O\nR,T", "S\nO\nR\nT", "a = ['S', 'O', 'R', 'T']", `[1] "S" "O" "R" "T"`,
		`c("S", "O", "R", "T")`,
	}},
	{"thousands in a table", Options{Column: "wert", Decimal: "comma"}, "1250 980 12400", []string{
		"Nr;Wert\n1;1.250\n2;980\n3;12.400",
	}},
	{"points in a table", Options{Column: "wert"}, "1.25 980 0.4", []string{"Nr;Wert\n1;1.250\n2;980\n3;0.400"}},
	{"a word", Options{}, `"S" "O" "R" "T"`, []string{"SORT", "# keys\n \"SORT\" \r\n\r\n"}},
	{"comments that are no errors", Options{}, "3 1", []string{
		"#####\n# keys\n#####\n3\n1", "3\n###\n### 2 more\n1", "#NVIDIA 5\n3 #TODO 5\n1", "3 ### three\n1", "#,,\n3\n1",
	}},
	{"tabs that part no empty cell", Options{}, "3 1 2 4", []string{
		"\t3\t1\n\t2\t4", "3\n\t1\n\t\t2\n4", "3,\t\t1,\n\t2,\t\t4", "[3\t\t1\n\t2\t4]", "3\t1\t\t\n2\t4",
	}},
	{"a header that starts with #", Options{Column: "score"}, "3 1", []string{
		"#,score\n7,3\n8,1", "#;score\n7;3\n8;1", "#\tscore\n7\t3\n8\t1", "# score\n7 3\n8 1", "# score\n3\n1",
		"# keys\n# score id\n3 7\n1 8", "#score,id\n3,7\n1,8", "Results\n#id,score\n7,3\n8,1",
		"name,score\n\"#a\",3\n\"#b\",1",
	}},
	{"a header with numbers", Options{Column: "2", Header: true}, "6 1", []string{
		"name,2024\nA,6\nB,1", "2023,2024\n5,6\n7,1", "Results\nname,2024\nA,6\nB,1", "name,score\nA,6\nB,1",
		"x\n1 6\n2 1",
	}},
	{"a number above a list", Options{Header: true}, "6 1", []string{
		"0\n6\n1", "# c\n2024 results\n6\n1", "score\n6\n1",
	}},
	{"a number above one column", Options{Column: "1", Header: true}, "6 1", []string{"0\n6\n1", "my score\n6\n1"}},
	{"no values", Options{}, "", []string{
		"", "[]", "array([], dtype=int64)", "int[] a = {};", " \n", "# nothing\n", "\ufeff", "\xff\xfe",
	}},
}

func TestRead(t *testing.T) {
	for _, c := range accepted {
		for _, text := range c.texts {
			t.Run(c.kind+"/"+numeral.Quote(text), func(t *testing.T) {
				a := mustRead(t, iotest.OneByteReader(strings.NewReader(text)), c.opt)
				if got := strings.Join(numbers(a), " "); got != c.want {
					t.Errorf("got %s; want %s", got, c.want)
				}
			})
		}
	}
}

func TestKeys(t *testing.T) {
	for _, c := range []struct {
		text     string
		keys     []int
		distinct bool
	}{
		{"", []int{}, true},
		{"S O R T E X A M P L E", []int{7, 4, 6, 8, 1, 9, 0, 3, 5, 2, 1}, false},
		{"4 1 4 2 1", []int{2, 0, 2, 1, 0}, false},
		{"1 1.0 +01 10e-1 -0 0", []int{1, 1, 1, 1, 0, 0}, false},
		{"9007199254740993 9007199254740992", []int{1, 0}, true},
		{"1e999999999 -1e999999999 1e-999999999 -1e-999999999 0", []int{4, 0, 3, 1, 2}, true},
		{"-1.00000000000000000001 -1 -1.000000000000000000011 1.00000000000000000001 1", []int{1, 2, 0, 4, 3}, true},
	} {
		a := mustRead(t, strings.NewReader(c.text), Options{})
		if !cmp.Equal(a.Keys, c.keys) || a.Distinct() != c.distinct {
			t.Errorf("%q: keys %v, distinct %t; want %v, %t", c.text, a.Keys, a.Distinct(), c.keys, c.distinct)
		}
	}
}

func TestNotes(t *testing.T) {
	const (
		allColumns = "line 1: read all the columns, row by row; if the first is an index, pass --column 2"
		commentFix = "; if it is data, put its first cell in quotes; if not, put a space after the #"
		header     = `line 1: skipped "color,score" as a title or header`
	)
	for _, c := range []struct {
		text, column string
		want         []string
	}{
		{"# c\n3 1 2", "", nil},
		{"[]", "", []string{"the input holds no values, so the array is empty"}},
		{"3,1", "", []string{`line 1: read "3,1" as 2 values, not as one number`}},
		{"1\n,\n,\n2", "", []string{"skipped 2 rows of empty cells, the first on line 2"}},
		{"1 62\n2 83\n3 18\n4 53", "", []string{
			"line 1: took the first column for an index, and read the second; to read both, put [ ] around them all",
		}},
		{"[1 62\n2 83\n3 18\n4 53]", "", nil},
		{"1 62 7\n2 83 9", "", []string{allColumns}},
		{"7 62\n3 83\n5 18", "", []string{allColumns}},
		{"980\n1.250", "", []string{
			`line 2: read "1.250" as 1.25; if its point sets off thousands, pass --decimal comma`,
		}},
		{"0.980\n1.250", "", nil},
		{"28 197 666 630 751\n31 296", "", []string{
			`line 1: read "28 197 666 630 751" as 5 values, not as one number`,
		}},
		{"sorted([3,1], reverse=True)", "", []string{
			`line 1: skipped "sorted(" before the values`,
			`line 1: skipped the text from "reverse=True" on, after the values`,
		}},
		{"1.0e+03 *\n0.5", "", []string{
			"line 1: multiplied the values by 1.0e+03; they have only the digits that were printed",
		}},
		{"Run A\n\nGr\xf6\xdfe\n1\n\"\"\n2", "", []string{
			`line 1: skipped "Run A" as a title or header`, `line 3: skipped "Größe" as a title or header`,
			"line 5: skipped a row of empty cells",
		}},
		{"SORT", "", []string{`line 1: read the word "SORT" as 4 letters`}},
		{"5\n#YOK\n3", "", []string{`line 2: skipped "#YOK" as a comment` + commentFix}},
		{"color,score\nred,5\n#ff0000,20\nblue,10", "score", []string{
			header, `line 3: skipped "#ff0000,20" as a comment` + commentFix,
		}},
		{"color,score\nred,5\n# Total,5", "score", []string{header}},
		{"#f00,20\n7,5\n#00f,10", "2", []string{
			`line 1: skipped "#f00,20" as a comment, and 1 more like it` + commentFix,
		}},
		{"#f00,20\n#0f0,30\n7,5", "2", []string{
			`line 1: skipped "#f00,20" as a comment, and 1 more like it` + commentFix,
		}},
		{"name,2024\nA,6\nB,1", "2", []string{
			`line 1: read "name,2024" as a row of data; if it is a header, pass --header`,
		}},
		{"7,3\n8,1", "2", nil},
	} {
		got := mustRead(t, strings.NewReader(c.text), Options{Column: c.column}).Notes
		if diff := cmp.Diff(c.want, got); diff != "" {
			t.Errorf("%q (-want +got):\n%s", c.text, diff)
		}
	}
}
