package job

import (
	"math"

	"github.com/taishin-fem/taishin/internal/bridge"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/input/plain"
)

// verification holds the checks under one kind of motion, by their keys.
type verification struct {
	writer
	kind                                      jra.Motion
	ductility, residual, shear, bearingStrain []plain.Tree
}

// addVerifications adds one for each kind of motion, on the mean of its histories.
func (w writer) addVerifications() {
	for _, kind := range jra.Motions {
		motions := w.Bridge.MotionsOf(kind)
		if len(motions) == 0 {
			continue
		}
		v := &verification{writer: w, kind: kind}
		for _, s := range w.Bridge.Supports {
			v.checkPier(s)
			v.checkRubber(s)
		}
		if v.ductility == nil && v.bearingStrain == nil {
			return
		}
		name := "verification"
		if len(motions) < len(w.Bridge.Motions) {
			name += "-" + string(kind)
		}
		w.Add("analyses", name+w.suffix(), v.entry(motions))
	}
}

func (v *verification) entry(motions []bridge.Motion) plain.Tree {
	var histories []string
	for _, m := range motions {
		histories = append(histories, v.historyName(m))
	}
	motion := plain.Map().Number("level", 1)
	if v.kind != jra.Level1 {
		motion = plain.Map().Number("level", float64(v.Bridge.Site.Level)).Word("kind", string(v.kind))
	}
	motion.With("analyses", plain.Words(histories...))
	made := plain.Block().Word("type", "verification").With("motions", plain.Map().With(string(v.kind), motion))
	add := func(key string, checks []plain.Tree) {
		if checks != nil {
			list := plain.List(checks...)
			list.Style = 0 // one to a line
			made.With(key, list)
		}
	}
	add("ductility", v.ductility)
	add("residual", v.residual)
	add("shear", v.shear)
	add("bearing_strain", v.bearingStrain)
	return made
}

func (v *verification) checkRubber(s *bridge.Support) {
	limit := v.Bridge.Constants.RubberStrain(v.kind).Value
	for _, bearing := range s.Bearings {
		if bearing.Rubber() > 0 {
			check := plain.Map().Word("elements", bearing.Name()).Number("thickness", bearing.Rubber()).Number("limit", limit)
			v.bearingStrain = append(v.bearingStrain, check)
		}
	}
}

func (v *verification) checkPier(s *bridge.Support) {
	h := s.Hinged()
	if h == nil {
		return
	}
	// A pier that is turned bends in both its planes.
	planes := []bridge.Plane{v.plane}
	if s.Angle() != 0 {
		planes = v.Bridge.Planes()
	}
	var hinges []string
	for _, end := range h.Ends() {
		hinges = append(hinges, v.checkHinges(s, end, planes)...)
	}
	if v.Bridge.Modelling.Cracks {
		v.checkShafts(s.Pier)
	}
	yield := math.Inf(1)
	for _, plane := range planes {
		check := plain.Map().With("elements", plain.Words(hinges...)).Word("freedom", plane.Sway())
		if capacities, stated := h.ShearCapacities(v.kind); stated {
			check.Number("limit", capacities[plane])
		} else {
			check.Word("section", h.SectionName(plane)).Word("about", plane.Axis())
		}
		v.shear = append(v.shear, check)
		yield = min(yield, h.TopAtYield(plane))
	}
	if s.Pier.LimitsResidual(v.kind) {
		v.checkResidual(s, yield)
	}
}

func (v *verification) checkResidual(s *bridge.Support, yield float64) {
	check := plain.Map().Word("node", s.TopNode()).Word("direction", v.plane.Sway())
	if foot := s.Pier.FootNode(v.plane); foot != "" {
		check.Word("foot", foot)
	}
	if drift := v.Bridge.Constants.ResidualDrift(); drift.Given {
		check.Number("limit", drift.Value*s.Height)
	} else {
		check.Number("height", s.Height)
	}
	if factor := v.Bridge.Constants.ResidualFactor(); factor.Given {
		check.Number("cR", factor.Value)
	}
	v.residual = append(v.residual, check.Number("yield_displacement", yield))
}

// checkHinges returns the names of those at one end of the columns.
func (v *verification) checkHinges(s *bridge.Support, end bridge.End, planes []bridge.Plane) []string {
	var names []string
	for column := range s.Pier.Columns {
		names = append(names, s.Pier.HingeName(column, end))
	}
	check := plain.Map().With("elements", plain.Words(names...))
	if len(names) > 1 {
		check.Word("list", "worst")
	}
	if v.kind != jra.Level1 {
		alpha := 0.0
		for _, plane := range planes {
			alpha = max(alpha, s.Hinged().SafetyFactor(end, plane, v.kind))
		}
		check.Number("alpha", alpha)
	}
	v.ductility = append(v.ductility, check)
	return names
}

// checkShafts is for higher modes, which can make a tall pier yield where it has no hinge.
func (v *verification) checkShafts(p *bridge.Pier) {
	var beams []string
	for column := range p.Columns {
		for segment := range p.Segments {
			beams = append(beams, p.BeamName(column, segment))
		}
	}
	check := plain.Map().With("elements", plain.Words(beams...)).Word("list", "worst")
	if v.kind != jra.Level1 {
		check.Number("limit", 1)
	}
	v.ductility = append(v.ductility, check)
}
