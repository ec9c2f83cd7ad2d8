package export

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/hysteresis"
)

// material returns the tag of a member's law, and defines it if it is new.
func (x *exporter) material(member int, law hysteresis.Law) int {
	var definition, cause string
	if parts := inParallel(law); len(parts) == 1 {
		definition, cause = defineMaterial(parts[0])
	} else {
		definition = "Parallel"
		for _, part := range parts {
			definition += fmt.Sprint(" ", x.material(member, part))
		}
	}
	if cause != "" {
		x.refuseMember(cause, member)
		return 0
	}
	if x.materials[definition] == 0 {
		x.materials[definition] = len(x.materials) + 1
		kind, values, _ := strings.Cut(definition, " ")
		x.line("uniaxialMaterial %s %d %s", kind, len(x.materials), values)
	}
	return x.materials[definition]
}

// inParallel returns the simple laws whose forces sum to a law's.
func inParallel(law hysteresis.Law) (parts []hysteresis.Law) {
	switch l := law.(type) {
	case hysteresis.Parallel:
		for _, part := range l {
			parts = append(parts, inParallel(part)...)
		}
		return parts
	case hysteresis.Trilinear:
		// Each corner of the skeleton is one slider (Iwan's model).
		s := l.Skeleton
		corners := []hysteresis.Point{{}, s.Crack, s.Yield, s.Ultimate}
		for i := 1; i < 3; i++ {
			k := slope(corners[i-1], corners[i]) - slope(corners[i], corners[i+1])
			parts = append(parts, hysteresis.Bilinear{K: k, Fy: k * corners[i].Deformation})
		}
		return append(parts, hysteresis.Elastic{K: slope(s.Yield, s.Ultimate)})
	}
	return []hysteresis.Law{law}
}

func slope(from, to hysteresis.Point) float64 {
	return (to.Force - from.Force) / (to.Deformation - from.Deformation)
}

// defineMaterial returns a material's type and values, or else why there is none.
func defineMaterial(law hysteresis.Law) (definition, cause string) {
	const neverYields = 1e30
	switch l := law.(type) {
	case hysteresis.Elastic:
		return "Elastic " + numbers(l.K), ""
	case hysteresis.Bilinear:
		return "Steel01 " + numbers(l.Fy, l.K, l.Ratio), ""
	case hysteresis.MenegottoPinto:
		return "Steel02 " + numbers(l.Fy, l.E, l.Ratio, l.R0, l.CR1, l.CR2), ""
	case hysteresis.KentPark:
		return "Concrete01 " + numbers(-l.Peak.Force, -l.Peak.Deformation, -l.Residual.Force, -l.Residual.Deformation), ""
	case hysteresis.Gap:
		return defineGap(l.K, -neverYields, -l.Gap)
	case hysteresis.Hook:
		return defineGap(l.K, neverYields, l.Gap)
	case hysteresis.Viscous:
		return "Viscous " + numbers(l.C, l.Exponent), ""
	case hysteresis.Clough:
		return defineClough(l)
	case hysteresis.Multilinear:
		return defineMultilinear(l)
	}
	return "", "the law " + typeName(law)
}

func defineGap(k, strength, gap float64) (definition, cause string) {
	if gap == 0 {
		return "", "a gap or hook law whose gap is zero (OpenSees starts it closed)"
	}
	return "ElasticPPGap " + numbers(k, strength, gap), ""
}

func defineClough(l hysteresis.Clough) (definition, cause string) {
	p, n := l.Skeleton, cmp.Or(l.Negative, l.Skeleton)
	switch {
	case l.Alpha != 0:
		return "", "the law clough with alpha above 0 (the unloading of Hysteretic then depends on the step)"
	case p.Ultimate.Force < p.Yield.Force || n.Ultimate.Force < n.Yield.Force:
		return "", "the law clough with a falling skeleton (Hysteretic stays level past its last point)"
	case p.Yield != n.Yield:
		return "", "the law clough with another yield point on the negative side"
	}
	return "Hysteretic " + numbers(
		p.Yield.Force, p.Yield.Deformation, p.Ultimate.Force, p.Ultimate.Deformation,
		-n.Yield.Force, -n.Yield.Deformation, -n.Ultimate.Force, -n.Ultimate.Deformation, 1, 1, 0, 0, 0), ""
}

func defineMultilinear(l hysteresis.Multilinear) (definition, cause string) {
	if l.Negative == nil {
		l.Negative = l.Points
	}
	if origin := (hysteresis.Point{}); slope(origin, l.Points[0]) != slope(origin, l.Negative[0]) {
		return "", "the law multilinear with a corner at the origin"
	}
	var strains, stresses []float64
	for _, p := range slices.Backward(l.Negative) {
		strains, stresses = append(strains, -p.Deformation), append(stresses, -p.Force)
	}
	for _, p := range l.Points {
		strains, stresses = append(strains, p.Deformation), append(stresses, p.Force)
	}
	return "ElasticMultiLinear -strain " + numbers(strains...) + " -stress " + numbers(stresses...), ""
}
