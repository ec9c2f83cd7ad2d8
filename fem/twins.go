package fem

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/taishin-fem/taishin/element"
)

// Modes of one period may be mixed at will, and the least stiffness between two
// parts mixes those of nearly one period. Each mixture has the mean of the parts'
// damping ratios, which neither part has. The truth is in the cross terms
//
//	h(i,j) = Σ h·φiᵀkφj / √(Σ φiᵀkφi · Σ φjᵀkφj)
//
// Where one is of the size of the gap between two periods, it is the damping and
// not the stiffness that decides how the parts move.

// These are gaps between two periods, as shares.
const (
	// samePeriod is rounding.
	samePeriod = 1e-9
	// twinPeriod is within what any model is good for, so such modes may be turned.
	twinPeriod = 1e-3
	// closePeriod is the widest across which modal damping keeps a cross term.
	closePeriod = 0.05
)

// sameRatio is the difference between two damping ratios that counts as none.
const sameRatio = 1e-6

// crossing is what a mode's cross terms are made from.
type crossing struct {
	weighted []float64 // Σ h·k·φ; nil if all members have one ratio
	energy   float64   // Σ φᵀkφ
	ratio    float64   // as measured; a caller may give the mode another
}

func (s *Structure) ratiosDiffer() bool {
	var ratios []float64
	for _, m := range s.model.Members {
		if _, rigid := m.Element.(element.Rigid); !rigid {
			ratios = append(ratios, m.Damping)
		}
	}
	return len(slices.Compact(ratios)) > 1
}

// weighMode gives a mode the forces Σ h·k·φ, k being the ports' stiffness.
func (s *Structure) weighMode(m *Mode, k []float64) {
	members, weighted := s.model.Members, make([]float64, s.size)
	for _, f := range s.frames {
		f.Resist(m.shape, f.at, members[f.member].Damping, weighted)
	}
	deformation, force := make([]float64, len(s.links)), make([]float64, len(s.links))
	s.op.ports.Add(deformation, m.shape)
	s.op.linear.Add(deformation, m.shape)
	floats.MulTo(force, s.op.stiffness, deformation)
	floats.MulTo(force[:s.laws], k[:s.laws], deformation[:s.laws])
	for i := range s.cores {
		s.cores[i].addProduct(force, 1, k, deformation)
	}
	for i, l := range s.links {
		l.row.addTo(weighted, members[l.member].Damping*force[i])
	}
	m.weighted = weighted
}

// crossRatio is zero for a mode whose ratio is no longer the members'.
func crossRatio(a, b *Mode) float64 {
	if a.weighted == nil || a.Damping != a.ratio || b.Damping != b.ratio || !(a.energy > 0 && b.energy > 0) {
		return 0
	}
	return floats.Dot(a.weighted, b.shape) / math.Sqrt(a.energy*b.energy)
}

func periodGap(a, b *Mode) float64 { return math.Abs(math.Log(a.Period / b.Period)) }

// closelyMixed reports whether modal damping keeps the cross term of two modes.
func closelyMixed(a, b *Mode) bool {
	gap := periodGap(a, b)
	return gap <= closePeriod && math.Abs(crossRatio(a, b)) > max(gap/4, sameRatio)
}

// mixed also takes in modes that lie further apart, if the cross term is so large
// that the damped modes no longer resemble them.
func mixed(a, b *Mode) bool {
	gap := periodGap(a, b)
	// No cross term exceeds the geometric mean of the two ratios.
	possible := gap > closePeriod && a.Damping*b.Damping > gap*gap/4
	return closelyMixed(a, b) || possible && math.Abs(crossRatio(a, b)) > gap/2
}

// clusters parts the modes into sets that joined links. Each set is in order.
func clusters(modes []Mode, joined func(a, b *Mode) bool) [][]int {
	var sets [][]int
	taken := make([]bool, len(modes))
	for first := range modes {
		if taken[first] {
			continue
		}
		set := []int{first}
		for n := 0; n < len(set); n++ {
			for other := first + 1; other < len(modes); other++ {
				if !taken[other] && joined(&modes[set[n]], &modes[other]) {
					set, taken[other] = append(set, other), true
				}
			}
		}
		slices.Sort(set)
		sets = append(sets, set)
	}
	return sets
}

// principalRatios returns the eigenvalues, rising, and the eigenvectors of the ratios
// of a set of modes. The weight of the gaps between the periods is added to the diagonal.
func principalRatios(modes []Mode, set []int, gapWeight float64) ([]float64, *mat.Dense) {
	ratios := mat.NewSymDense(len(set), nil)
	for a, i := range set {
		ratios.SetSym(a, a, modes[i].Damping+gapWeight*periodGap(&modes[set[0]], &modes[i]))
		for b, j := range set[:a] {
			ratios.SetSym(a, b, crossRatio(&modes[i], &modes[j]))
		}
	}
	var eigen mat.EigenSym
	var vectors mat.Dense
	eigen.Factorize(ratios, true) // It succeeds on any finite matrix.
	eigen.VectorsTo(&vectors)
	return eigen.Values(nil), &vectors
}

