package compare

import (
	"context"
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/integrator"
	"github.com/taishin-fem/taishin/internal/compare/target"
	"github.com/taishin-fem/taishin/internal/parallel"
)

const (
	// firstSteps is how many steps a push takes over its first stretch, and laterSteps over each that doubles it.
	firstSteps, laterSteps = 48, 12
	// mostDoublings is how often a push is lengthened in search of a demand.
	mostDoublings = 6
	// Nor is it lengthened beyond this many times its first ultimate point, where the laws are mere extensions.
	mostPastUltimate = 3
	// A first stretch ends early at this many times the spectra's peak: a stiff part is then far beyond any demand.
	overPeak = 2
)

// rig is what all the pushes of a comparison share.
type rig struct {
	*Gauges
	ctx       context.Context
	start     *fem.State
	structure *fem.Structure
	node      int
	direction element.Freedom
	plain     bool
	// datum is what the gauges are measured from, and atRest their reading at the start.
	datum, atRest []float64
	masses        []mass
	isolators     []fem.Nonlinearity
	// peak is the largest pseudo-acceleration of the quakes.
	peak float64
}

// mass is one on a freedom. Along is set if that is the direction of the push.
type mass struct {
	of    fem.Quantity
	size  float64
	along bool
}

func newRig(ctx context.Context, in Input, start *fem.State) *rig {
	first := in.Pushovers[0]
	s := start.Structure()
	r := &rig{Gauges: in.Gauges, ctx: ctx, start: start, structure: s, node: first.node, direction: first.direction, plain: in.Plain}
	r.datum = r.Gauges.datum(start.Values())
	r.atRest = r.reading(start.Values())
	for node := range s.Model().Nodes {
		for _, f := range element.Freedoms(s.Model().Dimension) {
			if size := s.Mass(node, f); size > 0 {
				r.masses = append(r.masses, mass{s.Displacement(node, f), size, f == r.direction})
			}
		}
	}
	r.isolators = slices.DeleteFunc(s.Nonlinearities(), func(n fem.Nonlinearity) bool { return !isIsolator(s, n) })
	return r
}

// isIsolator reports whether a law is that of a bearing with full loops.
func isIsolator(s *fem.Structure, n fem.Nonlinearity) bool {
	if n.Traits.Kind != hysteresis.Hysteretic || n.IsStroke() || n.Freedom != element.UX && n.Freedom != element.UZ {
		return false
	}
	switch e := s.Model().Members[n.Member].Element.(type) {
	case element.Bearing:
		return true
	case element.Spring:
		switch e.Laws[n.Freedom].(type) {
		case hysteresis.Takeda, hysteresis.Clough:
			return false
		}
		return true
	}
	return false
}

func (r *rig) reading(values []float64) []float64 {
	reading := r.read(values)
	floats.Sub(reading, r.datum)
	return reading
}

// curve is a push one way, which goes further when it is asked to. Its trace, its capacity
// and its readings have a point for each balanced state and each event.
type curve struct {
	*Trace
	rig *rig
	// way is the sign of its load.
	way      float64
	capacity target.Curve
	readings [][]float64
	// knee is the first yield or, without one, the end of the first stretch. shape is the movement up to there.
	knee  target.Point
	shape []float64
	// shown is how many points its first stretch has.
	shown int
	// ended is set once it has found no equilibrium, or has no strength left.
	ended bool

	state *fem.State
	// load is being scaled, and is at the multiple factor. held is the rest of what has been added.
	load, held fem.Load
	factor     float64
	// byControl is set for a load that work control cannot lead, such as a change of temperature.
	byControl bool
	// modalMass, unless zero, is the effective mass of the mode whose forces at 1 g are the load.
	modalMass float64
	// steer, unless nil, pushes over a stretch in place of the load as it is.
	steer     func(c *curve, travel float64, steps int)
	travel    float64
	doublings int
	loops     []loop
}

// loop follows an isolator's force and deformation from the start, and the area under them.
type loop struct{ force, deformation, work float64 }

func (r *rig) newCurve(name string, load fem.Load, way float64) *curve {
	c := &curve{
		Trace: NewTrace(name, r.start, r.node, r.direction), rig: r, way: way, state: r.start.Clone(), load: load,
		capacity: target.Curve{{}}, readings: [][]float64{r.atRest}, loops: make([]loop, len(r.isolators)),
	}
	_, alongBeams, plain := r.structure.Resolve(load)
	c.Curve, c.byControl = []Point{{}}, !plain || len(alongBeams) > 0
	return c
}

