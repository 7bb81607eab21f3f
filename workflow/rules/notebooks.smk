rule notebook:
    input:
        built=lambda wildcards: read_by_notebook(wildcards, "reports"),
    output:
        output=report("reports/notebooks/{notebook}.html", category="Notebooks"),
        summary="results/notebooks/{notebook}.json",
    log:
        "results/logs/notebook/{notebook}.log",
    wildcard_constraints:
        notebook=one_of(NOTEBOOKS),
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        **job(
            "notebook",
            notebook=lambda wildcards: NOTEBOOKS[wildcards.notebook],
            given=lambda wildcards: {
                name: PROJECT / name for name in read_by_notebook(wildcards, "data")
            },
            library=library(),
        ),
    shell:
        RUN
