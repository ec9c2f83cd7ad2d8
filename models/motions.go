package models

import (
	"crypto/sha256"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"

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
	// definition is a digest of all that it was made from, but for its file's content.
	definition string
}

// readMotions keeps any motion that the reader was given beforehand and whose
// definition is the same, since matching one takes long.
func (r *reader) readMotions(v value) {
	given := r.motions
	r.motions = names[*Motion]{}
	var making sync.WaitGroup
	var makers []*reader
	turns := make(chan struct{}, runtime.GOMAXPROCS(0))
	for _, e := range v.definitions("motion") {
		p, sound := r.readRecipe(e.value.fields())
		m := &Motion{Name: e.name, definition: p.digest()}
		if earlier, found := given.lookup(e.key); found && earlier.definition == m.definition {
			m = earlier
		} else if sound {
			maker := r.makerOf(&p)
			makers = append(makers, maker)
			turns <- struct{}{}
			making.Go(func() {
				maker.makeMotion(p, m)
				<-turns
			})
		}
		r.motions.define(e, m)
		r.deck.Motions = append(r.deck.Motions, m)
	}
	making.Wait()
	for _, maker := range makers {
		r.adopt(maker)
	}
}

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

// recipe is a motion's keys, before any of the work that they ask for.
type recipe struct {
	whole, file, component, trim, match, size value

	seed, duration, step float64
	path                 string // "" for a synthetic motion
	options              loadpattern.RecordOptions
	times                []float64
	baseline             int
	spectrum             *DesignSpectrum
	target               loadpattern.Target
	factor               float64
	toPeak               bool
}

func (r *reader) readRecipe(f *fields) (p recipe, sound bool) {
	before := r.failures
	which, origin := f.requiredOneOf("file", "seed")
	p.whole, p.match = f.value, f.optional("match")
	p.spectrum, p.target = r.readTarget(p.match, f.optional("range"))
	sizeBy, size := f.oneOf("scale", "peak")
	p.size, p.toPeak = size, sizeBy == 1
	p.factor = size.or(1, map[bool]func(value) float64{false: value.number, true: r.acceleration}[p.toPeak])
	if which == 1 {
		f.required("match")
		p.seed, p.duration, p.step = origin.seed(), f.optional("duration").or(30, value.positive), f.optional("dt").or(0.01, value.positive)
	} else {
		p.options = loadpattern.RecordOptions{
			Units: f.optional("units").text(), Step: f.optional("dt").positive(),
			Layout: []string{"", "series", "columns"}[1+f.optional("layout").choice("series", "columns")],
		}
		p.component, p.trim, p.baseline = f.optional("component"), f.optional("trim"), f.optional("baseline").choice("mean", "drift")
		p.times = p.trim.tuple(2, "[start, end] in seconds", value.nonNegative)
		p.file, p.path = origin, r.file(origin)
	}
	f.done()
	return p, r.failures == before && (which == 0 || which == 1 && p.spectrum != nil)
}

func (v value) seed() float64 {
	return v.numberThat("a whole number of zero or more", func(n float64) bool { return n >= 0 && n < 1<<53 && n == math.Trunc(n) })
}

// digest covers the keys and the target's ordinates, which may be defined elsewhere.
func (p recipe) digest() string {
	sum := sha256.New()
	p.whole.spell(sum)
	for period := p.target.From; p.spectrum != nil && period > 0 && period <= p.target.To; period *= 1.005 {
		_, _ = fmt.Fprintln(sum, p.target.Damping, p.target.Spectrum(period))
	}
	return string(sum.Sum(nil))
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

func (r *reader) readTarget(match, periods value) (*DesignSpectrum, loadpattern.Target) {
	target := loadpattern.Target{Damping: standardDamping, From: 0.1, To: 5}
	if periods.present() {
		ends := periods.tuple(2, "[shortest, longest] period", value.positive)
		if target.From, target.To = ends[0], ends[1]; !match.present() {
			periods.fail("a range of periods is used only with match")
		}
	}
	spectrum := r.spectrum(match)
	if spectrum != nil {
		if spectrum.damping > 0 {
			target.Damping = spectrum.damping
		}
		target.Spectrum = spectrum.At(target.Damping)
	}
	return spectrum, target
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
