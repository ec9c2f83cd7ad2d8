package element

import (
	"cmp"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/hysteresis"
)

// Truss is an elastic bar under small displacements. Its one link, UX, carries
// the axial force, positive in tension.
type Truss struct {
	Section Section
}

// Place implements [Element].
func (t Truss) Place(_ int, at []r3.Vec) (Parts, error) {
	axis, length, err := chord(at)
	if err = cmp.Or(err, t.Section.checkForBar()); err != nil {
		return Parts{}, err
	}
	bar := Link{Freedom: UX, Terms: relative(0, 1, UX, axis), Law: hysteresis.Elastic{K: t.Section.E * t.Section.A / length}}
	return Parts{Links: []Link{bar}, Weight: t.Section.Weight * length}, nil
}
