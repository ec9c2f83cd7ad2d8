package element

import (
	"errors"
	"fmt"

	"gonum.org/v1/gonum/spatial/r3"
)

// Tie makes two nodes, any distance apart, move alike in some freedoms. It reports
// forces and deformations as a spring does. A force that it carries across the line
// between its nodes has a moment that nothing in the model balances.
type Tie struct {
	Freedoms []Freedom
	// Angle turns its axes about y, right-handed, in degrees.
	Angle float64
}

// Place implements [Element].
func (t Tie) Place(dimension int, at []r3.Vec) (Parts, error) {
	if len(at) != 2 {
		return Parts{}, fmt.Errorf("it needs two nodes, not %d", len(at))
	}
	if len(t.Freedoms) == 0 {
		return Parts{}, errors.New("it ties no freedom; give at least one, such as ux")
	}
	return Spring{Rigid: t.Freedoms, Angle: t.Angle}.Place(dimension, []r3.Vec{at[0], at[0]})
}
