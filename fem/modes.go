package fem

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/fem/internal/lanczos"
)

// Mode is a natural mode φ, scaled so that φᵀMφ = 1.
type Mode struct {
	Period float64
	// Participation is φᵀMι along x, y and z. Its square is the effective mass.
	Participation [3]float64
	// Damping is the members' ratios, weighted by their strain energy.
	Damping float64
	shape   []float64
	crossing
}

func (m Mode) omega() float64 { return 2 * math.Pi / m.Period }

// Modes returns the count lowest modes of the state's tangent stiffness, or all
// that exist if the masses give fewer. A Sturm count proves that none is missed.
// Modes of one period are turned so that they do not mix unequal damping ratios.
func (st *State) Modes(count int) ([]Mode, error) {
	reach := 0.0
	if st.structure.ratiosDiffer() {
		reach = twinPeriod
	}
	modes, err := st.modesNear(count, reach)
	return modes[:min(max(count, 0), len(modes))], err
}

// modesNear also returns the modes whose periods lie within a share, reach, of the last.
func (st *State) modesNear(count int, reach float64) ([]Mode, error) {
	s := st.structure
	if len(s.roots) == 0 {
		return nil, errors.New("the structure has no mass that can move, so it has no modes; give it weights or masses")
	}
	k := st.restingStiffness()
	stiffness := s.factorised(k)
	if i := s.loose(stiffness); i >= 0 {
		return nil, fmt.Errorf("the structure has no modes in this state: it has no stiffness left, or a negative one, at %s",
			s.describe(i))
	}
	pairs, err := s.lowestPairs(stiffness, min(max(count, 1), len(s.roots)), reach)
	if err != nil {
		return nil, err
	}
	modes := make([]Mode, len(pairs))
	for n, pair := range pairs {
		modes[n].shape = make([]float64, s.size)
		s.deflect(stiffness, modes[n].shape, pair.Vector)
		s.expand(modes[n].shape)
		s.orthonormalise(modes[n].shape, modes[:n])
		s.measure(&modes[n], k)
	}
	slices.SortStableFunc(modes, func(a, b Mode) int { return cmp.Compare(b.Period, a.Period) })
	weigh := func() {
		for n := range modes {
			s.weighMode(&modes[n], k)
		}
	}
	differ := s.ratiosDiffer()
	if differ {
		weigh()
		s.separateTwins(modes, k)
	}
	s.orderModes(modes, k)
	if differ {
		weigh()
	}
	return modes, nil
}

// RatioWithout returns the strain-energy ratio of one of this state's modes with some
// members left out of both sums. It is zero if the mode strains no others.
func (st *State) RatioWithout(m Mode, members []int) float64 {
	s := st.structure
	counts := slices.Repeat([]bool{true}, len(s.members))
	for _, member := range members {
		counts[member] = false
	}
	var material, damped float64
	s.strainEnergy(m.shape, st.restingStiffness(), func(member int, energy float64) {
		if member >= 0 && counts[member] {
			material += energy
			damped += energy * s.model.Members[member].Damping
		}
	})
	if !(material > 1e-12*m.energy) {
		return 0
	}
	return damped / material
}

// restingStiffness returns the symmetric tangent, without that of dampers.
func (st *State) restingStiffness() []float64 {
	s, k := st.structure, slices.Clone(st.now.tangent)
	for i, l := range s.links[:s.laws] {
		if l.isDamper() {
			k[i] = st.laws[i].Clone().Trial(st.now.deformation[i], 0).Stiffness
		}
	}
	for i := range s.cores {
		s.cores[i].symmetrise(k, k)
	}
	return k
}

// deflect solves K·u = G·y, G being the roots of the mass matrix.
func (s *Structure) deflect(stiffness *tangent, u, y []float64) {
	clear(u)
	for i, root := range s.roots {
		root.addTo(u, y[i])
	}
	stiffness.Solve(u)
}

// lowestPairs solves Gᵀ·K⁻¹·G·y = y/ω². That is shift-invert at zero in a form
// that is positive definite however many freedoms lack mass. It returns count
// pairs, and any others whose periods lie within a share, reach, of the last.
func (s *Structure) lowestPairs(stiffness *tangent, count int, reach float64) ([]lanczos.Pair, error) {
	u := make([]float64, s.equations)
	search := lanczos.NewSearch(len(s.roots), func(dst, y []float64) {
		s.deflect(stiffness, u, y)
		for i, root := range s.roots {
			dst[i] = root.dot(u)
		}
	})
	// The margin keeps the Sturm count's shift clear of the eigenvalue itself.
	const margin = 1e-5
	var shifted *tangent
	for wanted, before := count, -1; ; {
		if err := search.Run(wanted); err != nil {
			return nil, err
		}
		wanted = count - len(search.Found)
		if wanted > 0 {
			continue
		}
		last := search.Found[count-1].Value
		if !(last > 1e-14*search.Found[0].Value) {
			return nil, fmt.Errorf("mode %d is too stiff to compute beside the first; ask for fewer modes", count)
		}
		shift := (1 + margin) * math.Exp(2*reach) / last
		within := func(limit float64) int {
			n, _ := slices.BinarySearchFunc(search.Found, limit, func(p lanczos.Pair, l float64) int { return cmp.Compare(l, p.Value) })
			return n
		}
		found := within(1 / shift)
		if len(search.Found) == len(s.roots) {
			return search.Found[:found], nil
		}
		if shifted == nil {
			shifted = s.newTangent(0)
		}
		shifted.factorise(stiffness.used, scaled{s.stiffnessMatrix, 1}, scaled{s.massMatrix, -shift})
		exist := shifted.negative()
		if exist <= found {
			return search.Found[:found], nil
		}
		// A run that brought nothing new shows that rounding, in the count, has
		// carried a neighbour across the shift.
		if state := exist*len(s.roots) + found; state != before {
			wanted, before = min(exist-found, count), state
		} else if exist <= within(0.99/shift) {
			return search.Found[:found], nil
		} else {
			return nil, fmt.Errorf("%d modes lie above the period %.4g s, but only %d were found", exist, 2*math.Pi/math.Sqrt(shift), found)
		}
	}
}

