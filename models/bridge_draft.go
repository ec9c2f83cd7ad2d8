package models

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/integrator"
	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// draft is the plain deck that a bridge block is being turned into.
type draft struct {
	*bridge
	// hinged is false in the first draft, whose piers are elastic.
	hinged bool
	// level is that of the tops of the supports. The lowest footing's sole is at zero.
	level float64
	// line is the one that messages about the next entries point to.
	line   int
	parts  map[string]plain.Tree
	groups map[string][]string
	// undamped lists the elements that are kept out of stiffness-proportional damping.
	undamped []string
}

// expandBridge puts the model of a bridge block, if there is one, into the deck's top
// mapping, and reports whether all went well. A hinge's strength depends on its axial
// force, so a first draft is solved under the dead load to find that.
func (r *reader) expandBridge(top *syntax.Fields) (*draft, bool) {
	v := top.Optional("bridge")
	if !v.Present() {
		return nil, true
	}
	b := r.readBridge(top, v)
	if r.Failures > 0 {
		return nil, false
	}
	if slices.ContainsFunc(b.supports, func(s *support) bool { return s.column != nil }) {
		warnings, first := r.Warnings, &syntax.Fields{Value: top.Value, Given: slices.Clone(top.Given)}
		trial := newReader(r.Document)
		b.draft(false).merge(first)
		trial.readModel(first)
		r.Warnings = warnings
		if r.Failures > 0 || !b.findAxialForces(trial) {
			return nil, false
		}
	}
	d := b.draft(true)
	d.addMotions()
	d.merge(top)
	return d, r.Failures == 0
}

func (b *bridge) findAxialForces(trial *reader) bool {
	structure := trial.deck.Structure
	state := structure.NewState()
	if _, err := (integrator.Static{Load: structure.Dead()}).Run(state, integrator.Options{}); err != nil {
		b.Fail("it cannot carry its dead load: " + err.Error())
		return false
	}
	values := state.Values()
	for _, s := range b.supports {
		if s.column == nil {
			continue
		}
		foot := s.column.Axial / b.r.Units.Newtons
		if f := s.section.Fields(); !f.Optional("axial").Present() {
			for column := range s.columns {
				member := trial.members.Named(s.shaftName(column, 0))
				foot += values[structure.EndForce(member, 0, element.UX)] / float64(s.columns)
			}
			foot = rounded(foot)
			b.note(s.Fields, "section.axial", plain.Number(foot))
		}
		s.axial = [2]float64{foot, foot - s.columnWeight*s.clear()}
	}
	return true
}

func (b *bridge) draft(hinged bool) *draft {
	d := &draft{bridge: b, hinged: hinged, line: b.Node.Line, parts: map[string]plain.Tree{}, groups: map[string][]string{}}
	for _, s := range b.supports {
		d.level = max(d.level, s.height+s.foundation.thickness)
	}
	if b.arch != nil {
		d.level = max(d.level, b.arch.rise+b.arch.clearance)
	}
	d.addGirder()
	for at, s := range b.supports {
		d.line = cmp.Or(s.Node, b.Node).Line
		if s.isPier {
			d.addPier(s)
		} else {
			d.addAbutment(s)
		}
		for i := range s.connections {
			d.addConnection(s, i)
		}
		if s.joint != nil {
			d.addJoint(at)
		}
		if s.tower != nil {
			d.addTower(at)
		}
	}
	if b.arch != nil {
		d.addArch()
	}
	d.line = b.Node.Line
	for _, group := range []string{"girder", "piers", "footings"} {
		if nodes := d.groups[group]; nodes != nil {
			d.add("groups", group, plain.Words(nodes...))
		}
	}
	return d
}

// add adds an entry under a top-level key.
func (d *draft) add(key, name string, entry plain.Tree) {
	if d.parts[key].Node == nil {
		d.parts[key] = plain.Block().At(d.line)
	}
	d.parts[key].With(name, entry.At(d.line))
}

