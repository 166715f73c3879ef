#include "textflag.h"

// A slot is eight vectors of 64 bytes: the real and imaginary parts of neither, first, second and
// both. The loops are written once, for the registers V0 to V15, and take the lanes that start at
// a given byte. AVX-512 runs each loop once, and AVX2 once for each half of the lanes.

DATA one<>(SB)/8, $1.0
GLOBL one<>(SB), RODATA, $8

// (re, im) = (a + bi)(V14 + V15 i)
#define TIMES(a, b, re, im) \
	VMULPD a, V14, re \
	VMULPD a, V15, im \
	VFNMADD231PD b, V15, re \
	VFMADD231PD b, V14, im

// (re, im) += (a + bi)(V14 + V15 i)
#define PLUSTIMES(a, b, re, im) \
	VFMADD231PD a, V14, re \
	VFMADD231PD a, V15, im \
	VFNMADD231PD b, V15, re \
	VFMADD231PD b, V14, im

#define LOAD(part, from, re, im) \
	VMOVUPD (128*part)(from), re \
	VMOVUPD (128*part+64)(from), im

#define STORE(re, im, part) \
	VMOVUPD re, (128*part)(DI) \
	VMOVUPD im, (128*part+64)(DI)

#define GATHER(part, re, im) \
	VADDPD (128*part)(AX), re, re \
	VADDPD (128*part+64)(AX), im, im

// The address of the slot whose number is at index.
#define SLOT(index, to) \
	MOVL index, to \
	SHLQ $9, to \
	ADDQ BX, to

// (V4, V5) = a + b(re + im·i), for the factor's numbers at the offsets a and b.
#define LINEAR(a, b, re, im) \
	VBROADCASTSD a(SI), V4 \
	VBROADCASTSD b(SI), V5 \
	VFMADD231PD V5, re, V4 \
	VMULPD V5, im, V5

// X is in (V0, V1), Y in (V14, V15), 1 in V2 and 0 in V3.
#define FILL(start, loop, done) \
	MOVQ into_base+0(FP), DI \
	MOVQ factors_base+24(FP), SI \
	MOVQ factors_len+32(FP), CX \
	MOVQ at+48(FP), AX \
	ADDQ $start, DI \
	ADDQ $start, AX \
	LOAD(0, AX, V0, V1) \
	LOAD(1, AX, V14, V15) \
	VBROADCASTSD one<>(SB), V2 \
	VXORPD V3, V3, V3 \
	loop: \
	DECQ CX \
	JL done \
	VBROADCASTSD (SI), V7 \
	VMOVAPD V2, V6 \
	VFMADD231PD V7, V0, V6 \
	VMULPD V7, V1, V7 \
	LINEAR(8, 16, V0, V1) \
	PLUSTIMES(V4, V5, V6, V7) \
	STORE(V6, V7, 0) \
	LINEAR(24, 32, V14, V15) \
	STORE(V4, V5, 1) \
	LINEAR(40, 48, V0, V1) \
	STORE(V4, V5, 2) \
	VBROADCASTSD 56(SI), V4 \
	STORE(V4, V3, 3) \
	ADDQ $64, SI \
	ADDQ $512, DI \
	JMP loop \
	done:

// The left operand is in V0 to V7. The right one passes through (V14, V15), a part at a time.
#define MULTIPLY(start, loop, done) \
	MOVQ into_base+0(FP), DI \
	MOVQ slots_base+24(FP), BX \
	MOVQ pairs_base+48(FP), SI \
	MOVQ pairs_len+56(FP), CX \
	ADDQ $start, DI \
	ADDQ $start, BX \
	loop: \
	DECQ CX \
	JL done \
	SLOT((SI), AX) \
	SLOT(4(SI), DX) \
	LOAD(0, AX, V0, V1) \
	LOAD(1, AX, V2, V3) \
	LOAD(2, AX, V4, V5) \
	LOAD(3, AX, V6, V7) \
	LOAD(3, DX, V14, V15) \
	TIMES(V0, V1, V12, V13) \
	LOAD(2, DX, V14, V15) \
	TIMES(V0, V1, V10, V11) \
	PLUSTIMES(V2, V3, V12, V13) \
	LOAD(1, DX, V14, V15) \
	TIMES(V0, V1, V8, V9) \
	PLUSTIMES(V4, V5, V12, V13) \
	LOAD(0, DX, V14, V15) \
	PLUSTIMES(V2, V3, V8, V9) \
	TIMES(V0, V1, V2, V3) \
	PLUSTIMES(V4, V5, V10, V11) \
	PLUSTIMES(V6, V7, V12, V13) \
	STORE(V2, V3, 0) \
	STORE(V8, V9, 1) \
	STORE(V10, V11, 2) \
	STORE(V12, V13, 3) \
	ADDQ $8, SI \
	ADDQ $512, DI \
	JMP loop \
	done:

// There is at least one term.
#define ADD(start, loop, done) \
	MOVQ into_base+0(FP), DI \
	MOVQ slots_base+24(FP), BX \
	MOVQ terms_base+48(FP), SI \
	MOVQ terms_len+56(FP), CX \
	ADDQ $start, DI \
	ADDQ $start, BX \
	SLOT((SI), AX) \
	LOAD(0, AX, V0, V1) \
	LOAD(1, AX, V2, V3) \
	LOAD(2, AX, V4, V5) \
	LOAD(3, AX, V6, V7) \
	loop: \
	DECQ CX \
	JZ done \
	ADDQ $4, SI \
	SLOT((SI), AX) \
	GATHER(0, V0, V1) \
	GATHER(1, V2, V3) \
	GATHER(2, V4, V5) \
	GATHER(3, V6, V7) \
	JMP loop \
	done: \
	STORE(V0, V1, 0) \
	STORE(V2, V3, 1) \
	STORE(V4, V5, 2) \
	STORE(V6, V7, 3)
