package element

import "github.com/taishin-fem/taishin/element/internal/kernel"

// block is how many beams a kernel takes at once.
const block = 8

// Frames is many beams of one dimension, laid out for vector kernels. It is the
// fast twin of [Frame.Resist].
type Frames struct {
	freedoms  int // of one beam
	count     int
	at        []int32
	constants []float64
}

// place returns where a field of a beam lies in an array with that many fields.
func place(beam, field, fields int) int { return (beam/block*fields+field)*block + beam%block }

// Add appends a beam whose freedoms are the entries at of the vectors.
func (b *Frames) Add(f *Frame, at []int32) {
	constants := []float64{f.x.X, f.x.Y, f.inverse, f.axial, f.bendZ.ii, f.bendZ.ij, f.bendZ.jj}
	if !f.planar {
		constants = []float64{
			f.x.X, f.x.Y, f.x.Z, f.y.X, f.y.Y, f.y.Z, f.z.X, f.z.Y, f.z.Z, f.inverse, f.axial, f.torsion,
			f.bendZ.ii, f.bendZ.ij, f.bendZ.jj, f.bendY.ii, f.bendY.ij, f.bendY.jj,
		}
	}
	if b.freedoms = len(at); b.count%block == 0 {
		b.at = append(b.at, make([]int32, block*len(at))...)
		b.constants = append(b.constants, make([]float64, block*len(constants))...)
	}
	for k := range at {
		b.at[b.End(b.count, k)] = at[k]
	}
	for k, c := range constants {
		b.constants[place(b.count, k, len(constants))] = c
	}
	b.count++
}

// Size is the length of a vector of end forces.
func (b *Frames) Size() int { return len(b.at) }

// End returns where a beam's freedom lies in a vector of end forces.
func (b *Frames) End(beam, freedom int) int { return place(beam, freedom, b.freedoms) }

// Resist adds K·u to forces. It sets ends to the end forces in local axes, plus
// fixed. Both u and forces must have
// every entry that a beam refers to.
func (b *Frames) Resist(u, fixed, forces, ends []float64) {
	switch n := (b.count + block - 1) / block * block; b.freedoms {
	case 6:
		kernel.PlaneFrames(n, forces, ends, u, b.at, b.constants, fixed)
	case 12:
		kernel.SpaceFrames(n, forces, ends, u, b.at, b.constants, fixed)
	}
}
