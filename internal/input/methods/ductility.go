package methods

import (
	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/input/materials"
	"github.com/taishin-fem/taishin/internal/input/shaking"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
	"github.com/taishin-fem/taishin/loadpattern"
)

// DuctilityMethod has the inputs of the type ductility-method.
type DuctilityMethod struct {
	Edition int `view:"edition"`
	// Ground is the ground type, and Level the performance level.
	Ground     int     `view:"ground"`
	Level      int     `view:"level"`
	Isolated   bool    `view:"bearings" words:"ordinary isolation"`
	Weight     float64 `view:"weight"`
	PierWeight float64 `view:"pier_weight"`
	// Height is that of the inertia force, unless a section gives it.
	Height   float64         `view:"height,optional"`
	Residual ResidualRule    `view:"residual,inline"`
	Period   Period          `view:"period,inline"`
	Shear    ShearResistance `view:"shear,inline"`
	// Piers are those of a frame whose capacity comes from a pushover.
	Piers   []FramePier    `view:"piers"`
	Motions []DesignMotion `view:"motions"`
}

// ResidualRule has the constants of δR = cR·(μr − 1)·(1 − r)·δy.
type ResidualRule struct {
	Factor float64 `view:"cR"`
	Ratio  float64 `view:"ratio"`
}

// FramePier has elements of one resistance in shear.
type FramePier struct {
	Elements []int           `view:"elements,list"`
	Shear    ShearResistance `view:"shear,inline"`
}

// DesignMotion is Type I or II, with the pier's capacity under it.
type DesignMotion struct {
	Kind jra.Motion `view:"kind"`
	// Zone is the factor cz, Curve gives khc0, and Floor is the least of their product.
	Zone  float64              `view:"zone"`
	Curve loadpattern.JRACurve `view:"curve,list"`
	Floor float64              `view:"floor"`
	// Cyclic is the factor cc in shear. Alpha, if given, replaces the edition's safety factor.
	Cyclic float64 `view:"cc"`
	Alpha  float64 `view:"alpha,optional"`
	// The capacity comes from the analysis of a Section, from a Pushover, or from the Yield point and the Ultimate displacement.
	Section  *PierAnalysis     `view:"section,inline"`
	Pushover string            `view:"pushover,optional"`
	Yield    *hysteresis.Point `view:"yield,list"`
	Ultimate float64           `view:"ultimate,optional"`
}

// PierAnalysis is what the analysis of a cantilever's section has found.
type PierAnalysis struct {
	Axial                  float64 `view:"N"`
	Height                 float64 `view:"h"`
	HingeLength            float64 `view:"Lp"`
	CrackMoment            float64 `view:"Mc"`
	FirstYieldMoment       float64 `view:"My0"`
	FirstYieldCurvature    float64 `view:"φy0"`
	FirstYieldDisplacement float64 `view:"δy0"`
	UltimateMoment         float64 `view:"Mu"`
	UltimateCurvature      float64 `view:"φu"`
	UltimateDisplacement   float64 `view:"δu"`
	// BarStrain is the bound on the bars' strain if that sets the ultimate point, and otherwise zero.
	BarStrain float64
}

func (in *DuctilityMethod) read(f *form) {
	f.Required("edition")
	site := shaking.ReadJRASite(f.Fields)
	in.Edition, in.Ground, in.Level = site.Edition, site.Ground, 2
	if f.either("level", "2", "3") {
		in.Level = 3
	}
	in.Isolated = f.either("bearings", "ordinary", "isolation")
	in.Weight = f.Required("weight").As(units.Force).Positive()
	in.PierWeight = f.Required("pier_weight").As(units.Force).NonNegative()
	in.Residual = readResidualRule(f)
	in.Period = f.period(f.Optional("period"))
	f.requireIf(in.Isolated, "period")
	in.Shear = readShearResistance(f)
	f.requireIf(!f.has("section"), "height")
	f.refuseIf(f.has("section"), "with a section, which has its own", "height")
	in.Height = f.Optional("height").As(units.Length).Positive()
	in.Piers = parts(f, "piers", readFramePier)
	frame := in.readMotions(f, site)
	f.requireIf(frame, "piers", "period")
	f.refuseIf(!frame, "without a pushover", "piers")
	if in.Motions == nil {
		f.Fail("it needs a section, or a capacity under type-1 or type-2")
	}
}

