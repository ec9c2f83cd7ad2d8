package report

import (
	"cmp"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/figure"
)

// mostLines is how many members are drawn.
const mostLines = 6000

// frame is a structure as it is drawn: points, and the paths of its parts through them.
type frame struct {
	structure *fem.Structure
	points    []point
	ofNode    map[int]int
	// paths is by kind of part.
	paths  [partKinds][][]int
	gauges []gauge
	// box holds the nodes, and undrawn counts the members beyond mostLines.
	box     r3.Box
	undrawn int
}

// point is a node or, if share is not zero, a place on the beam from it to another.
type point struct {
	node, other int
	share       float64
	straight    bool
}

type partKind int

const (
	// springPart has a length only once its nodes part.
	springPart partKind = iota
	rigidPart
	axialPart
	beamPart
	yieldingBeamPart
	supportPart
	groundSpringPart
	massPart
	partKinds
)

func newFrame(s *fem.Structure) *frame {
	model := s.Model()
	f := &frame{structure: s, ofNode: map[int]int{}, box: r3.Box{Min: model.Nodes[0].At, Max: model.Nodes[0].At}}
	for _, n := range model.Nodes {
		low, high := &f.box.Min, &f.box.Max
		*low = r3.Vec{X: min(low.X, n.At.X), Y: min(low.Y, n.At.Y), Z: min(low.Z, n.At.Z)}
		*high = r3.Vec{X: max(high.X, n.At.X), Y: max(high.Y, n.At.Y), Z: max(high.Z, n.At.Z)}
	}
	f.gauges = newGauges(s)
	f.addMembers()
	for _, support := range s.Supports()[:min(len(s.Supports()), mostLines)] {
		kind := supportPart
		if support.Member >= 0 {
			kind = groundSpringPart
		}
		f.paths[kind] = append(f.paths[kind], []int{f.node(support.Node)})
	}
	f.addMasses()
	f.placeGauges()
	return f
}

// extent is the length of the structure's diagonal, or 1 if it is a point.
func (f *frame) extent() float64 { return cmp.Or(r3.Norm(f.box.Size()), 1) }

func (f *frame) horizontals() []element.Freedom {
	return []element.Freedom{element.UX, element.UZ}[:f.structure.Model().Dimension-1]
}

// node returns a node's point.
func (f *frame) node(n int) int {
	if _, known := f.ofNode[n]; !known {
		f.ofNode[n] = f.add(point{node: n})
	}
	return f.ofNode[n]
}

func (f *frame) add(p point) int {
	f.points = append(f.points, p)
	return len(f.points) - 1
}

func (f *frame) length(member int) float64 {
	model := f.structure.Model()
	nodes, longest := model.Members[member].Nodes, 0.0
	for _, n := range nodes {
		longest = max(longest, r3.Norm(r3.Sub(model.Nodes[n].At, model.Nodes[nodes[0]].At)))
	}
	return longest
}

// within returns a point of a beam. Its nodes' rotations do not tell the shape of one that is released or turns far.
func (f *frame) within(member int, share float64) point {
	m := f.structure.Model().Members[member]
	beam, _ := m.Element.(element.Beam)
	return point{m.Nodes[0], m.Nodes[1], share, beam.Releases[0] != nil || beam.Releases[1] != nil || beam.Geometry == element.Corotational}
}

func (f *frame) addMembers() {
	members, yielding := f.structure.Model().Members, map[int]bool{}
	for _, g := range f.gauges {
		yielding[g.Member] = true
	}
	var drawn []int
	for m, member := range members {
		if nodes := member.Nodes; f.length(m) > 0 {
			drawn = append(drawn, m)
		} else if len(nodes) == 2 && len(f.paths[springPart]) < mostLines {
			f.paths[springPart] = append(f.paths[springPart], []int{f.node(nodes[0]), f.node(nodes[1])})
		}
	}
	if f.undrawn = max(len(drawn)-mostLines, 0); f.undrawn > 0 {
		slices.SortStableFunc(drawn, func(a, b int) int { return cmp.Compare(f.length(b), f.length(a)) })
		drawn = drawn[:mostLines]
	}
	// Long beams are drawn in pieces, so that they bend.
	mostPieces := min(8, 1+600/(1+len(drawn)))
	for _, m := range drawn {
		kind, pieces, nodes := axialPart, 1, members[m].Nodes
		if _, isBeam := f.structure.Axes(m); isBeam {
			if kind, pieces = beamPart, min(mostPieces, 1+int(40*f.length(m)/f.extent())); yielding[m] {
				kind = yieldingBeamPart
			}
		} else if _, isRigid := members[m].Element.(element.Rigid); isRigid {
			kind = rigidPart
		}
		for _, end := range nodes[1:] {
			path := []int{f.node(nodes[0])}
			for k := 1; k < pieces; k++ {
				path = append(path, f.add(f.within(m, float64(k)/float64(pieces))))
			}
			f.paths[kind] = append(f.paths[kind], append(path, f.node(end)))
		}
	}
}

