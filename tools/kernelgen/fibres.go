package main

import (
	"math"

	"github.com/taishin-fem/taishin/tools/kernelgen/lanes"
)

// These do for many fibres at once what the laws' own states do for one.

// fibres is the parameters that the kernels share.
type fibres struct {
	*lanes.Kernel
	places, state *lanes.Array
	y, z, strain  lanes.Value // y is negated
}

func newFibres(name, doc string, fields int) fibres {
	k := lanes.New(name, doc)
	f := fibres{Kernel: k, places: k.Blocks("places", 3), state: k.Blocks("state", fields)}
	f.y, f.z = f.places.Load(0), f.places.Load(1)
	f.strain = k.Scalar("axial").Plus(f.y, k.Scalar("aboutZ")).Plus(f.z, k.Scalar("aboutY"))
	return f
}

func (f fibres) resultants(stress, slope lanes.Value) *lanes.Kernel {
	area := f.places.Load(2)
	force, k := stress.Mul(area), slope.Mul(area)
	ky, kz := k.Mul(f.y), k.Mul(f.z)
	f.Sum("force", force)
	f.SumProduct("momentZ", force, f.y)
	f.SumProduct("momentY", force, f.z)
	f.Sum("k00", k)
	f.Sum("k01", ky)
	f.Sum("k02", kz)
	f.SumProduct("k11", ky, f.y)
	f.SumProduct("k12", ky, f.z)
	f.SumProduct("k22", kz, f.z)
	return f.Kernel
}

// The state of a concrete fibre, as magnitudes.
const (
	furthest = iota
	plastic
	unloading
	concreteFields
)

// kentPark is the parameters of the law.
type kentPark struct {
	initial, peak, perPeak, fc, falling, last, residual lanes.Value
}

func newKentPark(f fibres) kentPark {
	return kentPark{f.Scalar("initial"), f.Scalar("peak"), f.Scalar("perPeak"), f.Scalar("fc"), f.Scalar("falling"), f.Scalar("last"), f.Scalar("residual")}
}

func (c kentPark) stress(f fibres, strain lanes.Value) lanes.Value {
	n := strain.Mul(c.perPeak)
	return lanes.IfLess(strain, c.peak, c.fc.Mul(n).Mul(f.Constant(2).Sub(n)), c.fc.Plus(c.falling, strain.Sub(c.peak)).Max(c.residual))
}

func concreteTrial() *lanes.Kernel {
	f := newFibres("ConcreteTrial", "sums the resultants and the tangent of Kent-Park fibres.", concreteFields)
	c, strain, zero := newKentPark(f), f.strain.Neg(), f.Constant(0)
	slope := lanes.IfLess(strain, c.peak, c.initial.Minus(c.initial, strain.Mul(c.perPeak)), lanes.IfLess(strain, c.last, c.falling, zero))
	elastic, reached := strain.Sub(f.state.Load(plastic)), f.state.Load(furthest)
	inner := lanes.IfLess(elastic, zero, zero, f.state.Load(unloading))
	return f.resultants(lanes.IfLess(reached, strain, c.stress(f, strain), inner.Mul(elastic)).Neg(), lanes.IfLess(reached, strain, slope, inner))
}

func concreteCommit() *lanes.Kernel {
	f := newFibres("ConcreteCommit", "moves the unloading lines of the Kent-Park fibres that have gone further than before.", concreteFields)
	c, strain, reached := newKentPark(f), f.strain.Neg(), f.state.Load(furthest)
	f.SkipUnlessLess(reached, strain)
	stress, n, two := c.stress(f, strain), strain.Min(c.last).Mul(c.perPeak), f.Constant(2)
	share := lanes.IfLess(n, two, f.Constant(0.13).Plus(f.Constant(0.145), n).Mul(n), f.Constant(0.834).Plus(f.Constant(0.707), n.Sub(two)))
	elastic := strain.Minus(c.peak, share).Max(stress.Div(c.initial))
	for field, value := range []lanes.Value{furthest: strain, plastic: strain.Sub(elastic), unloading: stress.Div(elastic)} {
		f.state.Store(field, lanes.IfLess(reached, strain, value, f.state.Load(field)))
	}
	return f.Kernel
}

// The state of a steel fibre. A curve is three fields: 1/|reach|, R and 1/R.
const (
	lastStrain = iota
	lastStress
	direction
	originStrain
	originStress
	onwardCurve
	reverseCurve = onwardCurve + 3
	lowest       = reverseCurve + 3
	highest      = lowest + 1
	trialStress  = highest + 1
	trialPower   = trialStress + 1
	steelFields  = trialPower + 1
)

// branch returns a reader of the five fields from originStrain of the branch that
// the strain is on, and a number that is negative if that is a new one.
func (f fibres) branch() (field func(int) lanes.Value, onward lanes.Value) {
	onward = f.strain.Sub(f.state.Load(lastStrain)).Mul(f.state.Load(direction))
	return func(i int) lanes.Value {
		reversed := [...]int{lastStrain, lastStress, reverseCurve, reverseCurve + 1, reverseCurve + 2}[i]
		return lanes.IfLess(onward, f.Constant(0), f.state.Load(reversed), f.state.Load(originStrain+i))
	}, onward
}

// A steel trial is one long chain, of which a processor cannot see enough to work
// on several blocks at once. So it goes in three passes, joined by trialStress.

