package main

import (
	"fmt"

	"github.com/taishin-fem/taishin/tools/kernelgen/lanes"
)

// These are the passes of a step over a structure's vectors.

func accumulate(terms int) *lanes.Kernel {
	k := lanes.New(fmt.Sprint("Accumulate", terms), fmt.Sprintf("adds to dst[to] scale times a sum of %d products factor·src[from].", terms))
	dst, src, to, from, factor := k.Table("dst"), k.Table("src"), k.Indices("to", 1), k.Indices("from", terms), k.Blocks("factor", terms)
	sum := factor.Load(0).Mul(src.Gather(from, 0))
	for i := 1; i < terms; i++ {
		sum = sum.Plus(factor.Load(i), src.Gather(from, i))
	}
	dst.Scatter(to, 0, sum.Mul(k.Scalar("scale")))
	return k
}

// alongAxis returns x, y or z where axis is 0, 1 or 2, and zero where it is 3.
func alongAxis(k *lanes.Kernel, axis, x, y, z lanes.Value) lanes.Value {
	return lanes.IfLess(axis, k.Constant(0.5), x,
		lanes.IfLess(axis, k.Constant(1.5), y, lanes.IfLess(axis, k.Constant(2.5), z, k.Constant(0))))
}

// ground declares the axis of each variable and the ground's acceleration along the three.
func ground(k *lanes.Kernel) (axis, acceleration lanes.Value) {
	axis = k.Input("axis")
	return axis, alongAxis(k, axis, k.Scalar("groundX"), k.Scalar("groundY"), k.Scalar("groundZ"))
}

func predict() *lanes.Kernel {
	k := lanes.New("Predict", "sets r = load - static - vv·viscous - mass·(av·v + aa·a + ground).\n"+
		"A variable's axis is 0, 1 or 2, or 3 if the ground does not move it.")
	r := k.Vector("r")
	force := k.Input("load").Sub(k.Input("static")).Minus(k.Scalar("vv"), k.Input("viscous"))
	mass, a := k.Input("mass"), k.Scalar("av").Mul(k.Input("v")).Plus(k.Scalar("aa"), k.Input("a"))
	_, g := ground(k)
	r.Store(0, force.Minus(mass, a.Add(g)))
	return k
}

func advance() *lanes.Kernel {
	k := lanes.New("Advance", "sets u = u0 + du, v = vu·du + vv·v0 + va·a0 and a = au·du + av·v0 + aa·a0.")
	u, v, a := k.Vector("u"), k.Vector("v"), k.Vector("a")
	du, u0, v0, a0 := k.Input("du"), k.Input("u0"), k.Input("v0"), k.Input("a0")
	u.Store(0, u0.Add(du))
	v.Store(0, k.Scalar("vu").Mul(du).Plus(k.Scalar("vv"), v0).Plus(k.Scalar("va"), a0))
	a.Store(0, k.Scalar("au").Mul(du).Plus(k.Scalar("av"), v0).Plus(k.Scalar("aa"), a0))
	return k
}

func damp() *lanes.Kernel {
	k := lanes.New("Damp", "sets rate = gain·(static - static0) + keep·rate0 and viscous = rate + factor·mass·v.")
	rate, viscous := k.Vector("rate"), k.Vector("viscous")
	next := k.Scalar("gain").Mul(k.Input("static").Sub(k.Input("static0"))).Plus(k.Scalar("keep"), k.Input("rate0"))
	rate.Store(0, next)
	viscous.Store(0, next.Plus(k.Scalar("factor").Mul(k.Input("mass")), k.Input("v")))
	return k
}

func balance() *lanes.Kernel {
	k := lanes.New("Balance", "sets absolute = a + ground and r = load - static - viscous - mass·absolute. Over the\n"+
		"variables whose movable is 1, it sums load less inertia by axis, and finds the largest inertia force.")
	r, absolute := k.Vector("r"), k.Vector("absolute")
	load, static, viscous, mass, a, movable := k.Input("load"), k.Input("static"), k.Input("viscous"), k.Input("mass"), k.Input("a"), k.Input("movable")
	axis, g := ground(k)
	a = a.Add(g)
	absolute.Store(0, a)
	inertia := mass.Mul(a)
	net, zero := load.Sub(inertia), k.Constant(0)
	r.Store(0, net.Sub(static).Sub(viscous))
	net = net.Mul(movable)
	k.Sum("shearX", lanes.IfLess(axis, k.Constant(0.5), net, zero))
	for i, name := range []string{"shearY", "shearZ"} {
		k.Sum(name, lanes.IfLess(axis.Sub(k.Constant(float64(i+1))).Abs(), k.Constant(0.5), net, zero))
	}
	k.Largest("largest", inertia.Mul(movable).Abs())
	return k
}

func largest() *lanes.Kernel {
	k := lanes.New("Largest", "returns the largest and the sum of |x·weight|.")
	size := k.Input("x").Mul(k.Input("weight")).Abs()
	k.Largest("largest", size)
	k.Sum("sum", size)
	return k
}

func work() *lanes.Kernel {
	k := lanes.New("Work", "returns the sums of mass·v², du·(viscous0 + viscous), du·(static0 + static - 2·load) and\ndu·mass·ground.")
	du, mass, v := k.Input("du"), k.Input("mass"), k.Input("v")
	k.Sum("kinetic", mass.Mul(v).Mul(v))
	k.Sum("damped", du.Mul(k.Input("viscous0").Add(k.Input("viscous"))))
	k.Sum("strained", du.Mul(k.Input("static0").Add(k.Input("static")).Minus(k.Constant(2), k.Input("load"))))
	_, g := ground(k)
	k.Sum("shaken", du.Mul(mass).Mul(g))
	return k
}

func widen() *lanes.Kernel {
	k := lanes.New("Widen", "extends each range from low to high to take in its value. Where that is a new\nlargest magnitude, it sets when to now.")
	lows, highs, whens := k.Vector("low"), k.Vector("high"), k.Vector("when")
	value, low, high := k.Input("values"), lows.Load(0), highs.Load(0)
	k.SkipUnlessLess(k.Constant(0), value.Sub(high).Max(low.Sub(value)))
	whens.Store(0, lanes.IfLess(high.Max(low.Neg()), value.Abs(), k.Scalar("now"), whens.Load(0)))
	lows.Store(0, value.Min(low))
	highs.Store(0, value.Max(high))
	return k
}
