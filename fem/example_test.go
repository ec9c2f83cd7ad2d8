package fem_test

import (
	"fmt"
	"log"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
)

// A pier with 1000 t on top has the period 2π·√(m·L³/3EI).
func ExampleState_Modes() {
	structure, err := fem.Model{
		Dimension: 2, Gravity: 9.8,
		Nodes: []fem.Node{
			{Name: "foot", Fixed: element.Freedoms(2)},
			{Name: "top", At: r3.Vec{Y: 10}, Weight: 9800},
		},
		Members: []fem.Member{
			{Name: "pier", Nodes: []int{0, 1}, Element: element.Beam{Section: element.Section{E: 3e7, A: 8, Iz: 1}}},
		},
	}.Freeze()
	if err != nil {
		log.Fatal(err)
	}
	modes, err := structure.NewState().Modes(1)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.4f s\n", modes[0].Period)
	// Output: 0.6623 s
}
