rule derive:
    """Derive a test's influence function, limiting variance and Pitman efficiencies."""
    output:
        derivation="results/papers/{paper}/derivation.json",
    log:
        "results/logs/derive/{paper}.log",
    priority: 1
    threads: 1
    resources:
        mem_mb=1000,
        runtime=20,
    params:
        measure=measure_of_paper,
        design=of_paper(lambda paper: BUILD.derivation_design(paper.id)),
        fingerprint=fingerprint("derive"),
    script:
        "../../scripts/derive.py"
