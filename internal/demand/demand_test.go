package demand

import (
	"math"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/demand/gauge"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// history is a list of states, each with the values of the signals first, second and so on.
type history [][]float64

var first, second, third = gauge.Of(fem.Quantity(0)), gauge.Of(fem.Quantity(1)), gauge.Of(fem.Quantity(2))

func judge(t *testing.T, d Demand, histories ...history) Finding {
	t.Helper()
	var records []Record
	for _, states := range histories {
		watch := gauge.NewWatch(d.Gauges())
		for _, values := range states {
			watch.Observe(values)
		}
		records = append(records, Record{"record", watch.Readings})
	}
	s := sheet.New("kN", "m")
	s.Step("", "")
	found := d.Judge(s, records)
	if err := s.Err(); err != nil {
		t.Fatal(err)
	}
	return found
}

func expect(t *testing.T, what string, f Finding, outcome Outcome, ratio float64) {
	t.Helper()
	if f.Outcome != outcome || f.Ratio == nil || math.Abs(*f.Ratio-ratio) > 1e-9 {
		t.Errorf("%s: got %+v, want the outcome %d at %g", what, f, outcome, ratio)
	}
}

func lacks(t *testing.T, f Finding, key string) {
	t.Helper()
	if f.Outcome != Undecided || !strings.Contains(f.Remedy[sheet.English], key) {
		t.Errorf("got %+v, want it to ask for %s", f, key)
	}
}

func TestABoundTakesTheResultantAtOneInstant(t *testing.T) {
	along, across := Component{Symbol: "Mx", Signal: first, Limit: 10}, Component{Symbol: "Mz", Signal: second, Limit: 20}
	axial := Component{Symbol: "N", Signal: third, Limit: 100, Direct: true}
	both := Bound{Places: At(along, across)}
	expect(t, "together", judge(t, both, history{{9, -24, 0}}), Fails, 1.5)
	expect(t, "in turn", judge(t, both, history{{9, 0, 0}, {0, 16, 0}}), Passes, 0.9)
	expect(t, "with axial force", judge(t, Bound{Places: At(along, across, axial)}, history{{3, 8, -25}}), Passes, 0.75)
}

func TestABoundTakesTheMeanOfTheRecordsOrTheWorst(t *testing.T) {
	b := Bound{Places: At(Component{Symbol: "u", Signal: first, Limit: 10})}
	expect(t, "mean", judge(t, b, history{{-12}}, history{{6}}), Passes, 0.9)
	b.Worst = true
	expect(t, "worst", judge(t, b, history{{-12}}, history{{6}}), Fails, 1.2)
}

func TestAnUnknownLimitCannotPassButDoesNotHideAFailure(t *testing.T) {
	b := Bound{Places: At(Component{Symbol: "M", Signal: first, Limit: 10}, Component{Symbol: "N", Signal: second, Key: "axial", Negligible: 2})}
	lacks(t, judge(t, b, history{{5, 3}}), "axial")
	expect(t, "negligible", judge(t, b, history{{5, 1}}), Passes, 0.5)
	expect(t, "too much", judge(t, b, history{{15, 3}}), Fails, 1.5)
}

// Two bearings 4 apart share R, so a roll M takes M/4 from the R/2 of one.
func TestRollLiftsTheOuterBearing(t *testing.T) {
	u := Uplift{Reaction: first, Roll: second, Dead: 1000, Count: 2, Width: 4}
	expect(t, "held by weight", judge(t, u, history{{1000, 1600}}), Passes, 400/500.)
	expect(t, "lifted", judge(t, u, history{{800, -2000}}), Fails, (100+500)/500.)
	u.Count, u.Width = 0, 0
	lacks(t, judge(t, u, history{{1000, 1600}}), "connection.count")
}

func TestAGapStaysOpenOrItsBlowIsChecked(t *testing.T) {
	c := Contact{Movement: first, Force: second, Clearance: 0.1, Key: "joint.strength", Faces: &Faces{Stiffness: 1e5, MostOverlap: 0.05}}
	expect(t, "open", judge(t, c, history{{-0.3, 0}, {0.08, 0}}), Passes, 0.8)
	lacks(t, judge(t, c, history{{0.11, -1000}}), "joint.strength")
	c.Strength = 8000
	expect(t, "struck", judge(t, c, history{{0.11, -1000}}, history{{0.14, -4000}}), Passes, 0.5)
	lacks(t, judge(t, c, history{{0.16, -6000}}), "joint.contact")
}

func TestASeatCoversTheTravelAndTheGroundsStrain(t *testing.T) {
	d := Seating{Travel: first, Reach: 100, GroundStrain: Constant{Value: 0.0025}, Least: Constant{Value: 0.9}}
	lacks(t, judge(t, d, history{{0.5}}), "seat")
	d.Seat = 1
	expect(t, "mean", judge(t, d, history{{0.5}}, history{{0.7}}), Passes, 0.85)
	expect(t, "off in one record", judge(t, d, history{{0.1}}, history{{1.1}}), Fails, 1.1)
}

func TestResidualDisplacementByTheFormula(t *testing.T) {
	r := Residual{Sway: []gauge.Signal{first}, Ductility: second, Height: 10, Factor: Constant{Value: 0.6}, Drift: Constant{Value: 0.01}}
	expect(t, "yielded", judge(t, r, history{{0.25, 5}}), Fails, 0.6*(5-1)*0.05/0.1)
	expect(t, "elastic", judge(t, r, history{{0.04, 0.8}}), Passes, 0)
}
