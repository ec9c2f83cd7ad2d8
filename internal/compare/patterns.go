package compare

import (
	"math"
	"slices"

	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/compare/target"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/loadpattern"
	"github.com/taishin-fem/taishin/models"
)

// quake is a history's motion or a design spectrum.
type quake struct {
	name string
	target.Demand
	// ground is the peak acceleration of the ground.
	ground float64
	// damping returns the viscous ratio of a vibration in a shape.
	damping func(shape []float64, period float64) float64
	// massDamping is the factor of the mass in the damping matrix.
	massDamping float64
}

// pattern is a way to predict the peaks from pushes and an elastic spectrum alone.
type pattern struct {
	name  string
	about sheet.Text
	// pushes are by falling weight.
	pushes []sides
	// predict returns the peak of each gauge, or nil if a push ends short of the demand.
	predict func(*quake) []float64
}

// aim is where a quake takes a curve.
type aim struct {
	target.Estimate
	spot
}

// aim finds that by the plan's rule or, without one, by the rule that suits.
func (c *Comparison) aim(push *curve, q *quake) (aim, bool) {
	key := aimKey{push, q}
	if known, tried := c.aims[key]; tried {
		return known, known.curve != nil
	}
	var made aim
	o, found := push.oscillator(q)
	if found && c.plan.Rule == "" {
		made.Estimate, found = o.Suited(q.Demand)
	} else if found {
		made.Estimate, found = o.Estimate(target.Rule(slices.Index(models.TargetRules(), c.plan.Rule)), q.Demand)
	}
	if found {
		made.spot = push.atTarget(made.D)
	}
	c.aims[key] = made
	return made, found
}

type aimKey struct {
	*curve
	*quake
}

// single is the pattern of one load that is pushed both ways.
func (c *Comparison) single(name string, both sides) pattern {
	return pattern{name: name, pushes: []sides{both}, predict: func(q *quake) []float64 {
		e := newEnvelope(c.atRest)
		for _, push := range both {
			at, found := c.aim(push, q)
			if !found {
				return nil
			}
			at.widen(e)
		}
		return e.peaks()
	}}
}

// addPatterns adds those of the plan that the structure has a use for.
func (c *Comparison) addPatterns() {
	makers := map[string]func(name string) (pattern, bool){
		"modal": c.modalPattern, "adaptive": c.adaptivePattern, "two-stage": c.twoStagePattern, "second-mode": c.secondModePattern,
	}
	for _, kind := range c.plan.Patterns {
		name := kind
		if slices.Contains(c.plan.Pushovers, name) {
			name += " pattern"
		}
		if made, serves := makers[kind](name); serves {
			c.patterns = append(c.patterns, made)
			c.Legend = append(c.Legend, sheet.Textf("%[1]s: %[2]s", "%[1]s：%[3]s", name, made.about[sheet.English],
				made.about[sheet.Japanese]))
		} else if len(c.plan.Patterns) < len(makers) {
			c.warn("the pattern %s does not apply to this structure, and is left out", "載荷法 %s はこの構造に適用できないため省略した", kind)
		}
	}
}

// meanOf returns the mean of a value over the motions or, without any, over the spectra.
func (c *Comparison) meanOf(value func(*quake) float64) (mean float64) {
	quakes := c.motions
	if quakes == nil {
		quakes = c.spectra
	}
	for _, q := range quakes {
		mean += value(q) / float64(len(quakes))
	}
	return mean
}

const (
	// An adaptive push looks at its stiffness after this many steps.
	stepsBetweenLooks = 4
	// softening is the change of stiffness at which it takes new modes.
	softening = 0.15
)

