package element

// Frame is the linear part of a placed beam. Its vectors hold the freedoms of
// end i, then those of end j, in the order of [Freedoms].
type Frame struct {
	Span
	inverse        float64 // 1/L
	axial, torsion float64 // EA/L and GJ/L
	bendZ, bendY   bending
}

// bending gives the end moments from the ends' rotations against the chord.
type bending struct {
	ii, ij, jj float64
}

func (b bending) moments(scale, i, j float64) (mi, mj float64) {
	return scale * (b.ii*i + b.ij*j), scale * (b.ij*i + b.jj*j)
}

// Resist adds scale·K·u to forces, in global axes. The beam's freedoms are the
// entries at of u and forces. It returns scale·uᵀKu.
//
// The forces come from the beam's deformations, not from its matrix. Rounding
// then leaves them in equilibrium however stiff the beam is.
func (f *Frame) Resist(u []float64, at []int32, scale float64, forces []float64) float64 {
	if f.planar {
		return f.resistInPlane(u, (*[6]int32)(at), scale, forces[:len(u)])
	}
	return f.resistInSpace(u, (*[12]int32)(at), scale, forces[:len(u)])
}

func (f *Frame) resistInPlane(u []float64, at *[6]int32, scale float64, forces []float64) float64 {
	cos, sin := f.x.X, f.x.Y
	dx, dy := u[at[3]]-u[at[0]], u[at[4]]-u[at[1]]
	stretch, turn := cos*dx+sin*dy, (cos*dy-sin*dx)*f.inverse
	ri, rj := u[at[2]]-turn, u[at[5]]-turn
	n := scale * f.axial * stretch
	mi, mj := f.bendZ.moments(scale, ri, rj)
	v := (mi + mj) * f.inverse
	fx, fy := cos*n+sin*v, sin*n-cos*v
	forces[at[0]] -= fx
	forces[at[1]] -= fy
	forces[at[2]] += mi
	forces[at[3]] += fx
	forces[at[4]] += fy
	forces[at[5]] += mj
	return n*stretch + mi*ri + mj*rj
}

func (f *Frame) resistInSpace(u []float64, at *[12]int32, scale float64, forces []float64) float64 {
	stretch, swayY, swayZ := f.toLocal(u[at[6]]-u[at[0]], u[at[7]]-u[at[1]], u[at[8]]-u[at[2]])
	xi, yi, zi := f.toLocal(u[at[3]], u[at[4]], u[at[5]])
	xj, yj, zj := f.toLocal(u[at[9]], u[at[10]], u[at[11]])
	zi, zj = zi-swayY*f.inverse, zj-swayY*f.inverse
	yi, yj = yi+swayZ*f.inverse, yj+swayZ*f.inverse
	n, t := scale*f.axial*stretch, scale*f.torsion*(xj-xi)
	myi, myj := f.bendY.moments(scale, yi, yj)
	mzi, mzj := f.bendZ.moments(scale, zi, zj)
	work := n*stretch + t*(xj-xi) + myi*yi + myj*yj + mzi*zi + mzj*zj
	vy, vz := -(mzi+mzj)*f.inverse, (myi+myj)*f.inverse
	a, b, c := f.toGlobal(n, vy, vz)
	forces[at[0]] -= a
	forces[at[1]] -= b
	forces[at[2]] -= c
	forces[at[6]] += a
	forces[at[7]] += b
	forces[at[8]] += c
	a, b, c = f.toGlobal(-t, myi, mzi)
	forces[at[3]] += a
	forces[at[4]] += b
	forces[at[5]] += c
	a, b, c = f.toGlobal(t, myj, mzj)
	forces[at[9]] += a
	forces[at[10]] += b
	forces[at[11]] += c
	return work
}

// Resists reports whether the beam has any stiffness in one of its freedoms.
func (f *Frame) Resists(freedom int) bool {
	var u, forces [12]float64
	u[freedom] = 1
	return f.Resist(u[:], []int32{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11}, 1, forces[:]) > 0
}
