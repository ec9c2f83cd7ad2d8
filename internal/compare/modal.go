package compare

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/integrator"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/loadpattern"
)

const (
	// surveyedModes is how many are looked at for massWanted, if the plan does not say how many to take.
	surveyedModes, massWanted = 30, 0.9
	// A later mode with localShare of the mass is taken too: it may be all that moves a pier under sliding bearings.
	localShare = 0.005
	// A mode with less than leastShare of the mass has no part in an adaptive load.
	leastShare = 1e-4
	// The heaviest mostPushed modes with pushedShare of the mass are pushed. The others stay elastic.
	mostPushed, pushedShare = 4, 0.02
	// usualDamping is the ratio of a spectrum where nothing gives another.
	usualDamping = 0.05
)

// mode is a natural mode as the direction of the push sees it.
type mode struct {
	fem.Mode
	number int
	// share is its effective mass over the mass that can move.
	participation, share float64
	values               []float64
}

func (c *Comparison) weigh(state *fem.State, found []fem.Mode) []mode {
	modes := make([]mode, len(found))
	for i, m := range found {
		participation := m.Participation[c.direction]
		modes[i] = mode{m, i + 1, participation, participation * participation / c.structure.MovableMass(c.direction),
			state.ModeValues(m)}
	}
	return modes
}

// findModes keeps the lowest of the starting state, the heaviest first.
func (c *Comparison) findModes() {
	found, err := c.start.Modes(cmp.Or(c.plan.Modes, surveyedModes))
	if err != nil {
		c.Notes = append(c.Notes, sheet.Textf("The patterns that need modes are left out: %v.", "固有モードを用いる載荷法は省略した：%v。", err))
		return
	}
	weighed, mass := c.weigh(c.start, found), 0.0
	for i, m := range weighed {
		if mass < massWanted || m.share >= localShare || c.plan.Modes > 0 {
			c.modes = weighed[:i+1]
		}
		mass += m.share
	}
	slices.SortStableFunc(c.modes, func(a, b mode) int { return cmp.Compare(b.share, a.share) })
	if c.modes[0].share < leastShare {
		c.modes = nil
		c.Notes = append(c.Notes, sheet.Text{
			"The patterns that need modes are left out, since the modes taken have no mass in this direction; give more modes.",
			"採用したモードにこの方向の有効質量がないため、固有モードを用いる載荷法は省略した。modes を増やすこと。",
		})
	}
}

// likest returns the mode that holds most of a shape.
func (c *Comparison) likest(shape []float64) (likest int) {
	most := 0.0
	for i, m := range c.modes {
		part := 0.0
		for _, each := range c.masses {
			part += each.size * m.values[each.of] * shape[each.of]
		}
		if math.Abs(part) > most {
			likest, most = i, math.Abs(part)
		}
	}
	return likest
}

// modalPart is what one mode adds to each gauge.
type modalPart struct {
	period  float64
	reading []float64
}

func (c *Comparison) elasticPart(m mode, q *quake) modalPart {
	reading := c.read(m.values)
	if m.share < 1e-12 {
		clear(reading)
	} else {
		floats.Scale(m.participation*q.Displacement(m.Period, q.damping(m.values, m.Period)), reading)
	}
	return modalPart{m.Period, reading}
}

// combine joins parts by the complete quadratic combination. Each result has the sign of its largest part.
func combine(parts []modalPart, damping float64) []float64 {
	squares, largest := make([]float64, len(parts[0].reading)), make([]float64, len(parts[0].reading))
	for _, a := range parts {
		for _, b := range parts {
			correlation := integrator.Correlation(a.period/b.period, damping)
			for i := range squares {
				squares[i] += correlation * a.reading[i] * b.reading[i]
			}
		}
		for i, v := range a.reading {
			if math.Abs(v) > math.Abs(largest[i]) {
				largest[i] = v
			}
		}
	}
	for i, square := range squares {
		squares[i] = math.Copysign(math.Sqrt(max(square, 0)), largest[i])
	}
	return squares
}

