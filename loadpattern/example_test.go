package loadpattern_test

import (
	"fmt"
	"slices"

	"github.com/taishin-fem/taishin/loadpattern"
)

// A sudden acceleration gives an undamped oscillator twice that acceleration.
func ExampleMotion_Response() {
	sudden := loadpattern.Motion{Step: 0.01, Acceleration: slices.Repeat([]float64{3}, 200)}
	fmt.Printf("%.3f m/s²\n", sudden.Response(1, 0).Acceleration)
	// Output: 6.000 m/s²
}
