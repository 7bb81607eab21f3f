# The bundled group is always there, because it includes the classical tests.
GROUPS = list(dict.fromkeys(["bundled", *map(group_of, PAPERS.values())]))


rule apply_tests:
    """Compute every test's statistic, critical value and p-value on one dataset."""
    input:
        table=rules.read_dataset.output.table,
        account=rules.read_dataset.output.account,
    output:
        tests="results/statistics/{dataset}/{group}.json",
    log:
        "results/logs/apply_tests/{dataset}/{group}.log",
    wildcard_constraints:
        group=one_of(GROUPS),
    priority: 1
    threads: 1
    resources:
        mem_mb=2000,
        runtime=20,
    params:
        papers=tests_of_group,
        with_classical=lambda wildcards: wildcards.group == "bundled",
        seed=CONFIG.seed,
        replications=CONFIG.dataset_replications,
        example_replications=CONFIG.example_replications,
        fingerprint=fingerprint("apply_tests"),
    script:
        "../../scripts/apply_tests.py"


rule join_tests:
    """Join those results into one table, with a row for each dataset and test."""
    input:
        tests=applied(DATASETS.values(), GROUPS),
    output:
        csv=report("reports/datasets.csv", category="Datasets"),
    log:
        "results/logs/join_tests.log",
    localrule: True
    params:
        fingerprint=fingerprint("join_tests"),
    script:
        "../../scripts/join_tests.py"


rule calibrate_examples:
    """For a paper's examples, add the p-values of the Kaplan-Meier form and the printed formula."""
    input:
        datasets=datasets_of_examples,
        applied=tests_of_examples,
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
        paper_id=of_paper(lambda paper: paper.id),
        measure=measure_of_paper,
        examples=of_paper(stated_tests),
        seed=CONFIG.seed,
        replications=CONFIG.example_replications,
        fingerprint=fingerprint("calibrate_examples"),
    script:
        "../../scripts/calibrate_examples.py"
