package fem

import (
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// motion is the part of a system that only dynamics needs.
type motion struct {
	given   Damping
	damping *dampingMatrix
	ledger  ledger
	meter   meter
	scratch []float64
	// still lists the massless equations whose rates are kept at zero.
	still []int
	// shaken lists the held variables that move relative to the ground.
	shaken []int
}

// Dynamics brings the state to rest and returns its equations of motion, its
// loads held. The acceleration starts in equilibrium with those of start.
// The supports that steps shake are named by their reactions. See
// [State.Statics] for plain.
func (st *State) Dynamics(damping Damping, start Step, shaken []Quantity, plain bool) (*System, error) {
	s, x := st.structure, st.now
	if err := s.CheckDamping(damping); err != nil {
		return nil, err
	}
	y := st.newSystem(plain, len(damping.Modes))
	y.motion = &motion{given: damping, damping: s.newDampingMatrix(damping), ledger: newLedger(st), scratch: make([]float64, s.size)}
	y.dashpots = newTangentDashpots(st, damping)
	shear := [3]float64(x.shear)
	if err := y.startLoads(start); err != nil {
		return nil, err
	}
	for k, q := range shaken {
		i := int(q) - s.layout.reaction + s.equations
		if i < s.equations || i >= s.tied || len(start.Supports) != len(shaken) {
			return nil, errors.New("each shaken support needs its reaction and its acceleration")
		}
		y.indirect, y.motion.shaken, x.a[i] = true, append(y.motion.shaken, i), start.Supports[k]
	}
	// Massless freedoms have no acceleration of their own: let them stay behind too.
	x.ground = start.Ground
	for i, f := range s.kind[:s.equations] {
		if !f.IsRotation() {
			x.a[i] = -x.ground[f]
		}
	}
	s.expand(x.a)
	s.balance(x, y.unbalance)
	s.accelerate(x.a, y.unbalance)
	s.expand(x.a)
	s.balance(x, y.unbalance)
	s.finish(x) // At rest, it added no inertia.
	y.motion.meter = y.newMeter(damping, shear)
	return y, nil
}

// ActsOnMasses reports whether accelerations alone can balance a load. If not, something
// without mass must move first, and the load cannot be among those that dynamics start with.
func (s *Structure) ActsOnMasses(load Load) bool {
	if len(load.all) != s.loadSize() || s.parts(load.all).isIndirect() {
		return false
	}
	forces, a := slices.Clone(load.all[:s.size]), make([]float64, s.size)
	s.fold(forces)
	left := slices.Clone(forces)
	s.accelerate(a, left)
	s.expand(a)
	floats.MulTo(left, s.mass, a)
	s.fold(left)
	floats.Sub(left, forces)
	return s.largestForce(left, 0, s.equations) <= 1e-10*s.largestForce(forces, 0, s.equations)
}

// startLoads gives the state the first values of the loads that vary in time.
func (y *System) startLoads(start Step) error {
	s, st := y.structure, y.state
	if start.Loads == nil {
		return nil
	}
	for _, load := range start.Loads {
		if len(load.all) != s.loadSize() || len(start.Factors) != len(start.Loads) {
			return errors.New("each load that varies in time must be this structure's, and have its factor")
		}
		parts := s.parts(load.all)
		if anyNonzero(parts.imposed) {
			return errors.New("a load that moves supports cannot vary in time; give those supports a motion")
		}
		y.indirect = y.indirect || parts.isIndirect()
	}
	st.held = slices.Clone(st.now.load.all)
	y.held = s.parts(st.held)
	y.applyLoads(st.now, start)
	s.resist(st.now)
	st.report(st.now)
	return nil
}

func (y *System) applyLoads(x *snapshot, step Step) {
	copy(x.load.all, y.held.all)
	for n, load := range step.Loads {
		floats.AddScaled(x.load.all, step.Factors[n], load.all)
	}
}

// dropLoadsInTime takes away what an earlier history has left of them.
func (y *System) dropLoadsInTime() {
	st := y.state
	if st.held == nil {
		return
	}
	left := y.structure.parts(floats.SubTo(make([]float64, len(st.held)), st.now.load.all, st.held))
	y.indirect = left.isIndirect()
	copy(st.now.load.all, st.held)
	st.held = nil
}

// ShortestPeriod returns the shortest natural period, gaps closed, which limits
// the step of a conditionally stable rule. Such a rule blows up the rates of
// massless freedoms, so from now on the system keeps those at zero. Where they
// matter, because damping acts on them, it returns an error.
func (y *System) ShortestPeriod() (float64, error) {
	s := y.structure
	damped, k := diagonal(s.newDampingMatrix(y.motion.given.initial()).all.matrix()), s.actingStiffness()
	for _, i := range y.dampers {
		k[i] = s.links[i].traits.Initial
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