func (s *Structure) massProduct(a, b []float64) float64 {
	sum := 0.0
	for i, mass := range s.mass {
		sum += mass * a[i] * b[i]
	}
	return sum
}

// orthonormalise clears a shape of others, and scales it to unit modal mass.
func (s *Structure) orthonormalise(shape []float64, others []Mode) {
	for _, other := range others {
		floats.AddScaled(shape, -s.massProduct(shape, other.shape), other.shape)
	}
	floats.Scale(1/math.Sqrt(s.massProduct(shape, shape)), shape)
}

// measure takes the period from the Rayleigh quotient, whose error is the
// square of the shape's, and turns the largest movement positive.
func (s *Structure) measure(m *Mode, k []float64) {
	if m.shape[s.movesMost(m.shape)] < 0 {
		floats.Scale(-1, m.shape)
	}
	var total, material, damped float64
	s.strainEnergy(m.shape, k, func(member int, energy float64) {
		total += energy
		if member >= 0 {
			material += energy
			damped += energy * s.model.Members[member].Damping
		}
	})
	m.Period, m.Damping, m.Participation = 2*math.Pi/math.Sqrt(total), 0, [3]float64{}
	if material > 0 {
		m.Damping = damped / material
	}
	m.crossing = crossing{energy: material, ratio: m.Damping}
	for axis, movable := range s.movable {
		for _, i := range movable {
			m.Participation[axis] += s.mass[i] * m.shape[i]
		}
	}
}

// ModeValues returns every [Quantity] of the structure as it swings through
// the shape φ of one of this state's modes, without the state's own values.
func (st *State) ModeValues(m Mode) []float64 {
	return st.linearValues(m.shape, floats.ScaleTo(make([]float64, len(m.shape)), -m.omega()*m.omega(), m.shape))
}

// MissingMass returns every [Quantity] under the static inertia forces M·(ι - Σ Γ·φ) of
// the mass that some of this state's modes leave out. ι is a unit acceleration, given by
// its parts along x, y and z, and the signs are those of Γ/ω² times [State.ModeValues].
// The period is that of the deflected shape; zero if the modes hold all that can move.
func (st *State) MissingMass(modes []Mode, direction [3]float64) (values []float64, period float64) {
	s := st.structure
	missing := make([]float64, s.size)
	for i, axis := range s.op.axis {
		if axis < 3 {
			missing[i] = direction[int(axis)]
		}
	}
	whole := s.massProduct(missing, missing)
	for _, m := range modes {
		floats.AddScaled(missing, -floats.Dot(m.Participation[:], direction[:]), m.shape)
	}
	forces, u := floats.MulTo(make([]float64, s.size), s.mass, missing), make([]float64, s.size)
	s.fold(forces)
	copy(u, forces[:s.equations])
	s.factorised(st.restingStiffness()).Solve(u)
	s.expand(u)
	work, inertia := floats.Dot(forces[:s.equations], u[:s.equations]), s.massProduct(u, u)
	// work²/inertia is the effective mass of the shape.
	if work > 0 && work*work > 1e-12*whole*inertia {
		period = 2 * math.Pi * math.Sqrt(inertia/work)
	}
	floats.Scale(-1, missing)
	return st.linearValues(u, missing), period
}

// linearValues returns the values that go with small displacements and accelerations.
func (st *State) linearValues(u, a []float64) []float64 {
	s := st.structure
	x := s.newSnapshot()
	copy(x.u, u)
	copy(x.a, a)
	k := st.restingStiffness()
	s.op.ports.Add(x.deformation, x.u)
	floats.MulTo(x.force[:s.ports], k[:s.ports], x.deformation[:s.ports])
	for i := range s.cores {
		s.cores[i].addProduct(x.force, 1, k, x.deformation)
	}
	s.resist(x)
	st.report(x)
	clear(x.gauges)
	for i := range s.cores {
		// A cable's gauge is along its chord.
		if c := &s.cores[i]; c.ends < 0 && c.Freedoms == nil {
			nodes := s.model.Members[c.member].Nodes
			chord := r3.Sub(s.model.Nodes[nodes[1]].At, s.model.Nodes[nodes[0]].At)
			axis := []float64{chord.X, chord.Y, chord.Z}[:len(c.Ports)]
			floats.Add(axis, c.ports(st.now.deformation))
			floats.Scale(1/floats.Norm(axis, 2), axis)
			x.gauges[2*c.gauge], x.gauges[2*c.gauge+1] = floats.Dot(axis, c.ports(x.deformation)), floats.Dot(axis, c.ports(x.force))
		}
	}
	s.balance(x, make([]float64, s.size))
	s.addInertiaForces(x)
	s.reportInsideMode(x)
	return x.values
}