func steelSharpen() *lanes.Kernel {
	f := newFibres("SteelSharpen", "is the first pass of a trial of Menegotto-Pinto fibres. It finds R·log2|ε*|.", steelFields)
	b, _ := f.branch()
	f.state.Store(trialStress, b(3).Mul(log2(f.Kernel, f.strain.Sub(b(0)).Mul(b(2)).Abs())))
	return f.Kernel
}

func steelRaise() *lanes.Kernel {
	k := lanes.New("SteelRaise", "is the second pass. It finds the inverse and the logarithm of 1 + |ε*|^R.")
	state := k.Blocks("state", steelFields)
	power := k.Constant(1).Add(exp2(k, state.Load(trialStress)))
	state.Store(trialPower, k.Constant(1).Div(power))
	state.Store(trialStress, log2(k, power))
	return k
}

func steelTrial() *lanes.Kernel {
	f := newFibres("SteelTrial", "is the last pass. It sums the resultants and the tangent.", steelFields)
	modulus, ratio := f.Scalar("modulus"), f.Scalar("ratio")
	b, _ := f.branch()
	curved := f.Constant(1).Sub(ratio).Mul(exp2(f.Kernel, b(4).Mul(f.state.Load(trialStress)).Neg()))
	stress := b(1).Plus(modulus.Mul(f.strain.Sub(b(0))), ratio.Add(curved))
	f.state.Store(trialStress, stress)
	return f.resultants(stress, modulus.Mul(ratio.Plus(curved, f.state.Load(trialPower))))
}

func steelCommit() *lanes.Kernel {
	f := newFibres("SteelCommit", "commits the last trial of Menegotto-Pinto fibres, and prepares their reversal.", steelFields)
	perModulus, ratio, perElastic, yield := f.Scalar("perModulus"), f.Scalar("ratio"), f.Scalar("perElastic"), f.Scalar("yield")
	r0, cr1, cr2 := f.Scalar("r0"), f.Scalar("cr1"), f.Scalar("cr2TimesYield")
	b, onward := f.branch()
	zero, one, sign, last := f.Constant(0), f.Constant(1), f.state.Load(direction), f.state.Load(lastStrain)
	sign = lanes.IfLess(onward, zero, sign.Neg(), sign)
	// A reversal into tension can only lower the lowest, and one into compression raise the highest.
	turned := lanes.IfLess(onward, zero, last, zero)
	low := lanes.IfLess(zero, sign, turned, zero).Min(f.state.Load(lowest))
	high := lanes.IfLess(sign, zero, turned, zero).Max(f.state.Load(highest))
	stress := f.state.Load(trialStress)
	reach := ratio.Mul(f.strain).Minus(stress, perModulus).Mul(perElastic).Minus(sign, yield)
	xi := lanes.IfLess(zero, sign, low, high).Sub(f.strain).Sub(reach).Abs()
	sharpness := r0.Mul(one.Minus(cr1, xi.Div(cr2.Add(xi))))
	for field, value := range []lanes.Value{
		f.strain, stress, sign, b(0), b(1), b(2), b(3), b(4), one.Div(reach.Abs().Max(f.Constant(1e-100))), sharpness, one.Div(sharpness), low, high,
	} {
		f.state.Store(field, value)
	}
	return f.Kernel
}

// polynomial evaluates by Estrin's scheme, whose steps need not wait for each other.
func polynomial(k *lanes.Kernel, x lanes.Value, coefficients []float64) lanes.Value {
	var terms []lanes.Value
	for _, c := range coefficients {
		terms = append(terms, k.Constant(c))
	}
	for {
		for i := 0; i < len(terms); i += 2 {
			if terms[i/2] = terms[i]; i+1 < len(terms) {
				terms[i/2] = terms[i].Plus(x, terms[i+1])
			}
		}
		if terms = terms[:(len(terms)+1)/2]; len(terms) == 1 {
			return terms[0]
		}
		x = x.Mul(x)
	}
}

// log2 is good to 1e-14 for a positive x, and very negative for zero.
func log2(k *lanes.Kernel, x lanes.Value) lanes.Value {
	const whole = 1 << 52
	exponent := x.ShiftRight(52).Or(k.Constant(whole)).Sub(k.Constant(whole + 1023)).Add(k.Constant(0.5))
	mantissa, root := x.And(k.Bits(whole-1)).Or(k.Constant(1)), k.Constant(math.Sqrt2)
	// ln(m/√2) = 2·atanh(s)
	s := mantissa.Sub(root).Div(mantissa.Add(root))
	var series []float64
	for n := 1.0; n <= 15; n += 2 {
		series = append(series, 2/math.Ln2/n)
	}
	return exponent.Plus(s, polynomial(k, s.Mul(s), series))
}

// exp2 is good to 1e-14. It holds x within -200 and 990, so nothing is subnormal or infinite.
func exp2(k *lanes.Kernel, x lanes.Value) lanes.Value {
	x = x.Max(k.Constant(-200)).Min(k.Constant(990))
	// Adding this rounds x, and leaves its biased exponent in the low bits.
	shift := k.Constant(3<<51 + 1023)
	rounded := x.Add(shift)
	series := []float64{1}
	for n := 1.0; n <= 11; n++ {
		series = append(series, series[len(series)-1]*math.Ln2/n)
	}
	return polynomial(k, x.Sub(rounded.Sub(shift)), series).Mul(rounded.ShiftLeft(52))
}
