package benchmarks

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math"
	"os"
	"path"
	"slices"
	"strconv"
	"strings"
)

// leastPeak keeps an output that is only rounding from being measured against itself.
const leastPeak = 1e-6

// difference is the largest between two sets of results, with its place.
type difference struct {
	share float64
	where string
}

// compareResults holds the tables in one result folder against those in a
// reference folder, which may list only some of the rows.
func compareResults(reference, other string) (worst difference, err error) {
	files, _ := fs.Glob(os.DirFS(reference), "*/*.csv") // The pattern is sound.
	for _, file := range files {
		if !slices.Contains([]string{"outputs.csv", "modes.csv", "peaks.csv"}, path.Base(file)) {
			continue
		}
		want, errWant := readTable(os.DirFS(reference), file)
		got, errGot := readTable(os.DirFS(other), file)
		if err = errors.Join(errWant, errGot); err == nil {
			err = want.compare(got, file, &worst)
		}
		if err != nil {
			return worst, fmt.Errorf("%s: %w", file, err)
		}
	}
	if worst.where == "" {
		return worst, errors.New("there is nothing to compare; give the deck outputs")
	}
	return worst, nil
}

// resultTable is a result file. Its first column labels the rows.
type resultTable struct {
	key             string
	labels, columns []string
	values          [][]float64 // by column
}

func readTable(folder fs.FS, name string) (t resultTable, err error) {
	file, err := folder.Open(name)
	if err != nil {
		return t, err
	}
	defer func() { err = errors.Join(err, file.Close()) }()
	reader := csv.NewReader(file)
	row, err := reader.Read()
	if err != nil {
		return t, err
	}
	t.key, t.columns, t.values = strings.TrimPrefix(row[0], "\ufeff"), row[1:], make([][]float64, len(row)-1)
	for row, err = reader.Read(); err == nil; row, err = reader.Read() {
		label := strings.Clone(row[0])
		if number, err := strconv.ParseFloat(label, 64); err == nil {
			label = strconv.FormatFloat(number, 'g', 8, 64)
		}
		t.labels = append(t.labels, label)
		for i, field := range row[1:] {
			value, err := strconv.ParseFloat(field, 64)
			if err != nil || math.IsNaN(value-value) {
				return t, fmt.Errorf("%q at %s %s is no finite number", field, t.key, label)
			}
			t.values[i] = append(t.values[i], value)
		}
	}
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return t, err
}

func (t resultTable) compare(other resultTable, file string, worst *difference) error {
	rows, at := make([]int, len(t.labels)), 0
	for i, label := range t.labels {
		ahead := slices.Index(other.labels[at:], label)
		if ahead < 0 {
			return fmt.Errorf("it has no row for %s %s", t.key, label)
		}
		rows[i], at = at+ahead, at+ahead+1
	}
	for c, column := range t.columns {
		if t.key == "mode" && column == "damping" {
			continue // OpenSees has no strain-energy ratios.
		}
		same := slices.Index(other.columns, column)
		if same < 0 {
			return fmt.Errorf("it has no column %q", column)
		}
		scale := t.scale(c)
		for i, want := range t.values[c] {
			if share := math.Abs(other.values[same][rows[i]]-want) / scale(i); share > worst.share || worst.where == "" {
				*worst = difference{share, fmt.Sprintf("%s: %s at %s %s", file, column, t.key, t.labels[i])}
			}
		}
	}
	return nil
}

// scale gives what a difference in each row of a column is measured against.
func (t resultTable) scale(column int) func(row int) float64 {
	values := t.values[column]
	switch {
	case t.key == "output" || t.key == "mode" && column == 0:
		return func(row int) float64 { return max(math.Abs(values[row]), leastPeak) }
	case t.key == "mode":
		// Modes of one period share their mass in no fixed way, and the last may have such a twin.
		periods := t.values[0]
		return func(row int) float64 {
			if row+1 == len(periods) || periods[row+1] > 0.999*periods[row] || row > 0 && periods[row] > 0.999*periods[row-1] {
				return math.Inf(1)
			}
			return 1
		}
	}
	peak := leastPeak
	for _, v := range values {
		peak = max(peak, math.Abs(v))
	}
	return func(int) float64 { return peak }
}
