#!/usr/bin/env bash
# The job that ci/slurm/submit starts after the array. Its exit status is the verdict. Arguments: FOLDER SHARDS OUT
#SBATCH --job-name=equipoise-merge
#SBATCH --ntasks=1
#SBATCH --time=10
set -euo pipefail
work=$1 count=$2 out=$3

folders=()
for ((shard = 1; shard <= count; shard++)); do folders+=("$work/$shard"); done
exec "$work/run-in-job" merge "${folders[@]}" --out "$out"
