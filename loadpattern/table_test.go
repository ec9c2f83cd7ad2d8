package loadpattern

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"gonum.org/v1/gonum/floats"
)

// wave is in gal, at 0.02 s.
var wave = []float64{0, 12.5, 30.5, 25, -10, -42.5, -31, -8.5, 14, 22.5, 9, -3.5}

// waveRows writes the wave with a format that is given the time and the value.
func waveRows(format string) string {
	var b strings.Builder
	for i, a := range wave {
		fmt.Fprintf(&b, format+"\n", 0.02*float64(i), a)
	}
	return b.String()
}

// besideRows appends a text to each of the first lines.
func besideRows(rows string, texts ...string) string {
	lines := strings.Split(rows, "\n")
	for i, text := range texts {
		lines[i] += text
	}
	return strings.Join(lines, "\n")
}

func inGal(c Component) []float64 { return c.Scaled(1 / gal).Acceleration }

func encoded(e encoding.Encoding, s string) string {
	s, _ = e.NewEncoder().String(s)
	return s
}

func TestWhatSurroundsATableIsNoSampleAndIsNoted(t *testing.T) {
	column, csv, blank := waveRows("%.2[2]f"), waveRows("%.2f,%g"), waveRows("%.2f %.2f")
	const titles, wrapped = "time (s),acc (gal)\n", "0.0 12.5 30.5 25.0 -10.0\n-42.5 -31.0 -8.5 14.0 22.5\n9.0 -3.5\n"
	unit, given := RecordOptions{Units: "gal"}, RecordOptions{Units: "gal", Step: 0.02}
	for name, c := range map[string]struct {
		content string
		options RecordOptions
		note    string // "" if there must be none
	}{
		"count":                  {"12\n" + column, given, `:1: this line of numbers is taken as a heading, and left out of the table: "12"`},
		"count under a title":    {"acc (gal)\n12\n" + column, given, ":2: this line of numbers"},
		"count, then step":       {"12\n0.02\n" + column, unit, "taken to be 0.02 s"},
		"step, then count":       {"0.02\n12\n" + column, given, "(and 1 more)"},
		"count and step":         {"12 0.02\n" + column, unit, "taken to be 0.02 s"},
		"count above times":      {"12 0.02\n" + blank, unit, `"12 0.02"`},
		"count above titles":     {"12\n" + titles + csv, unit, `"12"`},
		"count in a CSV":         {"12,\n" + csv, unit, `"12,"`},
		"labelled count, step":   {"12 npts\n0.02 dt\n" + column, given, "(and 1 more)"},
		"labels on the left":     {"dt,0.02\nn,12\n" + waveRows(",%.2[2]f") + "max,30.5\n", unit, `"max,30.5"`},
		"step line":              {"0.02 0.20\n" + wrapped, RecordOptions{Units: "gal", Step: 0.02, Layout: "series"}, `"0.02 0.20"`},
		"count and step, comma":  {"12,0.02\n" + column, unit, "taken to be 0.02 s"},
		"step alone":             {"0.0200\n" + column, given, `"0.0200"`},
		"count below":            {column + "12\n", given, ":13: 12 is taken as the count"},
		"padded side note":       {"time,acc,\n" + besideRows(waveRows("%.2f,%.1f,"), "30.5"), unit, "numbers beside"},
		"year":                   {"1940 El Centro\n" + column, given, ""},
		"step as a row":          {"dt,0.02\n" + csv, unit, ""},
		"sampling interval":      {"UNIT:CM/SEC/SEC\nSAMPLING INTERVAL (sec) : 0.02\n" + column, RecordOptions{}, ""},
		"interval in ms":         {"Time step [ms]; 20,0\n" + column, unit, ""},
		"rate":                   {"#SampleRate(Hz): 50\n" + column, unit, ""},
		"fraction":               {"dt = 1/50 s\n" + column, unit, ""},
		"phrase":                 {"data in gal at 0.02 sec intervals\n" + column, RecordOptions{}, ""},
		"Japanese rate":          {"サンプリング周波数：50Hz\n" + column, unit, ""},
		"step against times":     {"dt = 0.01\n" + titles + csv, unit, "a step of 0.01 s"},
		"count against values":   {"NUMBER OF DATA : 20\n" + column, given, "speaks of 20 values, but 12"},
		"end":                    {column + "*** END OF DATA ***\n", given, ""},
		"footer":                 {titles + csv + "\nmax,30.5\nmin,-42.5\n", unit, ":15: the table ends above this line (and 1 more)"},
		"footer after blanks":    {column + "12 points; written by a program\n", given, "the table ends above"},
		"side notes":             {titles + besideRows(csv, ",,max,30.5", ",,min,-42.5", ",,n,12"), unit, ":2: numbers beside the table"},
		"side notes at the end":  {titles + strings.TrimSpace(csv) + ",,max,30.5\n", unit, ":13: numbers beside"},
		"side notes, no gap":     {titles + besideRows(csv, ",max,30.5", ",min,-42.5"), unit, "(and 1 more)"},
		"side notes, one column": {besideRows(column, ",,max,30.5", ",,min,-42.5"), given, "numbers beside"},
		"side notes, blanks":     {besideRows(blank, "  max 30.5", "  min -42.5"), unit, "numbers beside"},
		"side notes, tabs":       {besideRows(waveRows("%.2f\t%g"), "\t\tdt\t0.02"), unit, "numbers beside"},
		"side notes on the left": {strings.Replace(waveRows(",,,%.2f,%g"), ",,,", "max,30.5,,", 1), unit, "numbers beside"},
		"titled side note":       {"time,acc,max\n" + besideRows(csv, ",30.5"), unit, "numbers beside"},
		"words beside":           {titles + besideRows(csv, ",start", "", ",peak"), unit, ""},
		"velocity beside":        {"t,acc (gal),vel (cm/s)\n" + waveRows("%.2f,%g,1"), unit, `"vel (cm/s)" holds velocity`},
		"an empty line":          {strings.Replace(column, "\n", "\n\n", 1), given, ":2: this empty line"},
		"double spacing":         {strings.ReplaceAll(column, "\n", "\n\n"), given, ""},
		"dates":                  {waveRows("2020-01-01 00:00:%05.2f %.2f"), given, ""},
		"GBK":                    {encoded(simplifiedchinese.GBK, "时间（秒）,加速度（gal）\n"+csv), RecordOptions{}, ""},
		"GBK header":             {encoded(simplifiedchinese.GBK, "汶川\n单位：gal\n时间间隔：0.02\n"+column), RecordOptions{}, ""},
		"EUC-JP":                 {encoded(japanese.EUCJP, "時間,加速度（ガル）\n"+csv), RecordOptions{}, ""},
		"EUC-KR":                 {encoded(korean.EUCKR, "시간,가속도（gal）\n"+csv), RecordOptions{}, ""},
	} {
		r, err := ParseRecord("f", []byte(c.content), c.options)
		if err != nil || len(r.Components) != 1 {
			t.Errorf("%s: %+v, %v", name, r, err)
			continue
		}
		if got := r.Components[0]; got.Step != 0.02 || !floats.EqualApprox(inGal(got), wave, 1e-12) {
			t.Errorf("%s: %v at %g s", name, inGal(got), got.Step)
		}
		if notes := strings.Join(r.Notes, "\n"); !strings.Contains(notes, c.note) || c.note == "" && notes != "" {
			t.Errorf("%s: notes %q, want %q", name, notes, c.note)
		}
	}
}

