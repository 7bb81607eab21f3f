# Snakemake reads this folder by itself, because it lies beside the Snakefile.

# After a killed run, the same command carries on. The workflow holds a lock of its own, which,
# unlike Snakemake's, ends with the process.
rerun-incomplete: true
nolock: true
# One bad dataset should not cost the other reports.
keep-going: true
# The default solver takes longer to plan these short jobs than they take to run.
scheduler: greedy
# Each rule's fingerprint covers its code by content, so a script's time stamp need not count.
rerun-triggers: [mtime, params, input]
