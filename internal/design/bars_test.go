package design_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"
)

func TestTheSheetSaysWhenTheBarsStrainEndsAPier(t *testing.T) {
	const specimen = `
units: {force: N, length: mm}
sections:
  column: {type: rc, height: 610, depth: 203, width: 203, cover: 32.05, fc: 37.9, fy: 572.3,
    hoops: {size: 9.5, spacing: 76.2, fy: 513.7}, bars: {size: 15.9, count: [2, 2]}}
analyses:
  it: {type: ductility-method, edition: 2002, level: 2, ground: II, section: column, legs: 2, weight: 1, pier_weight: 1}
`
	o := decks.Solve(t, specimen)
	decks.Mentions(t, decks.ReadText(t, filepath.Join(o.Out, "it", "sheet.md")), "so εs sets φu", "most tensile strain of the bars")
	// The neutral axis lies near the compressed bars, 138.9 from the others. The hinge is 101.5 long.
	lower := decks.Solve(t, strings.Replace(specimen, "type: rc,", "type: rc, bar_strain: 6%,", 1))
	lost := o.Number("it", "type-2", "ultimate_displacement") - lower.Number("it", "type-2", "ultimate_displacement")
	decks.Near(t, "what 3% of strain is worth", lost, 0.03/138.9*101.5*(610-101.5/2), 0.1)
}
