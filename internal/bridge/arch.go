package bridge

import (
	"fmt"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/internal/bridge/usual"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// Arch is a parabolic rib under a span, with posts up to the girder.
type Arch struct {
	bridge            *Bridge
	given, rib, posts syntax.Value
	span, panels      int
	rise, clearance   float64

	pinnedSpringings, pinnedPosts bool
	ribStrength, postStrength     strength
}

func (b *Bridge) readArch() {
	v := b.Block.Optional("arch")
	if !v.Present() {
		return
	}
	f := v.Fields()
	a := &Arch{bridge: b, given: v}
	a.rise = usual.Heights.Positive(f.Required("rise"))
	a.clearance = usual.Offsets.Positive(f.Required("clearance"))
	a.rib, a.posts = f.Required("rib"), f.Required("posts")
	b.screenSection(a.rib)
	b.screenSection(a.posts)
	a.ribStrength = readMemberStrength(f.Optional("rib_strength"), "arch.rib_strength")
	a.postStrength = readMemberStrength(f.Optional("post_strength"), "arch.post_strength")
	a.panels = int(b.doc.Assume(f, "panels", 10, readPanels))
	a.pinnedSpringings = b.doc.Choose(f, "springings", "fixed", "pinned") == "pinned"
	a.pinnedPosts = b.doc.Choose(f, "post_ends", "fixed", "pinned") == "pinned"
	f.Optional("span")
	f.Done()
	if b.IsAlone() || b.Girder.radius != 0 {
		v.Fail("an arch needs a straight span over it")
		return
	}
	spans, longest := b.Girder.spans, 0
	for i, s := range spans {
		if s.length > spans[longest].length {
			longest = i
		}
	}
	a.span = b.doc.AssumeCount(f, "span", longest+1, len(spans)) - 1
	b.Arch = a
}

func readPanels(v syntax.Value) float64 {
	return v.NumberThat("a whole number from 2 to 200", func(n float64) bool { return n >= 2 && n <= 200 && n == math.Trunc(n) })
}

func (a *Arch) length() float64 { return a.bridge.Girder.spans[a.span].length }

// postStations returns where its span rests on posts.
func (a *Arch) postStations() (stations []float64) {
	for k := 1; k < a.panels; k++ {
		stations = append(stations, a.length()*float64(k)/float64(a.panels))
	}
	return stations
}

func ribNode(k int) string  { return fmt.Sprint("rib-", k) }
func ribName(k int) string  { return fmt.Sprint("rib", k) }
func postName(k int) string { return fmt.Sprint("post", k) }

// build gives the rib a node at each post and midway between them.
func (a *Arch) build(m *Model) {
	b := a.bridge
	m.from(a.given)
	rib, posts := m.Section("rib", a.rib), m.Section("post", a.posts)
	start, n := b.Supports[a.span].station, 2*a.panels
	for k := range n + 1 {
		share := float64(k) / float64(n)
		level := b.level - a.clearance - a.rise*(2*share-1)*(2*share-1)
		node := m.Node(ribNode(k), "piers", b.Girder.onAxis(start+share*a.length(), level))
		if k > 0 {
			m.Element(ribName(k), m.strut(ribNode(k-1), node, rib, b.Modelling.Damping.Arch))
		}
		if k == 0 || k == n {
			a.addSpringing(m, node)
		} else if k%2 == 0 {
			m.Element(postName(k/2), a.post(m, node, b.Girder.nodeAt(a.span, share*a.length()), posts))
		}
	}
}

func (a *Arch) addSpringing(m *Model, node string) {
	switch {
	case !a.pinnedSpringings:
		m.Fix(node)
	case m.Dimension == 2:
		m.Add("supports", node, plain.Words("ux", "uy"))
	default:
		m.Add("supports", node, plain.Words("ux", "uy", "uz", "rx", "ry"))
	}
}

func (a *Arch) post(m *Model, foot, head, section string) plain.Tree {
	post := m.strut(foot, head, section, a.bridge.Modelling.Damping.Arch)
	if centroid := a.bridge.Girder.centroid; centroid > 0 {
		post.With("rigid_ends", plain.Numbers(0, centroid))
	}
	if a.pinnedPosts {
		post.With("release", plain.Map().Word("i", "rz").Word("j", "rz"))
	}
	return post
}

func (*Arch) label() (string, demand.Part) { return "", demand.Arch }

func (a *Arch) demands(at Setting) []demand.Demand {
	var ribs, posts []string
	for k := 1; k <= 2*a.panels; k++ {
		ribs = append(ribs, ribName(k))
	}
	for k := 1; k < a.panels; k++ {
		posts = append(posts, postName(k))
	}
	springings := demand.Bound{Title: title("", demand.Foundation, demand.Both, "springings of the arch", "アーチアバット")}
	for _, node := range []string{ribNode(0), ribNode(2 * a.panels)} {
		springings.Places = append(springings.Places, demand.Place{Name: node, Components: []demand.Component{{
			Symbol: "H", Label: sheet.Text{"thrust", "水平反力"}, Unit: sheet.Force, Signal: at.reaction([]string{node}, element.UX),
		}}})
	}
	return slices.Concat(
		a.bridge.strutDemands(at, a, sheet.Text{" in the rib", "アーチリブの"}, ribs, a.ribStrength),
		a.bridge.strutDemands(at, a, sheet.Text{" in the posts", "支柱の"}, posts, a.postStrength),
		[]demand.Demand{springings},
	)
}
