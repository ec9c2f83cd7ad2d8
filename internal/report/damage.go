package report

import (
	"cmp"
	"fmt"
	"path"
	"slices"

	"github.com/taishin-fem/taishin/internal/figure"
	"github.com/taishin-fem/taishin/internal/report/page"
	"github.com/taishin-fem/taishin/internal/results"
)

// demand is the furthest that a gauge has gone in some analyses.
type demand struct {
	gauge
	// index is among the gauges.
	index            int
	grade            grade
	ductility, usage float64
}

func worse(a, b demand) int {
	return cmp.Or(cmp.Compare(b.grade, a.grade), cmp.Compare(b.ductility, a.ductility))
}

// demands returns one for each gauge.
func (r *Report) demands(analyses ...Analysis) []demand {
	demands := make([]demand, len(r.gauges))
	for _, a := range analyses {
		for i, found := range a.Envelope.Demands(r.structure) {
			g, d := r.gauges[i], demands[i]
			low, high := a.Envelope.Range(g.Deformation)
			demands[i] = demand{g, i, max(d.grade, g.grade(low), g.grade(high)), max(d.ductility, found.Ductility), max(d.usage, found.Usage)}
		}
	}
	return demands
}

// notable keeps the springs and, of each beam that has yielded, its worst section. The worst come first.
func notable(demands []demand) []demand {
	seen := map[int]bool{}
	return slices.DeleteFunc(slices.SortedStableFunc(slices.Values(demands), worse), func(d demand) bool {
		again := seen[d.Member]
		seen[d.Member] = true
		return d.inBeam() && (again || d.grade == unyielded)
	})
}

// damageParts returns empty parts for the marks: by grade, a square and then a disc.
// The discs make the legend, even if they mark nothing.
func (r *Report) damageParts() []figure.Part {
	var parts []figure.Part
	for g, colour := range [grades]uint32{0x2f9e77, 0xf0b400, 0xe8650a, 0xa50f2d} {
		look := figure.Look{Name: r.gradeName(grade(g)), Colour: rgb(colour), Symbol: figure.Disc, Size: 3.8}
		if len(r.paths[beamPart])+len(r.paths[yieldingBeamPart]) > 800 {
			look.Size = 2.2
		}
		square := figure.Look{Colour: look.Colour, Symbol: figure.Square, Size: look.Size * 0.85}
		parts = append(parts, figure.Part{Look: square}, figure.Part{Look: look, Paths: [][]int{}})
	}
	return parts
}

// partOf returns the one of damageParts that marks a gauge at a grade.
func partOf(parts []figure.Part, g gauge, at grade) *figure.Part {
	if g.kind == bearingGauge {
		return &parts[2*at]
	}
	return &parts[2*at+1]
}

// ductilityText does not round up to 1 what has not yielded.
func ductilityText(ductility float64) string {
	if ductility < 1 {
		ductility = min(ductility, 0.99)
	}
	return fmt.Sprintf("%.2f", ductility)
}

// mostLabels is how many marks of a drawing have a label.
const mostLabels = 16

// damageFigure draws the structure with a mark at each hinge and bearing, and at each section that has yielded.
func (r *Report) damageFigure(title string, demands []demand) figure.Figure {
	parts, marked, labelled := r.damageParts(), map[int]bool{}, map[int]bool{}
	for _, d := range slices.SortedStableFunc(slices.Values(demands), worse) {
		if !d.graded() || d.inBeam() && d.grade == unyielded || marked[d.point] || len(marked) == mostLines {
			continue
		}
		label := ""
		if marked[d.point] = true; len(labelled) < mostLabels && !labelled[d.Member] {
			if label, labelled[d.Member] = r.structure.Model().Members[d.Member].Name, true; d.ductility > 0 {
				label += ": μ = " + ductilityText(d.ductility)
			}
		}
		part := partOf(parts, d.gauge, d.grade)
		part.Paths, part.Labels = append(part.Paths, []int{d.point}), append(part.Labels, label)
	}
	s := r.scene(false)
	if demands != nil {
		s.Parts = append(s.Parts, parts...)
	}
	return figure.Figure{Name: "damage", Title: title, Size: figure.Full, Drawing: s.Drawing(0, nil)}
}

// damageKey explains the marks.
func (r *Report) damageKey() page.Block {
	key := r.Say(
		"Discs are hinges and the beam sections that have yielded; squares are bearings and other springs in translation. "+
			"μ is the largest deformation over that at yield.",
		"丸は塑性ヒンジおよび降伏したはり断面、四角は支承などの並進ばねを示す。μ は応答塑性率（最大変形／降伏変形）。")
	if slices.ContainsFunc(r.gauges, func(g gauge) bool { return g.kind == fibreGauge }) {
		key += r.Say(" In a fibre section, that is the strain of the bars.", "ファイバー断面では鉄筋のひずみで評価する。")
	}
	return page.Note(key)
}

// demandTable lists the notable laws of an analysis.
func (r *Report) demandTable(a Analysis) []page.Block {
	t := page.Table{Caption: r.Say("Nonlinear parts; of beams, only those that yield", "非線形部材の応答（はり要素は降伏したもののみ）"), Left: 1, Head: []string{
		r.Say("Element", "部位"), r.Say("Peak deformation", "最大変形"), r.Say("Peak force", "最大断面力"),
		r.Say("Ductility", "応答塑性率"), r.Say("Peak / ultimate", "最大／終局"), r.Say("State", "損傷状態"),
	}}
	ratio := func(x float64) string {
		if x == 0 {
			return "-"
		}
		return results.Short(x)
	}
	for _, d := range notable(r.demands(a)) {
		deformation, _ := a.Envelope.Peak(d.Deformation)
		force, _ := a.Envelope.Peak(d.Force)
		state := "-"
		if d.graded() {
			state = r.gradeName(d.grade)
		}
		t.Rows = append(t.Rows, []string{d.title, r.deformation(d.gauge).write(deformation), r.action(d.Freedom).write(force), ratio(d.ductility), ratio(d.usage), state})
		t.Tones = append(t.Tones, [grades]page.Tone{halfSpent: page.Caution, spent: page.Bad}[d.grade])
	}
	return r.capped(t, path.Join(a.Name, "ductility.csv"))
}
