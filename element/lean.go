package element

import (
	"math"
	"reflect"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
)

const (
	// steepLean is the angle from the vertical, in radians, up to which a member is taken for a pier.
	steepLean = math.Pi / 6
	// slightTurn is the angle, in degrees, by which its axes may turn without effect.
	slightTurn = 2
)

// TurnByLean returns the angle, in degrees, by which its lean has turned the default
// axes of a pier in space from those that it would have if it stood plumb. It is
// zero unless that changes how the pier bends.
func (b Beam) TurnByLean(i, j r3.Vec) float64 {
	x := r3.Unit(r3.Sub(j, i))
	if (b.YAxis != r3.Vec{}) || !(math.Abs(x.Y) > math.Cos(steepLean)) {
		return 0
	}
	y, _ := b.localY(3, x) // Neither hint lies along a steep member.
	plumb, _ := Beam{YAxis: r3.Vec{X: -1}}.localY(3, x)
	turn := math.Acos(min(max(r3.Dot(y, plumb), -1), 1)) * 180 / math.Pi
	reversible, round := b.Section.symmetry()
	if b.Interior != nil {
		innerReversible, innerRound := b.Interior.symmetry()
		reversible, round = reversible && innerReversible, round && innerRound
	}
	for _, released := range b.Releases {
		round = round && slices.Contains(released, RY) == slices.Contains(released, RZ)
	}
	if turn < slightTurn || reversible && (round || turn > 180-slightTurn) {
		return 0
	}
	return turn
}

// symmetry reports whether the section bends alike when turned by 180°, and by 90°.
func (s Section) symmetry() (reversible, round bool) {
	alike := func(a, b float64) bool { return math.Abs(a-b) <= 0.01*max(a, b) }
	reversible = true
	round = alike(s.Iz, s.Iy) && alike(s.Asy, s.Asz) && reflect.DeepEqual(s.BendingZ, s.BendingY)
	for _, law := range s.bendingLaws() {
		state, err := law.Start()
		if err != nil {
			continue // Place reports it.
		}
		t := law.Traits()
		far := 2 * max(t.Yield[0], t.Yield[1])
		reversible = reversible && alike(t.Ultimate[0], t.Ultimate[1]) && alike(state.Trial(far, 0).Force, -state.Trial(-far, 0).Force)
	}
	// The fibres of one law may come in several groups, such as a side's bars each.
	for _, g := range s.Fibres {
		var area, y, z, yy, zz, yz float64
		for _, other := range s.Fibres {
			if !reflect.DeepEqual(g.Law, other.Law) {
				continue
			}
			for _, f := range other.Fibres {
				area, y, z = area+f.Area, y+f.Area*f.Y, z+f.Area*f.Z
				yy, zz, yz = yy+f.Area*f.Y*f.Y, zz+f.Area*f.Z*f.Z, yz+f.Area*f.Y*f.Z
			}
		}
		reversible = reversible && math.Hypot(y, z) <= 0.01*math.Sqrt(area*(yy+zz))
		round = round && alike(yy, zz) && math.Abs(yz) <= 0.01*yy
	}
	return reversible, round
}