// adaptivePattern adds each part of the load in the shape of the modes that the structure then has.
func (c *Comparison) adaptivePattern(name string) (pattern, bool) {
	if c.modes == nil {
		return pattern{}, false
	}
	first, found := c.combinedInertia(c.start, c.modes)
	if !found {
		return pattern{}, false
	}
	made := c.single(name, c.pushBothWays(name, first, c.travel, func(push *curve) {
		var stiffness float64 // when the modes were last taken
		push.steer = func(_ *curve, travel float64, steps int) {
			parts := steps / stepsBetweenLooks
			for range parts {
				push.push(travel/float64(parts), stepsBetweenLooks, 0)
				now := push.slope(len(push.capacity) - 1)
				if stiffness == 0 {
					stiffness = push.slope(1)
				}
				// In a mechanism the load no longer grows, so its shape no longer counts.
				if !push.ended && now > 0 && math.Abs(now/stiffness-1) > softening && now > 1e-3*push.slope(1) {
					stiffness = now
					c.adapt(push)
				}
			}
		}
	}))
	made.about = sheet.Text{
		"the load grows in the shape of the combined modes of the structure as it softens.",
		"剛性低下に応じて固有モードを求め直し、その合成形状で荷重を増分する（適応型）。",
	}
	return made, true
}

// slope is that of the capacity curve before a point.
func (c *curve) slope(point int) float64 {
	if point < 1 || point >= len(c.capacity) {
		return 0
	}
	a, b := c.capacity[point-1], c.capacity[point]
	return (b.A - a.A) / (b.D - a.D)
}

// adapt gives a push the load of its tangent modes, unless it has none.
func (c *Comparison) adapt(push *curve) {
	tangent, err := push.state.Modes(len(c.modes))
	if err != nil {
		return
	}
	if load, found := c.combinedInertia(push.state, c.weigh(push.state, tangent)); found {
		push.change(load, push.Curve[len(push.Curve)-1].BaseShear)
	}
}

// combinedInertia returns the modes' inertia forces along the push under the mean spectrum,
// joined at each node by the root of the sum of squares, and scaled to a sum of 1.
func (c *Comparison) combinedInertia(state *fem.State, modes []mode) (fem.Load, bool) {
	s := state.Structure()
	forces := make([]fem.Force, len(s.Model().Nodes))
	for _, m := range modes {
		if m.share < leastShare {
			continue
		}
		acceleration := m.participation * c.meanOf(func(q *quake) float64 { return q.Acceleration(m.Period, usualDamping) })
		for node := range forces {
			force := s.Mass(node, c.direction) * m.values[s.Displacement(node, c.direction)] * acceleration
			forces[node] = fem.Force{Node: node, Freedom: c.direction, Value: math.Hypot(forces[node].Value, force)}
		}
	}
	total := 0.0
	for _, f := range forces {
		total += f.Value
	}
	load, err := s.NewLoad(forces)
	return load.Times(1 / total), err == nil && total > 0
}

// twoStagePattern loads the footings with the ground's whole peak acceleration by the time that
// a pier yields. A hinge then caps the forces above, but not those of the footings; so from there
// on it adds load only above them.
func (c *Comparison) twoStagePattern(name string) (pattern, bool) {
	s := c.structure
	above, below := slices.Repeat([]float64{1}, len(s.Model().Nodes)), make([]float64, len(s.Model().Nodes))
	moving := false
	for _, node := range c.plan.Footings {
		above[node], below[node] = 0, 1
		moves, _ := s.Mobility(node, c.direction)
		moving = moving || moves && s.Mass(node, c.direction) > 0
	}
	upper, upperErr := loadpattern.Seismic(s, c.direction, above)
	footings, footingErr := loadpattern.Seismic(s, c.direction, below)
	if !moving || upperErr != nil || footingErr != nil {
		return pattern{}, false
	}
	ground := c.meanOf(func(q *quake) float64 { return q.ground }) / s.Model().Gravity
	coefficient := c.firstStage(upper)
	if !(coefficient > 0) {
		return pattern{}, false
	}
	load := upper.Plus(footings.Times(ground / coefficient))
	made := c.single(name, c.pushBothWays(name, load, c.travel, func(push *curve) {
		push.steer = func(_ *curve, travel float64, steps int) {
			push.steer = nil
			push.push(travel, steps, coefficient)
			push.change(upper, push.factor)
			push.push(travel, steps, 0)
		}
	}))
	made.about = sheet.Textf(
		"the footings reach the ground's own coefficient, %.2f, as the rest reaches %.2f; from there only the rest takes more load.",
		"上部構造と橋脚の震度が %.2[2]f に達するまでにフーチングへ地盤面の震度 %.2[1]f を載荷し、以後はフーチング以外にのみ載荷する（2段階載荷）。",
		ground, coefficient)
	return made, true
}

