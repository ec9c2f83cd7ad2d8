package models

import (
	"fmt"

	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/internal/input/materials"
	"github.com/taishin-fem/taishin/internal/input/plain"
)

var endNames, planeNames = [2]string{"foot", "head"}, [2]string{"along", "across"}

func (s *support) columnName(column int) string {
	if s.columns == 1 {
		return s.name
	}
	return s.name + "ab"[column:column+1]
}

func (s *support) shaftName(column, segment int) string {
	return fmt.Sprintf("%s-shaft%d", s.columnName(column), segment+1)
}

func (s *support) hingeName(column, end int) string {
	return s.columnName(column) + "-" + endNames[end]
}

// isFramed reports whether the heads of a pier's columns are held from turning in a plane.
func (b *bridge) isFramed(s *support, plane int) bool {
	if plane == along {
		return s.connectedBy(monolithic) && len(b.spans) > 0
	}
	return b.dimension == 3 && s.columns == 2
}

// hingedEnds is 0 without bars, 1 for a cantilever and 2 in a frame.
func (b *bridge) hingedEnds(s *support) int {
	switch {
	case s.column == nil:
		return 0
	case b.isFramed(s, along) || b.isFramed(s, across):
		return 2
	}
	return 1
}

// shaft is what a pier's columns share.
type shaft struct {
	// By end: the length of the hinge zone, zero for none, and the section of that half.
	zones    [2]float64
	sections [2]string
}

// addPier builds each column from the footing up:
//
//	  ═╤═  top, and the cap: rigid
//	   ○   head spring, in a frame
//	   │   shaft: beams, rigid inside a hinge zone
//	   ○   foot spring, at the middle of its zone
//	═══╧═══  footing: rigid
func (d *draft) addPier(s *support) {
	var sh shaft
	if s.column == nil {
		name := d.sectionName(s.name+"-shaft", s.section)
		sh.sections = [2]string{name, name}
	} else {
		sh = d.addPierLaws(s)
	}
	top := s.name + "-top"
	feet, heads := []string{}, []string{top}
	for column := range s.columns {
		foot, head := d.addColumn(s, sh, column)
		feet = append(feet, foot)
		if head != top {
			heads = append(heads, head)
		}
	}
	if len(heads) > 1 {
		d.addNode(top, "piers", d.point(s, 0, d.level))
		d.addRigid(s.name+"-cap", heads...)
	}
	if s.topWeight > 0 {
		d.add("weights", top, plain.Number(s.topWeight))
	}
	d.addFoundation(s, feet...)
}

// addColumn returns the nodes that the footing and the cap hold.
func (d *draft) addColumn(s *support, sh shaft, column int) (lowest, highest string) {
	offset, base := s.spacing*(float64(column)-0.5), d.level-s.height
	from, to := base+sh.zones[foot]/2, base+s.clear()-sh.zones[head]/2
	nodes, length := make([]string, s.segments+1), to-from-(sh.zones[foot]+sh.zones[head])/2
	for k := range nodes {
		name, level := fmt.Sprintf("%s-%d", s.columnName(column), k), from+sh.zones[foot]/2+length*float64(k)/float64(s.segments)
		switch k {
		case 0:
			level = from
		case s.segments:
			level = to
			if s.columns == 1 && s.capDepth == 0 && sh.zones[head] == 0 {
				name = s.name + "-top"
			}
		}
		nodes[k] = d.addNode(name, "piers", d.point(s, offset, level))
	}
	for k := range s.segments {
		beam := upright(d.beam(nodes[k], nodes[k+1], sh.sections[2*k/s.segments], "pier"), d.angle(s))
		var rigid [2]float64
		if k == 0 {
			rigid[foot] = sh.zones[foot] / 2
		}
		if k == s.segments-1 {
			rigid[head] = sh.zones[head] / 2
		}
		if rigid != [2]float64{} {
			beam.With("rigid_ends", plain.Numbers(rigid[:]...))
		}
		if d.cracks && sh.zones[foot] > 0 {
			beam.Number("points", 3)
		}
		d.add("elements", s.shaftName(column, k), beam)
	}
	ends := [2]string{nodes[0], nodes[s.segments]}
	for end, zone := range sh.zones {
		if zone == 0 {
			continue
		}
		name, pair := s.hingeName(column, end), [2]string{ends[end], ends[end]}
		ends[end] = d.addNode(name, "piers", d.point(s, offset, []float64{from, to}[end]))
		pair[end] = name
		d.add("weights", name, plain.Number(s.columnWeight*zone/2))
		spring := joining("spring", pair[:]...).NonZero("angle", d.angle(s)).Word("rz", s.lawName(end, along, "hinge"))
		if d.dimension == 3 {
			rigidIn(spring.Word("rx", s.lawName(end, across, "hinge")), "ry", "uz")
		}
		d.add("elements", name, rigidIn(spring, "ux", "uy").NonZero("damping", d.damping["pier"]))
		d.undamped = append(d.undamped, name)
	}
	return ends[foot], ends[head]
}

