package xlsx

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"reflect"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

func workbook(t testing.TB) []byte {
	book := excelize.NewFile()
	_, added := book.NewSheet("波形")
	stream, opened := book.NewStreamWriter("波形")
	err := errors.Join(added, opened, stream.SetRow("A1", []any{"inline", 1.5}), stream.Flush(),
		book.SetSheetRow("Sheet1", "B2", &[]any{"time", nil, -1.25e-7, true}),
		book.SetCellRichText("Sheet1", "AA4", []excelize.RichTextRun{{Text: "m/s"}, {Text: "2", Font: &excelize.Font{VertAlign: "superscript"}}}),
		book.AddChartSheet("chart", &excelize.Chart{Type: excelize.Line, Series: []excelize.ChartSeries{{Values: "Sheet1!$D$2:$D$3"}}}))
	data, written := book.WriteToBuffer()
	if err = errors.Join(err, written); err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}

func read(data []byte, limits Limits) (map[string][][]string, error) {
	book, err := Open(data, limits)
	sheets := map[string][][]string{}
	for i := 0; err == nil && i < len(book.Sheets); i++ {
		err = book.Rows(i, func(cells []string) { sheets[book.Sheets[i]] = append(sheets[book.Sheets[i]], cells) })
	}
	return sheets, err
}

func TestCellsKeepTheirPlacesAndValues(t *testing.T) {
	got, err := read(workbook(t), Limits{1 << 20, 4, 27})
	want := map[string][][]string{
		"Sheet1": {nil, {"", "time", "", "-0.000000125", "TRUE"}, nil, append(make([]string, 26), "m/s2")},
		"波形":     {{"inline", "1.5"}},
	}
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestLimitsAreHeld(t *testing.T) {
	for want, limits := range map[string]Limits{"too large": {1000, 4, 27}, "3 rows": {1 << 20, 3, 27}, "26 columns": {1 << 20, 4, 26}} {
		if _, err := read(workbook(t), limits); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// Checksums keep a fuzzer out of an archive, so this one packs each trial itself.
func FuzzSheet(f *testing.F) {
	f.Add(`<row r="2"><c r="B2" t="s"><v>0</v></c><c><v>1.5</v></c><c t="inlineStr"><is><t>a</t></is></c></row>`)
	f.Add(`<row r="-1"><c r="ZZZZZZZZZZZZZZ1"><v>1</v></c></row><row><c r="$é" t="s"><v>-1</v></c></row>`)
	f.Fuzz(func(t *testing.T, rows string) {
		var packed bytes.Buffer
		archive := zip.NewWriter(&packed)
		part, _ := archive.CreateHeader(&zip.FileHeader{Name: "sheet.xml"})
		if _, err := io.WriteString(part, "<worksheet><sheetData>"+rows+"</sheetData></worksheet>"); errors.Join(err, archive.Close()) != nil {
			t.Fatal("it cannot be packed")
		}
		files, _ := zip.NewReader(bytes.NewReader(packed.Bytes()), int64(packed.Len()))
		book, count := &Book{parts: []string{"sheet.xml"}, shared: []richText{{Plain: "time"}}, files: files, limits: Limits{Rows: 50, Columns: 30}}, 0
		_ = book.Rows(0, func(cells []string) {
			if count++; count > 50 || len(cells) > 30 {
				t.Fatalf("row %d has %d cells, beyond the limits", count, len(cells))
			}
		})
	})
}
