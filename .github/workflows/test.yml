name: Test

on:
  push:
    branches: [main]
  pull_request:
  schedule:
    - cron: "17 3 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  quick:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-go@v6
        with:
          go-version-file: go.mod
      - run: go test ./...

  coq:
    name: The proofs in Coq
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - name: Install Coq
        run: |
          apt-get update
          apt-get install -y --no-install-recommends ca-certificates git make coq \
            libcoq-interval libcoq-coquelicot libcoq-mathcomp-zify libcoq-mathcomp-real-closed
      - uses: actions/checkout@v5
      - uses: actions/setup-go@v6
        with:
          go-version-file: go.mod
      - run: make -C coq -j4
      - run: make -C coq check
      - run: THREEPASS_COQ=1 go test ./coq

  full:
    name: Full effort, with a fresh seed
    if: github.event_name == 'schedule' || github.event_name == 'workflow_dispatch'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-go@v6
        with:
          go-version-file: go.mod
      - name: Choose the seed
        run: echo "THREEPASS_SEED=$(date +%s)" | tee -a "$GITHUB_ENV" "$GITHUB_STEP_SUMMARY"
      - run: THREEPASS_FULL=1 go test -count=1 -timeout 0 ./...
