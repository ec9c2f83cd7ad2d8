package design

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/integrator"
	"github.com/taishin-fem/taishin/internal/input/methods"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/loadpattern"
)

// secant returns the stiffness to yield in place of a law that yields.
func secant(law hysteresis.Law) hysteresis.Law {
	if law == nil || law.Traits().Yield[0] == 0 {
		return law
	}
	state, _ := law.Start() // The structure was frozen with it.
	yield := law.Traits().Yield[0]
	return hysteresis.Elastic{K: state.Trial(yield, 0).Force / yield}
}

// atYield returns the structure with secants in its springs and its beams' sections.
func atYield(s *fem.Structure) (*fem.Structure, error) {
	model := s.Model()
	model.Members = slices.Clone(model.Members)
	for i, member := range model.Members {
		switch e := member.Element.(type) {
		case element.Spring:
			e.Laws = maps.Clone(e.Laws)
			for f, law := range e.Laws {
				e.Laws[f] = secant(law)
			}
			model.Members[i].Element = e
		case element.Beam:
			sections := []*element.Section{&e.Section}
			if e.Interior != nil {
				e.Interior = new(*e.Interior)
				sections = append(sections, e.Interior)
			}
			for _, section := range sections {
				if section.Fibres != nil {
					return nil, fmt.Errorf("element %q has fibres, and so no yield stiffness; give it a moment-curvature law", member.Name)
				}
				section.BendingZ, section.BendingY = secant(section.BendingZ), secant(section.BendingY)
			}
			model.Members[i].Element = e
		}
	}
	return model.Freeze()
}

// probe is the share of the weights that is applied: small enough to keep every law on its first branch.
const probe = 1e-6

// framePeriod is Rayleigh's quotient on the sway under the weights.
func (c *calculation) framePeriod(in *methods.FramePeriod) (err error) {
	s, f := c.structure, in.Direction
	if in.AtYield {
		s, err = atYield(s)
		if err != nil {
			return err
		}
	}
	nodes := s.Model().Nodes
	coefficients := make([]float64, len(nodes))
	if in.Group == nil {
		coefficients = slices.Repeat([]float64{probe}, len(nodes))
	}
	for _, node := range in.Group {
		coefficients[node] = probe
	}
	load, err := loadpattern.Seismic(s, f, coefficients)
	if err != nil {
		return err
	}
	state := s.NewState()
	modes, err := state.Modes(12)
	_, failure := integrator.Static{Load: load}.Run(state, integrator.Options{})
	err = errors.Join(err, failure)
	if err != nil {
		return err
	}
	t := &sheet.Table{Columns: []sheet.Text{{"node", "節点"}, c.Column("W", "W", sheet.Force), c.Column("u", "u", sheet.Length)}}
	var work, squares float64
	for node, coefficient := range coefficients {
		w, u := s.Mass(node, f)*c.units.Gravity(), state.Values()[s.Displacement(node, f)]/probe
		if coefficient*w > 0 {
			work, squares = work+w*u, squares+w*u*u
			t.Rows = append(t.Rows, append([]sheet.Text{sheet.Same(nodes[node].Name)}, cells(w, u)...))
		}
	}
	c.Step("Sway under the weights, applied in "+f.String()+" (equation 12.6-13)",
		"重量を "+f.String()+" 方向に作用させたときの変位（式12.6-13）").Table = t
	c.Given("ΣWu2", squares, "{F}·{L}²", "sum of W·u²", "W·u² の総和")
	c.Given("ΣWu", work, sheet.Moment, "sum of W·u", "W·u の総和")
	c.Work("δ = ΣWu2/ΣWu", sheet.Length, "equivalent sway", "固有周期を算出する変位").As("sway")
	c.periodOfSway()

	at := dominant(modes, f)
	c.Step("Eigenvalue analysis", "固有値解析")
	c.Given("n", float64(at+1), sheet.Plain, "mode with the most mass in this direction", "有効質量が最大のモード次数").As("mode")
	c.Given("Te", modes[at].Period, sheet.Seconds, "its period", "その固有周期").As("eigen_period")
	c.Given("me", results.MassShare(s, modes[at], f), sheet.Plain, "its share of the mass", "その有効質量比").As("mass_share")
	ratio := c.Work("r = T/Te", sheet.Plain, "formula over eigenvalue", "固有値解析に対する比").As("ratio").Result
	if ratio < 0.9 || ratio > 1.1 || c.Value("me") < 0.5 {
		c.Warn("no one mode governs (T/Te is outside 0.9 to 1.1, or the mode has under half the mass); verify by a dynamic analysis",
			"1つの振動モードが卓越していない（T/Te が 0.9～1.1 の外、または有効質量比が 0.5 未満）。動的解析により照査すること")
	}
	return nil
}
