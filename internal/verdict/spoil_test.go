package verdict_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"
)

var spoilSeed = flag.Uint64("spoil", 1, "seed of the motions, and of how far each bridge is spoilt")

// weakening scales the number in a text down by chance, to between a share and four fifths of that.
type weakening struct {
	bridge, text string
	share        float64
	// part is the one that must fail.
	part string
}

var weakenings = []weakening{
	{"frame", "count: 64", 0.25, "column"},
	{"frame", "diameter: 2.6 m", 0.6, "column"},
	{"frame", "shear: 16000 kN", 0.3, "foundation"},
	{"frame", "moment: 130000 kNm", 0.3, "foundation"},
	{"frame", "tie_down: 6000 kN", 0.3, "bearing"},
	{"frame", "moment: 120000 kNm", 0.2, "girder"},
	{"frame", "shear: 12000 kN", 0.2, "girder"},
	{"frame", "strength: 20000 kN", 0.1, "abutment"},
	{"isolated", "rubber: 0.18 m", 0.4, "bearing"},
	{"isolated", "strength: 3000 kN", 0.25, "bearing"},
	{"isolated", "seat: 1.2 m", 0.6, "seat"},
	{"isolated", "size: [9 m, 9 m]", 0.5, "foundation"},
	{"isolated", "lateral_moment: 200000 kNm", 0.08, "girder"},
}

var wholeNumber = regexp.MustCompile(`: \[?[\d.]+`)

func (w weakening) applied(random *rand.Rand) string {
	return wholeNumber.ReplaceAllStringFunc(w.text, func(found string) string {
		digits := strings.TrimLeft(found, ": [")
		x, _ := strconv.ParseFloat(digits, 64)
		format := "%.3f"
		if x > 10 {
			format = "%.0f"
		}
		return strings.TrimSuffix(found, digits) + fmt.Sprintf(format, x*w.share*(1-random.Float64()/5))
	})
}

// reseeded gives a sound bridge other motions.
func reseeded(deck string) string {
	return strings.ReplaceAll(deck, "seed: ", fmt.Sprint("seed: ", strings.TrimPrefix(fmt.Sprint(*spoilSeed-1), "0")))
}

func TestTheSoundBridgesPassWithNothingAccepted(t *testing.T) {
	for name, deck := range map[string]string{
		"frame": reseeded(sound(t, "frame")), "isolated": reseeded(sound(t, "isolated")),
		"example rigid-frame": decks.Example(t, "rigid-frame"), "example isolated": decks.Example(t, "isolated"),
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			j := judge(t, deck).is("pass")
			if passing, all := len(j.rows("status", "pass")), len(j.rows()); passing != all || strings.Count(deck, "\n") > 70 {
				t.Errorf("%d of %d rows pass, in %d lines", passing, all, strings.Count(deck, "\n"))
			}
		})
	}
}

func TestAPartMadeTooWeakFails(t *testing.T) {
	random := rand.New(rand.NewPCG(*spoilSeed, 13))
	for _, w := range weakenings {
		weaker := w.applied(random)
		t.Run(weaker, func(t *testing.T) {
			t.Parallel()
			judge(t, reseeded(sound(t, w.bridge, w.text, weaker))).is("fail").has("part", w.part, "status", "fail")
		})
	}
}

func TestAKeyLeftOutLeavesItsRowsUncheckedAndIsNamed(t *testing.T) {
	for _, c := range []struct{ bridge, text, part, key string }{
		{"isolated", "dimension: 3\n", "column", "dimension: 3"},
		{"isolated", "    seat: 1.2 m\n", "seat", "give seat"},
		{"isolated", "    joint: {gap: 0.5 m}\n", "gap", "joint.gap"},
		{"isolated", "    strength: 20000 kN\n", "abutment", "give strength"},
		{"isolated", "rubber: 0.18 m, ", "bearing", "connection.rubber"},
		{"isolated", "strength: 3000 kN, ", "bearing", "connection.strength"},
		{"isolated", ", count: 2, width: 7 m", "bearing", "connection.count"},
		{"isolated", ", lateral_shear: 6000 kN", "girder", "girder.strength.lateral_shear"},
		{"isolated", "    offshore: {kind: type-1, seed: 2, duration: 15}\n", "column", "type-1"},
		{"isolated", "  constants: {records: 1}\n", "motion", "type-"},
		{"frame", ", strength: {shear: 16000 kN, moment: 130000 kNm}", "foundation", "foundation.strength"},
		{"isolated", " centroid: 1.2 m,", "girder", "girder.centroid"},
		{"isolated", " width: 10 m,", "girder", "girder.width"},
		{"frame", "moment: 120000 kNm, ", "girder", "girder.strength.moment"},
	} {
		t.Run(c.key, func(t *testing.T) {
			t.Parallel()
			row := judge(t, reseeded(sound(t, c.bridge, c.text, ""))).is("partial").has("part", c.part, "status", "unchecked")
			decks.Mentions(t, row["reason"], c.key)
		})
	}
}

// A motion that is scaled by s has s of the site's spectrum, within the misfit of its matching.
func TestAShrunkMotionProvesNothing(t *testing.T) {
	random := rand.New(rand.NewPCG(*spoilSeed, 14))
	for _, kind := range []string{"level-1", "type-1", "type-2"} {
		scale := 0.05 + 0.7*random.Float64()
		t.Run(kind, func(t *testing.T) {
			t.Parallel()
			j := judge(t, reseeded(sound(t, "isolated", "kind: "+kind, fmt.Sprintf("scale: %.3f, kind: %s", scale, kind)))).is("partial")
			decks.Near(t, "ratio", j.ratio("check", "spectrum", "motion", kind, "status", "unchecked"), 1/scale, 0.15)
		})
	}
}

func TestOneRecordThreeTimesIsOneRecord(t *testing.T) {
	t.Parallel()
	const inland = "    inland: {kind: type-2, seed: 1, duration: 10}\n"
	thrice := inland + "    again: {seed: 1, duration: 10, scale: 1.1}\n    reversed: {seed: 1, duration: 10, scale: -1}\n"
	j := judge(t, sound(t, "isolated", inland, thrice, "records: 1", "records: 2")).is("partial")
	decks.Mentions(t, j.has("check", "number of records", "motion", "type-2")["reason"], "it has 1 of the 2")
}

func TestOnlyAnUncheckedRowCanBeAccepted(t *testing.T) {
	t.Parallel()
	const accepted = "  accept: {part: bearing, support: P1, check: horizontal force, reason: by its maker}\n  shafts"
	j := judge(t, sound(t, "isolated", "strength: 3000 kN, ", "", "  shafts", accepted)).is("pass")
	decks.Mentions(t, j.has("status", "accepted", "support", "P1")["reason"], "by its maker")

	j = judge(t, sound(t, "isolated", "strength: 3000 kN", "strength: 300 kN", "  shafts", accepted)).is("fail")
	decks.Mentions(t, j.Warnings, "names a row that fails")
}

func TestWhatThePartsKnowNothingOfBarsAPass(t *testing.T) {
	for check, deck := range map[string]string{
		"entries beside the block": sound(t, "isolated") + "elements: {prop: {type: spring, nodes: [P1-girder], ux: 100}}",
		"odd values":               sound(t, "isolated", "strength: 20000 kN", "strength: 200000 kN"),
	} {
		t.Run(check, func(t *testing.T) {
			t.Parallel()
			judge(t, deck).is("partial").has("part", "model", "check", check, "status", "unchecked")
		})
	}
}
