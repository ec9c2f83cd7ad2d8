package models

import (
	"maps"
	"math"
	"reflect"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/ground"
	"github.com/taishin-fem/taishin/internal/input/methods"
	"github.com/taishin-fem/taishin/internal/input/shaking"
	"github.com/taishin-fem/taishin/internal/input/soil"
)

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
	return Inputs{Numbers: map[string]float64{}, Lists: map[string][]float64{}, Words: map[string]string{},
		Parts: map[string][]Inputs{}}
}

// view fills Inputs from a method's struct. A field with the tag view:"key" is shown under that key, unless it is nil:
// a number or a string as it is, a struct as a part, and a bool as one of the two in its tag words. After the key may come
//
//	optional  leave it out if it is zero
//	list      show all the numbers in it as one list
//	inline    show a struct's fields beside the others
type view struct {
	*Inputs
	r *reader
}

func (r *reader) viewOf(typed any) Inputs {
	in := newInputs()
	view{&in, r}.inline(typed)
	return in
}

func (v view) part(key string, typed any) { v.Parts[key] = append(v.Parts[key], v.r.viewOf(typed)) }

func (v view) inline(typed any) {
	switch x := typed.(type) {
	case ground.Log:
		v.boring(x)
	case ground.Springs:
		v.springs(x)
	case jra.Zone:
		v.Words["name"] = x.Name
		for _, motion := range jra.Motions {
			v.Numbers[string(motion)] = x.Of(motion)
		}
	case string: // An item of a list of names.
		v.Words["name"] = x
	default:
		s := reflect.Indirect(reflect.ValueOf(typed))
		for i := range s.NumField() {
			if tag := s.Type().Field(i).Tag; tag.Get("view") != "" {
				v.field(tag, s.Field(i))
			}
		}
	}
}

func (v view) field(tag reflect.StructTag, value reflect.Value) {
	key, option, _ := strings.Cut(tag.Get("view"), ",")
	mayBeAbsent := option == "optional" || value.Kind() == reflect.Pointer || value.Kind() == reflect.Slice
	if mayBeAbsent && value.IsZero() || v.special(key, value.Interface()) {
		return
	}
	value = reflect.Indirect(value)
	switch kind := value.Kind(); {
	case option == "list":
		v.Lists[key] = numbersIn(value)
	case option == "inline":
		v.inline(value.Interface())
	case kind == reflect.String:
		v.Words[key] = value.String()
	case kind == reflect.Bool:
		word, ifSet, _ := strings.Cut(tag.Get("words"), " ")
		if value.Bool() {
			word = ifSet
		}
		v.Words[key] = word
	case kind == reflect.Struct:
		v.part(key, value.Interface())
	case kind == reflect.Slice || kind == reflect.Array:
		for i := range value.Len() {
			v.part(key, value.Index(i).Interface())
		}
	default:
		v.Numbers[key] = numbersIn(value)[0]
	}
}

// special shows a value of a type that has a form of its own, and reports whether it was one.
func (v view) special(key string, typed any) bool {
	switch x := typed.(type) {
	case methods.Figure:
		if x.From != "" {
			v.Words[key] = x.From
		} else if x.Given() {
			v.Numbers[key] = x.Number
		}
	case element.Freedom: // A pointer to one is shown by its index.
		v.Words[key] = x.String()
	case hysteresis.Bilinear:
		v.Lists[key] = []float64{x.K, x.Fy, x.Ratio}
	case *shaking.Spectrum:
		v.Spectrum = v.r.designSpectrum(x)
	case *shaking.Motion:
		v.Motions = append(v.Motions, v.r.motions.Items[slices.Index(v.r.shaking.Motions.Items, x)])
	case []*shaking.Motion:
		for _, motion := range x {
			v.special(key, motion)
		}
	default:
		return false
	}
	return true
}

// numbersIn returns the numbers in a value, in the order of its items or fields.
func numbersIn(value reflect.Value) []float64 {
	var numbers []float64
	switch {
	case value.CanFloat():
		return []float64{value.Float()}
	case value.CanInt():
		return []float64{float64(value.Int())}
	case value.CanUint():
		return []float64{float64(value.Uint())}
	case value.Kind() == reflect.Struct:
		for i := range value.NumField() {
			numbers = append(numbers, numbersIn(value.Field(i))...)
		}
	default:
		for i := range value.Len() {
			numbers = append(numbers, numbersIn(value.Index(i))...)
		}
	}
	return numbers
}

func (v view) boring(log ground.Log) {
	v.Numbers["surface"] = log.Surface()
	if groundType, period, err := log.Type(); err == nil {
		base, _ := log.Base() // Type would have failed.
		v.Numbers["base"], v.Numbers["ground"], v.Numbers["TG"] = float64(base), float64(groundType), period
	}
	for _, l := range log.Layers {
		layer := newInputs()
		layer.Words["soil"] = soil.Soils[l.Soil]
		layer.Numbers = map[string]float64{
			"thickness": l.Thickness, "N": l.N, "largest_N": l.Soil.LargestN(), "measured": l.Speed, "Vs": log.Speed(l),
		}
		v.Parts["layers"] = append(v.Parts["layers"], layer)
	}
	for _, s := range log.Slices(0, math.Inf(1)) {
		d, slice := log.Dynamic(s), newInputs()
		slice.Lists["depths"] = []float64{s.Top, s.Bottom}
		slice.Lists["moduli"] = []float64{s.UnitWeight, d.Speed, d.Poisson, d.Shear, d.Modulus, d.Modulus / log.Plate()}
		if s.Void {
			v.Parts["void"] = append(v.Parts["void"], slice)
		}
		if s.UnitWeight > 0 {
			v.Parts["slices"] = append(v.Parts["slices"], slice)
		}
	}
}

func (v view) springs(s ground.Springs) {
	maps.Copy(v.Numbers, map[string]float64{"vertical": s.Vertical, "Ass": s.Ass, "Asr": s.Asr, "Arr": s.Arr})
	switch t := s.Terms.(type) {
	case ground.SpreadTerms:
		maps.Copy(v.Numbers, map[string]float64{"E": t.Modulus, "AB": t.Area, "IB": t.Inertia, "BV": t.Width, "λ": t.ShearRatio})
	case ground.CaissonTerms:
		maps.Copy(v.Numbers, map[string]float64{"δ0H": t.SwayByForce, "θ0H": t.TurnByForce, "δ0M": t.SwayByMoment, "θ0M": t.TurnByMoment})
	case ground.PileTerms:
		maps.Copy(v.Numbers, map[string]float64{
			"n": t.Count, "Σy2": t.Squares, "D": t.Diameter, "L": t.Length, "EA": t.EA, "EI": t.EI, "c1": t.C1, "c0": t.C0,
			"E": t.Modulus, "β": t.Beta, "K1": t.K1, "K2": t.K2, "K4": t.K4,
		})
		v.Lists["bed"] = numbersIn(reflect.ValueOf(s.Bed))
	}
}
