NOTEBOOKS = {path.stem: path for path in sorted((PROJECT / "notebooks").glob("[0-9]-*.ipynb"))}
# A report lists these in full. It never lists a user's data unless they are one of its examples.
BUNDLED_DATASETS = [
    each for each in DATASETS.values() if each.path.parent == PROJECT / "data/datasets"
]


rule dataset_report:
    """Write a dataset's page, and its table of tests as CSV and LaTeX."""
    input:
        table=rules.read_dataset.output.table,
        account=rules.read_dataset.output.account,
        tests=lambda wildcards: applied([DATASETS[wildcards.dataset]], GROUPS),
    output:
        page=report("reports/datasets/{dataset}.html", category="Datasets"),
        csv="reports/datasets/{dataset}.csv",
        latex="reports/datasets/{dataset}.tex",
        summary="results/datasets/{dataset}.json",
    log:
        "results/logs/dataset_report/{dataset}.log",
    wildcard_constraints:
        dataset=PLAIN_DATASET,
    threads: 1
    resources:
        mem_mb=2000,
        runtime=20,
    params:
        seed=CONFIG.seed,
        replications=CONFIG.dataset_replications,
        fingerprint=fingerprint("dataset_report"),
    script:
        "../../scripts/dataset_report.py"


rule paper_report:
    """Write a paper's page and PDF, and its audited tables, ledger and errata as CSV and LaTeX."""
    input:
        audit=rules.audit.output.verdicts,
        derivation=rules.derive.output.derivation,
        theorems=rules.search_theorems.output.theorems,
        auditor=rules.measure_auditor.output.rates,
        figures="reports/figures/{paper}",
        datasets=datasets_of_examples,
        dataset_summaries=summaries_of_examples,
        further_datasets=tests_of_further_datasets,
        bundled_datasets=stored(BUNDLED_DATASETS),
    output:
        page=report("reports/{paper}.html", category="Papers"),
        printable=report("reports/{paper}.pdf", category="Papers"),
        tables=directory("reports/tables/{paper}"),
        summary="results/papers/{paper}/summary.json",
    log:
        "results/logs/paper_report/{paper}.log",
    wildcard_constraints:
        paper=PLAIN_PAPER,
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        paper_file=paper_file,
        provenance=provenance_of_paper,
        fingerprint=fingerprint("paper_report"),
    script:
        "../../scripts/paper_report.py"


rule notebook:
    """Run a notebook, and write it as a page."""
    input:
        built=lambda wildcards: read_by_notebook(wildcards, "reports"),
    output:
        page=report("reports/notebooks/{notebook}.html", category="Notebooks"),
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
        notebook_file=lambda wildcards: NOTEBOOKS[wildcards.notebook],
        data=lambda wildcards: read_by_notebook(wildcards, "data"),
        fingerprint=fingerprint("notebook", files=sources_of_notebook),
    script:
        "../../scripts/notebook.py"


rule index:
    """Write the front page, and the errata of all the papers."""
    input:
        audits=expand(rules.audit.output.verdicts, paper=PAPERS),
        summaries=expand(rules.paper_report.output.summary, paper=PAPERS),
        auditors=expand(rules.measure_auditor.output.rates, paper=PAPERS),
        datasets=expand(rules.dataset_report.output.summary, dataset=DATASETS),
        notebooks=expand(rules.notebook.output.summary, notebook=NOTEBOOKS),
        pages=expand("reports/{name}.html", name=[*BUILD.papers, "comparison"]),
        all_tests=rules.join_tests.output.csv,
        article=OVERVIEW_ARTICLE,
    output:
        page=report("reports/index.html", category="Audit"),
        errata=report("reports/errata.csv", category="Audit"),
        figure=report("reports/figures/overview.svg", category="Audit"),
    log:
        "results/logs/index.log",
    localrule: True
    params:
        has_article=bool(OVERVIEW_ARTICLE),
        fingerprint=fingerprint("index"),
    script:
        "../../scripts/index.py"
