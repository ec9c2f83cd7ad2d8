package rc

import (
	"errors"
	"fmt"
	"math"

	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/internal/code/jra"
)

// Bending is a section's response to bending. Its points are curvature and moment.
type Bending struct {
	Crack, FirstYield, Ultimate hysteresis.Point
	// Curve runs from the origin through those three. It is straight up to first yield.
	Curve []hysteresis.Point
	// ByBars is set if the bars' strain, not the concrete's, decides Ultimate.
	ByBars bool
	// AtBound is set if that strain is [Section.MostBarStrain], and not a limit of the specifications.
	AtBound bool
}

// sliceCount is how many the concrete is cut into.
const sliceCount = 400

// planes integrates the stresses over a section that stays plane. Strains are
// positive in compression, and given at the two outermost bars.
type planes struct {
	Column
	concrete     hysteresis.Hoshikuma
	peak, crush  float64 // the concrete's strains at its peak and at the limit
	bottom, top  float64 // the heights of the outermost bars
	heights, own []float64
}

func (c Column) planes() (*planes, error) {
	if err := c.check(); err != nil {
		return nil, err
	}
	p := &planes{Column: c, concrete: c.Concrete()}
	if _, err := p.concrete.Start(); err != nil {
		return nil, err
	}
	tension, compression := c.outermost()
	p.bottom, p.top, p.peak, p.crush = tension.Y, compression.Y, p.concrete.Peak().Deformation, p.concrete.Traits().Ultimate[1]
	// A cut lies at the top bars, where the cover begins.
	for _, part := range [][2]float64{{-c.Depth / 2, p.top}, {p.top, c.Depth / 2}} {
		n := math.Ceil(sliceCount * (part[1] - part[0]) / c.Depth)
		for i := range int(n) {
			from, to := part[0]+(part[1]-part[0])*float64(i)/n, part[0]+(part[1]-part[0])*float64(i+1)/n
			p.heights, p.own = append(p.heights, (from+to)/2), append(p.own, c.below(to)-c.below(from))
		}
	}
	return p, nil
}

func (p *planes) forces(bottom, top float64) (axial float64, point hysteresis.Point) {
	curvature, moment := (top-bottom)/(p.top-p.bottom), 0.0
	for i, y := range p.heights {
		strain := top + curvature*(y-p.top)
		if spalled := y > p.top && strain > p.peak && p.Limit != TypeI; strain > 0 && !spalled {
			force := p.own[i] * p.concrete.Stress(strain)
			axial, moment = axial+force, moment+force*y
		}
	}
	for _, b := range p.Bars {
		force := b.Area * min(max(SteelModulus*(top+curvature*(b.Y-p.top)), -p.Fy), p.Fy)
		axial, moment = axial+force, moment+force*b.Y
	}
	return axial, hysteresis.Point{Deformation: curvature, Force: moment}
}

// balance finds, by bisection between low and high, where the strains carry the axial force.
func (p *planes) balance(low, high float64, strains func(x float64) (bottom, top float64)) (hysteresis.Point, bool) {
	excess := func(x float64) float64 {
		axial, _ := p.forces(strains(x))
		return axial - p.Axial
	}
	if excess(low) > 0 || excess(high) < 0 {
		return hysteresis.Point{}, false
	}
	for range 48 {
		if middle := (low + high) / 2; excess(middle) < 0 {
			low = middle
		} else {
			high = middle
		}
	}
	_, point := p.forces(strains(high))
	return point, true
}

// atBarStrain returns the state in which the outermost bar has this tensile
// strain, unless the concrete reaches its limit first.
func (p *planes) atBarStrain(strain float64) (hysteresis.Point, bool) {
	return p.balance(-strain, p.crush, func(top float64) (float64, float64) { return -strain, top })
}

