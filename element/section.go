package element

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/hysteresis"
)

// Section describes the cross-section of a member. It is elastic unless it has
// a law in bending, or fibres. Iz resists bending in the local x-y plane. Only
// beams in space need Iy, G and J.
type Section struct {
	E, A, Iz, Iy, G, J float64
	// Asy and Asz are the areas in shear along local y and z, with the modulus G.
	// Zero means no shear deformation.
	Asy, Asz float64
	Weight   float64 // per length
	// BendingZ and BendingY give moment by curvature, in place of Iz and Iy.
	BendingZ, BendingY hysteresis.Law
	// Interaction may couple them, if both are Takeda laws. A beam in a plane has no use for it.
	Interaction Interaction
	// Fibres take the place of E, A, Iz and Iy.
	Fibres []FibreGroup
}

// FibreGroup is fibres of one law.
type FibreGroup struct {
	Law    hysteresis.Law
	Fibres []hysteresis.Fibre
}

func (s Section) isElastic() bool { return s.BendingZ == nil && s.BendingY == nil && s.Fibres == nil }

func (s Section) bendingLaws() []hysteresis.Law {
	return slices.DeleteFunc([]hysteresis.Law{s.BendingZ, s.BendingY}, func(law hysteresis.Law) bool { return law == nil })
}

// property is a number that a section must have.
type property struct {
	name  string
	value float64
}

func (s Section) need(properties ...property) error {
	for _, p := range properties {
		if !(p.value > 0) || math.IsInf(p.value, 0) {
			return fmt.Errorf("its section needs a positive %s", p.name)
		}
	}
	if !(min(s.Weight, s.Asy, s.Asz) >= 0) || math.IsInf(s.Weight, 0) {
		return errors.New("its section's weight and shear areas must be zero or positive")
	}
	return nil
}

func (s Section) checkForBar() error {
	if !s.isElastic() {
		return errors.New("its section must be elastic")
	}
	return s.need(property{"E", s.E}, property{"A", s.A})
}

func (s Section) checkForBeam(dimension int) error {
	var needed []property
	if s.Fibres == nil {
		needed = []property{{"E", s.E}, {"A", s.A}}
		if s.BendingZ == nil {
			needed = append(needed, property{"Iz", s.Iz})
		}
		if s.BendingY == nil && dimension == 3 {
			needed = append(needed, property{"Iy", s.Iy})
		}
	}
	if dimension == 3 {
		needed = append(needed, property{"G and J, or GJ", min(s.G, s.J)})
	}
	if s.Asy > 0 || s.Asz > 0 {
		needed = append(needed, property{"G", s.G})
	}
	for _, law := range s.bendingLaws() {
		if law.Traits().Viscous || law.Traits().Initial <= 0 {
			return errors.New("its law in bending must have a stiffness from the start, and must not be viscous")
		}
	}
	if s.Interaction != Independent && s.isElastic() {
		return errors.New("its section is elastic, so it has no interaction")
	}
	if slices.ContainsFunc(s.Fibres, func(g FibreGroup) bool { return g.Law == nil || g.Law.Traits().Viscous }) {
		return errors.New("each of its fibres needs a law that is not viscous")
	}
	return s.need(needed...)
}

// shear returns 1/(G·As) along local y and z.
func (s Section) shear() (flexibility [2]float64) {
	for i, area := range [...]float64{s.Asy, s.Asz} {
		if area > 0 {
			flexibility[i] = 1 / (s.G * area)
		}
	}
	return flexibility
}
