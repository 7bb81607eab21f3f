rule draw_figures:
    """Draw a paper's critical values, power curves and counterexamples, as SVG."""
    input:
        audit=rules.audit.output.verdicts,
        theorems=rules.search_theorems.output.theorems,
    output:
        figures=directory("reports/figures/{paper}"),
    log:
        "results/logs/draw_figures/{paper}.log",
    wildcard_constraints:
        paper=PLAIN_PAPER,
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        fingerprint=fingerprint("draw_figures"),
    script:
        "../../scripts/draw_figures.py"
