package models

import (
	"slices"

	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/internal/input/materials"
	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/shaking"
	"github.com/taishin-fem/taishin/internal/jra"
)

// capacity is the hand method's force-displacement curve, in the deck's units.
func (b *bridge) capacity(s *support, end, plane int, limit rc.Limit) hysteresis.Skeleton {
	return materials.InUnits(b.r.Units, b.cantilever(s, end, plane, limit).Capacity, 1, 0)
}

// addVerifications adds one for each kind of motion, on the mean of its histories.
func (j job) addVerifications() {
	several := slices.ContainsFunc(j.motions, func(m bridgeMotion) bool { return m.kind != j.motions[0].kind })
	for _, kind := range shaking.JRAMotions {
		var histories []string
		for _, m := range j.motions {
			if m.kind == kind {
				histories = append(histories, j.historyName(m))
			}
		}
		if histories == nil {
			continue
		}
		motion := plain.Map().Number("level", 1)
		if kind != "level-1" {
			motion = plain.Map().Number("level", float64(j.site.level)).Word("kind", kind)
		}
		checks := map[string][]plain.Tree{}
		for _, s := range j.supports {
			j.checkPier(checks, s, kind)
			for i, c := range s.connections {
				if c.thickness > 0 {
					checks["bearing_strain"] = append(checks["bearing_strain"], plain.Map().Word("elements", s.bearingName(i)).
						Number("thickness", c.thickness).Number("limit", map[bool]float64{true: 1.5, false: 2.5}[kind == "level-1"]))
				}
			}
		}
		if len(checks) == 0 {
			return
		}
		made := plain.Block().Word("type", "verification").With("motions", plain.Map().With(kind, motion.With("analyses", plain.Words(histories...))))
		for _, key := range []string{"ductility", "residual", "shear", "bearing_strain"} {
			if list := plain.List(checks[key]...); checks[key] != nil {
				list.Style = 0
				made.With(key, list)
			}
		}
		j.add("analyses", "verification"+map[bool]string{true: "-" + kind}[several]+j.suffix, made)
	}
}

func (j job) checkPier(checks map[string][]plain.Tree, s *support, kind string) {
	if s.column == nil {
		return
	}
	// A pier that is turned bends in both its planes.
	planes, hinges := []int{j.plane()}, []string{}
	if j.angle(s) != 0 {
		planes = []int{along, across}
	}
	for end := range j.hingedEnds(s) {
		var names []string
		for column := range s.columns {
			names = append(names, s.hingeName(column, end))
		}
		check := plain.Map().With("elements", plain.Words(names...))
		if s.columns > 1 {
			check.Word("list", "worst")
		}
		if kind != "level-1" {
			check.Number("alpha", max(j.safetyFactor(s, end, planes[0], kind), j.safetyFactor(s, end, planes[len(planes)-1], kind)))
		}
		checks["ductility"], hinges = append(checks["ductility"], check), append(hinges, names...)
	}
	if j.cracks {
		// Higher modes can make a tall pier yield where it has no hinge.
		var shafts []string
		for k := range s.columns * s.segments {
			shafts = append(shafts, s.shaftName(k/s.segments, k%s.segments))
		}
		check := plain.Map().With("elements", plain.Words(shafts...)).Word("list", "worst")
		if kind != "level-1" {
			check.Number("limit", 1)
		}
		checks["ductility"] = append(checks["ductility"], check)
	}
	for _, plane := range planes {
		checks["shear"] = append(checks["shear"], plain.Map().With("elements", plain.Words(hinges...)).Word("freedom", [2]string{"ux", "uz"}[plane]).
			Word("section", s.name+"-"+planeNames[plane]).Word("about", [2]string{"z", "y"}[plane]))
	}
	if kind != "level-1" && j.site.level == 2 {
		checks["residual"] = append(checks["residual"], plain.Map().Word("node", s.name+"-top").Word("direction", j.direction.String()).
			Number("height", s.height).Number("yield_displacement", min(j.topAtYield(s, planes[0]), j.topAtYield(s, planes[len(planes)-1]))))
	}
}

// safetyFactor is the one that, dividing the hinge's plastic rotation, gives the
// pier the allowable displacement of the ductility method.
func (j job) safetyFactor(s *support, end, plane int, kind string) float64 {
	limit := j.site.Limit(kind, j.site.level)
	if s.section.Fields().Optional("limit").Present() {
		limit = s.column.Limit
	}
	model, own := j.capacity(s, end, plane, s.column.Limit), j.capacity(s, end, plane, limit)
	yield, ultimate, alpha := own.Yield.Deformation, own.Ultimate.Deformation, jra.SafetyFactor(j.site.Edition, kind, j.site.level)
	if s.connectedBy(isolator) {
		alpha *= 2
	}
	plastic := (ultimate - yield) / alpha
	if j.site.Edition >= 2012 {
		plastic = ultimate/alpha - yield
	}
	// Where nothing beyond yield is allowed, the factor is as good as infinite.
	return (model.Ultimate.Deformation - model.Yield.Deformation) / max(plastic, 1e-6*yield)
}

// topAtYield is the sway of a pier's top when it yields, on a rigid foundation.
func (j job) topAtYield(s *support, plane int) float64 {
	sway := j.capacity(s, foot, plane, s.column.Limit).Yield.Deformation
	if j.isFramed(s, plane) {
		return sway + j.capacity(s, head, plane, s.column.Limit).Yield.Deformation
	}
	share := min(s.height/s.shearSpans[plane], 1)
	return sway * share * share * (3 - share) / 2
}
