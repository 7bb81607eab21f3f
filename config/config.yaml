# The defaults of a build. A file of your own needs only the keys that it changes.
format: 1
seed: 1

# Simulated samples behind a critical value. Powers, curves and statistics whose cost grows as n^2
# get a fixed part of this number; "Replications" in docs/methods.md has the table.
replications: 200000
# A table with more replications per cell than this is split into jobs. The numbers do not depend on it.
shard_size: 2500000
# Null samples behind the p-value of a paper's worked example, and of a dataset's own page.
example_replications: 49999
dataset_replications: 9999
# Honest and faulty tables simulated for each printed one, to measure the auditor.
auditor_trials: 500

# Folders of your own, each with datasets/ or papers/ inside.
data_folders: []
# Further lifetime files to test.
datasets: []

# What is computed for every paper, whatever it prints.
study:
  sizes: [10, 20, 30, 50, 100]
  levels: [0.01, 0.05, 0.10, 0.90, 0.95, 0.99]
  # The same share is censored under every family, so that a critical value keeps its level.
  censored_share: 0.5
  power_sizes: [10, 20, 30]
  power_theta: 2
  curve_size: 20
  curve_thetas:
    lfr: [0, 0.5, 1, 2, 3, 4]
    makeham: [0, 0.5, 1, 2, 3, 4]
    weibull: [1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4]
    gamma: [1, 1.5, 2, 2.5, 3, 4]
  means: [0.01, 0.03, 0.1, 0.3, 0.5, 1, 2, 3, 10, 30, 100]
  # Sample sizes for the normal rules and the variances; quadratic statistics stop at 500.
  large_sizes: [20, 50, 500, 5000]
