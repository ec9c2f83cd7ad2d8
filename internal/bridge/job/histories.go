package job

import (
	"cmp"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/bridge"
	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
)

func (w writer) historyName(m bridge.Motion) string { return historyName(w.Dimension, m, w.plane) }

func historyName(dimension int, m bridge.Motion, plane bridge.Plane) string {
	return "history-" + m.Name + suffix(dimension, plane)
}

func (w writer) addHistories() {
	if len(w.Bridge.Motions) == 0 {
		for _, key := range []string{"dt", "damping", "patterns"} {
			w.keys.Optional(key).Fail("the bridge has no motion, so this is not used")
		}
		w.Bridge.Block.Warn("it has neither a site nor a motion, so the job ends with the pushovers")
		return
	}
	step := w.number("dt", w.usualStep(), func(v syntax.Value) float64 { return v.As(units.Time).Positive() })
	damping := w.setting("damping", w.rayleigh(nil))
	if w.Bridge.Changes.SoilDamping {
		damping = w.rayleigh(w.Soil)
	}
	var names []string
	for _, m := range w.Bridge.Motions {
		names = append(names, w.historyName(m))
		w.Add("analyses", w.historyName(m), plain.Of("history").Word("after", "dead").
			With("motion", plain.Map().Word(w.plane.Sway(), m.Name)).Number("dt", step).With("damping", damping))
	}
	w.addComparison(names)
	w.addVerifications()
}

func (w writer) usualStep() float64 {
	step := 0.005
	if slices.ContainsFunc(w.Bridge.Supports, func(s *bridge.Support) bool { return s.Joint != nil }) {
		step = 0.001 // A blow lasts a few hundredths of a second.
	}
	for _, own := range w.deck.MotionSteps {
		step = min(step, cmp.Or(own, step))
	}
	return step
}

// rayleigh fits the two modes of most effective mass whose periods lie well
// apart. Where that would make a factor negative, it keeps the other factor
// alone, at the size that gives neither mode more than its own ratio.
//
// Any elements of soil are left out of that fit, and get dashpots of their own at the main mode's period.
func (w writer) rayleigh(soil []string) plain.Tree {
	if soil != nil {
		w.modes = w.withoutSoil(soil)
	}
	order, made := w.byMass(), plain.Of("rayleigh")
	first := w.modes[order[0]]
	at := slices.IndexFunc(order, func(i int) bool {
		apart := math.Abs(math.Log(w.modes[i].Period/first.Period)) > math.Log(1.5)
		return apart && w.participation(w.modes[i]) > 0.01*w.participation(first)
	})
	if at < 0 {
		made.With("periods", plain.Numbers(syntax.Rounded(first.Period), syntax.Rounded(first.Period/5)))
		made.With("ratios", plain.Numbers(syntax.Rounded(first.Damping), syntax.Rounded(first.Damping)))
	} else {
		lower, higher := min(order[0], order[at]), max(order[0], order[at])
		switch low, high := w.modes[lower], w.modes[higher]; {
		case high.Damping*high.Period > low.Damping*low.Period:
			made.Number("stiffness", syntax.Rounded(low.Damping*low.Period/math.Pi))
		case high.Damping/high.Period < low.Damping/low.Period:
			made.Number("mass", syntax.Rounded(4*math.Pi*high.Damping/high.Period))
		default:
			made.With("modes", plain.Numbers(float64(lower+1), float64(higher+1)))
		}
	}
	if w.Undamped != nil {
		made.With("exclude", plain.Words(w.Undamped...))
	}
	if soil != nil {
		made.With("dashpots", plain.Map().With("elements", plain.Words(soil...)).Number("mode", float64(order[0]+1)))
	}
	return made
}

// withoutSoil returns the modes with the ratios of the structure alone.
func (w writer) withoutSoil(soil []string) []fem.Mode {
	var members []int
	for _, name := range soil {
		members = append(members, w.deck.Structure.Member(name))
	}
	modes, state := slices.Clone(w.modes), w.deck.Structure.NewState()
	for i, mode := range modes {
		modes[i].Damping = state.RatioWithout(mode, members)
	}
	return modes
}
