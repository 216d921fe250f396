# A Slurm cluster with a shared file system. Add your site's account and partition:
#   default-resources: {slurm_account: fisheries, slurm_partition: short}
executor: slurm
jobs: 50
# The small jobs stay on the machine that starts the run.
local-cores: 2
# A job that is cancelled or runs out of memory or time is tried again, with twice as much of both.
retries: 2
latency-wait: 30
slurm-jobname-prefix: allache
# squeue works with or without an accounting database. A job that it no longer lists is judged by
# its logs (allache/jobs/forgotten.py).
slurm-status-command: squeue
slurm-init-seconds-before-status-checks: 10
# As in the default profile.
scheduler: greedy
keep-going: true
rerun-incomplete: true
nolock: true
force-use-threads: true
