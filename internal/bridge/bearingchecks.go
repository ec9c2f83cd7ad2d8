package bridge

import (
	"math"
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/internal/bridge/usual"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/demand/gauge"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// limits are what a deck states of a line of bearings. What it leaves out is zero.
type limits struct {
	// strength is horizontal, by Plane.
	strength        [2]float64
	travel, tieDown float64
	// count bearings stand evenly over the width.
	count, width float64
}

func readLimits(f *syntax.Fields) limits {
	l := limits{
		strength: byPlane(f.Optional("strength"), usual.Forces),
		travel:   usual.Clearances.Positive(f.Optional("travel")),
		tieDown:  usual.Forces.Positive(f.Optional("tie_down")),
		count: f.Optional("count").NumberThat("a whole number from 2 to 100",
			func(n float64) bool { return n >= 2 && n <= 100 && n == math.Trunc(n) }),
		width: usual.Widths.Positive(f.Optional("width")),
	}
	if f.Optional("count").Present() || f.Optional("width").Present() {
		f.Required("count")
		f.Required("width")
	}
	return l
}

func (b *Bearing) title(part demand.Part, d demand.Direction, english, japanese string) demand.Title {
	switch {
	case !b.support.partsGirder():
	case b == b.support.bearing(before):
		english, japanese = english+", before the joint", japanese+"（起点側）"
	default:
		english, japanese = english+", after the joint", japanese+"（終点側）"
	}
	return title(b.support.Name, part, d, english, japanese)
}

func (b *Bearing) demands(at Setting) []demand.Demand {
	bridge, t := b.support.bridge, b.device.traits()
	if is[monolithic](b) {
		return nil
	}
	demands := bridge.inEachDirection(func(d demand.Direction, planes []Plane) []demand.Demand {
		return slices.Concat(b.movement(at, d, planes), b.force(at, d, planes))
	})
	if !t.carries {
		return demands
	}
	reaction := at.force(b.Name(), element.UY).Times(-1)
	if b.vertical > 0 {
		// A sliding bearing shows no tension, but its tie-down is as stiff as it is.
		reaction = at.deformation(b.Name(), element.UY).Times(-b.vertical)
	}
	demands = append(demands, demand.Uplift{
		Title: b.title(demand.Bearing, demand.Both, "uplift", "上揚力"), Count: b.limits.count, Width: b.limits.width, TieDown: b.limits.tieDown,
		Reaction: reaction, Dead: reaction(at.Dead), Roll: b.roll(at), LiftsOff: t.lifts && b.limits.tieDown == 0,
	})
	if b.endsGirder() && at.Kind != jra.Level1 {
		demands = append(demands, b.seating(at)...)
	}
	return demands
}

func (b *Bearing) roll(at Setting) gauge.Signal {
	if b.support.bridge.Dimension == 2 {
		return gauge.Constant(0)
	}
	return at.force(b.rollName(), element.RX)
}

// moves reports whether the girder moves over the support in a plane, and resists whether that takes force.
func (b *Bearing) moves(plane Plane) bool {
	t := b.device.traits()
	if plane == Along {
		return t.carries && (t.shears || !t.holds)
	}
	return t.carries && !b.held
}

func (b *Bearing) resists(plane Plane) bool {
	if plane == Along {
		return b.device.traits().holds
	}
	return b.held || b.device.traits().shears
}

// concerning returns the planes that pass a test, or none if that of the direction itself does not.
func concerning(d demand.Direction, planes []Plane, test func(Plane) bool) []Plane {
	if d == demand.Across && !test(Across) {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(planes), func(plane Plane) bool { return !test(plane) })
}

// movement is judged by the strain of rubber, and by the travel of anything else.
func (b *Bearing) movement(at Setting, d demand.Direction, planes []Plane) (demands []demand.Demand) {
	t, allowed := b.device.traits(), b.support.bridge.Constants.RubberStrain(at.Kind)
	var strains, travels []demand.Component
	for _, plane := range concerning(d, planes, b.moves) {
		shift := at.deformation(b.Name(), plane.Translation())
		travel := plane.component("u", "travel", "移動量", sheet.Length, shift)
		travel.Limit, travel.Key = b.limits.travel, "connection.travel"
		if t.laminated {
			travel.Key = "connection.rubber"
		}
		travels = append(travels, travel)
		if t.rubber > 0 {
			strain := plane.component("γ", "shear strain", "せん断ひずみ", sheet.Plain, shift.Times(1/t.rubber))
			strain.Limit = allowed.Value
			strains = append(strains, strain)
		}
	}
	if strains != nil {
		demands = append(demands, demand.Bound{
			Title: b.title(demand.Bearing, d, "strain", "せん断ひずみ"), Places: demand.At(strains...), Sources: allowed.Sources,
			Derive: func(s *sheet.Sheet) {
				s.Given("Σte", t.rubber, sheet.Length, "total thickness of rubber", "ゴムの総厚")
			},
		})
	}
	if travels != nil && (t.rubber == 0 || b.limits.travel > 0) {
		// One record that runs a bearing off its plate is enough.
		demands = append(demands, demand.Bound{Title: b.title(demand.Bearing, d, "travel", "移動量"), Places: demand.At(travels...), Worst: true})
	}
	return demands
}

func (b *Bearing) force(at Setting, d demand.Direction, planes []Plane) []demand.Demand {
	var components []demand.Component
	for _, plane := range concerning(d, planes, b.resists) {
		force := gauge.Constant(0)
		switch {
		case !slices.Contains(b.support.bridge.Planes(), plane):
		case plane == Across && b.held:
			force = at.force(b.blockName(), element.UZ)
		default:
			force = at.force(b.Name(), plane.Translation())
		}
		c := plane.component("H", "force", "水平力", sheet.Force, force)
		c.Limit, c.Key = b.limits.strength[plane], "connection.strength"
		components = append(components, c)
	}
	if components == nil {
		return nil
	}
	return []demand.Demand{demand.Bound{Title: b.title(demand.Bearing, d, "horizontal force", "水平力"), Places: demand.At(components...)}}
}

// endsGirder reports whether a girder ends on it.
func (b *Bearing) endsGirder() bool {
	s := b.support
	return !s.bridge.IsAlone() && (s.partsGirder() || s.index == 0 || s.index == len(s.bridge.Supports)-1)
}

// side is that of its support on which its girder lies, if that ends here.
func (b *Bearing) side() side {
	if s := b.support; s.index == 0 || s.partsGirder() && b == s.bearing(after) {
		return after
	}
	return before
}

// slip is the movement of the girder over the support, square to the support's line. A deck
// that turns in plan adds to it at one corner.
func (b *Bearing) slip(at Setting) gauge.Signal {
	s := b.support
	square := at.shift(b.upperNode(), s.TopNode(), s.Angle())[Along].Magnitude()
	return square.Plus(1, s.corner(at, b.GirderNode(), s.TopNode()))
}

// corner is how far a deck's corner moves along the bridge when two nodes turn apart in plan.
func (s *Support) corner(at Setting, first, second string) gauge.Signal {
	width := s.statedWidth()
	if width == 0 {
		for _, beside := range s.spans() {
			width = max(width, math.Sqrt(12*beside.section.Iy/beside.section.A)) // as of a slab
		}
	}
	width /= math.Cos(s.skew * math.Pi / 180)
	return at.displacement(first, element.RY).Minus(at.displacement(second, element.RY)).Magnitude().Times(width / 2)
}

// reach is the distance to the furthest support that holds the same girder along the bridge.
func (b *Bearing) reach() (furthest float64) {
	for _, other := range b.girder {
		if other.holdsAlong() {
			furthest = max(furthest, math.Abs(other.support.station-b.support.station))
		}
	}
	return furthest
}

func (b *Bearing) seating(at Setting) []demand.Demand {
	s, bridge := b.support, b.support.bridge
	span, rule := bridge.Girder.spans[s.index-1+int(b.side())].length, jra.LeastSeat
	if s.partsGirder() {
		span = max(bridge.Girder.spans[s.index-1].length, bridge.Girder.spans[s.index].length)
	}
	least := constant(bridge.Constants.leastSeat, rule.Value.Length*bridge.Units().Metre()+rule.Value.Share*span, rule.Source)
	strain := constant(bridge.Constants.groundStrain, 0)
	if ground := bridge.Site.Ground; ground > 0 {
		strain = constant(bridge.Constants.groundStrain, jra.GroundStrains.Value[ground-1], jra.GroundStrains.Source)
	}
	seat := s.seats[b.side()]
	demands := []demand.Demand{demand.LeastSeat(b.title(demand.Seat, demand.Along, "least seating length", "桁かかり長の最小値"), seat, least)}
	for _, d := range bridge.opening() {
		demands = append(demands, demand.Seating{
			Title: b.title(demand.Seat, d, "seating length", "桁かかり長"), Travel: b.slip(at), Reach: b.reach(),
			GroundStrain: strain, Seat: seat, Least: least,
		})
	}
	return demands
}

// readSeats reads the length from a girder's end to the edge of the support: one, or one for each side of a joint.
func (s *Support) readSeats(atEnd bool) {
	v := s.keys.Optional("seat")
	switch {
	case s.bridge.IsAlone() || !atEnd && !s.partsGirder():
		v.Fail("no girder ends on this support, so it has no seat")
	case !slices.ContainsFunc(s.Bearings, func(b *Bearing) bool { return b.device.traits().carries && !is[monolithic](b) }):
		v.Fail("no girder rests on bearings here, so there is no seat")
	case s.partsGirder():
		s.seats = oneOrTwo(v, "a length, or [before, after]", usual.Seats)
	default:
		length := usual.Seats.Positive(v)
		s.seats = [2]float64{length, length}
	}
}
