package shaking

import (
	"fmt"

	"github.com/taishin-fem/taishin/loadpattern"
)

// largestMisfit is how far a matched motion may be from its target without a warning.
const largestMisfit = 0.1

const shakesNothing = "it is zero throughout, so it shakes nothing"

// Make does the work that a recipe asks for.
func (r *Reader) Make(p Recipe, m *Motion) {
	before := r.Failures
	if p.Path == "" {
		m.Synthetic, m.Source = true, fmt.Sprintf("SYNTHETIC, from seed %.0f (no record, and no standard waveform)", p.Seed)
		if r.CheckOnly {
			steps, err := loadpattern.SyntheticSteps(p.duration, p.step, p.target)
			m.leaveUnmatched(p, p.step, steps+1, err)
			return
		}
		motion, misfit, err := loadpattern.Synthesise(uint64(p.Seed), p.duration, p.step, p.target)
		m.take(p, motion, misfit, err)
		if r.Failures == before {
			r.resize(p, m)
		}
	} else if record, ok := r.ReadRecord(p); ok {
		if c := ChooseComponent(record, p.Component, p.File); r.Failures == before {
			r.Process(p, record.Format, c, m)
		}
	}
}

// Process makes a motion of a record's component.
func (r *Reader) Process(p Recipe, format string, c loadpattern.Component, m *Motion) {
	before := r.Failures
	m.Path, m.Motion, m.Source = p.Path, c.Motion, fmt.Sprintf("%s (%s, component %s)", p.File.Text(), format, c.Name)
	if p.trim.Present() {
		var err error
		m.Motion, err = m.Trimmed(p.times[0], p.times[1])
		if !p.trim.Check(err) {
			return
		}
		m.Source += fmt.Sprintf(", from %g to %g s", p.times[0], p.times[0]+m.Duration())
	}
	switch p.baseline {
	case "mean":
		m.Motion, m.Source = m.WithoutMean(), m.Source+", less its mean"
	case "drift":
		m.Motion, m.Source = m.WithoutDrift(), m.Source+", less its drift"
	}
	m.Motion = m.Scaled(1 / r.Units.Metres)
	if p.spectrum != nil && r.CheckOnly {
		m.leaveUnmatched(p, m.Step, len(m.Acceleration), m.CheckMatch(p.target))
		return
	}
	if p.spectrum != nil {
		motion, misfit, err := m.Matched(p.target)
		m.take(p, motion, misfit, err)
	}
	if r.Failures == before {
		r.resize(p, m)
	}
}

func (r *Reader) resize(p Recipe, m *Motion) {
	switch {
	case m.Peak() == 0 || p.factor == 0:
		p.Whole.Warn(shakesNothing)
		m.Motion = m.Scaled(0)
	case p.size.Present():
		if p.toPeak {
			p.factor /= m.Peak() * r.Units.Metres
		}
		m.Motion, m.Source = m.Scaled(p.factor), fmt.Sprintf("%s, times %.6g", m.Source, p.factor)
	}
}

// take keeps a matched motion.
func (m *Motion) take(p Recipe, motion loadpattern.Motion, misfit float64, err error) {
	if !p.match.Check(err) {
		return
	}
	m.Motion, m.Target = motion, p.spectrum
	m.Source += fmt.Sprintf(", matched to %s within %.1f%% from %g to %g s", m.Target.Description, 100*misfit, p.target.From, p.target.To)
	if misfit > largestMisfit {
		p.match.Warn(fmt.Sprintf("the match is only within %.0f%%; try a longer motion, another one, or a narrower range", 100*misfit))
	}
}

// leaveUnmatched gives the motion the step and the length that matching would, unless that would fail with err.
func (m *Motion) leaveUnmatched(p Recipe, step float64, samples int, err error) {
	if !p.match.Check(err) {
		return
	}
	m.Motion, m.Target = loadpattern.Motion{Step: step, Acceleration: make([]float64, samples)}, p.spectrum
	m.Source += fmt.Sprintf(", to be matched to %s from %g to %g s", m.Target.Description, p.target.From, p.target.To)
	if p.factor == 0 {
		p.Whole.Warn(shakesNothing)
	}
}

// ReadRecord reads a recipe's file.
func (r *Reader) ReadRecord(p Recipe) (loadpattern.Record, bool) {
	data, err := r.Load(p.Path)
	if !p.File.Check(err) {
		return loadpattern.Record{}, false
	}
	record, err := loadpattern.ParseRecord(p.Path, data, p.options)
	for _, note := range record.Notes {
		p.File.Warn(note)
	}
	return record, p.File.Check(err)
}
