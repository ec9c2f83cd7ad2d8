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
	// shear and moment weigh the end's local forces and moments.
	shear, moment r3.Vec
	structure     *fem.Structure
}

func newStations(s *fem.Structure, direction element.Freedom, piers []int) []station {
	var stations []station
	model, push := s.Model(), [3]r3.Vec{{X: 1}, {Y: 1}, {Z: 1}}[direction]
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
			stations = append(stations, station{
				m, end, model.Nodes[model.Members[m].Nodes[end]].At,
				r3.Scale(sign, across), r3.Scale(sign*up, r3.Cross(r3.Vec{X: 1}, across)), s,
			})
		}
	}
	return stations
}

// forces returns the shear and the moment.
func (st station) forces(values []float64) [2]float64 {
	of := func(first element.Freedom) r3.Vec {
		value := func(f element.Freedom) float64 { return values[st.structure.EndForce(st.member, st.end, first+f)] }
		return r3.Vec{X: value(0), Y: value(1), Z: value(2)}
	}
	return [2]float64{r3.Dot(st.shear, of(element.UX)), r3.Dot(st.moment, of(element.RX))}
}

var pierColumns = []string{
	"element", "end", "x", "y", "z", "dynamic_shear", "static_shear", "shear_ratio", "dynamic_moment", "static_moment", "moment_ratio",
}

func (c *Comparison) pierRows(p pair) [][]results.Cell {
	var rows [][]results.Cell
	for _, st := range c.stations {
		row := []results.Cell{
			results.Text(c.structure.Model().Members[st.member].Name), results.Text("ij"[st.end : st.end+1]),
			results.Number(st.at.X), results.Number(st.at.Y), results.Number(st.at.Z),
		}
		for k, dynamic := range st.forces(p.history.atPeak) {
			static, ratio := p.staticForce(st, k, dynamic)
			row = append(row, results.Number(dynamic), static, ratio)
		}
		rows = append(rows, row)
	}
	return rows
}

// staticForce returns the pushover's shear (k = 0) or moment, and its ratio to the dynamic one.
func (p pair) staticForce(st station, k int, dynamic float64) (force, ratio results.Cell) {
	if p.atPeak == nil {
		return force, ratio
	}
	static := st.forces(p.atPeak.atPeak)[k]
	return results.Number(static), results.Ratio(static, dynamic)
}

// plan is the place in plan, rounded so that stations over one another share it.
func (st station) plan() [2]float32 { return [2]float32{float32(st.at.X), float32(st.at.Z)} }

// feet returns the lowest station at each place in plan.
func feet(stations []station) []station {
	var lowest []station
	index := map[[2]float32]int{}
	for _, st := range stations {
		place := st.plan()
		if i, known := index[place]; !known {
			index[place], lowest = len(lowest), append(lowest, st)
		} else if st.at.Y < lowest[i].at.Y {
			lowest[i] = st
		}
	}
	return lowest
}