// separateTwins turns modes of practically one period so that each has the damping
// of one kind of part. The gaps keep apart the modes that damping does not mix.
func (s *Structure) separateTwins(modes []Mode, k []float64) {
	twins := func(a, b *Mode) bool { return periodGap(a, b) <= twinPeriod && closelyMixed(a, b) }
	for _, set := range clusters(modes, twins) {
		// A long chain of twins is a band of modes, whose ends are none.
		if len(set) == 1 || periodGap(&modes[set[0]], &modes[set[len(set)-1]]) > 2*twinPeriod {
			continue
		}
		_, vectors := principalRatios(modes, set, 1)
		turned := make([]Mode, len(set))
		for n := range turned {
			turned[n].shape = make([]float64, s.size)
			for a, i := range set {
				floats.AddScaled(turned[n].shape, vectors.At(a, n), modes[i].shape)
			}
			s.measure(&turned[n], k)
		}
		for n, i := range set {
			modes[i] = turned[n]
		}
	}
}

// orderModes sorts by period, and within one period by damping.
func (s *Structure) orderModes(modes []Mode, k []float64) {
	slices.SortStableFunc(modes, func(a, b Mode) int { return cmp.Compare(b.Period, a.Period) })
	for equal := range runsOf(modes, func(a, b *Mode) bool { return periodGap(a, b) < samePeriod }) {
		slices.SortStableFunc(equal, func(a, b Mode) int {
			if math.Abs(a.Damping-b.Damping) < sameRatio {
				return 0
			}
			return cmp.Compare(a.Damping, b.Damping)
		})
		for alike := range runsOf(equal, func(a, b *Mode) bool { return b.Damping-a.Damping < 10*sameRatio }) {
			s.alignModes(alike, k)
		}
	}
}

// runsOf cuts modes into runs whose members are all like their first.
func runsOf(modes []Mode, like func(first, other *Mode) bool) func(yield func([]Mode) bool) {
	return func(yield func([]Mode) bool) {
		for rest := modes; len(rest) > 0; {
			n := 1
			for n < len(rest) && like(&rest[0], &rest[n]) {
				n++
			}
			if !yield(rest[:n]) {
				return
			}
			rest = rest[n:]
		}
	}
}

// alignModes turns modes of one period and one damping, which any mixture would
// serve, so that the first takes all their effective mass along x, the next along
// y, and the next along z.
func (s *Structure) alignModes(group []Mode, k []float64) {
	for axis := 0; axis < 3 && len(group) > 1; axis++ {
		lead, least := &group[0], 1e-8*math.Sqrt(s.MovableMass(element.Freedom(axis)))
		for i := range group[1:] {
			other := &group[i+1]
			a, b := lead.Participation[axis], other.Participation[axis]
			if math.Abs(b) <= least {
				continue
			}
			cos, sin := a/math.Hypot(a, b), b/math.Hypot(a, b)
			for j, v := range lead.shape {
				lead.shape[j], other.shape[j] = cos*v+sin*other.shape[j], cos*other.shape[j]-sin*v
			}
			s.measure(lead, k)
			s.measure(other, k)
		}
		if math.Abs(lead.Participation[axis]) > least {
			group = group[1:]
		}
	}
}

// ModesToDamp returns the count lowest modes, and any further ones that cannot be
// told from them: those of practically the same period, and close ones that damping mixes with them.
func (st *State) ModesToDamp(count int) ([]Mode, error) {
	modes, err := st.modesNear(count, closePeriod)
	if err != nil {
		return nil, err
	}
	kept := 0
	for _, set := range clusters(modes, func(a, b *Mode) bool { return periodGap(a, b) <= twinPeriod || closelyMixed(a, b) }) {
		if set[0] < count {
			kept = max(kept, set[len(set)-1]+1)
		}
	}
	return modes[:kept], nil
}

// Mixture is a set of modes whose damping ratios are mixtures of those of parts
// that in truth move by themselves.
type Mixture struct {
	// Modes are indices, rising.
	Modes []int
	// Least and Most are the extreme ratios of any movement that these modes make up.
	Least, Most float64
	// Close is set if the periods lie so near that a [Damping] with these modes keeps
	// their cross terms, and so gives each part its own ratio.
	Close bool
}

// Mixtures finds those among the modes of one state.
func Mixtures(modes []Mode) []Mixture {
	var found []Mixture
	closely := clusters(modes, closelyMixed)
	for _, set := range clusters(modes, mixed) {
		if len(set) > 1 {
			ratios, _ := principalRatios(modes, set, 0)
			isClose := slices.ContainsFunc(closely, func(other []int) bool { return slices.Equal(set, other) })
			found = append(found, Mixture{Modes: set, Least: max(ratios[0], 0), Most: ratios[len(set)-1], Close: isClose})
		}
	}
	return found
}

// modalColumns returns a vector for each mode, such that the sum of their outer
// products is Σ 2·h(i,j)·√(ωi·ωj)·Mφi·(Mφj)ᵀ. Most modes stand alone, with √(2hω)·Mφ.
func (s *Structure) modalColumns(modes []Mode) (columns [][]float64) {
	for _, set := range clusters(modes, closelyMixed) {
		ratios, vectors := principalRatios(modes, set, 0)
		for n, ratio := range ratios {
			column := make([]float64, s.size)
			for a, i := range set {
				floats.AddScaled(column, vectors.At(a, n)*math.Sqrt(2*max(ratio, 0)*modes[i].omega()), modes[i].shape)
			}
			floats.Mul(column, s.mass)
			columns = append(columns, column)
		}
	}
	return columns
}
