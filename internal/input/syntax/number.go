package syntax

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/internal/units"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// largestNumber keeps products of a deck's numbers finite.
const largestNumber = 1e50

// AsNumber returns the number that the value is, if it is one. It records no fault.
func (v Value) AsNumber() (float64, bool) {
	v.Asked(func(q *Questions) { q.Number, q.Unit = cmp.Or(q.Number, "a number"), q.Unit || v.dimension != nil })
	if !v.Is(yaml.ScalarNode) {
		return 0, false
	}
	n, ok := text.Number(v.Node.Value)
	if !ok {
		n, ok, _ = v.quantity()
	}
	return n, ok && math.Abs(n) <= largestNumber
}

// NumberThat returns a number that passes the test, described by what.
func (v Value) NumberThat(what string, test func(float64) bool) float64 {
	v.Asked(func(q *Questions) { q.Number = what })
	n, ok := v.AsNumber()
	if ok && test(n) {
		return n
	}
	if _, _, err := v.quantity(); err != nil {
		v.Check(err)
		return 0
	}
	if _, unit := v.Split(); unit != "" && v.dimension == nil {
		what += ", without a unit"
	}
	if v.Is(yaml.ScalarNode) && strings.Contains(v.Node.Value, ",") {
		what += " (with a decimal point, and no commas)"
	}
	v.Expect(what)
	return 0
}

// Number reads any number.
func (v Value) Number() float64 { return v.NumberThat("a number", func(float64) bool { return true }) }

// Positive reads a number above zero.
func (v Value) Positive() float64 {
	return v.NumberThat("a positive number", func(n float64) bool { return n >= 1/largestNumber })
}

// NonNegative reads a number of zero or more.
func (v Value) NonNegative() float64 {
	return v.NumberThat("a number of zero or more", func(n float64) bool { return n >= 0 })
}

// AtLeastOne reads a number of 1 or more.
func (v Value) AtLeastOne() float64 {
	return v.NumberThat("a number of 1 or more", func(n float64) bool { return n >= 1 })
}

// Ratio reads a damping ratio. One of 1 or more is nearly always a percentage.
func (v Value) Ratio() float64 {
	return v.As(units.Ratio).NumberThat("a ratio from 0 to below 1 (write 5% as 0.05)", func(n float64) bool { return n >= 0 && n < 1 })
}

// Share reads a number from 0 to 1.
func (v Value) Share() float64 {
	return v.As(units.Ratio).NumberThat("a number from 0 to 1", func(n float64) bool { return n >= 0 && n <= 1 })
}

// Fraction reads a number above 0 and up to 1.
func (v Value) Fraction() float64 {
	return v.As(units.Ratio).NumberThat("a number above 0 and up to 1", func(n float64) bool { return n > 0 && n <= 1 })
}

// Whole reads a whole number of 1 or more.
func (v Value) Whole() float64 {
	return v.NumberThat("a whole number of 1 or more", func(n float64) bool { return n >= 1 && n < 1<<31 && n == math.Trunc(n) })
}

// Count is [Value.Whole] as an int.
func (v Value) Count() int { return int(v.Whole()) }

// CountUpTo is [Value.Count] with a limit.
func (v Value) CountUpTo(limit int) int {
	n := v.Count()
	if n > limit {
		v.Fail(fmt.Sprintf("%d is more than the limit of %d", n, limit))
		return 1
	}
	return n
}

// Seed reads the seed of a random series.
func (v Value) Seed() float64 {
	return v.NumberThat("a whole number of zero or more", func(n float64) bool { return n >= 0 && n < 1<<53 && n == math.Trunc(n) })
}

// Or reads the value with read, or returns the default if it is absent.
func (v Value) Or(fallback float64, read func(Value) float64) float64 {
	if !v.Present() {
		return fallback
	}
	return read(v)
}

// Tuple reads a list of n numbers, whose form is shown in a message. It always returns n.
func (v Value) Tuple(n int, form string, read func(Value) float64) []float64 {
	v.Asked(func(q *Questions) { q.Length = n })
	numbers := make([]float64, n)
	if !v.Is(yaml.SequenceNode) || len(v.Node.Content) != n {
		v.Expect(form)
		return numbers
	}
	for i, item := range v.List() {
		numbers[i] = read(item)
	}
	return numbers
}

// Pair is a [Value.Tuple] of two.
func (v Value) Pair(form string, read func(Value) float64) [2]float64 {
	return [2]float64(v.Tuple(2, form, read))
}

// Couple is a [Value.Pair] whose numbers are of different kinds.
func (v Value) Couple(form string, first, second func(Value) float64) [2]float64 {
	read := first
	return v.Pair(form, func(item Value) float64 {
		n := read(item)
		read = second
		return n
	})
}

// Numbers reads a list of at most limit numbers.
func (v Value) Numbers(limit int, read func(Value) float64) []float64 {
	var numbers []float64
	for _, item := range v.List() {
		numbers = append(numbers, read(item))
	}
	if len(numbers) > limit {
		v.Fail(fmt.Sprintf("%d values are more than the limit of %d", len(numbers), limit))
	}
	return numbers
}

// Distinct reads a list of numbers, none of which may be given twice.
func (v Value) Distinct(read func(Value) float64) (numbers []float64) {
	for _, item := range v.List() {
		n := read(item)
		if n != 0 && slices.Contains(numbers, n) {
			item.Fail(fmt.Sprintf("%g is given twice", n))
		}
		numbers = append(numbers, n)
	}
	return numbers
}
