package hysteresis_test

import (
	"fmt"
	"log"

	"github.com/taishin-fem/taishin/hysteresis"
)

// An isolator goes out to 0.2 m and back. At zero it keeps the force Fy·(1 - Ratio).
func ExampleBilinear() {
	isolator, err := hysteresis.Bilinear{K: 40000, Fy: 600, Ratio: 0.2}.Start()
	if err != nil {
		log.Fatal(err)
	}
	for _, shift := range []float64{0.01, 0.2, 0} {
		fmt.Printf("%.0f kN\n", isolator.Trial(shift, 0).Force)
		isolator.Commit()
	}
	// Output:
	// 400 kN
	// 2080 kN
	// -480 kN
}
