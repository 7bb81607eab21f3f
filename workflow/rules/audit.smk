rule search_theorems:
    """Prove what a paper claims of its ageing class, or search for a counterexample."""
    output:
        theorems="results/papers/{paper}/theorems.json",
    log:
        "results/logs/search_theorems/{paper}.log",
    threads: 1
    resources:
        mem_mb=1500,
        runtime=20,
    params:
        ageing_class=of_paper(lambda paper: paper.description.ageing_class),
        claims=of_paper(lambda paper: paper.description.claims),
        measure=measure_of_paper,
        seed=CONFIG.seed,
        fingerprint=fingerprint("search_theorems"),
    script:
        "../../scripts/search_theorems.py"


rule audit:
    """Compare every number that a paper prints with ours. Printed values enter here first."""
    input:
        simulations=simulations_of_paper,
        datasets=datasets_of_examples,
        examples=rules.calibrate_examples.output.tests,
        theorems=rules.search_theorems.output.theorems,
    output:
        verdicts="results/papers/{paper}/audit.json",
    log:
        "results/logs/audit/{paper}.log",
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        paper_file=paper_file,
        study=CONFIG.study,
        printings=of_paper(lambda paper: BUILD.printings(paper.id)),
        fingerprint=fingerprint("audit", files=of_paper(lambda paper: BUILD.printed[paper.id])),
    script:
        "../../scripts/audit.py"


rule measure_auditor:
    """Measure how often the audit flags honest and faulty copies of a paper's tables."""
    input:
        simulations=simulations_of_paper,
    output:
        rates="results/papers/{paper}/auditor.json",
    log:
        "results/logs/measure_auditor/{paper}.log",
    threads: 1
    resources:
        mem_mb=1000,
        runtime=20,
    params:
        paper_file=paper_file,
        seed=CONFIG.seed,
        trials=CONFIG.auditor_trials,
        fingerprint=fingerprint("measure_auditor"),
    script:
        "../../scripts/measure_auditor.py"


rule ledger:
    """Join the papers' audits into the ledger, which has a row for each printed number."""
    input:
        audits=expand(rules.audit.output.verdicts, paper=PAPERS),
    output:
        ledger=report("reports/audit.csv", category="Audit"),
    log:
        "results/logs/ledger.log",
    localrule: True
    params:
        fingerprint=fingerprint("ledger"),
    script:
        "../../scripts/ledger.py"
