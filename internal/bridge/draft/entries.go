package draft

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// Node adds a node, to a group unless that is "", and returns its name.
func (d *Deck) Node(name, group string, at r3.Vec) string {
	coordinates := []float64{at.X, at.Y, at.Z}
	d.Add("nodes", name, plain.Numbers(coordinates[:d.Dimension]...))
	d.Groups[group] = append(d.Groups[group], name)
	return name
}

// Weight puts a weight on a node.
func (d *Deck) Weight(node string, weight float64) { d.Add("weights", node, plain.Number(weight)) }

// Fix holds a node in every freedom.
func (d *Deck) Fix(node string) { d.Add("supports", node, plain.Word("fixed")) }

// RotaryMass takes inertias about axes that are turned by an angle, and leaves out their products.
func (d *Deck) RotaryMass(node string, angle float64, inertia r3.Vec) {
	sin, cos := math.Sincos(angle * math.Pi / 180)
	masses := plain.Map()
	if d.Dimension == 3 {
		masses.NonZero("rx", inertia.X*cos*cos+inertia.Z*sin*sin).NonZero("ry", inertia.Y)
	}
	masses.NonZero("rz", inertia.Z*cos*cos+inertia.X*sin*sin)
	if masses.Content != nil {
		d.Add("masses", node, masses)
	}
}

// Element adds one.
func (d *Deck) Element(name string, entry plain.Tree) { d.Add("elements", name, entry) }

// Section returns the name of a section that the user names, or adds one that is written in place.
func (d *Deck) Section(name string, v syntax.Value) string {
	if v.Node.Value != "" {
		return v.Text()
	}
	d.Add("sections", name, v.Copy())
	return name
}

// Joining starts the entry of an element.
func Joining(kind string, nodes ...string) plain.Tree {
	return plain.Of(kind).With("nodes", plain.Words(nodes...))
}

// RigidIn makes a spring rigid in some freedoms, and returns it.
func RigidIn(spring plain.Tree, freedoms ...string) plain.Tree {
	for _, f := range freedoms {
		spring.Word(f, "rigid")
	}
	return spring
}

// Upright turns a vertical beam's depth to an angle, and returns it.
func Upright(beam plain.Tree, angle float64) plain.Tree {
	if angle != 0 {
		sin, cos := math.Sincos(angle * math.Pi / 180)
		beam.With("y_axis", plain.Numbers(-cos, 0, sin))
	}
	return beam
}

// Takeda returns the entry of that law.
func Takeda(s hysteresis.Skeleton) plain.Tree {
	law := plain.Of("takeda")
	point := func(key string, p hysteresis.Point) {
		if p.Force > 0 {
			law.With(key, plain.Numbers(p.Deformation, p.Force))
		}
	}
	point("crack", s.Crack)
	point("yield", s.Yield)
	point("ultimate", s.Ultimate)
	return law.Number("alpha", 0.5)
}
