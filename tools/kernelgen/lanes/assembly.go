package lanes

import (
	"fmt"
	"slices"
	"strings"
)

// target is an instruction set.
type target struct {
	suffix, vector, insert string // of function names; the registers; the instruction that inserts a pair
	lanes, registers       int
}

var (
	avx512 = target{"AVX512", "Z", "VINSERTF32X4", 8, 32}
	avx2   = target{"AVX2", "Y", "VINSERTF128", 4, 16}
)

// Arrays live in these registers; AX and CX are scratch and the count.
var pointerRegisters = []string{"BX", "DX", "SI", "DI", "R8", "R9", "R10", "R11", "R12", "R13", "R14", "R15"}

// Registers 0 and 1 are scratch. The results' accumulators follow them.
const scratchRegisters = 2

// assembler writes one kernel for one target.
type assembler struct {
	*Kernel
	target
	allocator
	body      strings.Builder
	constants *[]uint64
	pointers  map[*Array]string
	lane      int // the first of the block's lanes that this pass handles
}

func (a *assembler) line(instruction string, operands ...string) {
	a.body.WriteString(strings.TrimRight("\t"+instruction+" "+strings.Join(operands, ", "), " ") + "\n")
}

func (a *assembler) register(r int) string { return fmt.Sprint(a.vector, r) }

// argument returns a parameter's place in the frame, where a pointer is as large as a float.
func (a *assembler) argument(p *Array) string {
	return fmt.Sprintf("%s+%d(FP)", p.name, 8+8*slices.Index(a.params, p))
}

func (a *Array) itemSize() int {
	if a.kind == indexBlocks {
		return 4
	}
	return 8
}

func (a *assembler) address(p *Array, field, lane int) string {
	return fmt.Sprintf("%d(%s)", (field*width+a.lane+lane)*p.itemSize(), a.pointers[p])
}

// assemble returns a function that takes the number of blocks and the parameters.
func (k *Kernel) assemble(t target, constants *[]uint64) string {
	a := &assembler{Kernel: k, target: t, constants: constants, pointers: map[*Array]string{}}
	a.line("MOVQ", "blocks+0(FP)", "CX")
	for _, p := range k.params {
		if p.kind != scalar {
			a.pointers[p] = pointerRegisters[len(a.pointers)]
			a.line("MOVQ", a.argument(p), a.pointers[p])
		}
	}
	for i := range k.results {
		a.line("VXORPD", slices.Repeat([]string{a.register(scratchRegisters + i)}, 3)...)
	}
	a.body.WriteString("block:\n")
	for a.lane = 0; a.lane < width; a.lane += t.lanes {
		a.pass()
	}
	for _, p := range k.params {
		if p.fields > 0 {
			a.line("ADDQ", fmt.Sprint("$", p.fields*width*p.itemSize()), a.pointers[p])
		}
	}
	a.line("DECQ", "CX")
	a.line("JNZ", "block")
	arguments := 8 + 8*len(k.params)
	for i, r := range k.results {
		a.finish(scratchRegisters+i, r.code)
		a.line("VMOVSD", "X0", fmt.Sprintf("%s+%d(FP)", r.name, arguments+8*i))
	}
	a.line("VZEROUPPER")
	a.line("RET")
	return fmt.Sprintf("TEXT ·%s(SB), 0, $%d-%d\n%s", k.variant(t.suffix), 64*(1+a.slots), arguments+8*len(k.results), a.body.String())
}

// finish reduces an accumulator into X0.
func (a *assembler) finish(r int, code opcode) {
	instruction := map[opcode]string{opSum: "VADDPD", opLargest: "VMAXPD"}[code]
	if a.target == avx512 {
		a.line("VEXTRACTF64X4", "$1", a.register(r), "Y0")
		a.line(instruction, "Y0", fmt.Sprint("Y", r), fmt.Sprint("Y", r))
	}
	a.line("VEXTRACTF128", "$1", fmt.Sprint("Y", r), "X0")
	a.line(instruction, fmt.Sprint("X", r), "X0", "X0")
	a.line("VUNPCKHPD", "X0", "X0", "X1")
	a.line(instruction, "X1", "X0", "X0")
}

func (a *assembler) pass() {
	a.reset()
	for id, op := range a.operations {
		if op.code <= opConstant {
			continue // It is fetched when it is needed.
		}
		args := make([]string, len(op.args))
		for i, arg := range op.args {
			args[i] = a.register(a.fetch(arg, id))
		}
		if op.code >= opStore {
			a.effect(op, args)
		} else {
			a.compute(op, id, args)
		}
	}
	fmt.Fprintf(&a.body, "skip%d:\n", a.lane)
}

