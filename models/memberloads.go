package models

import (
	"math"
	"slices"

	"go.yaml.in/yaml/v3"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// memberLoad is a named load on members, read before there is a structure to take it.
type memberLoad struct {
	syntax.Entry
	loads []fem.MemberLoad
}

// readMemberLoads also tells each beam where its loads lie, which decides its sections.
func (r *reader) readMemberLoads(v syntax.Value) {
	for _, named := range v.Definitions("load") {
		read := memberLoad{Entry: named}
		for _, e := range named.Value.Entries(text.Fold) {
			members := r.members.Match(e.Key, "element")
			for _, item := range e.Value.OneOrMore() {
				load := r.readSpanLoad(item)
				for _, m := range members {
					read.loads = append(read.loads, fem.MemberLoad{Member: m, SpanLoad: load})
					r.addBreaks(m, load)
				}
			}
		}
		r.memberLoads = append(r.memberLoads, read)
	}
}

func (r *reader) addBreaks(member int, load element.SpanLoad) {
	beam, isBeam := r.model.Members[member].Element.(element.Beam)
	if isBeam {
		from, to := load.Extent()
		beam.Breaks = append(beam.Breaks, from, to)
		r.model.Members[member].Element = beam
	}
}

func (r *reader) readSpanLoad(v syntax.Value) element.SpanLoad {
	before, f := r.Failures, v.Fields()
	at, from, to := f.Optional("at"), f.Optional("from"), f.Optional("to")
	load := element.SpanLoad{
		Point: at.Present(), At: readPlace(at), From: readPlace(from), To: readPlace(to),
		Local: f.Optional("axes").Choice("global", "local") == 1,
	}
	if to.Present() && load.To <= load.From && r.Failures == before {
		to.Fail("it must lie beyond from")
	}
	acts := r.readSpanForces(f, &load)
	heats := r.readTemperature(f, &load)
	f.Done()
	switch {
	case r.Failures != before:
	case !acts && !heats:
		v.Fail("it needs a force, such as {uy: -10}, a moment or a temperature")
	case load.Point && (heats || from.Present() || to.Present()):
		at.Fail("a load at a point has no from, to or temperature")
	}
	return load
}

func readPlace(v syntax.Value) float64 {
	return v.As(units.Ratio).NumberThat("a share of the length, from 0 to 1", func(n float64) bool { return n >= 0 && n <= 1 })
}

// readSpanForces reports whether there is any force or moment.
func (r *reader) readSpanForces(f *syntax.Fields, load *element.SpanLoad) (given bool) {
	force, moment := units.ForcePerLength, units.Force
	if load.Point {
		force, moment = units.Force, units.Moment
	}
	var first, change [6]float64
	for _, freedom := range element.Freedoms(r.model.Dimension) {
		v := f.Optional(freedom.String())
		given = given || v.Present()
		switch {
		case freedom.IsRotation():
			first[freedom] = v.As(moment).Number()
		case !v.Is(yaml.SequenceNode):
			first[freedom] = v.As(force).Number()
		case load.Point:
			v.Fail("a force at a point is one number")
		default:
			ends := v.As(force).Pair("the forces per length [at its beginning, at its end]", syntax.Value.Number)
			first[freedom], change[freedom] = ends[0], ends[1]-ends[0]
		}
	}
	vector := func(c []float64) r3.Vec { return r3.Vec{X: c[0], Y: c[1], Z: c[2]} }
	load.Force, load.Moment, load.Change = vector(first[:]), vector(first[element.RX:]), vector(change[:])
	return given
}

// largestExpansion is several times that of any material of a bridge.
const largestExpansion = 1e-3

// readTemperature reports whether there is any.
func (r *reader) readTemperature(f *syntax.Fields, load *element.SpanLoad) (given bool) {
	rise, alongY := f.Optional("temperature"), f.Optional("gradient_y")
	var alongZ syntax.Value
	if r.model.Dimension == 3 {
		alongZ = f.Optional("gradient_z")
	}
	if !slices.ContainsFunc([]syntax.Value{rise, alongY, alongZ}, syntax.Value.Present) {
		f.Optional("expansion").Fail("it goes with a temperature or a gradient")
		return false
	}
	expansion := f.Required("expansion").As(units.Expansion).NumberThat("the strain for each degree, such as 1.2e-5",
		func(n float64) bool { return math.Abs(n) <= largestExpansion })
	load.Strain = expansion * rise.As(units.Temperature).Number()
	load.GradientY, load.GradientZ = expansion*alongY.As(units.Gradient).Number(), expansion*alongZ.As(units.Gradient).Number()
	return true
}
