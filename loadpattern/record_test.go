package loadpattern

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/internal/shared"
)

const gal = 0.01

func realRecord(t testing.TB, name string) Record {
	t.Helper()
	options := RecordOptions{}
	if strings.HasSuffix(name, ".dat") {
		options.Units = "g"
	}
	record, err := ReadRecord(shared.Path(t, "records/"+name), options)
	if err != nil {
		t.Fatal(err)
	}
	return record
}

// The values are those that the providers' headers and publications give.
func TestRealRecords(t *testing.T) {
	for _, c := range []struct {
		file   string
		step   float64
		points int
		unit   float64
		peaks  []float64
	}{
		{"peer/RSN1106_KOBE_KJM000.AT2", 0.02, 7500, gravity, []float64{0.834229}},
		{"peer/RSN1106_KOBE_KJM090.AT2", 0.02, 7500, gravity, []float64{0.629656}},
		{"peer/RSN1106_KOBE_KJM-UP.AT2", 0.02, 7500, gravity, []float64{0.338912}},
		{"peer/TAK000.AT2", 0.01, 4096, gravity, []float64{0.617711}},
		{"peer/RSN1120_KOBE_TAK090.AT2", 0.01, 4096, gravity, []float64{0.671056}},
		{"peer/RSN6_IMPVALL.I_I-ELC180-hor1.AT2", 0.01, 5372, gravity, []float64{0.280795}},
		{"peer/RSN6_IMPVALL.I_I-ELC270-hor2.AT2", 0.01, 5346, gravity, []float64{0.210743}},
		{"peer/RSN6_IMPVALL.I_I-ELC-UP.AT2", 0.01, 5378, gravity, []float64{0.178137}},
		{"peer/NIS090.AT2", 0.01, 4096, gravity, []float64{0.502749}},
		{"peer/A-ELC180.AT2", 0.01, 4000, gravity, []float64{0.130069}},
		{"knet/MYG0041103111446.NS", 0.01, 30000, gal, []float64{2699.886}},
		{"knet/MYG0041103111446.EW", 0.01, 30000, gal, []float64{1268.488}},
		{"knet/MYG0041103111446.UD", 0.01, 30000, gal, []float64{1879.929}},
		{"knet/AICH040010061330.NS2", 0.005, 28600, gal, []float64{5.605}},
		{"jma/Q4149CF2.csv", 0.01, 30000, gal, []float64{326.988, 280.833, 220.819}},
		{"jma/AA06EA01.csv", 0.01, 30000, gal, []float64{280.233, 219.090, 144.465}},
		{"cosmos/CE58667.V2", 0.01, 7500, gal, []float64{27.114, 11.244, 26.411}},
		{"esm/HI.ARS1..HNE.D.20190728.160908.C.ACC.ASC", 0.005, 19128, gal, []float64{0.300022}},
		{"plain/elcentro_chopra.csv", 0.02, 1560, gravity, []float64{0.31882}},
		{"plain/Elcentro.dat", 0.02, 1559, gravity, []float64{0.31882}},
		{"plain/l2wave.csv", 0.01, 3100, gal, []float64{749.646}},
	} {
		record := realRecord(t, c.file)
		if len(record.Components) != len(c.peaks) {
			t.Fatalf("%s has %d components", c.file, len(record.Components))
		}
		for i, got := range record.Components {
			_, decimals, _ := strings.Cut(fmt.Sprint(c.peaks[i]), ".")
			if got.Step != c.step || len(got.Acceleration) != c.points || math.Abs(got.Peak()/c.unit-c.peaks[i]) > 0.6*math.Pow10(-len(decimals)) {
				t.Errorf("%s, %s: %d points at %g s with a peak of %g", c.file, got.Name, len(got.Acceleration), got.Step, got.Peak()/c.unit)
			}
		}
	}
	for file, want := range map[string]string{
		"misleading/KOBE_NS1.AT2": ":4: the header promises 10102", "misleading/RSN1106_KOBE_KJM000.VT2": "velocity", "plain/Elcentro.dat": "give the units",
	} {
		if _, err := ReadRecord(shared.Path(t, "records/"+file), RecordOptions{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: error %v, want one with %q", file, err, want)
		}
	}
}

func readText(t *testing.T, content string, options RecordOptions) (Record, error) {
	path := filepath.Join(t.TempDir(), "地震 波.txt")
	if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
		t.Fatal(err)
	}
	return ReadRecord(path, options)
}

