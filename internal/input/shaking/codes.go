package shaking

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
	"github.com/taishin-fem/taishin/loadpattern"
)

// The names of the kinds of motion, and of the ground types.
var (
	JRAMotions = []string{"level-1", "type-1", "type-2"}
	jraTitles  = []string{"Level 1", "Level 2 Type I", "Level 2 Type II"}
	JRAGrounds = []string{"I", "II", "III"}
)

// JRASite is where a bridge stands, and by which edition it is designed.
type JRASite struct {
	Ground, Edition int
	Zone            syntax.Value
}

// GroundType reads I, II or III, as 1, 2 or 3.
func GroundType(v syntax.Value) int {
	if n, ok := v.AsNumber(); ok && (n == 1 || n == 2 || n == 3) {
		return int(n)
	}
	return max(v.Choice(JRAGrounds...), 0) + 1
}

// ReadJRASite reads the keys ground, zone and edition.
func ReadJRASite(f *syntax.Fields) JRASite {
	edition, _ := strconv.Atoi(f.Optional("edition").WordOrFirst("2017", "1996", "2002", "2012"))
	return JRASite{
		Ground: GroundType(f.Required("ground")), Zone: f.Optional("zone"),
		Edition: edition,
	}
}

// ZoneFactor reads a zone's name or its factor. Without one it is 1.
func (s JRASite) ZoneFactor(motion loadpattern.JRAMotion) float64 {
	if _, isNumber := s.Zone.AsNumber(); isNumber || !s.Zone.Present() {
		return s.Zone.Or(1, syntax.Value.Positive)
	}
	factor, err := loadpattern.JRAZoneFactor(motion, strings.ToUpper(syntax.Keyword(s.Zone.Text())), s.Edition)
	s.Zone.Check(err)
	return factor
}

// Limit is the state that counts as ultimate under a kind of motion, at performance level 2 or 3.
func (s JRASite) Limit(kind string, level int) rc.Limit {
	return rc.Limit(jra.LimitStateOf(s.Edition, jra.Motion(kind), level))
}

// Override replaces the parts of a curve that the deck gives, and reports whether it gives any.
func Override(f *syntax.Fields, c *loadpattern.JRACurve) bool {
	changed := false
	for _, part := range []struct {
		key, form string
		fields    []*float64
	}{
		{"rise", "[factor, power, floor]", []*float64{&c.Rise, &c.RisePower, &c.Floor}},
		{"plateau", "[value, from, to]", []*float64{&c.Plateau, &c.From, &c.To}},
		{"fall", "[factor, power]", []*float64{&c.Fall, &c.FallPower}},
	} {
		if v := f.Optional(part.key); v.Present() {
			for i, n := range v.Tuple(len(part.fields), part.form, syntax.Value.NonNegative) {
				*part.fields[i], changed = n, true
			}
		}
	}
	return changed
}

func (r *Reader) readJRASpectrum(f *syntax.Fields) Spectrum {
	motion, site := loadpattern.JRAMotion(max(f.Required("motion").Choice(JRAMotions...), 0)), ReadJRASite(f)
	zone := site.ZoneFactor(motion)
	curve, err := loadpattern.JRASpectrum(motion, site.Ground, site.Edition)
	f.Check(err)
	d := Spectrum{Description: fmt.Sprintf("JRA %d %s, ground %s, zone factor %g", site.Edition, jraTitles[motion], JRAGrounds[site.Ground-1], zone)}
	if Override(f, &curve) {
		d.Description += ", with the deck's own constants"
	}
	d.Curve = func(damping float64) loadpattern.Spectrum {
		return func(period float64) float64 { return zone * loadpattern.JRADampingFactor(damping) * curve.At(period) }
	}
	return d
}

var siteClasses = []string{"A", "B", "C", "D", "E"}

func (r *Reader) readEurocode8(f *syntax.Fields) Spectrum {
	ag, shape := r.Acceleration(f.Required("ag")), max(f.Optional("shape").Choice("1", "2"), 0)+1
	ground := siteClasses[max(f.Required("ground").Choice(siteClasses...), 0)]
	e, err := loadpattern.NewEurocode8(ag, shape, ground)
	f.Check(err)
	e.S = f.Optional("S").Or(e.S, syntax.Value.Positive)
	e.TB = f.Optional("TB").As(units.Time).Or(e.TB, syntax.Value.Positive)
	e.TC = f.Optional("TC").As(units.Time).Or(e.TC, syntax.Value.Positive)
	e.TD = f.Optional("TD").As(units.Time).Or(e.TD, syntax.Value.Positive)
	if e.TB > e.TC || e.TC > e.TD {
		f.Fail(fmt.Sprintf("the corner periods must rise, but TB, TC and TD are %g, %g and %g s", e.TB, e.TC, e.TD))
	}
	return Spectrum{Description: fmt.Sprintf("Eurocode 8 type %d, ground %s, ag %.4g m/s2", shape, ground, ag), Curve: e.Spectrum}
}

func (r *Reader) readAASHTO(f *syntax.Fields) Spectrum {
	inG := func(key string) float64 {
		v, g := f.Required(key).As(units.Acceleration), 1.0
		if _, unit := v.Split(); unit != "" {
			g = r.Units.Gravity()
		}
		return v.NumberThat("a positive number in g, below 10", func(n float64) bool { return n > 0 && n < 10*g }) / g
	}
	var a loadpattern.AASHTO
	if site := f.Optional("site"); site.Present() {
		before, pga, ss, s1 := r.Failures, inG("PGA"), inG("Ss"), inG("S1")
		var err error
		a, err = loadpattern.NewAASHTO(pga, ss, s1, siteClasses[max(site.Choice(siteClasses...), 0)])
		if r.Failures == before && f.Missing == nil {
			f.Check(err)
		}
	} else {
		a = loadpattern.AASHTO{As: inG("As"), SDS: inG("SDS"), SD1: inG("SD1")}
	}
	d := Spectrum{Description: fmt.Sprintf("AASHTO, As %.3g g, SDS %.3g g, SD1 %.3g g", a.As, a.SDS, a.SD1), Curve: a.Spectrum}
	return *d.scaled(units.StandardGravity)
}
