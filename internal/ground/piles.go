package ground

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

// Piles is a grid of like vertical piles under a rigid cap (equation 12.6-16).
type Piles struct {
	// Depth is that of the heads; negative above the ground.
	Depth, Length, Diameter float64
	EA, EI                  float64
	// Area and Inertia are those of the section.
	Area, Inertia float64
	// Method is the name of one of [jra.PileFactors], or empty.
	Method string
	// Offsets are those of the rows along each Axis, about the centre.
	Offsets [2][]float64
	// Axial holds c1 and c0 of the factor a = c1·L/D + c0 on EA/L.
	Axial  [2]float64
	Pinned bool
}

// PileTerms are the steps to a group's springs.
type PileTerms struct {
	// Squares is the sum of the piles' squared offsets.
	Count, Squares                   float64
	Diameter, Length, EA, EI, C1, C0 float64
	// Modulus is the mean over the depth 1/Beta.
	Modulus, Beta float64
	// K1, K2 and K4 are the springs of one pile's head.
	K1, K2, K4 float64
}

// Bed is a length of pile in uniform ground.
type Bed struct {
	Length, Modulus, Subgrade float64
}

// Springs implements [Foundation].
func (p Piles) Springs(g Log, along Axis, moduli Moduli) (Springs, error) {
	factor := p.Axial[0]*p.Length/p.Diameter + p.Axial[1]
	if factor <= 0 {
		return Springs{}, fmt.Errorf("the axial factor is %.3g: piles of %.3g diameters are too short for its formula", factor, p.Length/p.Diameter)
	}
	bed, err := p.bed(g, moduli)
	if err != nil {
		return Springs{}, err
	}
	// The seismic case keeps the loaded width of the normal one, and liquefied ground that of sound ground.
	sound := g
	sound.Reduced = false
	sizing, err := p.bed(sound, min(moduli, NormalModuli))
	if err != nil {
		return Springs{}, err
	}
	if !slices.ContainsFunc(bed, func(b Bed) bool { return b.Modulus > 0 }) {
		return Springs{}, errors.New("the ground around the piles gives no reaction")
	}
	beta, mean := p.characteristic(g, sizing)
	if !(beta*p.Length < 1000) {
		return Springs{}, errors.New("the piles are far too slender; check the units of E, I and diameter")
	}
	for i := range bed {
		bed[i].Subgrade = g.subgrade(bed[i].Modulus, math.Sqrt(p.Diameter/beta))
		if !(bed[i].Length*math.Pow(bed[i].Subgrade*p.Diameter/p.EI, 0.25) < 10000) {
			return Springs{}, errors.New("a layer is far too stiff for the piles; check its units")
		}
	}
	k1, k2, k4 := p.head(bed)
	if p.Pinned {
		k1, k2, k4 = k1-k2*k2/k4, 0, 0
	}
	n, squares, axial := p.Count(), 0.0, factor*p.EA/p.Length
	for _, offset := range p.Offsets[along] {
		squares += offset * offset * float64(len(p.Offsets[Z-along]))
	}
	return Springs{
		Vertical: n * axial, Ass: n * k1, Asr: -n * k2, Arr: n*k4 + axial*squares, Bed: bed,
		Terms: PileTerms{
			Count: n, Squares: squares, Diameter: p.Diameter, Length: p.Length, EA: p.EA, EI: p.EI, C1: p.Axial[0], C0: p.Axial[1],
			Modulus: mean, Beta: beta, K1: k1, K2: k2, K4: k4,
		},
	}, nil
}

// bed lists the ground along a pile, from its head down.
func (p Piles) bed(g Log, moduli Moduli) ([]Bed, error) {
	var bed []Bed
	if p.Depth < 0 {
		bed = append(bed, Bed{Length: -p.Depth})
	}
	reached := 0.0
	for _, s := range g.Slices(p.Depth, p.Depth+p.Length) {
		modulus, err := g.modulus(s, moduli)
		if err != nil {
			return nil, err
		}
		bed, reached = append(bed, Bed{Length: s.Bottom - s.Top, Modulus: modulus}), s.Bottom
	}
	if reached < (p.Depth+p.Length)*(1-1e-9) {
		return nil, fmt.Errorf("the log ends above the piles' tips, which are at a depth of %g", p.Depth+p.Length)
	}
	return bed, nil
}

// characteristic solves β⁴ = kH·D/4EI, where kH belongs to the width √(D/β) and
// to the mean modulus over the first 1/β of the ground.
func (p Piles) characteristic(g Log, bed []Bed) (beta, mean float64) {
	bed = bed[slices.IndexFunc(bed, func(b Bed) bool { return b.Modulus > 0 }):]
	low, high := 1e-9/p.Diameter, 1e9/p.Diameter
	for range 60 {
		beta, mean = math.Sqrt(low*high), 0
		depth := 0.0
		for _, b := range bed {
			part := min(b.Length, 1/beta-depth)
			depth, mean = depth+part, mean+part*b.Modulus
		}
		mean /= depth
		if math.Pow(beta, 4) < g.subgrade(mean, math.Sqrt(p.Diameter/beta))*p.Diameter/(4*p.EI) {
			low = beta
		} else {
			high = beta
		}
	}
	return beta, mean
}
