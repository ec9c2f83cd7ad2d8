package compare

import (
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/results"
)

// station is an end of a pier's beam. Its shear and moment are what the part
// above exerts on the part below, so both are continuous up a pier, and both
// are positive at the foot of a cantilever that is pushed the positive way.
type station struct {
	member, end int
	at          r3.Vec
	// shear and moment are the places of its gauges.
	shear, moment int
}

func (g *Gauges) addStations(s *fem.Structure, direction element.Freedom, piers []int) {
	units := [3]r3.Vec{{X: 1}, {Y: 1}, {Z: 1}}
	model, push := s.Model(), units[direction]
	for _, m := range piers {
		axes, _ := s.Axes(m)
		local := func(v r3.Vec) r3.Vec {
			return r3.Vec{X: r3.Dot(v, axes[0]), Y: r3.Dot(v, axes[1]), Z: r3.Dot(v, axes[2])}
		}
		up := 1.0
		if axes[0].Y < 0 {
			up = -1
		}
		across := local(push)
		if across.X = 0; r3.Norm(across) < 1e-6 {
			across = r3.Vec{Y: 1} // A member along the push bends about its local z.
		}
		across = r3.Unit(across)
		for end, sign := range [...]float64{-up, up} {
			place := model.Members[m].Name + " " + endNames[end]
			shear, moment := r3.Scale(sign, across), r3.Scale(sign*up, r3.Cross(r3.Vec{X: 1}, across))
			g.stations = append(g.stations, station{
				member: m, end: end, at: model.Nodes[model.Members[m].Nodes[end]].At,
				shear:  g.add(pierShear, place, forceTerms(s, m, end, element.UX, shear)...),
				moment: g.add(pierMoment, place, forceTerms(s, m, end, element.RX, moment)...),
			})
		}
	}
}

var endNames = [2]string{"i", "j"}

// forceTerms weighs the three local forces, or the three moments, at a beam's end.
func forceTerms(s *fem.Structure, member, end int, first element.Freedom, weights r3.Vec) []term {
	return []term{
		{s.EndForce(member, end, first), weights.X},
		{s.EndForce(member, end, first+1), weights.Y},
		{s.EndForce(member, end, first+2), weights.Z},
	}
}

var pierColumns = []string{
	"element", "end", "x", "y", "z",
	"dynamic_shear", "static_shear", "shear_ratio", "dynamic_moment", "static_moment", "moment_ratio",
	"dynamic_peak_shear", "static_peak_shear", "peak_shear_ratio", "dynamic_peak_moment", "static_peak_moment", "peak_moment_ratio",
}

func (c *Comparison) pierRows(p pair) [][]results.Cell {
	var rows [][]results.Cell
	for _, st := range c.stations {
		row := []results.Cell{results.Text(c.structure.Model().Members[st.member].Name), results.Text(endNames[st.end])}
		row = results.Numbers(row, st.at.X, st.at.Y, st.at.Z)
		for _, gauge := range []int{st.shear, st.moment} {
			static, ratio := p.instant(gauge)
			row = append(row, results.Number(p.history.atPeak[gauge]), static, ratio)
		}
		for _, gauge := range []int{st.shear, st.moment} {
			static, ratio := p.peak(gauge)
			row = append(row, results.Number(p.history.seen.peak(gauge)), static, ratio)
		}
		rows = append(rows, row)
	}
	return rows
}

// plan is the place in plan, rounded so that stations over one another share it.
func (st station) plan() [2]float32 { return [2]float32{float32(st.at.X), float32(st.at.Z)} }
