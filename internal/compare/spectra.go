package compare

import (
	"math"
	"slices"
	"strconv"

	"github.com/taishin-fem/taishin/internal/compare/target"
	"github.com/taishin-fem/taishin/internal/figure"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/models"
)

// design is what a design spectrum alone asks of the structure.
type design struct {
	*quake
	// estimates is by pushover, and static has each pattern's peaks, or nil.
	estimates []estimates
	static    [][]float64
}

// spectrumRules are those that a design spectrum's target is given by.
var spectrumRules = []target.Rule{target.N2, target.EquivalentLinear}

func (c *Comparison) addSpectra() {
	for _, s := range c.plan.Spectra {
		damping := s.Damping()
		if c.plan.Damping != nil {
			damping = *c.plan.Damping
		} else if c.modes != nil && c.modes[0].Damping > 0 {
			damping = c.modes[0].Damping
		}
		c.spectra = append(c.spectra, &quake{
			name: s.Name, Demand: target.OfSpectrum(s.At, damping), ground: groundOf(s.At(usualDamping)),
			damping: func([]float64, float64) float64 { return damping },
		})
	}
}

// groundOf is the peak ground acceleration that goes with a spectrum at 5%: its value at zero
// period or, where a code's curve falls to nothing there, its plateau over the usual 2.5.
func groundOf(spectrum func(float64) float64) float64 {
	const amplification = 2.5
	ground := spectrum(0)
	for tenths := range 15 {
		ground = max(ground, spectrum(float64(tenths+1)/10)/amplification)
	}
	return ground
}

func (c *Comparison) newDesign(q *quake) design {
	d := design{quake: q}
	for k, p := range c.pushovers {
		e := c.newEstimates(c.patterns[k].pushes[0], q)
		d.estimates = append(d.estimates, e)
		if c.histories != nil {
			continue // They say more than a rule does.
		}
		for _, rule := range spectrumRules {
			at := e.byRule[rule]
			if at.curve == nil {
				c.warn("the capacity curve of %q ends short of %q by %[3]s", "%q の荷重－変位曲線は、%[4]s による %[2]q の目標変位に達しない",
					p.Name, q.name, ruleNames[rule][sheet.English], ruleNames[rule][sheet.Japanese])
			} else if e.applies[rule] && at.isSpent() {
				c.warn("by %[3]s, %[2]q takes %[1]q past an ultimate point", "%[4]s では、%[2]q に対する %[1]q の目標変位が終局点を超える",
					p.Name, q.name, ruleNames[rule][sheet.English], ruleNames[rule][sheet.Japanese])
			}
		}
	}
	for _, p := range c.patterns {
		peaks := p.predict(q)
		if peaks == nil {
			c.noteShort(p, q)
		}
		d.static = append(d.static, peaks)
	}
	return d
}

// isSpent reports whether a law has reached its ultimate point before the spot.
func (s spot) isSpent() bool {
	return slices.ContainsFunc(s.Events, func(e Event) bool { return e.Ultimate && int(e.At) < s.next })
}

func (c *Comparison) targetTable() results.Table {
	var rows [][]results.Cell
	for _, d := range c.designs {
		for k, e := range d.estimates {
			for _, rule := range spectrumRules {
				row := []results.Cell{results.Text(d.name), results.Text(c.pushovers[k].Name), results.Text(ruleKey(rule)),
					results.Bool(e.applies[rule])}
				at := e.byRule[rule]
				if at.curve == nil {
					rows = append(rows, append(row, make([]results.Cell, 8)...))
					continue
				}
				row = results.Numbers(append(row, sideCell(at.way < 0)), at.moved(), math.Abs(at.reading()[c.shear]), at.D, at.A,
					at.Period, at.Damping)
				rows = append(rows, append(row, results.Bool(at.isSpent())))
			}
		}
	}
	return results.NewTable("targets", []string{
		"spectrum", "pushover", "rule", "applies", "side",
		"displacement", "base_shear", "sd", "sa", "period", "damping", "past_ultimate",
	}, rows)
}

