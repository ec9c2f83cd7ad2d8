package bridge

import (
	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/demand/footing"
	"github.com/taishin-fem/taishin/internal/demand/gauge"
	"github.com/taishin-fem/taishin/internal/ground"
	"github.com/taishin-fem/taishin/internal/input/shaking"
	"github.com/taishin-fem/taishin/internal/sheet"
)

func (d *Foundation) title(direction demand.Direction, check sheet.Text) demand.Title {
	return demand.Title{Support: d.support.Name, Part: demand.Foundation, Direction: direction, Check: check}
}

// groundNodes are those at which the ground holds the support.
func (d *Foundation) groundNodes() []string {
	if d.hasFooting() {
		return []string{d.soleNode()}
	}
	return d.support.Abutment.nodes()
}

// shears are the horizontal loads on the ground, in the support's axes.
func (d *Foundation) shears(at Setting) pair {
	return turned(d.support.Angle(), func(plane Plane) gauge.Signal { return at.reaction(d.groundNodes(), plane.Translation()).Times(-1) })
}

// moments are positive where they tilt the support toward a positive shear.
func (d *Foundation) moments(at Setting) pair {
	return turned(d.support.Angle(), func(plane Plane) gauge.Signal {
		if plane == Along {
			return at.reaction(d.groundNodes(), element.RZ)
		}
		return at.reaction(d.groundNodes(), element.RX).Times(-1)
	})
}

func (d *Foundation) demands(at Setting) []demand.Demand {
	known := footing.Foundation{Base: d.base, Log: d.log, Strength: d.strength, Units: d.support.bridge.Units()}
	var checks []demand.Footing
	for _, check := range known.Checks() {
		// An abutment that is fixed has no height in the model, and so no moment but the girder's.
		if check != footing.Moment || d.hasFooting() || restsOn[monolithic](d.support) {
			checks = append(checks, d.check(at, known, check))
		}
	}
	demands := d.support.bridge.inEachDirection(func(direction demand.Direction, planes []Plane) (own []demand.Demand) {
		for _, check := range checks {
			own = append(own, d.inDirection(at, check, direction, planes))
		}
		return own
	})
	if d.log != nil && d.support.keys.Optional("boring").Present() {
		demands = append(demands, d.groundType())
	}
	return append(demands, d.liquefaction(at.Kind))
}

// groundType holds the support's own log to the site, whose spectra the motions have.
func (d *Foundation) groundType() demand.Demand {
	heading := title(d.support.Name, demand.Motion, demand.Both, "ground type", "地盤種別")
	return demand.Known{Title: heading, Work: func(s *sheet.Sheet) demand.Finding {
		own, period, _ := d.log.Type() // A log that ends above the seismic base gives the least that TG can be.
		s.Given("TG", period, sheet.Seconds, "period of the ground, by the support's own log", "地盤の基本固有周期")
		if site := d.support.bridge.Site.Ground; own == site || site == 0 {
			return demand.Finding{}
		}
		name := shaking.JRAGrounds[own-1]
		return demand.Finding{
			Outcome: demand.Undecided,
			Remark: sheet.Textf("its own log gives ground type %s, which is not the site's",
				"この位置の地盤種別は %s 種で、架橋地点のものと異なる", name),
			Remedy: sheet.Textf("run it with site.ground: %s too, and list the row under accept", "site.ground: %s でも照査し、accept にその旨を記すこと", name),
		}
	}}
}

func (d *Foundation) check(at Setting, known footing.Foundation, check footing.Check) demand.Footing {
	b, shears, moments := d.support.bridge, d.shears(at), d.moments(at)
	made := demand.Footing{
		Title: d.title("", check.Name()), Rule: known.Rule(check, at.Kind == jra.Level1),
		Loads: [5]gauge.Signal{at.reaction(d.groundNodes(), element.UY), shears[Along], moments[Along], shears[Across], moments[Across]},
	}
	if at.Kind == jra.Level1 {
		return made
	}
	made.Overstrength = fromTable(b.Constants.overstrength, jra.FoundationOverstrength)
	if _, onPiles := d.base.(ground.Piles); onPiles && d.support.Hinged() != nil && check.Ductile() && check != footing.Moment {
		made.Yielding = d.yielding(at)
	}
	return made
}

