package models

import (
	"github.com/taishin-fem/taishin/internal/input/methods"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// Calculation is a design method, named by its analysis's Type, with its inputs.
type Calculation struct {
	plan
	typedInputs
	// Needs names the analyses whose results it uses.
	Needs  []string
	Inputs Inputs
}

// typedInputs holds what the method itself works on, for [methods.Of].
type typedInputs = methods.Holder

func designKinds() []kind[Plan] {
	var kinds []kind[Plan]
	for _, method := range methods.All {
		kinds = append(kinds, kind[Plan]{Name: method.Name, Read: func(r *reader, f *syntax.Fields) Plan {
			in, needs := method.Read(r.soFar(), f)
			return Calculation{typedInputs: methods.Hold(in), Needs: needs, Inputs: r.viewOf(in)}
		}})
	}
	return kinds
}

// soFar returns the deck as the design methods see it.
func (r *reader) soFar() *methods.Deck {
	return &methods.Deck{
		Document: r.Document, Materials: r.materials, Shaking: r.shaking,
		Model: &r.model, Structure: r.deck.Structure, Bare: r.bare,
		Nodes: &r.nodes, Members: &r.members, Groups: &r.groups, Waters: &r.waters,
		Earlier: r.earlierForMethod, TypeOf: r.typeOf, Direction: r.direction, NeedMass: r.needMass,
	}
}

func (r *reader) earlierForMethod(v syntax.Value) methods.Analysis {
	a := r.earlier(v)
	seen := methods.Analysis{Name: a.Name, Type: a.Type}
	switch p := a.Plan.(type) {
	case Pushover:
		seen.Direction, seen.Targets = p.Direction, p.Targets
	case Spectrum:
		seen.Direction, seen.Oblique = p.Direction, p.Angle != 0 || len(p.Directions()) > 1
	case Calculation:
		seen.Inputs = methods.Of(p)
	}
	return seen
}

func (r *reader) typeOf(v syntax.Value) string {
	a, _ := r.analyses.Lookup(v)
	return a.Type
}
