"""What the Snakemake workflow needs from Python: settings, inputs, reruns and launching.

Follow `memoryless reproduce odl --seed 7` through the modules.

1. `cli/reproduce.py` finds the name in `data_folders`, and asks `launch` for reports/odl.html.
   `launch` waits for the folder's `lock`, writes the changed settings to a file, and starts
   Snakemake through `startup`. It shows a progress bar, and keeps Snakemake's output in a log.
2. Snakemake reads workflow/rules/common.smk, which calls `build.open_build`. That merges the
   settings with the defaults (`config`), opens and checks every paper and dataset (`catalogue`),
   and plans the simulations. The rules take their params from the resulting `Build`.
3. Each rule has a param from `fingerprints`. It covers the rule's other params, the libraries'
   versions, and the script with every module that it imports, which `sources` finds. The new seed
   changes the fingerprint of `simulate`, so that job and all that depend on it run again.
4. A job is a script in scripts/, whose last line hands its `main` to `job.run`. That passes the
   rule's params and files to `main` by name, and turns a failure into one sentence and a log.
5. `launch` picks those sentences out and shows them. `slurm` explains a job that the cluster ended.
6. With `--check`, `reference` compares the new ledger with the committed one.

`names` makes a user's name safe as a wildcard, and `workarounds` helps Snakemake in three places.
`schemas` and `stored_notebooks` are not part of a build: `make schemas` and `make notebooks` run
them to refresh committed files.

To add a setting, give it a field in `config.Config` and a default in config/config.yaml, pass it
to a rule as a param, and run `make schemas`.
"""
