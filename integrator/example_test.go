package integrator_test

import (
	"fmt"
	"log"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/integrator"
	"github.com/taishin-fem/taishin/loadpattern"
)

// A girder of 1000 t, in two spans, slides on its abutments and is pinned to a
// pier of 10 m. The pier's hinge yields at 30,000 kN m, so at a base shear of
// 3000 kN and a displacement of θ·L + V·L³/3EI = 0.01 + 0.04 m. A sudden ground
// acceleration that asks for three quarters of that force takes it twice as far.
func Example() {
	const foot, top, left, middle, right = 0, 1, 2, 3, 4
	roller := []element.Freedom{element.UY}
	pinned := []element.Freedom{element.UX, element.UY}
	hinge := hysteresis.Bilinear{K: 3e7, Fy: 30000}
	girder := element.Beam{Section: element.Section{E: 2e8, A: 2, Iz: 1, Weight: 122.5}}
	bridge, err := fem.Model{
		Dimension: 2, Gravity: 9.8,
		Nodes: []fem.Node{
			foot:   {Name: "foot"},
			top:    {Name: "top", At: r3.Vec{Y: 10}},
			left:   {Name: "left", At: r3.Vec{X: -40, Y: 10}, Fixed: roller},
			middle: {Name: "middle", At: r3.Vec{Y: 10}},
			right:  {Name: "right", At: r3.Vec{X: 40, Y: 10}, Fixed: roller},
		},
		Members: []fem.Member{
			{Name: "hinge", Nodes: []int{foot}, Element: element.Spring{Rigid: pinned, Laws: map[element.Freedom]hysteresis.Law{element.RZ: hinge}}},
			{Name: "pier", Nodes: []int{foot, top}, Element: element.Beam{Section: element.Section{E: 2.5e7, A: 8, Iz: 1}}},
			{Name: "bearing", Nodes: []int{top, middle}, Element: element.Spring{Rigid: pinned}},
			{Name: "span 1", Nodes: []int{left, middle}, Element: girder},
			{Name: "span 2", Nodes: []int{middle, right}, Element: girder},
		},
	}.Freeze()
	if err != nil {
		log.Fatal(err)
	}
	sway, shear := bridge.Displacement(middle, element.UX), bridge.BaseShear(element.UX)

	loaded := bridge.NewState()
	if _, err := (integrator.Static{Load: bridge.Dead()}).Run(loaded, integrator.Options{}); err != nil {
		log.Fatal(err)
	}

	inertia, err := loadpattern.Seismic(bridge, element.UX, nil)
	if err != nil {
		log.Fatal(err)
	}
	push := integrator.Pushover{Load: inertia, Control: sway, Targets: []float64{0.2}, Step: 0.02}
	if _, err := push.Run(loaded.Clone(), integrator.Options{Event: func(e integrator.Event) {
		fmt.Printf("yield at %.3f m and %.0f kN\n", e.Values[sway], e.Values[shear])
	}}); err != nil {
		log.Fatal(err)
	}

	sudden := loadpattern.Motion{Step: 2, Acceleration: []float64{2.25, 2.25}}
	quake, peak := integrator.History{Motions: [3]loadpattern.Motion{sudden}, Step: 0.002}, 0.0
	if _, err := quake.Run(loaded.Clone(), integrator.Options{Observe: func(p integrator.Progress) error {
		peak = max(peak, math.Abs(p.Values[sway]))
		return nil
	}}); err != nil {
		log.Fatal(err)
	}
	fmt.Printf("peak of %.3f m\n", peak)
	// Output:
	// yield at 0.050 m and 3000 kN
	// peak of 0.100 m
}
