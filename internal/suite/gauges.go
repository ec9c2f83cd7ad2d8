package suite

import (
	"math"
	"strings"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/integrator"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/suite/spec"
	"github.com/taishin-fem/taishin/models"
)

// gauges reads a suite's measures from a structure that is shaken in one direction.
type gauges struct {
	stability
	deck      *models.Deck
	measures  []string
	direction spec.Direction
	nodes     []projection
	shear     projection
}

// projection is a vector's part along the direction, less what that was at the start.
type projection struct {
	x, z  fem.Quantity
	start float64
}

func newGauges(s *spec.Suite, deck *models.Deck, from *fem.State, d spec.Direction) *gauges {
	g := &gauges{stability: newStability(s, deck), deck: deck, measures: s.Measures, direction: d}
	project := func(x, z fem.Quantity) projection {
		return projection{x, z, g.read(projection{x: x, z: z}, from.Values())}
	}
	structure := deck.Structure
	for n := range structure.Model().Nodes {
		g.nodes = append(g.nodes, project(structure.Displacement(n, element.UX), structure.Displacement(n, element.UZ)))
	}
	g.shear = project(structure.BaseShear(element.UX), structure.BaseShear(element.UZ))
	return g
}

func (g *gauges) read(p projection, values []float64) float64 {
	return g.direction.X*values[p.x] + g.direction.Z*values[p.z] - p.start
}

// displacement is that of the node that has moved furthest.
func (g *gauges) displacement(values []float64) (largest float64) {
	for _, p := range g.nodes {
		if d := math.Abs(g.read(p, values)); d > largest {
			largest = d
		}
	}
	return largest
}

func (g *gauges) baseShear(values []float64) float64 { return math.Abs(g.read(g.shear, values)) }

// peaks follows one history.
type peaks struct {
	gauges                  *gauges
	envelope                results.Envelope
	balance                 results.Balance
	displacement, baseShear float64
}

func (k *peaks) take(p integrator.Progress) {
	k.envelope.Add(p.Time, p.Values)
	k.displacement, k.baseShear = max(k.displacement, k.gauges.displacement(p.Values)), max(k.baseShear, k.gauges.baseShear(p.Values))
	k.balance.Add(p.Energy)
}

// values follows the order of the measures.
func (k *peaks) values(residual amount) []amount {
	found := map[string]float64{spec.Displacement: k.displacement, spec.Residual: float64(residual), spec.BaseShear: k.baseShear, spec.EnergyError: k.balance.Misfit()}
	for _, d := range k.envelope.Demands(k.gauges.deck.Structure) {
		kind := spec.BearingDuctility
		if d.Freedom.IsRotation() {
			kind = spec.HingeDuctility
		}
		found[kind], found[spec.UltimateRatio] = max(found[kind], d.Ductility), max(found[spec.UltimateRatio], d.Usage)
	}
	for _, o := range k.gauges.deck.Outputs {
		found[spec.PeakPrefix+o.Name], _ = k.envelope.Peak(o.Quantity)
	}
	values := make([]amount, len(k.gauges.measures))
	for i, name := range k.gauges.measures {
		values[i] = amount(found[name])
	}
	return values
}

// unitOf returns the unit of a measure, or "" for a ratio or a deck's output.
func unitOf(measure string, units models.Units) string {
	return map[string]string{spec.Displacement: units.Length, spec.Residual: units.Length, spec.BaseShear: units.Force}[measure]
}

// outputOf returns the deck's output whose peak a measure is.
func outputOf(deck *models.Deck, measure string) (found models.Output) {
	for _, o := range deck.Outputs {
		if o.Name == strings.TrimPrefix(measure, spec.PeakPrefix) {
			found = o
		}
	}
	return found
}
