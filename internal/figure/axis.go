package figure

import (
	"math"
	"strconv"

	"gonum.org/v1/plot"
)

// ticks returns how many intervals each axis has room for.
func (s Size) ticks() (across, up linearTicks) {
	ticks := [...][2]linearTicks{Half: {7, 7}, Full: {12, 8}, Strip: {12, 5.5}, Third: {5, 7}, Quarter: {3.2, 7}}[s]
	return ticks[0], ticks[1]
}

func dress(axis *plot.Axis, ticks linearTicks) {
	axis.Label.TextStyle.Font, axis.Label.TextStyle.Handler = sans(8.5), letters
	axis.Tick.Label.Font, axis.Tick.Label.Handler, axis.Tick.Marker = sans(8), letters, ticks
	axis.Padding, axis.Tick.Length, axis.Label.Padding = 0, 3, 2
}

// spacing returns the least 1, 2 or 5 times a power of ten that gives at most n intervals.
func (n linearTicks) spacing(low, high float64) float64 {
	rough := (high - low) / float64(n)
	power := math.Pow(10, math.Floor(math.Log10(rough)))
	for _, digit := range []float64{1, 2, 5} {
		if digit*power >= rough {
			return digit * power
		}
	}
	return 10 * power
}

// fit gives an axis a range, out to round numbers if asked. It takes in zero if
// that is near.
func fit(axis *plot.Axis, ticks linearTicks, round bool) {
	if !(axis.Max-axis.Min > 1e-9*math.Abs(axis.Max)+1e-100) {
		middle := 0.0
		if axis.Min <= axis.Max {
			middle = axis.Max
		}
		axis.Min, axis.Max = middle-max(math.Abs(middle), 1)/2, middle+max(math.Abs(middle), 1)/2
	}
	if axis.Min > 0 && axis.Min < axis.Max/2 {
		axis.Min = 0
	}
	if step := ticks.spacing(axis.Min, axis.Max); round {
		low := math.Floor(axis.Min/step+1e-6) * step
		if axis.Min < 0 && axis.Min > -step/8 && axis.Max > step {
			low = max(low, -step/8) // A slight dip below zero does not earn a whole interval.
		}
		axis.Min, axis.Max = low, math.Ceil(axis.Max/step-1e-6)*step
	} else if margin := (axis.Max - axis.Min) / 25; axis.Min < 0 {
		axis.Min, axis.Max = axis.Min-margin, axis.Max+margin
	}
}

func tick(value float64) plot.Tick {
	return plot.Tick{Value: value, Label: strconv.FormatFloat(value+0, 'g', 7, 64)}
}

// linearTicks is the most intervals of an axis.
type linearTicks float64

func (n linearTicks) Ticks(low, high float64) []plot.Tick {
	var ticks []plot.Tick
	step := n.spacing(low, high)
	for k := int64(math.Ceil(low/step - 1e-6)); float64(k)*step <= high+1e-6*step && len(ticks) < 20; k++ {
		ticks = append(ticks, tick(min(max(float64(k)*step, low), high)))
	}
	return ticks
}

type logTicks struct{}

func (logTicks) Ticks(low, high float64) []plot.Tick {
	var ticks []plot.Tick
	for power := math.Pow(10, math.Floor(math.Log10(low))); power <= high*1.000001; power *= 10 {
		for digit := 1.0; digit < 10; digit++ {
			t := tick(digit * power)
			if digit != 1 && (digit != 2 && digit != 5 || high > 2000*low) && high > 5*low {
				t.Label = ""
			}
			if t.Value >= low*0.999999 && t.Value <= high*1.000001 {
				t.Value = min(max(t.Value, low), high)
				ticks = append(ticks, t)
			}
		}
	}
	return ticks
}
