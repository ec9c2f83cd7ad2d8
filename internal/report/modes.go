package report

import (
	"cmp"
	"fmt"
	"math"
	"path"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/integrator"
	"github.com/taishin-fem/taishin/internal/figure"
	"github.com/taishin-fem/taishin/internal/report/page"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/models"
)

const (
	// mostShapes is how many modes are drawn, and mostDamped how many are set on the damping curve.
	mostShapes = 12
	mostDamped = 30
)

func (r *Report) modal(a Analysis) []page.Block {
	if a.Modes == nil {
		return nil
	}
	s := r.movingScene()
	var shapes []figure.Figure
	for _, i := range r.drawnModes(a.Modes) {
		mode := a.Modes[i]
		offsets := r.offsets(a.Start.ModeValues(mode))
		f := figure.Figure{
			Name: fmt.Sprint("mode-", i+1), Drawing: s.Drawing(0, magnify(offsets, r.magnification(offsets))),
			Title: r.Sayf("Mode %d, %s, %s", "%d次モード %s、%s", i+1, unbroken(fmt.Sprintf("T = %#.3g s", mode.Period)), unbroken("h = "+percent(mode.Damping)+"%")),
		}
		if size := r.box.Size(); max(size.X, size.Z) < size.Y {
			f.Size = figure.Quarter
		}
		shapes = append(shapes, f)
	}
	blocks := append(r.modeTable(a), r.show(a.Name, shapes...))
	if len(shapes) < len(a.Modes) {
		blocks = append(blocks, page.Note(r.Sayf("The lowest modes are drawn, and those with the most effective mass. All are in %s.",
			"低次のモードと有効質量の大きいモードを図示する。全モードは %s にある。", path.Join(a.Name, "shapes.csv"))))
	}
	var seen []*fem.Damping
	var curves []figure.Figure
	for _, h := range r.analyses {
		if h.Damping != nil && !undamped(h.Damping) && !slices.ContainsFunc(seen, func(d *fem.Damping) bool { return reflect.DeepEqual(d, h.Damping) }) {
			seen, curves = append(seen, h.Damping), append(curves, r.dampingFigure(fmt.Sprint("damping-", len(seen)+1), h, a))
		}
	}
	if len(curves) == 1 {
		curves[0].Size = figure.Full
	}
	return append(blocks, r.show(a.Name, curves...))
}

// drawnModes chooses the lowest few, and then by effective mass. A large model gets fewer.
func (r *Report) drawnModes(modes []fem.Mode) []int {
	count := min(len(modes), mostShapes, max(2, 4*mostLines/(1+len(r.points))))
	order := make([]int, len(modes))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order[count/2:], func(a, b int) int {
		return cmp.Compare(floats.Norm(modes[b].Participation[:], 2), floats.Norm(modes[a].Participation[:], 2))
	})
	return slices.Sorted(slices.Values(order[:count]))
}

func (r *Report) modeTable(a Analysis) []page.Block {
	t := page.Table{
		Caption: r.Say("Periods, effective masses and damping ratios by strain energy", "固有周期・有効質量比・モード減衰定数（ひずみエネルギー比例）"),
		Head:    []string{r.Say("Mode", "次数"), r.Say("Period (s)", "固有周期 (s)"), r.Say("Frequency (Hz)", "固有振動数 (Hz)"), r.Say("Damping (%)", "減衰定数 (%)")},
	}
	for i, mode := range a.Modes {
		t.Rows = append(t.Rows, []string{strconv.Itoa(i + 1), fmt.Sprintf("%#.4g", mode.Period), fmt.Sprintf("%#.4g", 1/mode.Period), percent(mode.Damping)})
	}
	for f := range element.Freedom(r.structure.Model().Dimension) {
		t.Head = append(t.Head, r.Sayf("Mass %v (%%)", "有効質量比 %v (%%)", f), r.Say("Sum (%)", "累積 (%)"))
		sum := 0.0
		for i, mode := range a.Modes {
			share := results.MassShare(r.structure, mode, f)
			sum += share
			t.Rows[i] = append(t.Rows[i], percent(share), percent(sum))
		}
	}
	return r.capped(t, path.Join(a.Name, "modes.csv"))
}