// SpectrumFigures draws, for each pushover, its capacity and the n-th spectrum as acceleration against displacement.
func (c *Comparison) SpectrumFigures(n int, units models.Units, language sheet.Language) []figure.Figure {
	var figures []figure.Figure
	d := c.designs[n]
	for k, e := range d.estimates {
		push := c.patterns[k].pushes[0][0]
		for _, rule := range spectrumRules {
			if at := e.byRule[rule]; at.curve != nil {
				push = at.curve
			}
		}
		o, found := push.oscillator(d.quake)
		if !found {
			continue
		}
		figures = append(figures, figure.Figure{
			Name: "target-" + strconv.Itoa(n+1) + "-" + strconv.Itoa(k+1), Size: figure.Half,
			Title:  language.Sayf("Capacity of %s against %s", "%s の耐力曲線と %s の要求スペクトル", push.Name, d.name),
			X:      language.Sayf("Spectral displacement (%s)", "応答変位 Sd (%s)", units.Length),
			Y:      language.Sayf("Spectral acceleration (%s/s²)", "応答加速度 Sa (%s/s²)", units.Length),
			Series: d.series(push, o, e, language),
		})
	}
	return figures
}

func (d design) series(push *curve, o target.Oscillator, e estimates, language sheet.Language) []figure.Series {
	n2, linear := e.byRule[target.N2], e.byRule[target.EquivalentLinear]
	width := 1.5 * max(n2.D, linear.D)
	if width == 0 {
		width = push.capacity[len(push.capacity)-1].D
	}
	capacity := figure.Series{Name: language.Say("capacity", "耐力曲線"), Colour: figure.Black}
	for _, p := range push.capacity {
		if p.D > width {
			end, _ := push.capacity.At(width)
			capacity.Add(width, end.A)
			break
		}
		capacity.Add(p.D, p.A)
	}
	all := []figure.Series{d.demandSeries(o.Damping, width, 1, language), capacity}
	mark := func(at aim, colour int) figure.Series {
		return figure.Series{Name: ruleNames[at.Rule][language], Style: figure.Marks, Colour: colour, X: []float64{at.D},
			Y: []float64{at.A}}
	}
	if n2.curve != nil && n2.D > 0 {
		own, _ := n2.oscillator(d.quake)
		yield := own.Idealised(n2.Point)
		ideal := figure.Series{Style: figure.Dashed, Colour: 2, X: []float64{0, yield.D, n2.D}, Y: []float64{0, yield.A, yield.A}}
		elastic := d.Displacement(n2.Period, n2.Damping)
		ray := figure.Series{Style: figure.Faint, X: []float64{0, elastic}, Y: []float64{0, d.Acceleration(n2.Period, n2.Damping)}}
		all = append(all, ray, ideal, mark(n2, 2))
	}
	if linear.curve != nil {
		all = append(all, d.demandSeries(linear.Damping, width, 3, language), mark(linear, 3))
	}
	if p, spent := push.firstUltimate(); spent && p.D <= width {
		name := limit{ultimate: true}.name()[language]
		all = append(all, figure.Series{Name: name, Style: figure.Crosses, Colour: figure.Black, X: []float64{p.D}, Y: []float64{p.A}})
	}
	return all
}

// demandSeries is the spectrum at a damping ratio, up to a displacement.
func (d design) demandSeries(damping, width float64, colour int, language sheet.Language) figure.Series {
	s := figure.Series{Name: language.Sayf("demand, h = %.1f%%", "要求 h = %.1f%%", 100*damping), Colour: colour}
	for period := 0.02; period < 10 && d.Displacement(period, damping) <= width; period *= 1.01 {
		s.Add(d.Displacement(period, damping), d.Acceleration(period, damping))
	}
	return s
}
