// Package export writes a deck as another program's input, so that its answers
// can be checked independently. What has no exact counterpart there is refused.
package export

import (
	_ "embed"
	"errors"
	"fmt"
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/models"
)

// procedures is the part of the script that is the same for every deck.
//
//go:embed procedures.tcl
var procedures string

// exporter writes a script. Node n and member m have the tags n+1 and m+1. What
// a member needs besides, a ground node or a second element, follows those.
type exporter struct {
	script
	refusals
	deck      *models.Deck
	structure *fem.Structure
	model     fem.Model
	freedoms  []element.Freedom
	analyses  []models.Analysis

	// materials and sections are the definitions so far, with their tags.
	materials, sections map[string]int
	// damped tells which members have an element that takes Rayleigh damping.
	damped []bool
	// stresses lists the readings that sum to the force in a spring's freedom.
	stresses map[memberFreedom][]term
	// chained and pinned each call for Lagrange multipliers; see writeConstraints.
	chained, pinned bool
	columns         []column
}

// OpenSees returns a Tcl script of the deck's model and analyses: all of them,
// or those named and the ones they start from. Its error has a line for each
// thing that it cannot express.
func OpenSees(deck *models.Deck, only []string) ([]byte, error) {
	if deck.Structure == nil {
		return nil, errors.New("the deck has no structure to export")
	}
	analyses, err := choose(deck.Analyses, only)
	if err != nil {
		return nil, err
	}
	model := deck.Structure.Model()
	x := &exporter{
		deck: deck, structure: deck.Structure, model: model, freedoms: element.Freedoms(model.Dimension), analyses: analyses,
		materials: map[string]int{}, sections: map[string]int{}, damped: make([]bool, len(model.Members)), stresses: map[memberFreedom][]term{},
	}
	x.line("# Written by taishin export. Run it with: OpenSees FILE")
	x.line("# Title: %s", quote(deck.Title))
	x.line("# Units: %s, %s, s\n\n%s", deck.Units.Force, deck.Units.Length, procedures)
	x.block("proc build {}", func() {
		x.line("wipe")
		x.line("model basic -ndm %d -ndf %d", model.Dimension, len(x.freedoms))
		x.line("timeSeries Linear $::proportional")
		x.writeNodes()
		x.writeMembers()
		x.writeConstraints()
	})
	x.writeSolver()
	x.writeOutputs()
	x.writeAnalyses()
	if err := x.err(); err != nil {
		return nil, err
	}
	return x.text, nil
}

func choose(all []models.Analysis, only []string) ([]models.Analysis, error) {
	if len(only) == 0 {
		return all, nil
	}
	wanted := map[string]bool{}
	for _, name := range only {
		if wanted[name] = true; !slices.ContainsFunc(all, func(a models.Analysis) bool { return a.Name == name }) {
			return nil, fmt.Errorf("the deck has no analysis %q", name)
		}
	}
	for _, a := range slices.Backward(all) {
		wanted[a.After] = wanted[a.After] || wanted[a.Name]
	}
	return slices.DeleteFunc(slices.Clone(all), func(a models.Analysis) bool { return !wanted[a.Name] }), nil
}

// dof is a freedom's number at a node, from 1.
func (x *exporter) dof(f element.Freedom) int { return slices.Index(x.freedoms, f) + 1 }

func (x *exporter) writeNodes() {
	for n, node := range x.model.Nodes {
		x.line("node %d %s ;# %s", n+1, numbers(components(node.At)[:x.model.Dimension]...), quote(node.Name))
		masses := make([]float64, len(x.freedoms))
		for k, f := range x.freedoms {
			masses[k] = x.structure.Mass(n, f)
		}
		if slices.Max(masses) > 0 {
			x.line("mass %d %s", n+1, numbers(masses...))
		}
	}
}

// writeSolver sets what suits this model. Multipliers count among the
// displacements, and carry the rounding of forces, so their test is relative.
func (x *exporter) writeSolver() {
	handler, test := "Transformation", "NormDispIncr "+numbers(1e-10/x.deck.Units.Metres)
	if x.chained || x.pinned {
		handler, test = "Lagrange", "RelativeTotalNormDispIncr 1e-8"
	}
	x.line("set handler %s", handler)
	x.line("set strictTest {%s}", test)
	x.line("set dimension %d", x.model.Dimension)
}
