package report

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/internal/figure"
	"github.com/taishin-fem/taishin/internal/report/page"
	"github.com/taishin-fem/taishin/internal/results"
)

func (r *Report) model() []page.Block {
	if r.frame == nil {
		return nil
	}
	blocks := []page.Block{r.modelDrawing()}
	if r.undrawn > 0 {
		blocks = append(blocks, page.Note(r.Sayf("The drawings leave out the %d shortest members.", "図では、短い部材 %d 本を省略している。", r.undrawn)))
	}
	return slices.Concat(blocks, []page.Block{r.sizeTable()}, r.lawTable(), r.defaultTable())
}

// addAxes draws the global axes before the structure's lowest corner, and returns their length.
func (r *Report) addAxes(s *figure.Scene) float64 {
	length := roundDown(r.extent() / 12)
	if r.box.Size().X < r.box.Size().Y {
		length = roundDown(r.extent() / 5)
	}
	origin, first := r3.Sub(r.box.Min, r3.Vec{X: 1.6 * length}), len(s.Points)
	axes := figure.Part{Look: figure.Look{Colour: rgb(0x56616e), Symbol: figure.Line, Size: 0.5}, Still: true}
	s.Points = append(s.Points, origin)
	for axis, arm := range []r3.Vec{{X: length}, {Y: length}, {Z: length}}[:r.structure.Model().Dimension] {
		s.Points = append(s.Points, r3.Add(origin, arm))
		axes.Paths, axes.Labels = append(axes.Paths, []int{first + 1 + axis, first}), append(axes.Labels, "xyz"[axis:axis+1])
	}
	s.Parts = append(s.Parts, axes)
	return length
}

func (r *Report) modelDrawing() page.Block {
	s := r.scene(true)
	springs := [...]figure.Part{
		hingeGauge:   {Look: figure.Look{Name: r.Say("hinge spring", "塑性ヒンジ（回転ばね）"), Colour: rgb(0xd55e00), Symbol: figure.Disc, Size: 2.8}},
		bearingGauge: {Look: figure.Look{Name: r.Say("bearing or nonlinear spring", "支承・非線形ばね"), Colour: rgb(0x009e73), Symbol: figure.Square, Size: 2.5}},
	}
	for _, g := range r.gauges {
		if g.kind <= bearingGauge && len(springs[g.kind].Paths) < mostLines {
			springs[g.kind].Paths = append(springs[g.kind].Paths, []int{g.point})
		}
	}
	s.Parts = append(s.Parts, springs[:]...)
	length := r.movement(element.UX).write(r.addAxes(&s))
	v := page.Viewer{Name: "model", Title: r.Sayf("The model; each axis is drawn %s long", "解析モデル（座標軸の長さは %s）", length), Scene: s, Turnable: true}
	if still := r.show("", v.Figure()); r.structure.Model().Dimension == 2 {
		return still
	}
	return v
}

func (r *Report) sizeTable() page.Table {
	model, u := r.structure.Model(), r.deck.Units
	head := []string{r.Say("Nodes", "節点数"), r.Say("Elements", "要素数"), r.Say("Equations", "自由度数"), r.Say("Nonlinear laws", "非線形特性の数")}
	row := results.Numbers(nil, float64(len(model.Nodes)), float64(len(model.Members)), float64(r.structure.Equations()), float64(len(r.gauges)))
	for f := range element.Freedom(model.Dimension) {
		head = append(head, r.Sayf("Movable mass %v\n(%s·s²/%s)", "可動質量 %v\n(%s·s²/%s)", f, u.Force, u.Length))
		row = results.Numbers(row, r.structure.MovableMass(f))
	}
	return page.Table{Caption: r.Say("Size and mass", "モデルの規模と質量"), Head: head, Rows: [][]string{results.Shorts(row)}}
}

// lawTable lists the springs that yield.
func (r *Report) lawTable() []page.Block {
	t := page.Table{Caption: r.Say("Springs that yield", "降伏するばねの骨格曲線"), Left: 1, Head: []string{
		r.Say("Element", "部位"), r.Say("Initial stiffness", "初期剛性"), r.Say("After yield", "降伏後剛性"), r.Say("Yield at", "降伏変形"), r.Say("Ultimate at", "終局変形"),
	}}
	for _, g := range r.gauges {
		if g.inBeam() || !g.graded() {
			continue
		}
		deformation := r.deformation(g)
		stiffness := measure{unit: r.action(g.Freedom).unit + "/" + deformation.unit}
		sides := func(at [2]float64) string {
			switch {
			case at == [2]float64{}:
				return "-"
			case at[0] == at[1]:
				return deformation.write(at[0])
			}
			return results.Short(at[0]) + " / " + deformation.write(-at[1])
		}
		initial, hardening := stiffness.write(g.Traits.Initial), stiffness.write(g.Traits.Hardening)
		if g.IsStroke() {
			initial, hardening = "-", "-"
		}
		t.Rows = append(t.Rows, []string{g.title, initial, hardening, sides(g.Traits.Yield), sides(g.Traits.Ultimate)})
	}
	return r.capped(t, r.Say("the deck", "入力ファイル"))
}
