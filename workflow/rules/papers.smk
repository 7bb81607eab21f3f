def measure(wildcards):
    return BUILD.papers[wildcards.paper].measure


def shards(wildcards):
    count = BUILD.shards(wildcards.paper, wildcards.plan)
    folder = f"results/papers/{wildcards.paper}/shards/{wildcards.plan}"
    return [f"{folder}/{shard}-of-{count}.npz" for shard in range(count)]


def simulations(wildcards):
    folder = f"results/papers/{wildcards.paper}/simulations"
    return [f"{folder}/{plan}.npz" for plan in BUILD.plans[wildcards.paper]]


def description(wildcards):
    return BUILD.papers[wildcards.paper].path


def example_data(wildcards):
    return [dataset.path for dataset in BUILD.datasets_of(wildcards.paper)]


def example_descriptions(wildcards):
    return {dataset.name: dataset.description for dataset in BUILD.datasets_of(wildcards.paper)}


def example_options(wildcards):
    datasets = BUILD.datasets_of(wildcards.paper)
    return {dataset.name: dataset.description.read for dataset in datasets}


rule simulate:
    """One shard of one table's Monte Carlo, under every reading."""
    input:
        code=script("simulate"),
    output:
        "results/papers/{paper}/shards/{plan}/{shard}-of-{shards}.npz",
    log:
        "results/logs/simulate/{paper}/{plan}-{shard}-of-{shards}.log",
    priority: 2
    threads: 1
    resources:
        mem_mb=1500,
        runtime=120,
    params:
        plan=as_json(lambda wildcards: BUILD.plans[wildcards.paper][wildcards.plan]),
    shell:
        RUN
        + "--plan={params.plan:q} --shard={wildcards.shard} --shards={wildcards.shards} --output={output:q}"


rule merge:
    input:
        code=script("merge"),
        shards=shards,
    output:
        "results/papers/{paper}/simulations/{plan}.npz",
    log:
        "results/logs/merge/{paper}/{plan}.log",
    localrule: True
    shell:
        RUN + "--output={output:q} --shards {input.shards:q}"


rule derive:
    input:
        code=script("derive"),
    output:
        "results/papers/{paper}/derivation.json",
    log:
        "results/logs/derive/{paper}.log",
    priority: 1
    threads: 1
    resources:
        mem_mb=1000,
        runtime=20,
    params:
        measure=as_json(measure),
        design=as_json(lambda wildcards: BUILD.derivation_design(wildcards.paper)),
    shell:
        RUN + "--measure={params.measure:q} --design={params.design:q} --output={output:q}"


rule calibrate_examples:
    input:
        code=script("calibrate_examples"),
        data=example_data,
    output:
        "results/papers/{paper}/examples.json",
    log:
        "results/logs/calibrate_examples/{paper}.log",
    priority: 1
    threads: 1
    resources:
        mem_mb=1000,
        runtime=20,
    params:
        measure=as_json(measure),
        options=as_json(example_options),
        seed=CONFIG.seed,
        replications=CONFIG.example_replications,
        content=checksums(example_data),
    shell:
        RUN + "--measure={params.measure:q} --options={params.options:q} --seed={params.seed} "
        "--replications={params.replications} --output={output:q} --data {input.data:q}"


rule measure_auditor:
    input:
        code=script("measure_auditor"),
        paper=description,
        simulations=simulations,
    output:
        "results/papers/{paper}/auditor.json",
    log:
        "results/logs/measure_auditor/{paper}.log",
    threads: 1
    resources:
        mem_mb=1000,
        runtime=20,
    params:
        seed=CONFIG.seed,
        trials=CONFIG.auditor_trials,
        content=checksums(lambda wildcards: [description(wildcards)]),
    shell:
        RUN + "--paper={input.paper:q} --seed={params.seed} --trials={params.trials} "
        "--output={output:q} --simulations {input.simulations:q}"


rule audit:
    """Printed values enter here, and nowhere before."""
    input:
        code=script("audit"),
        paper=description,
        printed=lambda wildcards: BUILD.printed[wildcards.paper],
        simulations=simulations,
        examples="results/papers/{paper}/examples.json",
        data=example_data,
    output:
        "results/papers/{paper}/audit.json",
    log:
        "results/logs/audit/{paper}.log",
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        study=as_json(CONFIG.study),
        options=as_json(example_options),
        printings=as_json(lambda wildcards: BUILD.printings(wildcards.paper)),
        content=checksums(lambda wildcards: BUILD.sources_of(wildcards.paper)),
    shell:
        RUN + "--paper={input.paper:q} --study={params.study:q} --options={params.options:q} "
        "--printings={params.printings:q} --examples={input.examples:q} --output={output:q} "
        "--simulations {input.simulations:q} --data {input.data:q}"


rule paper_figures:
    input:
        code=script("paper_figures"),
        audit="results/papers/{paper}/audit.json",
        data=example_data,
    output:
        directory("reports/figures/{paper}"),
    log:
        "results/logs/paper_figures/{paper}.log",
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        datasets=as_json(example_descriptions),
    shell:
        RUN + "--audit={input.audit:q} --datasets={params.datasets:q} --output={output:q} "
        "--data {input.data:q}"


rule paper_tables:
    input:
        code=script("paper_tables"),
        audit="results/papers/{paper}/audit.json",
    output:
        directory("reports/tables/{paper}"),
    log:
        "results/logs/paper_tables/{paper}.log",
    localrule: True
    shell:
        RUN + "--audit={input.audit:q} --output={output:q}"


rule paper_report:
    input:
        code=script("paper_report"),
        templates=templates(),
        audit="results/papers/{paper}/audit.json",
        derivation="results/papers/{paper}/derivation.json",
        auditor="results/papers/{paper}/auditor.json",
        figures="reports/figures/{paper}",
        tables="reports/tables/{paper}",
        sources=lambda wildcards: BUILD.sources_of(wildcards.paper),
        summaries=lambda wildcards: [
            f"results/datasets/{dataset.name}.json"
            for dataset in BUILD.datasets_of(wildcards.paper)
        ],
    output:
        "reports/{paper}.html",
    log:
        "results/logs/paper_report/{paper}.log",
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        config=as_json(BUILD.paper_settings),
    shell:
        RUN
        + "--audit={input.audit:q} --derivation={input.derivation:q} --auditor={input.auditor:q} "
        "--figures={input.figures:q} --config={params.config:q} "
        "--output={output:q} --sources {input.sources:q} --summaries {input.summaries:q}"
