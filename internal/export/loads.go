package export

import (
	"fmt"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
)

// writeLoad writes a pattern, and what one unit of it adds to each output.
func (x *exporter) writeLoad(analysis int, load fem.Load) {
	forces, uniform, ok := x.structure.Resolve(load)
	if !ok {
		x.refuse("a load that moves supports, or has point loads or any but uniform forces on members",
			"analysis", x.analyses[analysis].Name)
	}
	moved := map[int]float64{}
	x.block(fmt.Sprintf("pattern Plain %d $::proportional", firstPattern+analysis), func() {
		for _, f := range forces {
			values := make([]float64, len(x.freedoms))
			values[x.dof(f.Freedom)-1] = f.Value
			x.line("load %d %s", f.Node+1, numbers(values...))
		}
		for _, l := range uniform {
			moved[l.Member] = x.writeUniformLoad(l)
		}
	})
	shares := make([]float64, len(x.columns))
	for i, c := range x.columns {
		if c.shear != nil {
			shares[i] = x.resultant(load, *c.shear)
		} else if c.axialEnd != nil {
			shares[i] = -moved[*c.axialEnd]
		}
	}
	x.line("set ::shares {%s}", numbers(shares...))
}

// writeUniformLoad returns the axial force that it moves from the beam to node j.
// OpenSees takes the P-delta force at end j, and a deck at mid-length. Taking half
// of the axial load off the beam's very end, and putting it on the node, makes the
// two the same and leaves every section's force as it was.
func (x *exporter) writeUniformLoad(l fem.MemberLoad) (moved float64) {
	member, w := x.model.Members[l.Member], l.Force
	across := []float64{w.Y, w.Z}[:x.model.Dimension-1]
	x.line("eleLoad -ele %d -type -beamUniform %s", l.Member+1, numbers(append(across, w.X)...))
	beam, _ := member.Element.(element.Beam)
	if beam.Geometry == element.Corotational {
		x.refuseMember("a weight or a load along a corotational beam (in OpenSees it turns with the beam)", l.Member)
	}
	if beam.Geometry != element.PDelta || w.X == 0 {
		return 0
	}
	chord := r3.Sub(x.model.Nodes[member.Nodes[1]].At, x.model.Nodes[member.Nodes[0]].At)
	moved = w.X * r3.Norm(chord) / 2
	x.line("eleLoad -ele %d -type -beamPoint %s 1 %s", l.Member+1, numbers(make([]float64, len(across))...), numbers(-moved))
	force := make([]float64, len(x.freedoms))
	copy(force, components(r3.Scale(w.X/2, chord))[:x.model.Dimension])
	x.line("load %d %s", member.Nodes[1]+1, numbers(force...))
	return moved
}

// resultant is the sum of a load's forces on what can move in the direction.
func (x *exporter) resultant(load fem.Load, f element.Freedom) float64 {
	shifted := make([]float64, len(x.structure.NewState().Values()))
	for _, n := range x.movable(f) {
		shifted[x.structure.Displacement(n, f)] = 1
	}
	return x.structure.LoadWork(load, shifted)
}
