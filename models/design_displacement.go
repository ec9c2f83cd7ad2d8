package models

import (
	"cmp"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/internal/input/materials"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// displacementBased keeps the section in millimetres and megapascals, as package rc takes it.
func (f *form) displacementBased() {
	r, n := f.r, f.Numbers
	f.need(syntax.Value.Positive, "weight", "height")
	f.need(syntax.Value.NonNegative, "axial")
	f.RequiredOneOf("drift", "displacement")
	f.allow(syntax.Value.Positive, "displacement", "period", "yield_displacement", "neutral_axis")
	f.allow(func(v syntax.Value) float64 {
		return v.NumberThat("a ratio above 0 and up to 0.1 (write 1.5% as 0.015)", func(n float64) bool { return n > 0 && n <= 0.1 })
	}, "drift", "steel_ratio")
	f.RequiredOneOf("spectrum", "displacements", "period")
	f.displacementSpectrum()
	f.assume("ratio", 0.05, syntax.Value.Ratio)
	f.assume("tolerance", 0.05, syntax.Value.Fraction)
	f.assume("strain_at_strength", 0.1, syntax.Value.Fraction)
	f.assume("overstrength", 1.4, syntax.Value.AtLeastOne)
	f.assume("shear_factor", 0.85, syntax.Value.Fraction)
	f.Lists["diameter"] = f.Required("diameter").Numbers(maxCurves, r.materials.Millimetres)
	n["fc"], n["Ec"], n["cover"] = r.materials.Megapascals(f.Required("fc"), 10, 150), r.materials.Megapascals(f.Optional("Ec"), 10000, 60000), r.materials.Millimetres(f.Required("cover"))
	n["fy"] = r.materials.Steel(f.Required("fy"))
	n["hoop_fy"] = cmp.Or(r.materials.Steel(f.Optional("hoop_fy")), n["fy"])
	n["bar"], _ = r.materials.BarSize(f.Required("bar"))
	n["hoop"], _ = r.materials.BarSize(f.Required("hoop"))
	n["spacing"] = cmp.Or(r.materials.Millimetres(f.Optional("spacing")), 6*n["bar"])
	for _, diameter := range f.Lists["diameter"] {
		if f.sound() && (diameter < 4*n["cover"] || diameter > 500*n["bar"] || n["cover"] <= n["bar"]/2+n["hoop"]) {
			f.Optional("cover").Fail("the cover, to the bars' centres, must hold bar and hoop, and the diameter must be from 4 covers to 500 bars; check the units")
			break
		}
	}
}

// energyInput reads what gives the input energy, and the factor α on one loop's.
func (f *form) energyInput() {
	if which, v := f.RequiredOneOf("velocity", "motion"); which == 0 {
		f.Numbers["velocity"] = v.Positive()
	} else if m, ok := f.r.motions.Find(v, "motion"); ok {
		f.Motions = []*Motion{m}
	}
	f.refuseIf(f.has("velocity"), "with a given velocity", "damping")
	f.assume("damping", 0.02, syntax.Value.Ratio)
	f.RequiredOneOf("alpha", "kind")
	f.allow(syntax.Value.Positive, "alpha")
	f.word("kind", "type-1", "type-2")
	f.need(syntax.Value.Positive, "weight")
}

// bilinear reads a bilinear law, by name or in place.
func (f *form) bilinear(key string) {
	v := f.Required(key)
	if !v.Present() {
		return
	}
	switch law := f.r.materials.Law(v).(type) {
	case nil:
	case hysteresis.Bilinear:
		f.Lists[key] = []float64{law.K, law.Fy, law.Ratio}
		if law.Ratio < 0 || law.Ratio >= 1 || law.Ratio == 0 && key == "bearing" {
			v.Fail("its ratio must be from 0 to below 1, and above 0 in a bearing")
		}
	default:
		v.Fail("this needs a bilinear law")
	}
}

func (f *form) energyBased() {
	f.energyInput()
	f.bilinear("law")
	f.allow(syntax.Value.Positive, "limit")
}

func (f *form) energyIsolated() {
	f.energyInput()
	f.bilinear("bearing")
	f.need(syntax.Value.Positive, "pier_weight", "pier_yield")
	f.assume("footing_weight", 0, syntax.Value.NonNegative)
	f.requireIf(f.has("motion"), "pier_stiffness")
	f.allow(syntax.Value.Positive, "pier_stiffness")
	f.refuseIf(f.has("velocity"), "with a given velocity", "tolerance")
	f.assume("tolerance", 0.2, syntax.Value.Fraction)
	if f.sound() && f.Numbers["pier_yield"] <= f.Lists["bearing"][1] {
		f.Optional("pier_yield").Fail("the method needs the bearing to yield before the pier")
	}
}

func (f *form) twoLevelPier() {
	if v := f.Required("coefficient"); v.Is(yaml.SequenceNode) {
		f.Lists["coefficient"] = v.Numbers(maxCurves, syntax.Value.Positive)
	} else {
		f.numberOrResult("coefficient", v, completedTypes...)
	}
	f.need(syntax.Value.Positive, "input")
	which, v := f.RequiredOneOf("spectrum", "displacements", "periods")
	known := which == 2
	f.displacementSpectrum()
	if known {
		f.Lists["periods"] = v.Tuple(2, "[first, second] period", syntax.Value.Positive)
	}
	for _, key := range []string{"upper", "lower"} {
		f.part("levels", f.Required(key), func(l *form) {
			l.Words["name"] = key
			l.requireIf(known, "ductility", "allowable", "response")
			l.requireIf(!known, "weight", "height", "bending")
			l.refuseIf(known, "with given periods", "weight", "height", "bending", "ends", "columns", "safety")
			l.refuseIf(!known, "with a spectrum", "allowable", "response")
			l.allow(syntax.Value.Positive, "weight", "height", "allowable", "response")
			l.OneOf("ductility", "safety")
			l.allow(syntax.Value.AtLeastOne, "ductility")
			if key == "lower" && !l.has("safety") {
				l.assume("ductility", 1, syntax.Value.AtLeastOne)
			}
			l.assume("safety", 3, syntax.Value.AtLeastOne)
			l.assume("columns", 1, syntax.Value.Whole)
			l.word("ends", "cantilever", "fixed")
			l.part("bending", l.Optional("bending"), (*form).bending)
		})
	}
}

// bending reads the crack, yield and ultimate points of curvature and moment, or
// the section that gives them.
func (f *form) bending() {
	keys, section := []string{"crack", "yield", "ultimate"}, f.Optional("section")
	f.requireIf(!section.Present(), keys...)
	f.refuseIf(section.Present(), "with a section", keys...)
	f.refuseIf(!section.Present(), "without a section", "about")
	var points []float64
	if !section.Present() {
		for _, key := range keys {
			points = append(points, f.Optional(key).Tuple(2, "[curvature, moment]", syntax.Value.Positive)...)
		}
	} else if c, ok := f.r.materials.Column(section); ok {
		b, err := materials.InPlane(f.Fields, c).Bend()
		section.Check(err)
		s := materials.InUnits(f.r.Units, hysteresis.Skeleton{Crack: b.Crack, Yield: b.FirstYield, Ultimate: b.Ultimate}, -1, 1)
		points = []float64{s.Crack.Deformation, s.Crack.Force, s.Yield.Deformation, s.Yield.Force, s.Ultimate.Deformation, s.Ultimate.Force}
	}
	f.Lists["points"] = points
	for i := 2; i < len(points) && f.sound(); i++ {
		if points[i] <= points[i-2] {
			f.Fail("curvature and moment must both rise from crack to yield to ultimate")
		}
	}
}
