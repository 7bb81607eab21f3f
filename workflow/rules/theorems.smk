rule search_theorems:
    output:
        output="results/papers/{paper}/theorems.json",
    log:
        "results/logs/search_theorems/{paper}.log",
    threads: 1
    resources:
        mem_mb=1500,
        runtime=20,
    params:
        **job(
            "search_theorems",
            ageing_class=of_paper(lambda paper: paper.description.ageing_class),
            claims=of_paper(lambda paper: paper.description.claims),
            measure=of_paper(lambda paper: paper.measure),
            seed=CONFIG.seed,
        ),
    shell:
        RUN