// begin pushes over the first stretch, in which some node moves by travel.
func (c *curve) begin(travel float64, steps int) {
	c.stretch(travel, steps)
	c.shown = len(c.Curve)
	if c.shape == nil {
		c.setKnee(c.state.Values())
	}
}

func (c *curve) stretch(travel float64, steps int) {
	c.travel += travel
	if c.steer != nil {
		c.steer(c, travel, steps)
	} else {
		c.push(travel, steps, 0)
	}
}

// lengthen doubles the push, and reports whether it could try.
func (c *curve) lengthen() bool {
	ultimate, spent := c.firstUltimate()
	if c.ended || c.doublings == mostDoublings || spent && c.capacity[len(c.capacity)-1].D > mostPastUltimate*ultimate.D {
		return false
	}
	c.doublings++
	c.stretch(c.travel, laterSteps)
	return true
}

func (c *curve) firstUltimate() (target.Point, bool) {
	at := slices.IndexFunc(c.Events, func(e Event) bool { return e.Ultimate && e.At > 0 })
	if at < 0 {
		return target.Point{}, false
	}
	return c.capacity[int(c.Events[at].At)], true
}

var errEnough = errors.New("the load is beyond any demand")

// isStrongEnough reports whether the stretch in hand may end. Each doubling doubles that load too.
func (c *curve) isStrongEnough() bool {
	return c.rig.peak > 0 && c.capacity[len(c.capacity)-1].A > math.Ldexp(overPeak*c.rig.peak, c.doublings)
}

// push goes on under work control, up to a multiple of the load if limit is positive.
func (c *curve) push(travel float64, steps int, limit float64) {
	if c.ended || c.isStrongEnough() {
		return
	}
	analysis := integrator.Pushover{
		Load: c.load, ByWork: true, Applied: c.factor, Targets: []float64{c.way * travel}, Step: travel / float64(steps), Limit: limit,
	}
	if c.byControl {
		analysis.ByWork, analysis.Control = false, c.control
	}
	first := len(c.Curve) == 1
	options := integrator.Options{
		Plain: c.rig.plain,
		Observe: func(p integrator.Progress) error {
			if p.Step > 0 {
				c.add(p.Values, p.Factor)
			}
			if c.isStrongEnough() {
				return errEnough
			}
			return c.rig.ctx.Err()
		},
		Event: func(e integrator.Event) {
			if e.Step > 0 {
				c.add(e.Values, e.Factor)
			}
			if e.Step > 0 && c.shape == nil {
				c.setKnee(e.Values)
			}
			if e.Step > 0 || first {
				c.Events = append(c.Events, Event{e.Law, e.Ultimate, e.Negative, c.Curve[len(c.Curve)-1]})
			}
		},
	}
	if _, spent := c.firstUltimate(); spent && c.doublings > 0 {
		options.Event = nil // Locating events is dear, and out here they tell nothing.
	}
	_, err := analysis.Run(c.state, options)
	c.ended = err != nil && !errors.Is(err, errEnough) || c.capacity[len(c.capacity)-1].A <= 0
}

// change holds the load that has been added, and goes on with another, of which the multiple applied counts as there.
func (c *curve) change(load fem.Load, applied float64) {
	c.held = c.held.Plus(c.load.Times(c.factor)).Plus(load.Times(-applied))
	c.load, c.factor = load, applied
}

func (c *curve) setKnee(values []float64) {
	c.knee, c.shape = c.capacity[len(c.capacity)-1], floats.SubTo(make([]float64, len(values)), values, c.start)
}

