package models

import (
	"slices"
	"strconv"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/models/internal/ground"
	"github.com/taishin-fem/taishin/models/internal/plain"
)

// site is where a bridge stands, and what is asked of it. Its ground type is
// zero if unknown.
type site struct {
	jraSite
	level int
	log   *ground.Log
}

// bridgeMotion is a motion that the job runs. Its kind is one of jraMotions.
type bridgeMotion struct {
	entry
	kind string
	// made is its entry in the plain deck; nil if the user has written that.
	made *yaml.Node
}

func (b *bridge) readSite() {
	f := b.part("site")
	s := &b.site
	s.edition, _ = strconv.Atoi(b.choose(f, "edition", "2017", "1996", "2002", "2012"))
	s.level, _ = strconv.Atoi(b.choose(f, "level", "2", "3"))
	s.zone, s.log = f.optional("zone"), b.boring(f.optional("boring"))
	if given := f.optional("ground"); given.present() {
		s.ground = given.groundType()
	} else if s.log != nil {
		if groundType, _, err := s.log.Type(); f.optional("boring").check(err) {
			s.ground = groundType
			b.note(f, "ground", plain.Word(jraGrounds[groundType-1]))
		}
	}
	if !f.optional("ground").present() && !f.optional("boring").present() {
		s.zone.fail("a zone is used only with ground or boring")
	} else if !s.zone.present() {
		b.note(f, "zone", plain.Number(1))
	}
	f.done()
}

// boring returns nil if there is none, or after a fault.
func (b *bridge) boring(v value) *ground.Log {
	if !v.present() {
		return nil
	}
	if log, ok := b.r.readBoring(v); ok {
		return &log
	}
	return nil
}

// readMotions takes those of the block and those beside it. Without any, a site
// gets a synthetic motion of each type.
func (b *bridge) readMotions() {
	given, beside := b.optional("motions"), b.own.optional("motions")
	if !given.present() && !beside.present() && b.site.ground > 0 && b.runsJob() {
		assumed := plain.Map().With("type-1", plain.Map().Word("kind", "type-1").Number("seed", 1).Number("duration", 60)).
			With("type-2", plain.Map().Word("kind", "type-2").Number("seed", 2))
		b.note(b.fields, "motions", assumed)
		given = b.child(assumed.At(b.node.Line).Node, b.key+".motions")
	}
	for _, e := range given.entries(keyword) {
		f := e.value.fields()
		kind, match := b.choose(f, "kind", "type-2", "type-1", "level-1"), f.optional("match")
		made := f.copyWithout("kind")
		if match.says("site") || !match.present() && f.optional("seed").present() {
			if made = f.copyWithout("kind", "match").Word("match", siteSpectrum(kind)); b.site.ground == 0 {
				f.fail("it is to match the site's spectrum, so bridge.site needs ground or boring")
			}
		}
		b.motions = append(b.motions, bridgeMotion{e, kind, made.Node})
	}
	for _, e := range beside.entries(keyword) {
		b.motions = append(b.motions, bridgeMotion{entry: e, kind: "type-2"})
	}
}

func siteSpectrum(kind string) string { return "site-" + kind }

// addMotions adds the block's motions, and the site's spectrum for each kind of them.
func (d *draft) addMotions() {
	for _, kind := range jraMotions {
		if d.site.ground == 0 || !slices.ContainsFunc(d.motions, func(m bridgeMotion) bool { return m.kind == kind }) {
			continue
		}
		spectrum := plain.Of("jra").Word("motion", kind).Word("ground", jraGrounds[d.site.ground-1]).Number("edition", float64(d.site.edition))
		if d.site.zone.present() {
			spectrum.With("zone", d.site.zone.copy())
		}
		d.add("spectra", siteSpectrum(kind), spectrum)
	}
	for _, m := range d.motions {
		if m.made != nil {
			d.add("motions", m.name, plain.Tree{Node: m.made})
		}
	}
}
