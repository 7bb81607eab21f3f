AUDITS = expand("results/papers/{paper}/audit.json", paper=PAPERS)


rule ledger:
    input:
        audits=AUDITS,
    output:
        output=report("reports/audit.csv", category="Audit"),
    log:
        "results/logs/ledger.log",
    localrule: True
    params:
        **job("ledger"),
    shell:
        RUN


rule index:
    input:
        audits=AUDITS,
        summaries=expand("results/papers/{paper}/summary.json", paper=PAPERS),
        auditors=expand("results/papers/{paper}/auditor.json", paper=PAPERS),
        datasets=expand("results/datasets/{dataset}.json", dataset=DATASETS),
        notebooks=expand("results/notebooks/{notebook}.json", notebook=NOTEBOOKS),
        pages=[f"reports/{page}.html" for page in (*BUILD.papers, "comparison")],
    output:
        output=report("reports/index.html", category="Audit"),
        errata=report("reports/errata.csv", category="Audit"),
        figure=report("reports/figures/overview.svg", category="Audit"),
    log:
        "results/logs/index.log",
    localrule: True
    params:
        **job("index"),
    shell:
        RUN
