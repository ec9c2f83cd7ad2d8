package run

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/models"
)

// outcome is a finished run.
type outcome struct {
	t                *testing.T
	out              string
	report, warnings string
	err              error
}

func runFile(t *testing.T, path string, plain bool) outcome {
	t.Helper()
	return runWith(t, path, Options{Plain: plain, HTML: !plain, Language: sheet.Japanese})
}

func runWith(t *testing.T, path string, options Options) outcome {
	t.Helper()
	o := outcome{t: t, out: filepath.Join(t.TempDir(), "out")}
	deck, err := models.Load(path)
	if o.err = err; err != nil {
		return o
	}
	var report, warnings strings.Builder
	options.Out, options.Report, options.Warnings = o.out, &report, &warnings
	o.err = Deck(t.Context(), deck, options)
	o.report, o.warnings = report.String(), warnings.String()
	if options.HTML {
		o.checkPage()
	}
	return o
}

// checkPage requires a report, whole run or not, without a wrong format or a number that is not finite.
func (o outcome) checkPage() {
	o.t.Helper()
	page, err := os.ReadFile(filepath.Join(o.out, "report.html"))
	if err != nil {
		o.t.Fatal(err, o.err)
	}
	for _, slip := range []string{"%!", ">NaN", " NaN", "Inf<", "Inf "} {
		if _, after, found := strings.Cut(string(page), slip); found {
			o.t.Errorf("the page has %s%.80s", slip, after)
		}
	}
}

// writeDeck writes a deck, and further files given as name and content.
func writeDeck(t *testing.T, deck string, files ...string) string {
	t.Helper()
	dir := t.TempDir()
	files = append(files, "deck.yaml", deck)
	for i := 0; i < len(files); i += 2 {
		if err := os.WriteFile(filepath.Join(dir, files[i]), []byte(files[i+1]), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	return filepath.Join(dir, "deck.yaml")
}

func try(t *testing.T, deck string, files ...string) outcome {
	t.Helper()
	return runFile(t, writeDeck(t, deck, files...), false)
}

func solve(t *testing.T, deck string, files ...string) outcome {
	t.Helper()
	return runWith(t, writeDeck(t, deck, files...), Options{}).whole()
}

func (o outcome) whole() outcome {
	o.t.Helper()
	if o.err != nil {
		o.t.Fatal(o.err)
	}
	return o
}

func (o outcome) fails(words ...string) outcome {
	o.t.Helper()
	if o.err == nil {
		o.t.Fatalf("the run succeeded:\n%s", o.report)
	}
	mentions(o.t, o.err.Error(), words...)
	return o
}

func mentions(t *testing.T, text string, words ...string) {
	t.Helper()
	for _, word := range words {
		if !strings.Contains(text, word) {
			t.Errorf("%q is missing from:\n%s", word, text)
		}
	}
}

// record returns a table of a ground acceleration in m/s².
func record(dt float64, steps int, acceleration func(t float64) float64) string {
	var b strings.Builder
	b.WriteString("time,acceleration (m/s2)\n")
	for i := range steps + 1 {
		fmt.Fprintf(&b, "%.6f,%.15g\n", float64(i)*dt, acceleration(float64(i)*dt))
	}
	return b.String()
}

// pulses is 6 s of strong shaking and 2 s of rest.
var pulses = record(0.01, 800, func(t float64) float64 {
	return math.Max(math.Sin(math.Pi*t/6), 0) * (5*math.Sin(7*t) + 3*math.Sin(17*t+1))
})

type table struct {
	t    *testing.T
	rows []map[string]string
	head []string
}

func readTable(t *testing.T, path string) table {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	lines, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(string(data), "\ufeff"))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	made := table{t: t, head: lines[0]}
	for _, line := range lines[1:] {
		row := map[string]string{}
		for i, cell := range line {
			row[made.head[i]] = cell
		}
		made.rows = append(made.rows, row)
	}
	return made
}

func (o outcome) table(name string) table {
	o.t.Helper()
	return readTable(o.t, filepath.Join(o.out, name+".csv"))
}

// where keeps the rows with the given values, written as column and value.
func (tb table) where(pairs ...string) table {
	kept := table{t: tb.t, head: tb.head}
rows:
	for _, row := range tb.rows {
		for i := 0; i < len(pairs); i += 2 {
			if row[pairs[i]] != pairs[i+1] {
				continue rows
			}
		}
		kept.rows = append(kept.rows, row)
	}
	return kept
}

func (tb table) column(name string) []float64 {
	tb.t.Helper()
	if len(tb.rows) == 0 {
		tb.t.Fatalf("no rows for the column %s", name)
	}
	values := make([]float64, len(tb.rows))
	for i, row := range tb.rows {
		var err error
		if values[i], err = strconv.ParseFloat(row[name], 64); err != nil || math.IsNaN(values[i]) {
			tb.t.Fatalf("column %s of %v: %v", name, row, err)
		}
	}
	return values
}

func (tb table) last(name string) float64 {
	tb.t.Helper()
	return tb.column(name)[len(tb.rows)-1]
}

// figure returns a part of summary.json.
func (o outcome) figure(path ...string) any {
	o.t.Helper()
	data, err := os.ReadFile(filepath.Join(o.out, "summary.json"))
	var value any
	if err == nil {
		err = json.Unmarshal(data, &value)
	}
	if err != nil {
		o.t.Fatal(err)
	}
	for _, key := range path {
		object, _ := value.(map[string]any)
		if value = object[key]; value == nil {
			o.t.Fatalf("summary.json has no %v", path)
		}
	}
	return value
}

// number returns a figure of an analysis.
func (o outcome) number(path ...string) float64 {
	o.t.Helper()
	n, ok := o.figure(append([]string{"analyses"}, path...)...).(float64)
	if !ok {
		o.t.Fatalf("%v is no number", path)
	}
	return n
}

// near checks a value to a share of what it should be, or absolutely if that is zero.
func near(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if want != 0 {
		tolerance *= math.Abs(want)
	}
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s is %.10g, want %.10g", what, got, want)
	}
}

// alike checks a series, times a factor, to a share of the other's peak.
func alike(t *testing.T, what string, got []float64, factor float64, want []float64, tolerance float64) {
	t.Helper()
	if len(got) != len(want) {
		t.Fatalf("%s has %d values, want %d", what, len(got), len(want))
	}
	peak := 1e-4
	for _, v := range want {
		peak = max(peak, math.Abs(v))
	}
	for i := range got {
		if !(math.Abs(got[i]*factor-want[i]) <= tolerance*peak) {
			t.Errorf("%s is %.10g in row %d, want %.10g", what, got[i]*factor, i, want[i])
			return
		}
	}
}

func mapped(x []float64, f func(float64) float64) []float64 {
	y := make([]float64, len(x))
	for i := range x {
		y[i] = f(x[i])
	}
	return y
}

func (o outcome) has(name string) bool {
	_, err := os.Stat(filepath.Join(o.out, name))
	return err == nil
}

func readText(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func exampleDeck(t *testing.T, name string) string {
	t.Helper()
	return readText(t, "../../models/examples/"+name+".yaml")
}
