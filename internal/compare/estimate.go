package compare

import (
	"math"
	"strings"

	"github.com/taishin-fem/taishin/internal/compare/target"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/models"
)

// estimates are the peaks that a pushover predicts for a quake by each rule.
type estimates struct {
	// byRule has, of the two sides, the one that moves the control further. It has no curve where the rule gives no answer.
	byRule [len(ruleNames)]aim
	// period and damping are those at first yield, and yield is the control's displacement there.
	period, damping, yield results.Cell
	// applies says which rules are meant for this structure. All are, while it is elastic.
	applies  [len(ruleNames)]bool
	isolated bool
	corner   float64
}

var ruleNames = [...]sheet.Text{
	target.EqualDisplacement: {"equal displacement", "変位一定則"},
	target.EqualEnergy:       {"equal energy", "エネルギー一定則"},
	target.N2:                {"N2", "N2法"},
	target.EquivalentLinear:  {"equivalent linearisation", "等価線形化法"},
}

func ruleKey(rule target.Rule) string { return models.TargetRules()[rule] }

func (c *Comparison) newEstimates(both sides, q *quake) estimates {
	e := estimates{corner: q.Corner}
	var short [len(ruleNames)]bool
	for _, push := range both {
		o, found := push.oscillator(q)
		if !found {
			c.warn("%q gives no period, so it has no estimates", "%q からは固有周期が求まらないため、推定値はない", push.Name)
			return estimates{}
		}
		for _, rule := range target.Rules {
			estimate, found := o.Estimate(rule, q.Demand)
			// A structure that falls one way has no peak, however well it stands the other.
			if !found || short[rule] {
				e.byRule[rule], short[rule] = aim{}, true
				continue
			}
			// The margin keeps rounding from choosing between sides that are alike.
			at, other := aim{estimate, push.atTarget(estimate.D)}, e.byRule[rule]
			if other.curve == nil || at.moved() > other.moved()*(1+1e-6) {
				e.byRule[rule] = at
			}
		}
	}
	first := both[0]
	o, _ := first.oscillator(q)
	e.period, e.damping = results.Number(o.Knee.Period()), results.Number(o.Damping)
	for _, event := range first.Events {
		if event.At > 0 {
			e.yield = results.Number(math.Abs(event.Displacement))
			break
		}
	}
	linear, elastic := e.byRule[target.EquivalentLinear], e.byRule[target.EqualDisplacement]
	e.isolated = linear.curve != nil && linear.IsIsolated()
	stays := !e.isolated && elastic.curve != nil && elastic.D <= elastic.knee.D
	for _, rule := range target.Rules {
		e.applies[rule] = stays || rule.Applies(e.isolated, o.Knee.Period(), q.Demand)
	}
	return e
}

// moved is the size of the control's displacement; zero without a curve.
func (a aim) moved() float64 {
	if a.curve == nil {
		return 0
	}
	before, after := a.Curve[a.next-1].Displacement, a.Curve[a.next].Displacement
	return math.Abs(before + a.share*(after-before))
}

// estimate returns the peak by a rule, and its ratio to the dynamic one.
func (p pair) estimate(rule target.Rule) (peak, ratio results.Cell) {
	if at := p.byRule[rule]; at.curve != nil {
		return results.Number(at.moved()), results.Ratio(at.moved(), math.Abs(p.history.Peak.Displacement))
	}
	return peak, ratio
}

// instant returns a gauge of the push at the history's peak, and its ratio to the history's at that instant.
func (p pair) instant(gauge int) (static, ratio results.Cell) {
	if p.atPeak == nil {
		return static, ratio
	}
	return results.Number(p.atPeak[gauge]), results.Ratio(p.atPeak[gauge], p.history.atPeak[gauge])
}

// peak returns a gauge's largest magnitude in the pushes to the history's peaks, and its ratio to that in the history.
func (p pair) peak(gauge int) (static, ratio results.Cell) {
	if p.atPeak == nil {
		return static, ratio
	}
	return results.Number(p.static.peak(gauge)), results.Ratio(p.static.peak(gauge), p.history.seen.peak(gauge))
}

var estimateColumns = []string{
	"dynamic_peak", "time", "dynamic_base_shear", "static_base_shear", "period", "damping", "yield_displacement",
	"equal_displacement", "equal_displacement_ratio", "equal_energy", "equal_energy_ratio",
	"n2", "n2_ratio", "equivalent_linear", "equivalent_linear_ratio", "effective_period", "effective_damping",
	"corner_period", "applies", "dynamic_peak_base_shear", "static_peak_base_shear",
}

func (c *Comparison) estimateRows(p pair) [][]results.Cell {
	peak := p.history.Peak
	shear, _ := p.instant(c.shear)
	row := append(results.Numbers(nil, peak.Displacement, peak.At, peak.BaseShear), shear, p.period, p.damping, p.yield)
	applies := ""
	for _, rule := range target.Rules {
		value, ratio := p.estimate(rule)
		row = append(row, value, ratio)
		if p.applies[rule] {
			applies += " " + ruleKey(rule)
		}
	}
	var period, damping results.Cell
	if linear := p.byRule[target.EquivalentLinear]; linear.curve != nil {
		period, damping = results.Number(linear.Period), results.Number(linear.Damping)
	}
	largest, _ := p.peak(c.shear)
	return [][]results.Cell{append(row, period, damping, results.Number(p.corner), results.Text(strings.TrimSpace(applies)),
		results.Number(p.history.seen.peak(c.shear)), largest)}
}
