"""Takes one file through the workflow's scripts to its page, without Snakemake."""

import json
import runpy

from memoryless.lifedata.stored import ACCOUNT, TABLE
from memoryless.reader.datasets import describe
from memoryless.storage.locations import PROJECT


def script(name):
    return runpy.run_path(str(PROJECT / f"scripts/{name}.py"))["main"]


def dataset_page(data, folder, description=None, replications=99):
    """The page, and the summary for the index."""
    table, page, summary = (folder / name for name in (TABLE, "page.html", "summary.json"))
    script("read_dataset")(data, description or describe(data).description, table, folder / ACCOUNT)
    tests, csv, latex = (folder / f"tests.{ending}" for ending in ("json", "csv", "tex"))
    script("apply_tests")(table, [], True, 1, replications, replications, tests)
    script("dataset_report")(table, [tests], 1, replications, page, csv, latex, summary)
    return page.read_text(encoding="utf-8"), json.loads(summary.read_text())
