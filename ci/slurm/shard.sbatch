#!/usr/bin/env bash
# One task of the array that ci/slurm/submit starts. Arguments: FOLDER SHARDS COMMAND [ARGUMENT]...
#SBATCH --job-name=equipoise-shard
#SBATCH --ntasks=1
#SBATCH --cpus-per-task=1
#SBATCH --mem=2G
#SBATCH --time=60
set -euo pipefail
work=$1 count=$2
shift 2

# Where Slurm does not confine a job, Java would count all of the node's cores.
export JAVA_OPTS="-XX:ActiveProcessorCount=${SLURM_CPUS_PER_TASK:-1} -Xmx$((${SLURM_MEM_PER_NODE:-2048} * 3 / 4))m ${JAVA_OPTS:-}"
EQUIPOISE_JAR=$work/equipoise.jar exec "$work/equipoise" "$@" \
  --shard "$SLURM_ARRAY_TASK_ID/$count" --out "$work/$SLURM_ARRAY_TASK_ID"
