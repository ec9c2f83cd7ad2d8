package job

import (
	"github.com/taishin-fem/taishin/internal/bridge"
	"github.com/taishin-fem/taishin/internal/input/plain"
)

// addLoopOutputs adds the force and the deformation of each hinge and flexible bearing.
func (w writer) addLoopOutputs() {
	for _, s := range w.Bridge.Supports {
		if h := s.Hinged(); h != nil {
			for _, end := range h.Ends() {
				for column := range s.Pier.Columns {
					w.addLoop(s.Pier.HingeName(column, end), "moment", "rotation", bridge.Plane.Turn)
				}
			}
		}
		for _, bearing := range s.Bearings {
			if bearing.Shears(bridge.Along) {
				w.addLoop(bearing.Name(), "force", "shift", bridge.Plane.Sway)
			}
		}
	}
}

func (w writer) addLoop(name, force, deformation string, freedomIn func(bridge.Plane) string) {
	for _, plane := range w.Bridge.Planes() {
		freedom, suffix := freedomIn(plane), ""
		if w.Dimension == 3 {
			suffix = "-" + freedom
		}
		w.Add("outputs", name+"-"+force+suffix, plain.Map().Word("element", name).Word("force", freedom))
		w.Add("outputs", name+"-"+deformation+suffix, plain.Map().Word("element", name).Word("deformation", freedom))
	}
}
