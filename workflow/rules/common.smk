# Opens the build that the settings describe, and defines the functions that the rules use.

import re
import sys
from pathlib import Path

from memoryless.applications.paper_tests import paper_test
from memoryless.errors import InputError
from memoryless.papers.calibrated import stated_tests
from memoryless.pipeline.build import open_build
from memoryless.pipeline.data_folders import BUNDLED_PAPERS
from memoryless.pipeline.fingerprints import fingerprint_of
from memoryless.pipeline.job import FAILURE, NOTICE
from memoryless.pipeline.lock import claim
from memoryless.pipeline.names import is_requested, key, one_of
from memoryless.pipeline.sources import library
from memoryless.pipeline.startup import collect_garbage_rarely
from memoryless.pipeline.workarounds import (
    allow_spaces_in_interpreter,
    drop_default_job_rate,
    rebuild_unrecorded_outputs,
)
from memoryless.reports.edition.description import edition_files
from memoryless.storage.files import write_json
from memoryless.storage.locations import PROJECT
from memoryless.studies.comparison import plan as comparison_plan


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


# For statistics.smk


def group_of(paper):
    """A user's papers get a job of their own, so that adding one reruns no bundled audit."""
    return "bundled" if paper.id in BUNDLED_PAPERS else "added"


def tests_of_group(wildcards):
    dataset = DATASETS[wildcards.dataset].name
    papers = [paper for paper in PAPERS.values() if group_of(paper) == wildcards.group]
    return [paper_test(paper, dataset) for paper in papers]


def applied(datasets, groups):
    """The files that apply_tests leaves for these datasets."""
    names = [key(dataset.name) for dataset in datasets]
    return expand(rules.apply_tests.output.tests, dataset=names, group=groups)


@of_paper
def tests_of_examples(paper):
    return applied(BUILD.datasets_of(paper.id), group_of(paper))


# For tables.smk


def simulation_plan(wildcards):
    """The sample sizes, distributions, variants and replications behind one table."""
    return BUILD.plans[PAPERS[wildcards.paper].id][wildcards.table]


def simulations_of_paper(wildcards):
    paper = PAPERS[wildcards.paper].id
    return [
        f"results/papers/{wildcards.paper}/shards/{table}/{shard}-of-{shards}.npz"
        for table in BUILD.plans[paper]
        for shards in [BUILD.shards(paper, table)]
        for shard in range(shards)
    ]


# For reports.smk


@of_paper
def summaries_of_examples(paper):
    names = [key(dataset.name) for dataset in BUILD.datasets_of(paper.id)]
    return expand(rules.dataset_report.output.summary, dataset=names)


@of_paper
def tests_of_further_datasets(paper):
    own = BUILD.datasets_of(paper.id)
    return applied([each for each in DATASETS.values() if each not in own], group_of(paper))


@of_paper
def provenance_of_paper(paper):
    return BUILD.provenance([*BUILD.sources_of(paper.id), *edition_files(paper)])


def read_by_notebook(wildcards, folder):
    """The files that the notebook names as ../folder/..."""
    text = NOTEBOOKS[wildcards.notebook].read_text(encoding="utf-8")
    return sorted(set(re.findall(rf"\.\./({folder}/[\w/-]+\.\w+)", text)))


def sources_of_notebook(wildcards):
    return [*library(), *(PROJECT / name for name in read_by_notebook(wildcards, "data"))]


# For overview.smk


def built_in_batches(wildcards):
    """The comparison without the rows that a user's papers add to it."""
    count, _ = comparison_plan.batches(CONFIG.comparison, CONFIG.replications)
    sizes = sorted(CONFIG.comparison.sizes)
    powers = rules.compare_power.output.powers
    return expand(powers, entrant="built-in", n=sizes, batch=range(count))


def bundled_paper_files(wildcards):
    return [PAPERS[name].path for name in BUNDLED_PAPERS]


def obstacle_to_overview():
    """Why this build cannot have the article, or None if it can."""
    for name in BUILD.papers:
        if name.lower() == "overview":
            return f"Your paper {name!r} has its page. Rename that paper's folder to get both."
    for name in BUNDLED_PAPERS:
        if name not in BUILD.papers:
            return f"It needs the bundled paper {name!r}, which is not in this build."
    return None


onstart:
    if not FOLDER_IS_OURS:
        stop("Another build is at work in this folder. Start this one again when it has ended.")
    try:
        BUILD.check_bundled_editions()
    except InputError as error:
        stop(error)
    write_json(Path("results/config.json"), CONFIG)
    drop_default_job_rate(workflow.scheduler)