var instructions = map[opcode]string{
	opAdd: "VADDPD", opSub: "VSUBPD", opMul: "VMULPD", opDiv: "VDIVPD", opMin: "VMINPD", opMax: "VMAXPD", opAnd: "VANDPD", opOr: "VORPD",
	opShiftLeft: "VPSLLQ", opShiftRight: "VPSRLQ", opMulAdd: "VFMADD", opMulSub: "VFNMADD", opSum: "VADDPD", opLargest: "VMAXPD",
}

// compareLess sets K1, or register 0, where a < b.
func (a *assembler) compareLess(x, y string) {
	if a.target == avx512 {
		a.line("VCMPPD", "$17", y, x, "K1")
	} else {
		a.line("VCMPPD", "$17", y, x, "Y0")
	}
}

func (a *assembler) compute(op operation, id int, args []string) {
	dst := a.register(a.define(id))
	switch op.code {
	case opLoad:
		a.line("VMOVUPD", a.address(op.param, op.field, 0), dst)
	case opGather:
		a.gather(op, dst)
	case opShiftLeft, opShiftRight:
		a.line(instructions[op.code], fmt.Sprint("$", op.field), args[0], dst)
	case opMulAdd, opMulSub:
		switch name := instructions[op.code]; dst {
		case args[0]:
			a.line(name+"213PD", args[2], args[1], dst)
		case args[1]:
			a.line(name+"213PD", args[2], args[0], dst)
		default:
			if dst != args[2] {
				a.line("VMOVAPD", args[2], dst)
			}
			a.line(name+"231PD", args[1], args[0], dst)
		}
	case opSelect:
		if a.compareLess(args[0], args[1]); a.target == avx512 {
			a.line("VBLENDMPD", args[2], args[3], "K1", dst)
		} else {
			a.line("VBLENDVPD", "Y0", args[2], args[3], dst)
		}
	default:
		a.line(instructions[op.code], args[1], args[0], dst)
	}
}

func (a *assembler) effect(op operation, args []string) {
	switch op.code {
	case opStore:
		a.line("VMOVUPD", args[0], a.address(op.param, op.field, 0))
	case opScatter:
		a.scatter(op, args[0])
	case opSkip:
		if a.compareLess(args[0], args[1]); a.target == avx512 {
			a.line("KORTESTB", "K1", "K1")
		} else {
			a.line("VTESTPD", "Y0", "Y0")
		}
		a.line("JZ", fmt.Sprint("skip", a.lane))
	default:
		accumulator := a.register(scratchRegisters + op.field)
		if len(args) == 2 {
			a.line("VFMADD231PD", args[1], args[0], accumulator)
		} else {
			a.line(instructions[op.code], accumulator, args[0], accumulator)
		}
	}
}

// gather loads lane by lane, which no processor does much slower than its gather
// instruction, and many do several times faster.
func (a *assembler) gather(op operation, dst string) {
	place := fmt.Sprintf("(%s)(AX*8)", a.pointers[op.param])
	for lane := 0; lane < a.lanes; lane += 2 {
		pair, into := fmt.Sprint("X", min(lane, 1)), a.register(0)
		a.line("MOVL", a.address(op.indices, op.field, lane), "AX")
		a.line("VMOVSD", place, pair)
		a.line("MOVL", a.address(op.indices, op.field, lane+1), "AX")
		a.line("VMOVHPD", place, pair, pair)
		if lane+2 == a.lanes {
			into = dst
		}
		if lane > 0 {
			a.line(a.insert, fmt.Sprint("$", lane/2), pair, a.register(0), into)
		}
	}
}

// scatter adds lane by lane, since lanes may collide. It loads all indices first, two
// to a register: where loads may not pass stores of unknown address, each would wait.
func (a *assembler) scatter(op operation, value string) {
	place, spare := fmt.Sprintf("(%s)(AX*8)", a.pointers[op.param]), pointerRegisters[len(a.pointers):]
	for lane := 0; lane < a.lanes; lane += 2 {
		a.line("MOVQ", a.address(op.indices, op.field, lane), spare[lane/2])
	}
	for lane := 0; lane < a.lanes; lane += 2 {
		a.line(strings.Replace(a.insert, "INSERT", "EXTRACT", 1), fmt.Sprint("$", lane/2), value, "X1")
		a.line("MOVL", spare[lane/2], "AX")
		a.line("VADDSD", place, "X1", "X0")
		a.line("VMOVSD", "X0", place)
		a.line("MOVQ", spare[lane/2], "AX")
		a.line("SHRQ", "$32", "AX")
		a.line("VUNPCKHPD", "X1", "X1", "X1")
		a.line("VADDSD", place, "X1", "X0")
		a.line("VMOVSD", "X0", place)
	}
}
