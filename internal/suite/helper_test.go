package suite

import (
	"encoding/csv"
	"io"
	"math"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/models"
)

// oscillator is a unit mass on a spring of 100 that yields at 10. A sudden
// acceleration a moves it by 2a/100 up to a = 5, and then to the ductility
// 1/(2(1 - a/10)).
const oscillator = `
dimension: 2
nodes: {n: [0, 0]}
masses: {n: {ux: 1}}
laws: {spring: {type: bilinear, k: 100, fy: 10, ratio: 0}}
elements: {s: {type: spring, nodes: [n], ux: spring, uy: rigid, rz: rigid}}
motions: {step: {file: records/one.txt}}
outputs: {force: {element: s, force: ux}}
analyses:
  push: {type: pushover, direction: ux, control: n, to: 0.5, step: 0.05}
  quake: {type: history, motion: {ux: step}, dt: 0.002}
`

// steady returns a record that holds an acceleration in m/s² for a time.
func steady(acceleration, seconds float64) string {
	return "units = m/s2, dt = 0.01\n" + strings.Repeat(strconv.FormatFloat(acceleration, 'g', -1, 64)+"\n", 1+int(100*seconds+0.5))
}

func write(t *testing.T, path, content string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
		t.Fatal(err)
	}
}

// inFolder moves the test to a new folder with a deck and two records.
func inFolder(t *testing.T, deck string) {
	t.Chdir(t.TempDir())
	if err := os.Mkdir("records", 0o777); err != nil {
		t.Fatal(err)
	}
	write(t, "deck.yaml", deck)
	write(t, "records/one.txt", steady(1, 2))
	write(t, "records/two.txt", steady(2, 2))
}

func load(t *testing.T, suite string) *models.Suite {
	t.Helper()
	write(t, "suite.yaml", "deck: deck.yaml\n"+suite)
	s, err := models.LoadSuite("suite.yaml")
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func quiet(out string) Options { return Options{Out: out, Report: io.Discard, Warnings: io.Discard} }

// perform runs a suite into the folder out, and returns what it prints, with any error.
func perform(t *testing.T, suite string) string {
	t.Helper()
	var printed strings.Builder
	if err := Run(t.Context(), load(t, suite), Options{Out: "out", Report: &printed, Warnings: &printed}); err != nil {
		printed.WriteString(err.Error())
	}
	return printed.String()
}

func contents(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

type row map[string]string

func table(t *testing.T, name string, rows int) (list []row) {
	t.Helper()
	lines, err := csv.NewReader(strings.NewReader(contents(t, "out/"+name+".csv"))).ReadAll()
	if err != nil || len(lines) != rows+1 {
		t.Fatalf("%s: want %d rows: %v, %v", name, rows, lines, err)
	}
	for _, line := range lines[1:] {
		r := row{}
		for i, column := range lines[0] {
			r[column] = line[i]
		}
		list = append(list, r)
	}
	return list
}

func (r row) number(column string) float64 {
	if n, err := strconv.ParseFloat(r[column], 64); err == nil {
		return n
	}
	return math.NaN()
}

func near(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance*math.Abs(want)) {
		t.Errorf("%s is %.9g, want %.9g", what, got, want)
	}
}

func mentions(t *testing.T, text string, words ...string) {
	t.Helper()
	for _, word := range words {
		if !strings.Contains(text, word) {
			t.Errorf("want %q in:\n%.3000s", word, text)
		}
	}
}
