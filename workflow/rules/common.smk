# Opens the build that the settings describe, and defines what all the rules share.

import re
import sys
from pathlib import Path

from memoryless.errors import InputError
from memoryless.pipeline.build import open_build
from memoryless.pipeline.fingerprints import fingerprint_of
from memoryless.pipeline.job import FAILURE, NOTICE
from memoryless.pipeline.lock import claim
from memoryless.pipeline.names import is_requested, key, one_of
from memoryless.pipeline.startup import collect_garbage_rarely
from memoryless.pipeline.workarounds import allow_spaces_in_interpreter, rebuild_unrecorded_outputs
from memoryless.storage.files import write_json
from memoryless.storage.locations import PROJECT


def stop(problem):
    print(f"{FAILURE}{problem}", file=sys.stderr)
    sys.exit(2)


def is_needed(name):
    """Whether a mistake in the paper or dataset of that name must stop this run."""
    # For a job on a cluster, the process that submitted it has decided already.
    return workflow.is_main_process and is_requested(name)


collect_garbage_rarely()
try:
    SOURCE = " and ".join(map(str, workflow.configfiles)) or "--config"
    BUILD = open_build(config, SOURCE, is_needed)
    WILL_RUN = workflow.is_main_process and not workflow.output_settings.dryrun
    FOLDER_IS_OURS = WILL_RUN and claim(Path.cwd())
    allow_spaces_in_interpreter()
except InputError as error:
    stop(error)

if workflow.is_main_process:
    for name, mistake in BUILD.left_out.items():
        print(f"{NOTICE}{name} is left out of this build. {mistake}", file=sys.stderr)

CONFIG = BUILD.config
# By the value of the wildcard, which is the name itself unless that is awkward in a shell.
PAPERS = {key(name): paper for name, paper in BUILD.papers.items()}
DATASETS = {key(name): dataset for name, dataset in BUILD.datasets.items()}
# For the rules whose files bear the name itself. awkward_names.smk serves the other names.
PLAIN_PAPER = one_of(name for name in BUILD.papers if name in PAPERS)
PLAIN_DATASET = one_of(name for name in BUILD.datasets if name in DATASETS)


wildcard_constraints:
    paper=one_of(PAPERS),
    dataset=one_of(DATASETS),


def fingerprint(rule_name, files=lambda wildcards: []):
    """A param that changes with the rule's other params, its code, or the content of `files`.

    Snakemake sees no change in a record, in a file that a param names, or in an imported module.
    """

    def of_job(wildcards):
        params = {
            name: value(wildcards) if callable(value) else value
            for name, value in getattr(rules, rule_name).params.items()
            if name != "fingerprint"
        }
        return fingerprint_of(rule_name, params, files(wildcards))

    return of_job


def of_paper(function):
    """Turns a function of a paper into a function of the wildcards."""
    return lambda wildcards: function(PAPERS[wildcards.paper])


def stored(datasets):
    """The files that read_dataset leaves for each of these datasets."""
    return expand(rules.read_dataset.output, dataset=[key(each.name) for each in datasets])


@of_paper
def paper_file(paper):
    return paper.path


@of_paper
def measure_of_paper(paper):
    return paper.measure


@of_paper
def datasets_of_examples(paper):
    return stored(BUILD.datasets_of(paper.id))


onstart:
    if not FOLDER_IS_OURS:
        stop("Another build is at work in this folder. Start this one again when it has ended.")
    write_json(Path("results/config.json"), CONFIG)