// readMotions reports whether any takes its capacity from a pushover. With a section, both are checked even if left out.
func (in *DuctilityMethod) readMotions(f *form, site shaking.JRASite) (frame bool) {
	for _, motion := range []loadpattern.JRAMotion{loadpattern.JRATypeI, loadpattern.JRATypeII} {
		v := f.Optional(string(jra.Motions[motion]))
		if !v.Present() && f.has("section") {
			v = f.StandingFor()
		}
		found := part(f, v, func(keys *form) DesignMotion {
			m := readDesignMotion(keys, site, motion)
			keys.refuseIf(f.has("section"), "with a section", "yield", "ultimate", "pushover")
			if in.Shear.Section != nil && keys.sound() {
				column := in.Shear.Section.Column
				column.Limit = rc.Limit(jra.LimitStateOf(in.Edition, m.Kind, in.Level))
				m.Section = f.analysePier(f.Optional("section"), column)
			} else if !f.has("section") {
				m.readCapacity(keys)
				frame = frame || keys.has("pushover")
				f.requireIf(!keys.has("pushover"), "shear")
			}
			return m
		})
		if found != nil {
			in.Motions = append(in.Motions, *found)
		}
	}
	return frame
}

func readResidualRule(f *form) ResidualRule {
	return ResidualRule{
		Factor: f.Optional("cR").Or(jra.ResidualFactor.Value, syntax.Value.Positive),
		Ratio:  f.Optional("ratio").Ratio(),
	}
}

func readFramePier(f *form) FramePier {
	elements := f.shearMembers(f.Required("elements"))
	f.RequiredOneOf("section", "shear")
	return FramePier{Elements: elements, Shear: readShearResistance(f)}
}

// readDesignMotion reads what a deck may override for Type I or II.
func readDesignMotion(f *form, site shaking.JRASite, motion loadpattern.JRAMotion) DesignMotion {
	kind := jra.Motions[motion]
	m := DesignMotion{Kind: kind, Curve: loadpattern.JRACurve(jra.Coefficients(kind, site.Edition).Value.On(site.Ground))}
	shaking.Override(f.Fields, &m.Curve)
	m.Zone = site.ZoneFactor(motion)
	m.Floor = f.Optional("floor").Or(jra.CoefficientFloor(kind, site.Edition), syntax.Value.NonNegative)
	m.Cyclic = f.Optional("cc").Or(jra.CyclicFactors.Value.Of(kind), syntax.Value.Fraction)
	m.Alpha = f.Optional("alpha").AtLeastOne()
	return m
}

// readCapacity reads the capacity of a pier that has no section.
func (m *DesignMotion) readCapacity(f *form) {
	which, v := f.RequiredOneOf("yield", "pushover")
	f.requireIf(which == 0, "ultimate")
	f.refuseIf(which == 1, "with a pushover", "ultimate")
	if which == 1 {
		m.Pushover = f.capacityCurve(v)
		return
	}
	m.Yield = new(readPoint(v, "[displacement, force]", materials.Translation))
	m.Ultimate = f.Optional("ultimate").As(units.Length).Positive()
	if f.sound() && m.Ultimate < m.Yield.Deformation {
		f.Optional("ultimate").Fail("the ultimate displacement cannot be below that of yield")
	}
}

// analysePier returns nil after a fault, which it records at v.
func (f *form) analysePier(v syntax.Value, c rc.Column) *PierAnalysis {
	p, err := c.Pier()
	if !v.Check(err) {
		return nil
	}
	u := f.deck.Units
	bending, capacity := materials.InUnits(u, p.Shaft(), -1, 1), materials.InUnits(u, p.Capacity, 1, 0)
	barStrain := 0.0
	if p.AtBound {
		barStrain = c.MostBarStrain()
	}
	return &PierAnalysis{
		Axial:                  u.FromMillimetres(c.Axial, 1, 0),
		Height:                 u.FromMillimetres(p.Height, 0, 1),
		HingeLength:            u.FromMillimetres(p.HingeLength, 0, 1),
		CrackMoment:            bending.Crack.Force,
		FirstYieldMoment:       u.FromMillimetres(p.FirstYield.Force, 1, 1),
		FirstYieldCurvature:    u.FromMillimetres(p.FirstYield.Deformation, 0, -1),
		FirstYieldDisplacement: u.FromMillimetres(p.Displacement(p.FirstYield), 0, 1),
		UltimateMoment:         bending.Ultimate.Force,
		UltimateCurvature:      bending.Ultimate.Deformation,
		UltimateDisplacement:   capacity.Ultimate.Deformation,
		BarStrain:              barStrain,
	}
}