// add takes a state. The oscillator has the state's own shape u, with D = uᵀMu/uᵀMι and A = Fᵀu/uᵀMι under the
// forces F. A mode's has the mode's shape, since a higher one may yield into the shape of a lower.
func (c *curve) add(values []float64, factor float64) {
	s := c.rig.structure
	c.factor = factor
	workOf := func(load fem.Load) float64 { return s.LoadWork(load, values) - s.LoadWork(load, c.start) }
	work := workOf(c.held) + factor*workOf(c.load)
	var inertia, excitation float64
	for _, m := range c.rig.masses {
		u := values[m.of] - c.start[m.of]
		inertia += m.size * u * u
		if m.along {
			excitation += m.size * u
		}
	}
	p := target.Point{D: inertia / math.Abs(excitation), A: work / math.Abs(excitation)}
	if gravity := s.Model().Gravity; c.modalMass > 0 {
		p = target.Point{D: c.way * workOf(c.load) / (c.modalMass * gravity), A: c.way * factor * gravity}
	}
	if loops := c.followLoops(values); work > 0 {
		p.Isolation = max(loops/(2*math.Pi*work), 0)
	}
	// Where the oscillator would step back, as in a snap, it stands still.
	if last := c.capacity[len(c.capacity)-1]; !(p.D >= last.D) || math.IsInf(p.D, 0) {
		p = last
	}
	c.capacity.Add(p)
	c.Curve = append(c.Curve, c.point(float64(len(c.Curve)), values))
	c.readings = append(c.readings, c.rig.reading(values))
}

// followLoops returns the energy that the isolators would lose in a cycle to these values, by Masing's rule.
func (c *curve) followLoops(values []float64) (energy float64) {
	for i, n := range c.rig.isolators {
		l := &c.loops[i]
		force, deformation := values[n.Force]-c.start[n.Force], values[n.Deformation]-c.start[n.Deformation]
		l.work += (l.force + force) / 2 * (deformation - l.deformation)
		l.force, l.deformation = force, deformation
		energy += 8*l.work - 4*force*deformation
	}
	return energy
}

// oscillator reports false if the push gives no period.
func (c *curve) oscillator(q *quake) (target.Oscillator, bool) {
	if !(c.knee.D > 0 && c.knee.A > 0) {
		return target.Oscillator{}, false
	}
	reach := func(d float64) target.Curve {
		c.reach(func(i int) float64 { return c.capacity[i].D }, d)
		return c.capacity
	}
	return target.Oscillator{Reach: reach, Knee: c.knee, Damping: q.damping(c.shape, c.knee.Period()), Mass: q.massDamping}, true
}

// spot is a place on a curve: a share of the way from the point before to the point next.
type spot struct {
	*curve
	next  int
	share float64
}

// reach returns where a measure of the points first comes to a positive level, if it does.
func (c *curve) reach(measure func(point int) float64, level float64) (spot, bool) {
	for i := 1; i < len(c.Curve) || c.lengthen() && i < len(c.Curve); i++ {
		if after := measure(i); after >= level {
			before := measure(i - 1)
			if after == before {
				return spot{c, i, 0}, true
			}
			return spot{c, i, (level - before) / (after - before)}, true
		}
	}
	return spot{}, false
}

// atControl returns where the control has a displacement.
func (c *curve) atControl(moved float64) (spot, bool) {
	return c.reach(func(i int) float64 { return c.Curve[i].Displacement * math.Copysign(1, moved) }, math.Abs(moved))
}

// atTarget returns where the oscillator has a displacement that it is known to reach.
func (c *curve) atTarget(d float64) spot {
	at, _ := c.reach(func(i int) float64 { return c.capacity[i].D }, d)
	return at
}

func (s spot) reading() []float64 {
	reading := floats.ScaleTo(make([]float64, len(s.rig.all)), 1-s.share, s.readings[s.next-1])
	floats.AddScaled(reading, s.share, s.readings[s.next])
	return reading
}

// widen takes into an envelope all the way up to the spot.
func (s spot) widen(e envelope) {
	for _, reading := range s.readings[:s.next] {
		e.widen(reading)
	}
	e.widen(s.reading())
}

// sides are the two ways of one pattern.
type sides [2]*curve

// towards returns the one that moves the control the way of a displacement.
func (s sides) towards(moved float64) *curve {
	if s[0].Curve[min(1, len(s[0].Curve)-1)].Displacement*moved < 0 {
		return s[1]
	}
	return s[0]
}

// pushBothWays starts a load's two curves. prepare, unless nil, sees each before it begins.
func (r *rig) pushBothWays(name string, load fem.Load, travel float64, prepare func(*curve)) sides {
	both := sides{r.newCurve(name, load, 1), r.newCurve(name, load, -1)}
	// Each curve keeps its own error.
	_ = parallel.Each(context.WithoutCancel(r.ctx), len(both), func(side int) error {
		if prepare != nil {
			prepare(both[side])
		}
		both[side].begin(travel, firstSteps)
		return nil
	})
	return both
}
