from memoryless.papers.calibrated import stated_tests


rule calibrate_examples:
    """Apply a paper's test to the data of its worked examples, with Monte Carlo p-values."""
    input:
        datasets=datasets_of_examples,
    output:
        tests="results/papers/{paper}/examples.json",
    log:
        "results/logs/calibrate_examples/{paper}.log",
    priority: 1
    threads: 1
    resources:
        mem_mb=1000,
        runtime=20,
    params:
        measure=measure_of_paper,
        examples=of_paper(stated_tests),
        seed=CONFIG.seed,
        replications=CONFIG.example_replications,
        fingerprint=fingerprint("calibrate_examples"),
    script:
        "../../scripts/calibrate_examples.py"
