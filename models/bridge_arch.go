package models

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// arch is a parabolic rib under the longest span, with posts up to the girder.
type arch struct {
	syntax.Value
	span, panels    int
	rise, clearance float64
	rib, posts      syntax.Value
	// pinned is by ends: those of the rib, and those of the posts.
	pinned [2]bool
}

func (b *bridge) readArch() {
	v := b.Optional("arch")
	if !v.Present() {
		return
	}
	f := v.Fields()
	a := &arch{Value: v, rise: f.Required("rise").Positive(), clearance: f.Required("clearance").Positive(), rib: f.Required("rib"), posts: f.Required("posts")}
	a.panels = int(b.assume(f, "panels", 10, func(v syntax.Value) float64 {
		return v.NumberThat("a whole number from 2 to 200", func(n float64) bool { return n >= 2 && n <= 200 && n == float64(int(n)) })
	}))
	a.pinned = [2]bool{b.choose(f, "springings", "fixed", "pinned") == "pinned", b.choose(f, "post_ends", "fixed", "pinned") == "pinned"}
	f.Optional("span")
	f.Done()
	if len(b.spans) == 0 || b.radius != 0 {
		v.Fail("an arch needs a straight span over it")
		return
	}
	longest := slices.MaxFunc(b.spans, func(a, b span) int { return cmp.Compare(a.length, b.length) })
	a.span = int(b.assume(f, "span", float64(1+slices.Index(b.spans, longest)), func(v syntax.Value) float64 { return float64(v.CountUpTo(len(b.spans))) })) - 1
	b.arch = a
}

// postStations returns where a span rests on posts.
func (b *bridge) postStations(span int) (stations []float64) {
	for k := 1; b.arch != nil && b.arch.span == span && k < b.arch.panels; k++ {
		stations = append(stations, b.spans[span].length*float64(k)/float64(b.arch.panels))
	}
	return stations
}

// addArch has a node of the rib at each post and midway between them.
func (d *draft) addArch() {
	a := d.arch
	d.line = a.Node.Line
	rib, posts, start, length := d.sectionName("rib", a.rib), d.sectionName("post", a.posts), d.supports[a.span].station, d.spans[a.span].length
	n := 2 * a.panels
	for k := range n + 1 {
		share := float64(k) / float64(n)
		level := d.level - a.clearance - a.rise*(2*share-1)*(2*share-1)
		node := d.addNode(fmt.Sprint("rib-", k), "piers", d.onAxis(start+share*length, level))
		if k > 0 {
			d.add("elements", fmt.Sprint("rib", k), d.beam(fmt.Sprint("rib-", k-1), node, rib, "arch"))
		}
		switch atEnd := k == 0 || k == n; {
		case atEnd && a.pinned[0]:
			d.add("supports", node, plain.Words([]string{"ux", "uy", "uz", "rx", "ry"}[:3*d.dimension-4]...))
		case atEnd:
			d.add("supports", node, plain.Word("fixed"))
		case k%2 == 0:
			post := d.beam(node, d.nodeAt(a.span, share*length), posts, "arch")
			if d.centroid > 0 {
				post.With("rigid_ends", plain.Numbers(0, d.centroid))
			}
			if a.pinned[1] {
				post.With("release", plain.Map().Word("i", "rz").Word("j", "rz"))
			}
			d.add("elements", fmt.Sprint("post", k/2), post)
		}
	}
}
