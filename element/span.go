package element

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"
)

// A beam's basic system has no rigid movement. Its six forces, and the
// deformations that go with them, are these; a plane beam has the first three.
const (
	axial = iota
	momentZi
	momentZj
	momentYi
	momentYj
	torque
	basicCount
)

type (
	basicVector [basicCount]float64
	basicMatrix [basicCount]basicVector
	// sectionVector is the axial force and the moments about z and y, or the strain and curvatures.
	sectionVector [3]float64
	sectionMatrix [3]sectionVector
)

// Span is where a beam lies.
type Span struct {
	planar  bool
	x, y, z r3.Vec
	length  float64
	// from and to bound its flexible part, as shares of its length.
	from, to float64
	released [basicCount]bool
	twists   [2]bool // whether each end is released in torsion
}

// Axes returns the local axes.
func (s *Span) Axes() [3]r3.Vec { return [3]r3.Vec{s.x, s.y, s.z} }

func (s *Span) toLocal(a, b, c float64) (x, y, z float64) {
	return s.x.X*a + s.x.Y*b + s.x.Z*c, s.y.X*a + s.y.Y*b + s.y.Z*c, s.z.X*a + s.z.Y*b + s.z.Z*c
}

func (s *Span) toGlobal(x, y, z float64) (a, b, c float64) {
	return s.x.X*x + s.y.X*y + s.z.X*z, s.x.Y*x + s.y.Y*y + s.z.Y*z, s.x.Z*x + s.y.Z*y + s.z.Z*z
}

// count is the number of basic forces, and of a node's freedoms.
func (s *Span) count() int {
	if s.planar {
		return 3
	}
	return basicCount
}

// euler returns the buckling load of the flexible part between pins, in its weaker plane.
func (s *Span) euler(f *sectionMatrix) float64 {
	flexibility := f[1][1]
	if !s.planar {
		flexibility = (f[1][1]+f[2][2])/2 + math.Hypot((f[1][1]-f[2][2])/2, f[1][2])
	}
	return euler(1/flexibility, (s.to-s.from)*s.length)
}

// ports returns the basic deformations under small displacements.
func (s *Span) ports() [][]Term {
	turn := func(node int, about, sway r3.Vec, sign float64) []Term {
		return append(along(node, RX, about), relative(0, 1, UX, r3.Scale(sign/s.length, sway))...)
	}
	return [][]Term{
		relative(0, 1, UX, s.x), turn(0, s.z, s.y, -1), turn(1, s.z, s.y, -1), turn(0, s.y, s.z, 1), turn(1, s.y, s.z, 1), relative(0, 1, RX, s.x),
	}[:s.count()]
}

// endVector is the six local forces on end i, then those on end j.
type endVector [12]float64

// addBasic adds the end forces of basic forces on a chord of the given length.
func (e *endVector) addBasic(q *basicVector, length float64) {
	vy, vz := (q[momentZi]+q[momentZj])/length, (q[momentYi]+q[momentYj])/length
	for i, v := range (endVector{-q[axial], vy, -vz, -q[torque], q[momentYi], q[momentZi], q[axial], -vy, vz, q[torque], q[momentYj], q[momentZj]}) {
		e[i] += v
	}
}

// pack copies the freedoms that the beam has.
func (s *Span) pack(dst []float64, e *endVector) {
	if s.planar {
		dst[0], dst[1], dst[2], dst[3], dst[4], dst[5] = e[0], e[1], e[5], e[6], e[7], e[11]
	} else {
		copy(dst, e[:])
	}
}

// addDeformation adds weight times the deformation of a section at a share of the length.
func (v *basicVector) addDeformation(e sectionVector, at, weight float64) {
	i, j := weight*(at-1), weight*at
	v[axial] += weight * e[0]
	v[momentZi], v[momentZj], v[momentYi], v[momentYj] = v[momentZi]+i*e[1], v[momentZj]+j*e[1], v[momentYi]+i*e[2], v[momentYj]+j*e[2]
}

// addFlexibility adds weight times the flexibility of such a section.
func (m *basicMatrix) addFlexibility(f *sectionMatrix, at, weight float64) {
	for i, share := range [...]float64{1, at - 1, at, at - 1, at} {
		m[i].addDeformation(f[(i+1)/2], at, weight*share)
	}
}

// fixedFlexibility returns the flexibility in shear and torsion, which stays elastic.
func (s *Span) fixedFlexibility(section Section) (m basicMatrix) {
	for plane, shear := range section.shear() {
		i, f := momentZi+2*plane, shear*(s.to-s.from)/s.length
		m[i][i], m[i][i+1], m[i+1][i], m[i+1][i+1] = f, f, f, f
	}
	if m[torque][torque] = 1; !s.planar {
		m[torque][torque] = (s.to - s.from) * s.length / (section.G * section.J)
	}
	return m
}

// stiffness inverts a flexibility in place, without the released forces. It
// pivots on the diagonal in order.
func (s *Span) stiffness(m *basicMatrix) {
	for p := range m {
		if s.released[p] {
			for i := range m {
				m[i][p], m[p][i] = 0, 0
			}
			continue
		}
		row, inverse := &m[p], 1/m[p][p]
		row[p] = 1
		for j := range row {
			row[j] *= inverse
		}
		for i := range m {
			if factor := m[i][p]; i != p && factor != 0 {
				m[i][p] = 0
				for j, v := range row {
					m[i][j] -= factor * v
				}
			}
		}
	}
}

func (m *basicMatrix) times(v *basicVector) (product basicVector) {
	for i := range m {
		r := &m[i]
		product[i] = r[0]*v[0] + r[1]*v[1] + r[2]*v[2] + r[3]*v[3] + r[4]*v[4] + r[5]*v[5]
	}
	return product
}

func (f *sectionMatrix) apply(n, z, y float64) (float64, float64, float64) {
	return f[0][0]*n + f[0][1]*z + f[0][2]*y, f[1][0]*n + f[1][1]*z + f[1][2]*y, f[2][0]*n + f[2][1]*z + f[2][2]*y
}

// gauss calls visit at the points of a rule that is exact for a cubic between two places.
func gauss(from, to float64, visit func(at, weight float64)) {
	for _, side := range [...]float64{-1, 1} {
		visit((from+to)/2+side*(to-from)/(2*math.Sqrt(3)), (to-from)/2)
	}
}
