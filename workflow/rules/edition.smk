from memoryless.reports.edition.description import edition_files

# A rule for each paper, because its files bear a name that no wildcard may hold.
for paper_key, paper in PAPERS.items():
    results, examples = f"results/papers/{paper_key}", BUILD.datasets_of(paper.id)

    rule:
        name:
            f"paper_report-{paper_key}"
        input:
            audit=f"{results}/audit.json",
            derivation=f"{results}/derivation.json",
            theorems=f"{results}/theorems.json",
            auditor=f"{results}/auditor.json",
            datasets=[f"results/datasets/{key(dataset.name)}.json" for dataset in examples],
        output:
            page=report(f"reports/{paper.id}.html", category="Papers"),
            printable=report(f"reports/{paper.id}.pdf", category="Papers"),
            figures=directory(f"reports/figures/{paper.id}"),
            tables=directory(f"reports/tables/{paper.id}"),
            summary=f"{results}/summary.json",
        log:
            f"results/logs/paper_report/{paper_key}.log",
        threads: 1
        resources:
            mem_mb=1000,
            runtime=10,
        params:
            **job(
                "paper_report",
                paper=paper.path,
                sources=[*BUILD.sources_of(paper.id), *edition_files(paper)],
                config=BUILD.paper_settings,
            ),
        shell:
            RUN
