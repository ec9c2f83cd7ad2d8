package shaking

import (
	"crypto/sha256"
	"fmt"

	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
	"github.com/taishin-fem/taishin/loadpattern"
)

// Recipe is a motion's keys, before any of the work that they ask for.
type Recipe struct {
	Whole, File, Component, trim, match, size syntax.Value

	Seed, duration, step float64
	Path                 string // "" for a synthetic motion
	options              loadpattern.RecordOptions
	times                []float64
	baseline             string
	spectrum             *Spectrum
	target               loadpattern.Target
	factor               float64
	toPeak               bool
}

// ReadRecipe reads a motion's keys, and reports whether they are sound.
func (r *Reader) ReadRecipe(f *syntax.Fields) (p Recipe, sound bool) {
	before := r.Failures
	which, origin := f.RequiredOneOf("file", "seed")
	p.Whole, p.match = f.Value, f.Optional("match")
	p.spectrum, p.target = r.readTarget(p.match, f.Optional("range"))
	sizeBy, size := f.OneOf("scale", "peak")
	p.size, p.toPeak = size, sizeBy == 1
	if p.toPeak {
		p.factor = r.Acceleration(size)
	} else {
		p.factor = size.As(units.Ratio).Or(1, syntax.Value.Number)
	}
	if which == 1 {
		f.Required("match")
		p.Seed = origin.Seed()
		p.duration = f.Optional("duration").As(units.Time).Or(30, syntax.Value.Positive)
		p.step = f.Optional("dt").As(units.Time).Or(0.01, syntax.Value.Positive)
	} else {
		p.options = loadpattern.RecordOptions{
			Units: f.Optional("units").Text(), Step: f.Optional("dt").As(units.Time).Positive(),
			Layout: f.Optional("layout").Word("series", "columns"),
		}
		p.Component, p.trim = f.Optional("component"), f.Optional("trim")
		p.baseline = f.Optional("baseline").Word("mean", "drift")
		p.times = p.trim.As(units.Time).Tuple(2, "[start, end] in seconds", syntax.Value.NonNegative)
		p.File, p.Path = origin, origin.File()
	}
	f.Done()
	return p, r.Failures == before && (which == 0 || which == 1 && p.spectrum != nil)
}

// digest covers the keys and the target's ordinates, which may be defined elsewhere.
func (p Recipe) digest() string {
	sum := sha256.New()
	p.Whole.Spell(sum)
	for period := p.target.From; p.spectrum != nil && period > 0 && period <= p.target.To; period *= 1.005 {
		_, _ = fmt.Fprintln(sum, p.target.Damping, p.target.Spectrum(period))
	}
	return string(sum.Sum(nil))
}

func (r *Reader) readTarget(match, periods syntax.Value) (*Spectrum, loadpattern.Target) {
	target := loadpattern.Target{Damping: StandardDamping, From: 0.1, To: 5}
	if periods.Present() {
		ends := periods.As(units.Time).Tuple(2, "[shortest, longest] period", syntax.Value.Positive)
		target.From, target.To = ends[0], ends[1]
		if !match.Present() {
			periods.Fail("a range of periods is used only with match")
		}
	}
	spectrum := r.Spectrum(match)
	if spectrum != nil {
		target.Damping = spectrum.Damping()
		target.Spectrum = spectrum.At(target.Damping)
	}
	return spectrum, target
}

// reportTo sends the faults of the recipe's work to another document.
func (p *Recipe) reportTo(d *syntax.Document) {
	for _, v := range []*syntax.Value{&p.Whole, &p.File, &p.Component, &p.trim, &p.match, &p.size} {
		v.Doc = d
	}
}
