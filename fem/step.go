package fem

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/fem/internal/kernel"
)

// Begin starts a step from the committed state.
func (y *System) Begin(step Step) {
	s, x, now := y.structure, y.trial, y.state.now
	if step.Rule != y.step.Rule {
		y.terms = nil
	}
	y.step, y.passes, y.iterations, y.moved, y.slack = step, 0, 0, false, 0
	copy(x.deformation[:s.ports], now.deformation)
	copy(x.force[:s.ports], now.force)
	copy(x.tangent, now.tangent)
	y.state.team.reset()
	y.carry(now.values)
	y.tiltForces(x.force)
	y.scale = y.reached
	x.ground, x.factor = step.Ground, now.factor
	if y.motion == nil {
		if y.control == nil {
			x.factor = step.Level
		}
		y.applyPattern()
		y.scale = max(y.scale, s.largestForce(x.load.forces, 0, s.size))
	}
	if step.Loads != nil {
		y.applyLoads(x, step)
		y.scale = max(y.scale, s.largestForce(x.load.forces, 0, s.size))
	}
	if y.indirect {
		y.beginIndirectly()
		y.scale = max(y.scale, 1e-3*s.largestForce(y.unbalance, s.equations, s.tied))
	} else {
		y.predict()
	}
	if r := y.unbalance[:s.equations]; step.Withheld != 0 {
		floats.ScaleTo(y.withheld, step.Withheld, r)
		floats.Sub(r, y.withheld)
	}
	if step.Arc > 0 {
		y.scale = max(y.scale, 1e-3*y.control.stiffness*step.Arc)
	}
	// With no force yet to measure against, the step's own unbalance serves.
	y.scale = max(y.scale, 1e-3*y.largestUnbalance())
	y.firstScale = y.scale
}

// predict sets the unbalance of a zero increment from the committed forces.
func (y *System) predict() {
	s, x, now, rule, r := y.structure, y.trial, y.state.now, y.step.Rule, y.unbalance
	kernel.Predict(s.size, r, x.load.forces, now.static, rule.VV, now.viscous,
		s.mass, rule.AV, now.v, rule.AA, now.a, s.op.axis, x.ground[0], x.ground[1], x.ground[2])
	if rule.VA != 0 {
		y.motion.damping.apply(y.motion.scratch, now.a)
		floats.AddScaled(r, -rule.VA, y.motion.scratch)
	}
	if y.dashpots != nil {
		y.dashpots.predict(r, rule, y.motion.scratch)
	}
	for _, i := range y.dampers {
		y.rate[i] = rule.VV*s.links[i].row.dot(now.v) + rule.VA*s.links[i].row.dot(now.a)
		y.tryLaw(i, x.deformation[i], y.rate[i])
	}
	s.op.ports.AddTransposed(r, -1, x.force)
	s.fold(r)
}

// beginIndirectly moves the supports alone, and computes every force.
func (y *System) beginIndirectly() {
	s, x, now, rule := y.structure, y.trial, y.state.now, y.step.Rule
	floats.SubTo(y.increment[s.equations:s.tied], x.load.imposed, now.load.imposed)
	for k, a := range y.step.Supports {
		i := y.motion.shaken[k]
		y.increment[i] = (a - rule.AV*now.v[i] - rule.AA*now.a[i]) / rule.AU
	}
	clear(y.solution)
	y.advance()
	for _, i := range y.dampers {
		y.rate[i] = s.links[i].row.dot(x.v)
	}
	y.evaluate(true, false)
}

func (y *System) applyPattern() {
	floats.AddScaledTo(y.trial.load.all, y.held.all, y.trial.factor, y.pattern.all)
}

func (y *System) largestUnbalance() float64 {
	largest := max(y.structure.largestForce(y.unbalance, 0, y.structure.equations), y.slack)
	if c := y.control; c != nil {
		largest = max(largest, math.Abs(c.stiffness*y.controlGap())*y.structure.weight[c.variable])
	}
	return largest
}

func (y *System) relative(force float64) float64 {
	if force == 0 {
		return 0
	}
	return force / y.scale
}

