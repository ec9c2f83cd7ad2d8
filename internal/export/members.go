package export

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/hysteresis"
)

type memberFreedom struct {
	member  int
	freedom element.Freedom
}

func (x *exporter) refuseMember(cause string, member int) {
	x.refuse(cause, "element", x.model.Members[member].Name)
}

func (x *exporter) writeMembers() {
	for m, member := range x.model.Members {
		switch e := member.Element.(type) {
		case element.Beam:
			x.writeBeam(m, e)
		case element.Truss:
			x.writeTruss(m, e)
		case element.Spring:
			x.writeSpring(m, e)
		case element.Tie: // See writeConstraints.
		case element.Rigid:
			if e.Geometry != element.Linear {
				x.refuseMember("a rigid element with geometry", m)
			}
		default:
			x.refuseMember("the element type "+typeName(e), m)
		}
	}
}

// ends returns the tags of a member's two nodes. The first of a one-node spring is its ground.
func (x *exporter) ends(m int) []int {
	nodes := x.model.Members[m].Nodes
	if len(nodes) == 1 {
		return []int{len(x.model.Nodes) + m + 1, nodes[0] + 1}
	}
	return []int{nodes[0] + 1, nodes[1] + 1}
}

func (x *exporter) writeElement(m, tag int, kind string, ends []int, values string) {
	x.line("element %s %d %s %s ;# %s", kind, tag, integers(ends), values, quote(x.model.Members[m].Name))
}

func (x *exporter) writeTruss(m int, truss element.Truss) {
	for _, field := range otherFields(truss, "Section", "Law") {
		x.refuseMember("a truss with "+field, m)
	}
	law := truss.Law
	if law == nil {
		law = hysteresis.Elastic{K: truss.Section.E}
	}
	if law.Traits().Viscous || law.Traits().Initial == 0 {
		x.refuseMember("a truss with a damper or a gap", m)
	}
	x.writeElement(m, m+1, "truss", x.ends(m), fmt.Sprintf("%s %d -doRayleigh 1", numbers(truss.Section.A), x.material(m, law)))
	x.damped[m] = true
}

// writeSpring makes up to two elements. Gaps and dampers, which have no initial
// stiffness, go into one without Rayleigh damping: with it, zeroLength would
// leave a damper out of its tangent.
func (x *exporter) writeSpring(m int, spring element.Spring) {
	for _, field := range otherFields(spring, "Laws", "Rigid", "Angle", "Rupture", "Travel") {
		x.refuseMember("a spring with "+field, m)
	}
	ends := x.ends(m)
	if nodes := x.model.Members[m].Nodes; len(nodes) == 1 && len(spring.Laws) > 0 {
		x.line("node %d %s", ends[0], numbers(components(x.model.Nodes[nodes[0]].At)[:x.model.Dimension]...))
		x.line("fix %d%s", ends[0], strings.Repeat(" 1", len(x.freedoms)))
	}
	for part, tag := range []int{m + 1, len(x.model.Members) + m + 1} {
		var materials, directions []int
		for _, f := range x.freedoms {
			if spring.Laws[f] == nil {
				continue
			}
			for _, law := range inParallel(spring.Laws[f]) {
				if stiff := law.Traits().Initial != 0; stiff == (part == 0) {
					materials, directions = append(materials, x.material(m, law)), append(directions, x.dof(f))
					stress := reading{source{response: fmt.Sprintf("material %d stress", len(materials)), width: 1}, tag, 0}
					x.stresses[memberFreedom{m, f}] = append(x.stresses[memberFreedom{m, f}], term{stress, 1})
				}
			}
		}
		if materials == nil {
			continue
		}
		values := fmt.Sprintf("-mat %s -dir %s -doRayleigh %d", integers(materials), integers(directions), 1-part)
		if spring.Angle != 0 {
			sin, cos := math.Sincos(spring.Angle * math.Pi / 180)
			values += " -orient " + numbers(cos, 0, -sin, 0, 1, 0)
		}
		x.writeElement(m, tag, "zeroLength", ends, values)
		x.damped[m] = x.damped[m] || part == 0
	}
}

func (x *exporter) writeBeam(m int, beam element.Beam) {
	for _, field := range otherFields(beam, "Section", "Geometry", "YAxis", "Points", "Releases", "Breaks") {
		x.refuseMember("a beam with "+field, m)
	}
	for _, field := range otherFields(beam.Section, "E", "A", "Iz", "Iy", "G", "J", "Asy", "Asz", "Weight", "BendingZ", "BendingY", "Fibres") {
		x.refuseMember("a section with "+field, m)
	}
	x.writeTransformation(m, beam.Geometry)
	x.damped[m] = true
	s := beam.Section
	if s.BendingZ != nil || s.BendingY != nil || s.Fibres != nil || s.Asy > 0 || s.Asz > 0 {
		if len(beam.Releases[0])+len(beam.Releases[1]) > 0 {
			x.refuseMember("a release in a beam that is nonlinear or deforms in shear", m)
		}
		if slices.ContainsFunc(beam.Breaks, func(at float64) bool { return at > 0 && at < 1 }) {
			x.refuseMember("a point or partial load on a beam that is nonlinear or deforms in shear", m)
		}
		points := beam.Points
		if points == 0 {
			points = 5
		}
		x.writeElement(m, m+1, "forceBeamColumn", x.ends(m), fmt.Sprintf("%d Lobatto %d %d", m+1, x.section(m, s), points))
		return
	}
	// released is OpenSees's code: 1 for end i, 2 for end j, 3 for both.
	released := func(f element.Freedom) (code int) {
		for end, freedoms := range beam.Releases {
			if slices.Contains(freedoms, f) {
				code += end + 1
			}
		}
		return code
	}
	if released(element.RX) != 0 {
		s.J = 0
	}
	values := fmt.Sprint(numbers(s.A, s.E, s.Iz), " ", m+1)
	if x.model.Dimension == 3 {
		values = fmt.Sprint(numbers(s.A, s.E, s.G, s.J, s.Iy, s.Iz), " ", m+1)
	}
	if code := released(element.RZ); code != 0 {
		values += fmt.Sprint(" -releasez ", code)
	}
	if code := released(element.RY); code != 0 {
		values += fmt.Sprint(" -releasey ", code)
	}
	x.writeElement(m, m+1, "elasticBeamColumn", x.ends(m), values)
}

func (x *exporter) writeTransformation(m int, geometry element.Geometry) {
	kind := map[element.Geometry]string{element.Linear: "Linear", element.PDelta: "PDelta", element.Corotational: "Corotational"}[geometry]
	if x.model.Dimension == 2 {
		x.line("geomTransf %s %d", kind, m+1)
		return
	}
	if geometry == element.Corotational {
		x.refuseMember("a corotational beam in 3D (OpenSees measures its rotations otherwise)", m)
	}
	axes, _ := x.structure.Axes(m)
	x.line("geomTransf %s %d %s", kind, m+1, numbers(components(axes[2])...))
}
