package main

import (
	"fmt"

	"github.com/taishin-fem/taishin/tools/kernelgen/lanes"
)

// These are the two loops in which the matching of a spectrum spends its time.

func shake() *lanes.Kernel {
	const steps = 16
	k := lanes.New("Shake", "takes linear oscillators through the 16 steps between the ground accelerations g0 to g16.\n"+
		"The fields of weights are those of u, v, g and the next g in the next u, the same in the next v, and that of\n"+
		"v in the reading u + weight·v. Those of before and after are u, v, the largest magnitude of the reading\n"+
		"in these steps, and its largest so far.")
	weights, before, after := k.Blocks("weights", 9), k.Blocks("before", 4), k.Blocks("after", 4)
	var w [9]lanes.Value
	for field := range w {
		w[field] = weights.Load(field)
	}
	u, v, ground, largest := before.Load(0), before.Load(1), k.Scalar("g0"), k.Constant(0)
	for i := range steps {
		next := k.Scalar(fmt.Sprint("g", i+1))
		nextU := w[2].Mul(ground).Plus(w[3], next).Plus(w[0], u).Plus(w[1], v)
		nextV := w[6].Mul(ground).Plus(w[7], next).Plus(w[4], u).Plus(w[5], v)
		u, v, ground = nextU, nextV, next
		largest = largest.Max(u.Plus(w[8], v).Abs())
	}
	for field, value := range []lanes.Value{u, v, largest, largest.Max(before.Load(3))} {
		after.Store(field, value)
	}
	return k
}

func products() *lanes.Kernel {
	k := lanes.New("Products", "returns the scalar products of x with a, b, c and d.")
	x := k.Input("x")
	for _, name := range []string{"a", "b", "c", "d"} {
		k.SumProduct("x"+name, x, k.Input(name))
	}
	return k
}
