name: Verify one shard
description: Runs one share of the checks, and keeps its results for the report job.

inputs:
  tier:
    description: quick or full.
    required: true
  index:
    description: Which shard, from 1.
    required: true
  count:
    description: How many shards there are.
    required: true
  seed:
    description: The seed that all shards of the run share. Without one, each check keeps its own.
    default: ""

runs:
  using: composite
  steps:
    - shell: bash
      env:
        TIER: ${{ inputs.tier }}
        INDEX: ${{ inputs.index }}
        COUNT: ${{ inputs.count }}
        SEED: ${{ inputs.seed }}
      run: ./equipoise verify --tier "$TIER" ${SEED:+--seed "$SEED"} --require-baselines
        --shard "$INDEX/$COUNT" --out reports/shard
    - if: ${{ !cancelled() }}
      uses: actions/upload-artifact@v7
      with:
        name: shard-${{ inputs.index }}
        path: reports/shard/*.json
        overwrite: true
        retention-days: 3
