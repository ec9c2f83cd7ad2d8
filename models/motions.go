package models

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/loadpattern"
)

// largestMisfit is how far a matched motion may be from its target without a warning.
const largestMisfit = 0.1

// Motion is a deck's ground motion, in the deck's units.
type Motion struct {
	Name string
	// Source says where it comes from and what was done to it.
	Source    string
	Synthetic bool
	// Path is the record's file; "" if it is synthetic.
	Path string
	// Target is the spectrum that it was matched to, or nil.
	Target *DesignSpectrum
	loadpattern.Motion
}

func (r *reader) readMotions(v value) {
	for _, e := range v.definitions("motion") {
		m := &Motion{Name: e.name}
		r.readMotion(e.value.fields(), m)
		r.motions.define(e, m)
		r.deck.Motions = append(r.deck.Motions, m)
	}
}

// readMotion reads every key first, and then does the work that they ask for.
func (r *reader) readMotion(f *fields, m *Motion) {
	before := r.failures
	which, origin := f.requiredOneOf("file", "seed")
	match, periods := f.optional("match"), f.optional("range")
	target := r.readTarget(m, match, periods)
	sizeBy, size := f.oneOf("scale", "peak")
	factor := size.or(1, map[bool]func(value) float64{false: value.number, true: r.acceleration}[sizeBy == 1])
	if which == 1 {
		f.required("match")
		seed := origin.numberThat("a whole number of zero or more", func(n float64) bool { return n >= 0 && n < 1<<53 && n == math.Trunc(n) })
		duration, step := f.optional("duration").or(30, value.positive), f.optional("dt").or(0.01, value.positive)
		if f.done(); r.failures != before || m.Target == nil {
			return
		}
		m.Synthetic, m.Source = true, fmt.Sprintf("SYNTHETIC, from seed %.0f (no record, and no standard waveform)", seed)
		motion, misfit, err := loadpattern.Synthesise(uint64(seed), duration, step, target)
		m.take(match, target, motion, misfit, err)
	} else {
		if r.readRecord(f, origin, m); r.failures != before {
			return
		}
		if m.Motion = m.Scaled(1 / r.deck.Units.Metres); m.Target != nil {
			motion, misfit, err := m.Matched(target)
			m.take(match, target, motion, misfit, err)
		}
	}
	switch {
	case r.failures != before:
	case m.Peak() == 0 || factor == 0:
		f.warn("it is zero throughout, so it shakes nothing")
		m.Motion = m.Scaled(0)
	case size.present():
		if sizeBy == 1 {
			factor /= m.Peak() * r.deck.Units.Metres
		}
		m.Motion, m.Source = m.Scaled(factor), fmt.Sprintf("%s, times %.6g", m.Source, factor)
	}
}

func (r *reader) readTarget(m *Motion, match, periods value) loadpattern.Target {
	target := loadpattern.Target{Damping: standardDamping, From: 0.1, To: 5}
	if periods.present() {
		ends := periods.tuple(2, "[shortest, longest] period", value.positive)
		if target.From, target.To = ends[0], ends[1]; !match.present() {
			periods.fail("a range of periods is used only with match")
		}
	}
	if m.Target = r.spectrum(match); m.Target != nil {
		if m.Target.damping > 0 {
			target.Damping = m.Target.damping
		}
		target.Spectrum = m.Target.At(target.Damping)
	}
	return target
}

// take keeps a matched motion.
func (m *Motion) take(match value, target loadpattern.Target, motion loadpattern.Motion, misfit float64, err error) {
	if !match.check(err) {
		return
	}
	m.Motion = motion
	m.Source += fmt.Sprintf(", matched to %s within %.1f%% from %g to %g s", m.Target.Description, 100*misfit, target.From, target.To)
	if misfit > largestMisfit {
		match.warn(fmt.Sprintf("the match is only within %.0f%%; try a longer motion, another one, or a narrower range", 100*misfit))
	}
}

// file reads a path, which is relative to the deck and may have Windows's separators.
func (r *reader) file(v value) string {
	path := filepath.FromSlash(strings.ReplaceAll(v.text(), `\`, "/"))
	if filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(r.folder, path)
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

func (r *reader) readRecord(f *fields, file value, m *Motion) {
	before := r.failures
	options := loadpattern.RecordOptions{
		Units: f.optional("units").text(), Step: f.optional("dt").positive(),
		Layout: []string{"", "series", "columns"}[1+f.optional("layout").choice("series", "columns")],
	}
	component, trim, baseline := f.optional("component"), f.optional("trim"), f.optional("baseline").choice("mean", "drift")
	times := trim.tuple(2, "[start, end] in seconds", value.nonNegative)
	m.Path = r.file(file)
	if f.done(); r.failures != before {
		return
	}
	record, err := loadpattern.ReadRecord(m.Path, options)
	if !file.check(err) {
		return
	}
	r.noteFile(m.Path)
	c := chooseComponent(record, component, file)
	m.Motion, m.Source = c.Motion, fmt.Sprintf("%s (%s, component %s)", file.text(), record.Format, c.Name)
	if trim.present() && r.failures == before {
		m.Motion, err = m.Trimmed(times[0], times[1])
		m.Source += fmt.Sprintf(", from %g to %g s", times[0], times[0]+m.Duration())
		trim.check(err)
	}
	switch baseline {
	case 0:
		m.Motion, m.Source = m.WithoutMean(), m.Source+", less its mean"
	case 1:
		m.Motion, m.Source = m.WithoutDrift(), m.Source+", less its drift"
	}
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
