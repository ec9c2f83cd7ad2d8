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
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/loadpattern"
)

// periodOfSway is equation 12.6-4, which takes δ in metres.
func (c *calculation) periodOfSway() {
	c.Work("T = 2.01·√("+times(c.units.Metres, "δ")+")", sheet.Seconds, "natural period", "固有周期").As("period")
}

func (c *calculation) columnPeriod() error {
	c.Step("Bending of the pier (equations 12.6-6, 12.6-10 and 12.6-11)", "躯体の曲げ変形（式12.6-6、12.6-10、12.6-11）")
	c.input("Wu", "weight", sheet.Force, "weight carried", "上部構造の重量")
	c.input("Wp", "pier_weight", sheet.Force, "weight of the pier", "躯体の重量")
	c.input("h", "height", sheet.Length, "height of the inertia force", "慣性力作用位置までの高さ")
	c.input("hp", "pier_height", sheet.Length, "height of the pier", "躯体の高さ")
	if has(c.Inputs, "EI") {
		c.input("EI", "EI", sheet.Rigidity, "flexural rigidity", "曲げ剛性")
	} else {
		c.Given("δy", c.Lists["yield"][0], sheet.Length, "yield displacement", "降伏変位")
		c.Given("Py", c.Lists["yield"][1], sheet.Force, "yield force", "降伏水平耐力")
		c.Work("EI = Py·h³/(3·δy)", sheet.Rigidity, "rigidity at yield", "降伏剛性")
	}
	bending, sway := "δp = (Wu + 0.3·Wp)·h³/(3·EI)", "δ = δp"
	if c.Words["shape"] == "uniform" {
		bending = "δp = Wu·h³/(3·EI) + 0.8·Wp·hp³/(8·EI)"
	}
	c.Work(bending, sheet.Length, "sway from bending", "曲げ変位").As("bending_sway")
	if c.Words["shape"] == "portal" {
		c.Note("EI is that of the cantilever that sways as the portal does.", "EI はラーメンと等しい水平剛性をもつ片持ち梁の値である。")
	}
	for _, springs := range c.Parts["springs"] {
		c.Step("Movement of the foundation (equations 12.6-7 and 12.6-9)", "基礎の変形（式12.6-7、12.6-9）")
		c.input("WF", "footing_weight", sheet.Force, "weight of the footing above the seismic ground surface", "地盤面より上のフーチングの重量")
		c.input("hF", "footing_height", sheet.Length, "its height", "同 高さ")
		c.Given("Ass", springs.Numbers["Ass"], sheet.Stiffness, "sway spring", "水平ばね定数")
		c.Given("Asr", springs.Numbers["Asr"], "{F}/rad", "coupling spring", "連成ばね定数")
		c.Given("Arr", springs.Numbers["Arr"], "{F}·{L}/rad", "rocking spring", "回転ばね定数")
		c.Work("h0 = h + hF", sheet.Length, "height above the seismic ground surface", "地盤面から慣性力作用位置までの高さ")
		c.Work("H0 = Wu + 0.8·(Wp + WF)", sheet.Force, "force on the foundation", "地盤面における水平力")
		c.Work("M0 = Wu·h0 + 0.8·Wp·(hp/2 + hF) + 0.8·WF·hF/2", sheet.Moment, "moment on the foundation", "地盤面におけるモーメント")
		c.Work("δ0 = (H0·Arr − M0·Asr)/(Ass·Arr − Asr²)", sheet.Length, "sway of the foundation", "基礎の水平変位").As("foundation_sway")
		c.Work("θ0 = (M0·Ass − H0·Asr)/(Ass·Arr − Asr²)", "rad", "rotation of the foundation", "基礎の回転角").As("foundation_rotation")
		sway += " + δ0 + θ0·h0"
	}
	c.Step("Period (equations 12.6-4 and 12.6-5)", "固有周期（式12.6-4、12.6-5）")
	c.Work(sway, sheet.Length, "sway under the weights", "慣性力作用位置の変位").As("sway")
	c.periodOfSway()
	return nil
}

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
func (c *calculation) framePeriod() (err error) {
	s, f := c.structure, direction(c.Inputs)
	if c.Words["stiffness"] == "yield" {
		if s, err = atYield(s); err != nil {
			return err
		}
	}
	nodes := s.Model().Nodes
	coefficients := make([]float64, len(nodes))
	if c.Lists["group"] == nil {
		coefficients = slices.Repeat([]float64{probe}, len(nodes))
	}
	for _, node := range indices(c.Lists["group"]) {
		coefficients[node] = probe
	}
	load, err := loadpattern.Seismic(s, f, coefficients)
	if err != nil {
		return err
	}
	state := s.NewState()
	modes, err := state.Modes(12)
	_, failure := integrator.Static{Load: load}.Run(state, integrator.Options{})
	if err = errors.Join(err, failure); err != nil {
		return err
	}
	t := &sheet.Table{Columns: []sheet.Text{{"node", "節点"}, c.Column("W", "W", sheet.Force), c.Column("u", "u", sheet.Length)}}
	var work, squares float64
	for node, coefficient := range coefficients {
		if w, u := s.Mass(node, f)*c.units.Gravity(), state.Values()[s.Displacement(node, f)]/probe; coefficient*w > 0 {
			work, squares = work+w*u, squares+w*u*u
			t.Rows = append(t.Rows, append([]sheet.Text{sheet.Same(nodes[node].Name)}, cells(w, u)...))
		}
	}
	c.Step("Sway under the weights, applied in "+f.String()+" (equation 12.6-13)", "重量を "+f.String()+" 方向に作用させたときの変位（式12.6-13）").Table = t
	c.Given("ΣWu2", squares, "{F}·{L}²", "sum of W·u²", "W·u² の総和")
	c.Given("ΣWu", work, sheet.Moment, "sum of W·u", "W·u の総和")
	c.Work("δ = ΣWu2/ΣWu", sheet.Length, "equivalent sway", "固有周期を算出する変位").As("sway")
	c.periodOfSway()

	at := dominant(modes, f)
	c.Step("Eigenvalue analysis", "固有値解析")
	c.Given("n", float64(at+1), sheet.Plain, "mode with the most mass in this direction", "有効質量が最大のモード次数").As("mode")
	c.Given("Te", modes[at].Period, sheet.Seconds, "its period", "その固有周期").As("eigen_period")
	c.Given("me", results.MassShare(s, modes[at], f), sheet.Plain, "its share of the mass", "その有効質量比").As("mass_share")
	if ratio := c.Work("r = T/Te", sheet.Plain, "formula over eigenvalue", "固有値解析に対する比").As("ratio").Result; ratio < 0.9 || ratio > 1.1 || c.Value("me") < 0.5 {
		c.Warn("no one mode governs (T/Te is outside 0.9 to 1.1, or the mode has under half the mass); verify by a dynamic analysis",
			"1つの振動モードが卓越していない（T/Te が 0.9～1.1 の外、または有効質量比が 0.5 未満）。動的解析により照査すること")
	}
	return nil
}
