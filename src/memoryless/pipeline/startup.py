"""Starts Snakemake sooner. `python -m memoryless.pipeline.startup` takes Snakemake's arguments."""

import atexit
import gc
import runpy


def collect_garbage_rarely() -> None:
    """Searching Snakemake's imports for garbage takes a quarter of a run with nothing to do."""
    gc.set_threshold(200_000)
    # Spares the last search, which would free only what the system is about to take back.
    atexit.register(gc.freeze)


if __name__ == "__main__":
    collect_garbage_rarely()
    runpy.run_module("snakemake", run_name="__main__", alter_sys=True)
