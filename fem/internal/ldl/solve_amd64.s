#include "go_asm.h"
#include "textflag.h"

// In both substitutions:
//
//	BX  the panel      R8   its corner     R10  its rows below    SI  x
//	DX  panels left    R9   its values     CX   rows left         DI  x at the panel

#define OPEN_PANEL \
	MOVQ panel_first(BX), R11; \
	LEAQ (SI)(R11*8), DI; \
	MOVQ panel_corner(BX), R8; \
	MOVQ panel_below(BX), R9; \
	MOVQ panel_rows(BX), R10; \
	MOVQ (panel_rows+8)(BX), CX; \
	MOVQ panel_width(BX), AX

// LESS subtracts entry (i, j) of a corner w wide, times from, from to.
#define LESS(w, i, j, from, to) VFNMADD231SD (8*(w*i+j))(R8), from, to

// ROW6 leaves in sum two halves of the product of a row with X0, X2 and X4.
#define ROW6(at, sum) \
	VMULPD      (at)(R9), X0, sum; \
	VFMADD231PD (at+16)(R9), X2, sum; \
	VFMADD231PD (at+32)(R9), X4, sum

// TAKE subtracts the low half of sum from x at the row whose index is at the offset.
#define TAKE(offset, sum) \
	MOVL   offset(R10), AX; \
	VMOVSD (SI)(AX*8), X9; \
	VSUBSD sum, X9, X9; \
	VMOVSD X9, (SI)(AX*8)

// func forwardAVX2(panels []panel, x []float64)
TEXT ·forwardAVX2(SB), NOSPLIT, $0-48
	MOVQ panels_base+0(FP), BX
	MOVQ panels_len+8(FP), DX
	MOVQ x_base+24(FP), SI
	JMP  more

panel:
	OPEN_PANEL
	VMOVSD (DI), X0
	CMPQ   AX, $3
	JLT    one
	VMOVSD 8(DI), X1
	VMOVSD 16(DI), X2
	JEQ    three
	VMOVSD 24(DI), X3
	VMOVSD 32(DI), X4
	VMOVSD 40(DI), X5
	LESS(6, 1, 0, X0, X1); LESS(6, 2, 0, X0, X2); LESS(6, 3, 0, X0, X3); LESS(6, 4, 0, X0, X4); LESS(6, 5, 0, X0, X5)
	LESS(6, 2, 1, X1, X2); LESS(6, 3, 1, X1, X3); LESS(6, 4, 1, X1, X4); LESS(6, 5, 1, X1, X5)
	LESS(6, 3, 2, X2, X3); LESS(6, 4, 2, X2, X4); LESS(6, 5, 2, X2, X5)
	LESS(6, 4, 3, X3, X4); LESS(6, 5, 3, X3, X5)
	LESS(6, 5, 4, X4, X5)
	VUNPCKLPD X1, X0, X0
	VUNPCKLPD X3, X2, X2
	VUNPCKLPD X5, X4, X4
	VMOVUPD   X0, (DI)
	VMOVUPD   X2, 16(DI)
	VMOVUPD   X4, 32(DI)
	JMP       pairs

pair:
	PREFETCHT0 1024(R9)
	PREFETCHT0 1088(R9)
	ROW6(0, X6)
	ROW6(48, X7)
	VHADDPD   X7, X6, X6
	VUNPCKHPD X6, X6, X7
	TAKE(0, X6)
	TAKE(4, X7)
	ADDQ      $96, R9
	ADDQ      $8, R10

pairs:
	SUBQ    $2, CX
	JGE     pair
	TESTQ   $1, CX
	JZ      next
	ROW6(0, X6)
	VHADDPD X6, X6, X6
	TAKE(0, X6)
	JMP     next

three:
	LESS(3, 1, 0, X0, X1); LESS(3, 2, 0, X0, X2); LESS(3, 2, 1, X1, X2)
	VMOVSD X1, 8(DI)
	VMOVSD X2, 16(DI)
	JMP    rows3

row3:
	MOVL         (R10), AX
	VMOVSD       (SI)(AX*8), X9
	VFNMADD231SD (R9), X0, X9
	VFNMADD231SD 8(R9), X1, X9
	VFNMADD231SD 16(R9), X2, X9
	VMOVSD       X9, (SI)(AX*8)
	ADDQ         $24, R9
	ADDQ         $4, R10

rows3:
	DECQ CX
	JGE  row3
	JMP  next

row1:
	MOVL         (R10)(CX*4), AX
	VMOVSD       (SI)(AX*8), X9
	VFNMADD231SD (R9)(CX*8), X0, X9
	VMOVSD       X9, (SI)(AX*8)

one:
	DECQ CX
	JGE  row1

next:
	ADDQ $panel__size, BX

more:
	DECQ DX
	JGE  panel
	RET

// GIVE6 subtracts row CX, times x at that row, from the sums of four and of two.
#define GIVE6(at, four, two) \
	MOVL         (4*at)(R10)(CX*4), AX; \
	VBROADCASTSD (SI)(AX*8), Y9; \
	VFNMADD231PD (48*at)(R9), Y9, four; \
	VFNMADD231PD (48*at+32)(R9), X9, two

// OWN sets to to x over the pivot, at an offset in the panel.
#define OWN(offset, to) \
	VMOVSD offset(DI), to; \
	VMULSD offset(R12)(R11*8), to, to

