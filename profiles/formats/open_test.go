package formats_test

import (
	"cmp"
	"compress/gzip"
	"errors"
	"io"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/text/encoding/htmlindex"

	"clc/profiles/formats"
	"clc/profiles/formats/internal/formattest"
)

func gzipped(t testing.TB, text string) string {
	var packed strings.Builder
	w := gzip.NewWriter(&packed)
	_, err := io.WriteString(w, text)
	formattest.Must(t, cmp.Or(err, w.Close()))
	return packed.String()
}

func TestWhatIsNotReadIsNamed(t *testing.T) {
	formattest.CheckFaults(t, [][3]string{
		{"", "x.clc:1:1", "the file is empty"},
		{" \n\n", "x.csv:1:1", "the file is empty"},
		{"a > b\n\x00\x01\x02", "x.clc:2", "binary"},
		{"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "x.png:1:1", "a picture"},
		{"%PDF-1.7\n", "x.csv:1:1", "a PDF"},
		{"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "x.xls:1:1", "save it as .xlsx"},
		{"<!DOCTYPE html>\n<html>", "x.csv:1:1", "web page"},
		{"\n<table border=1><tr><td>a", "x.xls:1:1", "web page"},
		{"\ufeff<?xml version=\"1.0\"?>\n<a/>", "x.txt:1:1", "XML"},
		{"<Cvrs>\n<Cvr id=\"1\">a</Cvr>\n</Cvrs>", "x:1:1", "XML"},
		{`{"title": "x", "ballots": [["a", "b"]]}`, "x.abif:1:1", "JSON"},
		{"[[1,2],\n[2,1]]", "x.csv:1:1", "JSON"},
		{"{\"a\": 1}\n{\"a\": 2}\n", "x.jsonl:1:1", "JSON"},
		{"[\n" + strings.Repeat("{\"a\": 1},\n", 50_000) + "1]", "x:1:1", "JSON"},
		{formattest.Zip(t, "word/document.xml", ""), "x.docx", "Word document"},
		{formattest.Zip(t, "a.json", "{}", "b.json", "{}"), "x.zip", "JSON"},
	})
	formattest.CheckReads(t, formats.Options{}, []formattest.ReadCase{
		{"JSON before ballots", "x", "{\"title\": \"x\"}\n2: a > b", "a, b | 2: a > b", nil},
		{"a relation", "x", `{"a" > "b"}`, "a, b | 1: {a > b}", nil},
		{"markup in headings", "x.csv", "<b>a</b>,<b>b</b>\n1,2", `<b>a</b>, <b>b</b> | 1: "<b>a</b>" > "<b>b</b>"`, nil},
	})
}

func TestPackedFiles(t *testing.T) {
	const votes, want = "a,b\n1,2\n2,1\n1,2\n", "a, b | 2: a > b | 1: b > a"
	packed := gzipped(t, votes)
	formattest.CheckReads(t, formats.Options{}, []formattest.ReadCase{
		{"gzip", "stdin", packed, want, nil},
		{"the extension inside", "x.abif.GZ", gzipped(t, "1: a > b > a"), "a, b | 1: a > b", formattest.Says("repeats an option")},
		{"zip", "x.zip", formattest.Zip(t, "f/", "", "f/v.csv", votes, "__MACOSX/f/._v.csv", "\x00", "f/.DS_Store", "\x00"), want, nil},
		{"zip of a file with another extension", "x.zip", formattest.Zip(t, "votes.dat", votes), want, nil},
		{"zip with a note", "x.zip", formattest.Zip(t, "README.txt", "Hello", "v.csv.gz", packed), want, formattest.Says(`"README.txt" was left out`)},
	})
	formattest.CheckReads(t, formats.Options{Format: "csv"}, []formattest.ReadCase{{"a format that is given", "stdin", packed, want, nil}})
	formattest.CheckFaults(t, [][3]string{
		{packed[:len(packed)-4], "x.gz", "cut short"},
		{packed[:len(packed)-8] + "\x00\x00\x00\x00" + packed[len(packed)-4:], "x.gz", "damaged"},
		{gzipped(t, gzipped(t, packed)), "x.gz", "several times"},
		{"PK\x03\x04 cut", "x.xlsx", "damaged"},
		{formattest.Zip(t, "n.csv", votes, "s.csv", votes), "x.zip", `2 files ("n.csv", "s.csv")`},
		{formattest.Zip(t), "x.zip:1:1", "empty"},
	})
}

func TestEncodings(t *testing.T) {
	for label, names := range map[string][2]string{
		"windows-1251": {"Дуб", "Вяз"}, "shift_jis": {"ポテト", "ピザ"}, "gbk": {"北京", "上海"}, "euc-kr": {"서울", "부산"}, "windows-1253": {"Αθήνα", "Πάτρα"},
	} {
		found, err := htmlindex.Get(label)
		formattest.Must(t, err)
		both, want := names[0]+" > "+names[1], names[0]+", "+names[1]+" | 1: "+names[0]+" > "+names[1]
		for name, text := range map[string]string{"x.clc": both, "x.abif": "1: " + both, "x.csv": names[0] + "," + names[1] + "\n1,2"} {
			text = encoded(found)(text)
			formattest.CheckReads(t, formats.Options{Encoding: label}, []formattest.ReadCase{{label, name, text, want, nil}})
			_, _, err := formattest.TryRead(name, text, formats.Options{})
			offered := regexp.MustCompile(`--encoding ` + label + ` +"` + names[0] + " " + names[1])
			if _, asks := errors.AsType[*formats.AmbiguityError](err); !asks || !offered.MatchString(err.Error()) {
				t.Errorf("%s in %s: got %v", name, label, err)
			}
		}
	}
	formattest.CheckReads(t, formats.Options{}, []formattest.ReadCase{
		{"Western text", "x.clc", "\xe9t\xe9 > S\xe3o Jo\xe3o > \xe0", "été, São João, à | 1: été > São João > à", formattest.Says("Windows-1252")},
	})
	formattest.CheckReads(t, formats.Options{Encoding: "Latin2"}, []formattest.ReadCase{
		{"another label", "x.clc", "\xa3\xf3d\xbc", "Łódź | 1: Łódź", nil},
		{"a byte order mark wins", "x.clc", "\ufeffé", "é | 1: é", nil},
		{"UTF-8 after all", "x.clc", "é", "ĂŠ | 1: ĂŠ", formattest.Says("looks like UTF-8")},
	})
	for label, want := range map[string]string{"utf-8": "x:2: this line is not in", "shift_jis": "x:2: this line is not in", "ebcdic": "unknown encoding", "iso-2022-kr": "unknown encoding"} {
		if _, _, err := formattest.TryRead("x", "a\nb\xff\n", formats.Options{Encoding: label}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", label, err, want)
		}
	}
}

// FuzzOpen changes what is inside the packing, since a change outside mostly breaks a checksum.
func FuzzOpen(f *testing.F) {
	labels := []string{"", "utf-8", "utf-16le", "shift_jis", "iso-2022-jp", "gb18030"}
	for k, seed := range []string{"a,b\n1,2", "\xc4\xf3\xe1 > \xc2\xff\xe7", `[{"a": 1}]`, "<a><b/></a>", gzipped(f, "a"), formattest.Zip(f, "v.csv", "a,b\n1,2")} {
		f.Add(seed, uint8(k), k%2 == 0)
	}
	f.Fuzz(func(t *testing.T, text string, label uint8, zipped bool) {
		if zipped {
			text = formattest.Zip(t, "v", text)
		}
		formattest.CheckAnyInput(t, text, formats.Options{Encoding: labels[int(label)%len(labels)]})
	})
}
