from memoryless.studies.comparison import plan as comparison_plan

COMPARISON = CONFIG.comparison
COMPARED_PAPERS = [comparison_plan.paper_entry(paper) for paper in PAPERS.values()]
# A further paper has jobs of its own, on the same samples, so adding it reruns no other.
ENTRANTS = {"built-in": {}} | {
    f"papers/{key(paper.id)}": tests
    for paper in COMPARED_PAPERS
    if (tests := comparison_plan.further_tests([paper]))
}


rule compare_power:
    """Simulate the power of all the tests on the same samples of size n."""
    output:
        powers="results/comparison/{entrant}/n{n}-batch{batch}.json",
    log:
        "results/logs/compare_power/{entrant}/n{n}-batch{batch}.log",
    wildcard_constraints:
        entrant=one_of(ENTRANTS),
        n=r"\d+",
        batch=r"\d+",
    priority: 3
    threads: 1
    resources:
        mem_mb=1000,
        runtime=120,
    params:
        design=comparison_plan.design(COMPARISON, CONFIG.replications, CONFIG.seed),
        further=lambda wildcards: ENTRANTS[wildcards.entrant],
        fingerprint=fingerprint("compare_power"),
    script:
        "../../scripts/compare_power.py"


rule compare_efficiency:
    """Compute every test's Pitman efficiency, and search the papers' tuning parameters."""
    output:
        efficiencies="results/comparison/efficiency.json",
    log:
        "results/logs/compare_efficiency.log",
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        papers=COMPARED_PAPERS,
        ranges=COMPARISON.tuning,
        fingerprint=fingerprint("compare_efficiency"),
    script:
        "../../scripts/compare_efficiency.py"


rule comparison_report:
    """Write the page, figures and tables that compare all the tests."""
    input:
        efficiencies=rules.compare_efficiency.output.efficiencies,
        batches=expand(
            rules.compare_power.output.powers,
            entrant=ENTRANTS,
            n=sorted(COMPARISON.sizes),
            batch=range(comparison_plan.batches(COMPARISON, CONFIG.replications)[0]),
        ),
    output:
        page=report("reports/comparison.html", category="Studies"),
        figures=directory("reports/figures/comparison"),
        tables=directory("reports/tables/comparison"),
    log:
        "results/logs/comparison_report.log",
    threads: 1
    resources:
        mem_mb=2000,
        runtime=10,
    params:
        papers=COMPARED_PAPERS,
        settings=COMPARISON,
        seed=CONFIG.seed,
        fingerprint=fingerprint("comparison_report"),
    script:
        "../../scripts/comparison_report.py"
