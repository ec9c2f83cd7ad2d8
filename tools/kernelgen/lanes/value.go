package lanes

import "math"

// Value is a float64 of each item.
type Value struct {
	kernel *Kernel
	id     int
}

// Bits returns the constant with this bit pattern.
func (k *Kernel) Bits(bits uint64) Value { return k.emit(operation{code: opConstant, bits: bits}) }

// Constant returns a number.
func (k *Kernel) Constant(x float64) Value { return k.Bits(math.Float64bits(x)) }

func (a Value) with(code opcode, others ...Value) Value {
	return a.kernel.emit(operation{code: code}, append([]Value{a}, others...)...)
}

// Add returns a + b.
func (a Value) Add(b Value) Value { return a.with(opAdd, b) }

// Sub returns a - b.
func (a Value) Sub(b Value) Value { return a.with(opSub, b) }

// Mul returns a·b.
func (a Value) Mul(b Value) Value { return a.with(opMul, b) }

// Plus returns a + b·c.
func (a Value) Plus(b, c Value) Value { return b.with(opMulAdd, c, a) }

// Minus returns a - b·c.
func (a Value) Minus(b, c Value) Value { return b.with(opMulSub, c, a) }

// Min returns a if it is less than b, and otherwise b.
func (a Value) Min(b Value) Value { return a.with(opMin, b) }

// Max returns a if it is greater than b, and otherwise b.
func (a Value) Max(b Value) Value { return a.with(opMax, b) }

// And returns the bits that both have.
func (a Value) And(b Value) Value { return a.with(opAnd, b) }

// Abs returns the magnitude.
func (a Value) Abs() Value { return a.And(a.kernel.Bits(1<<63 - 1)) }

// Neg returns -a.
func (a Value) Neg() Value { return a.kernel.Constant(0).Sub(a) }

// IfLess returns then where a < b, and otherwise otherwise.
func IfLess(a, b, then, otherwise Value) Value { return a.with(opSelect, b, then, otherwise) }

// Div returns a/b.
func (a Value) Div(b Value) Value { return a.with(opDiv, b) }

// Or returns the bits that either has.
func (a Value) Or(b Value) Value { return a.with(opOr, b) }

// ShiftLeft moves the bits up.
func (a Value) ShiftLeft(n int) Value {
	return a.kernel.emit(operation{code: opShiftLeft, field: n}, a)
}

// ShiftRight moves the bits down, filling with zeros.
func (a Value) ShiftRight(n int) Value {
	return a.kernel.emit(operation{code: opShiftRight, field: n}, a)
}
