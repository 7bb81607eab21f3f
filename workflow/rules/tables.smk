rule simulate:
    """Simulate the statistic for one table of a paper, such as paper=odl and table=table-2.

    data/papers/<paper>/paper.yaml lists the tables. The table _study is ours, and is the same for
    every paper. A very large simulation is split into shards.
    """
    output:
        tallies="results/papers/{paper}/shards/{table}/{shard}-of-{shards}.npz",
    log:
        "results/logs/simulate/{paper}/{table}-{shard}-of-{shards}.log",
    wildcard_constraints:
        table="[^/]+",
        shard=r"\d+",
        shards=r"\d+",
    priority: 2
    threads: 1
    resources:
        mem_mb=1500,
        runtime=120,
    params:
        plan=simulation_plan,
        fingerprint=fingerprint("simulate"),
    script:
        "../../scripts/simulate.py"


rule tabulate:
    """Turn a paper's simulations into tables of critical values and power, one CSV for each."""
    input:
        simulations=simulations_of_paper,
    output:
        tables=directory("results/tables/{paper}"),
    log:
        "results/logs/tabulate/{paper}.log",
    localrule: True
    params:
        paper_file=paper_file,
        fingerprint=fingerprint("tabulate"),
    script:
        "../../scripts/tabulate.py"