const (
	peerHead   = "PEER\nQuake, 1/1/2000, Station, 090\nACCELERATION TIME SERIES IN UNITS OF CM/S/S\n"
	cosmosHead = "Corrected acceleration    (Format v01.20 with 13 text lines)\nSta Chan   1:270 deg\n  34 Real-header values follow on 2 lines, Format= (20F6.1)\n"
)

var cosmosReals = strings.Repeat("-999.0", 20) + "\n" + strings.Repeat("-999.0", 13) + "  0.02\n   1 Comment line(s) follow\n| a note\n"

// Each of these is 0, 12.5, 30, 25, -10 and -42.5 gal at 0.02 s.
func TestRecordsAsPeopleSaveThem(t *testing.T) {
	japaneseTable := "兵庫県南部地震\r\n\r\n時間(秒),加速度(gal)\r\n0,0\r\n0.02,12.5\r\n0.04,30\r\n0.06,25\r\n0.08,-10\r\n0.10,-42.5\r\n,\r\n\x1a"
	shiftJIS, _ := japanese.ShiftJIS.NewEncoder().String(japaneseTable)
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(japaneseTable, ",", "\t"))
	bigEndian, _ := unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewEncoder().String(japaneseTable)
	given := RecordOptions{Units: "cm/s²", Step: 0.02}
	for name, c := range map[string]struct {
		content string
		options RecordOptions
	}{
		"Shift_JIS": {content: shiftJIS}, "UTF-16": {content: utf16}, "UTF-16 without a mark": {content: bigEndian},
		"mark and CR":      {content: "\ufeff" + strings.ReplaceAll(japaneseTable, "\r\n", "\r")},
		"full width":       {content: "ｔ　ａ（ｇａｌ）\n０　０\n０．０２　１２．５\n０．０４　３０\n０．０６　２５\n０．０８　−１０\n０．１　－４２．５"},
		"semicolons":       {content: "Zeit [s];a [m/s\xb2];Notiz\n0;0;\xfc\n0,02;0,125;a\n0,04;0,3;b\n0,06;0,25;c\n0,08;-0,1;d\n0,1;-0,425;e\n"},
		"quoted commas":    {content: "t,acc (gal)\n0,0\n\"0,02\",\"12,5\"\n\"0,04\",30\n\"0,06\",25\n\"0,08\",-10\n\"0,1\",\"-42,5\""},
		"units row":        {content: "No,Time,Velocity,NS\n-,ms,cm/s,gal\n1,0,9,0\n2,20,9,12.5\n3,40,9,30\n4,60,9,25\n5,80,9,-10\n6,100,9,-42.5"},
		"time last":        {content: "acc [gal],time\n0,5\n12.5,5.02\n30,5.04\n25,5.06\n-10,5.08\n-42.5,5.1"},
		"step in header":   {content: "# dt = 0.02 s, unit: gal\n0\n1.25D1\n3e1\n\n25\n-1d+1\n-42.5"},
		"one comma column": {"0,0\n12,5\n30\n25,0\n-10,0\n-42,5", given},
		"wrapped":          {"0 12.5 30 25\n-10 -42.5", RecordOptions{Units: "gal", Step: 0.02, Layout: "series"}},
		"touching":         {" 0.000012.500030.000025.0000-10.0000-42.5000", given},
		"PEER":             {content: peerHead + "npts= 6, dt= .0200 sec\n 0 .125E+02 .300E+02 .250E+02-.100E+02\n-.425E+02\n"},
		"old PEER":         {content: peerHead + "  6   0.0200  NPTS, DT\n0 12.5 30 25 -10 -42.5"},
		"COSMOS": {content: cosmosHead + cosmosReals + " 6 acceleration pts, approx 1 secs, units=cm/sec2(04),Format=(4F6.2)\n" +
			"  0.00 12.50 30.00 25.00\n-10.00-42.50\nEnd-of-data for Chan 1\n"},
	} {
		record, err := readText(t, c.content, c.options)
		if err != nil || len(record.Components) != 1 {
			t.Errorf("%s: %+v, %v", name, record, err)
		} else if m := record.Components[0]; m.Step != 0.02 || !floats.EqualApprox(m.Acceleration, []float64{0, 0.125, 0.3, 0.25, -0.1, -0.425}, 1e-12) {
			t.Errorf("%s: %+v", name, m)
		}
	}
}

