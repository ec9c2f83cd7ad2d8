package report

import (
	"fmt"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/internal/figure"
	"github.com/taishin-fem/taishin/internal/report/page"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/models"
)

const (
	// mostMotions is how many motions are drawn, and mostDesigns how many design spectra beside one.
	mostMotions = 12
	mostDesigns = 4
)

func (r *Report) acceleration() measure {
	return measure{r.Say("Acceleration", "加速度"), r.deck.Units.Length + "/s²"}
}

func (r *Report) motions() []page.Block {
	motions := r.deck.Motions
	if motions == nil {
		return nil
	}
	t := page.Table{Caption: r.Say("The motions", "入力地震動の諸元"), Left: 2, Head: []string{
		r.Say("Name", "名称"), r.Say("Source", "出典"), r.Say("Step\n(s)", "時間刻み\n(s)"), r.Say("Duration\n(s)", "継続時間\n(s)"),
		r.Sayf("Peak\n(%s)", "最大加速度\n(%s)", r.acceleration().unit),
	}}
	var waves, spectra []figure.Figure
	for i, m := range motions {
		if t.Rows = append(t.Rows, append([]string{m.Name, m.Source}, results.Shorts(results.Numbers(nil, m.Step, m.Duration(), m.Peak()))...)); i >= mostMotions {
			continue
		}
		var wave figure.Track
		for k, a := range m.Acceleration {
			wave.Add(float64(k)*m.Step, a)
		}
		title := m.Name
		if m.Synthetic {
			title += r.Say(" (synthetic)", "（模擬地震動）")
		}
		waves = append(waves, r.strip(fmt.Sprint("motion-", i+1), title, r.acceleration(), wave.Series()))
		spectra = append(spectra, r.spectrumFigure(fmt.Sprint("spectrum-", i+1), m))
	}
	for i := 0; len(spectra) > 2 && i < len(spectra); i++ {
		spectra[i].Size = figure.Third
	}
	blocks := []page.Block{t, r.show("", waves...), r.show("", spectra...)}
	if len(motions) > mostMotions {
		blocks = append(blocks, page.Note(r.Sayf("The first %d motions are drawn.", "先頭の %d 波を図示する。", mostMotions)))
	}
	return blocks
}

// designs returns the spectrum that a motion was matched to or, without one, those that the deck uses.
func (r *Report) designs(m *models.Motion) []*models.DesignSpectrum {
	if m.Target != nil {
		return []*models.DesignSpectrum{m.Target}
	}
	used := slices.Clone(r.deck.Spectra)
	for _, a := range r.analyses {
		switch plan := a.Plan.(type) {
		case models.Spectrum:
			used = append(used, plan.Spectrum)
		case models.Calculation:
			used = append(used, plan.Inputs.Spectrum)
		case models.ResponseSpectra:
			used = append(used, plan.Design)
		}
	}
	var distinct []*models.DesignSpectrum
	for _, d := range used {
		if d != nil && len(distinct) < mostDesigns && !slices.ContainsFunc(distinct, func(other *models.DesignSpectrum) bool {
			return other.Description == d.Description && other.At(d.Damping())(1) == d.At(d.Damping())(1)
		}) {
			distinct = append(distinct, d)
		}
	}
	return distinct
}

func (r *Report) spectrumFigure(name string, m *models.Motion) figure.Figure {
	curve := func(s figure.Series, at func(period float64) float64) figure.Series {
		const periods = 120
		for k := range periods + 1 {
			period := 0.05 * math.Pow(100, float64(k)/periods)
			s.Add(period, at(period))
		}
		return s
	}
	designs, damping := r.designs(m), 0.05
	if designs != nil {
		damping = designs[0].Damping()
	}
	f := figure.Figure{
		Name: name, Title: r.Sayf("Spectrum of %s, h = %.3g%%", "%s の加速度応答スペクトル（h = %.3g%%）", m.Name, 100*damping),
		X: r.Say("Period (s)", "固有周期 (s)"), Y: withUnit(r.Say("Response acceleration", "応答加速度"), r.acceleration().unit), LogX: true,
		Series: []figure.Series{curve(figure.Series{Name: m.Name}, func(period float64) float64 { return m.Response(period, damping).Acceleration })},
	}
	for _, d := range designs {
		f.Series = append(f.Series, curve(figure.Series{Name: d.Description, Style: figure.Dashed}, d.At(damping)))
	}
	return f
}