func (d *Foundation) yielding(at Setting) *demand.Yielding {
	s, constants, limits := d.support, d.support.bridge.Constants, jra.FoundationLimits
	y := &demand.Yielding{
		Ductility: constant(constants.foundationDuctility, limits.Value.Ductility, limits.Source),
		Rotation:  constant(constants.foundationRotation, limits.Value.Rotation, limits.Source),
	}
	for _, plane := range s.bridge.Planes() {
		y.Tilt = append(y.Tilt, gauge.Tilt(at.Structure.Structure, at.Node(d.soleNode()), plane.Translation()))
		y.Drift = append(y.Drift, at.displacement(s.TopNode(), plane.Translation()).Times(1/(s.Height+d.thickness)))
	}
	return y
}

// inDirection adds what a pier with hinges can pass down in the planes of a direction.
func (d *Foundation) inDirection(at Setting, check demand.Footing, direction demand.Direction, planes []Plane) demand.Demand {
	check.Direction = direction
	h := d.support.Hinged()
	if h == nil || at.Kind == jra.Level1 {
		return check
	}
	if direction == demand.Across {
		planes = []Plane{Across}
	}
	surface := d.support.bridge.Site.surface(at.Kind)
	check.Pier = &demand.PierCapacity{Ductility: h.ductility(at), Sources: surface.Sources}
	for _, plane := range planes {
		shear, moment := d.capacityLoads(h.capacity(at, plane), plane)
		inertia := surface.Value * d.weight
		load := footing.Load{Vertical: check.Loads[0](at.Dead)}
		load.Shear[plane] = check.Overstrength.Value*shear + inertia
		load.Moment[plane] = check.Overstrength.Value*moment + inertia*d.thickness/2
		check.Pier.Loads = append(check.Pier.Loads, load)
	}
	return check
}

// capacityLoads are those at the sole when the pier forms its mechanism. A bent's columns
// also push and pull, so it passes down the whole moment of its lateral force.
func (d *Foundation) capacityLoads(pier capacity, plane Plane) (shear, moment float64) {
	s := d.support
	if plane == Across && s.Pier.Columns == 2 {
		return pier.lateral, pier.lateral * (d.thickness + s.Height + s.bridge.Girder.centroid)
	}
	return pier.lateral, pier.moment + pier.lateral*d.thickness
}

// Liquefies reports whether a kind of motion weakens the ground under any support.
func (b *Bridge) Liquefies(kind jra.Motion) bool {
	return b.Site.Ground > 0 && b.has(func(s *Support) bool {
		return s.Foundation.log != nil && s.Foundation.log.Liquefied(kind, b.Site.surface(kind).Value).Reduced
	})
}

// liquefaction is undecided wherever the ground does liquefy, since what it then does besides
// losing its strength is not modelled.
func (d *Foundation) liquefaction(kind jra.Motion) demand.Demand {
	heading, site := d.title(demand.Both, sheet.Text{"liquefaction", "液状化"}), d.support.bridge.Site
	return demand.Known{Title: heading, Work: func(s *sheet.Sheet) demand.Finding {
		unknown := sheet.Text{"it may stand in sand that liquefies", "液状化する土層の有無が不明"}
		switch {
		case d.log == nil:
			return demand.Lacking(unknown, 0, "boring")
		case site.Ground == 0:
			return demand.Lacking(unknown, 0, "site.ground")
		}
		found := footing.Liquefaction(s, *d.log, d.base, site.shaking(kind))
		remark := sheet.Text{"the log states that the ground liquefies", "柱状図に液状化が指定されている"}
		if found.Assessed && found.LeastFL <= 1 {
			remark = sheet.Textf("the ground liquefies, with FL down to %.2f", "地盤が液状化する（FL の最小値 %.2f）", found.LeastFL)
		}
		switch {
		case found.Undermined:
			return demand.Finding{Outcome: demand.Fails, Sources: found.Sources, Remark: remark.Then(
				", and below what the foundation stands on", "。液状化は支持層の深さに及ぶ")}
		case found.Liquefies:
			return demand.Finding{Outcome: demand.Undecided, Sources: found.Sources, Remedy: demand.ByOtherMeans, Remark: remark.Then(
				"; the other rows take its reduced springs and capacities, but not lateral spreading or settlement",
				"。他の照査には低減したばねと耐力を考慮するが、流動化と沈下は考慮しない")}
		case found.Lacking != "":
			return demand.Lacking(unknown, 0, found.Lacking)
		case !found.Assessed:
			return demand.Finding{Sources: found.Sources, Remark: sheet.Text{"no layer is liable to it", "判定が必要な土層はない"}}
		}
		return demand.Checked(s.Check("FL ≥ 1", sheet.Plain, heading.Check[sheet.English], heading.Check[sheet.Japanese]), found.Sources...)
	}}
}