func TestSeparatorsOfThousands(t *testing.T) {
	want := []float64{0, 640, 1250, 720, -1100}
	for name, content := range map[string]string{
		"quoted":           "time,acc\n0.00,0\n0.01,640\n0.02,\"1,250\"\n0.03,720\n0.04,\"-1,100\"",
		"with fractions":   "0.00,0.0\n0.01,640.0\n0.02,\"1,250.0\"\n0.03,720.0\n0.04,\"-1,100.0\"",
		"tabs":             "0.00\t0\n0.01\t640\n0.02\t1,250\n0.03\t720\n0.04\t-1,100",
		"blanks":           "0.00 0\n0.01 640\n0.02 1,250\n0.03 720\n0.04 -1,100",
		"one column":       "0\n640\n1,250\n720\n-1,100",
		"points":           "0,00;0\n0,01;640\n0,02;1.250\n0,03;720\n0,04;-1.100",
		"points, fraction": "0,00;0,0\n0,01;640,0\n0,02;1.250,0\n0,03;720,0\n0,04;-1.100,0",
		"spaces":           "0,00;0\n0,01;640\n0,02;1\u00a0250\n0,03;720\n0,04;-1 100,0",
		"apostrophes":      "0.00;0\n0.01;640\n0.02;1'250\n0.03;720\n0.04;-1'100",
	} {
		r, err := ParseRecord("f", []byte(content), RecordOptions{Units: "gal", Step: 0.01})
		if err != nil || !floats.EqualApprox(inGal(r.Components[0]), want, 1e-12) {
			t.Errorf("%s: %+v, %v", name, r, err)
		}
	}
	r, err := ParseRecord("f", []byte("0,00;0,640\n0,01;1,250\n0,02;-1,100"), RecordOptions{Units: "gal"})
	if err != nil || r.Notes != nil || !floats.EqualApprox(inGal(r.Components[0]), []float64{0.64, 1.25, -1.1}, 1e-12) {
		t.Errorf("three decimals: %+v, %v", r, err)
	}
	rows, notes, err := ParseSpectrum("f", []byte("T (s),Sa (gal)\n0.1,962,,h,0.05\n0.3,\"2,000\"\n1.0,\"1,104\"\n2.0,348\n"), "")
	if err != nil || len(rows) != 4 || rows[1] != [2]float64{0.3, 20} || len(notes) != 2 || !strings.Contains(notes[0], `f:3: "2,000" is read as 2000`) {
		t.Errorf("a spectrum: %v, %q, %v", rows, notes, err)
	}
}

