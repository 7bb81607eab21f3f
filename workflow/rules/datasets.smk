rule dataset_report:
    input:
        code=script("dataset_report"),
        templates=templates(),
        data=lambda wildcards: BUILD.datasets[wildcards.dataset].path,
    output:
        page="reports/datasets/{dataset}.html",
        summary="results/datasets/{dataset}.json",
    log:
        "results/logs/dataset_report/{dataset}.log",
    threads: 1
    resources:
        mem_mb=2000,
        runtime=20,
    params:
        description=as_json(lambda wildcards: BUILD.datasets[wildcards.dataset].description),
        content=checksums(lambda wildcards: [BUILD.datasets[wildcards.dataset].path]),
        seed=CONFIG.seed,
        replications=CONFIG.dataset_replications,
    shell:
        RUN + "--data={input.data:q} --description={params.description:q} --seed={params.seed} "
        "--replications={params.replications} --output={output.page:q} --summary={output.summary:q}"
