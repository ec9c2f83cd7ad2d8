package models

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// warnIfWeightless warns of an analysis with no vertical load in it or before it, if the
// structure has parts whose behaviour hangs on the dead load. It runs, but as if in orbit.
func (r *reader) warnIfWeightless(v syntax.Value, a Analysis) {
	s := r.deck.Structure
	if s == nil || !slices.Contains(withState, a.Type) || r.bearsWeight(a) {
		return
	}
	var losses []string
	note := func(loss string, has func(index int, m fem.Member) bool) {
		for i, m := range r.model.Members {
			if has(i, m) {
				losses = append(losses, fmt.Sprintf(loss, m.Name))
				return
			}
		}
	}
	note("a bearing such as %q has no friction and no pendulum force", func(_ int, m fem.Member) bool {
		b, _ := m.Element.(element.Bearing)
		return b.Friction > 0 || b.Radius > 0
	})
	_, static := a.Plan.(Static)
	weighs := s.Resultant(s.Dead())[element.UY] != 0
	note("a cable such as %q lacks the tension that balances the structure", func(_ int, m fem.Member) bool {
		c, isCable := m.Element.(element.Cable)
		return isCable && (weighs || c.Tension > 0 && a.After == "" && !static)
	})
	if weighs {
		note("an element such as %q has no P-delta effect of the weight", func(i int, m fem.Member) bool {
			_, isCable := m.Element.(element.Cable)
			return s.IsSecondOrder(i) && !isCable
		})
		note("a vertical gap such as that of %q is not pressed shut", func(_ int, m fem.Member) bool {
			spring, _ := m.Element.(element.Spring)
			return spring.Laws[element.UY] != nil && spring.Laws[element.UY].Traits().Kind == hysteresis.Reversible
		})
		note("a fibre section such as that of %q has the strength of no axial force", func(_ int, m fem.Member) bool {
			beam, _ := m.Element.(element.Beam)
			return beam.Section.Fibres != nil && a.Type != "modal" && a.Type != "spectrum"
		})
	}
	if losses != nil {
		v.Warn("no dead load or other vertical load comes before it, so " + strings.Join(losses, ", and ") +
			"; give it after, naming an analysis such as {type: static, load: dead}")
	}
}

// bearsWeight reports whether an analysis, or one that leads to it, applies a vertical load.
func (r *reader) bearsWeight(a Analysis) bool {
	var loads []fem.Load
	switch p := a.Plan.(type) {
	case Static:
		loads = append(loads, p.Load)
	case Pushover:
		loads = append(loads, p.Load)
	case History:
		for _, f := range p.Forces {
			loads = append(loads, f.Load)
		}
	}
	for _, load := range loads {
		sum := r.deck.Structure.Resultant(load)
		if math.Abs(sum[element.UY]) > 1e-9*math.Hypot(sum[element.UX], sum[element.UZ]) {
			return true
		}
	}
	return a.After != "" && r.bearsWeight(r.analyses.Named(a.After))
}
