package lanes

import (
	"fmt"
	"math"
	"slices"
)

// allocator keeps values in registers. When they run out it evicts the value
// that is needed last (Belady's rule), to a slot on the stack.
type allocator struct {
	holds []int       // the value in each register, or -1
	slot  map[int]int // of each value that has been evicted
	slots int         // the most in use
}

func (a *assembler) reset() {
	a.holds, a.slot = slices.Repeat([]int{-1}, a.registers), map[int]int{}
}

// nextUse returns the first operation from the given one on that reads a value.
func (a *assembler) nextUse(value, from int) int {
	for id := from; id < len(a.operations); id++ {
		if slices.Contains(a.operations[id].args, value) {
			return id
		}
	}
	return math.MaxInt
}

func stackSlot(slot int) string { return fmt.Sprintf("%d(SP)", 64*(1+slot)) }

// vacate returns a register that no operation from the given one on needs soon.
func (a *assembler) vacate(from int) int {
	best, latest := 0, -1
	for r := scratchRegisters + len(a.results); r < a.registers; r++ {
		if use := a.nextUse(a.holds[r], from); use > latest {
			best, latest = r, use
		}
	}
	if value := a.holds[best]; latest != math.MaxInt && a.operations[value].code > opConstant {
		if _, saved := a.slot[value]; !saved {
			a.slot[value] = len(a.slot)
			a.slots = max(a.slots, len(a.slot))
			a.line("VMOVUPD", a.register(best), stackSlot(a.slot[value]))
		}
	}
	return best
}

// fetch brings a value into a register for the operation at.
func (a *assembler) fetch(value, at int) int {
	if r := slices.Index(a.holds, value); r >= 0 {
		return r
	}
	r := a.vacate(at)
	a.holds[r] = value
	switch op := a.operations[value]; op.code {
	case opScalar:
		a.line("VBROADCASTSD", a.argument(op.param), a.register(r))
	case opConstant:
		if !slices.Contains(*a.constants, op.bits) {
			*a.constants = append(*a.constants, op.bits)
		}
		a.line("VBROADCASTSD", fmt.Sprintf("constants<>+%d(SB)", 8*slices.Index(*a.constants, op.bits)), a.register(r))
	default:
		a.line("VMOVUPD", stackSlot(a.slot[value]), a.register(r))
	}
	return r
}

// define gives an operation's result a register: if it can, that of an argument
// which is not needed again, the last for preference, as a fused sum wants.
func (a *assembler) define(id int) int {
	for _, arg := range slices.Backward(a.operations[id].args) {
		if r := slices.Index(a.holds, arg); r >= 0 && a.nextUse(arg, id+1) == math.MaxInt {
			a.holds[r] = id
			return r
		}
	}
	r := a.vacate(id + 1)
	a.holds[r] = id
	return r
}
