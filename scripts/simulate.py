"""Simulate the distribution of a paper's statistic in every cell of one table.

`papers/plan.py` lists the cells and variants from the paper's paper.yaml, and `run_shard` draws
the samples. `papers/estimators.py` evaluates each variant of the statistic, whose formula is in
the module named by `measure` in paper.yaml: for ODL, `statistics/odl.py`. All of these are in
src/memoryless/.
"""

from pathlib import Path

from memoryless.pipeline.job import run
from memoryless.papers.plan import Plan
from memoryless.papers.simulations import run_shard
from memoryless.simulation.tally import save_tallies


def main(plan: Plan, shard: int, shards: int, tallies: Path) -> None:
    save_tallies(tallies, run_shard(plan, shard, shards))


if __name__ == "__main__":
    run(main)