func TestDoubtfulTablesAreRefused(t *testing.T) {
	column, csv := waveRows("%.2[2]f"), waveRows("%.2f,%g")
	for content, want := range map[string]string{
		"0;1,250\n1;2,500\n2;1,125\n3;3,750":               `:1: "1,250" may be 1250 or 1.25`,
		"0.00\t0.5\n0.01\t1,250\n0.02\t1.5\n0.03\t0.25":    `:2: "1,250" may be`,
		strings.Replace(csv, ",25\n", ",1,250\n", 1):       ":4: this line has 3 values, but line 1 has 2; if a number has a comma",
		"0,00,1,5\n0,02,2,5\n0,04,3,5\n0,06,1,5":           "both the columns and the decimals",
		"200\n" + strings.Repeat(column, 15):               ":1: 200 looks like the count of the values, but 180 follow",
		strings.Replace(column, "25.00", "#####", 1):       `:4: "#####" is not a number`,
		strings.Replace(column, "25.00", "missing", 1):     `:4: "missing" is not a number`,
		strings.Replace(column, "12.50", "missing", 1):     `:2: "missing" is not a number`,
		column + "velocity\n" + column:                     `"velocity" is not a number`,
		"13\n" + column:                                    ":1: 13 looks like the count",
		column + "NaN\n":                                   `:13: "NaN"`,
		column + "O.4\n":                                   `:13: "O.4"`,
		"O.4\n" + column:                                   `:1: "O.4"`,
		csv + "0.24,error\n":                               `:13: "error"`,
		csv + ",30.5\n":                                    ":13: a value is missing",
		waveRows("%.2f %.2f") + "0.24 NaN\n":               `:13: "NaN"`,
		"time,acc\n" + csv + "0.24,\n0.26,\n0.28,\n":       ":14: a value is missing",
		"time,acc\n" + strings.Replace(csv, ",25", ",", 1): ":5: a value is missing",
		"time,acc\n" + waveRows("%.2f,%g gal"):             `:2: "0 gal" is not a number`,
		"time,acc\n" + waveRows("%.2[1]f,"):                "no column of accelerations",
		"time,acc\nabout " + csv:                           `:2: "about 0.00"`,
		encoded(simplifiedchinese.GBK, "时间,位移\n") + csv:    "holds displacement",
	} {
		if _, err := ParseRecord("f", []byte(content), RecordOptions{Units: "gal", Step: 0.02}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: error %v, want one with %q", content, err, want)
		}
	}
}

