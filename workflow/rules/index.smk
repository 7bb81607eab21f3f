AUDITS = expand("results/papers/{paper}/audit.json", paper=BUILD.papers)


rule ledger:
    input:
        code=script("ledger"),
        audits=AUDITS,
    output:
        "reports/audit.csv",
    log:
        "results/logs/ledger.log",
    localrule: True
    shell:
        RUN + "--output={output:q} --audits {input.audits:q}"


rule index:
    input:
        code=script("index"),
        templates=templates(),
        audits=AUDITS,
        auditors=expand("results/papers/{paper}/auditor.json", paper=BUILD.papers),
        datasets=expand("results/datasets/{dataset}.json", dataset=BUILD.datasets),
        notebooks=expand("results/notebooks/{notebook}.json", notebook=NOTEBOOKS),
        pages=expand("reports/{page}.html", page=[*BUILD.papers, "comparison"]),
    output:
        page="reports/index.html",
        figure="reports/figures/overview.svg",
    log:
        "results/logs/index.log",
    localrule: True
    shell:
        RUN + "--output={output.page:q} --figure={output.figure:q} --audits {input.audits:q} "
        "--auditors {input.auditors:q} --datasets {input.datasets:q} --notebooks {input.notebooks:q}"
