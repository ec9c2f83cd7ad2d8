package models_test

import (
	"fmt"
	"log"

	"github.com/taishin-fem/taishin/integrator"
	"github.com/taishin-fem/taishin/models"
)

// The middle support of two equal spans carries 5/4 of one span's weight.
func ExampleParse() {
	deck, err := models.Parse("two-spans.yaml", []byte(`
dimension: 2
nodes: {A1: [0, 0], P1: [40, 0], A2: [80, 0]}
supports: {A1: [uy], P1: [ux, uy], A2: [uy]}
sections: {girder: {E: 2.0e+8, A: 1, Iz: 1, weight: 150}}
elements:
  span1: {type: beam, nodes: [A1, P1], section: girder}
  span2: {type: beam, nodes: [P1, A2], section: girder}
outputs: {pier: {node: P1, reaction: uy}}
analyses: {dead: {type: static, load: dead}}
`))
	if err != nil {
		log.Fatal(err)
	}
	state, plan := deck.Structure.NewState(), deck.Analyses[0].Plan.(models.Static)
	if _, err := (integrator.Static{Load: plan.Load, Steps: plan.Steps}).Run(state, integrator.Options{}); err != nil {
		log.Fatal(err)
	}
	for _, output := range deck.Outputs {
		fmt.Printf("%s: %.0f %s\n", output.Name, state.Values()[output.Quantity], deck.Units.Force)
	}
	// Output: pier: 7500 kN
}
