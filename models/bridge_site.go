package models

import (
	"slices"
	"strconv"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/internal/ground"
	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/shaking"
	"github.com/taishin-fem/taishin/internal/input/soil"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// site is where a bridge stands, and what is asked of it. Its ground type is
// zero if unknown.
type site struct {
	shaking.JRASite
	level int
	log   *ground.Log
}

// bridgeMotion is a motion that the job runs. Its kind is one of jraMotions.
type bridgeMotion struct {
	syntax.Entry
	kind string
	// made is its entry in the plain deck; nil if the user has written that.
	made *yaml.Node
}

func (b *bridge) readSite() {
	f := b.Part("site")
	s := &b.site
	s.Edition, _ = strconv.Atoi(b.choose(f, "edition", "2017", "1996", "2002", "2012"))
	s.level, _ = strconv.Atoi(b.choose(f, "level", "2", "3"))
	s.Zone, s.log = f.Optional("zone"), b.boring(f.Optional("boring"))
	if given := f.Optional("ground"); given.Present() {
		s.Ground = shaking.GroundType(given)
	} else if s.log != nil {
		if groundType, _, err := s.log.Type(); f.Optional("boring").Check(err) {
			s.Ground = groundType
			b.note(f, "ground", plain.Word(shaking.JRAGrounds[groundType-1]))
		}
	}
	if !f.Optional("ground").Present() && !f.Optional("boring").Present() {
		s.Zone.Fail("a zone is used only with ground or boring")
	} else if !s.Zone.Present() {
		b.note(f, "zone", plain.Number(1))
	}
	f.Done()
}

// boring returns nil if there is none, or after a fault.
func (b *bridge) boring(v syntax.Value) *ground.Log {
	if !v.Present() {
		return nil
	}
	if log, ok := soil.ReadBoring(v); ok {
		return &log
	}
	return nil
}

// readMotions takes those of the block and those beside it. Without any, a site
// gets a synthetic motion of each type.
func (b *bridge) readMotions() {
	given, beside := b.Optional("motions"), b.own.Optional("motions")
	if !given.Present() && !beside.Present() && b.site.Ground > 0 && b.runsJob() {
		assumed := plain.Map().With("type-1", plain.Map().Word("kind", "type-1").Number("seed", 1).Number("duration", 60)).
			With("type-2", plain.Map().Word("kind", "type-2").Number("seed", 2))
		b.note(b.Fields, "motions", assumed)
		given = b.Child(assumed.At(b.Node.Line).Node, b.Path+".motions")
	}
	for _, e := range given.Entries(syntax.Keyword) {
		f := e.Value.Fields()
		kind, match := b.choose(f, "kind", "type-2", "type-1", "level-1"), f.Optional("match")
		made := f.CopyWithout("kind")
		if match.Says("site") || !match.Present() && f.Optional("seed").Present() {
			made = f.CopyWithout("kind", "match").Word("match", siteSpectrum(kind))
			if b.site.Ground == 0 {
				f.Fail("it is to match the site's spectrum, so bridge.site needs ground or boring")
			}
		}
		b.motions = append(b.motions, bridgeMotion{e, kind, made.Node})
	}
	for _, e := range beside.Entries(syntax.Keyword) {
		b.motions = append(b.motions, bridgeMotion{Entry: e, kind: "type-2"})
	}
}

func siteSpectrum(kind string) string { return "site-" + kind }

// addMotions adds the block's motions, and the site's spectrum for each kind of them.
func (d *draft) addMotions() {
	for _, kind := range shaking.JRAMotions {
		if d.site.Ground == 0 || !slices.ContainsFunc(d.motions, func(m bridgeMotion) bool { return m.kind == kind }) {
			continue
		}
		spectrum := plain.Of("jra").Word("motion", kind).Word("ground", shaking.JRAGrounds[d.site.Ground-1]).Number("edition", float64(d.site.Edition))
		if d.site.Zone.Present() {
			spectrum.With("zone", d.site.Zone.Copy())
		}
		d.add("spectra", siteSpectrum(kind), spectrum)
	}
	for _, m := range d.motions {
		if m.made != nil {
			d.add("motions", m.Name, plain.Tree{Node: m.made})
		}
	}
}
