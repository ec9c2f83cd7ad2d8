package materials

import (
	"fmt"
	"math"
	"reflect"
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
)

const maxFibres = 100_000

// readFibres gathers the entries by law, so that each law has one flat array.
func (r *Reader) readFibres(v syntax.Value) []element.FibreGroup {
	var groups []element.FibreGroup
	count := 0
	for _, item := range v.OneOrMore() {
		f := item.Fields()
		law, fibres := r.Law(f.Required("law"), Material), r.readPatch(f)
		f.Done()
		count += len(fibres)
		if count > maxFibres {
			v.Fail(fmt.Sprintf("the section has more than the limit of %d fibres", maxFibres))
			break
		}
		at := slices.IndexFunc(groups, func(g element.FibreGroup) bool { return reflect.DeepEqual(g.Law, law) })
		if at < 0 {
			at, groups = len(groups), append(groups, element.FibreGroup{Law: law})
		}
		groups[at].Fibres = append(groups[at].Fibres, fibres...)
	}
	return groups
}

// readPatch reads cells or bars, on straight lines or on a circle.
func (r *Reader) readPatch(f *syntax.Fields) []hysteresis.Fibre {
	before := r.Failures
	what, amount := f.RequiredOneOf("cells", "area")
	shape, first := f.RequiredOneOf("y", "from", "radius")
	first = first.As(units.Length)
	var fibres func() []hysteresis.Fibre
	switch {
	case what < 0 || shape < 0:
		f.Known = append(f.Known, "z", "wall", "to", "count", "centre")
	case what == 0 && shape == 1, what == 1 && shape == 0:
		f.Fail("cells go with y and z, or with radius; area goes with from and to, or with radius")
		f.Known = append(f.Known, "z", "wall", "to", "count")
	case what == 1:
		fibres = readBarLine(f, amount.As(units.Area).Positive(), shape == 2, first)
	default:
		cells := amount.Pair("two numbers of cells", func(v syntax.Value) float64 { return float64(v.CountUpTo(300)) })
		if shape == 2 {
			fibres = readRing(f, first, cells)
		} else {
			fibres = readBox(f, first, cells)
		}
	}
	if r.Failures != before || f.Missing != nil || fibres == nil {
		return nil
	}
	return fibres()
}

func readBarLine(f *syntax.Fields, area float64, ring bool, first syntax.Value) func() []hysteresis.Fibre {
	count := f.Required("count").CountUpTo(maxBars)
	var place func(i float64) (y, z float64)
	if ring {
		radius, centre := first.Positive(), f.Optional("centre").As(units.Length).Pair("[y, z]", syntax.Value.Number)
		place = func(i float64) (float64, float64) {
			sin, cos := math.Sincos(2 * math.Pi * i / float64(count))
			return centre[0] + radius*cos, centre[1] + radius*sin
		}
	} else {
		from := first.Pair("[y, z]", syntax.Value.Number)
		to := f.Required("to").As(units.Length).Pair("[y, z]", syntax.Value.Number)
		place = func(i float64) (float64, float64) {
			share := 0.5
			if count > 1 {
				share = i / float64(count-1)
			}
			return from[0] + share*(to[0]-from[0]), from[1] + share*(to[1]-from[1])
		}
	}
	return func() (fibres []hysteresis.Fibre) {
		for i := range count {
			y, z := place(float64(i))
			fibres = append(fibres, hysteresis.Fibre{Y: y, Z: z, Area: area})
		}
		return fibres
	}
}

func readBox(f *syntax.Fields, first syntax.Value, cells [2]float64) func() []hysteresis.Fibre {
	y, z := first.Pair("[y0, y1]", syntax.Value.Number), f.Required("z").As(units.Length).Pair("[z0, z1]", syntax.Value.Number)
	wall := f.Optional("wall").As(units.Length).Positive()
	y, z = [2]float64{min(y[0], y[1]), max(y[0], y[1])}, [2]float64{min(z[0], z[1]), max(z[0], z[1])}
	return func() (fibres []hysteresis.Fibre) {
		depth, width := y[1]-y[0], z[1]-z[0]
		if min(depth, width) <= 2*wall {
			first.Fail("the rectangle has no area, or its walls fill it")
			return nil
		}
		// Each part is cut into cells no larger than those of the whole.
		add := func(y0, y1, z0, z1 float64) {
			ny, nz := math.Ceil(cells[0]*(y1-y0)/depth-1e-9), math.Ceil(cells[1]*(z1-z0)/width-1e-9)
			dy, dz := (y1-y0)/ny, (z1-z0)/nz
			for k := range int(ny * nz) {
				fibres = append(fibres, hysteresis.Fibre{Y: y0 + dy*(float64(k/int(nz))+0.5), Z: z0 + dz*(float64(k%int(nz))+0.5), Area: dy * dz})
			}
		}
		if wall == 0 {
			add(y[0], y[1], z[0], z[1])
			return fibres
		}
		add(y[0], y[0]+wall, z[0], z[1])
		add(y[1]-wall, y[1], z[0], z[1])
		add(y[0]+wall, y[1]-wall, z[0], z[0]+wall)
		add(y[0]+wall, y[1]-wall, z[1]-wall, z[1])
		return fibres
	}
}

// readRing puts a fibre at the centroid of each cell.
func readRing(f *syntax.Fields, radius syntax.Value, cells [2]float64) func() []hysteresis.Fibre {
	radii, centre := [2]float64{}, f.Optional("centre").As(units.Length).Pair("[y, z]", syntax.Value.Number)
	if _, solid := radius.AsNumber(); solid {
		radii[1] = radius.Positive()
	} else {
		radii = radius.Pair("a radius, or [inner, outer]", syntax.Value.NonNegative)
	}
	return func() (fibres []hysteresis.Fibre) {
		if radii[1] <= radii[0] || cells[1] < 3 {
			radius.Fail("the outer radius must be above the inner, and cells is [across the radius, at least 3 round]")
			return nil
		}
		half, thickness := math.Pi/cells[1], (radii[1]-radii[0])/cells[0]
		for k := range int(cells[0] * cells[1]) {
			a := radii[0] + thickness*float64(k/int(cells[1]))
			b := a + thickness
			arm := 2 * (a*a + a*b + b*b) / (3 * (a + b)) * math.Sin(half) / half
			sin, cos := math.Sincos(half * float64(2*(k%int(cells[1]))+1))
			fibres = append(fibres, hysteresis.Fibre{Y: centre[0] + arm*cos, Z: centre[1] + arm*sin, Area: half * (b*b - a*a)})
		}
		return fibres
	}
}
