package run

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/models"
)

// largestNode returns the node with the largest value.
func (r *runner) largestNode(value func(node int) float64) (name string, node int) {
	nodes := r.deck.Structure.Model().Nodes
	for n := range nodes {
		// The margin keeps rounding from choosing between nodes that move alike.
		if value(n) > value(node)*(1+1e-9) {
			node = n
		}
	}
	return nodes[node].Name, node
}

// sayPeaks prints the largest displacement and the base shear in a direction.
func (r *runner) sayPeaks(j *job, e *results.Envelope, f element.Freedom, timed bool) {
	s, units := r.deck.Structure, r.deck.Units
	peak := func(q fem.Quantity, unit string) string {
		value, at := e.Peak(q)
		if timed {
			return fmt.Sprintf("%s %s at %s s", results.Short(value), unit, at.Short())
		}
		return results.Short(value) + " " + unit
	}
	name, node := r.largestNode(func(n int) float64 {
		value, _ := e.Peak(s.Displacement(n, f))
		return value
	})
	j.say(fmt.Sprintf("%v: peak displacement %s (node %s), peak base shear %s",
		f, peak(s.Displacement(node, f), units.Length), name, peak(s.BaseShear(f), units.Force)))
	if e.Residual != nil && f != element.UY {
		// The dead load's own displacement is none that the earthquake has left.
		left := func(n int) float64 { return e.Residual[s.Displacement(n, f)] - j.start.Values()[s.Displacement(n, f)] }
		name, node = r.largestNode(func(n int) float64 { return math.Abs(left(n)) })
		if peak, _ := e.Peak(s.Displacement(node, f)); math.Abs(left(node)) < 1e-7*peak {
			j.say(fmt.Sprintf("%v: no residual displacement", f))
			return
		}
		j.say(fmt.Sprintf("%v: residual displacement %s %s (node %s)", f, results.Short(left(node)), units.Length, name))
	}
}

// sayDemands prints the worst hinge and the worst bearing, and warns of laws
// that have passed their ultimate point.
func (r *runner) sayDemands(j *job, e *results.Envelope) {
	name := func(d results.Demand) string {
		return r.deck.Structure.Model().Members[d.Member].Name + " " + d.Name
	}
	demands := e.Demands(r.deck.Structure)
	kindOf := func(d results.Demand) string {
		if _, isBeam := r.deck.Structure.Axes(d.Member); isBeam {
			return "beam sections"
		}
		if _, isTruss := r.deck.Structure.Model().Members[d.Member].Element.(element.Truss); isTruss {
			return "trusses"
		}
		return map[bool]string{true: "hinges", false: "bearings"}[d.Freedom.IsRotation()]
	}
	for _, kind := range []string{"hinges", "beam sections", "trusses", "bearings"} {
		var worst results.Demand
		all, yielded := 0, 0
		for _, d := range demands {
			if d.Traits.Yield[0] == 0 || kindOf(d) != kind {
				continue
			}
			all++
			if d.Ductility >= 1 {
				yielded++
			}
			if all == 1 || d.Ductility > worst.Ductility {
				worst = d
			}
		}
		if yielded > 0 || all > 0 && j.Type != "static" {
			j.say(fmt.Sprintf("%s: %d of %d yielded; highest ductility %.3g (%s)", kind, yielded, all, worst.Ductility, name(worst)))
		}
	}
	spent := slices.DeleteFunc(demands, func(d results.Demand) bool { return d.Usage <= 1 })
	// A pushover that stops at the ultimate point is meant to reach it.
	if push, _ := j.Plan.(models.Pushover); push.UntilUltimate {
		return
	}
	r.warnOfStrokes(j, spent, element.RubberStroke,
		"rubber ruptured in %[1]s, the worst being %[3]s at %.3[4]g times its rupture strain; the model carries on as if it held",
		"%[2]d 基の支承でゴムが破断ひずみを超えた。最大は %[3]s で、破断ひずみの %.3[4]g 倍である。解析は破断しないものとして続けている")
	r.warnOfStrokes(j, spent, element.TravelStroke,
		"%[1]s ran out of travel, the worst being %[3]s at %.3[4]g times it; the model carries on as if there were no end",
		"%[2]d 基の支承が移動可能量を超えた。最大は %[3]s で、移動可能量の %.3[4]g 倍である。解析は移動に限界がないものとして続けている")
	spent = slices.DeleteFunc(spent, results.Demand.IsStroke)
	if len(spent) > 0 {
		worst := slices.MaxFunc(spent, byUsage)
		j.warn("%[1]s went past the ultimate point, the furthest being %[3]s at %.3[4]g times it; beyond that point the skeleton is only extended",
			"%[2]d 箇所が終局点を超えた。最大は %[3]s で、終局変形の %.3[4]g 倍である。終局点以降は骨格曲線を延長しているにすぎない",
			results.Counted(len(spent), "law"), len(spent), name(worst), worst.Usage)
	}
}

func byUsage(a, b results.Demand) int { return cmp.Compare(a.Usage, b.Usage) }

// warnOfStrokes warns of the strokes of one name among the demands that are past their ultimate point.
func (r *runner) warnOfStrokes(j *job, spent []results.Demand, stroke, english, japanese string) {
	spent = slices.DeleteFunc(slices.Clone(spent), func(d results.Demand) bool { return d.Name != stroke })
	if len(spent) > 0 {
		worst := slices.MaxFunc(spent, byUsage)
		name := r.deck.Structure.Model().Members[worst.Member].Name
		j.warn("past the ultimate point, "+english, japanese, results.Counted(len(spent), "bearing"), len(spent), name, worst.Usage)
	}
}