func (p *planes) ultimate() (point hysteresis.Point, byBars bool, err error) {
	limit, err := p.barLimit()
	if err != nil {
		return point, false, err
	}
	point, byBars = p.atBarStrain(limit)
	if !byBars {
		var found bool
		point, found = p.balance(-1, p.crush/2, func(bottom float64) (float64, float64) { return bottom, p.crush })
		if !found {
			return point, false, fmt.Errorf("the section cannot bend under an axial force of %.0f kN", p.Axial/1000)
		}
	}
	if p.Limit == TypeI {
		// A thick cover can take the compression alone, far past its own strength,
		// while the concrete at the bars is hardly strained.
		spalled := *p
		spalled.Limit = TypeII
		spalled.crush = spalled.Concrete().Traits().Ultimate[1]
		other, otherByBars, err := spalled.ultimate()
		if err == nil && other.Deformation < point.Deformation {
			point, byBars = other, otherByBars
		}
	}
	return point, byBars, nil
}

// crack is that of the transformed section.
func (p *planes) crack() hysteresis.Point {
	area, first, second := p.Area(), 0.0, p.Inertia()
	for _, b := range p.Bars {
		a := b.Area * SteelModulus / p.Modulus()
		area, first, second = area+a, first+a*b.Y, second+a*b.Y*b.Y
	}
	centroid := first / area
	inertia := second - area*centroid*centroid
	moment := inertia / (p.Depth/2 + centroid) * (jra.CrackingStress(p.Fc) + p.Axial/area)
	return hysteresis.Point{Deformation: moment / (p.Modulus() * inertia), Force: moment}
}

// Bend analyses the section. Concrete takes no tension once cracked, and bars
// are elastic-perfectly plastic.
func (c Column) Bend() (Bending, error) {
	p, err := c.planes()
	if err != nil {
		return Bending{}, err
	}
	b := Bending{Crack: p.crack()}
	if b.Ultimate, b.ByBars, err = p.ultimate(); err != nil {
		return Bending{}, err
	}
	limit, _ := c.barLimit() // Its error has ended the search for the ultimate point.
	b.AtBound = b.ByBars && limit == c.MostBarStrain()
	var yields bool
	switch b.FirstYield, yields = p.atBarStrain(c.Fy / SteelModulus); {
	case !yields || b.FirstYield.Deformation >= b.Ultimate.Deformation:
		return Bending{}, errors.New("the section reaches its limit before its bars yield; lower the axial force, or enlarge or confine it")
	case b.Crack.Force <= 0:
		return Bending{}, errors.New("the axial tension alone cracks the section")
	case b.Crack.Force >= b.FirstYield.Force:
		return Bending{}, fmt.Errorf("the cracking moment (%.0f kN m) is above the yield moment (%.0f kN m), so the section is brittle; add bars",
			b.Crack.Force/1e6, b.FirstYield.Force/1e6)
	}
	const steps = 40
	b.Curve = []hysteresis.Point{{}, b.Crack, b.FirstYield}
	for i := 1; i < steps; i++ {
		spread := (p.top - p.bottom) * b.FirstYield.Deformation * math.Pow(b.Ultimate.Deformation/b.FirstYield.Deformation, float64(i)/steps)
		if point, found := p.balance(-1, p.crush, func(top float64) (float64, float64) { return top - spread, top }); found {
			b.Curve = append(b.Curve, point)
		}
	}
	b.Curve = append(b.Curve, b.Ultimate)
	return b, nil
}

// Strength is the moments at one axial force. One that does not exist there is zero.
type Strength struct {
	Axial, Crack, FirstYield, Ultimate float64
}

// Interaction returns the moments from pure tension to the highest compression
// under which the section can reach its limit.
func (c Column) Interaction() ([]Strength, error) {
	p, err := c.planes()
	if err != nil {
		return nil, err
	}
	const steps = 40
	tension, _ := p.forces(-1, -1)
	compression, _ := p.forces(p.crush/2, p.crush)
	var rows []Strength
	for i := range steps + 1 {
		p.Axial = tension + (compression-tension)*(float64(i)+1e-9)/(steps+1e-6)
		ultimate, _, err := p.ultimate()
		if err != nil {
			return nil, err
		}
		if ultimate.Force < 0 && p.Axial > 0 {
			break // With one cover spalled, the force now acts beyond the centre.
		}
		yield, _ := p.atBarStrain(c.Fy / SteelModulus)
		rows = append(rows, Strength{p.Axial, max(p.crack().Force, 0), yield.Force, ultimate.Force})
	}
	return rows, nil
}
