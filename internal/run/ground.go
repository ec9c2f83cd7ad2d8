package run

import (
	"math"
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/loadpattern"
	"github.com/taishin-fem/taishin/models"
)

// reviewGround warns where a history's motions, as given, may mislead.
func (r *runner) reviewGround(j *job, plan models.History, c *recorder) {
	s, longest := r.deck.Structure, 0.0
	for direction := range element.UZ + 1 {
		motions := motionsUnder(s, plan, direction)
		for _, m := range motions {
			longest = max(longest, m.Duration())
		}
		if len(motions) > 1 {
			r.reviewDrift(j, plan, direction, motions)
		}
	}
	for _, f := range plan.Forces {
		// A force that is still acting at the end is cut off on purpose.
		if series := f.Series; series.Factors[len(series.Factors)-1] == 0 {
			longest = max(longest, series.Duration())
		}
	}
	endsWithMotion := math.Abs(plan.Duration-longest) < plan.Step/2
	if e := &c.envelope; endsWithMotion && e.Residual != nil && c.balance.NearPeak(s, e.Final, e.Residual) {
		j.warn("it ends with its motion, at %.4g s, while the response is still at or near its peak, so a larger one may follow; "+
			"give a longer duration, to take in the free vibration",
			"地震動の終了時（%.4g s）に応答がまだ最大値の付近にあり、その後の自由振動でこれを上回るおそれがある。duration を長くすること", longest)
	}
}

// motionsUnder returns the different motions of the supports in a direction.
func motionsUnder(s *fem.Structure, plan models.History, direction element.Freedom) []*models.Motion {
	own, uniform := map[int]*models.Motion{}, plan.Motions[direction]
	for _, m := range plan.Supports {
		if m.Direction == direction {
			own[m.Node] = m.Motion
		}
	}
	if uniform == nil {
		uniform = &models.Motion{}
	}
	if len(own) == 0 {
		return []*models.Motion{uniform}
	}
	var motions []*models.Motion
	for _, support := range s.Supports() {
		m, found := own[support.Node]
		if !found {
			m = uniform
		}
		if s.Reaction(support, direction) != fem.None && !slices.Contains(motions, m) {
			motions = append(motions, m)
		}
	}
	return motions
}

// reviewDrift warns of supports that drift apart. Each starts from rest, but a corrected record
// mostly starts with some velocity, and an uncorrected one has an offset. Under one motion the
// error that grows from these moves the whole structure; under several it strains it.
func (r *runner) reviewDrift(j *job, plan models.History, direction element.Freedom, motions []*models.Motion) {
	// A drift is left unsaid below a millimetre, and below this share of the supports' true movement.
	const leastMetres, share = 0.001, 0.1
	d := measureDrift(plan, motions)
	// A drift that leaves no gap at the end may be true movement of a long period, unless it is the larger.
	matters := min(d.drift.size, d.left) > share*d.movement || d.drift.size > d.movement
	if !matters || d.drift.size*r.deck.Units.Metres < leastMetres {
		return
	}
	cure := sheet.Text{"give each record `baseline: drift`", "各記録に baseline: drift を指定すること"}
	if slices.ContainsFunc(motions, func(m *models.Motion) bool { return m.Step > 0 && !divides(plan.Step, m.Step) }) {
		cure = sheet.Text{
			"give each record `baseline: drift`, and take a dt that divides their steps",
			"各記録に baseline: drift を指定し、dt を記録の時間刻みの整数分の一にすること",
		}
	}
	first, second := groundName(motions[d.drift.low]), groundName(motions[d.drift.high])
	j.warn("the supports drift apart in %[1]v, by %[2]s %[3]s between %[4]s and %[5]s, and the structure is strained by that; "+
		"without drift they move at most %[6]s %[3]s apart. Unless the ground truly kept such an offset, %[7]s",
		"%[1]v 方向に支点間の変位がドリフトし（%[8]s と %[9]s の間で %[2]s %[3]s）、構造物に強制変位として作用している。"+
			"ドリフトを除いた相対変位は最大 %[6]s %[3]s である。実際の永久変位でなければ、%[10]s",
		direction, results.Short(d.drift.size), r.deck.Units.Length, first[sheet.English], second[sheet.English],
		results.Short(d.movement), cure[sheet.English], first[sheet.Japanese], second[sheet.Japanese], cure[sheet.Japanese])
}

func divides(part, whole float64) bool { return math.Abs(math.Remainder(whole/part, 1)) < 1e-6 }

func groundName(m *models.Motion) sheet.Text {
	if m.Acceleration == nil {
		return sheet.Text{"the ground that stands still", "静止した地盤"}
	}
	return sheet.Textf("motion %q", "地震動 %q", m.Name)
}

// gap is the distance between the least and the greatest of some displacements, and which those are.
type gap struct {
	size      float64
	low, high int
}

func gapAmong(displacements []float64) (g gap) {
	for i, d := range displacements {
		if d < displacements[g.low] {
			g.low = i
		}
		if d > displacements[g.high] {
			g.high = i
		}
	}
	g.size = displacements[g.high] - displacements[g.low]
	return g
}

// supportDrift tells how far several motions take their supports apart.
type supportDrift struct {
	// movement is the largest gap in the history between the motions without their
	// drift, and drift the largest between what has been taken from them.
	movement float64
	drift    gap
	// left is the gap when both the history and the motions have ended.
	left float64
}

// measureDrift integrates the motions as the history does, at its own step: one that
// misses their samples adds a drift of its own.
func measureDrift(plan models.History, motions []*models.Motion) (d supportDrift) {
	n, end := len(motions), plan.Duration
	// These hold displacements. Like accelerations, they are zero after their last sample.
	corrected := make([]loadpattern.Motion, n)
	acceleration := make([]float64, n)
	for i, m := range motions {
		_, displacement := m.WithoutDrift().Integrate()
		corrected[i], acceleration[i] = loadpattern.Motion{Step: m.Step, Acceleration: displacement}, m.At(0)
		end = max(end, m.Duration())
	}
	velocity, displacement := make([]float64, n), make([]float64, n)
	movements, drifts := make([]float64, n), make([]float64, n)
	// This bounds the work after a short history of very fine steps.
	const mostBeyond = 1e7
	dt := plan.Step
	steps := math.Ceil(plan.Duration/dt - 1e-7)
	for step := 1.0; step <= min(math.Ceil(end/dt-1e-7), steps+mostBeyond); step++ {
		for i, m := range motions {
			next := m.At(step * dt)
			displacement[i] += dt*velocity[i] + dt*dt*((0.5-plan.Beta)*acceleration[i]+plan.Beta*next)
			velocity[i] += dt * ((1-plan.Gamma)*acceleration[i] + plan.Gamma*next)
			acceleration[i], movements[i] = next, corrected[i].At(step*dt)
			drifts[i] = displacement[i] - movements[i]
		}
		if step > steps {
			continue
		}
		d.movement = max(d.movement, gapAmong(movements).size)
		if g := gapAmong(drifts); g.size > d.drift.size {
			d.drift = g
		}
	}
	d.left = gapAmong(displacement).size
	return d
}
