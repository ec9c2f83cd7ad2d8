package models

import (
	"maps"
	"math"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/internal/ground"
	"github.com/taishin-fem/taishin/internal/input/shaking"
	"github.com/taishin-fem/taishin/internal/input/soil"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/loadpattern"
)

// site hands on what package ground finds, since the methods cannot import it.
func (f *form) site() {
	boring, foundation := f.Optional("boring"), f.Optional("foundation")
	if !boring.Present() && !foundation.Present() && !f.has("zone") {
		f.Fail("it needs a zone, a boring or a foundation")
	}
	for _, zone := range f.Optional("zone").List() {
		name := []string{"A1", "A1", "A2", "B1", "B2", "C"}[1+zone.Choice("A1", "A2", "B1", "B2", "C")]
		part := newInputs()
		part.Words["name"] = name
		for motion, key := range shaking.JRAMotions {
			part.Numbers[key], _ = loadpattern.JRAZoneFactor(loadpattern.JRAMotion(motion), name, 2012) // Every one of these names has its factors.
		}
		f.Parts["zone"] = append(f.Parts["zone"], part)
	}
	log, sound := soil.ReadBoring(boring)
	if sound {
		f.describeLog(boring, log)
	}
	f.refuseIf(!foundation.Present(), "without a foundation", "direction", "moduli")
	along := ground.Axis(max(f.Optional("direction").Choice("ux", "uz"), 0))
	moduli := ground.Moduli(max(f.Optional("moduli").Choice("dynamic", "normal", "seismic"), 0))
	base, ok := soil.ReadFoundation(foundation)
	_, isCaisson := base.(ground.Caisson)
	f.refuseIf(isCaisson, "for a caisson", "direction", "moduli")
	f.requireIf(ok && !isCaisson, "boring")
	if !ok || !f.sound() {
		return
	}
	springs, err := base.Springs(log, along, moduli)
	if foundation.Check(err) {
		part := describeSprings(springs)
		part.Words["type"], part.Numbers["moduli"] = syntax.Keyword(foundation.Fields().Optional("type").Text()), float64(moduli)
		f.Parts["foundation"] = []Inputs{part}
	}
}

func (f *form) describeLog(v syntax.Value, log ground.Log) {
	f.Numbers["surface"] = log.Surface()
	// A foundation's springs need no seismic base.
	if groundType, period, err := log.Type(); err == nil {
		base, _ := log.Base() // Type would have failed.
		f.Numbers["base"], f.Numbers["ground"], f.Numbers["TG"] = float64(base), float64(groundType), period
	} else if !f.has("foundation") {
		v.Check(err)
	}
	for _, l := range log.Layers {
		layer := newInputs()
		layer.Words["soil"] = soil.Soils[l.Soil]
		layer.Numbers = map[string]float64{"thickness": l.Thickness, "N": l.N, "largest_N": l.Soil.LargestN(), "measured": l.Speed, "Vs": log.Speed(l)}
		f.Parts["layers"] = append(f.Parts["layers"], layer)
	}
	for _, s := range log.Slices(0, math.Inf(1)) {
		d, slice := log.Dynamic(s), newInputs()
		slice.Lists["depths"] = []float64{s.Top, s.Bottom}
		if s.Void {
			f.Parts["void"] = append(f.Parts["void"], slice)
		}
		slice.Lists["moduli"] = []float64{s.UnitWeight, d.Speed, d.Poisson, d.Shear, d.Modulus, d.Modulus / (0.3 * log.Metre)}
		if s.UnitWeight > 0 {
			f.Parts["slices"] = append(f.Parts["slices"], slice)
		}
	}
}

func describeSprings(s ground.Springs) Inputs {
	part := newInputs()
	part.Numbers = map[string]float64{"vertical": s.Vertical, "Ass": s.Ass, "Asr": s.Asr, "Arr": s.Arr}
	maps.Copy(part.Numbers, s.Terms)
	for _, b := range s.Bed {
		part.Lists["bed"] = append(part.Lists["bed"], b.Length, b.Modulus, b.Subgrade)
	}
	return part
}

func (f *form) columnPeriod() {
	shape := f.word("shape", "uniform", "tapered", "portal")
	f.need(syntax.Value.Positive, "weight", "height")
	f.need(syntax.Value.NonNegative, "pier_weight")
	f.assume("pier_height", f.Numbers["height"], syntax.Value.Positive)
	f.assume("footing_weight", 0, syntax.Value.NonNegative)
	f.assume("footing_height", 0, syntax.Value.NonNegative)
	if which, v := f.RequiredOneOf("EI", "yield"); which == 0 {
		f.Numbers["EI"] = v.Positive()
	} else {
		f.Lists["yield"] = v.Tuple(2, "[displacement, force]", syntax.Value.Positive)
	}
	if f.sound() && f.Numbers["pier_height"] > f.Numbers["height"] {
		f.Optional("pier_height").Fail("the pier cannot reach above the inertia force, which is at height")
	}
	which, v := f.OneOf("springs", "site")
	f.refuseIf(which < 0, "on a fixed base", "footing_weight", "footing_height")
	f.refuseIf(which < 0 && shape != "uniform", "for this shape on a fixed base", "pier_height")
	f.part("springs", f.Optional("springs"), func(s *form) {
		s.need(syntax.Value.Positive, "Ass", "Arr")
		s.assume("Asr", 0, syntax.Value.Number)
		if s.sound() && s.Numbers["Ass"]*s.Numbers["Arr"] <= math.Pow(s.Numbers["Asr"], 2) {
			s.Fail("Ass·Arr must exceed Asr², or the foundation has no stiffness")
		} else if s.Numbers["Asr"] > 0 {
			s.Optional("Asr").Warn("it is negative for piles and caissons, whose heads tilt the way that they sway")
		}
	})
	if which == 1 {
		if site, ok := f.analysis(v, "site").Plan.(Calculation); ok {
			f.Parts["springs"] = site.Inputs.Parts["foundation"]
			if f.Parts["springs"] == nil {
				v.Fail("this site has no foundation")
			} else if f.Parts["springs"][0].Numbers["moduli"] != float64(ground.DynamicModuli) {
				v.Warn("its springs come from static moduli; a period needs the dynamic ones")
			}
		}
	}
}

func (f *form) framePeriod() {
	if f.r.bare {
		f.Fail("it needs a structure; give the deck dimension, nodes and elements")
	}
	f.horizontal()
	f.word("stiffness", "initial", "yield")
	if f.sound() {
		f.r.needMass(f.Value, map[string]element.Freedom{"ux": element.UX, "uz": element.UZ}[f.Words["direction"]])
	}
	nodes, _ := f.r.groups.Find(f.Optional("group"), "group")
	for _, node := range nodes {
		f.Lists["group"] = append(f.Lists["group"], float64(node))
	}
}

func (f *form) isBearing(member int) bool {
	switch f.r.model.Members[member].Element.(type) {
	case element.Spring, element.Bearing:
		return true
	}
	return false
}

func (f *form) bearingRestraints() {
	for _, key := range []string{"fixed", "movable", "rubber", "isolation"} {
		f.elements(key, "a spring or a bearing", f.isBearing)
	}
}
