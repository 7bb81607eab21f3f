from memoryless.papers.calibrated import stated_tests


rule simulate:
    """One shard of one table's Monte Carlo, under every reading."""
    output:
        output="results/papers/{paper}/shards/{plan}/{shard}-of-{shards}.npz",
    log:
        "results/logs/simulate/{paper}/{plan}-{shard}-of-{shards}.log",
    priority: 2
    threads: 1
    resources:
        mem_mb=1500,
        runtime=120,
    params:
        **job(
            "simulate",
            plan=lambda wildcards: BUILD.plans[PAPERS[wildcards.paper].id][wildcards.plan],
            shard=lambda wildcards: int(wildcards.shard),
            shards=lambda wildcards: int(wildcards.shards),
        ),
    shell:
        RUN


rule derive:
    output:
        output="results/papers/{paper}/derivation.json",
    log:
        "results/logs/derive/{paper}.log",
    priority: 1
    threads: 1
    resources:
        mem_mb=1000,
        runtime=20,
    params:
        **job(
            "derive",
            measure=of_paper(lambda paper: paper.measure),
            design=of_paper(lambda paper: BUILD.derivation_design(paper.id)),
        ),
    shell:
        RUN


rule calibrate_examples:
    output:
        output="results/papers/{paper}/examples.json",
    log:
        "results/logs/calibrate_examples/{paper}.log",
    priority: 1
    threads: 1
    resources:
        mem_mb=1000,
        runtime=20,
    params:
        **job(
            "calibrate_examples",
            measure=of_paper(lambda paper: paper.measure),
            examples=of_paper(stated_tests),
            data=of_paper(example_data),
            options=of_paper(example_options),
            seed=CONFIG.seed,
            replications=CONFIG.example_replications,
        ),
    shell:
        RUN


rule measure_auditor:
    input:
        simulations=all_shards,
    output:
        output="results/papers/{paper}/auditor.json",
    log:
        "results/logs/measure_auditor/{paper}.log",
    threads: 1
    resources:
        mem_mb=1000,
        runtime=20,
    params:
        **job(
            "measure_auditor",
            paper=of_paper(lambda paper: paper.path),
            seed=CONFIG.seed,
            trials=CONFIG.auditor_trials,
        ),
    shell:
        RUN


rule audit:
    """Printed values enter here, and nowhere before."""
    input:
        simulations=all_shards,
        examples="results/papers/{paper}/examples.json",
        theorems="results/papers/{paper}/theorems.json",
    output:
        output="results/papers/{paper}/audit.json",
    log:
        "results/logs/audit/{paper}.log",
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        **job(
            "audit",
            paper=of_paper(lambda paper: paper.path),
            printed=of_paper(lambda paper: BUILD.printed[paper.id]),
            study=CONFIG.study,
            data=of_paper(example_data),
            options=of_paper(example_options),
            printings=of_paper(lambda paper: BUILD.printings(paper.id)),
        ),
    shell:
        RUN
