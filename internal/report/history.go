package report

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/internal/figure"
	"github.com/taishin-fem/taishin/internal/report/page"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/models"
)

const (
	// mostLoops is how many laws of a history are plotted, and mostSections how many of them in beams.
	mostLoops    = 32
	mostSections = 8
	// mostWithStraight is how many loops there can be before those that are mere lines are left out.
	mostWithStraight = 12
)

func (r *Report) history(a Analysis, plan models.History) []page.Block {
	if a.Envelope == nil || a.Damping == nil {
		return nil
	}
	blocks, c := []page.Block{page.Paragraph(r.conditions(a, plan))}, a.Recording
	if c == nil {
		return slices.Concat(blocks, r.peakTable(a, r.horizontals()), r.demandTable(a), []page.Block{r.undrawnHistory()})
	}
	blocks = slices.Concat(blocks, []page.Block{r.replay(a)}, r.peakTable(a, c.directions), r.demandTable(a),
		[]page.Block{page.Heading(r.Say("Histories", "応答時刻歴"))}, r.histories(a), r.loops(a),
		[]page.Block{page.Heading(r.Say("Energy and overall response", "エネルギー収支と全体系の履歴"))})
	figures := append([]figure.Figure{r.energyFigure(a)}, r.overallLoops(c)...)
	if _, isRayleigh := rayleigh(a.Damping); isRayleigh && !undamped(a.Damping) && !slices.ContainsFunc(r.analyses, func(a Analysis) bool { return a.Type == "modal" }) {
		figures = append(figures, r.dampingFigure("damping", a, Analysis{}))
	}
	return append(blocks, r.show(a.Name, figures...))
}

func (r *Report) undrawnHistory() page.Block {
	return page.Note(r.Sayf("Only the first %d histories are drawn.", "図は先頭の %d ケースのみ示す。", mostRecorded))
}

// conditions says how a history was run.
func (r *Report) conditions(a Analysis, plan models.History) string {
	var motions []string
	for axis, m := range plan.Motions {
		if m != nil {
			motions = append(motions, fmt.Sprintf("%s (%v)", m.Name, element.Freedom(axis)))
		}
	}
	for _, s := range plan.Supports {
		if motion := r.Sayf("%s (%v, at some supports)", "%s (%v、一部の支点)", s.Motion.Name, s.Direction); !slices.Contains(motions, motion) {
			motions = append(motions, motion)
		}
	}
	for _, f := range plan.Forces {
		motions = append(motions, r.Sayf("the load %s in time", "時刻歴荷重 %s", f.Name))
	}
	d := a.Damping
	damping := r.Say("Damping is in proportion to each element's stiffness, by its own ratio. ", "減衰は要素別剛性比例減衰とする。")
	switch factor, isRayleigh := rayleigh(d); {
	case undamped(d):
		damping = r.Say("There is no damping matrix. ", "粘性減衰マトリクスは考慮しない。")
	case d.Modes != nil:
		damping = r.Sayf("Damping is modal, by strain energy, in %d modes. ", "減衰は %d 次までのひずみエネルギー比例減衰とする。", len(d.Modes))
	case !isRayleigh && d.Mass != 0:
		damping = r.Sayf("Damping is C = %.4g·M, and each element's K0 times its own factor. ",
			"減衰は C = %.4g·M に要素別の剛性比例項を加えたものとする。", d.Mass)
	case isRayleigh:
		damping = r.Sayf("Rayleigh damping is C = %.4g·M + %.4g·K0. ", "レーリー減衰は C = %.4g·M + %.4g·K0 とする。", d.Mass, factor)
		if excluded := len(slices.DeleteFunc(slices.Clone(d.Stiffness), func(x float64) bool { return x == factor })); excluded > 0 {
			damping += r.Sayf("Elements left out of K0: %d. ", "ただし %d 要素を K0 から除く。", excluded)
		}
	}
	if slices.Contains(d.Tangent, true) {
		damping += r.Say("The stiffness term follows the tangent at the end of the step before. ", "剛性比例項には直前のステップの接線剛性を用いる。")
	}
	return r.Sayf("Motion: %s. Newmark's method with β = %.4g and γ = %.4g, in steps of %g s for %.4g s. ",
		"入力地震動は %s。ニューマークβ法（β = %.4g、γ = %.4g）、積分時間間隔 %g s、解析時間 %.4g s。",
		strings.Join(motions, ", "), plan.Beta, plan.Gamma, plan.Step, plan.Duration) + damping + r.origin(a)
}

