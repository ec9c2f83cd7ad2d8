//go:build !amd64

package ldl

var vectorised = false

const noAssembly = "ldl: no assembly for this processor"

func forwardAVX2([]panel, []float64)                                { panic(noAssembly) }
func backwardAVX2([]panel, []float64, []float64)                    { panic(noAssembly) }
func subtractBlockAVX2([]float64, []int32, []float64, *[36]float64) { panic(noAssembly) }
