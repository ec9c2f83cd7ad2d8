package materials

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// Use is what a law relates. It decides the units that the law's numbers may have.
type Use struct {
	name                                 string
	Deformation, Force, Stiffness, Speed *units.Dimension
}

// The uses of a law.
var (
	Translation = &Use{"force and displacement", units.Length, units.Force, units.Stiffness, units.Speed}
	Rotation    = &Use{"moment and rotation", units.Radians, units.Moment, units.RotationalStiffness, units.AngularSpeed}
	Bending     = &Use{"moment and curvature", units.Curvature, units.Moment, units.Rigidity, nil}
	Material    = &Use{"stress and strain", units.Ratio, units.Stress, units.Stress, nil}
)

// UseOf returns the use of a law in a spring's freedom.
func UseOf(f element.Freedom) *Use {
	if f.IsRotation() {
		return Rotation
	}
	return Translation
}

// Uses are those that a law's units allow. A law of bare numbers has all, and each
// number with a unit leaves those that it fits.
type Uses []*Use

func everyUse() Uses { return Uses{Translation, Rotation, Bending, Material} }

func (u Uses) String() string {
	names := make([]string, len(u))
	for i, use := range u {
		names[i] = use.name
	}
	return strings.Join(names, ", or ")
}

// narrow keeps the uses that a value fits, and returns it as a quantity of the first.
// If it fits none, reading it will say what it should have been.
func (u *Uses) narrow(v syntax.Value, dimension func(*Use) *units.Dimension) syntax.Value {
	fitting := slices.DeleteFunc(slices.Clone(*u), func(use *Use) bool { return !v.Fits(dimension(use)) })
	if len(fitting) > 0 {
		*u = fitting
	}
	return v.As(dimension((*u)[0]))
}

// Deformation returns a value, or a list of them, as a deformation of the law.
func (u *Uses) Deformation(v syntax.Value) syntax.Value {
	return u.narrow(v, func(use *Use) *units.Dimension { return use.Deformation })
}

// Speed returns a value as a rate of that deformation.
func (u *Uses) Speed(v syntax.Value) syntax.Value {
	return u.narrow(v, func(use *Use) *units.Dimension { return use.Speed })
}

func (u *Uses) force(v syntax.Value) syntax.Value {
	return u.narrow(v, func(use *Use) *units.Dimension { return use.Force })
}

func (u *Uses) stiffness(v syntax.Value) syntax.Value {
	return u.narrow(v, func(use *Use) *units.Dimension { return use.Stiffness })
}

// overSpeed matches the unit of a damper, as in kN/(m/s)^0.3 or kN (s/m)^0.3.
var overSpeed = regexp.MustCompile(`^(.*?)\s*([/*·]?)\s*\((\w+)/(\w+)\)(?:\^([\d.]+))?$`)

// readViscosity reads c in the force c·v^exponent, whose unit depends on the exponent.
func (r *Reader) readViscosity(v syntax.Value, exponent float64) float64 {
	number, unit := v.Split()
	parts := overSpeed.FindStringSubmatch(unit)
	if parts == nil && (unit == "" || exponent == 1) {
		viscosities := map[*Use]*units.Dimension{Translation: units.Viscosity, Rotation: units.RotationalViscosity}
		return r.uses.narrow(v, func(use *Use) *units.Dimension { return viscosities[use] }).Positive()
	}
	if parts != nil && number > 0 {
		speed, power := parts[3]+"/"+parts[4], 1.0
		if parts[2] != "/" {
			speed = parts[4] + "/" + parts[3]
		}
		if parts[5] != "" {
			power, _ = text.Number(parts[5])
		}
		for _, use := range r.uses {
			if use.Speed == nil || power != exponent {
				continue
			}
			forceSize, noForce := r.Units.Size(parts[1], use.Force)
			speedSize, noSpeed := r.Units.Size(speed, use.Speed)
			if noForce == nil && noSpeed == nil {
				r.uses = Uses{use}
				return number * forceSize / math.Pow(speedSize, exponent)
			}
		}
	}
	v.Expect(fmt.Sprintf("a positive number, bare or with a unit such as kN/(m/s)^%g", exponent))
	return 0
}
