"""Add up the shards of a simulation."""

from pathlib import Path

from memoryless.pipeline.job import run
from memoryless.simulation.tally import load_tallies, merge, save_tallies


def main(shards: list[Path], output: Path) -> None:
    save_tallies(output, merge(map(load_tallies, shards)))


if __name__ == "__main__":
    run(main)
