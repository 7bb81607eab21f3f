# Each rule declares its own threads, memory and run time. Add your site's settings to a copy:
#
# default-resources:
#   slurm_account: my-project
#   slurm_partition: short
executor: slurm
jobs: 200
latency-wait: 60
# squeue works on every cluster; sacct needs an accounting database.
slurm-status-command: squeue
