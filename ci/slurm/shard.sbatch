#!/usr/bin/env bash
# One task of the array that ci/slurm/submit starts. Arguments: FOLDER SHARDS COMMAND [ARGUMENT]...
#SBATCH --job-name=equipoise-shard
#SBATCH --ntasks=1
#SBATCH --cpus-per-task=1
#SBATCH --time=60
set -euo pipefail
work=$1 count=$2
shift 2

exec "$work/run-in-job" "$@" --shard "$SLURM_ARRAY_TASK_ID/$count" --out "$work/$SLURM_ARRAY_TASK_ID"
