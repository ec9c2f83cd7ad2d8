// Package decks runs decks in tests, and reads their results as a user would.
package decks

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/run"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/models"
)

// Outcome is a finished run.
type Outcome struct {
	t *testing.T
	// Out is the folder of results, and Report and Warnings are what was printed.
	Out, Report, Warnings string
	Err                   error
}

// RunFile runs a deck on the plain path or, with its report, on the fast one.
func RunFile(t *testing.T, path string, plain bool) Outcome {
	t.Helper()
	return runWith(t, path, run.Options{Plain: plain, HTML: !plain, Language: sheet.Japanese})
}

func runWith(t *testing.T, path string, options run.Options) Outcome {
	t.Helper()
	o := Outcome{t: t, Out: filepath.Join(t.TempDir(), "out")}
	deck, err := models.Load(path)
	if err != nil {
		o.Err = err
		return o
	}
	var report, warnings strings.Builder
	options.Out, options.Report, options.Warnings = o.Out, &report, &warnings
	o.Err = run.Deck(t.Context(), deck, options)
	o.Report, o.Warnings = report.String(), warnings.String()
	if options.HTML {
		o.checkPage()
	}
	return o
}

// checkPage requires a report, whole run or not, without a wrong format or a number that is not finite.
func (o Outcome) checkPage() {
	o.t.Helper()
	page, err := os.ReadFile(filepath.Join(o.Out, "report.html"))
	if err != nil {
		o.t.Fatal(err, o.Err)
	}
	for _, slip := range []string{"%!", ">NaN", " NaN", "Inf<", "Inf "} {
		if _, after, found := strings.Cut(string(page), slip); found {
			o.t.Errorf("the page has %s%.80s", slip, after)
		}
	}
}

// Write writes a deck, and further files given as name and content.
func Write(t *testing.T, deck string, files ...string) string {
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

// Try runs a deck that may fail, and checks its report.
func Try(t *testing.T, deck string, files ...string) Outcome {
	t.Helper()
	return RunFile(t, Write(t, deck, files...), false)
}

// Attempt runs a deck that may fail, without a report.
func Attempt(t *testing.T, deck string, files ...string) Outcome {
	t.Helper()
	return runWith(t, Write(t, deck, files...), run.Options{})
}

// Solve runs a deck that must succeed.
func Solve(t *testing.T, deck string, files ...string) Outcome {
	t.Helper()
	return Attempt(t, deck, files...).Whole()
}

// Whole requires that the run succeeded.
func (o Outcome) Whole() Outcome {
	o.t.Helper()
	if o.Err != nil {
		o.t.Fatal(o.Err)
	}
	return o
}

// Fails requires that the run failed with these words.
func (o Outcome) Fails(words ...string) Outcome {
	o.t.Helper()
	if o.Err == nil {
		o.t.Fatalf("the run succeeded:\n%s", o.Report)
	}
	Mentions(o.t, o.Err.Error(), words...)
	return o
}

// Mentions checks that a text has these words.
func Mentions(t *testing.T, text string, words ...string) {
	t.Helper()
	for _, word := range words {
		if !strings.Contains(text, word) {
			t.Errorf("%q is missing from:\n%s", word, text)
		}
	}
}

// Record returns a table of a ground acceleration in m/s².
func Record(dt float64, steps int, acceleration func(t float64) float64) string {
	var b strings.Builder
	b.WriteString("time,acceleration (m/s2)\n")
	for i := range steps + 1 {
		fmt.Fprintf(&b, "%.6f,%.15g\n", float64(i)*dt, acceleration(float64(i)*dt))
	}
	return b.String()
}

// Pulses is 6 s of strong shaking and 2 s of rest.
var Pulses = Record(0.01, 800, func(t float64) float64 {
	return math.Max(math.Sin(math.Pi*t/6), 0) * (5*math.Sin(7*t) + 3*math.Sin(17*t+1))
})

// Table is a CSV file of results.
type Table struct {
	t    *testing.T
	Rows []map[string]string
	Head []string
}

// ReadTable reads one.
func ReadTable(t *testing.T, path string) Table {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	lines, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(string(data), "\ufeff"))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	made := Table{t: t, Head: lines[0]}
	for _, line := range lines[1:] {
		row := map[string]string{}
		for i, cell := range line {
			row[made.Head[i]] = cell
		}
		made.Rows = append(made.Rows, row)
	}
	return made
}

// Table returns a file of the results, named without .csv.
func (o Outcome) Table(name string) Table {
	o.t.Helper()
	return ReadTable(o.t, filepath.Join(o.Out, name+".csv"))
}

// Where keeps the rows with the given values, written as column and value.
func (tb Table) Where(pairs ...string) Table {
	kept := Table{t: tb.t, Head: tb.Head}
rows:
	for _, row := range tb.Rows {
		for i := 0; i < len(pairs); i += 2 {
			if row[pairs[i]] != pairs[i+1] {
				continue rows
			}
		}
		kept.Rows = append(kept.Rows, row)
	}
	return kept
}

// Column returns the numbers under a heading.
func (tb Table) Column(name string) []float64 {
	tb.t.Helper()
	if len(tb.Rows) == 0 {
		tb.t.Fatalf("no rows for the column %s", name)
	}
	values := make([]float64, len(tb.Rows))
	for i, row := range tb.Rows {
		var err error
		values[i], err = strconv.ParseFloat(row[name], 64)
		if err != nil || math.IsNaN(values[i]) {
			tb.t.Fatalf("column %s of %v: %v", name, row, err)
		}
	}
	return values
}

// Last returns the last of them.
func (tb Table) Last(name string) float64 {
	tb.t.Helper()
	return tb.Column(name)[len(tb.Rows)-1]
}

// Figure returns a part of summary.json.
func (o Outcome) Figure(path ...string) any {
	o.t.Helper()
	data, err := os.ReadFile(filepath.Join(o.Out, "summary.json"))
	var value any
	if err == nil {
		err = json.Unmarshal(data, &value)
	}
	if err != nil {
		o.t.Fatal(err)
	}
	for _, key := range path {
		object, _ := value.(map[string]any)
		value = object[key]
		if value == nil {
			o.t.Fatalf("summary.json has no %v", path)
		}
	}
	return value
}

// Number returns a figure of an analysis.
func (o Outcome) Number(path ...string) float64 {
	o.t.Helper()
	n, ok := o.Figure(append([]string{"analyses"}, path...)...).(float64)
	if !ok {
		o.t.Fatalf("%v is no number", path)
	}
	return n
}

// Near checks a value to a share of what it should be, or absolutely if that is zero.
func Near(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if want != 0 {
		tolerance *= math.Abs(want)
	}
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s is %.10g, want %.10g", what, got, want)
	}
}

// Alike checks a series, times a factor, to a share of the other's peak.
func Alike(t *testing.T, what string, got []float64, factor float64, want []float64, tolerance float64) {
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

// Word checks a figure of an analysis that is a word.
func (o Outcome) Word(want string, path ...string) {
	o.t.Helper()
	if got := o.Figure(append([]string{"analyses"}, path...)...); got != want {
		o.t.Errorf("%v is %v, want %s", path, got, want)
	}
}

// ReadText returns what a file holds.
func ReadText(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// Example returns the deck of a built-in example.
func Example(t *testing.T, name string) string {
	t.Helper()
	data, err := fs.ReadFile(models.Examples(), name+".yaml")
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// Has reports whether the results have a file.
func (o Outcome) Has(name string) bool {
	_, err := os.Stat(filepath.Join(o.Out, name))
	return err == nil
}
