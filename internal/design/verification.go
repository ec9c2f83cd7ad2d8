package design

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/internal/input/methods"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// trial is the verification under one motion, which may have several records.
type trial struct {
	*calculation
	motion  methods.VerifiedMotion
	index   int
	records []Result
}

func (c *calculation) verification(in *methods.Verification) error {
	for i, motion := range in.Motions {
		t := trial{calculation: c, motion: motion, index: i}
		for _, name := range motion.Analyses {
			t.records = append(t.records, c.earlier[name])
		}
		name, list := motion.Name, strings.Join(motion.Analyses, ", ")
		step := c.Step(fmt.Sprintf("%s: performance level %d, from %s", name, t.motion.Level, list),
			fmt.Sprintf("%s：耐震性能%d（%s）", name, t.motion.Level, list))
		if err := t.checkAll(in); err != nil {
			return err
		}
		if step.Rows == nil {
			return fmt.Errorf("nothing is checked under motion %q, since only level 2 limits the residual displacement", name)
		}
	}
	c.Note("Level 1 allows no yield. Only level 2 limits the residual displacement. Each response is the mean of the records' peaks.",
		"耐震性能1は降伏を許容しない。残留変位は耐震性能2でのみ照査する。応答値は各波形の最大値の平均である。")
	return nil
}

func (t trial) checkAll(in *methods.Verification) error {
	for _, check := range in.Ductility {
		if err := t.ductility(check); err != nil {
			return err
		}
	}
	for _, check := range in.Residual {
		if err := t.residual(check); err != nil {
			return err
		}
	}
	for _, check := range in.Shear {
		if err := t.shear(check); err != nil {
			return err
		}
	}
	for _, check := range in.BearingStrain {
		t.bearingStrain(check)
	}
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
func (t trial) limit(limits methods.Limits, symbol string, unit sheet.Unit) bool {
	if limits != nil {
		t.Given(symbol, limits[t.index], unit, "limit", "制限値")
	}
	return limits != nil
}

// capacity adds a number of the deck, or the figure of the ductility method that
// the key names: for this motion's kind or, without one, the lesser.
func (t trial) capacity(given methods.Figure, key, figure, symbol string, unit sheet.Unit, label sheet.Text) error {
	name := given.From
	if name == "" {
		t.Given(symbol, given.Number, unit, label[0], label[1])
		return nil
	}
	var values []float64
	for kind := range motionNames {
		row := t.earlier[name].Sheet.Figure(string(kind), figure)
		if row != nil && cmp.Or(t.motion.Kind, kind) == kind {
			values = append(values, row.Result)
		}
	}
	if values == nil {
		return fmt.Errorf("%q gives no %s for motion %q; give %s as a number", name, label[0], t.motion.Name, key)
	}
	t.Given(symbol, slices.Min(values), unit, label[0]+", from "+name, label[1]+"（"+name+"）")
	return nil
}

func (t trial) judge(requirement string, unit sheet.Unit, label sheet.Text) {
	name := t.motion.Name
	t.Check(requirement, unit, name+", "+label[0], name+"、"+label[1])
}

func about(subject, english, japanese string) sheet.Text {
	return sheet.Text{subject + ": " + english, subject + "：" + japanese}
}
