package xlsx_test

import (
	"strings"
	"testing"

	"clc/profiles/formats"
	"clc/profiles/formats/internal/formattest"
	"clc/profiles/formats/internal/sheet"
	"clc/profiles/formats/internal/unpack"
	"clc/profiles/formats/internal/xlsx"
)

// bookOf returns a workbook whose one sheet has that XML. Its styles from 1 show a date,
// a time, a duration, a number with a word, two percentages and a stopwatch.
func bookOf(t testing.TB, settings, content string) string {
	return formattest.Zip(t,
		"xl/workbook.xml", `<workbook xmlns:r="r">`+settings+`<sheets><sheet name="V" r:id="a"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels", `<Relationships><Relationship Id="a" Type="x/worksheet" Target="/xl/v.xml"/>
			<Relationship Id="b" Type="x/styles" Target="styles.xml"/><Relationship Id="c" Type="x/sharedStrings" Target="texts.xml"/></Relationships>`,
		"xl/styles.xml", `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-409]h:mm AM/PM"/><numFmt numFmtId="165" formatCode="[Red]0 &quot;days&quot;"/>
			<numFmt numFmtId="166" formatCode="0.0%"/></numFmts>
			<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="46"/><xf numFmtId="165"/>
			<xf numFmtId="9"/><xf numFmtId="166"/><xf numFmtId="47"/></cellXfs></styleSheet>`,
		"xl/texts.xml", `<sst><si><r><t>Ann</t></r> <r><t> Lee</t></r></si><si><t>東京</t><rPh><t>トウキョウ</t></rPh></si><si><t>a_x000D_b_x0000_</t></si></sst>`,
		"xl/v.xml", "<worksheet>"+content+"</worksheet>")
}

func rowsOf(t *testing.T, book string) sheet.BookRows {
	archive, err := unpack.Zip(strings.NewReader(book))
	formattest.Must(t, err)
	opened, err := xlsx.Open(t.Context(), archive)
	formattest.Must(t, err)
	return opened.Rows("V")
}

var sheetCases = []struct{ about, settings, content, want string }{
	{"dates", "", `<row><c s="1"><v>46083</v></c><c s="1"><v>46083.375</v></c><c s="1"><v>59</v></c><c t="d"><v>2026-03-02T00:00:00Z</v></c></row>`,
		"1: 2026-03-02|2026-03-02 09:00|1900-02-28|2026-03-02"},
	{"dates from 1904", `<workbookPr date1904="1"/>`, `<row><c s="1"><v>44621</v></c></row>`, "1: 2026-03-02"},
	{"times", "", `<row><c s="2"><v>0.33333333333333298</v></c><c s="2"><v>0.50034722</v></c><c s="3"><v>1.0625</v></c><c s="4"><v>3</v></c></row>`,
		"1: 08:00|12:00:30|25:30|3"},
	{"percentages and parts of a second", "", `<row><c s="5"><v>0.07</v></c><c s="6"><v>0.335</v></c><c s="7"><v>7.0833333333333338E-4</v></c></row>`,
		"1: 7%|33.5%|00:01:01.2"},
	{"escapes", "", `<row><c t="inlineStr"><is><t>_xD83C__xDF55_ _x005F_x0041_</t></is></c></row>`, "1: 🍕 _x0041_"},
	{"texts", "", `<row r="2"><c r="B2" t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="s"><v>2</v></c><c t="inlineStr"><is><t>x</t></is></c><c t="b"><v>1</v></c><c r="Z2" s="1"/></row>`,
		"2: |Ann Lee|東京|a\rb|x|TRUE"},
	{"formulas", "", `<row><c><f>1-1</f><v>0</v></c><c t="str"><f>""</f><v/></c><c t="e"><f>1/0</f><v>#DIV/0!</v></c><c><f>1</f><v/></c></row>`,
		"1: 0||!the cell holds the error #DIV/0!|!" + string(sheet.NoStoredValue[1:])},
	{"a formula's stand-in value", `<calcPr fullCalcOnLoad="1"/>`, `<row><c><f>2</f><v>0</v></c></row>`, "1: !" + string(sheet.NoStoredValue[1:])},
	{"merged cells", "", `<row><c t="str"><v>Title</v></c></row><row><c><v>1</v></c><c><v>9</v></c><c><v>2</v></c></row><row><c><v>3</v></c></row><row><c/></row>
		<mergeCells><mergeCell ref="C2:C4"/><mergeCell ref="A1:C1"/><mergeCell ref="A2:B2"/></mergeCells>`, "1: Title, 2: 1|1|2, 3: 3||2"},
}

func TestCellsAreReadAsShown(t *testing.T) {
	for _, c := range sheetCases {
		if got := formattest.RowsOf(t, rowsOf(t, bookOf(t, c.settings, c.content))); got != c.want {
			t.Errorf("%s:\n got %q\nwant %q", c.about, got, c.want)
		}
	}
}

func TestHiddenRowsWithValuesAreCounted(t *testing.T) {
	rows := rowsOf(t, bookOf(t, "", `<row hidden="1"><c><v>1</v></c></row><row hidden="true"/><row><c><v>2</v></c></row>`))
	if got := formattest.RowsOf(t, rows); got != "1: 1, 3: 2" || rows.HiddenRows() != 1 {
		t.Errorf("got %s", got)
	}
}

func FuzzSheet(f *testing.F) {
	for _, c := range sheetCases {
		f.Add(c.settings, `<row><c t="s"><v>0</v></c><c t="s"><v>1</v></c></row><row><c><v>1</v></c><c><v>2</v></c></row>`+c.content)
	}
	f.Fuzz(func(t *testing.T, settings, content string) {
		formattest.CheckAnyInput(t, bookOf(t, settings, content), formats.Options{})
	})
}