// modalPattern is modal pushover analysis: each heavy mode is pushed with its own inertia forces to
// its own target, and the responses are combined as in a spectrum analysis.
func (c *Comparison) modalPattern(name string) (pattern, bool) {
	made := pattern{name: name}
	for _, m := range c.modes[:min(len(c.modes), mostPushed)] {
		load, err := loadpattern.Modal(c.start, m.Mode, c.direction)
		travel := c.elasticTravel(m)
		if err != nil || !(travel > 0) || m.share < pushedShare && made.pushes != nil {
			break
		}
		if made.pushes == nil {
			travel = max(travel, c.travel) // As far as the others, for the order of the hinges.
		}
		made.pushes = append(made.pushes, c.pushBothWays(name+" "+strconv.Itoa(m.number), load, travel, func(push *curve) {
			push.modalMass = m.participation * m.participation
		}))
	}
	mass := 0.0
	for _, m := range c.modes {
		mass += m.share
	}
	made.about = sheet.Textf(
		"modal pushover analysis. Of %d modes with %.0f%% of the mass, "+
			"the heaviest %d are each pushed to their own target; all are combined by CQC.",
		"モーダルプッシュオーバー解析。%d 個のモード（有効質量 %.0f%%）のうち主要な %d 個をそれぞれの目標変位まで載荷し、全体を CQC 法で合成する。",
		len(c.modes), 100*mass, len(made.pushes))
	made.predict = func(q *quake) []float64 {
		parts := make([]modalPart, len(c.modes))
		for i := len(made.pushes); i < len(parts); i++ {
			parts[i] = c.elasticPart(c.modes[i], q)
		}
		e := newEnvelope(c.atRest)
		for side := range 2 {
			var aims []aim
			for i, both := range made.pushes {
				at, found := c.aim(both[side], q)
				if !found {
					return nil
				}
				parts[i] = modalPart{c.modes[i].Period, at.furthest()}
				aims = append(aims, at)
			}
			c.capOnce(aims, parts)
			total := combine(parts, q.damping(c.modes[0].values, c.modes[0].Period))
			floats.Add(total, c.atRest)
			e.widen(total)
			for _, part := range parts[len(made.pushes):] {
				floats.Scale(-1, part.reading)
			}
		}
		return e.peaks()
	}
	return made, made.pushes != nil
}

// capOnce keeps, of the modes in which yielding has capped a force, only the one that brings most of it.
// A hinge has its strength once, however many modes reach it.
func (c *Comparison) capOnce(aims []aim, parts []modalPart) {
	// A force is capped if it gains less than this share of itself over the last tenth of the way.
	const stretch, gain = 0.1, 0.03
	kept := slices.Repeat([]int{-1}, len(c.all))
	for n, at := range aims {
		if at.D*(1-stretch) <= at.knee.D {
			continue
		}
		earlier, own := at.atTarget(at.D*(1-stretch)).furthest(), parts[n].reading
		for i, g := range c.all {
			if g.quantity == displacement || g.quantity == bearingShift || math.Abs(own[i]-earlier[i]) >= gain*math.Abs(own[i]) {
				continue
			}
			switch other := kept[i]; {
			case other < 0:
				kept[i] = n
			case math.Abs(own[i]) > math.Abs(parts[other].reading[i]):
				parts[other].reading[i], kept[i] = 0, n
			default:
				own[i] = 0
			}
		}
	}
}

// furthest returns each gauge's largest change from the start, up to the spot.
func (s spot) furthest() []float64 {
	e := newEnvelope(s.readings[0])
	s.widen(e)
	changes := make([]float64, len(e.low))
	for i, start := range s.readings[0] {
		changes[i] = e.high[i] - start
		if start-e.low[i] > changes[i] {
			changes[i] = e.low[i] - start
		}
	}
	return changes
}

// elasticTravel is somewhat more than the largest movement of a mode that stays elastic.
func (c *Comparison) elasticTravel(m mode) float64 {
	const margin = 1.5
	peak := 0.0
	for _, q := range slices.Concat(c.motions, c.spectra) {
		peak = max(peak, q.Displacement(m.Period, usualDamping))
	}
	largest := largestMovement(c.structure, func(q fem.Quantity) float64 { return m.values[q] })
	return margin * peak * math.Abs(m.participation) * largest
}
