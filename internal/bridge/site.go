package bridge

import (
	"slices"
	"strconv"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/ground"
	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/shaking"
	"github.com/taishin-fem/taishin/internal/input/soil"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// Site is where a bridge stands, and what is asked of it. Its ground type is zero if unknown.
type Site struct {
	shaking.JRASite
	// Level is the performance under a Level 2 motion.
	Level int
	// log is nil if there is none.
	log *ground.Log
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
	f.Done()
}

// readBoring returns nil if there is none, or after a fault.
func readBoring(v syntax.Value) *ground.Log {
	if log, ok := soil.ReadBoring(v); ok {
		return &log
	}
	return nil
}

// readMotions takes those of the block and those beside it. Without any, a site
// gets a synthetic motion of each type.
func (b *Bridge) readMotions() {
	given, beside := b.Block.Optional("motions"), b.Own.Optional("motions")
	if !given.Present() && !beside.Present() && b.Site.Ground > 0 && b.RunsJob() {
		assumed := plain.Map().
			With("type-1", plain.Map().Word("kind", "type-1").Number("seed", 1).Number("duration", 60)).
			With("type-2", plain.Map().Word("kind", "type-2").Number("seed", 2))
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

func (b *Bridge) readMotion(e syntax.Entry) Motion {
	f := e.Value.Fields()
	kind := jra.Motion(b.doc.Choose(f, "kind", "type-2", "type-1", "level-1"))
	made, match := f.CopyWithout("kind"), f.Optional("match")
	if match.Says("site") || !match.Present() && f.Optional("seed").Present() {
		made = f.CopyWithout("kind", "match").Word("match", siteSpectrum(kind))
		if b.Site.Ground == 0 {
			f.Fail("it is to match the site's spectrum, so bridge.site needs ground or boring")
		}
	}
	return Motion{Name: e.Name, Kind: kind, made: made.Node}
}

func siteSpectrum(kind jra.Motion) string { return "site-" + string(kind) }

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
		m.Add("spectra", siteSpectrum(kind), spectrum)
	}
	for _, motion := range m.Bridge.Motions {
		if motion.made != nil {
			m.Add("motions", motion.Name, plain.Tree{Node: motion.made})
		}
	}
}
