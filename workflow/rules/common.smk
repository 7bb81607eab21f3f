import re
import sys
from pathlib import Path

from memoryless.errors import InputError
from memoryless.storage.files import checksum, to_json
from memoryless.storage.locations import PROJECT
from memoryless.pipeline.build import open_build
from memoryless.pipeline.job import FAILURE
from memoryless.pipeline.lock import hold_lock
from memoryless.pipeline.sources import script
from memoryless.pipeline.sources import templates

try:
    BUILD = open_build(config, " and ".join(map(str, workflow.configfiles)) or "--config")
    if workflow.is_main_process:
        hold_lock(Path("results"))
except InputError as error:
    print(f"{FAILURE}{error}", file=sys.stderr)
    sys.exit(2)

CONFIG = BUILD.config
PYTHON = sys.executable
# A rule's `code` input is its script, then every module that the script imports.
RUN = "{PYTHON:q} {input.code[0]:q} --log={log:q} "


def one_of(names):
    return "|".join(map(re.escape, names)) or "(?!)"


def as_json(value):
    """A parameter that Snakemake passes on as it is, with no search for wildcards in it."""
    return lambda wildcards: to_json(value(wildcards) if callable(value) else value)


def checksums(files):
    """A parameter that changes with the files, even if one is replaced by an older one."""
    return as_json(lambda wildcards: [checksum(path) for path in files(wildcards)])


wildcard_constraints:
    paper=one_of(BUILD.papers),
    dataset=one_of(BUILD.datasets),
    plan="[^/]+",
    shard=r"\d+",
    shards=r"\d+",


onstart:
    Path("results/config.json").write_text(to_json(CONFIG, indent=1))