// Expand carries the solution to all freedoms and computes every force anew. It
// returns the largest unbalance as a share of the largest force in play.
func (y *System) Expand() float64 {
	s, x := y.structure, y.trial
	if c := y.control; c != nil {
		floats.AddScaled(y.solution[:y.interior], c.gained, c.pattern[:y.interior])
		x.factor += c.gained
		y.applyPattern()
	}
	if a := y.arc; y.step.Arc > 0 {
		floats.AddScaled(y.solution[:y.interior], a.force, a.probe[:y.interior])
	}
	y.tangent.Backward(y.solution)
	y.advance()
	y.trialReached = max(y.reached, y.evaluate(y.settle, !y.plain && y.control == nil))
	// A pass that went astray must not loosen the tolerance of the next.
	y.scale = max(y.firstScale, y.trialReached)
	s.finish(x)
	y.withhold()
	if y.followCarried() {
		s.balance(x, y.unbalance)
		y.withhold()
	}
	y.passes++
	y.latest = y.unbalance[:s.equations]
	return y.relative(y.largestUnbalance())
}

func (y *System) withhold() {
	if y.step.Withheld != 0 {
		floats.Sub(y.unbalance[:y.structure.equations], y.withheld)
	}
}

// evaluate computes every force from the trial's movement, and returns the
// largest that is applied. If the cores have been tried under these loads, and
// only rounding has moved them since, their forces stand.
func (y *System) evaluate(settle, tried bool) (largest float64) {
	s, x := y.structure, y.trial
	copy(y.fromDeformation, x.deformation)
	copy(x.deformation[:s.ports], x.load.shift)
	s.op.ports.Add(x.deformation, x.u)
	for i := range s.laws {
		y.tryLaw(i, x.deformation[i], y.rate[i])
	}
	if !tried || y.coresMoved() {
		y.slack = y.state.team.try(x, settle)
	}
	s.swayForces(x)
	y.tiltForces(x.force)
	s.resist(x)
	y.state.report(x)
	if y.motion != nil {
		y.motion.damping.resist(y.state.now, x, y.step.Rule)
	}
	if y.dashpots != nil {
		y.dashpots.resist(x.viscous, 1, x.v, 0)
	}
	if y.motion == nil || y.step.Loads != nil {
		largest = s.largestForce(x.load.forces, 0, s.size)
	}
	return max(largest, s.balance(x, y.unbalance))
}

func (y *System) coresMoved() bool {
	s, x := y.structure, y.trial
	for i := range s.cores {
		c := &s.cores[i]
		for k, from := range c.ports(y.fromDeformation) {
			row, diagonal := s.links[c.first+k].row, c.Acting[k*(len(c.Ports)+1)]
			if len(row) > 0 && !(math.Abs(diagonal*(x.deformation[c.first+k]-from))*s.weight[row[0].Variable] <= 0.01*harmless*y.scale) {
				return true
			}
		}
	}
	return false
}

// resyncSteps is how often tied variables are recomputed from those they follow.
// In between they take the same increments, and only rounding parts them.
const resyncSteps = 64

// advance adds the solution to the step's increment, and that to the committed state.
func (y *System) advance() {
	s, x, now, rule := y.structure, y.trial, y.state.now, y.step.Rule
	if !y.moved {
		copy(y.increment, y.solution[:s.equations])
	} else {
		floats.Add(y.increment[:s.equations], y.solution[:s.equations])
	}
	y.moved = true
	s.expand(y.increment)
	kernel.Advance(s.size, x.u, x.v, x.a, y.increment, now.u, now.v, now.a, rule.VU, rule.VV, rule.VA, rule.AU, rule.AV, rule.AA)
	if y.motion != nil {
		for _, i := range y.motion.still {
			x.v[i], x.a[i] = 0, 0
		}
	}
	// A rule with VA can magnify the rounding.
	if y.commits%resyncSteps == 0 || rule.VA != 0 {
		s.expand(x.u)
		s.expand(x.v)
		s.expand(x.a)
	}
}

// Correction returns what the last Expand changed, as a share of the largest
// displacement.
func (y *System) Correction() float64 {
	var change, total float64
	for i, w := range y.structure.weight[:y.structure.equations] {
		change, total = max(change, math.Abs(y.solution[i])/w), max(total, math.Abs(y.trial.u[i])/w)
	}
	if change == 0 {
		return 0
	}
	return change / total
}

// Commit makes the trial the state.
func (y *System) Commit() {
	if y.motion != nil {
		y.motion.ledger.add(y.structure, y.state.now, y.trial, y.increment, y.motion.shaken)
		y.motion.meter.add(y)
	}
	if y.step.Loads != nil {
		y.motion.ledger.addLoads(y.state, y.trial, y.held, y.increment)
	}
	if y.dashpots != nil {
		y.dashpots.commit(y.trial, y.rate)
	}
	for _, law := range y.state.laws {
		law.Commit()
	}
	y.state.team.do(committing, y.trial)
	y.commits++
	y.state.now, y.trial, y.reached = y.trial, y.state.now, y.trialReached
}
