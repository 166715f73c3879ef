version: "2"
linters:
  default: standard
  enable: [copyloopvar, depguard, errorlint, gocritic, intrange, misspell, nilerr, revive, unconvert, unparam, usetesting, wastedassign]
  settings:
    depguard:
      rules:
        # A claim sets what happens beside what is predicted, so neither side may see the other.
        what-happens:
          files: ["**/shellsort/*.go", "**/exhaustive/*.go", "**/property/*.go", "**/fixtures/*.go", "!$test"]
          deny:
            - { pkg: example.com/threepass/formula, desc: what happens must not depend on what is predicted }
            - { pkg: example.com/threepass/claims, desc: imports run from claims to here }
        what-is-predicted:
          files: ["**/formula/*.go", "!$test"]
          deny:
            - { pkg: example.com/threepass/shellsort, desc: what is predicted must not depend on what happens }
            - { pkg: example.com/threepass/exhaustive, desc: what is predicted must not depend on what happens }
            - { pkg: example.com/threepass/property, desc: what is predicted must not depend on what happens }
            - { pkg: example.com/threepass/fixtures, desc: what is predicted must not depend on what was printed }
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
