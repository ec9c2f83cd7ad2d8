package bridge

import (
	"slices"

	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/internal/bridge/draft"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/demand/gauge"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// Demands lists all that the bridge's parts must show under a kind of motion.
func (m *Model) Demands(at Setting) []demand.Demand {
	var all []demand.Demand
	for _, piece := range m.Pieces {
		demands := slices.Concat(piece.part.demands(at), m.Bridge.ultimates(at, piece))
		replaced := slices.IndexFunc(m.Replaced, func(name draft.Name) bool { return slices.Contains(piece.written, name) })
		for _, d := range demands {
			if replaced >= 0 {
				d = demand.Doubted{Demand: d, Remark: sheet.Textf(
					"the deck has its own %q in place of the block's", "ブロックが作る %q を入力データが置き換えている", m.Replaced[replaced].Name)}
			}
			all = append(all, d)
		}
	}
	beside := Piece{Kind: demand.Model, Elements: m.added("elements")}
	return append(all, m.Bridge.ultimates(at, beside)...)
}

// IsSquare reports whether the bridge is straight and has no skew, so that shaking along it does not move it across.
func (b *Bridge) IsSquare() bool {
	return b.Girder.radius == 0 && !b.has(func(s *Support) bool { return s.skew != 0 })
}

// inEachDirection returns the demands along and across a square bridge. In any other, each counts as its resultant.
func (b *Bridge) inEachDirection(demands func(d demand.Direction, planes []Plane) []demand.Demand) []demand.Demand {
	both := []Plane{Along, Across}
	if !b.IsSquare() {
		return demands(demand.Both, both)
	}
	// Shaking across can twist the bridge, and so bend a bent's columns along it.
	return slices.Concat(demands(demand.Along, []Plane{Along}), demands(demand.Across, both))
}

// opening returns the directions in which a girder's end is judged. Shaking across a square
// bridge turns its decks in plan, which moves their corners along it.
func (b *Bridge) opening() []demand.Direction {
	if b.Dimension == 3 && b.IsSquare() {
		return []demand.Direction{demand.Along, demand.Across}
	}
	return []demand.Direction{demand.Along}
}

func title(support string, part demand.Part, d demand.Direction, english, japanese string) demand.Title {
	return demand.Title{Support: support, Part: part, Direction: d, Check: sheet.Text{english, japanese}}
}

// ultimates holds every law of a piece short of its ultimate point, in every record.
func (b *Bridge) ultimates(at Setting, piece Piece) []demand.Demand {
	var places []demand.Place
	for _, name := range piece.Elements {
		if used := largestShare(at.Laws(name), ultimatePoint); used != nil {
			places = append(places, demand.Place{Name: name, Components: []demand.Component{{
				Symbol: "d", Label: sheet.Text{"deformation over that of the ultimate point", "終局点に対する変形の比"}, Signal: used, Limit: 1,
			}}})
		}
	}
	if places == nil {
		return nil
	}
	return b.inEachDirection(func(d demand.Direction, _ []Plane) []demand.Demand {
		heading := title(piece.Support, piece.Kind, d, "ultimate point", "終局点")
		return []demand.Demand{demand.Bound{Title: heading, Places: places, Worst: true}}
	})
}

func yieldPoint(t hysteresis.Traits) [2]float64 { return t.Yield }

// ultimatePoint is, for a law without one whose skeleton falls, where that comes down to no force.
func ultimatePoint(t hysteresis.Traits) [2]float64 {
	if t.Ultimate != [2]float64{} || t.Hardening >= 0 {
		return t.Ultimate
	}
	reach := 1 - t.Initial/t.Hardening
	return [2]float64{reach * t.Yield[0], reach * t.Yield[1]}
}

// largestShare is the largest deformation among laws, each over that of a point. It is nil if none has the point.
func largestShare(laws []fem.Nonlinearity, point func(hysteresis.Traits) [2]float64) gauge.Signal {
	type side struct {
		deformation fem.Quantity
		factor      float64
	}
	var sides []side
	for _, law := range laws {
		reach := point(law.Traits)
		if reach[0] > 0 {
			sides = append(sides, side{law.Deformation, 1 / reach[0]})
		}
		if reach[1] > 0 {
			sides = append(sides, side{law.Deformation, -1 / reach[1]})
		}
	}
	if sides == nil {
		return nil
	}
	return func(values []float64) (largest float64) {
		for _, s := range sides {
			if share := s.factor * values[s.deformation]; share > largest {
				largest = share
			}
		}
		return largest
	}
}

// laws returns those of some elements.
func (at Setting) laws(elements []string) (laws []fem.Nonlinearity) {
	for _, name := range elements {
		laws = append(laws, at.Laws(name)...)
	}
	return laws
}
