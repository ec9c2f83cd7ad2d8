package job

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/integrator"
	"github.com/taishin-fem/taishin/internal/bridge"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
	"github.com/taishin-fem/taishin/loadpattern"
)

// girderCoefficient is the seismic coefficient of the patterns, which only their ratios make count.
const girderCoefficient = 2

// loadLimit is the multiple of a pattern at which a push ends if nothing has given
// way: a coefficient of 5, far above any design spectrum.
const loadLimit = 2.5

// addPushovers adds method I, on the girder alone, and method II, on the piers and footings too.
func (w writer) addPushovers() {
	sway, control := w.plane.Sway(), w.setting("control", plain.Word(w.control()))
	to := w.number("to", w.reach(), func(v syntax.Value) float64 {
		return v.As(units.Length).NumberThat("a displacement other than zero", func(n float64) bool { return n != 0 })
	})
	step := w.number("step", math.Abs(to)/500, func(v syntax.Value) float64 { return v.As(units.Length).Positive() })
	footing := w.number("footing_ratio", jra.FootingRatio.Value, func(v syntax.Value) float64 { return v.As(units.Ratio).NonNegative() })
	whole := plain.Map().Number("girder", girderCoefficient)
	if w.Groups["piers"] != nil {
		whole.Number("piers", girderCoefficient)
	}
	if w.Groups["footings"] != nil {
		whole.Number("footings", girderCoefficient*footing)
	}
	for n, pattern := range []plain.Tree{plain.Map().Number("girder", girderCoefficient), whole} {
		w.Add("analyses", w.pushoverName(n+1), plain.Of("pushover").Word("after", "dead").Word("direction", sway).
			With("control", control).Number("to", to).Number("step", step).Word("until", "ultimate").Number("limit", loadLimit).
			With("pattern", pattern))
	}
	w.Add("outputs", "girder"+w.suffix(), plain.Map().With("node", control).Word("displacement", sway))
	w.Add("outputs", "acceleration"+w.suffix(), plain.Map().With("node", control).Word("acceleration", sway))
	w.Add("outputs", "base-shear"+w.suffix(), plain.Map().Word("base_shear", sway))
}

// addComparison sets the pushovers beside the histories, and beside the site's spectrum for each kind of their motions.
func (w writer) addComparison(histories []string) {
	made := plain.Of("compare").With("pushovers", plain.Words(w.pushoverName(1), w.pushoverName(2))).
		With("histories", plain.Words(histories...))
	var spectra []string
	for _, kind := range jra.Motions {
		if w.Bridge.Site.Ground > 0 && len(w.Bridge.MotionsOf(kind)) > 0 {
			spectra = append(spectra, bridge.SiteSpectrum(kind))
		}
	}
	if spectra != nil {
		made.With("spectrum", plain.Words(spectra...))
	}
	if v := w.keys.Optional("patterns"); v.Present() {
		made.With("patterns", v.Copy())
	}
	w.Add("analyses", "comparison"+w.suffix(), made)
}

func (w writer) pushoverName(method int) string { return fmt.Sprint("method-", method, w.suffix()) }

// control is the girder's node, over a pier if there is one, that moves most in the main
// mode. Where a push on the girder hardly moves that node, it is the one that moves most then.
func (w writer) control() string {
	var nodes []string
	for _, s := range w.Bridge.Supports {
		for _, bearing := range s.Bearings {
			if s.Pier != nil {
				nodes = append(nodes, bearing.GirderNode())
			}
		}
	}
	if nodes == nil || w.Bridge.Arch != nil || w.Bridge.IsStayed() {
		nodes = w.Groups["girder"]
	}
	if w.deck.skipsSurvey() {
		return nodes[0]
	}
	s, f := w.deck.Structure, w.plane.Translation()
	mode, pushed := s.NewState().ModeValues(w.modes[w.byMass()[0]]), w.pushGirder()
	inMode := func(name string) float64 { return math.Abs(mode[s.Displacement(s.Node(name), f)]) }
	inPush := func(name string) float64 { return pushed[s.Displacement(s.Node(name), f)] }
	usual, furthest := largest(nodes, inMode), largest(w.Groups["girder"], inPush)
	if inPush(usual) < leastFollowing*inPush(furthest) {
		return furthest
	}
	return usual
}

// leastFollowing is the share of the girder's largest movement that a control must have.
const leastFollowing = 0.05

func largest(names []string, value func(string) float64) string {
	best, most := names[0], 0.0
	for _, name := range names {
		// The margin keeps rounding from choosing between nodes that move alike.
		if value(name) > most*(1+1e-6) {
			best, most = name, value(name)
		}
	}
	return best
}

// pushGirder returns the values under a slight push on the girder; all zero if it cannot be solved.
func (w writer) pushGirder() []float64 {
	const slight = 1e-6
	s := w.deck.Structure
	coefficients := make([]float64, len(s.Model().Nodes))
	for _, name := range w.Groups["girder"] {
		coefficients[s.Node(name)] = slight
	}
	state := s.NewState()
	unloaded := slices.Clone(state.Values())
	load, err := loadpattern.Seismic(s.Structure, w.plane.Translation(), coefficients)
	if err == nil {
		_, err = integrator.Static{Load: load}.Run(state, integrator.Options{})
	}
	if err != nil {
		return make([]float64, len(unloaded))
	}
	return floats.SubTo(unloaded, state.Values(), unloaded)
}

// reach is how far to push: well past where a hinge reaches its ultimate point, or
// else as far as a coefficient of 2 would take the main modes.
func (w writer) reach() float64 {
	system := w.Bridge.Units()
	var piers, bearings float64
	for _, s := range w.Bridge.Supports {
		if h := s.Hinged(); h != nil {
			sway := 0.0
			for _, end := range h.Ends() {
				sway += h.Capacity(end, w.plane).Ultimate.Deformation
			}
			piers = max(piers, sway)
		}
		for _, bearing := range s.Bearings {
			if bearing.Shears(w.plane) {
				bearings = max(bearings, cmp.Or(3*bearing.Rubber(), 0.5*system.Metre()))
			}
		}
	}
	if piers > 0 {
		return 1.5*piers + bearings
	}
	period := 0.0
	for _, i := range w.byMass()[:min(len(w.modes), 2)] {
		period = max(period, w.modes[i].Period)
	}
	return min(girderCoefficient*system.Gravity()*math.Pow(period/(2*math.Pi), 2), 2*system.Metre())
}
