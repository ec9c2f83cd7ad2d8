package models

import (
	"fmt"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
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
	*fields
	Inputs
	r     *reader
	needs *[]string
	// before is the number of faults when the analysis began.
	before int
}

func (r *reader) newForm(f *fields) *form { return &form{f, newInputs(), r, new([]string), r.failures} }

func method(name string, read func(*form)) kind[Plan] {
	return kind[Plan]{name, func(r *reader, fields *fields) Plan {
		f := r.newForm(fields)
		read(f)
		return Calculation{Needs: *f.needs, Inputs: f.Inputs}
	}}
}

// sound reports whether all has been well so far, so that values can be judged together.
func (f *form) sound() bool { return f.r.failures == f.before && f.missing == nil }

func (f *form) has(key string) bool { return f.optional(key).present() }

// need reads numbers that must be there.
func (f *form) need(read func(value) float64, keys ...string) {
	for _, key := range keys {
		f.Numbers[key] = read(f.required(key))
	}
}

// allow reads numbers that may be left out.
func (f *form) allow(read func(value) float64, keys ...string) {
	for _, key := range keys {
		if f.has(key) {
			f.Numbers[key] = read(f.optional(key))
		}
	}
}

// assume reads a number that has a default.
func (f *form) assume(key string, fallback float64, read func(value) float64) {
	f.Numbers[key] = f.optional(key).or(fallback, read)
}

// word reads a keyword. The first option is the default.
func (f *form) word(key string, options ...string) string {
	f.Words[key] = options[max(f.optional(key).choice(options...), 0)]
	return f.Words[key]
}

// requireIf makes keys required if a condition holds.
func (f *form) requireIf(condition bool, keys ...string) {
	for _, key := range keys {
		if f.optional(key); condition {
			f.required(key)
		}
	}
}

// refuseIf refuses keys that would have no effect.
func (f *form) refuseIf(condition bool, when string, keys ...string) {
	for _, key := range keys {
		if v := f.optional(key); condition {
			v.fail("this is not used " + when + "; leave it out")
		}
	}
}

// part reads the mapping v, if it is there, and adds it to the parts under key.
func (f *form) part(key string, v value, read func(*form)) {
	if !v.present() {
		return
	}
	part := &form{v.fields(), newInputs(), f.r, f.needs, f.before}
	read(part)
	part.done()
	f.Parts[key] = append(f.Parts[key], part.Inputs)
}

// parts reads a list of mappings, or one without brackets.
func (f *form) parts(key string, read func(*form)) {
	for _, item := range f.optional(key).oneOrMore() {
		f.part(key, item, read)
	}
}

// namedParts reads a mapping from names to mappings. Each part has its "name".
func (f *form) namedParts(key string, read func(*form)) {
	v := f.required(key)
	if v.isEmpty() || v.is(yaml.MappingNode) && len(v.node.Content) == 0 {
		v.fail("it needs at least one entry")
	}
	for _, e := range v.entries(keyword) {
		f.part(key, e.value, func(part *form) {
			part.Words["name"] = e.name
			read(part)
		})
	}
}

// analysis reads the name of an earlier analysis of one of the types.
func (f *form) analysis(v value, types ...string) Analysis {
	a := f.r.earlier(v)
	if a.Type != "" && !slices.Contains(types, a.Type) {
		v.fail(fmt.Sprintf("%q is a %s analysis; name one of type %s", a.Name, a.Type, strings.Join(types, " or ")))
		return Analysis{}
	}
	if a.Name != "" {
		*f.needs = append(*f.needs, a.Name)
	}
	return a
}

// numberOrResult reads a positive number, or the name of the analysis that gives it.
func (f *form) numberOrResult(key string, v value, types ...string) {
	if _, isNumber := v.asNumber(); isNumber || v.present() && !v.is(yaml.ScalarNode) {
		f.Numbers[key] = v.positive()
	} else if v.present() {
		f.Words[key] = f.analysis(v, types...).Name
	}
}

// period reads a period, or the analysis that gives it. Of a modal analysis's
// modes, the direction chooses one.
func (f *form) period(v value) {
	f.numberOrResult("period", v, "modal", "column-period", "frame-period")
	a, _ := f.r.analyses.lookup(v)
	f.refuseIf(a.Type != "modal" && f.sound(), "unless period names a modal analysis", "direction")
	f.horizontal()
}

// elements reads a list of elements, each of which must pass the test.
func (f *form) elements(key, what string, test func(member int) bool) {
	v := f.optional(key)
	for _, member := range f.r.members.match(v, "element") {
		if f.r.deck.Structure != nil && !test(member) {
			v.fail(fmt.Sprintf("element %q is not %s", f.r.model.Members[member].Name, what))
		}
		f.Lists[key] = append(f.Lists[key], float64(member))
	}
}

func (f *form) node(key string) {
	node, _ := f.r.nodes.find(f.required(key), "node")
	f.Numbers[key] = float64(node)
}

// horizontal reads the key direction: ux by default, or uz.
func (f *form) horizontal() {
	if f.word("direction", "ux", "uz") == "uz" && !f.r.bare && f.r.model.Dimension == 2 {
		f.optional("direction").fail("a 2D model has no uz")
	}
}

func (v value) atLeastOne() float64 {
	return v.numberThat("a number of 1 or more", func(n float64) bool { return n >= 1 })
}

func (v value) share() float64 {
	return v.numberThat("a number from 0 to 1", func(n float64) bool { return n >= 0 && n <= 1 })
}

func (v value) fraction() float64 {
	return v.numberThat("a number above 0 and up to 1", func(n float64) bool { return n > 0 && n <= 1 })
}

func (v value) whole() float64 { return float64(v.count()) }
