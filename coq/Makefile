# make        checks every proof, and then prints each theorem with its axioms
# make check  checks the compiled proofs again, with coqchk
# make clean  removes what was built

SOURCES := $(sort $(wildcard *.v */*.v))

.PHONY: all proofs check clean

all: proofs
	@./axioms theorems

proofs:
	@coq_makefile -f _CoqProject $(SOURCES) -o Makefile.coq
	@$(MAKE) --no-print-directory -f Makefile.coq

check: proofs
	@./axioms coqchk

clean:
	rm -f Makefile.coq Makefile.coq.conf .Makefile.coq.d
	find . \( -name '*.vo' -o -name '*.vo[ks]' -o -name '*.glob' -o -name '.*.aux' -o -name '.*.cache' \) -delete
