package design

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/jra"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/models"
)

// span returns a quantity's extremes. A spectrum's are put on top of the state that it starts from.
func (r Result) span(q fem.Quantity) (low, high float64) {
	low, high = r.Envelope.Range(q)
	if r.Type == "spectrum" {
		return low + r.Start.Values()[q], high + r.Start.Values()[q]
	}
	return low, high
}

// peak returns the largest magnitude among quantities.
func (r Result) peak(quantities ...fem.Quantity) (peak float64) {
	for _, q := range quantities {
		low, high := r.span(q)
		peak = max(peak, -low, high)
	}
	return peak
}

// trial is the verification under one motion, which may have several records.
type trial struct {
	*calculation
	motion  models.Inputs
	index   int
	level   float64
	records []Result
}

func (c *calculation) verification() error {
	for i, motion := range c.Parts["motions"] {
		t := trial{calculation: c, motion: motion, index: i, level: motion.Numbers["level"]}
		var names []string
		for _, record := range motion.Parts["analyses"] {
			t.records, names = append(t.records, c.earlier[record.Words["name"]]), append(names, record.Words["name"])
		}
		name, list := motion.Words["name"], strings.Join(names, ", ")
		step := c.Step(fmt.Sprintf("%s: performance level %g, from %s", name, t.level, list), fmt.Sprintf("%s：耐震性能%g（%s）", name, t.level, list))
		for _, check := range []struct {
			key  string
			work func(models.Inputs) error
		}{{"ductility", t.ductility}, {"residual", t.residual}, {"shear", t.shear}, {"bearing_strain", t.bearingStrain}} {
			for _, in := range c.Parts[check.key] {
				if err := check.work(in); err != nil {
					return err
				}
			}
		}
		if step.Rows == nil {
			return fmt.Errorf("nothing is checked under motion %q, since only level 2 limits the residual displacement", name)
		}
	}
	c.Note("Level 1 allows no yield. Only level 2 limits the residual displacement. Each response is the mean of the records' peaks.",
		"耐震性能1は降伏を許容しない。残留変位は耐震性能2でのみ照査する。応答値は各波形の最大値の平均である。")
	c.unconfirmed("the defaults of α, cR, the residual limit of 1/100 and the strain limit of 250%", "α、cR、許容残留変位 1/100、許容せん断ひずみ 250% の既定値")
	return nil
}

// mean adds a response's value under each record, and their mean as symbol.
func (t trial) mean(symbol string, unit sheet.Unit, label sheet.Text, of func(Result) float64) {
	if len(t.records) == 1 {
		t.Given(symbol, of(t.records[0]), unit, label[0], label[1])
		return
	}
	terms := make([]string, len(t.records))
	for i, r := range t.records {
		terms[i] = fmt.Sprint(symbol, i+1)
		t.Given(terms[i], of(r), unit, label[0]+" in "+r.Name, label[1]+"（"+r.Name+"）")
	}
	t.Work(fmt.Sprintf("%s = (%s)/%d", symbol, strings.Join(terms, " + "), len(terms)), unit, label[0]+", mean", label[1]+"（平均）")
}

// limit adds the deck's limit for this motion, and reports whether it has one.
func (t trial) limit(in models.Inputs, symbol string, unit sheet.Unit) bool {
	if in.Lists["limit"] != nil {
		t.Given(symbol, in.Lists["limit"][t.index], unit, "limit", "制限値")
	}
	return in.Lists["limit"] != nil
}

// capacity adds a number of the deck, or the figure of the ductility method that
// the key names: for this motion's kind or, without one, the lesser.
func (t trial) capacity(in models.Inputs, key, figure, symbol string, unit sheet.Unit, label sheet.Text) error {
	name := in.Words[key]
	if name == "" {
		t.Given(symbol, in.Numbers[key], unit, label[0], label[1])
		return nil
	}
	var values []float64
	for kind := range motionNames {
		if row := t.earlier[name].Sheet.Figure(kind, figure); row != nil && cmp.Or(t.motion.Words["kind"], kind) == kind {
			values = append(values, row.Result)
		}
	}
	if values == nil {
		return fmt.Errorf("%q gives no %s for motion %q; give %s as a number", name, label[0], t.motion.Words["name"], key)
	}
	t.Given(symbol, slices.Min(values), unit, label[0]+", from "+name, label[1]+"（"+name+"）")
	return nil
}