func undamped(d *fem.Damping) bool {
	return d.Mass == 0 && d.Modes == nil && !slices.ContainsFunc(d.Stiffness, func(x float64) bool { return x != 0 })
}

// rayleigh returns the stiffness factor, if the members that have one share it.
func rayleigh(d *fem.Damping) (factor float64, shared bool) {
	factor = slices.Max(append([]float64{0}, d.Stiffness...))
	return factor, d.Modes == nil && !slices.ContainsFunc(d.Stiffness, func(x float64) bool { return x != 0 && x != factor })
}

// dampingFigure sets a history's damping over the modes of a modal analysis, which may have none.
func (r *Report) dampingFigure(name string, history, modal Analysis) figure.Figure {
	f := figure.Figure{
		Name: name, Title: r.Sayf("Damping in %s", "%s の減衰", history.Name),
		X: r.Say("Frequency (Hz)", "振動数 (Hz)"), Y: r.Say("Damping ratio (%)", "減衰定数 (%)"),
	}
	own := figure.Series{Name: r.Say("by strain energy", "ひずみエネルギー比例"), Style: figure.Marks, Colour: 2}
	applied := figure.Series{Name: r.Say("as applied", "解析での実効値"), Style: figure.Crosses, Colour: 1}
	for i, mode := range modal.Modes[:min(len(modal.Modes), mostDamped)] {
		own.Add(1/mode.Period, 100*mode.Damping)
		own.Labels = append(own.Labels, strconv.Itoa(i+1))
		applied.Add(1/mode.Period, 100*r.structure.DampingRatio(*history.Damping, modal.Start.ModeValues(mode), mode.Period))
	}
	low, high := 0.2, 20.0
	if own.X != nil {
		low, high, f.Series = 0.4*own.X[0], 1.15*own.X[len(own.X)-1], []figure.Series{applied, own}
	}
	if factor, isRayleigh := rayleigh(history.Damping); isRayleigh {
		curve := figure.Series{Name: r.Say("Rayleigh curve", "レーリー減衰"), Colour: 1}
		for k := range 101 {
			frequency := low * math.Pow(high/low, float64(k)/100)
			omega := 2 * math.Pi * frequency
			curve.Add(frequency, 100*(history.Damping.Mass/omega+factor*omega)/2)
		}
		f.Series = slices.Insert(f.Series, 0, curve)
	}
	return f
}

func (r *Report) spectrum(a Analysis, plan models.Spectrum) []page.Block {
	if a.Envelope == nil {
		return nil
	}
	about := r.Sayf("Shaking in %v by the spectrum: %s. Modes are combined by CQC at %s%% damping. The values are the earthquake's part alone.",
		"加振方向 %v、加速度応答スペクトル：%s。減衰定数 %s%% の CQC 法でモードを重ね合わせる。値は地震による増分のみである。",
		strings.Trim(fmt.Sprint(plan.Directions()), "[]"), plan.Spectrum.Description, percent(plan.Damping))
	shown := plan.Directions()
	if plan.Angle != 0 {
		about += r.Sayf(" The horizontal directions are turned by %g° about y.", "水平の加振方向は y 軸まわりに %g° 回転する。", plan.Angle)
		shown = slices.Compact(slices.Sorted(slices.Values(append(shown, r.horizontals()...))))
	}
	if plan.Vertical != nil {
		about += r.Sayf(" The spectrum in uy is: %s.", "uy 方向のスペクトル：%s。", plan.Vertical.Description)
	}
	if plan.Combination == integrator.ThirtyPercent {
		about += r.Say(" The directions are combined by the 100/30 rule.", "各方向の応答は 100/30 則で組み合わせる。")
	} else if len(plan.Directions()) > 1 {
		about += r.Say(" The directions are combined by SRSS.", "各方向の応答は SRSS 法で組み合わせる。")
	}
	if plan.MissingMass {
		about += r.Say(" The mass that the modes leave out is added statically.", "採用モードに含まれない残余質量を静的に補正する。")
	}
	return slices.Concat([]page.Block{page.Paragraph(about)}, r.modeTable(a), r.peakTable(a, shown))
}
