# A rule for each dataset, because its page bears a name that no wildcard may hold.
for dataset_key, dataset in DATASETS.items():

    rule:
        name:
            f"dataset_report-{dataset_key}"
        output:
            output=report(f"reports/datasets/{dataset.name}.html", category="Datasets"),
            summary=f"results/datasets/{dataset_key}.json",
        log:
            f"results/logs/dataset_report/{dataset_key}.log",
        threads: 1
        resources:
            mem_mb=2000,
            runtime=20,
        params:
            **job(
                "dataset_report",
                data=dataset.path,
                description=dataset.description,
                seed=CONFIG.seed,
                replications=CONFIG.dataset_replications,
            ),
        shell:
            RUN
