package bridge

import (
	"cmp"
	"fmt"
	"math"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/internal/bridge/draft"
	"github.com/taishin-fem/taishin/internal/bridge/usual"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/demand/gauge"
	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// Stays are the two fans of a tower.
type Stays struct {
	tower *Tower
}

// stayMaterial sizes each stay by its stress under the dead load, unless it has an area.
type stayMaterial struct {
	modulus, stress, area, unitWeight float64
	// strength is a stress; zero if the deck gives none.
	strength float64
}

func (b *Bridge) readStays() {
	f := b.Block.Part("stays")
	if !b.IsStayed() {
		f.Fail("no pier has a tower")
	}
	for _, s := range b.Supports {
		if s.Tower != nil && (s.index == 0 || s.index == len(b.Supports)-1 || s.Joint != nil) {
			s.Tower.given.Fail("a tower needs a girder that goes on past it")
		}
	}
	if !b.IsStayed() && !f.Present() {
		return
	}
	megapascal := b.Units().Megapascal()
	stress := func(low, high float64) func(syntax.Value) float64 {
		return func(v syntax.Value) float64 { return b.materials.Megapascals(v, low, high) * megapascal }
	}
	b.stays.modulus = b.doc.Assume(f, "E", 195000*megapascal, stress(50000, 250000))
	if which, v := f.OneOf("stress", "A"); which == 1 {
		b.stays.area = usual.StayAreas.Positive(v)
	} else {
		b.stays.stress = b.doc.Assume(f, "stress", 500*megapascal, stress(50, 1500))
	}
	b.stays.unitWeight = b.doc.Assume(f, "unit_weight", b.Units().FromMillimetres(steelWeight, 1, -3), usual.UnitWeights.NonNegative)
	b.stays.strength = usual.StayStresses.Positive(f.Optional("strength"))
	f.Done()
}

// stay is one of a fan.
type stay struct {
	name, top, bottom string
	tension, area     float64
}

// slope returns how far a stay reaches along the girder, and how far it rises.
func (s Stays) slope(on side, k int) (reach, rise float64) {
	t := s.tower
	return float64(k+1) * t.spacing(on), t.anchorHeight(k) - t.support.bridge.Girder.centroid
}

// pulls returns the horizontal forces with which the stays on a side each lift their
// own length of girder, and the moment of these about the tower's foot.
func (s Stays) pulls(on side) (pulls []float64, moment float64) {
	t, b := s.tower, s.tower.support.bridge
	girder := b.Girder.spans[t.span(on)].section.Weight * t.spacing(on)
	for k := range t.stays {
		reach, rise := s.slope(on, k)
		length := math.Hypot(reach, rise)
		// The lower end also carries half of the stay, whose area may follow its tension.
		pull := (girder + b.stays.unitWeight*b.stays.area*length/2) * reach / rise
		if b.stays.area == 0 {
			pull /= max(1-b.stays.unitWeight*length*length/(2*b.stays.stress*rise), 0.5)
		}
		pulls = append(pulls, pull)
		moment += pull * t.anchorHeight(k)
	}
	return pulls, moment
}

// list sizes them. The longest on the lighter side also takes what would bend the tower.
func (s Stays) list() []stay {
	t, b := s.tower, s.tower.support.bridge
	var list []stay
	for _, on := range []side{before, after} {
		pulls, moment := s.pulls(on)
		_, opposite := s.pulls(1 - on)
		pulls[len(pulls)-1] += max(opposite-moment, 0) / t.height
		for k, station := range t.anchors(on) {
			reach, rise := s.slope(on, k)
			tension := pulls[k] * math.Hypot(reach, rise) / reach
			list = append(list, stay{
				name: fmt.Sprintf("%s-stay%d-%d", t.support.Name, on+1, k+1),
				top:  t.anchorNode(k), bottom: b.Girder.nodeAt(t.span(on), station),
				tension: tension, area: cmp.Or(b.stays.area, tension/b.stays.stress),
			})
		}
	}
	return list
}

func (s Stays) build(m *Model) {
	material := m.Bridge.stays
	for _, one := range s.list() {
		section := plain.Map().Number("E", material.modulus).Number("A", one.area).NonZero("weight", one.area*material.unitWeight)
		cable := draft.Joining("cable", one.top, one.bottom).Number("tension", one.tension).
			NonZero("damping", m.Bridge.Modelling.Damping.Stay).With("section", section)
		if material.unitWeight > 0 {
			cable.With("sag", plain.True())
		}
		m.Element(one.name, cable)
	}
}

func (s Stays) label() (string, demand.Part) { return s.tower.support.Name, demand.Stay }

// slackShare is that of its tension under the dead load below which a stay counts as slack. One that sags never loses it all.
const slackShare = 0.05

func (s Stays) demands(at Setting) []demand.Demand {
	support := s.tower.support
	stress := demand.Bound{Title: title(support.Name, demand.Stay, demand.Both, "tension", "張力")}
	slack := demand.Bound{Title: title(support.Name, demand.Stay, demand.Both, "slack", "張力抜け"), Worst: true}
	for _, one := range s.list() {
		tension := at.force(one.name, element.UX)
		stress.Places = append(stress.Places, demand.Place{Name: one.name, Components: []demand.Component{{
			Symbol: "σ", Label: sheet.Text{"stress", "応力度"}, Unit: sheet.Stress, Signal: tension.Times(1 / one.area),
			Limit: support.bridge.stays.strength, Key: "stays.strength",
		}}})
		// A stay that the dead load leaves slack has lost its design tension.
		dead := max(tension(at.Dead), slackShare*one.tension)
		slack.Places = append(slack.Places, demand.Place{Name: one.name, Components: []demand.Component{{
			Symbol: "ΔT", Label: sheet.Text{"loss of tension", "張力の減少量"}, Unit: sheet.Force,
			Signal: gauge.Constant(dead).Minus(tension).Positive(), Limit: (1 - slackShare) * dead,
		}}})
	}
	return []demand.Demand{stress, slack}
}