func TestSmoothnessTellsASeriesFromComponents(t *testing.T) {
	var series, columns strings.Builder
	for i := range 40 {
		x := float64(i)
		fmt.Fprintf(&series, "%.4f %.4f %.4f\n", math.Sin(0.6*x), math.Sin(0.6*x+0.2), math.Sin(0.6*x+0.4))
		fmt.Fprintf(&columns, "%.4f %.4f %.4f\n", math.Sin(0.2*x), math.Cos(0.3*x), -math.Sin(0.25*x))
	}
	for want, content := range map[int]string{1: series.String(), 3: columns.String()} {
		if record, err := readText(t, content, RecordOptions{Units: "m/s2", Step: 0.01}); err != nil || len(record.Components) != want {
			t.Errorf("%d components, want %d: %v", len(record.Components), want, err)
		}
	}
}

func TestWorkbook(t *testing.T) {
	book, path := excelize.NewFile(), filepath.Join(t.TempDir(), "record.xlsx")
	for i, row := range [][]any{{"A title"}, {"time (s)", "NS (gal)", "EW (g)"}, {0, 1, 0.1}, {0.01, -2.5, 0.2}, {0.02, 3, -0.3}, {0.03, 1, 0}, {0.04, 1, 0}} {
		if err := book.SetSheetRow("Sheet1", fmt.Sprint("B", i+2), &row); err != nil {
			t.Fatal(err)
		}
	}
	if err := book.SaveAs(path); err != nil {
		t.Fatal(err)
	}
	record, err := ReadRecord(path, RecordOptions{})
	if err != nil || len(record.Components) != 2 {
		t.Fatalf("%+v, %v", record, err)
	}
	if ns, ew := record.Components[0], record.Components[1]; ns.Step != 0.01 || ns.Acceleration[1] != -0.025 || ew.Name != "EW" || ew.Peak() != 0.3*gravity {
		t.Errorf("%+v", record)
	}
}

// Pitfall 17 is among these.
func TestBadRecordsAreRefusedWithPlaceAndCause(t *testing.T) {
	const table = "time,acc (g)\n0,0.1\n0.01,0.2\n"
	for _, c := range []struct {
		content, want string
		options       RecordOptions
	}{
		{content: peerHead + "NPTS= 4, DT= .01\n1 2\n3 O.4\n", want: `.txt:6: "O.4" is not a number`},
		{content: peerHead + "NPTS= 4, DT= .01\n1 2\n3 1.2.3\n", want: `.txt:6: "1.2.3"`},
		{content: peerHead + "NPTS= 4, DT= .01\n1 2 3\n", want: ".txt:4: the header promises 4 values, but the file holds 3"},
		{content: peerHead + "NPTS= 4, DT= .01\n", want: ".txt:4: the header promises 4 values, but the file holds 0"},
		{content: table + "0.02,NaN\n0.03,0\n", want: `.txt:4: "NaN"`},
		{content: table + "#N/A,0\n0.03,0\n", want: `.txt:4: "#N/A"`},
		{content: "time,acc (g)\nn/a,0.1\n0.01,0.2\n0.02,0\n", want: `.txt:2: "n/a"`},
		{content: table + "0.02,0\n0.04,0\n0.05,0\n", want: ".txt:5: the time steps are uneven"},
		{content: table + "0.02\n", want: ".txt:4: a value is missing"},
		{content: table + "0.02,818\n", want: "another unit"},
		{content: table, want: "but the units given are gal", options: RecordOptions{Units: "gal"}},
		{content: table, want: "but the dt given is 0.02", options: RecordOptions{Step: 0.02}},
		{content: "time,acc (g)\n", want: "no table of numbers"},
		{content: "time,vel (cm/s)\n0,1\n0.01,2\n", want: "holds velocity"},
		{content: "時間,変位\n0,1\n0.01,2\n", want: "holds displacement", options: RecordOptions{Units: "gal"}},
		{content: "time,acc (0.1 gal)\n0,1\n0.01,2\n", want: "give the units"},
		{content: "acc (g)\n0.1\n0.2\n", want: "give dt"},
		{content: cosmosHead + cosmosReals + " 2 velocity pts, approx 1 secs, units=cm/sec(05),Format=(4F6.2)\n1 2\n", want: "holds velocity"},
		{content: "PK\x03\x04 an archive", want: "no .xlsx workbook"},
	} {
		if _, err := readText(t, c.content, c.options); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q: error %v, want one with %q", c.content, err, c.want)
		}
	}
}
