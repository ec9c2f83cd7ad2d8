package methods

import (
	"fmt"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
)

// analysis reads the name of an earlier analysis of one of the types.
func (f *form) analysis(v syntax.Value, types ...string) Analysis {
	a := f.deck.Earlier(v)
	if a.Type != "" && !slices.Contains(types, a.Type) {
		v.Fail(fmt.Sprintf("%q is a %s analysis; name one of type %s", a.Name, a.Type, strings.Join(types, " or ")))
		return Analysis{}
	}
	if a.Name != "" {
		*f.needs = append(*f.needs, a.Name)
	}
	return a
}

// Figure is a positive Number, or is taken From the earlier analysis of that name.
type Figure struct {
	Number float64
	From   string
}

// Given reports whether the deck has either.
func (f Figure) Given() bool { return f != Figure{} }

// figure reads a number, or the name of an analysis of one of the types.
func (f *form) figure(v syntax.Value, types ...string) Figure {
	_, isNumber := v.AsNumber()
	if _, unit := v.Split(); unit != "" {
		// It may be a quantity with a wrong unit, or the name of an analysis, such as "1st".
		isNumber = f.deck.TypeOf(v) == ""
	}
	switch {
	case !v.Present():
		return Figure{}
	case isNumber || !v.Is(yaml.ScalarNode):
		return Figure{Number: v.Positive()}
	}
	return Figure{From: f.analysis(v, types...).Name}
}

// Period is a natural period. Of a modal analysis's modes, the direction chooses one.
type Period struct {
	Figure    `view:"period"`
	Direction element.Freedom `view:"direction"`
}

func (f *form) period(v syntax.Value) Period {
	figure := f.figure(v.As(units.Time), "modal", "column-period", "frame-period")
	f.refuseIf(f.deck.TypeOf(v) != "modal" && f.sound(), "unless period names a modal analysis", "direction")
	return Period{figure, f.horizontal()}
}

// capacityCurve reads the name of a pushover that goes one way, horizontally.
func (f *form) capacityCurve(v syntax.Value) string {
	push := f.analysis(v, "pushover")
	if push.Direction != element.UX && push.Direction != element.UZ {
		v.Fail("this pushover is not horizontal")
	}
	at := 0.0
	for _, target := range push.Targets {
		if (target-at)*push.Targets[0] < 0 {
			v.Fail("this pushover turns back, so it gives no capacity curve")
			break
		}
		at = target
	}
	return push.Name
}

// elements reads a list of elements, each of which must pass the test.
func (f *form) elements(v syntax.Value, what string, test func(member int) bool) []int {
	members := f.deck.Members.Match(v, "element")
	for _, member := range members {
		if f.deck.Structure != nil && !test(member) {
			v.Fail(fmt.Sprintf("element %q is not %s", f.deck.Model.Members[member].Name, what))
		}
	}
	return members
}

// shearMembers reads a list of elements that report a shear.
func (f *form) shearMembers(v syntax.Value) []int {
	s := f.deck.Structure
	return f.elements(v, "a beam or a spring", func(member int) bool {
		return s.EndForce(member, 0, element.UY) != fem.None || s.Force(member, element.UY) != fem.None
	})
}

// bearings reads a list of elements that can stand for bearings.
func (f *form) bearings(v syntax.Value) []int {
	return f.elements(v, "a spring or a bearing", func(member int) bool {
		switch f.deck.Model.Members[member].Element.(type) {
		case element.Spring, element.Bearing:
			return true
		}
		return false
	})
}

func (f *form) node() int {
	node, _ := f.deck.Nodes.Find(f.Required("node"), "node")
	return node
}

// horizontal reads the key direction: ux by default, or uz.
func (f *form) horizontal() element.Freedom {
	if !f.either("direction", "ux", "uz") {
		return element.UX
	}
	if !f.deck.Bare && f.deck.Model.Dimension == 2 {
		f.Optional("direction").Fail("a 2D model has no uz")
	}
	return element.UZ
}
