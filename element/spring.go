package element

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/hysteresis"
)

// Spring joins two nodes at one point, or one node to the ground. Its
// deformation is the movement of the second node less that of the first. A
// freedom that has no law and is not rigid is free.
type Spring struct {
	Laws  map[Freedom]hysteresis.Law
	Rigid []Freedom
	// Interaction may couple its two rotations that have a Takeda law.
	Interaction Interaction
	// Rupture and Travel, if positive, are the horizontal deformations at which its rubber
	// tears and at which it runs off its end. Each is an ultimate point, and changes no force.
	Rupture, Travel float64
	// Angle turns the spring's axes about y, right-handed, in degrees.
	Angle float64
	// Geometry is Linear, or PDelta: its vertical force then has a moment as its nodes
	// slip apart. The second node takes the Share of that, and the first the rest.
	Geometry Geometry
	Share    float64
}

// Place implements [Element].
func (s Spring) Place(dimension int, at []r3.Vec) (Parts, error) {
	if err := s.check(dimension, at); err != nil {
		return Parts{}, err
	}
	if s.Interaction != Independent {
		return s.placeHinge(dimension, at)
	}
	i, j := 0, 1
	if len(at) == 1 {
		i, j = Ground, 0
	}
	sin, cos := sinCosDegrees(s.Angle)
	axes := [3]r3.Vec{{X: cos, Z: -sin}, {Y: 1}, {X: sin, Z: cos}}
	parts := Parts{Strokes: s.strokes()}
	for _, f := range Freedoms(dimension) {
		parts.Links = append(parts.Links, Link{
			Freedom: f, Terms: relative(i, j, f-f%3, axes[f%3]), Law: s.Laws[f], Rigid: slices.Contains(s.Rigid, f),
		})
	}
	if s.Geometry == PDelta {
		parts.Tilt = s.tilt(dimension, i, j, axes)
	}
	return parts, nil
}

// The names of a spring's strokes.
const (
	RubberStroke = "rubber"
	TravelStroke = "travel"
)

func (s Spring) strokes() (strokes []Gauge) {
	add := func(name string, end float64) {
		if end > 0 {
			strokes = append(strokes, Gauge{name, UX, hysteresis.Traits{Ultimate: [2]float64{end, end}}})
		}
	}
	add(RubberStroke, s.Rupture)
	add(TravelStroke, s.Travel)
	return strokes
}

// placeAround places the spring with a core that takes the place of its links
// in some freedoms. The spring itself must leave the reserved ones free.
func (s Spring) placeAround(dimension int, at []r3.Vec, reserved, taken []Freedom) (Parts, error) {
	if s.Interaction != Independent {
		return Parts{}, errors.New("only a plain spring can have an interaction")
	}
	laws := map[Freedom]hysteresis.Law{}
	maps.Copy(laws, s.Laws)
	for _, f := range reserved {
		if laws[f] != nil || slices.Contains(s.Rigid, f) {
			return Parts{}, fmt.Errorf("its %v is given twice", f)
		}
		laws[f] = hysteresis.Elastic{}
	}
	s.Laws = laws
	parts, err := s.Place(dimension, at)
	parts.Core = &Core{Freedoms: taken}
	for i := 0; err == nil && i < len(taken); i++ {
		k := slices.IndexFunc(parts.Links, func(l Link) bool { return l.Freedom == taken[i] })
		parts.Core.Ports, parts.Links = append(parts.Core.Ports, parts.Links[k].Terms), slices.Delete(parts.Links, k, k+1)
	}
	return parts, err
}

func (s Spring) check(dimension int, at []r3.Vec) error {
	switch {
	case len(at) != 1 && len(at) != 2:
		return fmt.Errorf("it needs one node or two, not %d", len(at))
	case len(s.Laws)+len(s.Rigid) == 0:
		return errors.New("it holds no freedom; give at least one, such as ux, a law, a stiffness or rigid")
	case !(min(s.Rupture, s.Travel) >= 0) || math.IsInf(s.Rupture+s.Travel, 0):
		return errors.New("its rupture and its travel must be zero or positive")
	case s.Rupture+s.Travel > 0 && slices.Contains(s.Rigid, UX) && (dimension == 2 || slices.Contains(s.Rigid, UZ)):
		return errors.New("it is rigid horizontally, so it has no rubber to rupture and no travel")
	case math.IsNaN(s.Angle) || math.IsInf(s.Angle, 0):
		return errors.New("its angle is not a finite number")
	case dimension == 2 && math.Mod(s.Angle, 180) != 0:
		return errors.New("its angle turns it about y, out of the plane of a 2D model")
	}
	// A spring between two points would break the balance of moments.
	if apart := r3.Norm(r3.Sub(at[len(at)-1], at[0])); apart > 1e-9*r3.Norm(at[0]) {
		return fmt.Errorf("its nodes must lie at the same point, but are %.6g apart; bridge the distance with a rigid element", apart)
	}
	named := 0
	for _, f := range Freedoms(dimension) {
		if s.Laws[f] != nil || slices.Contains(s.Rigid, f) {
			named++
		}
	}
	if named != len(s.Laws)+len(s.Rigid) {
		return fmt.Errorf("each of its freedoms must be one of %v, with one law or rigid", Freedoms(dimension))
	}
	return s.checkGeometry()
}

// sinCosDegrees is exact at right angles, so that no trace of one freedom is
// tied to another.
func sinCosDegrees(angle float64) (sin, cos float64) {
	sin, cos = math.Sincos(math.Mod(angle, 360) * math.Pi / 180)
	if math.Mod(angle, 90) == 0 {
		return math.Round(sin), math.Round(cos)
	}
	return sin, cos
}