func TestRecordsSideBySideKeepTheirOwnStepAndLength(t *testing.T) {
	table := "t,NS (gal),time,EW (gal)\n" + besideRows(waveRows("%.2f,%g"), ",0,1", ",0.01,2", ",0.02,3", ",0.03,2", ",0.04,1", ",0.05,0", ",0.06,1")
	r, err := ParseRecord("f", []byte(table), RecordOptions{})
	if err != nil || len(r.Components) != 2 || r.Notes == nil {
		t.Fatalf("%+v, %v", r, err)
	}
	if ns, ew := r.Components[0], r.Components[1]; ns.Step != 0.02 || len(ns.Acceleration) != 12 || ew.Step != 0.01 || len(ew.Acceleration) != 7 {
		t.Errorf("%+v", r)
	}
}

// Whatever stands around it, a table gives its very values; and a row with a slip is never lost in silence.
func TestNoRowIsLostWithoutAWord(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pick := func(options ...string) string { return options[random.IntN(len(options))] }
	for range 500 {
		separator, count, timed := pick(",", ";", "\t", "  "), 15+random.IntN(40), random.IntN(2) == 0
		values, rows := make([]float64, count), make([]string, count)
		for i := 1; i < count; i++ {
			values[i] = math.Round(900*math.Sin(0.4*float64(i))*random.Float64())/100 + 0.005
		}
		for i, v := range values {
			rows[i] = fmt.Sprintf("%.3f", v)
			if timed {
				rows[i] = fmt.Sprintf("%.2f", 0.02*float64(i)) + separator + rows[i]
			}
		}
		slip := random.IntN(3) == 0
		if slip {
			at := []int{0, 1, count / 2, count - 1}[random.IntN(4)]
			rows[at] = strings.TrimRight(rows[at], "-.0123456789") + pick("NaN", "#DIV/0!", "1.2.3", "l.5", "bad", "1.5x", "*****")
		}
		for i := range random.IntN(2) * 4 {
			rows[i] += separator + separator + pick("max", "PGV") + separator + "92.3"
		}
		content := pick("", "Kobe 1995\n", fmt.Sprintln(count), "# a comment, 1.5\n") + strings.Join(rows, "\n") + pick("", "\nEND", "\n\nPeak: 9.0 gal")
		r, err := ParseRecord("f", []byte(content), RecordOptions{Units: "gal", Step: 0.02})
		right := err == nil && len(r.Components) == 1 && floats.EqualApprox(inGal(r.Components[0]), values, 1e-12)
		// A word in place of the first value is a title.
		titled := strings.HasPrefix(rows[0], "bad")
		if !slip && !right || slip && err == nil && r.Notes == nil && !titled {
			t.Fatalf("%q: %+v, %v", content, r, err)
		}
	}
}

func TestAFormulaWithoutAValueIsRefusedOnlyInTheTable(t *testing.T) {
	for cells, want := range map[string]string{
		"B9 B10 B11 B12 B13": `:9: sheet "Sheet1": a formula has no stored value`, "A13 B13": ":13:", "B2": ":2:", "D2": "",
	} {
		book := excelize.NewFile()
		err := book.SetSheetRow("Sheet1", "A1", &[]any{"time", "acc (gal)"})
		for i, a := range wave {
			for k, value := range []float64{0.02 * float64(i), a} {
				if cell := fmt.Sprintf("%c%d", 'A'+k, i+2); !slices.Contains(strings.Fields(cells), cell) {
					err = errors.Join(err, book.SetCellValue("Sheet1", cell, value))
				}
			}
		}
		for cell := range strings.FieldsSeq(cells) {
			err = errors.Join(err, book.SetCellFormula("Sheet1", cell, "1+1"))
		}
		data, written := book.WriteToBuffer()
		if err = errors.Join(err, written); err != nil {
			t.Fatal(err)
		}
		r, err := ParseRecord("f", data.Bytes(), RecordOptions{})
		if want == "" && (err != nil || len(r.Components[0].Acceleration) != len(wave)) || want != "" && !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("formulas in %s: %+v, %v", cells, r, err)
		}
	}
}
