package run

import (
	"math"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/internal/results"
)

// reviewStruts warns of members that would bow or buckle between their nodes. Base,
// unless nil, holds values that the envelope's add to.
func (r *runner) reviewStruts(j *job, e *results.Envelope, base []float64) {
	s := r.deck.Structure
	struts := e.Struts(s, base)
	if len(struts) == 0 {
		return
	}
	worst := struts[0]
	j.warn("%[1]s came near or past the Euler load, the furthest being %[3]q at %.3[4]g times that of a pinned strut (%[5]s %[6]s); "+
		"one element cannot bow or buckle between its nodes, so divide it into four or more beams "+
		"with geometry p-delta or corotational",
		"%[2]d 要素の圧縮力がオイラー座屈荷重に近いか、これを超えた。最大は %[3]q で、両端ピンの座屈荷重（%[5]s %[6]s）の %.3[4]g 倍である。"+
			"1要素では節点間の座屈を表せないため、geometry を p-delta か corotational とした4本以上の beam に分割すること",
		results.Counted(len(struts), "element"), len(struts), s.Model().Members[worst.Member].Name, worst.Ratio,
		results.Short(s.EulerLoad(worst.Member)), r.deck.Units.Force)
}

// reviewSections warns of nonlinear beams that would yield where they have no section.
func (r *runner) reviewSections(j *job, e *results.Envelope) {
	s := r.deck.Structure
	unseen := e.UnseenMoments(s)
	if len(unseen) == 0 {
		return
	}
	j.warn("in %[1]s the moment peaks between the sections, where nothing can yield, the furthest being %[3]q at %.0[4]f%% above "+
		"its sections' largest; that overstates the strength, so give it more points or divide it near the peak",
		"%[2]d 要素で、積分点の間（降伏を表せない位置）で曲げモーメントが最大となる。最大は %[3]q で、積分点での最大値を %.0[4]f%% 上回る。"+
			"耐力を過大評価するため、points を増やすか最大位置の近くで要素を分割すること",
		results.Counted(len(unseen), "beam"), len(unseen), s.Model().Members[unseen[0].Member].Name, 100*(unseen[0].Ratio-1))
}

// reviewFriction warns of sliding bearings that the vertical load has never pressed.
// The deck's reader has warned of an analysis without any.
func (r *runner) reviewFriction(j *job, e *results.Envelope) {
	s := r.deck.Structure
	weight := math.Abs(j.end.Values()[s.BaseShear(element.UY)])
	for i, m := range s.Model().Members {
		if b, _ := m.Element.(element.Bearing); b.Friction == 0 || j.Type == "static" {
			continue
		}
		if most, _ := e.Peak(s.Force(i, element.UY)); weight > 0 && most < 1e-6*weight {
			j.warn("bearing %q carries none of the vertical load, so it has no friction; "+
				"check that its second node is the upper one, and that nothing stiffer stands beside it",
				"支承 %q は鉛直荷重を負担しておらず、摩擦力が生じない。第2節点が上側であること、並列する剛な支持がないことを確認すること", m.Name)
			return
		}
	}
}
