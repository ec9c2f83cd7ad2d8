package report

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/integrator"
	"github.com/taishin-fem/taishin/internal/figure"
	"github.com/taishin-fem/taishin/internal/report/page"
	"github.com/taishin-fem/taishin/models"
)

// These bound what the histories leave for the report, whatever their steps and freedoms.
const (
	mostRecorded = 9
	// mostFollowed is how many springs are followed from the start, and how many
	// other laws from their first yield.
	mostFollowed = 128
	mostOutputs  = 8
	// replayOffsets is how many offsets of points the replays have between them.
	replayOffsets            = 360_000
	fewestFrames, mostFrames = 12, 600
)

// Recording is what the report keeps of a history as it runs.
type Recording struct {
	*frame
	// node is the one whose displacements are plotted.
	node       int
	directions []element.Freedom
	// displacements, shears and loops are by direction, and outputs by the deck's.
	displacements, shears, loops, outputs []*curve
	// laws is by gauge, and all lists every curve.
	laws   map[int][]*curve
	all    []*curve
	energy [5]figure.Track
	// reached is, for each gauge, the time at which it first had each grade.
	reached [][]float64
	// room is how many more laws can be followed.
	room int

	start     []r3.Vec
	frames    []page.Frame
	allowed   int
	peakFrame page.Frame
	peak      float64
}

// curve follows one quantity against another, or against time.
type curve struct {
	figure.Track
	x, y fem.Quantity
	// freedom tells apart the two loops of a coupled bearing.
	freedom string
}

const overTime = fem.None

// Record returns the recording of a history, or nil if it comes too late in the deck to be drawn.
// Histories may call it, and use their recordings, at the same time.
func (r *Report) Record(name string, directions []element.Freedom) *Recording {
	histories := slices.DeleteFunc(slices.Clone(r.deck.Analyses), func(a models.Analysis) bool { return a.Type != "history" })
	if histories = histories[:min(len(histories), mostRecorded)]; !slices.ContainsFunc(histories, func(a models.Analysis) bool { return a.Name == name }) {
		return nil
	}
	s := r.structure
	c := &Recording{
		frame: r.frame, node: r.followedNode(), directions: directions, laws: map[int][]*curve{}, reached: make([][]float64, len(r.gauges)),
		room: mostFollowed, allowed: min(max(replayOffsets/len(histories)/(1+len(r.points)), fewestFrames), mostFrames), peak: -1,
	}
	for _, f := range directions {
		displacement, shear := s.Displacement(c.node, f), s.BaseShear(f)
		c.displacements, c.shears = append(c.displacements, c.follow(overTime, displacement)), append(c.shears, c.follow(overTime, shear))
		c.loops = append(c.loops, c.follow(displacement, shear))
	}
	for i, g := range r.gauges {
		if c.reached[i] = []float64{0}; !g.inBeam() && g.kind != cableGauge {
			c.followLaw(i)
		}
	}
	c.room = mostFollowed
	for _, o := range r.deck.Outputs {
		// An output that another figure shows is not drawn again.
		if len(c.outputs) < mostOutputs && !slices.ContainsFunc(c.all, func(other *curve) bool { return other.x == o.Quantity || other.y == o.Quantity }) {
			c.outputs = append(c.outputs, c.follow(overTime, o.Quantity))
		}
	}
	return c
}

// followedNode is a pushover's control, or else the node of the first output that is
// a displacement, or else the node whose mass has the largest moment about the base.
func (r *Report) followedNode() int {
	s, nodes := r.structure, r.structure.Model().Nodes
	for _, a := range r.deck.Analyses {
		if plan, ok := a.Plan.(models.Pushover); ok {
			return plan.Control
		}
	}
	for _, o := range r.deck.Outputs {
		for n := range nodes {
			if o.Quantity == s.Displacement(n, element.UX) || o.Quantity == s.Displacement(n, element.UZ) {
				return n
			}
		}
	}
	moments := make([]float64, len(nodes))
	for n, node := range nodes {
		moments[n] = s.Mass(n, element.UX) * (node.At.Y - r.box.Min.Y + r.extent()/100)
	}
	return slices.Index(moments, slices.Max(moments))
}

func (c *Recording) follow(x, y fem.Quantity) *curve {
	c.all = append(c.all, &curve{x: x, y: y})
	return c.all[len(c.all)-1]
}

func (c *Recording) followLaw(i int) {
	if c.room == 0 || c.laws[i] != nil || c.gauges[i].IsStroke() {
		return
	}
	c.room--
	g, s := c.gauges[i], c.structure
	// The gauges of fibres, and of a coupled bearing in space, are magnitudes, which make no loop.
	switch _, coupled := s.Model().Members[g.Member].Element.(element.Bearing); {
	case g.kind == fibreGauge:
		c.laws[i] = []*curve{c.follow(overTime, g.Deformation)}
	case coupled && g.Freedom == element.UX:
		for _, f := range c.horizontals() {
			loop := c.follow(s.Deformation(g.Member, f), s.Force(g.Member, f))
			loop.freedom, c.laws[i] = f.String(), append(c.laws[i], loop)
		}
	case g.kind == hingeGauge:
		// A coupled hinge's gauge is an equivalent, and the loop is that of the plane itself.
		c.laws[i] = []*curve{c.follow(s.Deformation(g.Member, g.Freedom), s.Force(g.Member, g.Freedom))}
	default:
		c.laws[i] = []*curve{c.follow(g.Deformation, g.Force)}
	}
}

// Observe takes a balanced state.
func (c *Recording) Observe(p integrator.Progress) {
	for i := range c.gauges {
		g := &c.gauges[i]
		for now := g.grade(p.Values[g.Deformation]); grade(len(c.reached[i])) <= now; {
			c.reached[i] = append(c.reached[i], p.Time)
			c.followLaw(i)
		}
	}
	for _, one := range c.all {
		if one.x == overTime {
			one.Add(p.Time, p.Values[one.y])
		} else {
			one.Add(p.Values[one.x], p.Values[one.y])
		}
	}
	e := p.Energy
	for i, value := range [...]float64{e.Input, e.Viscous, e.Hysteretic, e.Kinetic, e.Strain + e.PDelta} {
		c.energy[i].Add(p.Time, value)
	}
	c.keepFrame(p)
}

// keepFrame keeps frames at even intervals, and the one in which the node is furthest out.
func (c *Recording) keepFrame(p integrator.Progress) {
	reach := 0.0
	for _, one := range c.displacements {
		reach += p.Values[one.y] * p.Values[one.y]
	}
	interval := (p.Steps + c.allowed - 1) / c.allowed
	due := p.Step == float64(p.Steps) || math.Mod(p.Step, float64(interval)) == 0
	if !due && reach <= c.peak {
		return
	}
	frame := page.Frame{Time: p.Time, Offsets: c.offsets(p.Values)}
	if c.start == nil {
		c.start = slices.Clone(frame.Offsets)
	}
	for i, o := range c.start {
		frame.Offsets[i] = r3.Sub(frame.Offsets[i], o)
	}
	if reach > c.peak {
		c.peak, c.peakFrame = reach, frame
	}
	if due {
		c.frames = append(c.frames, frame)
	}
}