// addMasses marks the nodes that carry much of the mass by themselves, such as the girder on a single pier.
func (f *frame) addMasses() {
	model, all := f.structure.Model(), f.structure.MovableMass(element.UX)
	for n, node := range model.Nodes {
		if mass := node.Weight/cmp.Or(model.Gravity, 1) + node.Mass[element.UX]; all > 0 && mass > all/5 {
			f.paths[massPart] = append(f.paths[massPart], []int{f.node(n)})
		}
	}
}

// offsets returns how far each point has moved. Within a beam that is the cubic through its ends.
func (f *frame) offsets(values []float64) []r3.Vec {
	s, nodes := f.structure, f.structure.Model().Nodes
	of := func(node int, first element.Freedom) r3.Vec {
		return r3.Vec{X: values[s.Displacement(node, first)], Y: values[s.Displacement(node, first+1)], Z: values[s.Displacement(node, first+2)]}
	}
	offsets := make([]r3.Vec, len(f.points))
	for i, p := range f.points {
		if offsets[i] = of(p.node, element.UX); p.share == 0 {
			continue
		}
		t, change, chord := p.share, r3.Sub(of(p.other, element.UX), offsets[i]), r3.Sub(nodes[p.other].At, nodes[p.node].At)
		if offsets[i] = r3.Add(offsets[i], r3.Scale(t, change)); p.straight {
			continue
		}
		sway := r3.Sub(change, r3.Scale(r3.Dot(change, chord)/r3.Norm2(chord), chord))
		bend := func(node int) r3.Vec { return r3.Sub(r3.Cross(of(node, element.RX), chord), sway) }
		offsets[i] = r3.Add(offsets[i], r3.Scale(t*(1-t), r3.Sub(r3.Scale(1-t, bend(p.node)), r3.Scale(t, bend(p.other)))))
	}
	return offsets
}

// magnification returns the factor that makes the largest offset plain to see.
func (f *frame) magnification(shapes ...[]r3.Vec) float64 {
	largest := 0.0
	for _, offsets := range shapes {
		for _, o := range offsets {
			largest = max(largest, r3.Norm2(o))
		}
	}
	if largest < 1e-200 {
		return 1
	}
	return min(max(0.3*f.box.Size().Y, 0.02*f.extent()), 0.12*f.extent()) / math.Sqrt(largest)
}

func magnify(offsets []r3.Vec, factor float64) []r3.Vec {
	for i, o := range offsets {
		offsets[i] = r3.Scale(factor, o)
	}
	return offsets
}

// roundDown returns the largest 1, 2 or 5 times a power of ten that is not above x.
func roundDown(x float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(x)))
	for _, digit := range []float64{5, 2} {
		if digit*power <= x {
			return digit * power
		}
	}
	return power
}

func rgb(hex uint32) color.NRGBA {
	return color.NRGBA{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: 255}
}

// scene returns the members and the supports, in a legend only if named.
func (r *Report) scene(named bool) figure.Scene {
	var s figure.Scene
	model := r.structure.Model()
	for _, p := range r.points {
		at := model.Nodes[p.node].At
		s.Points = append(s.Points, r3.Add(at, r3.Scale(p.share, r3.Sub(model.Nodes[p.other].At, at))))
	}
	if model.Dimension == 3 {
		s.Yaw, s.Pitch = 0.45, 0.35
	}
	width := 1.8
	if len(model.Members) > 800 {
		width = 0.7
	}
	for kind, look := range [partKinds]figure.Look{
		springPart:       {Colour: rgb(0x6d7885), Symbol: figure.Line, Size: 0.6},
		massPart:         {Name: r.Say("large mass", "主な集中質量"), Colour: rgb(0xaab3bd), Symbol: figure.Disc, Size: 7},
		rigidPart:        {Name: r.Say("rigid body", "剛体"), Colour: rgb(0xaab3bd), Symbol: figure.Line, Size: 1.8 * width},
		axialPart:        {Name: r.Say("truss or cable", "トラス・ケーブル"), Colour: rgb(0x6d7885), Symbol: figure.Line, Size: 0.6},
		beamPart:         {Name: r.Say("elastic beam", "線形はり要素"), Colour: rgb(0x2b3642), Symbol: figure.Line, Size: width},
		yieldingBeamPart: {Name: r.Say("nonlinear beam", "非線形はり要素"), Colour: rgb(0x1f5f96), Symbol: figure.Line, Size: width},
		supportPart:      {Name: r.Say("support", "支点"), Colour: rgb(0x56616e), Symbol: figure.Triangle, Size: 3.6},
		groundSpringPart: {Name: r.Say("spring to the ground", "地盤ばね"), Colour: rgb(0x9c8468), Symbol: figure.Triangle, Size: 3.6},
	} {
		if !named {
			look.Name = ""
		}
		s.Parts = append(s.Parts, figure.Part{Look: look, Paths: r.paths[kind]})
	}
	return s
}

// movingScene is the scene over a faint outline of itself at rest.
func (r *Report) movingScene() figure.Scene {
	s := r.scene(false)
	rest := figure.Part{Look: figure.Look{Colour: rgb(0xc9d0d8), Symbol: figure.Line, Size: 0.6}, Paths: slices.Concat(r.paths[rigidPart:supportPart]...), Still: true}
	s.Parts = slices.Insert(s.Parts, 0, rest)
	return s
}
