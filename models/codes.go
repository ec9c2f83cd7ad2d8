package models

import (
	"fmt"
	"strings"

	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/loadpattern"
)

var (
	jraMotions = []string{"level-1", "type-1", "type-2"}
	jraTitles  = []string{"Level 1", "Level 2 Type I", "Level 2 Type II"}
	jraGrounds = []string{"I", "II", "III"}
)

// jraSite is where a bridge stands, and by which edition it is designed.
type jraSite struct {
	ground, edition int
	zone            value
}

func (v value) groundType() int {
	if n, ok := v.asNumber(); ok && (n == 1 || n == 2 || n == 3) {
		return int(n)
	}
	return max(v.choice(jraGrounds...), 0) + 1
}

func readJRASite(f *fields) jraSite {
	return jraSite{
		ground: f.required("ground").groundType(), zone: f.optional("zone"),
		edition: []int{2017, 1996, 2002, 2012, 2017}[1+f.optional("edition").choice("1996", "2002", "2012", "2017")],
	}
}

// zoneFactor reads a zone's name or its factor. Without one it is 1.
func (s jraSite) zoneFactor(motion loadpattern.JRAMotion) float64 {
	if _, isNumber := s.zone.asNumber(); isNumber || !s.zone.present() {
		return s.zone.or(1, value.positive)
	}
	factor, err := loadpattern.JRAZoneFactor(motion, strings.ToUpper(keyword(s.zone.text())), s.edition)
	s.zone.check(err)
	return factor
}

// limit is the state that counts as ultimate under a kind of motion, at performance level 2 or 3.
func (s jraSite) limit(kind string, level int) rc.Limit {
	switch {
	case s.edition >= 2012:
		return rc.State2 + rc.Limit(level-2)
	case kind == "type-1":
		return rc.TypeI
	}
	return rc.TypeII
}

// override replaces the parts of a curve that the deck gives, and reports whether it gives any.
func override(f *fields, c *loadpattern.JRACurve) bool {
	changed := false
	for _, part := range []struct {
		key, form string
		fields    []*float64
	}{
		{"rise", "[factor, power, floor]", []*float64{&c.Rise, &c.RisePower, &c.Floor}},
		{"plateau", "[value, from, to]", []*float64{&c.Plateau, &c.From, &c.To}},
		{"fall", "[factor, power]", []*float64{&c.Fall, &c.FallPower}},
	} {
		if v := f.optional(part.key); v.present() {
			for i, n := range v.tuple(len(part.fields), part.form, value.nonNegative) {
				*part.fields[i], changed = n, true
			}
		}
	}
	return changed
}

func (r *reader) readJRASpectrum(f *fields) DesignSpectrum {
	motion, site := loadpattern.JRAMotion(max(f.required("motion").choice(jraMotions...), 0)), readJRASite(f)
	zone := site.zoneFactor(motion)
	curve, err := loadpattern.JRASpectrum(motion, site.ground, site.edition)
	f.check(err)
	d := DesignSpectrum{Description: fmt.Sprintf("JRA %d %s, ground %s, zone factor %g", site.edition, jraTitles[motion], jraGrounds[site.ground-1], zone)}
	if override(f, &curve) {
		d.Description += ", with the deck's own constants"
	}
	d.at = func(damping float64) loadpattern.Spectrum {
		return func(period float64) float64 { return zone * loadpattern.JRADampingFactor(damping) * curve.At(period) }
	}
	return d
}

var siteClasses = []string{"A", "B", "C", "D", "E"}

func (r *reader) readEurocode8(f *fields) DesignSpectrum {
	ag, shape := r.acceleration(f.required("ag")), max(f.optional("shape").choice("1", "2"), 0)+1
	ground := siteClasses[max(f.required("ground").choice(siteClasses...), 0)]
	e, err := loadpattern.NewEurocode8(ag, shape, ground)
	f.check(err)
	e.S, e.TB = f.optional("S").or(e.S, value.positive), f.optional("TB").or(e.TB, value.positive)
	e.TC, e.TD = f.optional("TC").or(e.TC, value.positive), f.optional("TD").or(e.TD, value.positive)
	if e.TB > e.TC || e.TC > e.TD {
		f.fail(fmt.Sprintf("the corner periods must rise, but TB, TC and TD are %g, %g and %g s", e.TB, e.TC, e.TD))
	}
	return DesignSpectrum{Description: fmt.Sprintf("Eurocode 8 type %d, ground %s, ag %.4g m/s2", shape, ground, ag), at: e.Spectrum}
}

func (r *reader) readAASHTO(f *fields) DesignSpectrum {
	inG := func(key string) float64 {
		return f.required(key).numberThat("a positive number in g, below 10", func(n float64) bool { return n > 0 && n < 10 })
	}
	var a loadpattern.AASHTO
	if site := f.optional("site"); site.present() {
		before, pga, ss, s1 := r.failures, inG("PGA"), inG("Ss"), inG("S1")
		var err error
		if a, err = loadpattern.NewAASHTO(pga, ss, s1, siteClasses[max(site.choice(siteClasses...), 0)]); r.failures == before && f.missing == nil {
			f.check(err)
		}
	} else {
		a = loadpattern.AASHTO{As: inG("As"), SDS: inG("SDS"), SD1: inG("SD1")}
	}
	d := DesignSpectrum{Description: fmt.Sprintf("AASHTO, As %.3g g, SDS %.3g g, SD1 %.3g g", a.As, a.SDS, a.SD1), at: a.Spectrum}
	return *d.scaled(standardGravity)
}
