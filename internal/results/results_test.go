package results

import (
	"encoding/json"
	"io"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
)

func TestNumbersAreWrittenAsStrconvWritesThem(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 1))
	values := []float64{1, 10, 0.1, 1e-4, 1e-5, 9.9999999996, 99999.999996, 1200, 299.998, 1e9, 1e10, 1e-40, 1e-41, 5e-324, math.MaxFloat64}
	for range 20000 {
		values = append(values, random.NormFloat64()*math.Pow10(random.IntN(70)-50))
	}
	for _, x := range values {
		if got, want := string(appendNumber(nil, x)), strconv.FormatFloat(x, 'g', digits, 64); got != want {
			t.Errorf("%v is written %s, want %s", x, got, want)
		}
	}
}

func TestTablesOpenSafelyInSpreadsheetsAndAsJSON(t *testing.T) {
	table := NewTable("t", []string{"name", "value"}, [][]Cell{{Text("=1+1"), Number(-2)}, {Text("橋脚,\"1\"\n"), {}}, {Text("-1"), Bool(true)}})
	var csv, document strings.Builder
	if err := WriteCSV(&csv, table); err != nil || csv.String() != "\ufeffname,value\n'=1+1,-2\n\"橋脚,\"\"1\"\"\n\",\n-1,true\n" {
		t.Errorf("%q, %v", csv.String(), err)
	}
	var back struct{ Rows []struct{ Name string } }
	if err := WriteJSON(&document, Object{}.With("rows", table)); err != nil {
		t.Fatal(err)
	}
	if err := json.Unmarshal([]byte(document.String()), &back); err != nil || back.Rows[0].Name != "=1+1" || back.Rows[1].Name != "橋脚,\"1\"\n" {
		t.Errorf("%s: %v", document.String(), err)
	}
	if err := WriteJSON(io.Discard, Number(math.NaN())); err == nil {
		t.Error("NaN was written")
	}
}

func TestARerunRemovesOldResultsAndNothingElse(t *testing.T) {
	dir := t.TempDir()
	open := func() *Folder {
		f, err := OpenFolder(dir, Inputs{})
		if err != nil {
			t.Fatal(err)
		}
		return f
	}
	first := open()
	for _, analysis := range []string{"old", "shared"} {
		if err := first.WriteTable(analysis, NewTable("t", []string{"a"}, nil)); err != nil {
			t.Fatal(err)
		}
	}
	_ = os.WriteFile(filepath.Join(dir, "shared", "notes.csv"), nil, 0o666)
	_, _ = first.Close(), open().Close()
	if left, _ := filepath.Glob(filepath.Join(dir, "[a-z]*", "*")); len(left) != 1 || filepath.Base(left[0]) != "notes.csv" {
		t.Errorf("left: %v", left)
	}
}

func TestEnvelopeKeepsExtremesAndTheTimeOfThePeak(t *testing.T) {
	var e Envelope
	for at, v := range []float64{1, 3, -2, -4, 3.5, 0} {
		values := make([]float64, 19)
		values[2], values[17] = v, -v
		e.Add(float64(at), values)
	}
	low, high := e.Range(2)
	if peak, at := e.Peak(17); low != -4 || high != 3.5 || peak != 4 || at != Number(3) {
		t.Errorf("%g to %g; peak %g at %v", low, high, peak, at)
	}
}