func (r *Report) replay(a Analysis) page.Block {
	c := a.Recording
	v := page.Viewer{Name: "replay", Scene: r.movingScene(), Turnable: r.structure.Model().Dimension == 3, Frames: c.frames}
	var kept bool
	if v.Shown, kept = slices.BinarySearchFunc(v.Frames, c.peakFrame.Time, func(f page.Frame, t float64) int { return cmp.Compare(f.Time, t) }); !kept {
		v.Frames = slices.Insert(v.Frames, v.Shown, c.peakFrame)
	}
	var shapes [][]r3.Vec
	for _, f := range v.Frames {
		shapes = append(shapes, f.Offsets)
	}
	factor := roundDown(r.magnification(shapes...))
	for _, offsets := range shapes {
		magnify(offsets, factor)
	}
	parts, marks := r.damageParts(), 0
	for _, d := range slices.SortedStableFunc(slices.Values(r.demands(a)), worse) {
		for at, time := range c.reached[d.index] {
			if d.graded() && (!d.inBeam() || grade(at) > unyielded) && marks < mostLines {
				part := partOf(parts, d.gauge, grade(at))
				part.Paths, part.From, marks = append(part.Paths, []int{d.point}), append(part.From, time), marks+1
			}
		}
	}
	if slices.ContainsFunc(r.gauges, gauge.graded) {
		v.Scene.Parts = append(v.Scene.Parts, parts...)
	}
	v.Title = r.Sayf("Replay of the shaking and the damage, opening at the peak of node %[2]s; displacements times %[1]s",
		"変形と損傷の推移（変位を %s 倍に拡大。初期表示は節点 %s の最大応答時）", results.Short(factor), r.structure.Model().Nodes[c.node].Name)
	r.show(a.Name, v.Figure())
	return v
}

// strip plots a series against time, with its peak marked.
func (r *Report) strip(name, title string, y measure, s figure.Series) figure.Figure {
	at := 0
	for i, value := range s.Y {
		if math.Abs(value) > math.Abs(s.Y[at]) {
			at = i
		}
	}
	peak := figure.Series{Style: figure.Marks, Colour: 2, X: s.X[at : at+1], Y: s.Y[at : at+1]}
	title += r.Sayf(": peak %s at %s s", "（最大 %s、t = %s s）", y.write(s.Y[at]), results.Short(s.X[at]))
	return figure.Figure{Name: name, Title: title, Size: figure.Strip, X: r.Say("Time (s)", "時刻 (s)"), Y: y.label(), Series: []figure.Series{s, peak}}
}

func (r *Report) baseShear() measure {
	return measure{r.Say("Base shear", "ベースシア"), r.deck.Units.Force}
}

func (r *Report) histories(a Analysis) []page.Block {
	c := a.Recording
	var figures []figure.Figure
	for i, f := range c.directions {
		figures = append(figures,
			r.strip("displacement-"+f.String(), r.Sayf("Displacement %v of node %s", "節点 %[2]s の応答変位 %[1]v", f, r.structure.Model().Nodes[c.node].Name),
				r.movement(f), c.displacements[i].Series()),
			r.strip("base-shear-"+f.String(), r.Sayf("Base shear %v", "ベースシア %v", f), r.baseShear(), c.shears[i].Series()))
	}
	for _, one := range c.outputs {
		at := slices.IndexFunc(r.deck.Outputs, func(o models.Output) bool { return o.Quantity == one.y })
		figures = append(figures, r.strip(fmt.Sprint("output-", at+1), r.deck.Outputs[at].Name, r.measures[one.y], one.Series()))
	}
	blocks := []page.Block{r.show(a.Name, figures...)}
	if len(c.outputs) == mostOutputs {
		blocks = append(blocks, page.Note(r.Sayf("At most %d of the deck's outputs are drawn. All are in %s/outputs.csv.", "出力項目は %d 件まで図示する。全項目は %s/outputs.csv にある。", mostOutputs, a.Name)))
	}
	return blocks
}