func (s *support) lawName(end, plane int, part string) string {
	return fmt.Sprintf("%s-%s-%s-%s", s.name, endNames[end], part, planeNames[plane])
}

// addPierLaws adds the laws and sections of a pier with bars. In the first draft
// it has the gross section alone.
func (d *draft) addPierLaws(s *support) (sh shaft) {
	units := d.r.Units
	gross, millimetre := materials.GrossSection(units, *s.column), units.FromMillimetres(1, 0, 1)
	for end := range d.hingedEnds(s) {
		section := plain.Map().Number("E", gross.E).Number("A", gross.A)
		if d.dimension == 3 {
			section.Number("G", gross.G).Number("J", gross.J)
		}
		for plane := range d.dimension - 1 {
			inertia := [2]string{"Iz", "Iy"}[plane]
			if !d.hinged {
				section.Number(inertia, [2]float64{gross.Iz, gross.Iy}[plane])
				continue
			}
			p := d.cantilever(s, end, plane, s.column.Limit)
			if plane == along {
				sh.zones[end] = p.HingeLength * millimetre
			}
			if p.Height == 0 {
				return shaft{} // The section's fault has been reported.
			}
			if zone := sh.zones[end]; 2.5*zone > s.clear() || zone >= s.shearSpans[plane] {
				s.Fail("it is too squat for a hinge; give it an elastic section")
				return shaft{}
			}
			hinge, bending := calibrate(p, sh.zones[end]/millimetre, s.clear()/millimetre, d.cracks)
			d.add("laws", s.lawName(end, plane, "hinge"), takeda(materials.InUnits(units, hinge, 0, 1)))
			bending = materials.InUnits(units, bending, -1, 1)
			if d.cracks {
				d.add("laws", s.lawName(end, plane, "shaft"), takeda(bending))
				section.Word([2]string{"bending_z", "bending_y"}[plane], s.lawName(end, plane, "shaft"))
			} else {
				section.Number(inertia, bending.Yield.Force/bending.Yield.Deformation/gross.E)
			}
			if end == foot {
				d.add("sections", s.name+"-"+planeNames[plane], s.section.Fields().CopyWithout("type", "axial", "height", "limit").Word("type", "rc").
					Number("axial", s.axial[foot]).Number("height", s.shearSpans[plane]).Word("limit", materials.LimitNames[s.column.Limit]))
			}
		}
		name := s.name + "-" + [2]string{"shaft", "upper-shaft"}[end]
		d.add("sections", name, section.Number("weight", s.columnWeight))
		sh.sections[end], sh.sections[head] = name, name
	}
	return sh
}

func takeda(s hysteresis.Skeleton) plain.Tree {
	law := plain.Of("takeda")
	for i, p := range []hysteresis.Point{s.Crack, s.Yield, s.Ultimate} {
		if p.Force > 0 {
			law.With([]string{"crack", "yield", "ultimate"}[i], plain.Numbers(p.Deformation, p.Force))
		}
	}
	return law.Number("alpha", 0.5)
}
