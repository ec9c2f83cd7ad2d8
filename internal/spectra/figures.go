package spectra

import (
	"fmt"
	"math"

	"github.com/taishin-fem/taishin/internal/figure"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/loadpattern"
	"github.com/taishin-fem/taishin/models"
)

func (s *Set) newFigure(name string, title, y sheet.Text, unit string) figure.Figure {
	return figure.Figure{Name: name, Title: title[s.language], X: s.language.Say("Period (s)", "固有周期 (s)"), Y: y[s.language] + " (" + unit + ")", LogX: true}
}

func (s *Set) motionName(m *models.Motion) string {
	if m.Synthetic {
		return m.Name + s.language.Say(" (synthetic)", "（模擬地震動）")
	}
	return m.Name
}

func (s *Set) curveName(c curve) string {
	return fmt.Sprintf("%s, h = %g%%", s.motionName(c.motion), 100*c.damping)
}

func (s *Set) elastic(f figure.Figure, value func(point) float64) figure.Figure {
	for _, c := range s.curves {
		series := figure.Series{Name: s.curveName(c)}
		for k, p := range c.points {
			series.Add(s.Periods[k], value(p))
		}
		f.Series = append(f.Series, series)
	}
	return f
}

// inelastic adds the spectra from first to before end.
func (s *Set) inelastic(f figure.Figure, first, end int, value func(loadpattern.YieldingResponse) float64) figure.Figure {
	japanese := map[string]string{"strength": "降伏震度", "ductility": "塑性率"}
	for _, c := range s.curves {
		for n := first; n < end; n++ {
			kind, constant := s.constant(n)
			series := figure.Series{Name: fmt.Sprintf("%s, %s %g", s.curveName(c), s.language.Say(kind, japanese[kind]), constant)}
			for k, p := range c.points {
				if p.inelastic != nil && !math.IsInf(p.inelastic[n].Ductility, 0) {
					series.Add(s.Periods[k], value(p.inelastic[n]))
				}
			}
			f.Series = append(f.Series, series)
		}
	}
	return f
}

// design adds the design spectrum, divided by ω to a power.
func (s *Set) design(f figure.Figure, power float64) figure.Figure {
	for i := 0; s.Design != nil && i < len(s.Dampings); i++ {
		series := figure.Series{Name: s.language.Sayf("design, h = %g%%", "設計スペクトル, h = %g%%", 100*s.Dampings[i]), Style: figure.Dashed}
		for _, period := range s.Periods {
			series.Add(period, s.Design.At(s.Dampings[i])(period)*math.Pow(period/(2*math.Pi), power))
		}
		f.Series = append(f.Series, series)
	}
	return f
}

// Figures returns those that have curves.
func (s *Set) Figures() []figure.Figure {
	length, strengths, all := s.units.Length, len(s.Strengths), len(s.Strengths)+len(s.Ductilities)
	type text = sheet.Text
	type response = loadpattern.YieldingResponse
	var figures []figure.Figure
	for _, f := range []figure.Figure{
		s.design(s.elastic(s.newFigure("acceleration", text{"Acceleration spectrum", "加速度応答スペクトル"}, text{"Absolute acceleration", "絶対加速度"}, length+"/s²"),
			func(p point) float64 { return p.Acceleration }), 0),
		s.elastic(s.newFigure("velocity", text{"Velocity spectrum", "速度応答スペクトル"}, text{"Relative velocity", "相対速度"}, length+"/s"),
			func(p point) float64 { return p.Velocity }),
		s.design(s.elastic(s.newFigure("displacement", text{"Displacement spectrum", "変位応答スペクトル"}, text{"Relative displacement", "相対変位"}, length),
			func(p point) float64 { return p.Displacement }), 2),
		s.inelastic(s.elastic(s.newFigure("energy", text{"Energy spectrum", "エネルギースペクトル"}, text{"Equivalent velocity", "等価速度"}, length+"/s"),
			func(p point) float64 { return p.energy }), 0, all, func(r response) float64 { return r.EnergyVelocity }),
		s.inelastic(s.newFigure("ductility", text{"Constant-strength spectrum", "応答塑性率スペクトル"}, text{"Ductility", "応答塑性率"}, "-"),
			0, strengths, func(r response) float64 { return r.Ductility }),
		s.inelastic(s.newFigure("strength", text{"Constant-ductility spectrum", "所要降伏震度スペクトル"}, text{"Yield force / weight", "降伏震度"}, "-"),
			strengths, all, func(r response) float64 { return r.Strength / s.gravity }),
		s.inelastic(s.newFigure("reduction", text{"Force reduction factor", "荷重低減係数"}, text{"Elastic force / yield force", "弾性応答力／降伏耐力"}, "-"),
			0, all, func(r response) float64 { return r.Reduction }),
	} {
		if f.Series != nil {
			figures = append(figures, f)
		}
	}
	for i, m := range s.Motions {
		series := figure.Series{Y: m.Acceleration, X: make([]float64, len(m.Acceleration))}
		for k := range series.X {
			series.X[k] = float64(k) * m.Step
		}
		figures = append(figures, figure.Figure{
			Name: fmt.Sprint("motion-", i+1), Title: s.motionName(m), Size: figure.Strip, Series: []figure.Series{series},
			X: s.language.Say("Time (s)", "時刻 (s)"), Y: s.language.Sayf("Acceleration (%s/s²)", "加速度 (%s/s²)", length),
		})
	}
	return figures
}
