package verdict

import (
	"math"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/integrator"
	"github.com/taishin-fem/taishin/internal/bridge"
	"github.com/taishin-fem/taishin/internal/bridge/job"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// shaking is a horizontal direction in which the bridge is shaken.
type shaking struct {
	plane bridge.Plane
	// turn is from that plane's axis, in degrees.
	turn     float64
	reversed bool
}

// nearEnough is the angle, in degrees, within which shaking counts as along a pier's axis. It loses 1.5%.
const nearEnough = 10

// shakings returns those of the job, and then those along and across any pier that is turned
// further from them; each followed by its reverse, where that differs.
func shakings(j *job.Job) []shaking {
	turns := []float64{0}
	for _, s := range j.Bridge.Supports {
		turn := math.Remainder(s.Angle(), 90)
		isNear := func(other float64) bool { return math.Abs(math.Remainder(turn-other, 90)) <= nearEnough }
		if len(j.Planes) == 2 && (s.Pier != nil || len(j.Bridge.Supports) == 2) && !slices.ContainsFunc(turns, isNear) {
			turns = append(turns, turn)
		}
	}
	var all []shaking
	for _, turn := range turns {
		for _, plane := range j.Planes {
			all = append(all, shaking{plane: plane, turn: turn})
			if hasSides(j, plane) {
				all = append(all, shaking{plane: plane, turn: turn, reversed: true})
			}
		}
	}
	return all
}

// hasSides reports whether a motion must be tried from both, as gaps, frames and the dead load's
// moments ask. A square bridge has none across it, nor a pier alone along it.
func hasSides(j *job.Job, plane bridge.Plane) bool {
	return !j.Bridge.IsSquare() || j.Beside() != nil || plane == bridge.Along && !j.Bridge.IsAlone()
}

// apply turns a history that shakes in the plane's axis.
func (s shaking) apply(h *integrator.History) {
	if s.turn == 0 && !s.reversed {
		return
	}
	motion := h.Motions[s.plane.Translation()]
	if s.reversed {
		motion = motion.Scaled(-1)
	}
	h.Motions[s.plane.Translation()] = motion
	if s.turn == 0 {
		return
	}
	sin, cos := math.Sincos(s.turn * math.Pi / 180)
	x, z := cos, -sin
	if s.plane == bridge.Across {
		x, z = sin, cos
	}
	h.Motions[element.UX], h.Motions[element.UZ] = motion.Scaled(x), motion.Scaled(z)
}

// words is empty for a shaking of the job's own.
func (s shaking) words() sheet.Text {
	if s.turn == 0 {
		return sheet.Text{}
	}
	return sheet.Textf("shaken at %.3g° to %s", "%[2]s 軸から %.3[1]g° の方向に加振", s.turn, strings.TrimPrefix(s.plane.Sway(), "u"))
}

// concerns reports whether shaking so makes a demand in a direction.
func (s shaking) concerns(b *bridge.Bridge, d demand.Direction) bool {
	return !b.IsSquare() || d == demand.Both || d == s.plane.Direction()
}

// unshaken returns why the job does not shake the bridge in all the ways that a direction needs, if it does not.
func unshaken(j *job.Job, d demand.Direction) (remark, remedy sheet.Text, lacking bool) {
	for _, plane := range []bridge.Plane{bridge.Along, bridge.Across} {
		switch {
		case slices.Contains(j.Planes, plane) || !(shaking{plane: plane}).concerns(j.Bridge, d):
		case j.Dimension == 2:
			return sheet.Text{"a 2D model is not shaken across the bridge", "2次元モデルでは橋軸直角方向の加振を行わない"},
				sheet.Text{"give dimension: 3", "dimension: 3 を与えること"}, true
		default:
			words := plane.Direction().Words()
			return sheet.Text{"the job does not shake the bridge " + words[sheet.English], words[sheet.Japanese] + "の加振を行っていない"},
				sheet.Text{"leave out job.direction", "job.direction を削除すること"}, true
		}
	}
	return remark, remedy, false
}
