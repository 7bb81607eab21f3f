"""Simulate one shard of a plan."""

from pathlib import Path

from memoryless.papers.plan import Plan
from memoryless.papers.simulations import run_shard
from memoryless.pipeline.job import run
from memoryless.simulation.tally import save_tallies


def main(plan: Plan, shard: int, shards: int, output: Path) -> None:
    save_tallies(output, run_shard(plan, shard, shards))


if __name__ == "__main__":
    run(main)
