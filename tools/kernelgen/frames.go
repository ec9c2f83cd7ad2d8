package main

import "github.com/taishin-fem/taishin/tools/kernelgen/lanes"

// These do for many elastic beams at once what element.Frame.Resist does for one.

// frames is the parameters that the plane and the space kernel share.
type frames struct {
	*lanes.Kernel
	forces, ends, u, at, constants, fixed *lanes.Array
}

func newFrames(name, constants string, count, freedoms int) frames {
	k := lanes.New(name, "adds K·u of each beam to forces, and sets ends to that in local axes plus\n"+
		"fixed. A beam's constants are "+constants+".")
	return frames{
		k, k.Table("forces"), k.Blocks("ends", freedoms), k.Table("u"), k.Indices("at", freedoms),
		k.Blocks("constants", count), k.Blocks("fixed", freedoms),
	}
}

func (f frames) get(i int) lanes.Value { return f.u.Gather(f.at, i) }

func (f frames) setEnds(local ...lanes.Value) {
	for i, v := range local {
		f.ends.Store(i, v.Add(f.fixed.Load(i)))
	}
}

// moments returns the end moments for end rotations from the chord, with the
// stiffnesses ii, ij and jj from the given constant on.
func (f frames) moments(first int, i, j lanes.Value) (mi, mj lanes.Value) {
	ij := f.constants.Load(first + 1)
	return f.constants.Load(first).Mul(i).Plus(ij, j), f.constants.Load(first+2).Mul(j).Plus(ij, i)
}

func planeFrames() *lanes.Kernel {
	f := newFrames("PlaneFrames", "cos, sin, 1/L, EA/L and the bending\nstiffnesses ii, ij and jj", 7, 6)
	cos, sin, inverse := f.constants.Load(0), f.constants.Load(1), f.constants.Load(2)
	dx, dy := f.get(3).Sub(f.get(0)), f.get(4).Sub(f.get(1))
	n, turn := cos.Mul(dx).Plus(sin, dy).Mul(f.constants.Load(3)), cos.Mul(dy).Minus(sin, dx).Mul(inverse)
	mi, mj := f.moments(4, f.get(2).Sub(turn), f.get(5).Sub(turn))
	v := mi.Add(mj).Mul(inverse)
	f.setEnds(n.Neg(), v, mi, n, v.Neg(), mj)
	fx, fy := cos.Mul(n).Plus(sin, v), sin.Mul(n).Minus(cos, v)
	for i, force := range []lanes.Value{fx.Neg(), fy.Neg(), mi, fx, fy, mj} {
		f.forces.Scatter(f.at, i, force)
	}
	return f.Kernel
}

// turned multiplies by the matrix of the axes; with the strides swapped, by its transpose.
func (f frames) turned(row, column int, x, y, z lanes.Value) (turned [3]lanes.Value) {
	for i := range turned {
		turned[i] = f.constants.Load(i*row).Mul(x).Plus(f.constants.Load(i*row+column), y).Plus(f.constants.Load(i*row+2*column), z)
	}
	return turned
}

func spaceFrames() *lanes.Kernel {
	f := newFrames("SpaceFrames", "its three axes, 1/L, EA/L, GJ/L, and the\nbending stiffnesses ii, ij and jj about z and then y", 18, 12)
	d := f.turned(3, 1, f.get(6).Sub(f.get(0)), f.get(7).Sub(f.get(1)), f.get(8).Sub(f.get(2)))
	ri, rj := f.turned(3, 1, f.get(3), f.get(4), f.get(5)), f.turned(3, 1, f.get(9), f.get(10), f.get(11))
	inverse := f.constants.Load(9)
	n, t := f.constants.Load(10).Mul(d[0]), f.constants.Load(11).Mul(rj[0].Sub(ri[0]))
	mzi, mzj := f.moments(12, ri[2].Minus(d[1], inverse), rj[2].Minus(d[1], inverse))
	myi, myj := f.moments(15, ri[1].Plus(d[2], inverse), rj[1].Plus(d[2], inverse))
	vy, vz := mzi.Add(mzj).Mul(inverse), myi.Add(myj).Mul(inverse)
	f.setEnds(n.Neg(), vy, vz.Neg(), t.Neg(), myi, mzi, n, vy.Neg(), vz, t, myj, mzj)
	for i, force := range f.turned(1, 3, n, vy.Neg(), vz) {
		f.forces.Scatter(f.at, i, force.Neg())
		f.forces.Scatter(f.at, 6+i, force)
	}
	for i, moment := range f.turned(1, 3, t.Neg(), myi, mzi) {
		f.forces.Scatter(f.at, 3+i, moment)
	}
	for i, moment := range f.turned(1, 3, t, myj, mzj) {
		f.forces.Scatter(f.at, 9+i, moment)
	}
	return f.Kernel
}
