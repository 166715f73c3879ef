//go:build !purego

#include "textflag.h"

// A slot is four vectors: value.re, value.im, tagged.re, tagged.im.

// (re, im) = (a + bi)(c + di)
#define TIMES(a, b, c, d, re, im) \
	VMULPD       a, c, re \
	VMULPD       a, d, im \
	VFNMADD231PD b, d, re \
	VFMADD231PD  b, c, im

#define LOAD(index, a, b, c, d) \
	MOVL    index, AX       \
	SHLQ    $7, AX          \
	VMOVUPD (BX)(AX*1), a   \
	VMOVUPD 32(BX)(AX*1), b \
	VMOVUPD 64(BX)(AX*1), c \
	VMOVUPD 96(BX)(AX*1), d

#define STORE(a, b, c, d) \
	VMOVUPD a, (DI)   \
	VMOVUPD b, 32(DI) \
	VMOVUPD c, 64(DI) \
	VMOVUPD d, 96(DI) \
	ADDQ    $128, DI

// func runPlanAVX(slots *laneDual, inside, weight []laneFloat, step complex128, steps [][2]int32, arcs []int32)
TEXT ·runPlanAVX(SB), NOSPLIT, $0-120
	MOVQ    slots+0(FP), BX
	MOVQ    inside_base+8(FP), SI
	MOVQ    inside_len+16(FP), CX
	MOVQ    weight_base+32(FP), DX
	MOVQ    BX, DI
	VXORPD  Y3, Y3, Y3
	MOVQ    CX, AX
	SHLQ    $7, AX
	VMOVUPD (BX)(AX*1), Y6 // 1, from the slot after the factors

	VBROADCASTSD step_real+56(FP), Y4
	VBROADCASTSD step_imag+64(FP), Y5

factor:
	VMOVUPD (SI), Y1
	VMOVUPD (DX), Y2
	VMULPD  Y1, Y4, Y0
	VADDPD  Y6, Y0, Y0
	VMULPD  Y1, Y5, Y1
	STORE(Y0, Y1, Y2, Y3)
	ADDQ    $32, SI
	ADDQ    $32, DX
	DECQ    CX
	JNZ     factor

	ADDQ  $128, DI
	MOVQ  steps_base+72(FP), SI
	MOVQ  steps_len+80(FP), CX
	TESTQ CX, CX
	JZ    sum

product:
	LOAD((SI), Y0, Y1, Y2, Y3)
	LOAD(4(SI), Y4, Y5, Y6, Y7)
	TIMES(Y0, Y1, Y4, Y5, Y8, Y9)
	TIMES(Y0, Y1, Y6, Y7, Y10, Y11)
	TIMES(Y2, Y3, Y4, Y5, Y12, Y13)
	VADDPD Y12, Y10, Y10
	VADDPD Y13, Y11, Y11
	STORE(Y8, Y9, Y10, Y11)
	ADDQ   $8, SI
	DECQ   CX
	JNZ    product

sum:
	MOVQ   arcs_base+96(FP), SI
	MOVQ   arcs_len+104(FP), CX
	VXORPD Y0, Y0, Y0
	VXORPD Y1, Y1, Y1
	VXORPD Y2, Y2, Y2
	VXORPD Y3, Y3, Y3

arc:
	LOAD((SI), Y4, Y5, Y6, Y7)
	VADDPD Y4, Y0, Y0
	VADDPD Y5, Y1, Y1
	VADDPD Y6, Y2, Y2
	VADDPD Y7, Y3, Y3
	ADDQ   $4, SI
	DECQ   CX
	JNZ    arc

	STORE(Y0, Y1, Y2, Y3)
	VZEROUPPER
	RET
