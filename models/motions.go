package models

import (
	"crypto/sha256"
	"fmt"
	"math"
	"path/filepath"
	"runtime"
	"strings"
	"sync"

	"github.com/taishin-fem/taishin/loadpattern"
)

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
		target.Damping = spectrum.Damping()
		target.Spectrum = spectrum.At(target.Damping)
	}
	return spectrum, target
}

// file reads a path, which is relative to the deck and may have Windows's separators.
func (r *reader) file(v value) string {
	path := filepath.FromSlash(strings.ReplaceAll(v.text(), `\`, "/"))
	if filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(r.folder, path)
}
