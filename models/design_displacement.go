package models

import (
	"cmp"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/hysteresis"
)

// displacementBased keeps the section in millimetres and megapascals, as package rc takes it.
func (f *form) displacementBased() {
	r, n := f.r, f.Numbers
	f.need(value.positive, "weight", "height")
	f.need(value.nonNegative, "axial")
	f.requiredOneOf("drift", "displacement")
	f.allow(value.positive, "displacement", "period", "yield_displacement", "neutral_axis")
	f.allow(func(v value) float64 {
		return v.numberThat("a ratio above 0 and up to 0.1 (write 1.5% as 0.015)", func(n float64) bool { return n > 0 && n <= 0.1 })
	}, "drift", "steel_ratio")
	f.requiredOneOf("spectrum", "displacements", "period")
	f.displacementSpectrum()
	f.assume("ratio", 0.05, value.ratio)
	f.assume("tolerance", 0.05, value.fraction)
	f.assume("strain_at_strength", 0.1, value.fraction)
	f.assume("overstrength", 1.4, value.atLeastOne)
	f.assume("shear_factor", 0.85, value.fraction)
	f.Lists["diameter"] = f.required("diameter").numbers(maxCurves, r.millimetres)
	n["fc"], n["Ec"], n["cover"] = r.megapascals(f.required("fc"), 10, 150), r.megapascals(f.optional("Ec"), 10000, 60000), r.millimetres(f.required("cover"))
	n["fy"] = r.steel(f.required("fy"))
	n["hoop_fy"] = cmp.Or(r.steel(f.optional("hoop_fy")), n["fy"])
	n["bar"], _ = r.barSize(f.required("bar"))
	n["hoop"], _ = r.barSize(f.required("hoop"))
	n["spacing"] = cmp.Or(r.millimetres(f.optional("spacing")), 6*n["bar"])
	for _, diameter := range f.Lists["diameter"] {
		if f.sound() && (diameter < 4*n["cover"] || diameter > 500*n["bar"] || n["cover"] <= n["bar"]/2+n["hoop"]) {
			f.optional("cover").fail("the cover, to the bars' centres, must hold bar and hoop, and the diameter must be from 4 covers to 500 bars; check the units")
			break
		}
	}
}

// energyInput reads what gives the input energy, and the factor α on one loop's.
func (f *form) energyInput() {
	if which, v := f.requiredOneOf("velocity", "motion"); which == 0 {
		f.Numbers["velocity"] = v.positive()
	} else if m, ok := f.r.motions.find(v, "motion"); ok {
		f.Motions = []*Motion{m}
	}
	f.refuseIf(f.has("velocity"), "with a given velocity", "damping")
	f.assume("damping", 0.02, value.ratio)
	f.requiredOneOf("alpha", "kind")
	f.allow(value.positive, "alpha")
	f.word("kind", "type-1", "type-2")
	f.need(value.positive, "weight")
}

// bilinear reads a bilinear law, by name or in place.
func (f *form) bilinear(key string) {
	v := f.required(key)
	if !v.present() {
		return
	}
	switch law := f.r.law(v).(type) {
	case nil:
	case hysteresis.Bilinear:
		if f.Lists[key] = []float64{law.K, law.Fy, law.Ratio}; law.Ratio < 0 || law.Ratio >= 1 || law.Ratio == 0 && key == "bearing" {
			v.fail("its ratio must be from 0 to below 1, and above 0 in a bearing")
		}
	default:
		v.fail("this needs a bilinear law")
	}
}

func (f *form) energyBased() {
	f.energyInput()
	f.bilinear("law")
	f.allow(value.positive, "limit")
}

func (f *form) energyIsolated() {
	f.energyInput()
	f.bilinear("bearing")
	f.need(value.positive, "pier_weight", "pier_yield")
	f.assume("footing_weight", 0, value.nonNegative)
	f.requireIf(f.has("motion"), "pier_stiffness")
	f.allow(value.positive, "pier_stiffness")
	f.refuseIf(f.has("velocity"), "with a given velocity", "tolerance")
	f.assume("tolerance", 0.2, value.fraction)
	if f.sound() && f.Numbers["pier_yield"] <= f.Lists["bearing"][1] {
		f.optional("pier_yield").fail("the method needs the bearing to yield before the pier")
	}
}

func (f *form) twoLevelPier() {
	if v := f.required("coefficient"); v.is(yaml.SequenceNode) {
		f.Lists["coefficient"] = v.numbers(maxCurves, value.positive)
	} else {
		f.numberOrResult("coefficient", v, completedTypes...)
	}
	f.need(value.positive, "input")
	which, v := f.requiredOneOf("spectrum", "displacements", "periods")
	known := which == 2
	if f.displacementSpectrum(); known {
		f.Lists["periods"] = v.tuple(2, "[first, second] period", value.positive)
	}
	for _, key := range []string{"upper", "lower"} {
		f.part("levels", f.required(key), func(l *form) {
			l.Words["name"] = key
			l.requireIf(known, "ductility", "allowable", "response")
			l.requireIf(!known, "weight", "height", "bending")
			l.refuseIf(known, "with given periods", "weight", "height", "bending", "ends", "columns", "safety")
			l.refuseIf(!known, "with a spectrum", "allowable", "response")
			l.allow(value.positive, "weight", "height", "allowable", "response")
			l.oneOf("ductility", "safety")
			if l.allow(value.atLeastOne, "ductility"); key == "lower" && !l.has("safety") {
				l.assume("ductility", 1, value.atLeastOne)
			}
			l.assume("safety", 3, value.atLeastOne)
			l.assume("columns", 1, value.whole)
			l.word("ends", "cantilever", "fixed")
			l.part("bending", l.optional("bending"), (*form).bending)
		})
	}
}

// bending reads the crack, yield and ultimate points of curvature and moment, or
// the section that gives them.
func (f *form) bending() {
	keys, section := []string{"crack", "yield", "ultimate"}, f.optional("section")
	f.requireIf(!section.present(), keys...)
	f.refuseIf(section.present(), "with a section", keys...)
	f.refuseIf(!section.present(), "without a section", "about")
	var points []float64
	if !section.present() {
		for _, key := range keys {
			points = append(points, f.optional(key).tuple(2, "[curvature, moment]", value.positive)...)
		}
	} else if c, ok := f.r.column(section); ok {
		b, err := inPlane(f.fields, c).Bend()
		section.check(err)
		s := f.r.deck.Units.inUnits(hysteresis.Skeleton{Crack: b.Crack, Yield: b.FirstYield, Ultimate: b.Ultimate}, -1, 1)
		points = []float64{s.Crack.Deformation, s.Crack.Force, s.Yield.Deformation, s.Yield.Force, s.Ultimate.Deformation, s.Ultimate.Force}
	}
	f.Lists["points"] = points
	for i := 2; i < len(points) && f.sound(); i++ {
		if points[i] <= points[i-2] {
			f.fail("curvature and moment must both rise from crack to yield to ultimate")
		}
	}
}
