version: "2"
linters:
  default: standard
  enable: [copyloopvar, depguard, errorlint, gocritic, intrange, lll, misspell, nilerr, revive, unconvert, unparam, usetesting, wastedassign]
  exclusions:
    rules:
      - { path: ^claims/, text: captLocal } # claims use the paper's letters, capitals too
      - { path: ^formula/.*_test\.go$, text: dot-imports } # of formula/internal/testkit
  settings:
    lll: { line-length: 120, tab-width: 4 }
    gocritic:
      enabled-checks: [ruleguard]
      settings:
        ruleguard: { rules: "${base-path}/scripts/lint/rules.go", failOn: all }
    depguard:
      rules:
        # Package internal imports nothing above it.
        internal:
          list-mode: lax
          files: ["${base-path}/internal/**", "!$test"]
          deny: [{ pkg: example.com/threepass, desc: "Package internal imports nothing above it." }]
          allow: [example.com/threepass/internal]
        # What happens, and what was printed, rest on internal alone.
        sorting-and-print:
          list-mode: lax
          files: ["${base-path}/shellsort/**", "${base-path}/fixtures/**", "!$test"]
          deny: [{ pkg: example.com/threepass, desc: "What happens, and what was printed, rest on internal alone." }]
          allow: [example.com/threepass/internal]
        # Cases are of what happens, never of what is predicted.
        cases:
          list-mode: lax
          files: ["${base-path}/exhaustive/**", "${base-path}/property/**", "!$test"]
          deny: [{ pkg: example.com/threepass, desc: "Cases are of what happens, never of what is predicted." }]
          allow: [example.com/threepass/internal, example.com/threepass/shellsort]
        # What is predicted must not see what happens, or what was printed.
        formula:
          list-mode: lax
          files: ["${base-path}/formula/**", "!$test"]
          deny: [{ pkg: example.com/threepass, desc: "What is predicted must not see what happens, or what was printed." }]
          allow: [example.com/threepass/internal, example.com/threepass/formula/internal]
        # The formulas' tools know nothing of Shellsort.
        formula-tools:
          list-mode: lax
          files: ["${base-path}/formula/internal/{numeric,product,modular,quadrature}/**", "!$test"]
          deny: [{ pkg: example.com/threepass/formula, desc: "The formulas' tools know nothing of Shellsort." }]
          allow:
            - example.com/threepass/formula/internal/numeric
            - example.com/threepass/formula/internal/product
        # ψ, moves and minima rest on the tools, the array's layout and the estimates.
        formula-first:
          list-mode: lax
          files: ["${base-path}/formula/internal/{layout,estimate,paper,moves,comparisons}/**", "!$test"]
          deny: [{ pkg: example.com/threepass/formula, desc: "ψ, moves and minima rest on the tools, the array's layout and the estimates." }]
          allow:
            - example.com/threepass/formula/internal/numeric
            - example.com/threepass/formula/internal/product
            - example.com/threepass/formula/internal/modular
            - example.com/threepass/formula/internal/quadrature
            - example.com/threepass/formula/internal/layout
            - example.com/threepass/formula/internal/estimate
        # The other subjects come in the order deficit, variance, commonfactor, sortcost, best.
        formula-deficit:
          list-mode: lax
          files: ["${base-path}/formula/internal/deficit/**", "!$test"]
          deny:
            - { pkg: example.com/threepass/formula/internal/variance, desc: it comes later }
            - { pkg: example.com/threepass/formula/internal/commonfactor, desc: it comes later }
            - { pkg: example.com/threepass/formula/internal/sortcost, desc: it comes later }
            - { pkg: example.com/threepass/formula/internal/best, desc: it comes later }
        formula-commonfactor:
          list-mode: lax
          files: ["${base-path}/formula/internal/{commonfactor,laterpass}/**", "!$test"]
          deny:
            - { pkg: example.com/threepass/formula/internal/sortcost, desc: it comes later }
            - { pkg: example.com/threepass/formula/internal/best, desc: it comes later }
        formula-sortcost:
          list-mode: lax
          files: ["${base-path}/formula/internal/sortcost/**", "!$test"]
          deny:
            - { pkg: example.com/threepass/formula/internal/best, desc: it comes later }
        # The choice of a method rests on the formulas and the exact laws.
        means:
          list-mode: lax
          files: ["${base-path}/means/**", "!$test"]
          deny: [{ pkg: example.com/threepass, desc: "The choice of a method rests on the formulas and the exact laws." }]
          allow: [example.com/threepass/internal, example.com/threepass/formula, example.com/threepass/exhaustive]
        # The prover trusts only the formulas and internal.
        proof:
          list-mode: lax
          files: ["${base-path}/proof/**", "!$test"]
          deny: [{ pkg: example.com/threepass, desc: "The prover trusts only the formulas and internal." }]
          allow: [example.com/threepass/internal, example.com/threepass/formula, example.com/threepass/proof]
        # The language knows nothing of the paper; relation/paper does.
        language:
          list-mode: lax
          files: ["${base-path}/relation/*.go", "!$test"]
          deny: [{ pkg: example.com/threepass, desc: "The language knows nothing of the paper." }]
          allow: [example.com/threepass/internal]
        # The engine knows nothing of the paper.
        engine:
          list-mode: lax
          files: ["${base-path}/check/**", "!$test"]
          deny: [{ pkg: example.com/threepass, desc: "The engine knows nothing of the paper." }]
          allow: [example.com/threepass/internal, example.com/threepass/shellsort, example.com/threepass/exhaustive, example.com/threepass/property, example.com/threepass/check, example.com/threepass/relation$]
        # The paper knows nothing of the command.
        paper:
          list-mode: lax
          files: ["${base-path}/claims/**", "!$test"]
          deny: [{ pkg: example.com/threepass, desc: "The paper knows nothing of the command." }]
          allow: [example.com/threepass/internal, example.com/threepass/shellsort, example.com/threepass/exhaustive, example.com/threepass/property, example.com/threepass/fixtures, example.com/threepass/formula, example.com/threepass/proof, example.com/threepass/check, example.com/threepass/relation, example.com/threepass/claims]
        tests-only:
          files: ["!$test", "!**/internal/testseed/*.go"]
          deny:
            - { pkg: pgregory.net/rapid, desc: its settings are global flags }
            - { pkg: github.com/google/go-cmp, desc: it is for tests }
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
formatters:
  enable: [gofmt]
