package ods_test

import (
	"strings"
	"testing"

	"clc/profiles/formats"
	"clc/profiles/formats/internal/formattest"
	"clc/profiles/formats/internal/ods"
	"clc/profiles/formats/internal/sheet"
	"clc/profiles/formats/internal/unpack"
)

func bookOf(t testing.TB, tables string) string {
	return formattest.Zip(t, "mimetype", "application/vnd.oasis.opendocument.spreadsheet", "content.xml",
		`<office:document-content><style:style style:name="ta2"><style:table-properties table:display="false"/></style:style>
		<office:spreadsheet>`+tables+`</office:spreadsheet></office:document-content>`)
}

// short turns <r>, <c> and <n v=…> into a row, a cell and a cell with a number.
var short = strings.NewReplacer("<r", "<table:table-row", "</r>", "</table:table-row>", "<c", "<table:table-cell", "</c>", "</table:table-cell>",
	"<n v=", `<table:table-cell office:value-type="float" office:value=`, "<p", "<text:p", "</p>", "</text:p>").Replace

func sheetOf(attributes, rows string) string {
	return "<table:table " + attributes + ">" + short(rows) + "</table:table>"
}

var sheetCases = []struct{ about, rows, want string }{
	{"runs", `<r table:number-rows-repeated="2"><c/></r><r table:number-rows-repeated="2"><c/><n v="1" table:number-columns-repeated="2"/><c table:number-columns-repeated="16381"/></r>
		<r table:number-rows-repeated="1048572"><c/></r>`, "3: |1|1, 4: |1|1"},
	{"values", `<r><c office:value-type="date" office:date-value="2026-03-02"><p>2 Mar</p></c><c office:value-type="time" office:time-value="PT09H00M00S"/>
		<c office:value-type="boolean" office:boolean-value="true"/><n v="0.10000000000000001"/></r>`, "1: 2026-03-02|09:00|TRUE|0.1"},
	{"percentages and parts of a second", `<r><c office:value-type="percentage" office:value="0.07"/><c office:value-type="time" office:time-value="PT00H01M01.2S"/></r>`,
		"1: 7%|00:01:01.2"},
	{"texts", `<table:table-header-rows><r><c><office:annotation><p>note</p></office:annotation><p>Ann<text:s/><text:span>Lee</text:span></p><p>Jr</p></c></r></table:table-header-rows>`,
		"1: Ann Lee\nJr"},
	{"formulas", `<r><c table:formula="f" office:value-type="string" office:string-value="" calcext:value-type="error"><p>#REF!</p></c><c table:formula="f"><p/></c><c table:formula="f"/></r>`,
		"1: !the cell holds the error #REF!||!" + string(sheet.NoStoredValue[1:])},
	{"merged cells", `<r><n v="1" table:number-columns-spanned="2"/><table:covered-table-cell/><n v="2" table:number-rows-spanned="2"/></r><r><n v="3"/></r>`, "1: 1|1|2, 2: 3||2"},
}

func TestCellsAreReadAsShown(t *testing.T) {
	for _, c := range sheetCases {
		archive, err := unpack.Zip(strings.NewReader(bookOf(t, sheetOf(`table:name="V"`, c.rows))))
		formattest.Must(t, err)
		book, err := ods.Open(t.Context(), archive)
		formattest.Must(t, err)
		if got := formattest.RowsOf(t, book.Rows("V")); got != c.want {
			t.Errorf("%s:\n got %q\nwant %q", c.about, got, c.want)
		}
	}
}

const heading = `<r><c><p>a</p></c><c><p>b</p></c></r>`

func TestSpreadsheets(t *testing.T) {
	const twice = heading + `<r table:number-rows-repeated="2"><n v="1"/><n v="2"/></r>`
	votes := sheetOf(`table:name="V"`, twice)
	formattest.CheckReads(t, formats.Options{}, []formattest.ReadCase{
		{"a hidden sheet", "stdin", bookOf(t, sheetOf(`table:name="Old" table:style-name="ta2"`, twice)+votes), "a, b | 2: a > b", nil},
	})
	formattest.CheckFaults(t, [][3]string{
		{bookOf(t, votes[:len(votes)-5]), "x.ods", "damaged"},
		{bookOf(t, sheetOf("", strings.Replace(twice, `="2"`, `="99999999999"`, 1))), "x.ods", "at most 1,048,576 rows"},
		{bookOf(t, sheetOf("", heading+`<r table:number-rows-repeated="999999"><n v="1" table:number-columns-repeated="9999"/></r>`)), "x.ods:374", "may expand to at most 32 MiB"},
		{bookOf(t, sheetOf("", heading+`<r><c table:number-columns-repeated="9999"><p>`+strings.Repeat("x", 500)+`</p></c></r>`)), "x.ods:2", "at most 4 MiB"},
	})
}

func FuzzSheet(f *testing.F) {
	for _, c := range sheetCases {
		f.Add(short(heading + `<r><n v="1"/><n v="2"/></r>` + c.rows))
	}
	f.Fuzz(func(t *testing.T, rows string) {
		formattest.CheckAnyInput(t, bookOf(t, "<table:table>"+rows+"</table:table>"), formats.Options{})
	})
}
