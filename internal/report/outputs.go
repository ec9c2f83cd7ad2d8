package report

import (
	"path"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/report/page"
	"github.com/taishin-fem/taishin/internal/results"
)

// outputMeasures finds what each of the deck's outputs measures. A base shear, or a
// force or reaction in translation, is left as the force that each starts as.
func (r *Report) outputMeasures() map[fem.Quantity]measure {
	s, measures := r.structure, map[fem.Quantity]measure{}
	for _, o := range r.deck.Outputs {
		measures[o.Quantity] = r.action(element.UX)
	}
	note := func(m measure, quantities ...fem.Quantity) {
		for _, q := range quantities {
			if _, wanted := measures[q]; wanted {
				measures[q] = m
			}
		}
	}
	for _, f := range element.Freedoms(s.Model().Dimension) {
		movement, action := r.movement(f), r.action(f)
		acceleration := measure{r.acceleration().name, movement.unit + "/s²"}
		for n := range s.Model().Nodes {
			note(movement, s.Displacement(n, f))
			note(acceleration, s.Acceleration(n, f))
		}
		for m := range s.Model().Members {
			note(movement, s.Deformation(m, f))
			note(action, s.Force(m, f), s.EndForce(m, 0, f), s.EndForce(m, 1, f))
		}
		for _, support := range s.Supports() {
			note(action, s.Reaction(support, f))
		}
	}
	for q, probe := range s.Probes() {
		note(r.action(probe.Freedom), q)
	}
	return measures
}

// peakTable lists the largest displacement and the base shear in some directions, and then the deck's outputs.
func (r *Report) peakTable(a Analysis, directions []element.Freedom) []page.Block {
	e := a.Envelope
	t := page.Table{Caption: r.Say("Outputs", "応答値"), Left: 2, Head: []string{r.Say("Quantity", "項目"), r.Say("Unit", "単位")}}
	t.Head = append(t.Head, map[string][]string{
		"static":   {r.Say("Value", "値")},
		"spectrum": {r.Say("Peak", "最大値")},
		"history":  {r.Say("Least", "最小"), r.Say("Greatest", "最大"), r.Say("Time of peak (s)", "絶対値最大の時刻 (s)"), r.Say("Residual", "残留値")},
	}[a.Type]...)
	add := func(name string, m measure, q fem.Quantity) {
		low, high := e.Range(q)
		peak, at := e.Peak(q)
		row := []string{name, m.unit}
		switch {
		case a.Type == "static":
			row = append(row, beside(e.Final[q], peak))
		case a.Type == "spectrum":
			row = append(row, results.Short(peak))
		case e.Residual == nil:
			row = append(row, beside(low, peak), beside(high, peak), at.Short(), "-")
		default:
			row = append(row, beside(low, peak), beside(high, peak), at.Short(), beside(e.Residual[q], peak))
		}
		t.Rows = append(t.Rows, row)
	}
	for _, f := range directions {
		node, _ := r.largestDisplacement(e, f)
		add(r.Sayf("Largest displacement %v, at node %s", "最大変位 %v（節点 %s）", f, r.structure.Model().Nodes[node].Name), r.movement(f), r.structure.Displacement(node, f))
		add(r.Sayf("Base shear %v", "ベースシア %v", f), r.action(f), r.structure.BaseShear(f))
	}
	for _, o := range r.deck.Outputs {
		add(o.Name, r.measures[o.Quantity], o.Quantity)
	}
	return r.capped(t, path.Join(a.Name, "extremes.csv"))
}
