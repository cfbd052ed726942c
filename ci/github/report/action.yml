name: Merge the shards
description: Joins the shards into one report, which continues the trends of the last report of the same tier.

inputs:
  tier:
    description: quick or full.
    required: true

runs:
  using: composite
  steps:
    - uses: actions/download-artifact@v8
      with:
        pattern: shard-*
        path: reports/shards
    - uses: actions/cache/restore@v5
      with:
        path: reports/latest/history
        key: history-${{ inputs.tier }}-${{ github.run_id }}-${{ github.run_attempt }}
        restore-keys: history-${{ inputs.tier }}-
    - shell: bash
      run: ./equipoise merge reports/shards/* --out reports/latest
    - if: ${{ !cancelled() && hashFiles('reports/latest/summary.md') != '' }}
      shell: bash
      run: cat reports/latest/summary.md >>"$GITHUB_STEP_SUMMARY"
    - if: ${{ !cancelled() && hashFiles('reports/latest/summary.md') != '' }}
      uses: actions/upload-artifact@v7
      with:
        name: report
        path: reports/latest
        overwrite: true
    - if: ${{ !cancelled() && hashFiles('reports/latest/summary.md') != '' }}
      uses: actions/cache/save@v5
      with:
        path: reports/latest/history
        key: history-${{ inputs.tier }}-${{ github.run_id }}-${{ github.run_attempt }}
