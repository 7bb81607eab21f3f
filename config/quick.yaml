# Everything, with few replications. Verdicts on simulated tables are less sharp than in a full build.
format: 1
replications: 5000
example_replications: 1999
dataset_replications: 499
auditor_trials: 40
study:
  large_sizes: [20, 50, 200]
