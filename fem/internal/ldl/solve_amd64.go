package ldl

import "golang.org/x/sys/cpu"

// vectorised selects the assembly in place of its twins in Go.
var vectorised = cpu.X86.HasAVX2 && cpu.X86.HasFMA

//go:noescape
func forwardAVX2(panels []panel, x []float64)

//go:noescape
func backwardAVX2(panels []panel, inverse, x []float64)

//go:noescape
func subtractBlockAVX2(dst []float64, places []int32, l []float64, columns *[36]float64)
