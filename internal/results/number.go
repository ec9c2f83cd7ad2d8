package results

import (
	"math"
	"strconv"
)

// digits is how many significant digits the files keep.
const digits = 10

// smallestFast is the smallest decimal exponent that appendNumber formats by itself.
const smallestFast = -40

// scales[k] turns a number with the exponent smallestFast+k into ten whole digits.
var scales = func() (table [digits - smallestFast]float64) {
	for k := range table {
		table[k] = math.Pow10(digits - 1 - smallestFast - k)
	}
	return table
}()

// pairs holds "00" to "99".
var pairs = func() (table [100][2]byte) {
	for i := range table {
		table[i] = [2]byte{byte('0' + i/10), byte('0' + i%10)}
	}
	return table
}()

// appendNumber writes x as strconv's format 'g' does, but three times as fast,
// since a long history spends much of its time here. It rounds in floating
// point, so a last digit within a millionth of a half may go the other way.
func appendNumber(dst []byte, x float64) []byte {
	size := math.Abs(x)
	// 78913/2^18 is log10(2); this is the exponent, or one less.
	exponent := (int(math.Float64bits(size)>>52) - 1023) * 78913 >> 18
	if x == 0 {
		return append(dst, '0')
	} else if exponent < smallestFast || exponent >= digits-1 {
		return strconv.AppendFloat(dst, x, 'g', digits, 64)
	}
	whole := int64(size*scales[exponent-smallestFast] + 0.5)
	if whole >= 1e10 {
		exponent++
		whole = int64(size*scales[exponent-smallestFast] + 0.5)
	}
	var text [digits]byte
	high, low := uint32(whole/1e8), uint32(whole%1e8)
	for i, pair := range [...]uint32{high, low / 1e6, low / 1e4 % 100, low / 100 % 100, low % 100} {
		*(*[2]byte)(text[2*i:]) = pairs[pair]
	}
	n := digits
	for text[n-1] == '0' {
		n--
	}
	if x < 0 {
		dst = append(dst, '-')
	}
	before := 1 // digits before the point
	switch {
	case exponent >= 0:
		before += exponent
	case exponent >= -4:
		return append(append(dst, "0.000"[:1-exponent]...), text[:n]...)
	}
	if dst = append(dst, text[:before]...); n > before {
		dst = append(append(dst, '.'), text[before:n]...)
	}
	if exponent < 0 {
		dst = append(dst, 'e', '-', pairs[-exponent][0], pairs[-exponent][1])
	}
	return dst
}
