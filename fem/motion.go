package fem

import (
	"errors"
	"math"

	"github.com/taishin-fem/taishin/fem/internal/kernel"

	"gonum.org/v1/gonum/floats"
)

// motion is the part of a system that only dynamics needs.
type motion struct {
	damping *dampingMatrix
	ledger  ledger
	scratch []float64
	// still lists the massless equations whose rates are kept at zero.
	still []int
}

// Dynamics brings the state to rest and returns its equations of motion, its
// loads held. The acceleration starts in equilibrium with that of the ground.
// See [State.Statics] for plain.
func (st *State) Dynamics(damping Damping, ground [3]float64, plain bool) (*System, error) {
	s, x := st.structure, st.now
	if err := s.CheckDamping(damping); err != nil {
		return nil, err
	}
	y := st.newSystem(plain, len(damping.Modes))
	y.motion = &motion{damping: s.newDampingMatrix(damping), ledger: newLedger(st), scratch: make([]float64, s.size)}
	// Massless freedoms have no acceleration of their own: let them stay behind too.
	x.ground = ground
	for i, f := range s.kind[:s.equations] {
		if !f.IsRotation() {
			x.a[i] = -ground[f]
		}
	}
	s.expand(x.a)
	s.balance(x, y.unbalance)
	for _, dual := range s.duals {
		dual.addTo(x.a, dual.dot(y.unbalance))
	}
	s.expand(x.a)
	s.balance(x, y.unbalance)
	return y, nil
}

// predict sets the unbalance of a zero increment, without the ports' forces.
func (y *System) predict() {
	s, now, rule, g := y.structure, y.state.now, y.step.Rule, y.step.Ground
	y.trial.ground = g
	kernel.Predict(s.size, y.unbalance, now.load.forces, now.static, rule.VV, now.viscous,
		s.mass, rule.AV, now.v, rule.AA, now.a, s.op.axis, g[0], g[1], g[2])
	if rule.VA != 0 {
		y.motion.damping.apply(y.motion.scratch, now.a)
		floats.AddScaled(y.unbalance, -rule.VA, y.motion.scratch)
	}
}

// ShortestPeriod returns the shortest natural period, gaps closed, which limits
// the step of a conditionally stable rule. Such a rule blows up the rates of
// massless freedoms, so from now on the system keeps those at zero. Where they
// matter, because damping acts on them, it returns an error.
func (y *System) ShortestPeriod() (float64, error) {
	s := y.structure
	damped, k := diagonal(y.motion.damping.stiffness), s.actingStiffness()
	for _, i := range y.dampers {
		k[i] = 0
		for _, t := range s.links[i].free {
			damped[t.Variable]++
		}
	}
	y.motion.still = nil
	for i, mass := range diagonal(s.massMatrix) {
		if mass == 0 && damped[i] > 0 {
			return 0, errors.New(s.describe(i) + " has damping but no mass")
		}
		if mass == 0 {
			y.motion.still = append(y.motion.still, i)
		}
	}
	if len(y.motion.still)+len(s.roots) != s.equations {
		return 0, errors.New("a rigid body can turn without moving any mass")
	}
	t := s.newTangent(0)
	short, long := 1e-9, 1e4
	for long > short*(1+1e-4) {
		period := math.Sqrt(short * long)
		t.factorise(k, scaled{s.stiffnessMatrix, 1}, scaled{s.massMatrix, -math.Pow(2*math.Pi/period, 2)})
		if t.negative() >= len(s.roots) {
			short = period
		} else {
			long = period
		}
	}
	return short, nil
}
