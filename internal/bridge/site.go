package bridge

import (
	"fmt"
	"slices"
	"strconv"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/internal/bridge/usual"
	"github.com/taishin-fem/taishin/internal/code"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/demand/footing"
	"github.com/taishin-fem/taishin/internal/ground"
	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/shaking"
	"github.com/taishin-fem/taishin/internal/input/soil"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/loadpattern"
)

// Site is where a bridge stands, and what is asked of it. Its ground type is zero if unknown.
type Site struct {
	shaking.JRASite
	// Level is the performance under a Level 2 motion.
	Level int
	// log is nil if there is none.
	log *ground.Log
	// zones has the factors; zero if the ground type is unknown.
	zones jra.ByMotion
}

// LimitState returns that of a section under a kind of motion.
func (s Site) LimitState(kind jra.Motion) rc.Limit {
	return rc.Limit(jra.LimitStateOf(s.Edition, kind, s.Level))
}

// Motion is one that the job runs.
type Motion struct {
	Name string
	Kind jra.Motion
	// made is its entry in the plain deck; nil if the user has written that.
	made *yaml.Node
}

func (b *Bridge) readSite() {
	f, s := b.Block.Part("site"), &b.Site
	s.Edition, _ = strconv.Atoi(b.doc.Choose(f, "edition", "2017", "1996", "2002", "2012"))
	s.Level, _ = strconv.Atoi(b.doc.Choose(f, "level", "2", "3"))
	s.Zone = f.Optional("zone")
	boring := f.Optional("boring")
	s.log = readBoring(boring)
	given := f.Optional("ground")
	if given.Present() {
		s.Ground = shaking.GroundType(given)
		s.screenGround(given)
	} else if s.log != nil {
		groundType, _, err := s.log.Type()
		if boring.Check(err) {
			s.Ground = groundType
			b.doc.Note(f, "ground", shaking.JRAGrounds[groundType-1])
		}
	}
	if !given.Present() && !boring.Present() {
		s.Zone.Fail("a zone is used only with ground or boring")
	} else if !s.Zone.Present() {
		b.doc.Note(f, "zone", "1")
	}
	if s.Ground > 0 {
		usual.ZoneFactors.Screen(s.Zone)
		s.zones = jra.ByMotion{
			Level1: s.ZoneFactor(loadpattern.JRALevel1), TypeI: s.ZoneFactor(loadpattern.JRATypeI), TypeII: s.ZoneFactor(loadpattern.JRATypeII),
		}
	}
	f.Done()
}

// screenGround doubts a ground type that the log contradicts.
func (s Site) screenGround(given syntax.Value) {
	if s.log == nil {
		return
	}
	if own, period, err := s.log.Type(); err == nil && own != s.Ground {
		given.Doubt(fmt.Sprintf("the boring log gives ground type %s, with TG = %.2f s", shaking.JRAGrounds[own-1], period))
	}
}

func (s Site) shaking(kind jra.Motion) footing.Shaking {
	return footing.Shaking{Motion: kind, Edition: s.Edition, GroundType: s.Ground, Zone: s.zones.Of(kind)}
}

// surface is the seismic coefficient of the ground's surface; zero if the ground type is unknown.
func (s Site) surface(kind jra.Motion) demand.Constant {
	if s.Ground == 0 {
		return demand.Constant{}
	}
	return constant(0, s.shaking(kind).Coefficient(), jra.SurfaceCoefficients(kind, s.Edition).Source)
}

// readBoring returns nil if there is none, or after a fault.
func readBoring(v syntax.Value) *ground.Log {
	if log, ok := soil.ReadBoring(v); ok {
		return &log
	}
	return nil
}

// readMotions takes those of the block and those beside it. Without any, a site
// gets as many synthetic motions of each kind as the code asks for.
func (b *Bridge) readMotions() {
	given, beside := b.Block.Optional("motions"), b.Own.Optional("motions")
	if !given.Present() && !beside.Present() && b.Site.Ground > 0 && b.RunsJob() {
		assumed := usualMotions()
		b.doc.Note(b.Block, "motions", assumed.String())
		given = b.Block.Child(assumed.At(b.Block.Node.Line).Node, b.Block.Path+".motions")
	}
	for _, e := range given.Entries(syntax.Keyword) {
		b.Motions = append(b.Motions, b.readMotion(e))
	}
	for _, e := range beside.Entries(syntax.Keyword) {
		b.Motions = append(b.Motions, Motion{Name: e.Name, Kind: jra.TypeII})
	}
}

// usualMotions are named after their kinds. A plate boundary shakes for twice as long as the others.
func usualMotions() plain.Tree {
	motions, seed := plain.Map(), 0.0
	add := func(name string, kind jra.Motion) {
		seed++
		motion := plain.Map().Word("kind", string(kind)).Number("seed", seed)
		if kind == jra.TypeI {
			motion.Number("duration", 60)
		}
		motions.With(name, motion)
	}
	for _, suffix := range []string{"", "b", "c"} {
		add(string(jra.TypeI)+suffix, jra.TypeI)
		add(string(jra.TypeII)+suffix, jra.TypeII)
	}
	add(string(jra.Level1), jra.Level1)
	return motions
}

func (b *Bridge) readMotion(e syntax.Entry) Motion {
	f := e.Value.Fields()
	kind := jra.Motion(b.doc.Choose(f, "kind", "type-2", "type-1", "level-1"))
	made, match := f.CopyWithout("kind"), f.Optional("match")
	if match.Says("site") || !match.Present() && f.Optional("seed").Present() {
		made = f.CopyWithout("kind", "match").Word("match", SiteSpectrum(kind))
		if b.Site.Ground == 0 {
			f.Fail("it is to match the site's spectrum, so bridge.site needs ground or boring")
		}
	}
	return Motion{Name: e.Name, Kind: kind, made: made.Node}
}

// SiteSpectrum names the site's spectrum for a kind of motion.
func SiteSpectrum(kind jra.Motion) string { return "site-" + string(kind) }

// MotionsOf returns those of a kind.
func (b *Bridge) MotionsOf(kind jra.Motion) []Motion {
	return slices.DeleteFunc(slices.Clone(b.Motions), func(m Motion) bool { return m.Kind != kind })
}

// addMotions adds the block's motions, and the site's spectrum for each kind of them.
func (m *Model) addMotions() {
	site := m.Bridge.Site
	for _, kind := range jra.Motions {
		if site.Ground == 0 || len(m.Bridge.MotionsOf(kind)) == 0 {
			continue
		}
		spectrum := plain.Of("jra").Word("motion", string(kind)).Word("ground", shaking.JRAGrounds[site.Ground-1]).
			Number("edition", float64(site.Edition))
		if site.Zone.Present() {
			spectrum.With("zone", site.Zone.Copy())
		}
		m.Add("spectra", SiteSpectrum(kind), spectrum)
	}
	for _, motion := range m.Bridge.Motions {
		if motion.made != nil {
			m.Add("motions", motion.Name, plain.Tree{Node: motion.made})
		}
	}
}

// Spectrum returns the site's for a kind of motion, in m/s², and whether it is known.
func (s Site) Spectrum(kind jra.Motion) (code.Table[loadpattern.Spectrum], bool) {
	if s.Ground == 0 {
		return code.Table[loadpattern.Spectrum]{}, false
	}
	curves := jra.Spectra(kind, s.Edition)
	curve := loadpattern.JRACurve(curves.Value.On(s.Ground))
	spectrum := func(period float64) float64 { return s.zones.Of(kind) * curve.At(period) }
	return code.Table[loadpattern.Spectrum]{Source: curves.Source, Value: spectrum}, true
}
