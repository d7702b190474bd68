#!/bin/sh
#SBATCH --job-name=primdecz
#SBATCH --cpus-per-task=4
# One task of a Slurm job array: task N decomposes the ideal in the file $1 at the Nth
# characteristic in characteristics.txt. See docs/cluster.md.
set -eu
prime=$(sed -n "${SLURM_ARRAY_TASK_ID}p" characteristics.txt)
primdecz decompose --prime "$prime" --threads "${SLURM_CPUS_PER_TASK:-1}" --format json "$1" \
    > "part-$prime.json"
