# A rule for each paper, because its files bear a name that no wildcard may hold.
for paper_key, paper in PAPERS.items():
    results, examples = f"results/papers/{paper_key}", BUILD.datasets_of(paper.id)

    rule:
        name:
            f"paper_figures-{paper_key}"
        input:
            audit=f"{results}/audit.json",
        output:
            output=directory(f"reports/figures/{paper.id}"),
        log:
            f"results/logs/paper_figures/{paper_key}.log",
        threads: 1
        resources:
            mem_mb=1000,
            runtime=10,
        params:
            **job(
                "paper_figures",
                data=example_data(paper),
                datasets={dataset.name: dataset.description for dataset in examples},
            ),
        shell:
            RUN

    rule:
        name:
            f"paper_tables-{paper_key}"
        input:
            audit=f"{results}/audit.json",
        output:
            output=directory(f"reports/tables/{paper.id}"),
        log:
            f"results/logs/paper_tables/{paper_key}.log",
        localrule: True
        params:
            **job("paper_tables"),
        shell:
            RUN

    rule:
        name:
            f"paper_report-{paper_key}"
        input:
            audit=f"{results}/audit.json",
            derivation=f"{results}/derivation.json",
            auditor=f"{results}/auditor.json",
            figures=f"reports/figures/{paper.id}",
            tables=f"reports/tables/{paper.id}",
            summaries=[f"results/datasets/{key(dataset.name)}.json" for dataset in examples],
        output:
            output=report(f"reports/{paper.id}.html", category="Papers"),
        log:
            f"results/logs/paper_report/{paper_key}.log",
        threads: 1
        resources:
            mem_mb=1000,
            runtime=10,
        params:
            **job("paper_report", sources=BUILD.sources_of(paper.id), config=BUILD.paper_settings),
        shell:
            RUN
