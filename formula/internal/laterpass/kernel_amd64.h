// The kernel's body. AX is the call, and R13 the offset of the lanes. A slot is 256 bytes: the
// value's real and imaginary parts, then the tagged part's. A term is 32 bytes.

	MOVQ kernelCall_slots(AX), DI
	ADDQ R13, DI
	MOVQ (kernelCall_arcs+8)(AX), R8 // g
	MOVQ R8, R9
	SHLQ $8, R9                      // the bytes of g slots

// The short classes' factors: slot g + c is the sum over y of short[y]·terms[g − c + y].
	MOVQ R8, SI
	SHLQ $5, SI
	ADDQ kernelCall_terms(AX), SI
	LEAQ (DI)(R9*1), R10
	MOVQ R8, R11

factor:
	MOVQ   kernelCall_short(AX), BX
	ADDQ   R13, BX
	MOVQ   SI, DX
	MOVQ   R8, CX
	VXORPD W0, W0, W0
	VXORPD W1, W1, W1
	VXORPD W2, W2, W2
	VXORPD W3, W3, W3

residue:
	VMOVUPD      (BX), W4
	VMOVUPD      64(BX), W5
	VBROADCASTSD (DX), W6
	VBROADCASTSD 8(DX), W7
	VBROADCASTSD 16(DX), W8
	VBROADCASTSD 24(DX), W9
	VFMADD231PD  W4, W6, W0
	VFMADD231PD  W4, W7, W1
	VFMADD231PD  W5, W8, W2
	VFMADD231PD  W5, W9, W3
	ADDQ         $128, BX
	ADDQ         $32, DX
	DECQ         CX
	JNZ          residue
	VMOVUPD      W0, (R10)
	VMOVUPD      W1, 64(R10)
	VMOVUPD      W2, 128(R10)
	VMOVUPD      W3, 192(R10)
	ADDQ         $256, R10
	SUBQ         $32, SI
	DECQ         R11
	JNZ          factor

// The long classes' factors. BX is the short factor before this one, round the cycle.
	MOVQ    kernelCall_trial(AX), DX
	VMOVUPD (DX)(R13*1), W4
	VMOVUPD 64(DX)(R13*1), W5
	VMOVUPD 128(DX)(R13*1), W6
	VMOVUPD 192(DX)(R13*1), W7
	LEAQ    -256(R10), BX
	MOVQ    DI, DX
	MOVQ    R8, CX

trial:
	LEAQ        (DX)(R9*1), SI
	VMULPD      (SI), W4, W0
	VMULPD      64(SI), W4, W1
	VMULPD      128(SI), W5, W2
	VMULPD      192(SI), W5, W3
	VFMADD231PD (BX), W6, W0
	VFMADD231PD 64(BX), W6, W1
	VFMADD231PD 128(BX), W7, W2
	VFMADD231PD 192(BX), W7, W3
	VMOVUPD     W0, (DX)
	VMOVUPD     W1, 64(DX)
	VMOVUPD     W2, 128(DX)
	VMOVUPD     W3, 192(DX)
	MOVQ        SI, BX
	ADDQ        $256, DX
	DECQ        CX
	JNZ         trial

// The plan's steps. R10 is the last slot that is filled.
	MOVQ  kernelCall_steps(AX), SI
	MOVQ  (kernelCall_steps+8)(AX), CX
	TESTQ CX, CX
	JZ    arcs

step:
	MOVL         (SI), BX
	MOVL         4(SI), DX
	SHLQ         $8, BX
	SHLQ         $8, DX
	ADDQ         $256, R10
	VMOVUPD      (DI)(BX*1), W4
	VMOVUPD      64(DI)(BX*1), W5
	VMOVUPD      128(DI)(BX*1), W6
	VMOVUPD      192(DI)(BX*1), W7
	VMOVUPD      (DI)(DX*1), W8
	VMOVUPD      64(DI)(DX*1), W9
	VMOVUPD      128(DI)(DX*1), W10
	VMOVUPD      192(DI)(DX*1), W11
	VMULPD       W4, W8, W0
	VMULPD       W4, W9, W1
	VMULPD       W4, W10, W2
	VMULPD       W4, W11, W3
	VFNMADD231PD W5, W9, W0
	VFMADD231PD  W5, W8, W1
	VFNMADD231PD W5, W11, W2
	VFMADD231PD  W5, W10, W3
	VFMADD231PD  W6, W8, W2
	VFMADD231PD  W6, W9, W3
	VFNMADD231PD W7, W9, W2
	VFMADD231PD  W7, W8, W3
	VMOVUPD      W0, (R10)
	VMOVUPD      W1, 64(R10)
	VMOVUPD      W2, 128(R10)
	VMOVUPD      W3, 192(R10)
	ADDQ         $8, SI
	DECQ         CX
	JNZ          step

// The sum of the arcs.
arcs:
	MOVQ   kernelCall_arcs(AX), SI
	VXORPD W0, W0, W0
	VXORPD W1, W1, W1
	VXORPD W2, W2, W2
	VXORPD W3, W3, W3

arc:
	MOVL   (SI), BX
	SHLQ   $8, BX
	VADDPD (DI)(BX*1), W0, W0
	VADDPD 64(DI)(BX*1), W1, W1
	VADDPD 128(DI)(BX*1), W2, W2
	VADDPD 192(DI)(BX*1), W3, W3
	ADDQ   $4, SI
	DECQ   R8
	JNZ    arc

// The real tagged part of its product with the whole cycles.
	MOVQ         kernelCall_cycles(AX), BX
	SHLQ         $8, BX
	VMULPD       128(DI)(BX*1), W0, W4
	VFNMADD231PD 192(DI)(BX*1), W1, W4
	VFMADD231PD  (DI)(BX*1), W2, W4
	VFNMADD231PD 64(DI)(BX*1), W3, W4
	MOVQ         kernelCall_sum(AX), DX
	VADDPD       (DX)(R13*1), W4, W4
	VMOVUPD      W4, (DX)(R13*1)
	VZEROUPPER