// merge moves the entries so far into the deck's top mapping, with the user's
// own after them. One of those takes the place of ours of the same name.
func (d *draft) merge(top *syntax.Fields) {
	top.Set("dimension", plain.Number(float64(d.dimension)).At(d.line))
	for _, key := range topKeys {
		part, made := d.parts[key]
		if !made {
			continue
		}
		places := map[string]int{}
		for i := 0; i < len(part.Content); i += 2 {
			places[text.Fold(part.Content[i].Value)] = i
		}
		for _, e := range d.own.Optional(key).Entries(text.Fold) {
			if at, taken := places[text.Fold(e.Name)]; taken {
				e.Key.Warn(fmt.Sprintf("%q takes the place of the one that the bridge block made", e.Name))
				part.Content[at], part.Content[at+1] = e.Key.Node, e.Value.Node
			} else {
				part.Content = append(part.Content, e.Key.Node, e.Value.Node)
			}
		}
		top.Set(key, part)
	}
	clear(d.parts)
}

// heading is the girder's direction at a station, in degrees about y. The chord
// from end to end lies along x.
func (b *bridge) heading(station float64) float64 {
	if b.radius == 0 {
		return 0
	}
	return (station - b.supports[len(b.supports)-1].station/2) / b.radius * 180 / math.Pi
}

// angle is the direction of a support's depth.
func (b *bridge) angle(s *support) float64 { return b.heading(s.station) + s.skew }

// onAxis returns the point at a level, over or under a station.
func (b *bridge) onAxis(station, level float64) r3.Vec {
	if b.radius == 0 {
		return r3.Vec{X: station, Y: level}
	}
	sin, cos := math.Sincos(b.heading(station) * math.Pi / 180)
	sin0, cos0 := math.Sincos(b.heading(0) * math.Pi / 180)
	return r3.Vec{X: b.radius * (sin - sin0), Y: level, Z: b.radius * (cos - cos0)}
}

// point returns one at a level, a distance across a support from the girder's axis.
func (b *bridge) point(s *support, across, level float64) r3.Vec {
	sin, cos := math.Sincos(b.angle(s) * math.Pi / 180)
	return r3.Add(b.onAxis(s.station, level), r3.Vec{X: across * sin, Z: across * cos})
}

// addNode adds a node, to a group unless that is "", and returns its name.
func (d *draft) addNode(name, group string, at r3.Vec) string {
	d.add("nodes", name, plain.Numbers([]float64{at.X, at.Y, at.Z}[:d.dimension]...))
	d.groups[group] = append(d.groups[group], name)
	return name
}

// addRotaryMass takes inertias about axes that are turned by an angle, and leaves out their products.
func (d *draft) addRotaryMass(node string, angle, x, y, z float64) {
	sin, cos := math.Sincos(angle * math.Pi / 180)
	masses := plain.Map()
	if d.dimension == 3 {
		masses.NonZero("rx", x*cos*cos+z*sin*sin).NonZero("ry", y)
	}
	if masses.NonZero("rz", z*cos*cos+x*sin*sin).Content != nil {
		d.add("masses", node, masses)
	}
}

func joining(kind string, nodes ...string) plain.Tree {
	return plain.Of(kind).With("nodes", plain.Words(nodes...))
}

func rigidIn(spring plain.Tree, freedoms ...string) plain.Tree {
	for _, f := range freedoms {
		spring.Word(f, "rigid")
	}
	return spring
}

func (d *draft) addRigid(name string, nodes ...string) {
	d.add("elements", name, joining("rigid", nodes...))
}

// beam returns one of a part of the bridge that is in compression.
func (d *draft) beam(from, to, section, part string) plain.Tree {
	made := joining("beam", from, to).Word("section", section).NonZero("damping", d.damping[part])
	if d.geometry != "linear" {
		made.Word("geometry", d.geometry)
	}
	return made
}

// upright turns a vertical beam's depth to an angle.
func upright(beam plain.Tree, angle float64) plain.Tree {
	if sin, cos := math.Sincos(angle * math.Pi / 180); angle != 0 {
		beam.With("y_axis", plain.Numbers(-cos, 0, sin))
	}
	return beam
}

// sectionName returns that of a section that the user names, or writes in place.
func (d *draft) sectionName(name string, v syntax.Value) string {
	if v.Node.Value != "" {
		return v.Text()
	}
	d.add("sections", name, v.Copy())
	return name
}
