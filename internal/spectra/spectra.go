// Package spectra computes the response spectra that a deck asks for, and sets
// them out as tables and figures.
package spectra

import (
	"context"
	"fmt"
	"math"

	"github.com/taishin-fem/taishin/internal/parallel"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/loadpattern"
	"github.com/taishin-fem/taishin/models"
)

// Set is the spectra of one analysis.
type Set struct {
	models.ResponseSpectra
	units   models.Units
	gravity float64
	// language is that of the figures.
	language sheet.Language
	curves   []curve
}

// curve is one motion at one damping ratio.
type curve struct {
	motion  *models.Motion
	damping float64
	points  []point // by period
}

type point struct {
	loadpattern.Peaks
	energy float64
	// inelastic is by strength and then by ductility; nil at the period zero.
	inelastic []loadpattern.YieldingResponse
}

// New computes the spectra, on all processors.
func New(ctx context.Context, plan models.ResponseSpectra, units models.Units, language sheet.Language) (*Set, error) {
	s := &Set{ResponseSpectra: plan, units: units, gravity: units.Gravity(), language: language}
	for _, m := range plan.Motions {
		for _, damping := range plan.Dampings {
			s.curves = append(s.curves, curve{m, damping, make([]point, len(plan.Periods))})
		}
	}
	n := len(plan.Periods)
	return s, parallel.Each(ctx, n*len(s.curves), func(i int) error { return s.compute(s.curves[i/n], i%n) })
}

func (s *Set) compute(c curve, k int) error {
	period, m := s.Periods[k], c.motion.Motion
	c.points[k] = point{Peaks: m.Response(period, c.damping), energy: m.EnergyVelocity(period, c.damping)}
	oscillator := loadpattern.Yielding{Law: s.Law, Period: period, Damping: c.damping}
	for n := 0; period > 0 && n < len(s.Strengths)+len(s.Ductilities); n++ {
		var response loadpattern.YieldingResponse
		var err error
		if n < len(s.Strengths) {
			response, err = oscillator.WithStrength(m, s.Strengths[n]*s.gravity)
		} else {
			response, err = oscillator.WithDuctility(m, s.Ductilities[n-len(s.Strengths)])
		}
		if err != nil {
			return fmt.Errorf("motion %q: %w", c.motion.Name, err)
		}
		c.points[k].inelastic = append(c.points[k].inelastic, response)
	}
	return nil
}

// constant returns what the n-th inelastic spectrum holds constant, and at what.
func (s *Set) constant(n int) (string, float64) {
	if n < len(s.Strengths) {
		return "strength", s.Strengths[n]
	}
	return "ductility", s.Ductilities[n-len(s.Strengths)]
}

// Tables returns those that have rows.
func (s *Set) Tables() []results.Table {
	var elastic, inelastic, design [][]results.Cell
	for _, c := range s.curves {
		for k, p := range c.points {
			period := s.Periods[k]
			label := func() []results.Cell {
				return results.Numbers([]results.Cell{results.Text(c.motion.Name)}, c.damping, period)
			}
			psv, psa := 0.0, p.Acceleration
			if omega := 2 * math.Pi / period; period > 0 {
				psv, psa = omega*p.Displacement, omega*omega*p.Displacement
			}
			elastic = append(elastic, results.Numbers(label(), p.Displacement, p.Velocity, p.Acceleration, psv, psa, p.energy))
			for n, r := range p.inelastic {
				kind, value := s.constant(n)
				row := results.Numbers(append(label(), results.Text(kind)), value, r.Strength/s.gravity, r.Reduction, r.Ductility, r.Displacement, r.EnergyVelocity)
				if math.IsInf(r.Ductility, 0) {
					clear(row[len(row)-3:])
				}
				inelastic = append(inelastic, row)
			}
		}
	}
	for _, damping := range s.Dampings {
		for k := 0; s.Design != nil && k < len(s.Periods); k++ {
			sa := s.Design.At(damping)(s.Periods[k])
			design = append(design, results.Numbers(nil, damping, s.Periods[k], sa, sa*math.Pow(s.Periods[k]/(2*math.Pi), 2)))
		}
	}
	var tables []results.Table
	add := func(name string, rows [][]results.Cell, columns ...string) {
		if rows != nil {
			tables = append(tables, results.NewTable(name, columns, rows))
		}
	}
	add("elastic", elastic, "motion", "damping", "period", "sd", "sv", "sa", "psv", "psa", "ve")
	add("inelastic", inelastic, "motion", "damping", "period", "constant", "value", "strength", "reduction", "ductility", "sd", "ve")
	add("design", design, "damping", "period", "sa", "sd")
	return tables
}

// Lines returns, for the terminal, the first curve at a few periods.
func (s *Set) Lines() []string {
	var lines []string
	length := s.units.Length
	rows := [][]string{{"period (s)"}}
	if s.curves != nil {
		lines = append(lines, fmt.Sprintf("%s at %g%% damping", s.curves[0].motion.Name, 100*s.Dampings[0]))
		rows[0] = append(rows[0], "Sd ("+length+")", "Sv ("+length+"/s)", "Sa ("+length+"/s2)", "VE ("+length+"/s)")
		for n := range len(s.Strengths) + len(s.Ductilities) {
			kind, value := s.constant(n)
			rows[0] = append(rows[0], fmt.Sprintf("%s at %g", map[string]string{"strength": "ductility", "ductility": "strength"}[kind], value))
		}
	}
	if s.Design != nil {
		lines, rows[0] = append(lines, "design: "+s.Design.Description), append(rows[0], "design Sa")
	}
	const shown = 10
	for i := range min(shown, len(s.Periods)) {
		k := i * (len(s.Periods) - 1) / max(min(shown, len(s.Periods))-1, 1)
		rows = append(rows, s.row(k))
	}
	return append(lines, results.Align(rows, 0)...)
}

func (s *Set) row(k int) []string {
	cells := results.Numbers(nil, s.Periods[k])
	if s.curves != nil {
		p := s.curves[0].points[k]
		cells = results.Numbers(cells, p.Displacement, p.Velocity, p.Acceleration, p.energy)
		for n := range len(s.Strengths) + len(s.Ductilities) {
			switch {
			case p.inelastic == nil:
				cells = append(cells, results.Cell{})
			case n >= len(s.Strengths):
				cells = results.Numbers(cells, p.inelastic[n].Strength/s.gravity)
			case math.IsInf(p.inelastic[n].Ductility, 0):
				cells = append(cells, results.Text("collapse"))
			default:
				cells = results.Numbers(cells, p.inelastic[n].Ductility)
			}
		}
	}
	if s.Design != nil {
		cells = results.Numbers(cells, s.Design.At(s.Dampings[0])(s.Periods[k]))
	}
	return results.Shorts(cells)
}
