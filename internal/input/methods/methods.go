// Package methods reads the inputs of the design methods, each into a struct of its own. Package design works on those.
//
// Numbers are in the deck's units unless a struct says otherwise, with the defaults filled in. A number that may be left
// out is zero then, or a nil pointer if zero is a value that it can take. Nodes and elements are given by their indices.
//
// The tag view places a field in models.Inputs, which shows the same values to Go programs by their keys.
package methods

import (
	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/input/materials"
	"github.com/taishin-fem/taishin/internal/input/shaking"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// Inputs is a pointer to the struct of one method.
type Inputs interface {
	read(*form)
}

// Method is a type of analysis.
type Method struct {
	Name  string
	blank func() Inputs
}

// All lists the methods.
var All = []Method{
	{"site", func() Inputs { return new(Site) }},
	{"column-period", func() Inputs { return new(ColumnPeriod) }},
	{"frame-period", func() Inputs { return new(FramePeriod) }},
	{"bearing-restraints", func() Inputs { return new(BearingRestraints) }},
	{"seismic-coefficient", func() Inputs { return new(SeismicCoefficient) }},
	{"honshu-shikoku", func() Inputs { return new(HonshuShikoku) }},
	{"erection", func() Inputs { return new(Erection) }},
	{"added-mass", func() Inputs { return new(AddedMass) }},
	{"force-based", func() Inputs { return new(ForceBased) }},
	{"ductility-method", func() Inputs { return new(DuctilityMethod) }},
	{"displacement-based", func() Inputs { return new(DisplacementBased) }},
	{"energy-based", func() Inputs { return new(EnergyBased) }},
	{"energy-isolated", func() Inputs { return new(EnergyIsolated) }},
	{"capacity-design", func() Inputs { return new(CapacityDesign) }},
	{"two-level-pier", func() Inputs { return new(TwoLevelPier) }},
	{"cable-stayed", func() Inputs { return new(CableStayed) }},
	{"verification", func() Inputs { return new(Verification) }},
}

// Read reads an analysis's keys. Needs names the earlier analyses whose results it uses.
func (m Method) Read(deck *Deck, fields *syntax.Fields) (in Inputs, needs []string) {
	f := newForm(deck, fields)
	in = m.blank()
	in.read(f)
	return in, *f.needs
}

// Deck is what a method may refer to: all that has been read before it.
type Deck struct {
	*syntax.Document
	Materials *materials.Reader
	Shaking   *shaking.Reader
	Model     *fem.Model
	// Structure is nil after a fault, and in a Bare deck: one without nodes and elements.
	Structure *fem.Structure
	Bare      bool

	Nodes, Members *syntax.Names[int]
	Groups         *syntax.Names[[]int]
	Waters         *syntax.Names[Water]

	// Earlier reads the name of an analysis above the one being read. After a fault it returns the zero value.
	Earlier func(syntax.Value) Analysis
	// TypeOf returns the type of the earlier analysis that a value names, or "". It records no fault.
	TypeOf func(syntax.Value) string
	// Direction reads a translation that the model has.
	Direction func(syntax.Value) element.Freedom
	// NeedMass refuses a direction in which no mass can move.
	NeedMass func(syntax.Value, element.Freedom)
}

// Analysis is an earlier analysis.
type Analysis struct {
	Name, Type string
	// Direction is that of a pushover or a spectrum analysis, and Targets are a pushover's.
	Direction element.Freedom
	Targets   []float64
	// Oblique is set for a spectrum analysis at an angle, or in further directions.
	Oblique bool
	// Inputs are nil unless it is a design method.
	Inputs Inputs
}

// Holder carries inputs in a public type that embeds it, without adding to that type's exported names.
type Holder struct {
	inputs Inputs
}

// Hold returns a holder of the inputs.
func Hold(in Inputs) Holder { return Holder{in} }

func (h Holder) held() Inputs { return h.inputs }

// Of returns the inputs of a models.Calculation.
func Of(calculation interface{ held() Inputs }) Inputs { return calculation.held() }
