rule read_dataset:
    """Read one raw file into a plain table. No other rule reads a raw file.

    The file is a param and not an input, so that its content counts, and not its path or date.
    """
    output:
        table="results/datasets/{dataset}/lifetimes.csv",
        account="results/datasets/{dataset}/account.json",
    log:
        "results/logs/read_dataset/{dataset}.log",
    localrule: True
    params:
        raw_file=lambda wildcards: DATASETS[wildcards.dataset].path,
        description=lambda wildcards: DATASETS[wildcards.dataset].description,
        fingerprint=fingerprint("read_dataset"),
    script:
        "../../scripts/read_dataset.py"
