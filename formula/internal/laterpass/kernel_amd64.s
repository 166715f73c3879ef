//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// One body serves both widths: it names its vectors W0 to W11.

#define W0 Z0
#define W1 Z1
#define W2 Z2
#define W3 Z3
#define W4 Z4
#define W5 Z5
#define W6 Z6
#define W7 Z7
#define W8 Z8
#define W9 Z9
#define W10 Z10
#define W11 Z11

TEXT ·kernelAVX512(SB), NOSPLIT, $0-8
	MOVQ call+0(FP), AX
	XORQ R13, R13
#include "kernel_amd64.h"
	RET

#undef W0
#undef W1
#undef W2
#undef W3
#undef W4
#undef W5
#undef W6
#undef W7
#undef W8
#undef W9
#undef W10
#undef W11

#define W0 Y0
#define W1 Y1
#define W2 Y2
#define W3 Y3
#define W4 Y4
#define W5 Y5
#define W6 Y6
#define W7 Y7
#define W8 Y8
#define W9 Y9
#define W10 Y10
#define W11 Y11

TEXT ·kernelAVX2(SB), NOSPLIT, $0-16
	MOVQ call+0(FP), AX
	MOVQ offset+8(FP), R13
#include "kernel_amd64.h"
	RET