func (r *Report) loops(a Analysis) []page.Block {
	candidates := slices.DeleteFunc(notable(r.demands(a)), func(d demand) bool { return d.kind == cableGauge })
	all := len(candidates)
	if all > mostWithStraight {
		candidates = slices.DeleteFunc(candidates, func(d demand) bool {
			curves := a.Recording.laws[d.index]
			return curves != nil && !slices.ContainsFunc(curves, func(c *curve) bool { return !straight(c.Series()) })
		})
	}
	var drawn []demand
	sections := 0
	for _, d := range candidates {
		if a.Recording.laws[d.index] != nil && len(drawn) < mostLoops && (!d.inBeam() || sections < mostSections) {
			if drawn = append(drawn, d); d.inBeam() {
				sections++
			}
		}
	}
	if all == 0 {
		return nil
	}
	slices.SortFunc(drawn, func(a, b demand) int { return cmp.Or(cmp.Compare(a.kind, b.kind), cmp.Compare(a.index, b.index)) })
	var figures []figure.Figure
	for _, d := range drawn {
		for _, one := range a.Recording.laws[d.index] {
			figures = append(figures, r.loopFigure(fmt.Sprint("loop-", len(figures)+1), d, one))
		}
	}
	for i := 0; len(figures) > 2 && i < len(figures); i++ {
		figures[i].Size = figure.Third
	}
	blocks := []page.Block{page.Heading(r.Say("Loops of hinges and bearings", "塑性ヒンジ・支承の履歴曲線")), r.show(a.Name, figures...)}
	if sections > 0 {
		blocks = append(blocks, page.Note(r.Say("Of a beam, the worst section is drawn, from its first yield.", "はり要素は、最も損傷の大きい断面を降伏時以降について示す。")))
	}
	if len(candidates) < all {
		blocks = append(blocks, page.Note(r.Sayf("Those that stay on one straight line are not drawn: %d of %d.", "線形範囲にとどまる箇所（%[2]d 箇所中 %[1]d 箇所）は図を省略する。", all-len(candidates), all)))
	}
	if len(drawn) < len(candidates) {
		blocks = append(blocks, page.Note(r.Sayf("%d of %d loops are drawn. The extremes of all are in %s/ductility.csv.",
			"履歴曲線 %[2]d 箇所のうち %[1]d 箇所を図示する。全箇所の最大値は %[3]s/ductility.csv にある。", len(drawn), len(candidates), a.Name)))
	}
	return blocks
}

// straight reports whether a curve lies on one line.
func straight(s figure.Series) bool {
	low, high := floats.MinIdx(s.X), floats.MaxIdx(s.X)
	dx, dy := s.X[high]-s.X[low], s.Y[high]-s.Y[low]
	for i, x := range s.X {
		if math.Abs((s.Y[i]-s.Y[low])*dx-(x-s.X[low])*dy) > 1e-4*math.Abs(dx*dy) {
			return false
		}
	}
	return true
}

func (r *Report) loopFigure(name string, d demand, one *curve) figure.Figure {
	f := figure.Figure{Name: name, Title: d.title, X: r.deformation(d.gauge).label(), Y: r.action(d.Freedom).label(), Series: []figure.Series{one.Series()}}
	if one.freedom != "" {
		f.Title = r.structure.Model().Members[d.Member].Name + " " + one.freedom
	}
	// A coupled bearing's ductility is that of its resultant, not of one loop.
	if d.ductility > 0 && (one.freedom == "" || one.freedom == d.Name) {
		f.Title += ", " + unbroken("μ = "+ductilityText(d.ductility))
	}
	if one.x == overTime {
		f.X, f.Y = r.Say("Time (s)", "時刻 (s)"), f.X
	}
	return f
}

func (r *Report) overallLoops(c *Recording) []figure.Figure {
	var figures []figure.Figure
	for i, f := range c.directions {
		if f != element.UY {
			figures = append(figures, figure.Figure{
				Name: "loop-" + f.String(), X: r.movement(f).label(), Y: r.baseShear().label(), Series: []figure.Series{c.loops[i].Series()},
				Title: r.Sayf("Base shear against node %s, %v", "ベースシアと節点 %s の変位 %v", r.structure.Model().Nodes[c.node].Name, f),
			})
		}
	}
	return figures
}

func (r *Report) energyFigure(a Analysis) figure.Figure {
	f := figure.Figure{
		Name: "energy", Title: r.Sayf("Energy balance; its error is %.1e of the largest", "エネルギー収支（相対誤差 %.1e）", a.EnergyError),
		X: r.Say("Time (s)", "時刻 (s)"), Y: withUnit(r.Say("Energy", "エネルギー"), r.action(element.RZ).unit),
	}
	for i, name := range []string{
		r.Say("input", "入力"), r.Say("viscous", "粘性減衰"), r.Say("hysteretic", "履歴吸収"), r.Say("kinetic", "運動"), r.Say("strain and P-Δ", "ひずみ・P-Δ"),
	} {
		s := a.Recording.energy[i].Series()
		if s.Name = name; i < 3 {
			s.Style = figure.Solid
		}
		f.Series = append(f.Series, s)
	}
	return f
}
