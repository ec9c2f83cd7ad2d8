package models

import (
	"fmt"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// Calculation is a design method, named by its analysis's Type, with its inputs.
type Calculation struct {
	plan
	// Needs names the analyses whose results it uses.
	Needs  []string
	Inputs Inputs
}

// Inputs are checked values by their deck keys, in the deck's units, with the
// defaults filled in. Nodes, elements and freedoms are given by their indices.
type Inputs struct {
	Numbers map[string]float64
	Lists   map[string][]float64
	// Words holds keywords, and the names of analyses.
	Words    map[string]string
	Parts    map[string][]Inputs
	Spectrum *DesignSpectrum
	Motions  []*Motion
}

func newInputs() Inputs {
	return Inputs{Numbers: map[string]float64{}, Lists: map[string][]float64{}, Words: map[string]string{}, Parts: map[string][]Inputs{}}
}

func designKinds() []kind[Plan] {
	return []kind[Plan]{
		method("site", (*form).site),
		method("column-period", (*form).columnPeriod),
		method("frame-period", (*form).framePeriod),
		method("bearing-restraints", (*form).bearingRestraints),
		method("seismic-coefficient", (*form).seismicCoefficient),
		method("honshu-shikoku", (*form).honshuShikoku),
		method("erection", (*form).erection),
		method("added-mass", (*form).addedMass),
		method("force-based", (*form).forceBased),
		method("ductility-method", (*form).ductilityMethod),
		method("displacement-based", (*form).displacementBased),
		method("energy-based", (*form).energyBased),
		method("energy-isolated", (*form).energyIsolated),
		method("capacity-design", (*form).capacityDesign),
		method("two-level-pier", (*form).twoLevelPier),
		method("cable-stayed", (*form).cableStayed),
		method("verification", (*form).verification),
	}
}

// form is a mapping that is being read into inputs.
type form struct {
	*syntax.Fields
	Inputs
	r     *reader
	needs *[]string
	// before is the number of faults when the analysis began.
	before int
}

func (r *reader) newForm(f *syntax.Fields) *form {
	return &form{f, newInputs(), r, new([]string), r.Failures}
}

func method(name string, read func(*form)) kind[Plan] {
	return kind[Plan]{Name: name, Read: func(r *reader, fields *syntax.Fields) Plan {
		f := r.newForm(fields)
		read(f)
		return Calculation{Needs: *f.needs, Inputs: f.Inputs}
	}}
}

// sound reports whether all has been well so far, so that values can be judged together.
func (f *form) sound() bool { return f.r.Failures == f.before && f.Missing == nil }

func (f *form) has(key string) bool { return f.Optional(key).Present() }

// need reads numbers that must be there.
func (f *form) need(read func(syntax.Value) float64, keys ...string) {
	for _, key := range keys {
		f.Numbers[key] = read(f.Required(key))
	}
}

// allow reads numbers that may be left out.
func (f *form) allow(read func(syntax.Value) float64, keys ...string) {
	for _, key := range keys {
		if f.has(key) {
			f.Numbers[key] = read(f.Optional(key))
		}
	}
}

// assume reads a number that has a default.
func (f *form) assume(key string, fallback float64, read func(syntax.Value) float64) {
	f.Numbers[key] = f.Optional(key).Or(fallback, read)
}

// word reads a keyword. The first option is the default.
func (f *form) word(key string, options ...string) string {
	f.Words[key] = options[max(f.Optional(key).Choice(options...), 0)]
	return f.Words[key]
}

// requireIf makes keys required if a condition holds.
func (f *form) requireIf(condition bool, keys ...string) {
	for _, key := range keys {
		f.Optional(key)
		if condition {
			f.Required(key)
		}
	}
}

// refuseIf refuses keys that would have no effect.
func (f *form) refuseIf(condition bool, when string, keys ...string) {
	for _, key := range keys {
		if v := f.Optional(key); condition {
			v.Fail("this is not used " + when + "; leave it out")
		}
	}
}

// part reads the mapping v, if it is there, and adds it to the parts under key.
func (f *form) part(key string, v syntax.Value, read func(*form)) {
	if !v.Present() {
		return
	}
	part := &form{v.Fields(), newInputs(), f.r, f.needs, f.before}
	read(part)
	part.Done()
	f.Parts[key] = append(f.Parts[key], part.Inputs)
}

// parts reads a list of mappings, or one without brackets.
func (f *form) parts(key string, read func(*form)) {
	for _, item := range f.Optional(key).OneOrMore() {
		f.part(key, item, read)
	}
}

// namedParts reads a mapping from names to mappings. Each part has its "name".
func (f *form) namedParts(key string, read func(*form)) {
	v := f.Required(key)
	if v.IsEmpty() || v.Is(yaml.MappingNode) && len(v.Node.Content) == 0 {
		v.Fail("it needs at least one entry")
	}
	for _, e := range v.Entries(syntax.Keyword) {
		f.part(key, e.Value, func(part *form) {
			part.Words["name"] = e.Name
			read(part)
		})
	}
}

// analysis reads the name of an earlier analysis of one of the types.
func (f *form) analysis(v syntax.Value, types ...string) Analysis {
	a := f.r.earlier(v)
	if a.Type != "" && !slices.Contains(types, a.Type) {
		v.Fail(fmt.Sprintf("%q is a %s analysis; name one of type %s", a.Name, a.Type, strings.Join(types, " or ")))
		return Analysis{}
	}
	if a.Name != "" {
		*f.needs = append(*f.needs, a.Name)
	}
	return a
}

// numberOrResult reads a positive number, or the name of the analysis that gives it.
func (f *form) numberOrResult(key string, v syntax.Value, types ...string) {
	if _, isNumber := v.AsNumber(); isNumber || v.Present() && !v.Is(yaml.ScalarNode) {
		f.Numbers[key] = v.Positive()
	} else if v.Present() {
		f.Words[key] = f.analysis(v, types...).Name
	}
}

// period reads a period, or the analysis that gives it. Of a modal analysis's
// modes, the direction chooses one.
func (f *form) period(v syntax.Value) {
	f.numberOrResult("period", v, "modal", "column-period", "frame-period")
	a, _ := f.r.analyses.Lookup(v)
	f.refuseIf(a.Type != "modal" && f.sound(), "unless period names a modal analysis", "direction")
	f.horizontal()
}

// elements reads a list of elements, each of which must pass the test.
func (f *form) elements(key, what string, test func(member int) bool) {
	v := f.Optional(key)
	for _, member := range f.r.members.Match(v, "element") {
		if f.r.deck.Structure != nil && !test(member) {
			v.Fail(fmt.Sprintf("element %q is not %s", f.r.model.Members[member].Name, what))
		}
		f.Lists[key] = append(f.Lists[key], float64(member))
	}
}

func (f *form) node(key string) {
	node, _ := f.r.nodes.Find(f.Required(key), "node")
	f.Numbers[key] = float64(node)
}

// horizontal reads the key direction: ux by default, or uz.
func (f *form) horizontal() {
	if f.word("direction", "ux", "uz") == "uz" && !f.r.bare && f.r.model.Dimension == 2 {
		f.Optional("direction").Fail("a 2D model has no uz")
	}
}
