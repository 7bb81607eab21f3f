from memoryless.studies.comparison import plan as comparison_plan

COMPARED_PAPERS = [comparison_plan.paper_entry(paper) for paper in BUILD.papers.values()]
# A further paper has jobs of its own, on the same samples, so adding it reruns no other.
ENTRANTS = {"built-in": {}} | {
    f"papers/{paper.id}": tests
    for paper in COMPARED_PAPERS
    if (tests := comparison_plan.further_tests([paper]))
}


rule compare_power:
    input:
        code=script("compare_power"),
    output:
        "results/comparison/{entrant}/n{n}-batch{batch}.json",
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
        design=as_json(comparison_plan.design(CONFIG.comparison, CONFIG.replications, CONFIG.seed)),
        further=as_json(lambda wildcards: ENTRANTS[wildcards.entrant]),
    shell:
        RUN + "--design={params.design:q} --further={params.further:q} --n={wildcards.n} "
        "--batch={wildcards.batch} --output={output:q}"


rule compare_efficiency:
    input:
        code=script("compare_efficiency"),
    output:
        "results/comparison/efficiency.json",
    log:
        "results/logs/compare_efficiency.log",
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        papers=as_json(COMPARED_PAPERS),
        ranges=as_json(CONFIG.comparison.tuning),
    shell:
        RUN + "--papers={params.papers:q} --ranges={params.ranges:q} --output={output:q}"


rule comparison_report:
    input:
        code=script("comparison_report"),
        templates=templates(),
        efficiencies="results/comparison/efficiency.json",
        batches=expand(
            "results/comparison/{entrant}/n{n}-batch{batch}.json",
            entrant=ENTRANTS,
            n=sorted(CONFIG.comparison.sizes),
            batch=range(comparison_plan.batches(CONFIG.comparison, CONFIG.replications)[0]),
        ),
    output:
        page="reports/comparison.html",
        figures=directory("reports/figures/comparison"),
        tables=directory("reports/tables/comparison"),
    log:
        "results/logs/comparison_report.log",
    threads: 1
    resources:
        mem_mb=2000,
        runtime=10,
    params:
        papers=as_json(COMPARED_PAPERS),
        settings=as_json(CONFIG.comparison),
        seed=CONFIG.seed,
    shell:
        RUN + "--papers={params.papers:q} --settings={params.settings:q} --seed={params.seed} "
        "--efficiencies={input.efficiencies:q} --output={output.page:q} "
        "--figures={output.figures:q} --tables={output.tables:q} --batches {input.batches:q}"
