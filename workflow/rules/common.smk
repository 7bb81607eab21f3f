import re
import sys
from pathlib import Path

from memoryless.errors import InputError
from memoryless.pipeline.build import open_build
from memoryless.pipeline.job import FAILURE
from memoryless.pipeline.lock import is_ours
from memoryless.pipeline.rules import RUN, job, key, one_of
from memoryless.pipeline.sources import library
from memoryless.pipeline.startup import collect_garbage_rarely
from memoryless.storage.files import write_json
from memoryless.storage.locations import PROJECT
from memoryless.studies.calibration.design import calibration_cells
from memoryless.studies.comparison import plan as comparison_plan


def stop(problem):
    print(f"{FAILURE}{problem}", file=sys.stderr)
    sys.exit(2)


collect_garbage_rarely()
try:
    BUILD = open_build(config, " and ".join(map(str, workflow.configfiles)) or "--config")
    # Taken before the jobs are planned, but needed only if any is to run.
    LOCKED = workflow.is_main_process and not workflow.output_settings.dryrun and is_ours(Path())
except InputError as error:
    stop(error)

CONFIG = BUILD.config
PAPERS = {key(name): paper for name, paper in BUILD.papers.items()}
DATASETS = {key(name): dataset for name, dataset in BUILD.datasets.items()}
NOTEBOOKS = {path.stem: path for path in sorted((PROJECT / "notebooks").glob("[0-9]-*.ipynb"))}


def of_paper(value):
    """A function of the wildcards, from a function of the paper that they name."""
    return lambda wildcards: value(PAPERS[wildcards.paper])


def example_data(paper):
    return [dataset.path for dataset in BUILD.datasets_of(paper.id)]


def example_options(paper):
    return {dataset.name: dataset.description.read for dataset in BUILD.datasets_of(paper.id)}


def all_shards(wildcards):
    paper = PAPERS[wildcards.paper].id
    counts = {plan: BUILD.shards(paper, plan) for plan in BUILD.plans[paper]}
    return [
        f"results/papers/{wildcards.paper}/shards/{plan}/{shard}-of-{count}.npz"
        for plan, count in counts.items()
        for shard in range(count)
    ]


def read_by_notebook(wildcards, folder):
    """The files that the notebook names as ../folder/..."""
    text = NOTEBOOKS[wildcards.notebook].read_text(encoding="utf-8")
    return sorted(set(re.findall(rf"\.\./({folder}/[\w/-]+\.\w+)", text)))


wildcard_constraints:
    paper=one_of(PAPERS),
    plan="[^/]+",
    shard=r"\d+",
    shards=r"\d+",


onstart:
    if not LOCKED:
        stop("Another build is at work in this folder. Start this one again when it has ended.")
    write_json(Path("results/config.json"), CONFIG)
