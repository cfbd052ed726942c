# The steps are in ci/github, and docs/ci.md describes the jobs.
name: Equipoise

on:
  pull_request:
  push:
    branches: [main]
  schedule:
    - cron: "23 2 * * *"
  workflow_dispatch:
    inputs:
      tier:
        description: Which checks to run
        type: choice
        options: [quick, full]
        default: full
      benchmark:
        description: Compare the speed with the stored ratios
        type: boolean
        default: false

permissions:
  contents: read

# A group keeps only its newest waiting run, so every run but a pull request's has a group of its own.
concurrency:
  group: ${{ github.workflow }}-${{ github.event_name == 'pull_request' && github.ref || github.run_id }}
  cancel-in-progress: true

env:
  TIER: ${{ inputs.tier || (github.event_name == 'schedule' && 'full' || 'quick') }}
  # The run's id is new each night, and the same for all its shards, even one that is run again.
  SEED: ${{ github.event_name == 'schedule' && github.run_id || '' }}

jobs:
  # Apart from the tests, so that a change that fails them still gets its report.
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
      - uses: ./ci/github/setup
        with:
          fetch-jar: "false"
      - run: ./equipoise --version
      - uses: actions/upload-artifact@v7
        with:
          name: jar
          path: verification/target/equipoise.jar
          overwrite: true

  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - uses: ./ci/github/setup
        with:
          fetch-jar: "false"
      - run: ci/strict-build

  verify:
    needs: build
    runs-on: ubuntu-latest
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3]
    steps:
      - uses: actions/checkout@v7
      - uses: ./ci/github/setup
      - uses: ./ci/github/shard
        with:
          tier: ${{ env.TIER }}
          index: ${{ matrix.shard }}
          count: ${{ strategy.job-total }}
          seed: ${{ env.SEED }}

  report:
    needs: [build, verify]
    if: ${{ !cancelled() && needs.build.result == 'success' }}
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: ./ci/github/setup
      - uses: ./ci/github/report
        with:
          tier: ${{ env.TIER }}
      - if: env.TIER == 'full'
        run: ci/run-checks

  mutate:
    needs: build
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
      - uses: ./ci/github/setup
      - run: ./equipoise mutate

  benchmark:
    if: inputs.benchmark || contains(github.event.pull_request.labels.*.name, 'benchmark')
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: ./ci/github/setup
        with:
          fetch-jar: "false"
      - run: ci/benchmark --compare