// firstStage returns the seismic coefficient above the footings at which a hinge first yields
// or, if that is less, the mean of those that the quakes bring.
func (c *Comparison) firstStage(upper fem.Load) float64 {
	trial := c.newCurve("", upper, 1)
	trial.begin(c.travel, laterSteps)
	weight := c.structure.Resultant(upper)[c.direction]
	if len(trial.Curve) < 2 {
		return 0
	}
	shear := c.meanOf(func(q *quake) float64 {
		if at, found := c.aim(trial, q); found {
			return at.reading()[c.shear]
		}
		return trial.Curve[trial.shown-1].BaseShear
	})
	laws := c.structure.Nonlinearities()
	for _, e := range trial.Events {
		if e.At > 0 && !isIsolator(c.structure, laws[e.Law]) {
			return min(shear, e.BaseShear) / weight
		}
	}
	return shear / weight
}

// secondModePattern adds to the first pushover the elastic swing of the modes that it leaves out, in
// which a pier moves against its girder. That swing is so much quicker that a bearing sees both
// peaks at once, and takes it with the stiffness that it has by then.
func (c *Comparison) secondModePattern(name string) (pattern, bool) {
	base := c.patterns[0]
	deforms := func(b bearing) bool {
		return slices.ContainsFunc(base.pushes[0][0].readings, func(r []float64) bool {
			return r[b.shift] != c.atRest[b.shift] && r[b.force] != c.atRest[b.force]
		})
	}
	if len(c.modes) < 2 || !slices.ContainsFunc(c.bearings, deforms) {
		return pattern{}, false
	}
	pushed := c.likest(base.pushes[0][0].shape)
	about := sheet.Textf("%s, with the elastic swing of the modes that it leaves out, in which a pier moves against its girder.",
		"%s に、桁と橋脚が逆位相で振動する2次以上のモードの弾性応答を加える（支承の2次モード補正）。", base.name)
	return pattern{name: name, about: about, pushes: base.pushes, predict: func(q *quake) []float64 {
		peaks := base.predict(q)
		if peaks == nil {
			return nil
		}
		var parts []modalPart
		for i, m := range c.modes {
			if i != pushed {
				parts = append(parts, c.elasticPart(m, q))
			}
		}
		swing := combine(parts, q.damping(c.modes[0].values, c.modes[0].Period))
		alone := slices.Clone(peaks)
		for i := range peaks {
			peaks[i] = math.Hypot(peaks[i], swing[i])
		}
		at, _ := c.aim(base.pushes[0][0], q)
		for _, b := range c.bearings {
			peaks[b.shift] = alone[b.shift] + math.Abs(swing[b.shift])
			if deforms(b) {
				peaks[b.force] = alone[b.force] + at.stiffnessOf(b)*math.Abs(swing[b.shift])
			}
		}
		return peaks
	}}, true
}

// stiffnessOf returns a bearing's tangent where it last moved, up to the spot.
func (s spot) stiffnessOf(b bearing) float64 {
	least := 1e-4 * math.Abs(s.readings[s.next][b.shift]-s.readings[0][b.shift])
	for i := s.next; i > 0; i-- {
		before, after := s.readings[i-1], s.readings[i]
		outward := (after[b.shift] - before[b.shift]) * math.Copysign(1, after[b.shift]-s.readings[0][b.shift])
		if outward > least {
			return max((after[b.force]-before[b.force])/(after[b.shift]-before[b.shift]), 0)
		}
	}
	return 0
}

// noteShort says that a pattern has no answer under a quake.
func (c *Comparison) noteShort(p pattern, q *quake) {
	c.Notes = append(c.Notes, sheet.Textf("%s gives no answer under %s: its capacity curve ends short of the demand.",
		"%s は %s に対して解を与えない（荷重－変位曲線が応答値に達しない）。", p.name, q.name))
}