func (t trial) judge(requirement string, unit sheet.Unit, label sheet.Text) {
	name := t.motion.Words["name"]
	t.Check(requirement, unit, name+", "+label[0], name+"、"+label[1])
}

func about(subject, english, japanese string) sheet.Text {
	return sheet.Text{subject + ": " + english, subject + "：" + japanese}
}

func (r Result) ductility(law fem.Nonlinearity) float64 {
	low, high := r.span(law.Deformation)
	return max(high/law.Traits.Yield[0], -low/law.Traits.Yield[1])
}

// ultimateDuctility is that of a law's less ductile side.
func ultimateDuctility(law fem.Nonlinearity) float64 {
	return min(law.Traits.Ultimate[0]/law.Traits.Yield[0], law.Traits.Ultimate[1]/law.Traits.Yield[1])
}

// nearestLimit returns the law, among those of the members, that has used most of its
// ductility: of what alpha allows, unless that is zero.
func (t trial) nearestLimit(members []int, alpha float64) (worst fem.Nonlinearity, err error) {
	highest := -1.0
	for _, law := range t.structure.Nonlinearities() {
		if !slices.Contains(members, law.Member) || law.Traits.Yield[0] == 0 {
			continue
		}
		if alpha > 0 && law.Traits.Ultimate[0] == 0 {
			return worst, fmt.Errorf("the law of element %q has no ultimate point, so its ductility needs a limit", t.structure.Model().Members[law.Member].Name)
		}
		usage := 0.0
		for _, r := range t.records {
			usage += r.ductility(law)
		}
		if alpha > 0 {
			usage /= 1 + (ultimateDuctility(law)-1)/alpha
		}
		if usage > highest {
			worst, highest = law, usage
		}
	}
	return worst, nil
}

// ductility checks the law that is nearest to its limit: in each element, or in them all.
func (t trial) ductility(in models.Inputs) error {
	alpha, members, together := 0.0, indices(in.Lists["elements"]), 1
	if t.level > 1 && in.Lists["limit"] == nil {
		if alpha = in.Numbers["alpha"]; alpha == 0 {
			alpha = jra.SafetyFactor(2002, t.motion.Words["kind"], int(t.level))
		}
	}
	if in.Words["list"] == "worst" {
		together = len(members)
	}
	for group := range slices.Chunk(members, together) {
		worst, err := t.nearestLimit(group, alpha)
		if err != nil {
			return err
		}
		name := t.structure.Model().Members[worst.Member].Name
		label := about(name+" "+worst.Name, "ductility", "応答塑性率")
		t.mean("μ", sheet.Plain, label, func(r Result) float64 { return r.ductility(worst) })
		switch {
		case t.level == 1:
			t.Given("μa", 1, sheet.Plain, "limit: no yield", "制限値（降伏しない）")
		case !t.limit(in, "μa", sheet.Plain):
			t.Given("μu", ultimateDuctility(worst), sheet.Plain, "ultimate over yield deformation", "終局塑性率")
			t.Given("α", alpha, sheet.Plain, "safety factor", "安全係数")
			t.Work("μa = 1 + (μu − 1)/α", sheet.Plain, "allowable ductility", "許容塑性率")
		}
		t.judge("μ ≤ μa", sheet.Plain, label)
	}
	return nil
}

func (t trial) residual(in models.Inputs) error {
	if t.level != 2 {
		return nil
	}
	node := int(in.Numbers["node"])
	q, name := t.structure.Displacement(node, direction(in)), t.structure.Model().Nodes[node].Name+" "+direction(in).String()
	label := about(name, "residual displacement", "残留変位")
	if has(in, "yield_displacement") || in.Words["yield_displacement"] != "" {
		t.mean("δ", sheet.Length, about(name, "peak displacement", "最大応答変位"), func(r Result) float64 { return r.peak(q) })
		if err := t.capacity(in, "yield_displacement", "yield_displacement", "δy", sheet.Length, sheet.Text{"yield displacement", "降伏変位"}); err != nil {
			return err
		}
		t.Work("μr = δ/δy", sheet.Plain, "response ductility", "最大応答塑性率")
		t.residualByFormula(in)
	} else {
		if at := slices.IndexFunc(t.records, func(r Result) bool { return r.Envelope.Residual == nil }); at >= 0 {
			return fmt.Errorf("%q has no residual values to check", t.records[at].Name)
		}
		t.mean("δR", sheet.Length, label, func(r Result) float64 { return math.Abs(r.Envelope.Residual[q] - r.Start.Values()[q]) })
	}
	if !t.limit(in, "δRa", sheet.Length) {
		t.Given("h", in.Numbers["height"], sheet.Length, "height of the inertia force", "慣性力作用位置までの高さ")
		t.Work("δRa = h/100", sheet.Length, "allowable residual displacement", "許容残留変位")
	}
	t.judge("δR ≤ δRa", sheet.Length, label)
	return nil
}

