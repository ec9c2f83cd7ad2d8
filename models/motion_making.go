package models

import (
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/loadpattern"
)

// largestMisfit is how far a matched motion may be from its target without a warning.
const largestMisfit = 0.1

// makerOf returns a reader with faults of its own, in which a recipe's work can
// be done beside that of others.
func (r *reader) makerOf(p *recipe) *reader {
	maker := &reader{document: &document{path: r.path}, folder: r.folder, deck: &Deck{Units: r.deck.Units}}
	for _, v := range []*value{&p.whole, &p.file, &p.component, &p.trim, &p.match, &p.size} {
		v.doc = maker.document
	}
	return maker
}

// adopt takes over what a maker has found.
func (r *reader) adopt(maker *reader) {
	for _, f := range maker.faults {
		r.add(f)
	}
	r.warnings = append(r.warnings, maker.warnings...)
	for _, file := range maker.deck.Files {
		if !slices.Contains(r.deck.Files, file) {
			r.deck.Files = append(r.deck.Files, file)
		}
	}
}

func (r *reader) makeMotion(p recipe, m *Motion) {
	before := r.failures
	if p.path == "" {
		m.Synthetic, m.Source = true, fmt.Sprintf("SYNTHETIC, from seed %.0f (no record, and no standard waveform)", p.seed)
		motion, misfit, err := loadpattern.Synthesise(uint64(p.seed), p.duration, p.step, p.target)
		if m.take(p, motion, misfit, err); r.failures == before {
			r.resize(p, m)
		}
	} else if record, ok := r.readRecord(p); ok {
		if c := chooseComponent(record, p.component, p.file); r.failures == before {
			r.process(p, record.Format, c, m)
		}
	}
}

// process makes a motion of a record's component.
func (r *reader) process(p recipe, format string, c loadpattern.Component, m *Motion) {
	before := r.failures
	m.Path, m.Motion, m.Source = p.path, c.Motion, fmt.Sprintf("%s (%s, component %s)", p.file.text(), format, c.Name)
	if p.trim.present() {
		var err error
		if m.Motion, err = m.Trimmed(p.times[0], p.times[1]); !p.trim.check(err) {
			return
		}
		m.Source += fmt.Sprintf(", from %g to %g s", p.times[0], p.times[0]+m.Duration())
	}
	switch p.baseline {
	case 0:
		m.Motion, m.Source = m.WithoutMean(), m.Source+", less its mean"
	case 1:
		m.Motion, m.Source = m.WithoutDrift(), m.Source+", less its drift"
	}
	if m.Motion = m.Scaled(1 / r.deck.Units.Metres); p.spectrum != nil {
		motion, misfit, err := m.Matched(p.target)
		m.take(p, motion, misfit, err)
	}
	if r.failures == before {
		r.resize(p, m)
	}
}

func (r *reader) resize(p recipe, m *Motion) {
	switch {
	case m.Peak() == 0 || p.factor == 0:
		p.whole.warn("it is zero throughout, so it shakes nothing")
		m.Motion = m.Scaled(0)
	case p.size.present():
		if p.toPeak {
			p.factor /= m.Peak() * r.deck.Units.Metres
		}
		m.Motion, m.Source = m.Scaled(p.factor), fmt.Sprintf("%s, times %.6g", m.Source, p.factor)
	}
}

// take keeps a matched motion.
func (m *Motion) take(p recipe, motion loadpattern.Motion, misfit float64, err error) {
	if !p.match.check(err) {
		return
	}
	m.Motion, m.Target = motion, p.spectrum
	m.Source += fmt.Sprintf(", matched to %s within %.1f%% from %g to %g s", m.Target.Description, 100*misfit, p.target.From, p.target.To)
	if misfit > largestMisfit {
		p.match.warn(fmt.Sprintf("the match is only within %.0f%%; try a longer motion, another one, or a narrower range", 100*misfit))
	}
}

// noteFile lists a file that has been read.
func (r *reader) noteFile(path string) {
	if slices.ContainsFunc(r.deck.Files, func(f File) bool { return f.Path == path }) {
		return
	}
	if data, err := os.ReadFile(path); err == nil {
		r.deck.Files = append(r.deck.Files, newFile(path, data))
	}
}

func (r *reader) readRecord(p recipe) (loadpattern.Record, bool) {
	record, err := loadpattern.ReadRecord(p.path, p.options)
	if err == nil {
		r.noteFile(p.path)
	}
	return record, p.file.check(err)
}

// chooseComponent takes a name or, failing that, a number from 1.
func chooseComponent(record loadpattern.Record, v, file value) loadpattern.Component {
	var names []string
	var found []loadpattern.Component
	plain := strings.NewReplacer("-", "", " ", "").Replace
	for _, c := range record.Components {
		if names = append(names, c.Name); v.present() && plain(keyword(v.node.Value)) == plain(keyword(c.Name)) {
			found = append(found, c)
		}
	}
	n, _ := v.asNumber()
	switch {
	case len(found) == 1:
		return found[0]
	case len(found) > 1:
		v.fail("several components have this name; give its number, from 1: " + strings.Join(names, ", "))
	case n >= 1 && n <= float64(len(names)) && n == float64(int(n)):
		return record.Components[int(n)-1]
	case v.present():
		v.choice(names...)
	case len(names) == 1:
		return record.Components[0]
	default:
		file.fail("the file has several components; choose one with component: " + strings.Join(names, ", "))
	}
	return loadpattern.Component{}
}
