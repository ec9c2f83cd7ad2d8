package units

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
)

// symbol is a unit, with its size in newtons, metres and seconds.
type symbol struct {
	size   float64
	powers powers
	angle  bool
}

// symbols are by their names in lower case.
var symbols = knownSymbols()

func knownSymbols() map[string]symbol {
	const psi = pound / (0.0254 * 0.0254)
	force, length := Force.powers, Length.powers
	stress, acceleration := Stress.powers, Acceleration.powers
	known := map[string]symbol{
		"1": {size: 1}, "%": {size: 0.01},
		"rad": {size: 1, angle: true}, "mrad": {size: 1e-3, angle: true},
		"deg": {size: math.Pi / 180, angle: true}, "°": {size: math.Pi / 180, angle: true},
		"gn": {size: 1e9, powers: force}, "lb": {size: pound, powers: force}, "kips": {size: 1000 * pound, powers: force},
		"km": {size: 1000, powers: length}, "inch": {size: 0.0254, powers: length},
		"pa": {size: 1, powers: stress}, "kpa": {size: 1e3, powers: stress},
		"mpa": {size: 1e6, powers: stress}, "gpa": {size: 1e9, powers: stress},
		"psi": {size: psi, powers: stress}, "ksi": {size: 1000 * psi, powers: stress},
		"psf": {size: psi / 144, powers: stress}, "ksf": {size: 1000 * psi / 144, powers: stress},
		"pcf": {size: pound / (0.3048 * 0.3048 * 0.3048), powers: UnitWeight.powers},
		"s":   {size: 1, powers: Time.powers}, "sec": {size: 1, powers: Time.powers}, "ms": {size: 1e-3, powers: Time.powers},
		"gal": {size: 0.01, powers: acceleration}, "g": {size: StandardGravity, powers: acceleration},
		"°c":   {size: 1, powers: Temperature.powers},
		"kine": {size: 0.01, powers: Speed.powers},
		"kg":   {size: 1, powers: massPowers}, "t": {size: 1000, powers: massPowers},
	}
	for _, l := range Lengths {
		known[l.Name] = symbol{size: l.Size, powers: length}
	}
	for _, f := range Forces {
		known[strings.ToLower(f.Name)] = symbol{size: f.Size, powers: force}
	}
	for name, others := range spellings {
		for other := range strings.FieldsSeq(others) {
			known[other] = known[name]
		}
	}
	return known
}

// spellings are further names of symbols. A ton is left out, since it may be any of three.
var spellings = map[string]string{
	"m": "metre metres meter meters", "in": "inches", "ft": "foot feet", "s": "secs second seconds 秒", "ms": "msec",
	"deg": "degree degrees 度", "rad": "radian radians", "tf": "tonf", "t": "tonne tonnes", "lbf": "lbs", "gal": "gals ガル",
	"°c": "degc k",
}

var (
	// factor is a symbol with its power, as in mm2, m^4 or m-1.
	factor = regexp.MustCompile(`^([\pL%°]+|1)\^?(-?[1-6])?$`)
	// joined is a moment that is written as one word, as in kNm.
	joined = regexp.MustCompile(`\b(kn|mn|n|kgf|tf|lbf|kip)-?(mm|cm|m|in|ft)`)
	// hyphened is a product such as ft-kip.
	hyphened = regexp.MustCompile(`([a-z])-([a-z])`)

	plainSpelling = strings.NewReplacer("²", "2", "³", "3", "⁴", "4", "·", " ", "・", " ", "*", " ", ".", " ", "(", "", ")", "")
)

// Size returns how many of the system's units make one of a unit such as "kN/m2".
// It is an error if that is no unit of the dimension.
func (s System) Size(unit string, d *Dimension) (float64, error) {
	if strings.Contains(unit, "mN") {
		return 0, errors.New("mN would be millinewtons; write MN for meganewtons")
	}
	spelt := joined.ReplaceAllString(plainSpelling.Replace(strings.ToLower(unit)), "$1 $2")
	spelt = hyphened.ReplaceAllString(spelt, "$1 $2")
	size, found, hasAngle := 1.0, powers{}, false
	for i, part := range strings.Split(spelt, "/") {
		words := strings.Fields(part)
		if len(words) == 0 && i > 0 {
			return 0, unknown(unit, d)
		}
		for _, word := range words {
			one, exponent, known := readFactor(word)
			if !known {
				return 0, unknown(unit, d)
			}
			if i > 0 {
				exponent = -exponent
			}
			size *= math.Pow(s.sizeOf(one), float64(exponent))
			found, hasAngle = found.times(one.powers, exponent), hasAngle || one.angle
		}
	}
	isAngle := d == Degrees || d == Radians
	switch {
	case found == d.powers.times(Acceleration.powers, -1) && d.powers.force == 1:
		return 0, fmt.Errorf("%q is a unit of mass, but this is %s; for a weight write tf or kgf", unit, d.Name)
	case found != d.powers, isAngle && !hasAngle, d == Ratio && hasAngle, strings.Contains(unit, "%") && d != Ratio:
		return 0, fmt.Errorf("%q is not a unit of %s, such as %s", unit, d.noun(), d.Example)
	case d.degrees:
		size /= symbols["deg"].size
	}
	// Rounding makes the size of an exact unit exact, so that 24 MPa is not just below 24 N/mm2.
	return strconv.ParseFloat(strconv.FormatFloat(size, 'g', 15, 64), 64)
}

func readFactor(word string) (one symbol, exponent int, known bool) {
	parts := factor.FindStringSubmatch(word)
	if parts == nil {
		return symbol{}, 0, false
	}
	exponent = 1
	if parts[2] != "" {
		exponent, _ = strconv.Atoi(parts[2]) // It is one digit.
	}
	one, known = symbols[parts[1]]
	return one, exponent, known
}

func (s System) sizeOf(one symbol) float64 {
	return one.size / math.Pow(s.Newtons, float64(one.powers.force)) / math.Pow(s.Metres, float64(one.powers.length))
}

func unknown(unit string, d *Dimension) error {
	return fmt.Errorf("%.20q is no known unit; write %s with one such as %s, or as a bare number", unit, d.Name, d.Example)
}

func (d *Dimension) noun() string {
	_, noun, _ := strings.Cut(d.Name, " ")
	return noun
}

// Bare names the unit in which the system takes a bare number of a dimension, such as kN/m2.
func (s System) Bare(d *Dimension) string {
	var above, below []string
	for _, base := range []struct {
		name  string
		power int
	}{{s.Force, d.powers.force}, {s.Length, d.powers.length}, {"s", d.powers.time}} {
		word := base.name
		if size := max(base.power, -base.power); size > 1 {
			word += strconv.Itoa(size)
		}
		if base.power > 0 {
			above = append(above, word)
		} else if base.power < 0 {
			below = append(below, word)
		}
	}
	return strings.Join(append([]string{strings.Join(above, " ")}, below...), "/")
}
