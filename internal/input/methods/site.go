package methods

import (
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/ground"
	"github.com/taishin-fem/taishin/internal/input/soil"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// Site has the inputs of the type site. Any of its parts may be missing.
type Site struct {
	// Zones has several for a site on a border.
	Zones      []jra.Zone  `view:"zone"`
	Boring     *ground.Log `view:"boring,inline"`
	Foundation *Foundation `view:"foundation"`
	// Liquefaction asks for its assessment.
	Liquefaction bool
}

// Foundation is one whose springs have been found.
type Foundation struct {
	Type    string         `view:"type"`
	Moduli  ground.Moduli  `view:"moduli"`
	Springs ground.Springs `view:"springs,inline"`
}

func (in *Site) read(f *form) {
	boring, foundation := f.Optional("boring"), f.Optional("foundation")
	if !boring.Present() && !foundation.Present() && !f.has("zone") {
		f.Fail("it needs a zone, a boring or a foundation")
	}
	for _, zone := range f.Optional("zone").List() {
		in.Zones = append(in.Zones, readZone(zone))
	}
	log, sound := soil.ReadBoring(boring)
	if sound {
		in.Boring = &log
	}
	in.Liquefaction = f.Optional("liquefaction").Truth()
	f.requireIf(in.Liquefaction, "zone", "boring")
	if sound && (in.Liquefaction || !foundation.Present()) { // A foundation's springs need no seismic base.
		_, err := log.Base()
		boring.Check(err)
	}
	f.refuseIf(!foundation.Present(), "without a foundation", "direction", "moduli")
	along := ground.X
	if f.either("direction", "ux", "uz") {
		along = ground.Z
	}
	moduli := ground.Moduli(max(f.Optional("moduli").Choice("dynamic", "normal", "seismic"), 0))
	base, ok := soil.ReadFoundation(foundation)
	_, isCaisson := base.(ground.Caisson)
	f.refuseIf(isCaisson, "for a caisson", "direction", "moduli")
	f.requireIf(ok && !isCaisson, "boring")
	if !ok || !f.sound() {
		return
	}
	springs, err := base.Springs(log, along, moduli)
	if foundation.Check(err) {
		kind := syntax.Keyword(foundation.Fields().Optional("type").Text())
		in.Foundation = &Foundation{Type: kind, Moduli: moduli, Springs: springs}
	}
}

func readZone(v syntax.Value) jra.Zone {
	var names []string
	for _, zone := range jra.Zones.Value {
		names = append(names, zone.Name)
	}
	return jra.Zones.Value[max(v.Choice(names...), 0)]
}
