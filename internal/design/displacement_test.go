package design_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"
)

func TestDisplacementBasedDesignMeetsItsSpectrum(t *testing.T) {
	deck := "{type: displacement-based, weight: 9806.65, axial: 3000, height: 10, displacement: 0.25, diameter: [1, 2.2], fc: 24 MPa, fy: SD345, cover: 0.1, bar: D38, hoop: D19, " +
		"displacements: [{damping: 0.05, rows: [[0, 0], [4, 0.8]]}, {damping: 0.3, rows: [[0, 0], [4, 0.4]]}]}"
	o := calculation(t, deck)
	decks.Near(t, "diameter", o.Number("a", "diameter"), 2.2, 0)
	decks.Near(t, "period", o.Number("a", "period"), 0.25/(0.2-0.4*(o.Number("a", "damping")-0.05)), 1e-7)
	decks.Near(t, "convergence", o.Number("a", "yield_displacement"), 0.25/o.Number("a", "ductility"), 0.05)
	fewer := (o.Number("a", "bars") - 4) * math.Pow(0.0381/2.2, 2)
	weaker := calculation(t, strings.Replace(deck, "[1, 2.2]", fmt.Sprintf("2.2, steel_ratio: %g", fewer), 1))
	if moment := o.Number("a", "Md"); o.Number("a", "Mn") < moment || weaker.Number("a", "Mn") >= moment {
		t.Errorf("the bars are not the fewest that give %g:\n%s", moment, o.Report)
	}
	decks.Try(t, "analyses:\n  a: "+strings.Replace(deck, "[1, 2.2]", "1", 1)).Fails("diameter of 1 m", "enlarge")
	decks.Try(t, "analyses:\n  a: "+strings.Replace(deck, "displacement: 0.25", "displacement: 0.9", 1)).Fails("does not reach the target")
}
