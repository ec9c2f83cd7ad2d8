package spectra

import (
	"fmt"
	"math"

	"github.com/taishin-fem/taishin/internal/figure"
	"github.com/taishin-fem/taishin/loadpattern"
)

func (s *Set) newFigure(name, title, y string) figure.Figure {
	return figure.Figure{Name: name, Title: title, X: "Period (s)", Y: y, LogX: true}
}

func (c curve) name() string {
	if c.motion.Synthetic {
		return fmt.Sprintf("%s (synthetic), h = %g%%", c.motion.Name, 100*c.damping)
	}
	return fmt.Sprintf("%s, h = %g%%", c.motion.Name, 100*c.damping)
}

func (s *Set) elastic(f figure.Figure, value func(point) float64) figure.Figure {
	for _, c := range s.curves {
		series := figure.Series{Name: c.name()}
		for k, p := range c.points {
			series.Add(s.Periods[k], value(p))
		}
		f.Series = append(f.Series, series)
	}
	return f
}

// inelastic adds the spectra from first to before end.
func (s *Set) inelastic(f figure.Figure, first, end int, value func(loadpattern.YieldingResponse) float64) figure.Figure {
	for _, c := range s.curves {
		for n := first; n < end; n++ {
			kind, constant := s.constant(n)
			series := figure.Series{Name: fmt.Sprintf("%s, %s %g", c.name(), kind, constant)}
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
		series := figure.Series{Name: fmt.Sprintf("design, h = %g%%", 100*s.Dampings[i]), Style: figure.Dashed}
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
	type response = loadpattern.YieldingResponse
	var figures []figure.Figure
	for _, f := range []figure.Figure{
		s.design(s.elastic(s.newFigure("acceleration", "Acceleration spectrum", "Absolute acceleration ("+length+"/s²)"),
			func(p point) float64 { return p.Acceleration }), 0),
		s.elastic(s.newFigure("velocity", "Velocity spectrum", "Relative velocity ("+length+"/s)"), func(p point) float64 { return p.Velocity }),
		s.design(s.elastic(s.newFigure("displacement", "Displacement spectrum", "Relative displacement ("+length+")"),
			func(p point) float64 { return p.Displacement }), 2),
		s.inelastic(s.elastic(s.newFigure("energy", "Energy spectrum", "Equivalent velocity ("+length+"/s)"), func(p point) float64 { return p.energy }),
			0, all, func(r response) float64 { return r.EnergyVelocity }),
		s.inelastic(s.newFigure("ductility", "Constant-strength spectrum", "Ductility (-)"), 0, strengths, func(r response) float64 { return r.Ductility }),
		s.inelastic(s.newFigure("strength", "Constant-ductility spectrum", "Yield force / weight (-)"),
			strengths, all, func(r response) float64 { return r.Strength / s.gravity }),
		s.inelastic(s.newFigure("reduction", "Force reduction factor", "Elastic force / yield force (-)"), 0, all, func(r response) float64 { return r.Reduction }),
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
		f := figure.Figure{Name: fmt.Sprint("motion-", i+1), Title: m.Name, X: "Time (s)", Y: "Acceleration (" + length + "/s²)", Size: figure.Strip}
		if f.Series = []figure.Series{series}; m.Synthetic {
			f.Title += " (synthetic)"
		}
		figures = append(figures, f)
	}
	return figures
}
