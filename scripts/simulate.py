"""Simulate one shard of a plan."""

from pathlib import Path

from memoryless.audit.rebuild.simulations import run_shard
from memoryless.pipeline.job import run
from memoryless.simulation.tally import save_tallies


def main(plan: dict, shard: int, shards: int, output: Path) -> None:
    save_tallies(output, run_shard(plan, shard, shards))


if __name__ == "__main__":
    run(main)