// residualByFormula needs μr and δy.
func (c *calculation) residualByFormula(in models.Inputs) *sheet.Row {
	c.Given("cR", in.Numbers["cR"], sheet.Plain, "residual displacement factor", "残留変位補正係数")
	c.Given("r", in.Numbers["ratio"], sheet.Plain, "post-yield stiffness ratio", "降伏剛性に対する二次剛性の比")
	return c.Work("δR = cR·max(μr − 1, 0)·(1 − r)·δy", sheet.Length, "residual displacement", "残留変位")
}

// forces returns an element's force in a freedom: at both ends of a beam, or in a spring.
func forces(s *fem.Structure, member int, f element.Freedom) []fem.Quantity {
	return []fem.Quantity{s.EndForce(member, 0, f), s.EndForce(member, 1, f), s.Force(member, f)}
}

// shearFreedoms are across a beam, and horizontal in a spring.
func shearFreedoms(s *fem.Structure, member int) []element.Freedom {
	freedoms := []element.Freedom{element.UX, element.UZ}
	if _, isBeam := s.Axes(member); isBeam {
		freedoms[0] = element.UY
	}
	return freedoms[:s.Model().Dimension-1]
}

func (t trial) shear(in models.Inputs) error {
	bySection := has(in, "Ah")
	if bySection {
		t.shearCapacity(in, models.Inputs{Numbers: map[string]float64{"cc": jra.CyclicFactor(t.motion.Words["kind"])}})
	}
	for _, member := range indices(in.Lists["elements"]) {
		freedoms := shearFreedoms(t.structure, member)
		if has(in, "freedom") {
			freedoms = []element.Freedom{element.Freedom(in.Numbers["freedom"])}
		}
		freedoms = slices.DeleteFunc(freedoms, func(f element.Freedom) bool { return slices.Max(forces(t.structure, member, f)) == fem.None })
		if len(freedoms) == 0 {
			return fmt.Errorf("element %q reports no such shear; name another freedom or element", t.structure.Model().Members[member].Name)
		}
		for _, f := range freedoms {
			label := about(t.structure.Model().Members[member].Name+" "+f.String(), "shear", "せん断力")
			t.mean("S", sheet.Force, label, func(r Result) float64 { return r.peak(forces(t.structure, member, f)...) })
			if !bySection && !t.limit(in, "Ps", sheet.Force) {
				if err := t.capacity(in, "limit", "Ps", "Ps", sheet.Force, sheet.Text{"shear capacity", "せん断耐力"}); err != nil {
					return err
				}
			}
			t.judge("S ≤ Ps", sheet.Force, label)
		}
	}
	return nil
}

// bearingStrain combines a spring's peaks along x and z as if they came together,
// which bounds the true peak. A coupled bearing reports its resultant.
func (t trial) bearingStrain(in models.Inputs) error {
	s := t.structure
	for _, member := range indices(in.Lists["elements"]) {
		name, along, across := s.Model().Members[member].Name, s.Deformation(member, element.UX), s.Deformation(member, element.UZ)
		if _, coupled := s.Model().Members[member].Element.(element.Bearing); coupled {
			for _, law := range s.Nonlinearities() {
				if law.Member == member && law.Freedom == element.UX {
					along, across = law.Deformation, fem.None
				}
			}
		}
		t.mean("u", sheet.Length, about(name, "shear displacement", "支承の水平変位"), func(r Result) float64 {
			return math.Hypot(r.peak(along), r.peak(across))
		})
		t.Given("Σte", in.Numbers["thickness"], sheet.Length, "total thickness of rubber", "ゴムの総厚")
		if !t.limit(in, "γa", sheet.Plain) {
			t.Given("γa", 2.5, sheet.Plain, "allowable shear strain", "許容せん断ひずみ")
		}
		t.judge("u/Σte ≤ γa", sheet.Plain, about(name, "bearing strain", "支承のせん断ひずみ"))
	}
	return nil
}
