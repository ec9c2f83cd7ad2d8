package run_test

import (
	"math"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"

	"github.com/taishin-fem/taishin/internal/shared"
)

// referenceTolerance is a share of a column's peak. The expected files have seven digits.
const referenceTolerance = 1e-5

func checkCase(t *testing.T, name string, plain bool) {
	folder := shared.Path(t, "cases/"+name)
	o := decks.RunFile(t, filepath.Join(folder, "deck.yaml"), plain).Whole()
	files, _ := filepath.Glob(filepath.Join(folder, "expected", "*", "*.csv"))
	if len(files) == 0 {
		t.Fatal("the case has no expected files")
	}
	for _, file := range files {
		result := filepath.Base(filepath.Dir(file)) + "/" + strings.TrimSuffix(filepath.Base(file), ".csv")
		want, all := decks.ReadTable(t, file), o.Table(result)
		key := want.Head[0]
		if key == "step" && len(all.Rows) != len(want.Rows) {
			t.Fatalf("%s has %d rows, want %d", result, len(all.Rows), len(want.Rows))
		}
		got := sameRows(all, want, key)
		for _, column := range want.Head[1:] {
			if column == "period" || column == "value" {
				for i, v := range want.Column(column) {
					decks.Near(t, result+" "+column, got.Column(column)[i], v, referenceTolerance)
				}
			}
			decks.Alike(t, result+" "+column, got.Column(column), 1, want.Column(column), referenceTolerance)
		}
	}
}

// sameRows picks the rows whose keys the expected file lists.
func sameRows(all, want decks.Table, key string) decks.Table {
	label := func(row map[string]string) string {
		if x, err := strconv.ParseFloat(row[key], 64); err == nil {
			return strconv.Itoa(int(math.Round(x * 1e6)))
		}
		return row[key]
	}
	byLabel, picked := map[string]map[string]string{}, all
	for _, row := range all.Rows {
		byLabel[label(row)] = row
	}
	picked.Rows = nil
	for _, row := range want.Rows {
		picked.Rows = append(picked.Rows, byLabel[label(row)])
	}
	return picked
}

func TestReferenceCases(t *testing.T) {
	paths, _ := filepath.Glob(shared.Path(t, "cases/*/deck.yaml"))
	for _, deck := range paths {
		name := filepath.Base(filepath.Dir(deck))
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			checkCase(t, name, false)
		})
	}
}

func TestReferenceCasesWithPlainNewton(t *testing.T) {
	for _, name := range []string{"isolated-pier", "isolated-pier-takeda", "rigid-frame-chained", "law-clough", "fibre-bent", "arch"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			checkCase(t, name, true)
		})
	}
}