// func backwardAVX2(panels []panel, inverse, x []float64)
TEXT ·backwardAVX2(SB), NOSPLIT, $0-72
	MOVQ   panels_len+8(FP), DX
	IMUL3Q $panel__size, DX, BX
	ADDQ   panels_base+0(FP), BX
	MOVQ   inverse_base+24(FP), R12
	MOVQ   x_base+48(FP), SI
	JMP    more

panel:
	SUBQ    $panel__size, BX
	OPEN_PANEL
	CMPQ    AX, $3
	JLT     one
	JEQ     three
	VMOVUPD (DI), Y0
	VMOVUPD 32(DI), X4
	VMULPD  (R12)(R11*8), Y0, Y0
	VMULPD  32(R12)(R11*8), X4, X4
	VXORPD  X6, X6, X6
	VXORPD  X7, X7, X7
	IMUL3Q  $48, CX, AX
	ADDQ    AX, R9
	JMP     pairs

pair:
	SUBQ       $96, R9
	PREFETCHT0 -1024(R9)
	PREFETCHT0 -1088(R9)
	GIVE6(1, Y6, X7)
	GIVE6(0, Y0, X4)

pairs:
	SUBQ  $2, CX
	JGE   pair
	TESTQ $1, CX
	JZ    corner
	XORQ  CX, CX
	SUBQ  $48, R9
	GIVE6(0, Y6, X7)

corner:
	VADDPD       Y6, Y0, Y0
	VADDPD       X7, X4, X4
	VEXTRACTF128 $1, Y0, X2
	VUNPCKHPD    X0, X0, X1
	VUNPCKHPD    X2, X2, X3
	VUNPCKHPD    X4, X4, X5
	LESS(6, 5, 4, X5, X4); LESS(6, 5, 3, X5, X3); LESS(6, 5, 2, X5, X2); LESS(6, 5, 1, X5, X1); LESS(6, 5, 0, X5, X0)
	LESS(6, 4, 3, X4, X3); LESS(6, 4, 2, X4, X2); LESS(6, 4, 1, X4, X1); LESS(6, 4, 0, X4, X0)
	LESS(6, 3, 2, X3, X2); LESS(6, 3, 1, X3, X1); LESS(6, 3, 0, X3, X0)
	LESS(6, 2, 1, X2, X1); LESS(6, 2, 0, X2, X0)
	LESS(6, 1, 0, X1, X0)
	VMOVSD X5, 40(DI)
	VMOVSD X4, 32(DI)
	VMOVSD X3, 24(DI)
	JMP    store3

three:
	OWN(0, X0)
	OWN(8, X1)
	OWN(16, X2)
	LEAQ (CX)(CX*2), AX
	LEAQ (R9)(AX*8), R9
	JMP  rows3

row3:
	SUBQ         $24, R9
	MOVL         (R10)(CX*4), AX
	VMOVSD       (SI)(AX*8), X9
	VFNMADD231SD (R9), X9, X0
	VFNMADD231SD 8(R9), X9, X1
	VFNMADD231SD 16(R9), X9, X2

rows3:
	DECQ CX
	JGE  row3
	LESS(3, 2, 1, X2, X1); LESS(3, 2, 0, X2, X0); LESS(3, 1, 0, X1, X0)

store3:
	VMOVSD X2, 16(DI)
	VMOVSD X1, 8(DI)
	JMP    store1

one:
	OWN(0, X0)
	JMP rows1

row1:
	MOVL         (R10)(CX*4), AX
	VMOVSD       (SI)(AX*8), X9
	VFNMADD231SD (R9)(CX*8), X9, X0

rows1:
	DECQ CX
	JGE  row1

store1:
	VMOVSD X0, (DI)

more:
	DECQ DX
	JGE  panel
	VZEROUPPER
	RET

// COLUMN subtracts entry k of the row at SI, times a column of six, from Y12 and X13.
#define COLUMN(k, four, two) \
	VBROADCASTSD (8*k)(SI), Y14; \
	VFNMADD231PD four, Y14, Y12; \
	VFNMADD231PD two, X14, X13

// func subtractBlockAVX2(dst []float64, places []int32, l []float64, columns *[36]float64)
TEXT ·subtractBlockAVX2(SB), NOSPLIT, $0-80
	MOVQ dst_base+0(FP), DI
	MOVQ places_base+24(FP), BX
	MOVQ places_len+32(FP), CX
	MOVQ l_base+48(FP), SI
	MOVQ columns+72(FP), DX
	VMOVUPD (DX), Y0;    VMOVUPD 32(DX), X1
	VMOVUPD 48(DX), Y2;  VMOVUPD 80(DX), X3
	VMOVUPD 96(DX), Y4;  VMOVUPD 128(DX), X5
	VMOVUPD 144(DX), Y6; VMOVUPD 176(DX), X7
	VMOVUPD 192(DX), Y8; VMOVUPD 224(DX), X9
	VMOVUPD 240(DX), Y10; VMOVUPD 272(DX), X11
	JMP  more

row:
	MOVL    (BX), AX
	VMOVUPD (DI)(AX*8), Y12
	VMOVUPD 32(DI)(AX*8), X13
	COLUMN(0, Y0, X1); COLUMN(1, Y2, X3); COLUMN(2, Y4, X5)
	COLUMN(3, Y6, X7); COLUMN(4, Y8, X9); COLUMN(5, Y10, X11)
	VMOVUPD Y12, (DI)(AX*8)
	VMOVUPD X13, 32(DI)(AX*8)
	ADDQ    $48, SI
	ADDQ    $4, BX

more:
	DECQ CX
	JGE  row
	VZEROUPPER
	RET
