package bridge

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
)

// A station is a distance along the girder's axis. The chord from end to end lies along x.

// level is that of the girder's axis.
func (g *Girder) level() float64 { return g.bridge.level + g.centroid }

// heading is the girder's direction at a station.
func (g *Girder) heading(station float64) float64 {
	if g.radius == 0 {
		return 0
	}
	last := g.bridge.Supports[len(g.bridge.Supports)-1]
	return (station - last.station/2) / g.radius * 180 / math.Pi
}

// onAxis returns the point at a level, over or under a station.
func (g *Girder) onAxis(station, level float64) r3.Vec {
	if g.radius == 0 {
		return r3.Vec{X: station, Y: level}
	}
	sin, cos := math.Sincos(g.heading(station) * math.Pi / 180)
	sin0, cos0 := math.Sincos(g.heading(0) * math.Pi / 180)
	return r3.Vec{X: g.radius * (sin - sin0), Y: level, Z: g.radius * (cos - cos0)}
}

// stations returns where a span has its nodes, from its start. It has one at each
// post or stay, and no element much longer than its segments ask for.
func (g *Girder) stations(span int) []float64 {
	b, s := g.bridge, g.spans[span]
	points := []float64{0, s.length}
	if b.Arch != nil && b.Arch.span == span {
		points = append(points, b.Arch.postStations()...)
	}
	if tower := b.Supports[span].Tower; tower != nil {
		points = append(points, tower.anchors(after)...)
	}
	if tower := b.Supports[span+1].Tower; tower != nil {
		points = append(points, tower.anchors(before)...)
	}
	slices.Sort(points)
	stations := []float64{0}
	for _, to := range points {
		from := stations[len(stations)-1]
		n := math.Ceil((to-from)/s.length*float64(s.segments) - 1e-6)
		for k := 1.0; k <= n; k++ {
			stations = append(stations, from+(to-from)*k/n)
		}
	}
	return stations
}

// node names the kth of the n+1 nodes of a span.
func (g *Girder) node(span, k, n int) string {
	switch k {
	case 0:
		return g.bridge.Supports[span].bearing(after).GirderNode()
	case n:
		return g.bridge.Supports[span+1].bearing(before).GirderNode()
	}
	return fmt.Sprintf("G%d-%d", span+1, k)
}

// nodeAt names the node of a span at a distance from its start.
func (g *Girder) nodeAt(span int, distance float64) string {
	stations := g.stations(span)
	k, _ := slices.BinarySearch(stations, distance-1e-5*g.spans[span].length)
	return g.node(span, k, len(stations)-1)
}
