package bridge

import (
	"fmt"

	"github.com/taishin-fem/taishin/internal/bridge/draft"
	"github.com/taishin-fem/taishin/internal/bridge/usual"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// Tower carries a pier on upward, and has a fan of stays on each side.
type Tower struct {
	support        *Support
	given, section syntax.Value
	// height is above the top of the pier. stayRange is the length, down from the top, that holds the anchors.
	height, stayRange float64
	// stays is the number on each side.
	stays    int
	strength strength
}

func (s *Support) readTower() {
	b, v := s.bridge, s.keys.Optional("tower")
	if !v.Present() {
		return
	}
	f := v.Fields()
	t := &Tower{support: s, given: v, section: f.Required("section")}
	t.height = usual.Heights.Positive(f.Required("height"))
	t.strength = readMemberStrength(f.Optional("strength"), "tower.strength")
	b.screenSection(t.section)
	t.stays = f.Required("stays").CountUpTo(200)
	t.stayRange = b.doc.Assume(f, "stay_range", t.height/3, usual.Heights.NonNegative)
	f.Done()
	switch {
	case b.IsAlone() || b.Girder.radius != 0:
		v.Fail("a tower needs straight spans beside it")
	case t.height > 0 && t.height-t.stayRange <= b.Girder.centroid:
		v.Fail("its lowest anchor must be above the girder; shorten stay_range")
	}
	s.Tower = t
}

// anchorHeight is that of a stay above the top of the pier.
func (t *Tower) anchorHeight(stay int) float64 {
	if t.stays == 1 {
		return t.height
	}
	return t.height - t.stayRange*float64(t.stays-1-stay)/float64(t.stays-1)
}

// levels are the heights of its nodes: its pier's number of segments up to the lowest anchor, and then the anchors.
func (t *Tower) levels() []float64 {
	var levels []float64
	segments := t.support.Pier.Segments
	for k := 1; k < segments; k++ {
		levels = append(levels, t.anchorHeight(0)*float64(k)/float64(segments))
	}
	for stay := range t.stays {
		if stay == 0 || t.stayRange > 0 {
			levels = append(levels, t.anchorHeight(stay))
		}
	}
	return levels
}

// node and beamName count from 1.
func (t *Tower) node(k int) string     { return fmt.Sprintf("%s-tower-%d", t.support.Name, k) }
func (t *Tower) beamName(k int) string { return fmt.Sprintf("%s-tower%d", t.support.Name, k) }

// anchorNode is the one that holds a stay.
func (t *Tower) anchorNode(stay int) string {
	if t.stayRange == 0 {
		stay = 0
	}
	return t.node(t.support.Pier.Segments + stay)
}

func (t *Tower) build(m *Model) {
	s := t.support
	m.from(t.given)
	section, below := m.Section(s.Name+"-tower", t.section), s.TopNode()
	for k, height := range t.levels() {
		node := m.Node(t.node(k+1), "piers", s.point(0, s.bridge.level+height))
		m.Element(t.beamName(k+1), draft.Upright(m.strut(below, node, section, m.Bridge.Modelling.Damping.Tower), s.Angle()))
		below = node
	}
}

func (t *Tower) label() (string, demand.Part) { return t.support.Name, demand.Tower }

func (t *Tower) demands(at Setting) []demand.Demand {
	var beams []string
	for k := range t.levels() {
		beams = append(beams, t.beamName(k+1))
	}
	return t.support.bridge.strutDemands(at, t, sheet.Text{}, beams, t.strength)
}

// span returns the index of the one on a side.
func (t *Tower) span(on side) int { return t.support.index - 1 + int(on) }

// spacing is that of the stays along the span on a side. They reach the far support
// or, if that has a tower too, the middle.
func (t *Tower) spacing(on side) float64 {
	b := t.support.bridge
	n, length := float64(t.stays), b.Girder.spans[t.span(on)].length
	if far := b.Supports[t.span(on)+int(on)]; far.Tower != nil {
		return length / (2*n + 1)
	}
	return length / n
}

// anchors returns where it holds the span on a side, from that span's start, nearest first.
func (t *Tower) anchors(on side) []float64 {
	stations := make([]float64, t.stays)
	for k := range stations {
		stations[k] = float64(k+1) * t.spacing(on)
		if on == before {
			stations[k] = t.support.bridge.Girder.spans[t.span(on)].length - stations[k]
		}
	}
	return stations
}
