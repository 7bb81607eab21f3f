COMPARISON = CONFIG.comparison
COMPARED_PAPERS = [comparison_plan.paper_entry(paper) for paper in PAPERS.values()]
# A further paper has jobs of its own, on the same samples, so adding it reruns no other.
ENTRANTS = {"built-in": {}} | {
    f"papers/{key(paper.id)}": tests
    for paper in COMPARED_PAPERS
    if (tests := comparison_plan.further_tests([paper]))
}


rule compare_power:
    output:
        output="results/comparison/{entrant}/n{n}-batch{batch}.json",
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
        **job(
            "compare_power",
            design=comparison_plan.design(COMPARISON, CONFIG.replications, CONFIG.seed),
            further=lambda wildcards: ENTRANTS[wildcards.entrant],
            n=lambda wildcards: int(wildcards.n),
            batch=lambda wildcards: int(wildcards.batch),
        ),
    shell:
        RUN


rule compare_efficiency:
    output:
        output="results/comparison/efficiency.json",
    log:
        "results/logs/compare_efficiency.log",
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        **job("compare_efficiency", papers=COMPARED_PAPERS, ranges=COMPARISON.tuning),
    shell:
        RUN


rule comparison_report:
    input:
        efficiencies="results/comparison/efficiency.json",
        batches=expand(
            "results/comparison/{entrant}/n{n}-batch{batch}.json",
            entrant=ENTRANTS,
            n=sorted(COMPARISON.sizes),
            batch=range(comparison_plan.batches(COMPARISON, CONFIG.replications)[0]),
        ),
    output:
        output=report("reports/comparison.html", category="Studies"),
        figures=directory("reports/figures/comparison"),
        tables=directory("reports/tables/comparison"),
    log:
        "results/logs/comparison_report.log",
    threads: 1
    resources:
        mem_mb=2000,
        runtime=10,
    params:
        **job("comparison_report", papers=COMPARED_PAPERS, settings=COMPARISON, seed=CONFIG.seed),
    shell:
        RUN
