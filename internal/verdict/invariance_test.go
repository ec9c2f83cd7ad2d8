package verdict_test

import (
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"
)

// sameRows requires the same status and ratio in every row, once it has been renamed.
func sameRows(t *testing.T, got, want judged, renamed *strings.Replacer, tolerance float64) {
	t.Helper()
	if len(got.rows()) != len(want.rows()) || got.status() != want.status() {
		t.Fatalf("%d rows and %s, want %d and %s", len(got.rows()), got.status(), len(want.rows()), want.status())
	}
	name := func(row map[string]string) string {
		return strings.Join([]string{row["support"], row["part"], row["direction"], row["motion"], row["check"]}, ", ")
	}
	others := map[string]map[string]string{}
	for _, row := range got.rows() {
		others[renamed.Replace(name(row))] = row
	}
	for _, row := range want.rows() {
		other := others[name(row)]
		a, _ := strconv.ParseFloat(row["ratio"], 64)
		b, _ := strconv.ParseFloat(other["ratio"], 64)
		// A model's row quotes whichever row is the worst on it.
		if other["status"] != row["status"] || row["part"] != "model" && math.Abs(a-b) > tolerance*max(a, 1) {
			t.Errorf("%s: %s at %g, want %s at %g", name(row), other["status"], b, row["status"], a)
		}
	}
}

func TestOtherUnitsChangeNoRow(t *testing.T) {
	for name, system := range map[string]string{"frame": "{force: N, length: mm}", "isolated": "{force: kip, length: ft}"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			deck := sound(t, name)
			sameRows(t, judge(t, "units: "+system+"\n"+deck), judge(t, deck), strings.NewReplacer(), 0.003)
		})
	}
}

func TestMirroringChangesNoRow(t *testing.T) {
	endForEnd := strings.NewReplacer("A1", "A2", "A2", "A1", "span 1", "span 2", "span 2", "span 1")
	t.Run("end for end", func(t *testing.T) {
		t.Parallel()
		sameRows(t, judge(t, sound(t, "frame", "[30 m, 36 m]", "[36 m, 30 m]")), judge(t, sound(t, "frame")), endForEnd, 0.003)
	})
	t.Run("side for side", func(t *testing.T) {
		t.Parallel()
		left := judge(t, sound(t, "isolated", "  girder:", "  radius: 300\n  skew: 8\n  girder:"))
		right := judge(t, sound(t, "isolated", "  girder:", "  radius: -300\n  skew: -8\n  girder:"))
		sameRows(t, right, left, strings.NewReplacer(), 0.003)
	})
}

func TestTurningARoundColumnChangesNoVerdict(t *testing.T) {
	t.Parallel()
	const pier = `
dimension: 3
bridge:
  skew: SKEW
  piers:
    P1:
      height: 10
      carries: 5000
      connection: fixed
      section: {diameter: 2.4, cover: 0.12, fc: 30 MPa, bars: {size: D35, count: 56}, hoops: {size: D22, spacing: 0.125}}
  site: {ground: I, edition: 2002}
  motions: {inland: {seed: 1, duration: 10}}
  shafts: yield`
	square := judge(t, strings.Replace(pier, "SKEW", "0", 1))
	for _, skew := range []string{"8", "-30", "45"} {
		turned := judge(t, strings.Replace(pier, "SKEW", skew, 1)).is(square.status())
		for _, check := range []string{"rotation at the foot", "shear", "residual displacement", "P·Δ"} {
			row := []string{"part", "column", "motion", "type-2", "check", check}
			decks.Near(t, check+" at a skew of "+skew, turned.ratio(row...), square.ratio(row...), 0.005)
		}
	}
}
